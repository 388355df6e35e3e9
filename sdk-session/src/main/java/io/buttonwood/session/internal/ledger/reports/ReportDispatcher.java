package io.buttonwood.session.internal.ledger.reports;

import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.executions.BustsAndCorrections;
import io.buttonwood.session.internal.ledger.executions.DuplicateExecutions;
import io.buttonwood.session.internal.ledger.executions.ExecutionPlugin;
import io.buttonwood.session.internal.ledger.executions.Fills;
import io.buttonwood.session.internal.ledger.orders.ManualResolution;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.internal.ledger.orders.OrderReports;
import io.buttonwood.session.internal.ledger.orders.RejectReports;
import io.buttonwood.session.internal.ledger.orders.ReplaceReports;
import io.buttonwood.session.internal.ledger.orders.SessionContext;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/**
 * Matches each report of one session's day to its request and order, and hands it to the rules for its kind. The report
 * is the ledger's own copy, and a step may restate it for the next, as by turning a leg's quantity into spreads.
 */
public final class ReportDispatcher {
    public final StandaloneRequests standalone;
    public final ExternalOrders externals;
    public final RejectReports rejects;
    public final ManualResolution manual;
    public final DuplicateExecutions duplicates;
    public final Fills fills;

    private final OrderBook book;
    private final Events events;
    private final ReportPlugin plugin;
    private final MatchedOrder matched;
    private final CrossReports crosses;
    private final OrderReports orderReports;
    private final BustsAndCorrections corrections;

    public ReportDispatcher(
            OrderBook book,
            SessionContext session,
            Decoder decoder,
            Events events,
            ReportPlugin plugin,
            ExecutionPlugin executionPlugin) {
        this.book = book;
        this.events = events;
        this.plugin = plugin;
        ReplaceReports replaces = new ReplaceReports(book, plugin::onReplaced);
        matched = new MatchedOrder(book, events);
        standalone = new StandaloneRequests(book, events);
        externals = new ExternalOrders(book, decoder);
        crosses = new CrossReports(book, this::applyToRequest);
        rejects = new RejectReports(book);
        manual = new ManualResolution(book, replaces);
        orderReports = new OrderReports(book, session, replaces, rejects);
        duplicates = new DuplicateExecutions(book.executions, session);
        fills = new Fills(book, duplicates, replaces, executionPlugin);
        corrections = new BustsAndCorrections(book, duplicates, executionPlugin);
    }

    /** Applies a report, starting from the request that it names by id or by sequence number. */
    public void apply(Report report) {
        if (report.type == Report.Type.UNKNOWN) {
            events.add(EventType.VENUE_MESSAGE).reason.set(report.reason);
            return;
        } else if (plugin.takeReport(report, this)) {
            return;
        }
        if (!report.legId.isEmpty()) {
            externals.separateLeg(report);
        }
        long request = book.requests.find(report.clientOrderId);
        boolean wholeCross = request != 0 && book.requests.type(request) == RequestType.CROSS;
        if (wholeCross || (request == 0 && report.sequenceNumber > 0)) {
            request = wholeCross
                    ? book.requests.nextInMessage(request)
                    : book.bySequence.requestAt(report.sequenceNumber);
            if (request != 0 && book.requests.nextInMessage(request) != 0) {
                crosses.applyToSides(report, request);
                return;
            }
        }
        applyToRequest(report, request);
        if (report.type == Report.Type.CANCELLED && request != 0 && book.requests.order(request) != 0) {
            crosses.sideCancelled(report, book.requests.order(request));
        }
    }

    /** Applies a report to its order. The request is the one that it answers, or 0. */
    public void applyToOrder(Report report, long row, long request) {
        MatchedOrder order = match(report, row, request);
        ManualResolution.overrule(order);
        if (!plugin.takeOrderReport(order, this)) {
            switch (report.type) {
                case FILL -> fills.apply(order);
                case BUST -> corrections.bust(order);
                case CORRECTION -> corrections.correct(order);
                default -> orderReports.apply(order, events.time());
            }
        }
        Fills.checkForMissingFills(order);
        book.exposure.update(row);
    }

    /** Returns the report with its order and request, valid until the next call. */
    public MatchedOrder match(Report report, long order, long request) {
        return matched.match(report, order, request);
    }

    /** Finds a report's order by its original client order id, its venue order id or the fill that it names; or 0. */
    public long findOrder(Report report) {
        long order = book.orderOf(report.originalClientOrderId);
        if (order == 0) {
            order = book.orders.findByVenueId(report.venueOrderId);
        }
        if (order == 0 && (report.type == Report.Type.BUST || report.type == Report.Type.CORRECTION)) {
            order = corrections.findOrder(report);
        }
        return order;
    }

    /** Tells the listener of a report that fits no request or order. */
    public void emitUnmatched(Report report) {
        Text reason = events.add(EventType.VENUE_MESSAGE).reason.set("it names no request that we know");
        if (!report.reason.isEmpty()) {
            reason.append(": ").append(report.reason);
        }
    }

    /** The request is 0 if the report names none of ours. */
    private void applyToRequest(Report report, long request) {
        if (request == 0) {
            applyToAnyOrder(report);
        } else if (plugin.takeAnswer(report, request, this)) {
            return;
        } else if (book.requests.order(request) != 0) {
            applyToOrder(report, book.requests.order(request), request);
        } else if (!standalone.answer(request, report)) {
            // It is about an order that the request touched, such as one that a mass cancel ended.
            report.clientOrderId.clear();
            applyToAnyOrder(report);
        }
    }

    private void applyToAnyOrder(Report report) {
        long order = findOrder(report);
        if (order == 0) {
            order = externals.add(report);
        }
        if (order == 0) {
            emitUnmatched(report);
        } else {
            applyToOrder(report, order, 0);
        }
    }
}
