package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.Rules.need;
import static io.buttonwood.mock.internal.arca.Rules.require;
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
import io.buttonwood.mock.internal.fix.SessionRules;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Gateway;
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

    private final Floor floor;

    /** By stock under Rule 201, the price that a short sale must be above. */
    private final Map<Instrument, Long> shortSaleLimits = new HashMap<>();

    private Equities(Floor floor) {
        this.floor = floor;
    }

    public static Gateway gateway(Floor floor) {
        floor.market().script().giveNothingBack();
        return new ArcaGateway(floor, new Equities(floor));
    }

    /** {@link Price#NONE} lifts the restriction. */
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
                .matching(Profile.PATTERN, Tag.RAW_DATA)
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
        login.use(Profile.of(logon.text(Tag.RAW_DATA)));
    }

    @Override
    public void submit(Login login, FixMessage order) throws Refusal {
        require(
                !order.flag(Tag.PROACTIVE_IF_LOCKED) || order.is(Tag.ORD_TYPE, "2", "7"),
                "tag 9733 is for limit orders");
        FixMessage ticket = withDefaults(order, login.profile());
        if (EquityRules.isCross(ticket)) {
            Market.CrossSide both = new Market.CrossSide(ticket.text(Tag.CL_ORD_ID), terms(login, ticket));
            floor.market().cross(login.trader(), List.of(both), terms -> {});
        } else {
            login.desk().submit(ticket);
        }
    }

    @Override
    public Terms terms(Login login, FixMessage ticket) throws Refusal {
        EquityRules.check(ticket);
        Rules.checkEffectiveToday(ticket, floor.today());
        long tick = ticket.decimal(Tag.PRICE) < Price.ONE ? Rules.CENT / 100 : Rules.CENT;
        long price = Rules.price(ticket, Tag.PRICE, tick);
        boolean market = ticket.is(Tag.ORD_TYPE, "1", "5") || (ticket.is(Tag.ORD_TYPE, "P") && price == Price.NONE);
        Terms terms = new Terms(
                stock(ticket),
                NyseCodes.side(ticket, Tag.SIDE),
                ticket.number(Tag.ORDER_QTY),
                market ? OrderType.MARKET : OrderType.LIMIT,
                price,
                Price.NONE,
                NyseCodes.timeInForce(ticket),
                expiry(ticket),
                handling(login, ticket),
                new Ticket(ticket),
                Spread.NONE);
        Long limit = shortSaleLimits.get(terms.instrument());
        boolean repriced =
                limit != null && ticket.is(Tag.SIDE, "5") && !market && price != Price.NONE && price <= limit;
        return repriced ? terms.withLimit(terms.side(), requireNonNull(limit) + Rules.CENT) : terms;
    }

    @Override
    public void admit(Login login, Terms terms) throws Refusal {
        if (Ticket.of(terms).is(Tag.SIDE, "S") && shortSaleLimits.containsKey(terms.instrument())) {
            throw new Refusal(Refusal.Reason.BLOCKED, "Rule 201 is in effect");
        }
        Rules.checkAddsLiquidity(floor.market(), terms);
    }

    @Override
    public void checkCancel(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage ticket = Ticket.of(order);
        checkStock(order, request);
        require(request.is(Tag.SIDE, "", ticket.text(Tag.SIDE), reportedSide(ticket)), "tag 54 must match the order");
        Rules.mustMatchIfSent(
                ticket,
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
            Rules.mustMatchIfSent(ticket, request, Tag.PRICE);
        }
    }

    @Override
    public FixMessage replacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage ticket = Ticket.of(order);
        checkStock(order, request);
        Rules.mustRepeat(ticket, request, Tag.EXEC_INST, Tag.RULE_80A, Tag.SIDE, Tag.TIME_IN_FORCE);
        if (Rules.isFastReplace(request)) {
            require(ticket.is(Tag.EXEC_INST, "6") && Rules.isDay(ticket), "a fast replace is for day PNP orders");
            Rules.mustRepeat(ticket, request, Tag.ORD_TYPE, Tag.EXTENDED_PNP);
            return Ticket.merge(ticket, request, Set.of(Tag.ORDER_QTY, Tag.PRICE), Rules.SESSION_TAGS);
        }
        Rules.mustRepeat(ticket, request, Tag.MAX_FLOOR, Tag.DISCRETION_INST);
        Rules.mustRestate(
                ticket, request, Tag.EXPIRE_TIME, Tag.EFFECTIVE_TIME, Tag.PEG_DIFFERENCE, Tag.DISCRETION_OFFSET);
        return Ticket.merge(
                ticket,
                request,
                Set.of(
                        Tag.ORDER_QTY,
                        Tag.ORD_TYPE,
                        Tag.PRICE,
                        Tag.EXPIRE_TIME,
                        Tag.EFFECTIVE_TIME,
                        Tag.PEG_DIFFERENCE,
                        Tag.DISCRETION_OFFSET),
                Rules.SESSION_TAGS);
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
        floor.market().script().rejectIfTold();
        login.reports().acknowledgeBulkCancel(request);
        orders.forEach(order -> floor.market().cancel(order, Cause.BULK));
    }

    @Override
    public OutboundMessage echo(FixMessage ticket) {
        OutboundMessage answer = Reports.replyTo(MsgType.EXECUTION_REPORT, ticket)
                .copy(
                        ticket,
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
                .set(Tag.SIDE, reportedSide(ticket));
        Matcher symbol = COMSTOCK.matcher(ticket.text(Tag.SYMBOL));
        return symbol.matches() && !ticket.has(Tag.SYMBOL_SFX)
                ? answer.set(Tag.SYMBOL, symbol.group(1)).set(Tag.SYMBOL_SFX, suffix(symbol))
                : answer;
    }

    @Override
    public void describeTrade(OutboundMessage answer, Trade trade, Login recipient) {
        FixMessage ticket = Ticket.of(trade.order());
        answer.set(Tag.LAST_MKT, "PA").set(Tag.LIQUIDITY_INDICATOR, liquidity(ticket, trade));
        if (!recipient.profile().getsArcaExId()) {
            answer.set(Tag.ARCA_EX_ID, "");
        }
        if (recipient.profile().getsExecBroker() && !goesToPrimary(ticket)) {
            answer.set(Tag.EXEC_BROKER, recipient.firm());
        }
        VenueOrder contra = trade.contraOrder();
        if (EquityRules.isCross(ticket) && contra != null) {
            // The book took one side of the cross.
            answer.set(Tag.SIDE, contra.terms().side() != Side.BUY ? "1" : ticket.is(Tag.SIDE, "9") ? "5" : "2");
        }
    }

    @Override
    public void describeSelfTrade(OutboundMessage answer, Report report) {
        answer.set(Tag.ORD_STATUS, "C")
                .set(Tag.LAST_QTY, report.cancelledQuantity())
                .set(Tag.TEXT, "Self " + report.refersTo());
    }

    @Override
    public String rejectCode(Refusal.Reason reason) {
        return reason == Refusal.Reason.DUPLICATE_ID ? "6" : "0";
    }

    /** A default is left off an order that could not have asked for it. */
    private static FixMessage withDefaults(FixMessage order, Profile profile) {
        String instruction = profile.defaultInstruction();
        boolean applies = switch (instruction) {
            case "A" -> EquityRules.mayAddOnly(order);
            case "0" -> !order.is(Tag.EXEC_INST, "M");
            default -> instruction.equals("2");
        };
        FixMessage ticket =
                applies && !order.has(Tag.EXTENDED_EXEC_INST) ? order.plus(Tag.EXTENDED_EXEC_INST, instruction) : order;
        return profile.isProactive() && order.is(Tag.ORD_TYPE, "2") && !order.has(Tag.PROACTIVE_IF_LOCKED)
                ? ticket.plus(Tag.PROACTIVE_IF_LOCKED, "Y")
                : ticket;
    }

    private static Handling handling(Login login, FixMessage ticket) {
        if (EquityRules.isCross(ticket)) {
            boolean avoidsBook = ticket.is(Tag.TIME_IN_FORCE, "3") && !ticket.is(Tag.EXEC_INST, "f 6", "f 5");
            return new Handling("", Handling.SelfTrade.ALLOW, false, avoidsBook, 0, true);
        }
        if (ticket.is(Tag.ORD_TYPE, "P") || ticket.is(Tag.EXEC_INST, "d") || goesToPrimary(ticket)) {
            return Handling.HELD;
        }
        // Both orders must ask for self-trade prevention.
        return new Handling(
                ticket.has(Tag.NO_SELF_TRADE) ? login.firm() : "",
                Handling.SelfTrade.of(ticket.text(Tag.NO_SELF_TRADE)),
                ticket.is(Tag.EXTENDED_EXEC_INST, "A"),
                false,
                ticket.is(Tag.EXEC_INST, "M") ? Math.max(0, ticket.number(Tag.MIN_QTY)) : 0);
    }

    private static boolean goesToPrimary(FixMessage ticket) {
        return ticket.is(Tag.EXEC_BROKER, "POO", "PO+", "PO+S");
    }

    /** A later date is silently taken for today. */
    private @Nullable Instant expiry(FixMessage ticket) {
        Instant time = Rules.minute(ticket, Tag.EXPIRE_TIME);
        return time != null && TradingDay.dateOf(time).isAfter(floor.today())
                ? TradingDay.at(floor.today(), TradingDay.timeOf(time))
                : time;
    }

    /** Appendix A. */
    private static String liquidity(FixMessage ticket, Trade trade) {
        boolean added = trade.addedLiquidity();
        boolean subDollar = trade.price() < Price.ONE;
        if (goesToPrimary(ticket)) {
            return trade.order().terms().timeInForce() == TimeInForce.AT_THE_CLOSE ? "U" : subDollar ? "H" : "X";
        }
        if (trade.order().terms().waitsForAuction()) {
            return ticket.is(Tag.TIME_IN_FORCE, "2") ? "G" : "Z";
        }
        if (EquityRules.isCross(ticket) && trade.contraOrder() == null) {
            return "O";
        }
        if (subDollar) {
            return added ? "D" : "E";
        }
        if (ticket.is(Tag.EXEC_INST, "M")) {
            return added ? "M" : "L";
        }
        return !added ? "R" : ticket.has(Tag.EXTENDED_PNP) || ticket.is(Tag.EXEC_INST, "5") ? "B" : "A";
    }

    private static String reportedSide(FixMessage ticket) {
        return ticket.is(Tag.SIDE, "S") ? "5" : ticket.text(Tag.SIDE);
    }

    private static void checkStock(VenueOrder order, FixMessage request) throws Refusal {
        need(request, Tag.SYMBOL);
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

    /** Section 3.6. */
    private static String suffix(Matcher comstock) {
        String kind = switch (comstock.group(2)) {
            case "-" -> "PR";
            case "+" -> "WS";
            default -> "";
        };
        return kind + comstock.group(3) + (comstock.group(4).isEmpty() ? "" : "WI");
    }
}
