package io.buttonwood.session.internal.ledger.reports;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Shares a report on a cross among its sides, which the ledger holds as two orders. */
final class CrossReports {
    private final OrderBook book;
    private final ObjLongConsumer<Report> applyToSide;
    private final NewOrder terms = new NewOrder();
    private final Text id = new Text();

    /** {@code applyToSide} applies a report to one side, which it is given as that side's request. */
    CrossReports(OrderBook book, ObjLongConsumer<Report> applyToSide) {
        this.book = book;
        this.applyToSide = applyToSide;
    }

    /** Ends the other side too, where the venue holds the cross as one order. */
    void sideCancelled(Report report, long order) {
        long whole = book.requests.find(book.requests.effectiveId(book.firstRequest(order), id));
        if (whole != 0 && book.requests.type(whole) == RequestType.CROSS) {
            endRemainders(report, book.requests.nextInMessage(whole));
        }
    }

    /** Applies a report on a whole cross to each side, or to the one that it names. */
    void applyToSides(Report report, long first) {
        boolean tradeOfOneOrder = report.type == Report.Type.FILL
                && book.requests.effectiveId(first, id).contentEquals(report.clientOrderId);
        if (tradeOfOneOrder) {
            // The venue counts both sides together.
            report.cumQuantity = Fields.ABSENT;
            report.leavesQuantity = Fields.ABSENT;
        }
        long leaves = report.leavesQuantity;
        for (long side = first; side != 0; side = book.requests.nextInMessage(side)) {
            Enum<?> own = sideOf(book.terms(side, terms), report.legId);
            if (report.side == null || own == null || (report.side == Side.BUY) == (own == Side.BUY)) {
                // Applying a leg's report turns its open quantity into spreads.
                report.leavesQuantity = leaves;
                applyToSide.accept(report, side);
            }
        }
        if (tradeOfOneOrder
                && report.status == OrderStatus.FILLED
                && !book.terms(first, terms).has(Instruction.POST_REMAINDER)) {
            endRemainders(report, first);
        }
    }

    /** Cancels what is left of each side. A cross is over once one side is, even if the other has not filled. */
    private void endRemainders(Report report, long first) {
        report.type = Report.Type.CANCELLED;
        report.reason.set("the cross has ended");
        for (long side = first; side != 0; side = book.requests.nextInMessage(side)) {
            if (book.status(book.requests.order(side)).isOpen()) {
                applyToSide.accept(report, side);
            }
        }
    }

    /** Returns the order's side or, as a spread has none, that of the leg. */
    private static @Nullable Enum<?> sideOf(NewOrder terms, Text legId) {
        int leg = terms.legs().indexOf(Field.LEG_ID, legId);
        return leg < 0 ? terms.side() : terms.legs().choice(leg, Field.SIDE);
    }
}
