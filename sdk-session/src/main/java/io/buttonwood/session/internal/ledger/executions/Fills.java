package io.buttonwood.session.internal.ledger.executions;

import io.buttonwood.api.Fields;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.internal.ledger.orders.OrderReports;
import io.buttonwood.session.internal.ledger.orders.ReplaceReports;
import io.buttonwood.session.spi.Report;

/** Books a fill on its order and position, unless it is a duplicate. */
public final class Fills {
    private final OrderBook book;
    private final DuplicateExecutions duplicates;
    private final ReplaceReports replaces;
    private final ExecutionPlugin plugin;

    public Fills(OrderBook book, DuplicateExecutions duplicates, ReplaceReports replaces, ExecutionPlugin plugin) {
        this.book = book;
        this.duplicates = duplicates;
        this.replaces = replaces;
        this.plugin = plugin;
    }

    /** Books a fill that the venue has reported. */
    public void apply(MatchedOrder order) {
        Report report = order.report();
        if (order.isSpread() && order.leg() < 0) {
            OrderReports.unreadableTrade(order);
            return;
        }
        plugin.prepareFill(order);
        if (duplicates.isDuplicateFill(order)) {
            return;
        }
        plugin.onNewFill(order, duplicates.addFill(order));
        confirmWhatFillProves(order);

        long before = order.get(Column.CUM);
        book.addTrade(order.row(), order.leg(), report.lastQuantity, report.lastPrice);
        updateLeaves(order, order.get(Column.CUM) - before);
        if (report.cumQuantity >= 0 && report.cumQuantity <= order.get(Column.CUM)) {
            order.mark(Flag.MISSING_FILLS, false);
        }
        ExecutionEvents.emit(order, EventType.FILL, report.lastQuantity, report.lastPrice);
    }

    /** Books a fill that an operator has added. The rest of the order stays in doubt until it is resolved. */
    public void applyManual(MatchedOrder order) {
        if (order.is(Flag.MISSING_FILLS) && order.leg() < 0) {
            // The open quantity that the venue gave has allowed for the missing fills.
            order.report().leavesQuantity =
                    Math.min(order.get(Column.LEAVES), order.unfilled() - order.report().lastQuantity);
        }
        order.mark(Flag.STATE_UNKNOWN, true);
        apply(order);
        duplicates.addManualFill(order);
    }

    /** Puts the order in doubt if a report counts more as filled than we have booked. A lost fill shows only there. */
    public static void checkForMissingFills(MatchedOrder order) {
        long theirs = order.report().cumQuantity;
        if (theirs < 0 || order.is(Flag.EXTERNAL)) {
            return;
        }
        long ours = order.get(Column.CUM);
        boolean wasMissing = order.is(Flag.MISSING_FILLS);
        order.mark(Flag.MISSING_FILLS, theirs > ours);
        if (theirs > ours && !wasMissing) {
            order.emit(EventType.IN_DOUBT)
                    .reason
                    .set("the venue counts " + theirs + " as filled, and we have fills for " + ours);
        }
    }

    /** A fill proves that the venue took the order, and the replace whose id it bears. */
    private void confirmWhatFillProves(MatchedOrder order) {
        order.markReachedVenue();
        if (order.end() == OrderStatus.REJECTED) {
            order.setLeaves(order.unfilled());
        }
        if (!order.report().replacePending
                && order.answersUnconfirmedReplace()
                && order.requestState() != RequestState.REJECTED) {
            replaces.confirm(order);
        }
    }

    /** {@code filled} is what the order's filled quantity rose by, which is 0 if a leg's fill completes no spread. */
    private void updateLeaves(MatchedOrder order, long filled) {
        if (order.end() != null) {
            if (filled > 0 && order.unfilled() <= 0) {
                order.close(OrderStatus.FILLED);
            }
            return;
        }
        long special = plugin.leavesAfterFill(order);
        if (special != Fields.ABSENT) {
            order.setLeaves(special);
        } else if (filled > 0) {
            boolean outdated = isOutdated(order);
            // If this fill was missing, the open quantity that the venue has given since has allowed for it.
            long ours = order.get(Column.LEAVES) - (outdated && order.is(Flag.MISSING_FILLS) ? 0 : filled);
            long theirs = order.report().leavesQuantity;
            order.setLeaves(theirs >= 0 && !outdated ? theirs : ours);
        }
    }

    /** Returns whether a later fill or replace has overtaken the report, which makes its open quantity wrong. */
    private static boolean isOutdated(MatchedOrder order) {
        long theirs = order.report().cumQuantity;
        long current = order.get(Column.CURRENT_REQUEST);
        return (theirs >= 0 && theirs < order.get(Column.CUM))
                || (order.request() != 0 && order.request() < current && !order.bearsIdOf(current));
    }
}
