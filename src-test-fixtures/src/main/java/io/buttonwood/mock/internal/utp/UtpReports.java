package io.buttonwood.mock.internal.utp;

import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.binary.Layout;
import io.buttonwood.mock.internal.binary.Outbox;
import io.buttonwood.mock.internal.binary.ScaledPrice;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one login's acknowledgements, fills and rejects. */
final class UtpReports {
    private static final int USER_INITIATED = 0;
    private static final int DONE_FOR_DAY = 3;

    private final UtpGateway gateway;
    private final VenueContext venue;
    private final Outbox outbox;
    private final Map<VenueOrder, String> renumbered = new HashMap<>();
    private UtpProfile profile = UtpProfile.DEFAULT;

    UtpReports(UtpGateway gateway, VenueContext venue, Outbox outbox) {
        this.gateway = gateway;
        this.venue = venue;
        this.outbox = outbox;
    }

    static @Nullable ScaledPrice scaled(long price) {
        return ScaledPrice.of(price, 0xFFFF_FFFFL, 6, 4, 3, 2, 1, 0);
    }

    void useProfile(UtpProfile next) {
        profile = next;
    }

    void onReport(Report report) {
        VenueOrder order = report.order();
        gateway.firms().track(order);
        switch (report.kind()) {
            case ACCEPTED -> outbox.send(reportOn(UtpLayouts.ORDER_ACK, order).set("AckMsgType", "1"));
            case REPLACED -> outbox.send(reply(UtpLayouts.REPLACE_ACK, UtpRequest.of(order)));
            case CANCELLED -> {
                CancelCause cause = report.cause();
                if (cause != null) {
                    sendUrout(reportOn(UtpLayouts.UROUT, order), order, informationCode(cause));
                }
            }
            case EXPIRED -> sendUrout(reportOn(UtpLayouts.UROUT, order), order, DONE_FOR_DAY);
            case TRADED -> fill(order, requireNonNull(report.trade()));
            case BUSTED, CORRECTED -> amend(report, requireNonNull(report.trade()));
        }
    }

    void replaced(VenueOrder order) {
        outbox.send(reportOn(UtpLayouts.REPLACED, order));
    }

    void reduced(UtpRequest request, VenueOrder order) {
        acknowledgeCancel(request);
        outbox.send(reply(UtpLayouts.REPLACED, request)
                .set("MEOrderID", engineId(order))
                .set("LeavesQty", order.leavesQuantity())
                .set("InformationCode", 1));
    }

    void cancelled(UtpRequest request, VenueOrder order) {
        acknowledgeCancel(request);
        sendUrout(reply(UtpLayouts.UROUT, request), order, USER_INITIATED);
    }

    void acknowledgeCancel(UtpRequest request) {
        BinaryMessage ack = reply(profile.cancelAck(), request);
        if (ack.is(UtpLayouts.BULK_CANCEL_ACK)) {
            outbox.send(ack.set("AckMsgType", request.isBulk() ? "4" : "2"));
        } else if (!request.isBulk()) {
            outbox.send(ack);
        }
    }

    void reject(UtpRequest request, BinaryReject reject) {
        String type = request.isNewOrder() ? "1" : request.isBulk() ? "4" : request.isCancel() ? "2" : "3";
        outbox.send(reply(UtpLayouts.REJECT, request)
                .set("RejectReason", reject.code())
                .set("RejectMsgType", type)
                .set("OrigClientOrderID", request.isNewOrder() ? request.id() : request.text("OrigClientOrderID"))
                .set("Text", reject.text()));
    }

    void renumber(VenueOrder order) {
        renumbered.put(order, venue.market().nextExecId());
        if (profile.unsolicitedAcks()) {
            outbox.send(reportOn(UtpLayouts.ORDER_ACK, order).set("AckMsgType", "5"));
        }
    }

    private void sendUrout(BinaryMessage urout, VenueOrder order, int informationCode) {
        outbox.send(urout.set("InformationCode", informationCode)
                .set("OrigClientOrderID", UtpRequest.of(order).id()));
    }

    private void fill(VenueOrder order, Trade trade) {
        UtpRequest request = UtpRequest.of(order);
        ScaledPrice price = requireNonNull(scaled(trade.price()));
        String indicator = billingIndicator(request, trade);
        BinaryMessage fill = reportOn(profile.fill(), order)
                .echo(request.message(), "Side")
                .set("LeavesQty", order.leavesQuantity())
                .set("LastShares", trade.quantity())
                .set("LastPrice", price.units())
                .set("BillingIndicator", indicator)
                .set("BillingRate", billingRate(request, trade, indicator))
                .set("LastMarket", "N")
                .set("ContraBroker", "ANON")
                .set("ContraTrader", "0")
                .set("ExecID", trade.firstExecId())
                .set("DBExecID", trade.tradeId());
        if (fill.is(UtpLayouts.FILL)) {
            fill.set("PriceScale", price.scaleCode());
        } else {
            addVerboseFields(fill.set("LastPxPriceScale", price.scaleCode()), order);
        }
        outbox.send(fill);
        long shown = request.isReserve() ? request.number("MaxFloorQty") : 0;
        if (shown > 0 && order.isOpen() && order.cumQuantity() % shown < trade.quantity()) {
            // The shown part is used up, and its successor is a new order to the matching engine.
            renumber(order);
        }
    }

    /** Completes a verbose fill. CumQty and AvgPx stay zero, as for a firm that has not subscribed to them. */
    private void addVerboseFields(BinaryMessage fill, VenueOrder order) {
        UtpRequest request = UtpRequest.of(order);
        String status = order.leavesQuantity() == 0 ? "2" : "1";
        fill.echo(request.message(), "OrderType", "OrderCapacity")
                .set("ContraTradeTime", fill.number("TransactTime"))
                .set("OrderQty", order.terms().quantity())
                .set("AvgPxPriceScale", "0")
                .set("ExecType", status)
                .set("ExecTransType", "0")
                .set("TimeInForce", request.is("TimeInForce", "23") ? request.text("TimeInForce") : "0")
                .set("OrderStatus", status)
                .set("PossResend", "N")
                .set("Symbol", order.terms().instrument().symbol().replace('.', ' '))
                .set("OrigClientOrderID", request.text("OrigClientOrderID"));
        if (gateway.isPillar()) {
            fill.set("Text", order.leavesQuantity() == 0 ? "R128: Fill" : "R129: Partial Fill");
        } else {
            fill.echo(request.message(), "ClearingFirm")
                    .set("AutoEx", order.terms().waitsForAuction() ? "N" : "Y");
        }
    }

    private void amend(Report report, Trade trade) {
        ScaledPrice price = requireNonNull(scaled(trade.price()));
        outbox.send(reportOn(UtpLayouts.BUST_OR_CORRECT, report.order())
                .set("ReportQty", trade.quantity())
                .set("Price", price.units())
                .set("PriceScale", price.scaleCode())
                .set("Type", trade.busted() ? "1" : "2")
                .set("ContraBroker", "ANON")
                .set("ContraTrader", "0")
                .set("ExecID", report.execId())
                .set("ExecRefID", report.refersTo()));
    }

    private BinaryMessage reportOn(Layout layout, VenueOrder order) {
        return reply(layout, UtpRequest.of(order)).set("MEOrderID", engineId(order));
    }

    private BinaryMessage reply(Layout layout, UtpRequest request) {
        BinaryMessage reply = layout.create()
                .set("MEOrderID", request.number("MEOrderID"))
                .set("TransactTime", TradingDay.millisSinceMidnight(venue.now()))
                .set("DeliverToCompID", request.firm())
                .set("TargetSubID", request.text("SenderSubID"))
                .echo(request.message(), "Account");
        return reply.has("ClientOrderID") ? reply.set("ClientOrderID", request.id()) : reply;
    }

    private long engineId(VenueOrder order) {
        return Long.parseLong(renumbered.getOrDefault(order, order.orderId()));
    }

    private static int informationCode(CancelCause cause) {
        return switch (cause) {
            case EXCHANGE, NO_LIQUIDITY -> 1;
            case DISCONNECT -> 2;
            case SELF_TRADE -> 4;
            case WOULD_TAKE -> 5;
            case BULK -> 6;
        };
    }

    private static String billingIndicator(UtpRequest order, Trade trade) {
        if (order.routes("R1")) {
            return order.routes("R") ? "8" : "9";
        }
        return switch (order.timeInForce()) {
            case AT_THE_OPENING -> "5";
            case AT_THE_CLOSE -> order.routes("C") ? "6" : order.is("OrderType", "5") ? "4" : "7";
            default -> trade.addedLiquidity() ? "2" : "1";
        };
    }

    private static String billingRate(UtpRequest order, Trade trade, String indicator) {
        String rate =
                order.isMidpoint() ? (trade.addedLiquidity() ? "12" : "11") : order.routes("C") ? "15" : indicator;
        boolean hidden = order.isMidpoint() || (order.isReserve() && order.number("MaxFloorQty") == 0);
        return hidden && trade.addedLiquidity() ? rate + "/0" : rate;
    }
}
