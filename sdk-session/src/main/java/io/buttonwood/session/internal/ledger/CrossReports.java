package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Shares a report on a cross among its sides, which the ledger holds as two orders. */
final class CrossReports {
    private final Dispatcher dispatcher;
    private final NewOrder terms = new NewOrder();
    private final Text id = new Text();

    CrossReports(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /** Where the venue holds a cross as one order, the cancel of one side ends the other. */
    void cancelled(SessionState session, Report report, long order, long time) {
        Book book = session.day.book;
        long whole = book.requests.find(book.requests.name(book.firstRequest(order), id));
        if (whole != 0 && book.requests.type(whole) == RequestType.CROSS) {
            endRemainders(session, report, book.requests.partner(whole), time);
        }
    }

    /** A report on a whole cross is one on each side, unless it says which. */
    void applyToSides(SessionState session, Report report, long first, long time) {
        Book book = session.day.book;
        boolean tradeOfOneOrder =
                report.type == Report.Type.FILL && book.requests.name(first, id).contentEquals(report.clientOrderId);
        if (tradeOfOneOrder) {
            // The venue counts both sides together.
            report.cumQuantity = Fields.ABSENT;
            report.leavesQuantity = Fields.ABSENT;
        }
        long leaves = report.leavesQuantity;
        for (long side = first; side != 0; side = book.requests.partner(side)) {
            Enum<?> own = sideOf(book.terms(side, terms), report.legId);
            if (report.side == null || own == null || (report.side == Side.BUY) == (own == Side.BUY)) {
                // Applying a leg's report turns its open quantity into spreads.
                report.leavesQuantity = leaves;
                dispatcher.apply(session, report, side, time);
            }
        }
        if (tradeOfOneOrder
                && report.status == OrderStatus.FILLED
                && !book.terms(first, terms).has(Instruction.POST_REMAINDER)) {
            endRemainders(session, report, first, time);
        }
    }

    /** A cross is complete once one side is, though the book took some of that side and left the other short. */
    private void endRemainders(SessionState session, Report report, long first, long time) {
        report.type = Report.Type.CANCELLED;
        report.reason.set("the cross has ended");
        for (long side = first; side != 0; side = session.day.book.requests.partner(side)) {
            if (session.day.book.status(session.day.book.requests.order(side)).isOpen()) {
                dispatcher.apply(session, report, side, time);
            }
        }
    }

    /** A spread has a side only in each leg. */
    private static @Nullable Enum<?> sideOf(NewOrder terms, Text legId) {
        int leg = terms.legs().indexOf(Field.LEG_ID, legId);
        return leg < 0 ? terms.side() : terms.legs().choice(leg, Field.SIDE);
    }
}
