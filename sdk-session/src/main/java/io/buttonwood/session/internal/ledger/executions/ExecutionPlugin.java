package io.buttonwood.session.internal.ledger.executions;

import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.spi.Report;

/** Adds rules for the executions of special kinds of order. Each method leaves an ordinary execution alone. */
public interface ExecutionPlugin {
    /** Adjusts a fill's report before anything is booked. */
    void prepareFill(MatchedOrder order);

    /** Hears of a fill that is no duplicate. Its row in the table of executions is 0 if it has no exec id. */
    void onNewFill(MatchedOrder order, long fill);

    /** Returns the open quantity after the fill that was just booked, or {@link Fields#ABSENT} for the usual rule. */
    long leavesAfterFill(MatchedOrder order);

    /** Puts a bust's or correction's price in the order's units. Returns true if it had to be left out instead. */
    boolean convertPrice(MatchedOrder order);

    /** Hears that the fill in this row has been corrected. */
    void onCorrected(Report report, long fill);

    /** Returns the fill that has the report's {@code originalTradeId}, or 0. The order may be 0, and the leg -1. */
    long findByTradeId(Report report, long order, int leg);
}
