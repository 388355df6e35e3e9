package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.CLEARING_ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.CLIENT_ID;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.CUM_QTY;
import static io.buttonwood.mock.internal.fix.Tag.CXL_REJ_RESPONSE_TO;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_RESTATEMENT_REASON;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.LAST_PX;
import static io.buttonwood.mock.internal.fix.Tag.LAST_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LEAVES_QTY;
import static io.buttonwood.mock.internal.fix.Tag.MSG_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.MULTI_LEG_REPORTING_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.NO_SELF_TRADE;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_QTY;
import static io.buttonwood.mock.internal.fix.Tag.ORD_STATUS;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.ROUTE_TO_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.TEXT;
import static io.buttonwood.mock.internal.fix.Tag.WORKING_AWAY_FROM_DISPLAY;
import static io.buttonwood.mock.internal.fix.Tag.WORKING_PRICE;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells of everything that happens to an order but its trades. */
final class OrderReports {
    static final String DEFAULT_CLEARING_NUMBER = "999";

    private static final String NO_ORDER_ID = "0";
    private static final int SINGLE = 1;
    private static final int LEG = 2;
    private static final int COMPLEX = 3;
    private static final int RENEWAL = 1;

    private final Floor floor;
    private final Post post;

    /** Tells of the change that a command is making, in place of the usual report. */
    private @Nullable Consumer<VenueOrder> instead;

    OrderReports(Floor floor, Post post) {
        this.floor = floor;
        this.post = post;
    }

    /** The order as it stands: a single one, or a complex one without its legs. */
    private static OutboundMessage whole(VenueOrder order) {
        Ticket ticket = Ticket.of(order);
        FixMessage message = ticket.message();
        Login login = ticket.login();
        OutboundMessage reply = Reply.report(message)
                .set(CL_ORD_ID, order.currentClientOrderId())
                .set(ORIG_CL_ORD_ID, "")
                .set(ORDER_ID, order.orderId())
                .set(ORD_STATUS, NyseCodes.ordStatus(order))
                .set(CUM_QTY, order.cumQuantity())
                .set(LEAVES_QTY, order.leavesQuantity());
        if (!login.clientId().isEmpty()) {
            reply.set(CLIENT_ID, login.clientId());
        }
        if (login.market().isOptions()) {
            reply.set(MULTI_LEG_REPORTING_TYPE, order.terms().isSpread() ? COMPLEX : SINGLE)
                    .set(CLEARING_ACCOUNT, clearingNumber(message));
            if (message.is(NO_SELF_TRADE, "0")) {
                reply.set(NO_SELF_TRADE, login.settings().selfTrade());
            }
        }
        return reply;
    }

    /** One leg of a complex order, in contracts. A single order is its own only leg. */
    static OutboundMessage leg(VenueOrder order, int leg) {
        if (!order.terms().isSpread()) {
            return whole(order);
        }
        return whole(order)
                .copyAll(Reply.echoed(
                        Fields.seriesFields(Ticket.of(order).message()).get(leg)))
                .set(MULTI_LEG_REPORTING_TYPE, LEG)
                .set(ORDER_QTY, order.terms().quantity() * order.ratio(leg))
                .set(CUM_QTY, order.legCumQuantity(leg))
                .set(LEAVES_QTY, order.legLeavesQuantity(leg));
    }

    static String clearingNumber(FixMessage order) {
        return order.has(CLEARING_ACCOUNT) ? order.text(CLEARING_ACCOUNT) : DEFAULT_CLEARING_NUMBER;
    }

    void onReport(Report report) {
        VenueOrder order = report.order();
        if (instead != null) {
            instead.accept(order);
            return;
        }
        switch (report.kind()) {
            case ACCEPTED -> tell(order, reply -> working(order, reply).status(Status.NEW));
            case REPLACED ->
                tell(
                        order,
                        reply -> working(order, reply).status(Status.REPLACED).set(ORIG_CL_ORD_ID, report.refersTo()));
            case EXPIRED -> doneForDay(order);
            default -> onCancelled(report);
        }
    }

    /** Sends a report of the order, and then one of each of its legs. */
    void tell(VenueOrder order, Consumer<OutboundMessage> news) {
        tellWhole(order, news);
        for (int leg = 0; leg < order.legs().size(); leg++) {
            OutboundMessage reply = leg(order, leg);
            news.accept(reply);
            post.send(Ticket.of(order).login(), reply);
        }
    }

    void tellWhole(VenueOrder order, Consumer<OutboundMessage> news) {
        OutboundMessage reply = whole(order);
        news.accept(reply);
        post.send(Ticket.of(order).login(), reply);
    }

    /** Makes one change to an order, and tells of it in this way. */
    void telling(Consumer<VenueOrder> way, Runnable change) {
        instead = way;
        try {
            change.run();
        } finally {
            instead = null;
        }
    }

    void cancel(VenueOrder order, String reason) {
        telling(
                ended -> tell(ended, reply -> reply.status(Status.CANCELLED).set(TEXT, reason)),
                () -> floor.market().cancel(order, Cause.EXCHANGE));
    }

    /** Ends an order that was accepted with a reject. */
    void rejectLate(VenueOrder order, String status, String reason) {
        telling(
                ended -> tellWhole(ended, reply -> reply.status(status).set(TEXT, reason)),
                () -> floor.market().cancel(order, Cause.EXCHANGE));
    }

    void doneForDay(VenueOrder order) {
        tell(
                order,
                reply -> reply.status(Status.DONE_FOR_DAY).set(LEAVES_QTY, 0).set(TEXT, Reasons.DONE_FOR_DAY));
    }

    void restate(VenueOrder order) {
        tell(order, reply -> reply.set(EXEC_TYPE, Status.RESTATED).set(EXEC_RESTATEMENT_REASON, RENEWAL));
    }

    void pending(VenueOrder order, FixMessage request, String status) {
        tell(order, reply -> reply.status(status).copy(request, CL_ORD_ID, ORIG_CL_ORD_ID));
    }

    void reject(Login login, FixMessage order, Refusal refusal) {
        OutboundMessage reply = Reply.report(order)
                .status(Status.REJECTED)
                .set(ORDER_ID, NO_ORDER_ID)
                .set(TEXT, Reasons.textOf(refusal));
        if (login.market().isOptions()) {
            reply.set(MULTI_LEG_REPORTING_TYPE, order.has(NO_LEGS) ? COMPLEX : SINGLE);
        }
        post.send(login, reply);
    }

    void cancelReject(Login login, FixMessage request, Refusal refusal) {
        VenueOrder order = login.named(request);
        post.send(
                login,
                Reply.to(MsgType.CANCEL_REJECT, request)
                        .copy(request, CL_ORD_ID, ORIG_CL_ORD_ID, ROUTE_TO_BROKER)
                        .set(ORDER_ID, order == null ? NO_ORDER_ID : order.orderId())
                        .set(ORD_STATUS, Status.REJECTED)
                        .set(TEXT, Reasons.textOf(refusal))
                        .set(CXL_REJ_RESPONSE_TO, request.is(MSG_TYPE, MsgType.CANCEL) ? 1 : 2));
    }

    private static OutboundMessage working(VenueOrder order, OutboundMessage reply) {
        Terms terms = order.terms();
        return terms.price() == Price.NONE || terms.isSpread() || order.isOnFloor()
                ? reply
                : reply.price(WORKING_PRICE, terms.price()).set(WORKING_AWAY_FROM_DISPLAY, 0);
    }

    private void onCancelled(Report report) {
        VenueOrder order = report.order();
        Cause cause = report.cause();
        if (cause == null) {
            tell(order, reply -> reply.status(Status.CANCELLED).set(ORIG_CL_ORD_ID, report.refersTo()));
            return;
        }
        long rest = report.cancelledQuantity() - bill(report);
        if (rest > 0) {
            tell(order, reply -> reply.status(Status.CANCELLED).set(TEXT, Reasons.textOf(cause)));
        }
    }

    /** On equities, cancel both and decrement report the trade that they prevented. Returns its quantity. */
    private long bill(Report report) {
        VenueOrder order = report.order();
        Report.Prevented prevented = report.prevented();
        if (prevented == null
                || Ticket.of(order).login().market().isOptions()
                || prevented.rule() == Handling.SelfTrade.CANCEL_NEWEST
                || prevented.rule() == Handling.SelfTrade.CANCEL_OLDEST) {
            return 0;
        }
        tell(
                order,
                reply -> reply.status(Status.BILLABLE_CANCEL)
                        .set(LAST_QTY, prevented.quantity())
                        .price(LAST_PX, prevented.price())
                        .set(LEAVES_QTY, order.leavesQuantity() + report.cancelledQuantity() - prevented.quantity())
                        .set(TEXT, Reasons.textOf(Cause.SELF_TRADE)));
        return prevented.quantity();
    }
}
