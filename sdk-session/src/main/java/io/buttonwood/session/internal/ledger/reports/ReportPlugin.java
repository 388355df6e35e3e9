package io.buttonwood.session.internal.ledger.reports;

import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.spi.Report;

/**
 * Takes the reports that are about special kinds of order or request. It is asked after each step of the matching, and
 * returns true if it has applied the report. It may call on the dispatcher's own rules for that.
 */
public interface ReportPlugin {
    /** Is offered each report before it is matched. */
    boolean takeReport(Report report, ReportDispatcher dispatcher);

    /** Is offered each report that names one of our requests. */
    boolean takeAnswer(Report report, long request, ReportDispatcher dispatcher);

    /** Is offered each report that has been matched to an order. */
    boolean takeOrderReport(MatchedOrder order, ReportDispatcher dispatcher);

    /** Hears that a replace has changed the terms of the order in this row. */
    void onReplaced(long order);
}
