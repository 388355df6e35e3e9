package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.arca.ArcaReports;
import io.buttonwood.mock.internal.arca.Login;
import io.buttonwood.mock.internal.arca.OrderFields;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Limits what a firm trades in 100 ms, by market and underlying (section 10). The limits outlast the day. */
public final class RiskMitigation {
    private static final String CONFIGURE_ACK = "UCT";
    private static final String MASS_CANCEL_ACK = "UBZ";
    private static final String ALERT = "UCM";
    private static final String DISABLED = "Firm GRMP Disabled";
    private static final String AMERICAN = "XASE";
    private static final int LONGEST_ID = 20;

    /** The acknowledgement's table prints a 5 for the request's S. */
    private static final String ACKNOWLEDGED_ACTION = "5";

    /** One firm on one market, which is named as in tag 207. */
    private record FirmOnMarket(String firm, String exchange) {}

    /** The limits by underlying. The empty key holds the firm-level limit, which a new underlying starts with. */
    private final Map<FirmOnMarket, Map<String, RiskLimit>> limits = new HashMap<>();

    private final Set<String> globallyBreached = new HashSet<>();
    private final VenueContext venue;

    RiskMitigation(VenueContext venue) {
        this.venue = venue;
    }

    void admit(Login login, Terms terms) throws Refusal {
        if (limit(login, OrderFields.of(terms).text(Tag.SECURITY_EXCHANGE), OptionFields.underlying(terms))
                .isDisabled()) {
            throw new Refusal(Refusal.Reason.BLOCKED, DISABLED);
        }
    }

    void onTrade(Login owner, Trade trade) {
        String exchange = OrderFields.of(trade.order()).text(Tag.SECURITY_EXCHANGE);
        String underlying = OptionFields.underlying(trade.order().terms());
        RiskLimit limit = limit(owner, exchange, underlying);
        if (!limit.isDisabled() && limit.count(trade, venue.clock().monotonicNanos())) {
            limit.disable();
            venue.market().afterTrade(() -> alertAndCancel(owner, exchange, underlying, List.of(owner)));
        }
    }

    void onConfigure(Login login, FixMessage request) {
        String underlying = request.text(Tag.SCOPE_SYMBOL);
        RiskLimit limit = new RiskLimit(request.number(Tag.RISK_LIMIT_TYPE), request.number(Tag.RISK_LIMIT_AMOUNT));
        OutboundMessage ack = ArcaReports.replyTo(CONFIGURE_ACK, request)
                .copy(request, Tag.RISK_LIMIT_REQUEST_ID)
                .set(Tag.RISK_LIMIT_REPORT_ID, reportId());
        try {
            configure(login, request, limit);
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            // A firm-level request is acknowledged on receipt, so its client never hears that it failed.
            if (!underlying.isEmpty() || refusal.reason() == Refusal.Reason.BLOCKED) {
                login.send(ack.set(Tag.TEXT, refusal.text()).set(Tag.RISK_LIMIT_REQUEST_STATUS, 1));
                return;
            }
        }
        ack.set(Tag.NO_PARTY_RISK_LIMITS, 1)
                .set(Tag.LIST_UPDATE_ACTION, ACKNOWLEDGED_ACTION)
                .set(Tag.RISK_LIMIT_STATUS, 0);
        login.send(limit.describe(ack, underlying)
                .set(Tag.PARTY_RISK_LIMIT_STATUS, 1)
                .set(Tag.RISK_LIMIT_REQUEST_STATUS, 0));
    }

    void onMassCancel(Login login, FixMessage request) {
        if (login.orders().isRepeat(request)) {
            return;
        }
        OutboundMessage ack = ArcaReports.replyTo(MASS_CANCEL_ACK, request)
                .copy(request, Tag.CL_ORD_ID, Tag.SYMBOL)
                .set(Tag.MASS_ACTION_REPORT_ID, reportId())
                .copy(request, Tag.MASS_ACTION_TYPE, Tag.MASS_ACTION_SCOPE);
        try {
            login.trader().useId(request.text(Tag.CL_ORD_ID));
            require(
                    request.text(Tag.CL_ORD_ID).length() <= LONGEST_ID,
                    "a mass cancel's ClOrdID (11) has at most 20 characters");
            requireOneOf(request, "a mass cancel", Tag.SECURITY_TYPE, "OPT");
            checkRequest(login, request.text(Tag.PARTY_ID));
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            login.send(ack.set(Tag.MASS_ACTION_RESPONSE, 0).set(Tag.TEXT, refusal.text()));
            return;
        }
        login.send(ack.set(Tag.NO_PARTY_IDS, 0).set(Tag.MASS_ACTION_RESPONSE, 1));
        limit(login, request.text(Tag.SECURITY_EXCHANGE), request.text(Tag.SYMBOL))
                .disable();
        alertAndCancel(login, request.text(Tag.SECURITY_EXCHANGE), request.text(Tag.SYMBOL), List.of());
    }

    /** Begins or lifts a global breach. After it is lifted, each underlying stays disabled until it is enabled. */
    public void breachGlobally(Login login, boolean on) {
        if (!on) {
            globallyBreached.remove(login.firm());
            return;
        }
        globallyBreached.add(login.firm());
        for (String exchange : List.of("", AMERICAN)) {
            Map<String, RiskLimit> byUnderlying = limits(login, exchange);
            byUnderlying.values().forEach(RiskLimit::disable);
            List.copyOf(byUnderlying.keySet())
                    .forEach(underlying -> alertAndCancel(login, exchange, underlying, List.of()));
        }
    }

    private void configure(Login login, FixMessage request, RiskLimit limit) throws Refusal {
        require(
                request.has(Tag.NO_RISK_SCOPES) == request.has(Tag.SCOPE_SYMBOL)
                        && request.has(Tag.SCOPE_OPERATOR) == request.has(Tag.SCOPE_SYMBOL),
                "tags 1534, 1535 and 1536 go together");
        checkRequest(login, request.text(Tag.PARTY_DETAIL_ID));
        Map<String, RiskLimit> byUnderlying = limits(login, request.text(Tag.SCOPE_EXCHANGE));
        if (request.has(Tag.SCOPE_SYMBOL)) {
            byUnderlying.put(request.text(Tag.SCOPE_SYMBOL), limit);
        } else {
            byUnderlying.replaceAll((underlying, old) -> limit.copyWithNoTrades());
        }
    }

    private void checkRequest(Login login, String permit) throws Refusal {
        login.checkPermit(permit);
        if (globallyBreached.contains(login.firm())) {
            throw new Refusal(Refusal.Reason.BLOCKED, DISABLED);
        }
        venue.market().commands().rejectIfScripted();
    }

    /** Alerts the given logins and those with open orders in the underlying, and then cancels those orders. */
    private void alertAndCancel(Login login, String exchange, String underlying, List<Login> alsoAlerted) {
        List<VenueOrder> orders = login.firmOrders().stream()
                .filter(order -> OrderFields.of(order).is(Tag.SECURITY_EXCHANGE, exchange)
                        && OptionFields.underlying(order.terms()).equals(underlying))
                .toList();
        OutboundMessage alert = new OutboundMessage(ALERT)
                .set(Tag.UNSOLICITED_INDICATOR, "Y")
                .set(Tag.RISK_LIMIT_REPORT_ID, reportId())
                .set(Tag.NO_PARTY_RISK_LIMITS, 1);
        limit(login, exchange, underlying)
                .describe(alert, underlying)
                .set(Tag.SCOPE_EXCHANGE, exchange)
                .set(Tag.PARTY_RISK_LIMIT_STATUS, 0);
        Stream.concat(alsoAlerted.stream(), orders.stream().map(order -> login.otherLogin(order.login())))
                .distinct()
                .forEach(recipient -> recipient.send(alert));
        orders.stream()
                .filter(order -> !OptionRules.isSpared(order))
                .forEach(order -> venue.market().cancel(order, CancelCause.EXCHANGE));
    }

    private RiskLimit limit(Login login, String exchange, String underlying) {
        Map<String, RiskLimit> byUnderlying = limits(login, exchange);
        RiskLimit firmLevel = requireNonNull(byUnderlying.get(""));
        return byUnderlying.computeIfAbsent(underlying, key -> firmLevel.copyWithNoTrades());
    }

    private Map<String, RiskLimit> limits(Login login, String exchange) {
        return limits.computeIfAbsent(
                new FirmOnMarket(login.firm(), exchange), account -> new TreeMap<>(Map.of("", RiskLimit.widest())));
    }

    private String reportId() {
        return FixTime.format(venue.now()).replaceAll("[^0-9]", "");
    }
}
