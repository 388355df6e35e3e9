package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.CLEARING_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_CLEARING_ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_COVERED_OR_UNCOVERED;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_CROSS_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_MARKET_MAKER;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_TRADER;
import static io.buttonwood.mock.internal.fix.Tag.COVERED_OR_UNCOVERED;
import static io.buttonwood.mock.internal.fix.Tag.CROSS_ID;
import static io.buttonwood.mock.internal.fix.Tag.CUM_QTY;
import static io.buttonwood.mock.internal.fix.Tag.CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_REF_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TRANS_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.GIVE_UP_MARKET_MAKER;
import static io.buttonwood.mock.internal.fix.Tag.INTEREST_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.LAST_MKT;
import static io.buttonwood.mock.internal.fix.Tag.LAST_PX;
import static io.buttonwood.mock.internal.fix.Tag.LAST_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LIQUIDITY_INDICATOR;
import static io.buttonwood.mock.internal.fix.Tag.NO_CONTRA_BROKERS;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.ORD_STATUS;
import static io.buttonwood.mock.internal.fix.Tag.ORIGINAL_DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.PARTICIPANT_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.REF_DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SPECIAL_ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.TRADE_CONDITION;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells of fills, busts and corrections, and gives each trade its DealID. */
final class TradeReports {
    static final int FILL = 0;
    static final int BUST = 1;
    private static final int CORRECTION = 2;

    private static final FixMessage ANONYMOUS = FixMessage.EMPTY
            .plus(ON_BEHALF_OF_COMP_ID, "MOCK")
            .plus(CUSTOMER_OR_FIRM, "1")
            .plus(OPEN_CLOSE, "O");

    private record DealKey(String tradeId, Instrument instrument, int revision) {}

    private final Floor floor;
    private final Post post;
    private final Map<Trade, Deal> deals = new HashMap<>();
    private final Map<DealKey, String> dealIds = new HashMap<>();
    private final Map<String, Deal> floorDeals = new LinkedHashMap<>();
    private FixMessage nextRequest = FixMessage.EMPTY;

    TradeReports(Floor floor, Post post) {
        this.floor = floor;
        this.post = post;
    }

    /** Makes a floor trade, whose reports bear the request's ClOrdID. */
    void tradeAsAsked(FixMessage request, VenueOrder order, long quantity, long price) {
        nextRequest = request;
        floor.market().script().fill(order, quantity, price);
    }

    /** By any DealID that it has had. */
    @Nullable
    Deal floorDeal(String dealId) {
        return floorDeals.get(dealId);
    }

    Collection<Deal> floorDeals() {
        return floorDeals.values();
    }

    /** The first DealID of a floor trade. */
    String originalId(Deal deal) {
        return dealId(deal, deal.leg(), 0);
    }

    Deal onReport(Report report, Trade trade) {
        Deal deal = deals.computeIfAbsent(trade, any -> new Deal(trade, nextRequest));
        nextRequest = FixMessage.EMPTY;
        if (report.kind() != Report.Kind.CORRECTED) {
            tell(deal, report.kind() == Report.Kind.TRADED ? FILL : BUST, report.execId(), report.refersTo());
        } else if (Ticket.of(deal.order()).login().market().reportsCorrections()) {
            deal.revise();
            tell(deal, CORRECTION, report.execId(), report.refersTo());
        } else {
            post.send(
                    Ticket.of(deal.order()).login(),
                    describe(deal, 0, BUST)
                            .set(EXEC_REF_ID, report.refersTo())
                            .set(CUM_QTY, deal.order().cumQuantity() - trade.quantity()));
            deal.revise();
            tell(deal, FILL, report.execId(), "");
        }
        return deal;
    }

    /** Names the other side of an option trade. */
    static OutboundMessage withContra(OutboundMessage reply, FixMessage contra) {
        String clearing = OrderReports.clearingNumber(contra);
        return reply.set(NO_CONTRA_BROKERS, 1)
                .set(CONTRA_BROKER, contra.has(CLEARING_FIRM) ? contra.text(CLEARING_FIRM) : clearing)
                .set(CONTRA_TRADER, contra.text(ON_BEHALF_OF_COMP_ID))
                .set(CONTRA_CUSTOMER_OR_FIRM, contra.text(CUSTOMER_OR_FIRM))
                .set(CONTRA_CLEARING_ACCOUNT, clearing)
                .set(CONTRA_OPEN_CLOSE, contra.text(OPEN_CLOSE))
                .set(CONTRA_MARKET_MAKER, contra.text(contra.has(CROSS_ID) ? GIVE_UP_MARKET_MAKER : SENDER_SUB_ID))
                .set(CONTRA_CROSS_TYPE, contra.text(SPECIAL_ORD_TYPE))
                .set(CONTRA_COVERED_OR_UNCOVERED, contra.text(COVERED_OR_UNCOVERED));
    }

    static String floorLiquidity(VenueOrder order) {
        return order.terms().isSpread() ? "ZOC" : "ZOS";
    }

    private void tell(Deal deal, int transaction, String execId, String refersTo) {
        VenueOrder order = deal.order();
        if (order.isOnFloor()) {
            tellOfFloorTrade(deal, transaction, execId, refersTo);
            return;
        }
        for (int leg = 0; leg < order.instruments().size(); leg++) {
            post.send(
                    Ticket.of(order).login(),
                    describe(deal, leg, transaction)
                            .set(EXEC_ID, Spread.legId(execId, leg))
                            .set(EXEC_REF_ID, refersTo.isEmpty() ? "" : Spread.legId(refersTo, leg)));
        }
    }

    /** The open outcry table has no ExecRefID, so only a drop copy gets that. */
    private void tellOfFloorTrade(Deal deal, int transaction, String execId, String refersTo) {
        VenueOrder order = deal.order();
        Login login = Ticket.of(order).login();
        OutboundMessage reply = describe(deal, deal.leg(), transaction)
                .set(EXEC_ID, execId)
                .set(LIQUIDITY_INDICATOR, floorLiquidity(order))
                .set(TRADE_CONDITION, order.terms().isSpread() ? "i" : "e")
                .set(ORIGINAL_DEAL_ID, transaction == FILL ? "" : originalId(deal));
        if (deal.request().has(CL_ORD_ID)) {
            reply.copy(deal.request(), CL_ORD_ID, ORIG_CL_ORD_ID, TRADE_CONDITION);
        }
        if (deal.isPricedInPercent()) {
            reply.set(LAST_PX, 0).price(PERCENTAGE_PRICE, deal.price());
        }
        String dealId = reply.get(DEAL_ID);
        floorDeals.put(dealId, deal);
        post.sendToOwner(login, reply.set(DEAL_ID, transaction == BUST ? "" : dealId));
        post.sendToDropCopies(login, reply.set(DEAL_ID, dealId).set(EXEC_REF_ID, refersTo));
    }

    private OutboundMessage describe(Deal deal, int leg, int transaction) {
        Trade trade = deal.trade();
        VenueOrder order = deal.order();
        Ticket ticket = Ticket.of(order);
        Mic market = ticket.login().market();
        boolean inSpreads = trade.order().terms().isSpread();
        // A floor spread's legs fill one by one.
        boolean filled = trade.order().status() == OrderStatus.FILLED;
        OutboundMessage reply = OrderReports.leg(order, leg)
                .set(EXEC_TRANS_TYPE, transaction)
                .set(EXEC_TYPE, filled ? Status.FILLED : Status.PARTLY_FILLED)
                .set(ORD_STATUS, NyseCodes.ordStatus(order.isOpen() ? trade.order() : order))
                .set(LAST_MKT, market.name())
                .set(LAST_QTY, deal.quantity() * (inSpreads ? order.ratio(leg) : 1))
                .price(LAST_PX, inSpreads ? trade.legPrice(leg) : deal.price())
                .set(DEAL_ID, dealId(deal, leg, deal.revision()))
                .set(REF_DEAL_ID, transaction == CORRECTION ? dealId(deal, leg, deal.revision() - 1) : "")
                .set(LIQUIDITY_INDICATOR, liquidity(trade));
        if (!market.isOptions()) {
            return reply.set(PARTICIPANT_TYPE, ticket.message().is(INTEREST_TYPE, "Q") ? 2 : 1);
        }
        return order.isOnFloor() ? reply : withContra(reply, contra(trade));
    }

    private static String liquidity(Trade trade) {
        if (trade.crossed()) {
            return "Z";
        }
        return trade.addedLiquidity() ? "A" : "R";
    }

    private static FixMessage contra(Trade trade) {
        VenueOrder order = trade.order();
        VenueOrder contra =
                trade.crossed() ? order.cross().get(1 - order.cross().indexOf(order)) : trade.contraOrder();
        return contra != null && contra.terms().source() instanceof Ticket ticket ? ticket.message() : ANONYMOUS;
    }

    /** The same on both sides, whatever the order of their legs. */
    private String dealId(Deal deal, int leg, int revision) {
        return dealIds.computeIfAbsent(
                new DealKey(deal.trade().tradeId(), deal.order().instruments().get(leg), revision),
                key -> floor.market().nextExecId());
    }
}
