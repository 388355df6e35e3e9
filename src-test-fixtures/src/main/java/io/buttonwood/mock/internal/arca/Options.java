package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.Rules.among;
import static io.buttonwood.mock.internal.arca.Rules.need;
import static io.buttonwood.mock.internal.arca.Rules.require;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.SessionRules;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Gateway;
import java.util.Map;
import java.util.Set;

/** NYSE Arca Options and NYSE American Options, on CGW. Tag 207 chooses between them, message by message. */
public final class Options implements Product {
    private static final int LEG_REPORT = 2;
    private static final int PARENT_REPORT = 3;

    private final Floor floor;
    private final RiskMitigation risk;
    private final OptionCrosses crosses;
    private final FloorCrosses floorCrosses;
    private final Allocations allocations;

    private Options(Floor floor) {
        this.floor = floor;
        this.risk = new RiskMitigation(floor);
        this.crosses = new OptionCrosses(floor, risk);
        this.floorCrosses = new FloorCrosses(floor, risk);
        this.allocations = new Allocations(floor.market());
    }

    public static Gateway gateway(Floor floor) {
        floor.market().script().rebookCorrections();
        return new ArcaGateway(floor, new Options(floor));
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
                login.desk().onOrder(message);
            case OptionDictionary.COMPLEX_REPLACE -> login.desk().onReplace(message);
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
            Rules.checkDatedId(order, floor.today());
            login.desk().submit(order);
        }
    }

    @Override
    public Terms terms(Login login, FixMessage ticket) throws Refusal {
        if (ticket.has(Tag.NO_LEGS)) {
            OptionRules.checkComplex(ticket);
            return OptionFields.terms(ticket, Handling.PLAIN);
        }
        OptionRules.checkSingle(ticket);
        Terms terms =
                OptionFields.terms(ticket, ticket.is(Tag.TIME_IN_FORCE, "5") ? Handling.HELD : handling(login, ticket));
        boolean reprices = terms.handling().addsOnly()
                && ticket.has(Tag.EXTENDED_PNP)
                && floor.market().crossedPrice(terms) != Price.NONE;
        return reprices ? OptionFields.terms(ticket, Handling.HELD) : terms;
    }

    @Override
    public void admit(Login login, Terms terms) throws Refusal {
        risk.admit(login, terms);
        Rules.checkAddsLiquidity(floor.market(), terms);
    }

    @Override
    public void checkCancel(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage ticket = Ticket.of(order);
        if (!order.terms().isSpread()) {
            checkSeries(order, request);
            Rules.mustRepeat(
                    ticket,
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
        among(request, "a complex cancel", Tag.SIDE, "B");
        Rules.mustRepeat(ticket, request, Tag.ORDER_QTY, Tag.SECURITY_TYPE, Tag.SECURITY_EXCHANGE);
        Option series = OptionFields.series(request);
        require(order.instruments().contains(series), "a complex cancel must name one of the legs");
    }

    @Override
    public FixMessage replacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage ticket = Ticket.of(order);
        require(
                order.terms().isSpread() == request.type().equals(OptionDictionary.COMPLEX_REPLACE),
                "35=AC replaces a complex order, and 35=G a single one");
        require(!ticket.is(Tag.ORD_TYPE, "R"), "a floor cross cannot be replaced");
        Rules.mustRepeat(ticket, request, Tag.SECURITY_EXCHANGE);
        if (Rules.isFastReplace(request)) {
            return Ticket.merge(ticket, request, Set.of(Tag.ORDER_QTY), Set.of(Tag.PRICE));
        }
        FixMessage next =
                order.terms().isSpread() ? complexReplacement(order, request) : singleReplacement(order, request);
        Rules.checkDatedId(next, floor.today());
        return next;
    }

    /** Section 7.8: there is no acknowledgement. */
    @Override
    public void cancelInBulk(Login login, FixMessage request) throws Refusal {
        among(request, "a bulk cancel", Tag.ORDER_ID, "-888");
        login.checkPermit(request.text(Tag.ACCOUNT));
        floor.market().script().rejectIfTold();
        login.firmOrders().stream()
                .filter(order -> !OptionRules.isSpared(order)
                        && Ticket.of(order).is(Tag.SECURITY_EXCHANGE, request.text(Tag.SECURITY_EXCHANGE)))
                .forEach(order -> floor.market().cancel(order, Cause.BULK));
    }

    @Override
    public boolean outlivesDisconnect(VenueOrder order) {
        return OptionRules.isSpared(order);
    }

    @Override
    public OutboundMessage echo(FixMessage ticket) {
        OutboundMessage answer = Reports.replyTo(MsgType.EXECUTION_REPORT, ticket)
                .copy(
                        ticket,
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
        return ticket.has(Tag.NO_LEGS)
                ? answer.set(Tag.SYMBOL, ticket.text(Tag.LEG_SYMBOL))
                        .set(Tag.SIDE, ticket.has(Tag.SIDE) ? ticket.text(Tag.SIDE) : "S")
                        .set(Tag.MULTI_LEG_REPORTING_TYPE, PARENT_REPORT)
                : answer;
    }

    @Override
    public OutboundMessage echoLeg(VenueOrder order, int leg) {
        FixMessage ticket = Ticket.of(order);
        FixMessage entry = OptionFields.legs(ticket).get(leg);
        Option series = (Option) order.instruments().get(leg);
        return echo(ticket)
                .copyAll(OptionFields.fieldsOf(series))
                .set(Tag.SIDE, entry.text(Tag.LEG_SIDE))
                .set(Tag.OPEN_CLOSE, entry.text(Tag.LEG_POSITION_EFFECT))
                .set(Tag.MULTI_LEG_REPORTING_TYPE, LEG_REPORT)
                .copy(entry, Tag.LEG_REF_ID);
    }

    @Override
    public void describeTrade(OutboundMessage answer, Trade trade, Login recipient) {
        FixMessage ticket = Ticket.of(trade.order());
        answer.set(Tag.LAST_MKT, OptionFields.isAmerican(ticket) ? "AO" : "PO")
                .set(Tag.LIQUIDITY_INDICATOR, liquidity(ticket, trade));
        if (trade.crossed() && OptionCrosses.isCube(ticket)) {
            answer.set(Tag.EXEC_BROKER, "PCPL");
        }
    }

    @Override
    public void describeSelfTrade(OutboundMessage answer, Report report) {
        answer.set(Tag.TEXT, "Self Trade Prevention");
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
        FixMessage ticket = Ticket.of(order);
        need(request, Tag.ORD_TYPE, Tag.TIME_IN_FORCE);
        checkSeries(order, request);
        Rules.mustRepeat(ticket, request, Tag.EXEC_INST, Tag.SIDE, Tag.TIME_IN_FORCE, Tag.SECURITY_TYPE);
        Rules.mustRestate(ticket, request, Tag.ON_BEHALF_OF_COMP_ID);
        Rules.mustKeepSessions(ticket, request);
        boolean stop = request.is(Tag.ORD_TYPE, "3", "4");
        boolean elected = ticket.has(Tag.STOP_PX) && !order.waitsForTrigger();
        if (stop
                && elected
                && (!request.is(Tag.ORD_TYPE, ticket.text(Tag.ORD_TYPE))
                        || request.decimal(Tag.STOP_PX) != order.terms().stopPrice())) {
            throw new Refusal(Refusal.Reason.TOO_LATE, "too late: the stop has been elected");
        }
        // The table asks for the old stop price even where the order is to lose it.
        FixMessage given = stop || !ticket.has(Tag.STOP_PX) ? request : request.select(tag -> tag != Tag.STOP_PX);
        return Ticket.merge(
                ticket, given, Set.of(Tag.ORDER_QTY, Tag.ORD_TYPE, Tag.PRICE, Tag.STOP_PX), Set.of(Tag.MAX_FLOOR));
    }

    private static FixMessage complexReplacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage ticket = Ticket.of(order);
        among(request, "a complex replace", Tag.SIDE, "", "B");
        Rules.mustMatchIfSent(ticket, request, Tag.EXEC_INST, Tag.ORD_TYPE, Tag.TIME_IN_FORCE, Tag.SECURITY_TYPE);
        require(OptionFields.spread(request).equals(order.terms().spread()), "the legs must match the order");
        return Ticket.merge(ticket, request, Set.of(Tag.ORDER_QTY, Tag.PRICE), Set.of(Tag.CUSTOMER_OR_FIRM));
    }

    private static void checkSeries(VenueOrder order, FixMessage request) throws Refusal {
        require(OptionFields.series(request).equals(order.terms().instrument()), "the series must match the order");
    }

    /** Section 4.6 gives self-trade prevention to market makers without a CMTA, and forces it on their PNP orders. */
    private static Handling handling(Login login, FixMessage ticket) {
        boolean prevents = OptionRules.isMarketMaker(ticket) && !ticket.has(Tag.CLEARING_ACCOUNT);
        Handling.SelfTrade rule = ticket.is(Tag.EXEC_INST, "6") && !ticket.has(Tag.NO_SELF_TRADE)
                ? Handling.SelfTrade.CANCEL_OLDEST
                : Handling.SelfTrade.of(ticket.text(Tag.NO_SELF_TRADE));
        return new Handling(
                prevents ? login.firm() : "",
                prevents ? rule : Handling.SelfTrade.ALLOW,
                ticket.is(Tag.EXTENDED_EXEC_INST, "A"),
                false,
                ticket.is(Tag.EXEC_INST, "G") ? ticket.number(Tag.ORDER_QTY) : 0);
    }

    /** Appendix A. */
    private static String liquidity(FixMessage ticket, Trade trade) {
        if (trade.crossed() || ticket.is(Tag.TIME_IN_FORCE, "2") || ticket.is(Tag.ORD_TYPE, "R")) {
            return "O";
        }
        if (ticket.is(Tag.EXTENDED_EXEC_INST, "W", "X", "Y", "Z")) {
            return trade.addedLiquidity() ? "P" : "F";
        }
        return trade.addedLiquidity() ? "A" : "R";
    }
}
