package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.ledger.quotes.QuoteReports;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.Report;
import java.util.ArrayList;
import java.util.List;

/** Has the dialect decode a venue's message, and hands each report in it to the rules for orders or for quotes. */
final class InboundMessages implements Decoder.Reports {
    private final Events events;
    private final QuoteReports quotes;

    private final List<Report> reports = new ArrayList<>();
    private final List<QuoteReport> quoteReports = new ArrayList<>();
    private int count;
    private int quoteCount;
    private int tradingDate;

    InboundMessages(Events events, QuoteReports quotes) {
        this.events = events;
        this.quotes = quotes;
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

    /** Returns the reports on orders that the last message held. */
    List<Report> reports() {
        return reports.subList(0, count);
    }

    /** Returns whether the last message was about an order or a quote's trade. A series directory is about neither. */
    boolean wasAboutTrading() {
        for (int i = 0; i < quoteCount; i++) {
            QuoteReport.Type type = quoteReports.get(i).type;
            if (type == QuoteReport.Type.FILL || type == QuoteReport.Type.BUST || type == QuoteReport.Type.CORRECTION) {
                return true;
            }
        }
        return count > 0;
    }

    void apply(SessionState session, Frame message) {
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
            session.day.reports.apply(reports.get(i));
        }
        for (int i = 0; i < quoteCount; i++) {
            quotes.apply(session.day.quotes, session.day.book, quoteReports.get(i));
        }
    }
}
