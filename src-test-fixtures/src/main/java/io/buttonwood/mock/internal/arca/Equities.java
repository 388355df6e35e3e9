package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;
import static io.buttonwood.mock.internal.market.Refusal.broken;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NYSE Arca Equities, on GCCG. */
public final class Equities implements Product {
    private static final String SESSIONS = " 386[336] ";
    private static final Pattern COMSTOCK = Pattern.compile("([A-Z0-9]+)([-+.]?)([A-Z]*)(#?)");
    private static final String BY_SESSION = "-999";
    private static final String BY_FIRM = "-888";

    private final VenueContext venue;

    /** For each stock under Rule 201, the price that a short sale must be above. */
    private final Map<Instrument, Long> shortSaleLimits = new HashMap<>();

    private Equities(VenueContext venue) {
        this.venue = venue;
    }

    public static Gateway gateway(VenueContext venue) {
        venue.market().commands().giveNothingBack();
        return new ArcaGateway(venue, new Equities(venue));
    }

    /** Puts a stock under Rule 201. A limit of {@link Price#NONE} lifts the restriction. */
    public void restrictShortSales(Equity stock, long limit) {
        shortSaleLimits.compute(stock, (key, old) -> limit == Price.NONE ? null : limit);
    }

    @Override
    public SessionRules sessionRules() {
        return ArcaSessionRules.GCCG;
    }

    @Override
    public Dictionary dictionary() {
        return ArcaSessionRules.dictionary()
                .message(MsgType.NEW_ORDER, "11! 38! 40! 47! 54! 55!" + SESSIONS)
                .message(MsgType.CANCEL, "11!")
                .message(MsgType.REPLACE, "11! 38! 40! 41! 47! 54! 55! 59!" + SESSIONS)
                .matching(LogonProfile.PATTERN, Tag.RAW_DATA)
                .matching("[ -~]{1,30}", Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID)
                .matching("[ -~]{1,10}", Tag.ACCOUNT, Tag.SENDER_SUB_ID)
                .matching("[156789RPMd]|f [56]", Tag.EXEC_INST)
                .matching("[0-9]{1,20}|" + BY_SESSION + "|" + BY_FIRM, Tag.ORDER_ID)
                .matching("[A-Z]+", Tag.SYMBOL_SFX)
                .matching("PSOS?|POO|PO\\+S?", Tag.EXEC_BROKER)
                .matching("[0-9]{1,6}", Tag.DISPLAY_RANGE)
                .oneOf(Tag.ORD_TYPE, "1257BPq")
                .oneOf(Tag.RULE_80A, "AFPEJXKHDMCNUY")
                .oneOf(Tag.SIDE, "125689S")
                .oneOf(Tag.TIME_IN_FORCE, "0-7")
                .oneOf(Tag.DISCRETION_INST, "0")
                .oneOf(Tag.NO_SELF_TRADE, "NOCD")
                .oneOf(Tag.PASSIVE_DISCRETION, "0")
                .oneOf(Tag.EXTENDED_EXEC_INST, "012A")
                .oneOf(Tag.EXTENDED_PNP, "B")
                .matching("[YN]", Tag.ATTRIBUTED_QUOTE, Tag.PROACTIVE_IF_LOCKED);
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("firm", Login.DEFAULT_FIRM);
    }

    @Override
    public void onLogon(Login login, FixMessage logon) {
        login.useProfile(LogonProfile.of(logon.text(Tag.RAW_DATA)));
    }

    @Override
    public void submit(Login login, FixMessage order) throws Refusal {
        require(
                !order.flag(Tag.PROACTIVE_IF_LOCKED) || order.is(Tag.ORD_TYPE, "2", "7"),
                "tag 9733 is for limit orders");
        FixMessage fields = withDefaults(order, login.profile());
        if (EquityRules.isCross(fields)) {
            Market.CrossSide both = new Market.CrossSide(fields.text(Tag.CL_ORD_ID), terms(login, fields));
            venue.market().cross(login.trader(), List.of(both), terms -> {});
        } else {
            login.orders().submit(fields);
        }
    }

    @Override
    public Terms terms(Login login, FixMessage fields) throws Refusal {
        EquityRules.check(fields);
        ArcaRules.checkEffectiveToday(fields, venue.today());
        long tick = fields.decimal(Tag.PRICE) < Price.ONE ? ArcaRules.CENT / 100 : ArcaRules.CENT;
        long price = ArcaRules.price(fields, Tag.PRICE, tick);
        boolean market = fields.is(Tag.ORD_TYPE, "1", "5") || (fields.is(Tag.ORD_TYPE, "P") && price == Price.NONE);
        Terms terms = new Terms(
                stock(fields),
                NyseCodes.side(fields, Tag.SIDE),
                fields.number(Tag.ORDER_QTY),
                market ? OrderType.MARKET : OrderType.LIMIT,
                price,
                Price.NONE,
                NyseCodes.timeInForce(fields),
                expiry(fields),
                matchRules(login, fields),
                new OrderFields(fields),
                Spread.NONE);
        Long limit = shortSaleLimits.get(terms.instrument());
        boolean repriced =
                limit != null && fields.is(Tag.SIDE, "5") && !market && price != Price.NONE && price <= limit;
        return repriced ? terms.withLimit(terms.side(), requireNonNull(limit) + ArcaRules.CENT) : terms;
    }

    @Override
    public void admit(Login login, Terms terms) throws Refusal {
        if (OrderFields.of(terms).is(Tag.SIDE, "S") && shortSaleLimits.containsKey(terms.instrument())) {
            throw new Refusal(Refusal.Reason.BLOCKED, "Rule 201 is in effect");
        }
        ArcaRules.checkAddsLiquidity(venue.market(), terms);
    }

    @Override
    public void checkCancel(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        checkStock(order, request);
        require(request.is(Tag.SIDE, "", fields.text(Tag.SIDE), reportedSide(fields)), "tag 54 must match the order");
        ArcaRules.mustMatchIfSent(
                fields,
                request,
                Tag.EXEC_INST,
                Tag.ORDER_QTY,
                Tag.ORD_TYPE,
                Tag.RULE_80A,
                Tag.TIME_IN_FORCE,
                Tag.MAX_FLOOR,
                Tag.EXPIRE_TIME,
                Tag.EFFECTIVE_TIME,
                Tag.PEG_DIFFERENCE,
                Tag.DISCRETION_INST,
                Tag.DISCRETION_OFFSET);
        if (request.decimal(Tag.PRICE) != order.terms().price()) {
            // Under Rule 201 the price that was sent and the one that was acknowledged differ. Either will do.
            ArcaRules.mustMatchIfSent(fields, request, Tag.PRICE);
        }
    }

    @Override
    public FixMessage replacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        checkStock(order, request);
        ArcaRules.mustRepeat(fields, request, Tag.EXEC_INST, Tag.RULE_80A, Tag.SIDE, Tag.TIME_IN_FORCE);
        if (ArcaRules.isFastReplace(request)) {
            require(fields.is(Tag.EXEC_INST, "6") && ArcaRules.isDay(fields), "a fast replace is for day PNP orders");
            ArcaRules.mustRepeat(fields, request, Tag.ORD_TYPE, Tag.EXTENDED_PNP);
            return OrderFields.merge(fields, request, Set.of(Tag.ORDER_QTY, Tag.PRICE), ArcaRules.SESSION_TAGS);
        }
        ArcaRules.mustRepeat(fields, request, Tag.MAX_FLOOR, Tag.DISCRETION_INST);
        ArcaRules.mustRestate(
                fields, request, Tag.EXPIRE_TIME, Tag.EFFECTIVE_TIME, Tag.PEG_DIFFERENCE, Tag.DISCRETION_OFFSET);
        return OrderFields.merge(
                fields,
                request,
                Set.of(
                        Tag.ORDER_QTY,
                        Tag.ORD_TYPE,
                        Tag.PRICE,
                        Tag.EXPIRE_TIME,
                        Tag.EFFECTIVE_TIME,
                        Tag.PEG_DIFFERENCE,
                        Tag.DISCRETION_OFFSET),
                ArcaRules.SESSION_TAGS);
    }

    @Override
    public void cancelInBulk(Login login, FixMessage request) throws Refusal {
        Stream<VenueOrder> orders = login.firmOrders().stream();
        if (request.is(Tag.ORDER_ID, BY_FIRM)) {
            login.checkPermit(request.text(Tag.ACCOUNT));
        } else {
            Equity stock = request.has(Tag.SYMBOL) ? stock(request) : null;
            boolean buys = request.is(Tag.SIDE, "1");
            orders = orders.filter(login::owns)
                    .filter(order -> stock == null || stock.equals(order.terms().instrument()))
                    .filter(order ->
                            !request.has(Tag.SIDE) || buys == (order.terms().side() == Side.BUY));
        }
        venue.market().commands().rejectIfScripted();
        login.reports().acknowledgeBulkCancel(request);
        orders.forEach(order -> venue.market().cancel(order, CancelCause.BULK));
    }

    @Override
    public OutboundMessage echo(FixMessage fields) {
        OutboundMessage reply = ArcaReports.replyTo(MsgType.EXECUTION_REPORT, fields)
                .copy(
                        fields,
                        Tag.ACCOUNT,
                        Tag.SYMBOL,
                        Tag.SYMBOL_SFX,
                        Tag.ORDER_QTY,
                        Tag.ORD_TYPE,
                        Tag.PRICE,
                        Tag.TIME_IN_FORCE,
                        Tag.PEG_DIFFERENCE,
                        Tag.EXTENDED_EXEC_INST,
                        Tag.EXTENDED_PNP)
                .set(Tag.SIDE, reportedSide(fields));
        Matcher symbol = COMSTOCK.matcher(fields.text(Tag.SYMBOL));
        return symbol.matches() && !fields.has(Tag.SYMBOL_SFX)
                ? reply.set(Tag.SYMBOL, symbol.group(1)).set(Tag.SYMBOL_SFX, suffix(symbol))
                : reply;
    }

    @Override
    public void describeTrade(OutboundMessage reply, Trade trade, Login recipient) {
        FixMessage fields = OrderFields.of(trade.order());
        reply.set(Tag.LAST_MKT, "PA").set(Tag.LIQUIDITY_INDICATOR, liquidity(fields, trade));
        if (!recipient.profile().getsArcaExId()) {
            reply.set(Tag.ARCA_EX_ID, "");
        }
        if (recipient.profile().getsExecBroker() && !goesToPrimary(fields)) {
            reply.set(Tag.EXEC_BROKER, recipient.firm());
        }
        VenueOrder contra = trade.contraOrder();
        if (EquityRules.isCross(fields) && contra != null) {
            // The book took one side of the cross.
            reply.set(Tag.SIDE, contra.terms().side() != Side.BUY ? "1" : fields.is(Tag.SIDE, "9") ? "5" : "2");
        }
    }

    @Override
    public void describeSelfTrade(OutboundMessage reply, Report report) {
        reply.set(Tag.ORD_STATUS, "C")
                .set(Tag.LAST_QTY, report.cancelledQuantity())
                .set(Tag.TEXT, "Self " + report.refersTo());
    }

    @Override
    public String rejectCode(Refusal.Reason reason) {
        return reason == Refusal.Reason.DUPLICATE_ID ? "6" : "0";
    }

    /** Adds the profile's default instructions, each only to an order that could have asked for it. */
    private static FixMessage withDefaults(FixMessage order, LogonProfile profile) {
        String instruction = profile.defaultInstruction();
        boolean applies = switch (instruction) {
            case "A" -> EquityRules.mayAddOnly(order);
            case "0" -> !order.is(Tag.EXEC_INST, "M");
            default -> instruction.equals("2");
        };
        boolean proactive = profile.isProactive() && order.is(Tag.ORD_TYPE, "2");
        return order.withDefault(Tag.EXTENDED_EXEC_INST, applies ? instruction : "")
                .withDefault(Tag.PROACTIVE_IF_LOCKED, proactive ? "Y" : "");
    }

    private static MatchRules matchRules(Login login, FixMessage fields) {
        if (EquityRules.isCross(fields)) {
            boolean avoidsBook = fields.is(Tag.TIME_IN_FORCE, "3") && !fields.is(Tag.EXEC_INST, "f 6", "f 5");
            return new MatchRules("", MatchRules.SelfTrade.ALLOW, false, avoidsBook, 0, true);
        }
        if (fields.is(Tag.ORD_TYPE, "P") || fields.is(Tag.EXEC_INST, "d") || goesToPrimary(fields)) {
            return MatchRules.HELD;
        }
        // Both orders must ask for self-trade prevention.
        return new MatchRules(
                fields.has(Tag.NO_SELF_TRADE) ? login.firm() : "",
                MatchRules.SelfTrade.of(fields.text(Tag.NO_SELF_TRADE)),
                fields.is(Tag.EXTENDED_EXEC_INST, "A"),
                false,
                fields.is(Tag.EXEC_INST, "M") ? Math.max(0, fields.number(Tag.MIN_QTY)) : 0);
    }

    private static boolean goesToPrimary(FixMessage fields) {
        return fields.is(Tag.EXEC_BROKER, "POO", "PO+", "PO+S");
    }

    /** Returns the order's ExpireTime (126), if any. The venue silently takes a later date for today. */
    private @Nullable Instant expiry(FixMessage fields) {
        Instant time = ArcaRules.minute(fields, Tag.EXPIRE_TIME);
        return time != null && TradingDay.dateOf(time).isAfter(venue.today())
                ? TradingDay.at(venue.today(), TradingDay.timeOf(time))
                : time;
    }

    /** Returns the liquidity indicator of Appendix A. */
    private static String liquidity(FixMessage fields, Trade trade) {
        boolean added = trade.addedLiquidity();
        boolean subDollar = trade.price() < Price.ONE;
        if (goesToPrimary(fields)) {
            return trade.order().terms().timeInForce() == TimeInForce.AT_THE_CLOSE ? "U" : subDollar ? "H" : "X";
        }
        if (trade.order().terms().waitsForAuction()) {
            return fields.is(Tag.TIME_IN_FORCE, "2") ? "G" : "Z";
        }
        if (EquityRules.isCross(fields) && trade.contraOrder() == null) {
            return "O";
        }
        if (subDollar) {
            return added ? "D" : "E";
        }
        if (fields.is(Tag.EXEC_INST, "M")) {
            return added ? "M" : "L";
        }
        return !added ? "R" : fields.has(Tag.EXTENDED_PNP) || fields.is(Tag.EXEC_INST, "5") ? "B" : "A";
    }

    private static String reportedSide(FixMessage fields) {
        return fields.is(Tag.SIDE, "S") ? "5" : fields.text(Tag.SIDE);
    }

    private static void checkStock(VenueOrder order, FixMessage request) throws Refusal {
        requireTags(request, Tag.SYMBOL);
        require(stock(request).equals(order.terms().instrument()), "tags 55 and 65 must match the order");
    }

    private static Equity stock(FixMessage message) throws Refusal {
        Matcher symbol = COMSTOCK.matcher(message.text(Tag.SYMBOL));
        require(symbol.matches(), "Symbol (55) must be in capitals, plain or in Comstock notation");
        String suffix = suffix(symbol);
        require(suffix.isEmpty() || !message.has(Tag.SYMBOL_SFX), "give the suffix in tag 55 or tag 65, not both");
        try {
            return Equity.of(symbol.group(1), suffix + message.text(Tag.SYMBOL_SFX));
        } catch (IllegalArgumentException e) {
            throw broken("unknown instrument: " + e.getMessage());
        }
    }

    /** Turns the suffix of a Comstock symbol into that of tag 65 (section 3.6). */
    private static String suffix(Matcher comstock) {
        String kind = switch (comstock.group(2)) {
            case "-" -> "PR";
            case "+" -> "WS";
            default -> "";
        };
        return kind + comstock.group(3) + (comstock.group(4).isEmpty() ? "" : "WI");
    }
}
