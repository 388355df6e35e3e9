package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.arca.ArcaGateway;
import io.buttonwood.mock.internal.arca.ArcaReports;
import io.buttonwood.mock.internal.arca.ArcaRules;
import io.buttonwood.mock.internal.arca.ArcaSessionRules;
import io.buttonwood.mock.internal.arca.Login;
import io.buttonwood.mock.internal.arca.OrderFields;
import io.buttonwood.mock.internal.arca.Product;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.Map;
import java.util.Set;

/** NYSE Arca Options and NYSE American Options, on CGW. Tag 207 chooses between them, message by message. */
public final class Options implements Product {
    private static final int LEG_REPORT = 2;
    private static final int PARENT_REPORT = 3;

    private final VenueContext venue;
    private final RiskMitigation risk;
    private final OptionCrosses crosses;
    private final FloorCrosses floorCrosses;
    private final Allocations allocations;

    private Options(VenueContext venue) {
        this.venue = venue;
        this.risk = new RiskMitigation(venue);
        this.crosses = new OptionCrosses(venue, risk);
        this.floorCrosses = new FloorCrosses(venue, risk);
        this.allocations = new Allocations(venue.market());
    }

    public static Gateway gateway(VenueContext venue) {
        venue.market().commands().rebookCorrections();
        return new ArcaGateway(venue, new Options(venue));
    }

    public FloorCrosses floorCrosses() {
        return floorCrosses;
    }

    public RiskMitigation risk() {
        return risk;
    }

    @Override
    public SessionRules sessionRules() {
        return ArcaSessionRules.CGW;
    }

    @Override
    public Dictionary dictionary() {
        return OptionDictionary.create();
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("firm", Login.DEFAULT_FIRM);
        keys.put("market", "ARCO");
    }

    @Override
    public boolean onMessage(Login login, FixMessage message) {
        switch (message.type()) {
            case OptionDictionary.COMPLEX_ORDER, MsgType.EXECUTION_REPORT ->
                login.orders().onOrder(message);
            case OptionDictionary.COMPLEX_REPLACE -> login.orders().onReplace(message);
            case OptionDictionary.CROSS, OptionDictionary.COMPLEX_CROSS -> crosses.onCross(login, message);
            case OptionDictionary.ALLOCATION -> allocations.onAllocation(login, message);
            case OptionDictionary.RISK_CONFIGURE -> risk.onConfigure(login, message);
            case OptionDictionary.RISK_MASS_CANCEL -> risk.onMassCancel(login, message);
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void submit(Login login, FixMessage order) throws Refusal {
        require(
                order.has(Tag.NO_LEGS) == order.type().equals(OptionDictionary.COMPLEX_ORDER),
                "only a complex order (35=AB) has legs");
        if (order.type().equals(MsgType.EXECUTION_REPORT)) {
            floorCrosses.report(login, order);
        } else if (order.is(Tag.ORD_TYPE, "R")) {
            floorCrosses.respond(login, order);
        } else {
            ArcaRules.checkDatedId(order, venue.today());
            login.orders().submit(order);
        }
    }

    @Override
    public Terms terms(Login login, FixMessage fields) throws Refusal {
        if (fields.has(Tag.NO_LEGS)) {
            OptionRules.checkComplex(fields);
            return OptionFields.terms(fields, MatchRules.PLAIN);
        }
        OptionRules.checkSingle(fields);
        Terms terms = OptionFields.terms(
                fields, fields.is(Tag.TIME_IN_FORCE, "5") ? MatchRules.HELD : matchRules(login, fields));
        boolean reprices = terms.matchRules().addsOnly()
                && fields.has(Tag.EXTENDED_PNP)
                && venue.market().crossedPrice(terms) != Price.NONE;
        return reprices ? OptionFields.terms(fields, MatchRules.HELD) : terms;
    }

    @Override
    public void admit(Login login, Terms terms) throws Refusal {
        risk.admit(login, terms);
        ArcaRules.checkAddsLiquidity(venue.market(), terms);
    }

    @Override
    public void checkCancel(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        if (!order.terms().isSpread()) {
            checkSeries(order, request);
            ArcaRules.mustRepeat(
                    fields,
                    request,
                    Tag.EXEC_INST,
                    Tag.ORDER_QTY,
                    Tag.ORD_TYPE,
                    Tag.PRICE,
                    Tag.SIDE,
                    Tag.TIME_IN_FORCE,
                    Tag.STOP_PX,
                    Tag.MAX_FLOOR,
                    Tag.SECURITY_TYPE,
                    Tag.SECURITY_EXCHANGE,
                    Tag.CLEARING_ACCOUNT);
            return;
        }
        OptionFields.checkComplexIds(request);
        requireOneOf(request, "a complex cancel", Tag.SIDE, "B");
        ArcaRules.mustRepeat(fields, request, Tag.ORDER_QTY, Tag.SECURITY_TYPE, Tag.SECURITY_EXCHANGE);
        Option series = OptionFields.series(request);
        require(order.instruments().contains(series), "a complex cancel must name one of the legs");
    }

    @Override
    public FixMessage replacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        require(
                order.terms().isSpread() == request.type().equals(OptionDictionary.COMPLEX_REPLACE),
                "35=AC replaces a complex order, and 35=G a single one");
        require(!fields.is(Tag.ORD_TYPE, "R"), "a floor cross cannot be replaced");
        ArcaRules.mustRepeat(fields, request, Tag.SECURITY_EXCHANGE);
        if (ArcaRules.isFastReplace(request)) {
            return OrderFields.merge(fields, request, Set.of(Tag.ORDER_QTY), Set.of(Tag.PRICE));
        }
        FixMessage next =
                order.terms().isSpread() ? complexReplacement(order, request) : singleReplacement(order, request);
        ArcaRules.checkDatedId(next, venue.today());
        return next;
    }

    /** Cancels the firm's orders on one market, with no acknowledgement (section 7.8). */
    @Override
    public void cancelInBulk(Login login, FixMessage request) throws Refusal {
        requireOneOf(request, "a bulk cancel", Tag.ORDER_ID, "-888");
        login.checkPermit(request.text(Tag.ACCOUNT));
        venue.market().commands().rejectIfScripted();
        login.firmOrders().stream()
                .filter(order -> !OptionRules.isSpared(order)
                        && OrderFields.of(order).is(Tag.SECURITY_EXCHANGE, request.text(Tag.SECURITY_EXCHANGE)))
                .forEach(order -> venue.market().cancel(order, CancelCause.BULK));
    }

    @Override
    public boolean survivesDisconnect(VenueOrder order) {
        return OptionRules.isSpared(order);
    }

    @Override
    public OutboundMessage echo(FixMessage fields) {
        OutboundMessage reply = ArcaReports.replyTo(MsgType.EXECUTION_REPORT, fields)
                .copy(
                        fields,
                        Tag.ACCOUNT,
                        Tag.SYMBOL,
                        Tag.SECURITY_TYPE,
                        Tag.MATURITY_MONTH_YEAR,
                        Tag.PUT_OR_CALL,
                        Tag.STRIKE_PRICE,
                        Tag.MATURITY_DAY,
                        Tag.SECURITY_EXCHANGE,
                        Tag.SIDE,
                        Tag.ORDER_QTY,
                        Tag.ORD_TYPE,
                        Tag.PRICE,
                        Tag.STOP_PX,
                        Tag.TIME_IN_FORCE,
                        Tag.OPEN_CLOSE,
                        Tag.CUSTOMER_OR_FIRM,
                        Tag.COVERED_OR_UNCOVERED,
                        Tag.OPTIONAL_DATA,
                        Tag.CROSS_ID,
                        Tag.SPECIAL_ORD_TYPE,
                        Tag.TRADE_ID,
                        Tag.EXTENDED_EXEC_INST);
        return fields.has(Tag.NO_LEGS)
                ? reply.set(Tag.SYMBOL, fields.text(Tag.LEG_SYMBOL))
                        .set(Tag.SIDE, fields.has(Tag.SIDE) ? fields.text(Tag.SIDE) : "S")
                        .set(Tag.MULTI_LEG_REPORTING_TYPE, PARENT_REPORT)
                : reply;
    }

    @Override
    public OutboundMessage echoLeg(VenueOrder order, int leg) {
        FixMessage fields = OrderFields.of(order);
        FixMessage entry = OptionFields.legs(fields).get(leg);
        Option series = (Option) order.instruments().get(leg);
        return echo(fields)
                .copyAll(OptionFields.fieldsOf(series))
                .set(Tag.SIDE, entry.text(Tag.LEG_SIDE))
                .set(Tag.OPEN_CLOSE, entry.text(Tag.LEG_POSITION_EFFECT))
                .set(Tag.MULTI_LEG_REPORTING_TYPE, LEG_REPORT)
                .copy(entry, Tag.LEG_REF_ID);
    }

    @Override
    public void describeTrade(OutboundMessage reply, Trade trade, Login recipient) {
        FixMessage fields = OrderFields.of(trade.order());
        reply.set(Tag.LAST_MKT, OptionFields.isAmerican(fields) ? "AO" : "PO")
                .set(Tag.LIQUIDITY_INDICATOR, liquidity(fields, trade));
        if (trade.crossed() && OptionCrosses.isCube(fields)) {
            reply.set(Tag.EXEC_BROKER, "PCPL");
        }
    }

    @Override
    public void describeSelfTrade(OutboundMessage reply, Report report) {
        reply.set(Tag.TEXT, "Self Trade Prevention");
    }

    @Override
    public void onTrade(Login owner, Trade trade) {
        risk.onTrade(owner, trade);
    }

    @Override
    public void startDay() {
        crosses.startDay();
        allocations.startDay();
    }

    private static FixMessage singleReplacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        requireTags(request, Tag.ORD_TYPE, Tag.TIME_IN_FORCE);
        checkSeries(order, request);
        ArcaRules.mustRepeat(fields, request, Tag.EXEC_INST, Tag.SIDE, Tag.TIME_IN_FORCE, Tag.SECURITY_TYPE);
        ArcaRules.mustRestate(fields, request, Tag.ON_BEHALF_OF_COMP_ID);
        ArcaRules.mustKeepSessions(fields, request);
        boolean stop = request.is(Tag.ORD_TYPE, "3", "4");
        boolean elected = fields.has(Tag.STOP_PX) && !order.waitsForTrigger();
        if (stop
                && elected
                && (!request.is(Tag.ORD_TYPE, fields.text(Tag.ORD_TYPE))
                        || request.decimal(Tag.STOP_PX) != order.terms().stopPrice())) {
            throw new Refusal(Refusal.Reason.TOO_LATE, "too late: the stop has been elected");
        }
        // The specification asks for the old stop price even in a replace that removes the stop.
        FixMessage given = stop || !fields.has(Tag.STOP_PX) ? request : request.select(tag -> tag != Tag.STOP_PX);
        return OrderFields.merge(
                fields, given, Set.of(Tag.ORDER_QTY, Tag.ORD_TYPE, Tag.PRICE, Tag.STOP_PX), Set.of(Tag.MAX_FLOOR));
    }

    private static FixMessage complexReplacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        requireOneOf(request, "a complex replace", Tag.SIDE, "", "B");
        ArcaRules.mustMatchIfSent(fields, request, Tag.EXEC_INST, Tag.ORD_TYPE, Tag.TIME_IN_FORCE, Tag.SECURITY_TYPE);
        require(OptionFields.spread(request).equals(order.terms().spread()), "the legs must match the order");
        return OrderFields.merge(fields, request, Set.of(Tag.ORDER_QTY, Tag.PRICE), Set.of(Tag.CUSTOMER_OR_FIRM));
    }

    private static void checkSeries(VenueOrder order, FixMessage request) throws Refusal {
        require(OptionFields.series(request).equals(order.terms().instrument()), "the series must match the order");
    }

    /**
     * Reads an order's match rules. Section 4.6 gives self-trade prevention only to market makers without a CMTA, and
     * forces it on their PNP orders.
     */
    private static MatchRules matchRules(Login login, FixMessage fields) {
        boolean prevents = OptionRules.isMarketMaker(fields) && !fields.has(Tag.CLEARING_ACCOUNT);
        MatchRules.SelfTrade rule = fields.is(Tag.EXEC_INST, "6") && !fields.has(Tag.NO_SELF_TRADE)
                ? MatchRules.SelfTrade.CANCEL_OLDEST
                : MatchRules.SelfTrade.of(fields.text(Tag.NO_SELF_TRADE));
        return new MatchRules(
                prevents ? login.firm() : "",
                prevents ? rule : MatchRules.SelfTrade.ALLOW,
                fields.is(Tag.EXTENDED_EXEC_INST, "A"),
                false,
                fields.is(Tag.EXEC_INST, "G") ? fields.number(Tag.ORDER_QTY) : 0);
    }

    /** Returns the liquidity indicator of Appendix A. */
    private static String liquidity(FixMessage fields, Trade trade) {
        if (trade.crossed() || fields.is(Tag.TIME_IN_FORCE, "2") || fields.is(Tag.ORD_TYPE, "R")) {
            return "O";
        }
        if (fields.is(Tag.EXTENDED_EXEC_INST, "W", "X", "Y", "Z")) {
            return trade.addedLiquidity() ? "P" : "F";
        }
        return trade.addedLiquidity() ? "A" : "R";
    }
}
