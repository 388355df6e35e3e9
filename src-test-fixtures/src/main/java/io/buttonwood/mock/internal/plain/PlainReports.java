package io.buttonwood.mock.internal.plain;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes execution reports and cancel rejects as each version of plain FIX has them. */
final class PlainReports {
    private static final String NO_ORDER_ID = "NONE";
    private static final String REJECTED = "8";
    private static final String REPLACED = "5";

    /** What a report repeats of its order. Each is in a request only if its version defines it. */
    private static final List<Integer> ECHOED = List.of(
            Tag.ACCOUNT,
            Tag.SYMBOL,
            Tag.SYMBOL_SFX,
            Tag.CFI_CODE,
            Tag.SECURITY_TYPE,
            Tag.MATURITY_MONTH_YEAR,
            Tag.MATURITY_DAY,
            Tag.MATURITY_DATE,
            Tag.PUT_OR_CALL,
            Tag.STRIKE_PRICE,
            Tag.SIDE,
            Tag.ORDER_QTY,
            Tag.ORD_TYPE,
            Tag.PRICE,
            Tag.STOP_PX,
            Tag.TIME_IN_FORCE,
            Tag.EXPIRE_DATE,
            Tag.EXPIRE_TIME,
            Tag.RULE_80A,
            Tag.ORDER_CAPACITY,
            Tag.OPEN_CLOSE);

    private final boolean fix42;
    private final VenueContext venue;

    PlainReports(PlainFix version, VenueContext venue) {
        this.fix42 = version == PlainFix.FIX42;
        this.venue = venue;
    }

    Body executionReport(Report report) {
        VenueOrder order = report.order();
        Trade trade = report.trade();
        Map<String, String> request = order.terms().source().fields();
        boolean replacedStatus = fix42 && report.kind() == Report.Kind.REPLACED && order.status() == OrderStatus.NEW;
        Body body = replyTo(MsgType.EXECUTION_REPORT, request)
                .add(Tag.ORDER_ID, order.orderId())
                .add(Tag.CL_ORD_ID, order.currentClientOrderId())
                .add(Tag.ORIG_CL_ORD_ID, trade == null ? report.refersTo() : "")
                .add(Tag.EXEC_ID, report.execId())
                .add(Tag.EXEC_TRANS_TYPE, fix42 ? transactionType(report.kind()) : "")
                .add(Tag.EXEC_REF_ID, trade == null ? "" : report.refersTo())
                .add(Tag.EXEC_TYPE, execType(report))
                .add(Tag.ORD_STATUS, replacedStatus ? REPLACED : status(order));
        echo(body, request);
        if (trade != null) {
            body.add(Tag.LAST_QTY, trade.quantity()).add(Tag.LAST_PX, Price.format(trade.price()));
            if (!fix42) {
                body.add(Tag.LAST_LIQUIDITY_IND, trade.addedLiquidity() ? 1 : 2);
            }
        }
        return totals(body, order).add(Tag.TEXT, report.text());
    }

    /** Builds an order's reject. For a duplicate id it shows the state of the earlier order, which is not affected. */
    Body orderReject(FixMessage message, Refusal refusal, @Nullable VenueOrder order) {
        Map<String, String> request = message.asSource().fields();
        int reason = switch (refusal.reason()) {
            case DUPLICATE_ID -> 6;
            case TOO_LATE -> 4;
            case BROKEN_RULE, UNKNOWN_ORDER, SCRIPTED, BLOCKED, MARKETABLE -> 0;
        };
        Body body = replyTo(MsgType.EXECUTION_REPORT, request)
                .add(Tag.ORDER_ID, order == null ? NO_ORDER_ID : order.orderId())
                .add(Tag.CL_ORD_ID, message.text(Tag.CL_ORD_ID))
                .add(Tag.EXEC_ID, venue.market().nextExecId())
                .add(Tag.EXEC_TRANS_TYPE, fix42 ? "0" : "")
                .add(Tag.EXEC_TYPE, REJECTED)
                .add(Tag.ORD_STATUS, status(order))
                .add(Tag.ORD_REJ_REASON, reason);
        echo(body, request);
        return totals(body, order).add(Tag.TEXT, refusal.text());
    }

    Body cancelReject(FixMessage message, Refusal refusal, @Nullable VenueOrder order) {
        int reason = switch (refusal.reason()) {
            case TOO_LATE -> 0;
            case UNKNOWN_ORDER -> 1;
            case DUPLICATE_ID -> fix42 ? 2 : 6;
            case BROKEN_RULE, SCRIPTED, BLOCKED, MARKETABLE -> 2;
        };
        return replyTo(MsgType.CANCEL_REJECT, message.asSource().fields())
                .add(Tag.ORDER_ID, order == null ? NO_ORDER_ID : order.orderId())
                .add(Tag.CL_ORD_ID, message.text(Tag.CL_ORD_ID))
                .add(Tag.ORIG_CL_ORD_ID, message.text(Tag.ORIG_CL_ORD_ID))
                .add(Tag.ORD_STATUS, status(order))
                .add(Tag.TRANSACT_TIME, FixTime.format(venue.now()))
                .add(Tag.CXL_REJ_RESPONSE_TO, message.type().equals(MsgType.CANCEL) ? 1 : 2)
                .add(Tag.CXL_REJ_REASON, reason)
                .add(Tag.TEXT, refusal.text());
    }

    /** Begins with the header tags that route an answer back the way its request came. */
    private static Body replyTo(String type, Map<String, String> request) {
        return new Body(type)
                .add(Tag.SENDER_SUB_ID, request.get(Integer.toString(Tag.TARGET_SUB_ID)))
                .add(Tag.TARGET_SUB_ID, request.get(Integer.toString(Tag.SENDER_SUB_ID)))
                .add(Tag.DELIVER_TO_COMP_ID, request.get(Integer.toString(Tag.ON_BEHALF_OF_COMP_ID)));
    }

    private static void echo(Body body, Map<String, String> request) {
        ECHOED.forEach(tag -> body.add(tag, request.get(tag.toString())));
    }

    private Body totals(Body body, @Nullable VenueOrder order) {
        long average = order == null ? Price.NONE : order.averagePrice();
        return body.add(Tag.LEAVES_QTY, order == null ? 0 : order.leavesQuantity())
                .add(Tag.CUM_QTY, order == null ? 0 : order.cumQuantity())
                .add(Tag.AVG_PX, average == Price.NONE ? "0" : Price.format(average))
                .add(Tag.TRANSACT_TIME, FixTime.format(venue.now()));
    }

    private static String transactionType(Report.Kind kind) {
        return switch (kind) {
            case BUSTED -> "1";
            case CORRECTED -> "2";
            case ACCEPTED, REPLACED, CANCELLED, EXPIRED, TRADED -> "0";
        };
    }

    private String execType(Report report) {
        String fix42Trade = report.order().status() == OrderStatus.FILLED ? "2" : "1";
        return switch (report.kind()) {
            case ACCEPTED -> "0";
            case CANCELLED -> "4";
            case REPLACED -> REPLACED;
            case EXPIRED -> "C";
            case TRADED -> fix42 ? fix42Trade : "F";
            case CORRECTED -> fix42 ? fix42Trade : "G";
            case BUSTED -> fix42 ? fix42Trade : "H";
        };
    }

    private static String status(@Nullable VenueOrder order) {
        return switch (order == null ? OrderStatus.REJECTED : order.status()) {
            case NEW -> "0";
            case PARTIALLY_FILLED -> "1";
            case FILLED -> "2";
            case CANCELLED -> "4";
            case EXPIRED -> "C";
            default -> REJECTED;
        };
    }
}
