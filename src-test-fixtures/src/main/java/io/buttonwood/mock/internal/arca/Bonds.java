package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.ArcaRules.forbid;
import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.market.Refusal.broken;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** NYSE Bonds, on CGW. */
public final class Bonds implements Product {
    private static final BigDecimal FACE_PER_POINT = BigDecimal.TEN;
    private static final long PAR = 100 * Price.ONE;
    private static final LocalTime CORE_CLOSE = LocalTime.of(17, 0);
    private static final String DISCOUNT = "4";
    private static final String DOLLARS = "USD";

    private record Settlement(int days, long interestPerBond, String currency) {}

    private static final Settlement USUAL = new Settlement(1, Price.of("1.25"), DOLLARS);

    private final VenueContext venue;
    private final Map<Instrument, Settlement> settlements = new HashMap<>();
    private final Map<Instrument, String> exClearingContras = new HashMap<>();

    private Bonds(VenueContext venue) {
        this.venue = venue;
    }

    public static Gateway gateway(VenueContext venue) {
        venue.market().commands().rebookCorrections();
        venue.market().limitIdsToNineDigits();
        return new ArcaGateway(venue, new Bonds(venue));
    }

    public void settle(Bond bond, int days, long interestPerBond, String currency) {
        settlements.put(bond, new Settlement(days, interestPerBond, currency));
    }

    public void exClearing(Bond bond, String contra) {
        exClearingContras.put(bond, contra);
    }

    @Override
    public SessionRules sessionRules() {
        return ArcaSessionRules.CGW;
    }

    @Override
    public Dictionary dictionary() {
        String request = "11! 22! 38! 40! 44! 48! 54! 167! ";
        return ArcaSessionRules.dictionary()
                .message(MsgType.NEW_ORDER, request + "47! 386[336]")
                .message(MsgType.CANCEL, request + "41!")
                .message(MsgType.REPLACE, request + "41! 59! 386[336]")
                .matching(ArcaSessionRules.freeText(30), Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID)
                .matching(ArcaSessionRules.freeText(10), Tag.ACCOUNT)
                .matching("CORP|TBOND|TBILL|TNOTE", Tag.SECURITY_TYPE)
                .oneOf(Tag.EXEC_INST, "G")
                .oneOf(Tag.ID_SOURCE, "1")
                .oneOf(Tag.ORD_TYPE, "2")
                .oneOf(Tag.RULE_80A, "AP")
                .oneOf(Tag.SIDE, "12")
                .oneOf(Tag.TIME_IN_FORCE, "0146")
                .oneOf(Tag.PRICE_TYPE, "14")
                .oneOf(Tag.ATTRIBUTED_QUOTE, "YN");
    }

    @Override
    public void submit(Login login, FixMessage order) throws Refusal {
        ArcaRules.checkEffectiveToday(order, venue.today());
        login.orders().submit(order);
    }

    @Override
    public Terms terms(Login login, FixMessage fields) throws Refusal {
        Bond bond = bond(fields);
        checkOrderType(fields);
        ArcaRules.checkDatedId(fields, venue.today());
        require(
                !fields.is(Tag.PRICE_TYPE, DISCOUNT) || bond.type() == Bond.Type.TBILL,
                "a discount price (423=4) is for bills");
        long price = ArcaRules.price(
                fields, Tag.PRICE, bond.type() == Bond.Type.CORP ? ArcaRules.CENT : ArcaRules.CENT / 10);
        MatchRules matchRules =
                new MatchRules("", MatchRules.SelfTrade.ALLOW, false, false, Math.max(0, fields.number(Tag.MIN_QTY)));
        return new Terms(
                bond,
                NyseCodes.side(fields, Tag.SIDE),
                fields.number(Tag.ORDER_QTY),
                OrderType.LIMIT,
                price,
                Price.NONE,
                NyseCodes.timeInForce(fields),
                expiry(fields),
                matchRules,
                new OrderFields(fields),
                Spread.NONE);
    }

    @Override
    public void checkCancel(VenueOrder order, FixMessage request) throws Refusal {
        ArcaRules.mustRepeat(
                OrderFields.of(order),
                request,
                Tag.EXEC_INST,
                Tag.ORDER_QTY,
                Tag.PRICE,
                Tag.SECURITY_ID,
                Tag.SIDE,
                Tag.TIME_IN_FORCE,
                Tag.MAX_FLOOR,
                Tag.EXPIRE_TIME,
                Tag.SECURITY_TYPE,
                Tag.PRICE_TYPE);
    }

    @Override
    public FixMessage replacement(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage fields = OrderFields.of(order);
        require(!ArcaRules.isFastReplace(request), "a fast replace is for options");
        ArcaRules.mustRepeat(
                fields,
                request,
                Tag.EXEC_INST,
                Tag.SECURITY_ID,
                Tag.SIDE,
                Tag.TIME_IN_FORCE,
                Tag.SECURITY_TYPE,
                Tag.PRICE_TYPE);
        ArcaRules.mustRestate(fields, request, Tag.ON_BEHALF_OF_COMP_ID, Tag.EXPIRE_TIME);
        ArcaRules.checkEffectiveToday(request, venue.today());
        ArcaRules.mustKeepSessions(fields, request);
        return OrderFields.merge(
                fields,
                request,
                Set.of(Tag.ORDER_QTY, Tag.PRICE, Tag.EXPIRE_TIME),
                Set.of(Tag.MIN_QTY, Tag.MAX_FLOOR, Tag.EFFECTIVE_TIME));
    }

    @Override
    public void cancelInBulk(Login login, FixMessage request) throws Refusal {
        throw broken("a bulk cancel is for options");
    }

    @Override
    public OutboundMessage echo(FixMessage fields) {
        return ArcaReports.replyTo(MsgType.EXECUTION_REPORT, fields)
                .set(Tag.SYMBOL, "N/A")
                .copy(
                        fields,
                        Tag.ACCOUNT,
                        Tag.SECURITY_ID,
                        Tag.ID_SOURCE,
                        Tag.SECURITY_TYPE,
                        Tag.SIDE,
                        Tag.ORDER_QTY,
                        Tag.ORD_TYPE,
                        Tag.PRICE,
                        Tag.TIME_IN_FORCE)
                .set(Tag.PRICE_TYPE, fields.has(Tag.PRICE_TYPE) ? fields.text(Tag.PRICE_TYPE) : "1");
    }

    /** Adds the settlement and money fields of section 7.5, for a face value of 1,000. */
    @Override
    public void describeTrade(OutboundMessage reply, Trade trade, Login recipient) {
        VenueOrder order = trade.order();
        Settlement settlement = settlements.getOrDefault(order.terms().instrument(), USUAL);
        BigDecimal interest =
                Price.toBigDecimal(settlement.interestPerBond()).multiply(BigDecimal.valueOf(trade.quantity()));
        long parPrice = percentOfPar(order, trade.price());
        BigDecimal gross = order.cumQuantity() == 0
                ? BigDecimal.ZERO
                : principal(order.cumQuantity(), percentOfPar(order, order.averagePrice()));
        reply.set(Tag.LAST_MKT, "PB")
                .set(Tag.LIQUIDITY_INDICATOR, trade.addedLiquidity() ? "A" : "R")
                .set(Tag.ARCA_EX_ID, "")
                .set(Tag.LAST_PAR_PX, Price.format(parPrice))
                .set(Tag.ACCRUED_INTEREST, money(interest))
                .set(Tag.NET_MONEY, money(principal(trade.quantity(), parPrice).add(interest)))
                .set(Tag.GROSS_TRADE_AMT, money(gross));
        if (settlement.currency().equals(DOLLARS)) {
            reply.set(Tag.SETTLEMENT_TYPE, settlement.days() + 1L);
        } else {
            reply.set(Tag.SETTL_CURRENCY, settlement.currency());
        }
        String contra = exClearingContras.get(order.terms().instrument());
        if (contra != null) {
            reply.set(Tag.NO_CONTRA_BROKERS, 1).set(Tag.CONTRA_BROKER, contra);
        }
    }

    /** Checks the combinations of the order type table in section 7.9. */
    private static void checkOrderType(FixMessage order) throws Refusal {
        require(
                !order.has(Tag.MAX_FLOOR)
                        || !(order.has(Tag.EXEC_INST) || order.has(Tag.MIN_QTY) || order.is(Tag.TIME_IN_FORCE, "4")),
                "a reserve order cannot be all-or-none, fill-or-kill or have a minimum");
        require(
                !order.has(Tag.EXEC_INST) || order.number(Tag.MIN_QTY) == order.number(Tag.ORDER_QTY),
                "an all-or-none order needs MinQty (110) equal to OrderQty (38)");
        require(order.number(Tag.MIN_QTY) <= order.number(Tag.ORDER_QTY), "MinQty (110) must be at most OrderQty (38)");
    }

    /** Checks the order's times (sections 3.5 and 3.6), and returns its expiry, or null unless it is GTD. */
    private @Nullable Instant expiry(FixMessage order) throws Refusal {
        String sessions = ArcaRules.sessions(order);
        Instant time = ArcaRules.minute(order, Tag.EXPIRE_TIME);
        boolean laterDay = time != null && TradingDay.dateOf(time).isAfter(venue.today());
        require(
                !(laterDay || order.is(Tag.TIME_IN_FORCE, "1")) || sessions.isEmpty() || sessions.equals("P2"),
                "a multi-day order is for the core session, P2");
        if (!order.is(Tag.TIME_IN_FORCE, "6")) {
            forbid(order, "an order that is not GTD", Tag.EXPIRE_TIME, Tag.EFFECTIVE_TIME);
            return null;
        }
        require(
                time != null || order.has(Tag.EFFECTIVE_TIME) || !sessions.isEmpty(),
                "a GTD order needs tag 126, 168 or 336");
        if (time != null && laterDay) {
            return TradingDay.at(TradingDay.dateOf(time), CORE_CLOSE);
        }
        return time != null && sessions.isEmpty() ? time : TradingDay.endOf(venue.today());
    }

    private static Bond bond(FixMessage message) throws Refusal {
        try {
            return Bond.of(Bond.Type.valueOf(message.text(Tag.SECURITY_TYPE)), message.text(Tag.SECURITY_ID));
        } catch (IllegalArgumentException e) {
            throw broken("unknown instrument: " + e.getMessage());
        }
    }

    private static long percentOfPar(VenueOrder order, long price) {
        return OrderFields.of(order).is(Tag.PRICE_TYPE, DISCOUNT) ? PAR - price : price;
    }

    private static BigDecimal principal(long quantity, long parPrice) {
        return Price.toBigDecimal(parPrice).multiply(FACE_PER_POINT).multiply(BigDecimal.valueOf(quantity));
    }

    private static String money(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
}
