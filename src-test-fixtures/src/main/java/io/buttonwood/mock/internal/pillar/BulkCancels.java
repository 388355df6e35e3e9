package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.BULK_ACTION;
import static io.buttonwood.mock.internal.fix.Tag.CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.INTEREST_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL_SFX;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_CANCEL_MPID;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_CANCEL_SENDER_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.TIME_IN_FORCE;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Bulk cancels, the blocks that they can set on equities, and cancel on disconnect. */
final class BulkCancels {
    private record Firm(Mic market, String mpid) {
        static Firm of(Login login, FixMessage request) {
            return new Firm(login.market(), request.text(ON_BEHALF_OF_COMP_ID));
        }
    }

    private final Floor floor;
    private final Post post;
    private final Set<Firm> blocked = new HashSet<>();

    BulkCancels(Floor floor, Post post) {
        this.floor = floor;
        this.post = post;
    }

    void startDay() {
        blocked.clear();
    }

    void checkNotBlocked(Login login, FixMessage order) throws Refusal {
        if (blocked.contains(Firm.of(login, order))) {
            throw Reasons.refusal(Refusal.Reason.BLOCKED, Reasons.MPID_BLOCKED, "the MPID is blocked");
        }
    }

    void onDisconnected(Login login) {
        cancel(
                Cause.DISCONNECT,
                ticket -> ticket.login().equals(login) && login.settings().cancelsOnDisconnect(ticket.message()));
    }

    void onRequest(Login login, FixMessage request) throws Refusal {
        require(request.is(SIDE, "", "1", "2"), SIDE, "must be 1 or 2 on a bulk cancel");
        Predicate<Ticket> scope =
                login.market().isOptions() ? optionScope(login, request) : equityScope(login, request);
        floor.market().script().rejectIfTold();
        post.send(login, Reply.report(request).status(Status.PENDING_CANCEL));
        if (request.is(ORDER_ID, "9", "10")) {
            blocked.add(Firm.of(login, request));
        } else if (request.is(ORDER_ID, "11")) {
            blocked.remove(Firm.of(login, request));
        }
        cancel(
                Cause.BULK,
                ticket -> ticket.login().market() == login.market()
                        && isOnSide(ticket.message(), request)
                        && scope.test(ticket));
    }

    private static boolean isOnSide(FixMessage order, FixMessage request) {
        return !request.has(SIDE) || (request.is(SIDE, "1") ? order.is(SIDE, "1") : order.is(SIDE, "2", "5", "6"));
    }

    private static Predicate<Ticket> optionScope(Login login, FixMessage request) throws Refusal {
        require(request.is(ORDER_ID, "0"), ORDER_ID, "must be 0");
        require(!request.has(SENDER_SUB_ID), SENDER_SUB_ID, "is not for a bulk cancel");
        require(
                request.has(TARGET_CANCEL_SENDER_COMP_ID) || request.has(TARGET_CANCEL_MPID),
                TARGET_CANCEL_MPID,
                "or 20025 is required");
        require(
                request.is(TARGET_CANCEL_SENDER_COMP_ID, "", login.name()),
                TARGET_CANCEL_SENDER_COMP_ID,
                "must be " + login.name());
        return ticket -> {
            FixMessage order = ticket.message();
            boolean complex = order.has(NO_LEGS);
            return !order.is(CUSTOMER_OR_FIRM, "3")
                    && request.is(BULK_ACTION, "3", complex ? "2" : "1")
                    && request.is(
                            TARGET_CANCEL_SENDER_COMP_ID, "", ticket.login().name())
                    && request.is(TARGET_CANCEL_MPID, "", order.text(ON_BEHALF_OF_COMP_ID))
                    && request.is(ON_BEHALF_OF_SUB_ID, "", order.text(ON_BEHALF_OF_SUB_ID))
                    && (!request.has(SYMBOL)
                            || Fields.underlying(order.text(complex ? LEG_SYMBOL : SYMBOL))
                                    .equals(request.text(SYMBOL) + request.text(SYMBOL_SFX)));
        };
    }

    private static Predicate<Ticket> equityScope(Login login, FixMessage request) throws Refusal {
        require(!request.has(ORIG_CL_ORD_ID), ORDER_ID, "is a bulk code, and cannot go with tag 41");
        return ticket -> {
            FixMessage order = ticket.message();
            boolean owned = request.is(ORDER_ID, "1", "2", "3")
                    ? ticket.login().equals(login)
                    : order.is(ON_BEHALF_OF_COMP_ID, request.text(ON_BEHALF_OF_COMP_ID));
            return owned
                    && isOfKind(order, request.number(ORDER_ID))
                    && (!request.has(SYMBOL)
                            || (order.is(SYMBOL, request.text(SYMBOL))
                                    && order.is(SYMBOL_SFX, request.text(SYMBOL_SFX))))
                    && (!request.has(SENDER_SUB_ID)
                            || (order.is(INTEREST_TYPE, "Q") && order.is(SENDER_SUB_ID, request.text(SENDER_SUB_ID))));
        };
    }

    private static boolean isOfKind(FixMessage order, int code) {
        return switch (code) {
            case 1, 5, 9 -> order.is(TIME_IN_FORCE, "0");
            case 2 -> true;
            case 3, 4 -> order.is(TIME_IN_FORCE, "0", "2");
            case 7 -> order.is(TIME_IN_FORCE, "2", "7");
            case 8 -> order.is(TIME_IN_FORCE, "0") && !EquityOrders.isDirected(order);
            case 12 -> EquityOrders.isDirected(order);
            default -> false;
        };
    }

    /** GTC, IOC, open outcry and direct offering orders are always spared. */
    private void cancel(Cause cause, Predicate<Ticket> scope) {
        for (VenueOrder order : Ticket.openOrders(floor)) {
            Ticket ticket = Ticket.of(order);
            if (!ticket.message().is(TIME_IN_FORCE, "1", "3")
                    && !ticket.message().is(EXTENDED_EXEC_INST, "O", "I")
                    && scope.test(ticket)) {
                floor.market().cancel(order, cause);
            }
        }
    }
}
