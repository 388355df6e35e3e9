package io.buttonwood.mock.internal.pillar;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.PillarMessages;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports everything that happens to an order, except its trades. */
final class OrderReports {
    static final String DEFAULT_CLEARING_NUMBER = "999";

    private static final String NO_ORDER_ID = "0";
    private static final int SINGLE = 1;
    private static final int LEG = 2;
    private static final int COMPLEX = 3;
    private static final int RENEWAL = 1;

    private final VenueContext venue;
    private final ReportSender sender;

    /** While a command changes an order, sends the report that takes the place of the usual one. */
    private @Nullable Consumer<VenueOrder> reportOverride;

    OrderReports(VenueContext venue, ReportSender sender) {
        this.venue = venue;
        this.sender = sender;
    }

    /** Begins a report of an order as it stands: a single order, or a complex one without its legs. */
    private static OutboundMessage parent(VenueOrder order) {
        FixMessage message = ClientOrder.fieldsOf(order);
        Login login = ClientOrder.loginOf(order);
        OutboundMessage reply = PillarMessages.report(message)
                .set(Tag.CL_ORD_ID, order.currentClientOrderId())
                .set(Tag.ORIG_CL_ORD_ID, "")
                .set(Tag.ORDER_ID, order.orderId())
                .set(Tag.ORD_STATUS, NyseCodes.ordStatus(order))
                .set(Tag.CUM_QTY, order.cumQuantity())
                .set(Tag.LEAVES_QTY, order.leavesQuantity());
        if (!login.clientId().isEmpty()) {
            reply.set(Tag.CLIENT_ID, login.clientId());
        }
        if (login.market().isOptions()) {
            reply.set(Tag.MULTI_LEG_REPORTING_TYPE, order.terms().isSpread() ? COMPLEX : SINGLE)
                    .set(Tag.CLEARING_ACCOUNT, clearingNumber(message));
            if (message.is(Tag.NO_SELF_TRADE, "0")) {
                reply.set(Tag.NO_SELF_TRADE, login.settings().selfTrade());
            }
        }
        return reply;
    }

    /** Begins a report of one leg, in contracts. A single order is its own only leg. */
    static OutboundMessage leg(VenueOrder order, int leg) {
        if (!order.terms().isSpread()) {
            return parent(order);
        }
        FixMessage series =
                PillarFields.seriesFields(ClientOrder.fieldsOf(order)).get(leg);
        return parent(order)
                .copyAll(PillarMessages.echoed(series))
                .set(Tag.MULTI_LEG_REPORTING_TYPE, LEG)
                .set(Tag.ORDER_QTY, order.terms().quantity() * order.ratio(leg))
                .set(Tag.CUM_QTY, order.legCumQuantity(leg))
                .set(Tag.LEAVES_QTY, order.legLeavesQuantity(leg));
    }

    static String clearingNumber(FixMessage order) {
        return order.has(Tag.CLEARING_ACCOUNT) ? order.text(Tag.CLEARING_ACCOUNT) : DEFAULT_CLEARING_NUMBER;
    }

    void onReport(Report report) {
        VenueOrder order = report.order();
        if (reportOverride != null) {
            reportOverride.accept(order);
            return;
        }
        switch (report.kind()) {
            case ACCEPTED -> sendWorking(order, ExecType.NEW, "");
            case REPLACED -> sendWorking(order, ExecType.REPLACED, report.refersTo());
            case EXPIRED -> doneForDay(order);
            default -> onCancelled(report);
        }
    }

    /** Sends a report of the order, and then one of each of its legs. */
    void send(VenueOrder order, Consumer<OutboundMessage> details) {
        sendParent(order, details);
        for (int leg = 0; leg < order.legs().size(); leg++) {
            OutboundMessage reply = leg(order, leg);
            details.accept(reply);
            sender.send(ClientOrder.loginOf(order), reply);
        }
    }

    void sendParent(VenueOrder order, Consumer<OutboundMessage> details) {
        OutboundMessage reply = parent(order);
        details.accept(reply);
        sender.send(ClientOrder.loginOf(order), reply);
    }

    /** Makes one change to an order, and sends the given report in place of the usual one. */
    void reportAs(Consumer<VenueOrder> report, Runnable change) {
        reportOverride = report;
        try {
            change.run();
        } finally {
            reportOverride = null;
        }
    }

    void cancel(VenueOrder order, String reason) {
        reportAs(
                ended -> send(ended, reply -> reply.status(ExecType.CANCELLED, reason)),
                () -> venue.market().cancel(order, CancelCause.EXCHANGE));
    }

    /** Rejects an order that has already been accepted. */
    void rejectLate(VenueOrder order, String status, String reason) {
        reportAs(
                ended -> sendParent(ended, reply -> reply.status(status, reason)),
                () -> venue.market().cancel(order, CancelCause.EXCHANGE));
    }

    void doneForDay(VenueOrder order) {
        send(
                order,
                reply -> reply.status(ExecType.DONE_FOR_DAY, ReasonCodes.DONE_FOR_DAY)
                        .set(Tag.LEAVES_QTY, 0));
    }

    void restate(VenueOrder order) {
        send(order, reply -> reply.set(Tag.EXEC_TYPE, ExecType.RESTATED).set(Tag.EXEC_RESTATEMENT_REASON, RENEWAL));
    }

    void pending(VenueOrder order, FixMessage request, String status) {
        send(order, reply -> reply.status(status).copy(request, Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID));
    }

    void reject(Login login, FixMessage order, Refusal refusal) {
        OutboundMessage reply = PillarMessages.report(order)
                .status(ExecType.REJECTED, ReasonCodes.textOf(refusal))
                .set(Tag.ORDER_ID, NO_ORDER_ID);
        if (login.market().isOptions()) {
            reply.set(Tag.MULTI_LEG_REPORTING_TYPE, order.has(Tag.NO_LEGS) ? COMPLEX : SINGLE);
        }
        sender.send(login, reply);
    }

    void cancelReject(Login login, FixMessage request, Refusal refusal) {
        VenueOrder order = login.findOrder(request);
        sender.send(
                login,
                PillarMessages.to(MsgType.CANCEL_REJECT, request)
                        .copy(request, Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID, Tag.ROUTE_TO_BROKER)
                        .set(Tag.ORDER_ID, order == null ? NO_ORDER_ID : order.orderId())
                        .set(Tag.ORD_STATUS, ExecType.REJECTED)
                        .set(Tag.TEXT, ReasonCodes.textOf(refusal))
                        .set(Tag.CXL_REJ_RESPONSE_TO, request.is(Tag.MSG_TYPE, MsgType.CANCEL) ? 1 : 2));
    }

    private void sendWorking(VenueOrder order, String status, String previousId) {
        Terms terms = order.terms();
        send(order, reply -> {
            reply.status(status).set(Tag.ORIG_CL_ORD_ID, previousId);
            if (terms.price() != Price.NONE && !terms.isSpread() && !order.isOnFloor()) {
                reply.price(Tag.WORKING_PRICE, terms.price()).set(Tag.WORKING_AWAY_FROM_DISPLAY, 0);
            }
        });
    }

    private void onCancelled(Report report) {
        VenueOrder order = report.order();
        CancelCause cause = report.cause();
        if (cause == null) {
            send(order, reply -> reply.status(ExecType.CANCELLED).set(Tag.ORIG_CL_ORD_ID, report.refersTo()));
            return;
        }
        long rest = report.cancelledQuantity() - sendBillableCancel(report);
        if (rest > 0) {
            send(order, reply -> reply.status(ExecType.CANCELLED, ReasonCodes.textOf(cause)));
        }
    }

    /** Reports the trade that "cancel both" or "decrement" prevented, on equities. Returns its quantity, or 0. */
    private long sendBillableCancel(Report report) {
        VenueOrder order = report.order();
        Report.PreventedTrade prevented = report.prevented();
        if (prevented == null
                || ClientOrder.loginOf(order).market().isOptions()
                || prevented.rule() == MatchRules.SelfTrade.CANCEL_NEWEST
                || prevented.rule() == MatchRules.SelfTrade.CANCEL_OLDEST) {
            return 0;
        }
        send(
                order,
                reply -> reply.status(ExecType.BILLABLE_CANCEL, ReasonCodes.textOf(CancelCause.SELF_TRADE))
                        .set(Tag.LAST_QTY, prevented.quantity())
                        .price(Tag.LAST_PX, prevented.price())
                        .set(
                                Tag.LEAVES_QTY,
                                order.leavesQuantity() + report.cancelledQuantity() - prevented.quantity()));
        return prevented.quantity();
    }
}
