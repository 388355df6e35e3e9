package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.LogonSettings;
import io.buttonwood.mock.internal.pillar.message.Mic;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.PillarMessages;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;

/** Bulk cancels, the blocks that they can set on equities, and cancel on disconnect. */
final class BulkCancels {
    private record Firm(Mic market, String mpid) {
        static Firm of(Login login, FixMessage request) {
            return new Firm(login.market(), request.text(Tag.ON_BEHALF_OF_COMP_ID));
        }
    }

    private final VenueContext venue;
    private final ReportSender sender;
    private final Set<Firm> blocked = new HashSet<>();

    BulkCancels(VenueContext venue, ReportSender sender) {
        this.venue = venue;
        this.sender = sender;
    }

    void startDay() {
        blocked.clear();
    }

    void checkNotBlocked(Login login, FixMessage order) throws Refusal {
        if (blocked.contains(Firm.of(login, order))) {
            throw ReasonCodes.refusal(Refusal.Reason.BLOCKED, ReasonCodes.MPID_BLOCKED, "the MPID is blocked");
        }
    }

    void onDisconnected(Login login) {
        LogonSettings settings = login.settings();
        cancel(CancelCause.DISCONNECT, (owner, order) -> owner.equals(login) && settings.cancelsOnDisconnect(order));
    }

    void onRequest(Login login, FixMessage request) throws Refusal {
        require(request.is(Tag.SIDE, "", "1", "2"), Tag.SIDE, "must be 1 or 2 on a bulk cancel");
        BiPredicate<Login, FixMessage> scope =
                login.market().isOptions() ? optionScope(login, request) : equityScope(login, request);
        venue.market().commands().rejectIfScripted();
        sender.send(login, PillarMessages.report(request).status(ExecType.PENDING_CANCEL));
        if (request.is(Tag.ORDER_ID, "9", "10")) {
            blocked.add(Firm.of(login, request));
        } else if (request.is(Tag.ORDER_ID, "11")) {
            blocked.remove(Firm.of(login, request));
        }
        cancel(
                CancelCause.BULK,
                (owner, order) ->
                        owner.market() == login.market() && isOnSide(order, request) && scope.test(owner, order));
    }

    private static boolean isOnSide(FixMessage order, FixMessage request) {
        return !request.has(Tag.SIDE)
                || (request.is(Tag.SIDE, "1") ? order.is(Tag.SIDE, "1") : order.is(Tag.SIDE, "2", "5", "6"));
    }

    private static BiPredicate<Login, FixMessage> optionScope(Login login, FixMessage request) throws Refusal {
        require(request.is(Tag.ORDER_ID, "0"), Tag.ORDER_ID, "must be 0");
        require(!request.has(Tag.SENDER_SUB_ID), Tag.SENDER_SUB_ID, "is not for a bulk cancel");
        require(
                request.has(Tag.TARGET_CANCEL_SENDER_COMP_ID) || request.has(Tag.TARGET_CANCEL_MPID),
                Tag.TARGET_CANCEL_MPID,
                "or 20025 is required");
        require(
                request.is(Tag.TARGET_CANCEL_SENDER_COMP_ID, "", login.name()),
                Tag.TARGET_CANCEL_SENDER_COMP_ID,
                "must be " + login.name());
        return (owner, order) -> {
            boolean complex = order.has(Tag.NO_LEGS);
            return !order.is(Tag.CUSTOMER_OR_FIRM, "3")
                    && request.is(Tag.BULK_ACTION, "3", complex ? "2" : "1")
                    && request.is(Tag.TARGET_CANCEL_SENDER_COMP_ID, "", owner.name())
                    && request.is(Tag.TARGET_CANCEL_MPID, "", order.text(Tag.ON_BEHALF_OF_COMP_ID))
                    && request.is(Tag.ON_BEHALF_OF_SUB_ID, "", order.text(Tag.ON_BEHALF_OF_SUB_ID))
                    && (!request.has(Tag.SYMBOL)
                            || PillarFields.underlying(order.text(complex ? Tag.LEG_SYMBOL : Tag.SYMBOL))
                                    .equals(request.text(Tag.SYMBOL) + request.text(Tag.SYMBOL_SFX)));
        };
    }

    private static BiPredicate<Login, FixMessage> equityScope(Login login, FixMessage request) throws Refusal {
        require(!request.has(Tag.ORIG_CL_ORD_ID), Tag.ORDER_ID, "is a bulk code, and cannot go with tag 41");
        return (owner, order) -> {
            boolean owned = request.is(Tag.ORDER_ID, "1", "2", "3")
                    ? owner.equals(login)
                    : order.is(Tag.ON_BEHALF_OF_COMP_ID, request.text(Tag.ON_BEHALF_OF_COMP_ID));
            return owned
                    && isOfKind(order, request.number(Tag.ORDER_ID))
                    && (!request.has(Tag.SYMBOL)
                            || (order.is(Tag.SYMBOL, request.text(Tag.SYMBOL))
                                    && order.is(Tag.SYMBOL_SFX, request.text(Tag.SYMBOL_SFX))))
                    && (!request.has(Tag.SENDER_SUB_ID)
                            || (order.is(Tag.INTEREST_TYPE, "Q")
                                    && order.is(Tag.SENDER_SUB_ID, request.text(Tag.SENDER_SUB_ID))));
        };
    }

    private static boolean isOfKind(FixMessage order, int code) {
        return switch (code) {
            case 1, 5, 9 -> order.is(Tag.TIME_IN_FORCE, "0");
            case 2 -> true;
            case 3, 4 -> order.is(Tag.TIME_IN_FORCE, "0", "2");
            case 7 -> order.is(Tag.TIME_IN_FORCE, "2", "7");
            case 8 -> order.is(Tag.TIME_IN_FORCE, "0") && !EquityOrders.isDirected(order);
            case 12 -> EquityOrders.isDirected(order);
            default -> false;
        };
    }

    /** Cancels the open orders in a scope. GTC, IOC, open outcry and direct offering orders are always spared. */
    private void cancel(CancelCause cause, BiPredicate<Login, FixMessage> scope) {
        for (VenueOrder order : ClientOrder.openOrders(venue)) {
            FixMessage fields = ClientOrder.fieldsOf(order);
            boolean spared = fields.is(Tag.TIME_IN_FORCE, "1", "3") || fields.is(Tag.EXTENDED_EXEC_INST, "O", "I");
            if (!spared && scope.test(ClientOrder.loginOf(order), fields)) {
                venue.market().cancel(order, cause);
            }
        }
    }
}
