package io.buttonwood.mock.internal.pillar;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.Mic;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports fills, busts and corrections, and gives each trade its DealID. */
final class TradeReports {
    static final int FILL = 0;
    static final int BUST = 1;
    private static final int CORRECTION = 2;

    private static final FixMessage ANONYMOUS = FixMessage.EMPTY
            .plus(Tag.ON_BEHALF_OF_COMP_ID, "MOCK")
            .plus(Tag.CUSTOMER_OR_FIRM, "1")
            .plus(Tag.OPEN_CLOSE, "O");

    private record DealIdKey(String tradeId, Instrument instrument, int revision) {}

    private final VenueContext venue;
    private final ReportSender sender;
    private final Map<Trade, ReportedTrade> reportedTrades = new HashMap<>();
    private final Map<DealIdKey, String> dealIds = new HashMap<>();
    private final Map<String, ReportedTrade> floorTrades = new LinkedHashMap<>();
    private FixMessage nextRequest = FixMessage.EMPTY;

    TradeReports(VenueContext venue, ReportSender sender) {
        this.venue = venue;
        this.sender = sender;
    }

    /** Makes a floor trade, whose reports bear the request's ClOrdID. */
    void fillOnFloor(FixMessage request, VenueOrder order, long quantity, long price) {
        nextRequest = request;
        venue.market().commands().fill(order, quantity, price);
    }

    /** Finds a floor trade by any DealID that it has had. */
    @Nullable
    ReportedTrade floorTrade(String dealId) {
        return floorTrades.get(dealId);
    }

    Collection<ReportedTrade> floorTrades() {
        return floorTrades.values();
    }

    /** Returns the first DealID of a floor trade. */
    String originalId(ReportedTrade reported) {
        return dealId(reported, reported.leg(), 0);
    }

    ReportedTrade onReport(Report report, Trade trade) {
        ReportedTrade reported = reportedTrades.computeIfAbsent(trade, any -> new ReportedTrade(trade, nextRequest));
        nextRequest = FixMessage.EMPTY;
        if (report.kind() != Report.Kind.CORRECTED) {
            send(reported, report.kind() == Report.Kind.TRADED ? FILL : BUST, report.execId(), report.refersTo());
        } else if (reported.login().market().reportsCorrections()) {
            reported.revise();
            send(reported, CORRECTION, report.execId(), report.refersTo());
        } else {
            sender.send(
                    reported.login(),
                    describe(reported, 0, BUST)
                            .set(Tag.EXEC_REF_ID, report.refersTo())
                            .set(Tag.CUM_QTY, reported.order().cumQuantity() - trade.quantity()));
            reported.revise();
            send(reported, FILL, report.execId(), "");
        }
        return reported;
    }

    /** Names the other side of an option trade. */
    static OutboundMessage withContra(OutboundMessage reply, FixMessage contra) {
        String clearing = OrderReports.clearingNumber(contra);
        int maker = contra.has(Tag.CROSS_ID) ? Tag.GIVE_UP_MARKET_MAKER : Tag.SENDER_SUB_ID;
        return reply.set(Tag.NO_CONTRA_BROKERS, 1)
                .set(Tag.CONTRA_BROKER, contra.has(Tag.CLEARING_FIRM) ? contra.text(Tag.CLEARING_FIRM) : clearing)
                .set(Tag.CONTRA_TRADER, contra.text(Tag.ON_BEHALF_OF_COMP_ID))
                .set(Tag.CONTRA_CUSTOMER_OR_FIRM, contra.text(Tag.CUSTOMER_OR_FIRM))
                .set(Tag.CONTRA_CLEARING_ACCOUNT, clearing)
                .set(Tag.CONTRA_OPEN_CLOSE, contra.text(Tag.OPEN_CLOSE))
                .set(Tag.CONTRA_MARKET_MAKER, contra.text(maker))
                .set(Tag.CONTRA_CROSS_TYPE, contra.text(Tag.SPECIAL_ORD_TYPE))
                .set(Tag.CONTRA_COVERED_OR_UNCOVERED, contra.text(Tag.COVERED_OR_UNCOVERED));
    }

    static String floorLiquidity(VenueOrder order) {
        return order.terms().isSpread() ? "ZOC" : "ZOS";
    }

    private void send(ReportedTrade reported, int transaction, String execId, String refersTo) {
        VenueOrder order = reported.order();
        if (order.isOnFloor()) {
            sendFloorTrade(reported, transaction, execId, refersTo);
            return;
        }
        for (int leg = 0; leg < order.instruments().size(); leg++) {
            sender.send(
                    ClientOrder.loginOf(order),
                    describe(reported, leg, transaction)
                            .set(Tag.EXEC_ID, Spread.legId(execId, leg))
                            .set(Tag.EXEC_REF_ID, refersTo.isEmpty() ? "" : Spread.legId(refersTo, leg)));
        }
    }

    /** Reports a floor trade. The open outcry table has no ExecRefID, so only a drop copy gets that. */
    private void sendFloorTrade(ReportedTrade reported, int transaction, String execId, String refersTo) {
        VenueOrder order = reported.order();
        OutboundMessage reply = describe(reported, reported.leg(), transaction)
                .set(Tag.EXEC_ID, execId)
                .set(Tag.LIQUIDITY_INDICATOR, floorLiquidity(order))
                .set(Tag.TRADE_CONDITION, order.terms().isSpread() ? "i" : "e")
                .set(Tag.ORIGINAL_DEAL_ID, transaction == FILL ? "" : originalId(reported));
        if (reported.request().has(Tag.CL_ORD_ID)) {
            reply.copy(reported.request(), Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID, Tag.TRADE_CONDITION);
        }
        if (reported.isPricedInPercent()) {
            reply.set(Tag.LAST_PX, 0).price(Tag.PERCENTAGE_PRICE, reported.price());
        }
        String dealId = reply.get(Tag.DEAL_ID);
        floorTrades.put(dealId, reported);
        sender.sendToOwner(reported.login(), reply.set(Tag.DEAL_ID, transaction == BUST ? "" : dealId));
        sender.sendToDropCopies(reported.login(), reply.set(Tag.DEAL_ID, dealId).set(Tag.EXEC_REF_ID, refersTo));
    }

    private OutboundMessage describe(ReportedTrade reported, int leg, int transaction) {
        Trade trade = reported.trade();
        VenueOrder order = reported.order();
        Mic market = reported.login().market();
        boolean inSpreads = trade.order().terms().isSpread();
        // A floor spread's legs fill one by one.
        boolean filled = trade.order().status() == OrderStatus.FILLED;
        OutboundMessage reply = OrderReports.leg(order, leg)
                .set(Tag.EXEC_TRANS_TYPE, transaction)
                .set(Tag.EXEC_TYPE, filled ? ExecType.FILLED : ExecType.PARTLY_FILLED)
                .set(Tag.ORD_STATUS, NyseCodes.ordStatus(order.isOpen() ? trade.order() : order))
                .set(Tag.LAST_MKT, market.name())
                .set(Tag.LAST_QTY, reported.quantity() * (inSpreads ? order.ratio(leg) : 1))
                .price(Tag.LAST_PX, inSpreads ? trade.legPrice(leg) : reported.price())
                .set(Tag.DEAL_ID, dealId(reported, leg, reported.revision()))
                .set(Tag.REF_DEAL_ID, transaction == CORRECTION ? dealId(reported, leg, reported.revision() - 1) : "")
                .set(Tag.LIQUIDITY_INDICATOR, liquidity(trade));
        if (!market.isOptions()) {
            return reply.set(Tag.PARTICIPANT_TYPE, ClientOrder.fieldsOf(order).is(Tag.INTEREST_TYPE, "Q") ? 2 : 1);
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
        return contra != null && contra.terms().source() instanceof ClientOrder clientOrder
                ? clientOrder.message()
                : ANONYMOUS;
    }

    /** Returns a leg's DealID, which is the same on both sides, whatever the order of their legs. */
    private String dealId(ReportedTrade reported, int leg, int revision) {
        Instrument instrument = reported.order().instruments().get(leg);
        DealIdKey key = new DealIdKey(reported.trade().tradeId(), instrument, revision);
        return dealIds.computeIfAbsent(key, any -> venue.market().nextExecId());
    }
}
