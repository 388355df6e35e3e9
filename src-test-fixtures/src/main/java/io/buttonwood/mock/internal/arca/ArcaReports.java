package io.buttonwood.mock.internal.arca;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes execution reports and cancel rejects for one login, in its version of FIX and by its profile. */
public record ArcaReports(Login login, Product product, VenueContext venue) {
    private static final String REJECTED = "8";
    private static final String PENDING_CANCEL = "6";
    private static final String REPLACED = "5";

    /** Stands for the whole order where a leg's index is expected. */
    private static final int WHOLE = -1;

    /** Begins a message that is addressed to the desk that sent the request. */
    public static OutboundMessage replyTo(String type, FixMessage request) {
        return new OutboundMessage(type).set(Tag.TARGET_SUB_ID, request.text(Tag.SENDER_SUB_ID));
    }

    /** Sends a report. A spread gets one for each leg, and one for its parent when it is accepted or replaced. */
    void send(Report report, Map<Integer, String> overrides) {
        Report.Kind kind = report.kind();
        if ((kind == Report.Kind.BUSTED || kind == Report.Kind.CORRECTED)
                && !login.profile().getsBusts()) {
            return;
        }
        int legs = report.order().legs().size();
        List<OutboundMessage> replies = new ArrayList<>();
        for (int leg = 0; leg < legs; leg++) {
            replies.add(write(report, leg, Spread.legId(report.execId(), leg)));
        }
        if (legs == 0 || kind == Report.Kind.ACCEPTED || kind == Report.Kind.REPLACED) {
            replies.add(write(report, WHOLE, Spread.legId(report.execId(), legs)));
        }
        for (OutboundMessage reply : replies) {
            overrides.forEach(reply::set);
            login.send(login.profile().getsLiquidity() ? reply : reply.set(Tag.LIQUIDITY_INDICATOR, ""));
        }
    }

    void pending(VenueOrder order, FixMessage request) {
        boolean cancel = request.type().equals(MsgType.CANCEL);
        String status = cancel || login.session().version().isBefore42() ? PENDING_CANCEL : "E";
        login.send(reportOn(order, WHOLE, venue.market().nextExecId())
                .status(status, cancel ? "Pending Cancel" : "Pending Replace")
                .copy(request, Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID));
    }

    void displayUpdate(VenueOrder order, long price, long quantity) {
        login.send(reportOn(order, WHOLE, venue.market().nextExecId())
                .set(Tag.EXEC_TYPE, "U")
                .set(Tag.PRICE, Price.format(price))
                .set(Tag.LEAVES_QTY, quantity)
                .set(Tag.TEXT, "DisplayPrice Updated"));
    }

    void acknowledgeBulkCancel(FixMessage request) {
        login.send(withoutOrder(request)
                .status(PENDING_CANCEL, "Bulk Cancel")
                .copy(request, Tag.ORDER_ID, Tag.ORIG_CL_ORD_ID));
    }

    public void reject(FixMessage order, Refusal refusal) {
        login.send(withoutOrder(order)
                .status(REJECTED, refusal.text())
                .set(Tag.ORD_REJ_REASON, product.rejectCode(refusal.reason())));
    }

    /** Sends a cancel reject. Its OrdStatus (39) is that of the request, and the order stays as it was. */
    void cancelReject(FixMessage request, Refusal refusal) {
        String reason = switch (refusal.reason()) {
            case TOO_LATE -> "0";
            case UNKNOWN_ORDER -> "1";
            case DUPLICATE_ID, BROKEN_RULE, BLOCKED, MARKETABLE, SCRIPTED -> "2";
        };
        login.send(replyTo(MsgType.CANCEL_REJECT, request)
                .set(Tag.ORDER_ID, request.text(request.has(Tag.ORDER_ID) ? Tag.ORDER_ID : Tag.CL_ORD_ID))
                .copy(request, Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID, Tag.SECURITY_TYPE)
                .set(Tag.ORD_STATUS, REJECTED)
                .set(Tag.TRANSACT_TIME, login.now())
                .set(Tag.CXL_REJ_REASON, reason)
                .set(Tag.CXL_REJ_RESPONSE_TO, request.type().equals(MsgType.CANCEL) ? 1 : 2)
                .set(Tag.TEXT, refusal.text()));
    }

    /** Begins an execution report of a request for which the venue has no order. */
    public OutboundMessage withoutOrder(FixMessage request) {
        return begin(product.echo(request), "0", venue.market().nextExecId()).copy(request, Tag.CL_ORD_ID);
    }

    private OutboundMessage write(Report report, int leg, String execId) {
        VenueOrder order = report.order();
        OutboundMessage reply = reportOn(order, leg, execId);
        return switch (report.kind()) {
            case ACCEPTED -> reply.status("0", "New Order");
            case REPLACED -> replaced(reply, order);
            case EXPIRED -> reply.status("3", "Expired");
            case CANCELLED -> cancelled(reply, report);
            case TRADED -> traded(reply, report, leg);
            case BUSTED ->
                amended(reply, report, leg).set(Tag.EXEC_TRANS_TYPE, 1).set(Tag.TEXT, "Trade Break");
            case CORRECTED ->
                amended(reply, report, leg).set(Tag.EXEC_TRANS_TYPE, 2).set(Tag.TEXT, "Trade Correction");
        };
    }

    private static OutboundMessage replaced(OutboundMessage reply, VenueOrder order) {
        FixMessage fields = OrderFields.of(order);
        reply.status(REPLACED, "Replaced")
                .copy(fields, Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID)
                .set(Tag.ORD_STATUS, order.isOpen() ? REPLACED : NyseCodes.ordStatus(order));
        boolean fast = !fields.is(Tag.CL_ORD_ID, order.currentClientOrderId());
        return fast ? reply.set(Tag.EXTENDED_EXEC_INST, 1) : reply;
    }

    private OutboundMessage cancelled(OutboundMessage reply, Report report) {
        if (report.cause() == null) {
            return reply.status("4", "Cancelled").set(Tag.ORIG_CL_ORD_ID, report.refersTo());
        }
        reply.status("4", report.text());
        if (report.cause() == CancelCause.SELF_TRADE) {
            product.describeSelfTrade(reply.set(Tag.EXEC_TYPE, "C"), report);
        }
        return reply;
    }

    private OutboundMessage amended(OutboundMessage reply, Report report, int leg) {
        return traded(reply, report, leg).set(Tag.EXEC_REF_ID, Spread.legId(report.refersTo(), Math.max(0, leg)));
    }

    private OutboundMessage traded(OutboundMessage reply, Report report, int leg) {
        Trade trade = requireNonNull(report.trade());
        boolean filled = trade.order().status() == OrderStatus.FILLED;
        reply.set(Tag.EXEC_TYPE, filled ? 2 : 1)
                .set(Tag.LAST_QTY, trade.quantity() * ratio(trade.order(), leg))
                .set(Tag.LAST_PX, Price.format(leg == WHOLE ? trade.price() : trade.legPrice(leg)))
                .set(Tag.ARCA_EX_ID, Spread.legId(trade.tradeId(), Math.max(0, leg)))
                .set(Tag.TEXT, filled ? "Filled" : "Partially Filled");
        product.describeTrade(reply, trade, login);
        return reply;
    }

    /** Begins a report of an order as it stands. A leg's quantities are in contracts, and its parent's in spreads. */
    private OutboundMessage reportOn(VenueOrder order, int leg, String execId) {
        Terms terms = order.terms();
        long ratio = ratio(order, leg);
        long average = leg == WHOLE ? order.averagePrice() : order.legAveragePrice(leg);
        OutboundMessage echo = leg == WHOLE ? product.echo(OrderFields.of(order)) : product.echoLeg(order, leg);
        OutboundMessage reply = begin(echo, order.orderId(), execId)
                .set(Tag.CL_ORD_ID, order.currentClientOrderId())
                .set(Tag.ORD_STATUS, NyseCodes.ordStatus(order))
                .set(Tag.ORDER_QTY, terms.quantity() * ratio)
                .set(Tag.CUM_QTY, order.cumQuantity() * ratio)
                .set(Tag.LEAVES_QTY, order.leavesQuantity() * ratio);
        if (average != Price.NONE) {
            // On the wire a debit is negative.
            reply.set(Tag.AVG_PX, Price.format(terms.isSpread() && leg == WHOLE ? -average : average));
        }
        return terms.isSpread() ? reply : reply.set(Tag.PRICE, Price.format(terms.price()));
    }

    private OutboundMessage begin(OutboundMessage echo, String orderId, String execId) {
        return echo.set(Tag.ORDER_ID, orderId)
                .set(Tag.EXEC_ID, execId)
                .set(Tag.EXEC_TRANS_TYPE, 0)
                .set(Tag.LAST_QTY, 0)
                .set(Tag.LAST_PX, 0)
                .set(Tag.CUM_QTY, 0)
                .set(Tag.LEAVES_QTY, 0)
                .set(Tag.AVG_PX, 0)
                .set(Tag.TRANSACT_TIME, login.now());
    }

    private static long ratio(VenueOrder order, int leg) {
        return leg == WHOLE ? 1 : order.ratio(leg);
    }
}
