package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.Report;
import java.util.ArrayList;
import java.util.List;

/** Decodes a venue's message, and sorts its reports by what they are about. */
final class Inbound implements Decoder.Reports {
    private final Events events;
    private final QuoteReports quotes;
    final Dispatcher dispatcher;
    private final CrossReports crosses;
    private final TradeNotifications notifications;
    private final List<Report> reports = new ArrayList<>();
    private final List<QuoteReport> quoteReports = new ArrayList<>();
    private int count;
    private int quoteCount;
    private int tradingDate;

    Inbound(Events events, Commands commands, QuoteReports quotes) {
        ExternalOrders externals = new ExternalOrders();
        this.events = events;
        this.quotes = quotes;
        this.dispatcher = new Dispatcher(events, commands, externals);
        this.crosses = new CrossReports(dispatcher);
        this.notifications = new TradeNotifications(events, externals);
    }

    @Override
    public Report add(Report.Type type) {
        if (count == reports.size()) {
            reports.add(new Report());
        }
        return reports.get(count++).reset(type);
    }

    @Override
    public QuoteReport add(QuoteReport.Type type) {
        if (quoteCount == quoteReports.size()) {
            quoteReports.add(new QuoteReport());
        }
        return quoteReports.get(quoteCount++).reset(type);
    }

    @Override
    public int tradingDate() {
        return tradingDate;
    }

    /** Those of the last message. */
    List<Report> reports() {
        return reports.subList(0, count);
    }

    /** Whether the last message said anything of an order or of a quote's trade, as a series directory does not. */
    boolean wasAboutTrading() {
        for (int i = 0; i < quoteCount; i++) {
            QuoteReport.Type type = quoteReports.get(i).type;
            if (type == QuoteReport.Type.FILL || type == QuoteReport.Type.BUST || type == QuoteReport.Type.CORRECTION) {
                return true;
            }
        }
        return count > 0;
    }

    void apply(SessionState session, Frame message, long time) {
        tradingDate = session.day.date;
        events.message(message);
        count = 0;
        quoteCount = 0;
        try {
            session.decoder.decode(message, this);
        } catch (RuntimeException e) {
            // The message is journaled. Were this to escape, no restart would get past it.
            count = 0;
            quoteCount = 0;
            add(Report.Type.UNKNOWN).reason.set("the dialect could not read it: " + e);
        }
        for (int i = 0; i < count; i++) {
            apply(session, reports.get(i), time);
        }
        for (int i = 0; i < quoteCount; i++) {
            quotes.apply(session, quoteReports.get(i));
        }
    }

    private void apply(SessionState session, Report report, long time) {
        if (report.type == Report.Type.UNKNOWN) {
            events.add(EventType.VENUE_MESSAGE).reason.set(report.reason);
            return;
        }
        Book book = session.day.book;
        if (report.type == Report.Type.FILL && book.tickets.isHalf(book.requests.find(report.clientOrderId))) {
            // Though the venue did not mark it as an allocation's, its trade is already booked.
            report.type = Report.Type.ALLOCATION;
            report.allocationStatus = AllocationUpdated.Status.FILLED;
        }
        if (report.type == Report.Type.ALLOCATION) {
            dispatcher.allocation(session, report);
            return;
        }
        if (report.notification && !notifications.isOwnFloorTrade(book, report)) {
            notifications.emit(session.decoder, report);
            return;
        }
        if (!report.legId.isEmpty()) {
            ExternalOrders.separateLeg(book, report);
        }
        long request = book.requests.find(report.clientOrderId);
        boolean wholeCross = request != 0 && book.requests.type(request) == RequestType.CROSS;
        if (wholeCross || (request == 0 && report.sequenceNumber > 0)) {
            request = wholeCross ? book.requests.partner(request) : book.numbers.requestAt(report.sequenceNumber);
            if (request != 0 && book.requests.partner(request) != 0) {
                crosses.applyToSides(session, report, request, time);
                return;
            }
        }
        dispatcher.apply(session, report, request, time);
        if (report.type == Report.Type.CANCELLED && request != 0 && book.requests.order(request) != 0) {
            crosses.cancelled(session, report, book.requests.order(request), time);
        }
    }
}
