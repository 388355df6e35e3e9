package io.buttonwood.session.internal.ledger.executions;

import io.buttonwood.api.Price;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.ExecutionView;
import io.buttonwood.session.internal.ledger.book.ExecutionTable;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** Takes a fill back, or changes its quantity and price, when the venue says so. Each report is booked once. */
public final class BustsAndCorrections {
    private static final String NOT_BOOKED = "the fill is not in the ledger, so the order's quantities are unchanged";

    private final OrderBook book;
    private final ExecutionTable executions;
    private final DuplicateExecutions duplicates;
    private final ExecutionPlugin plugin;

    public BustsAndCorrections(OrderBook book, DuplicateExecutions duplicates, ExecutionPlugin plugin) {
        this.book = book;
        this.executions = book.executions;
        this.duplicates = duplicates;
        this.plugin = plugin;
    }

    /** Returns the order of the fill that a bust or correction names, or 0. */
    public long findOrder(Report report) {
        long fill = findOriginal(report, 0, -1);
        return fill == 0 ? 0 : executions.owner(fill);
    }

    public void bust(MatchedOrder order) {
        long fill = findOriginal(order.report(), order.row(), order.leg());
        if (fill == 0) {
            plugin.convertPrice(order);
            if (duplicates.addBust(order)) {
                emitNotBooked(order, EventType.BUST);
            }
        } else if (!executions.isBusted(fill)) {
            executions.setBusted(fill, true);
            order.setLeg(executions.leg(fill));
            book.addTrade(order.row(), order.leg(), -executions.quantity(fill), executions.price(fill));
            takeVenueLeaves(order);
            ExecutionEvents.emit(order, EventType.BUST, executions.quantity(fill), executions.price(fill));
        }
    }

    public void correct(MatchedOrder order) {
        Report report = order.report();
        long given = report.lastPrice;
        boolean priceLeftOut = plugin.convertPrice(order);
        if (!duplicates.addCorrection(order, priceLeftOut ? given : report.lastPrice)) {
            return;
        }
        long fill = findOriginal(report, order.row(), order.leg());
        if (fill == 0) {
            emitNotBooked(order, EventType.CORRECTION);
            return;
        }
        order.setLeg(executions.leg(fill));
        long previousQuantity = executions.isBusted(fill) ? 0 : executions.quantity(fill);
        long previousPrice = executions.price(fill);
        long quantity = report.lastQuantity >= 0 ? report.lastQuantity : executions.quantity(fill);
        long price = report.lastPrice != Price.NONE || priceLeftOut ? report.lastPrice : previousPrice;

        book.addTrade(order.row(), order.leg(), -previousQuantity, previousPrice);
        book.addTrade(order.row(), order.leg(), quantity, price);
        executions.set(fill, quantity, price);
        executions.setBusted(fill, false);
        plugin.onCorrected(report, fill);
        duplicates.addAlias(report, fill);
        takeVenueLeaves(order);

        ExecutionView<?> event = ExecutionEvents.emit(order, EventType.CORRECTION, quantity, price);
        event.previousQuantity = previousQuantity;
        event.previousPrice = previousPrice;
    }

    /** Returns the fill that the report names by exec id or else by trade id, or 0. */
    private long findOriginal(Report report, long order, int leg) {
        long fill = duplicates.findOriginal(report, order, leg);
        if (fill == 0 && !report.originalTradeId.isEmpty()) {
            fill = plugin.findByTradeId(report, order, leg);
            if (fill == 0 || (order != 0 && executions.owner(fill) != order)) {
                return 0;
            }
            // The event names the fill by its exec id, as any other does.
            duplicates.readExecId(fill, report.originalExecId);
        }
        return fill;
    }

    /** Venues differ on whether a busted quantity goes back on an open order, so their own figure is taken. */
    private static void takeVenueLeaves(MatchedOrder order) {
        if (order.end() == null) {
            long given = order.report().leavesQuantity;
            order.setLeaves(Math.min(order.unfilled(), given > 0 ? given : order.get(Column.LEAVES)));
        }
    }

    private static void emitNotBooked(MatchedOrder order, EventType<ExecutionView<?>> type) {
        Report report = order.report();
        Text reason = ExecutionEvents.emit(order, type, Math.max(0, report.lastQuantity), report.lastPrice).reason;
        reason.append(reason.isEmpty() ? "" : "; ").append(NOT_BOOKED);
    }
}
