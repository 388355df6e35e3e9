package io.buttonwood.bench.engine;

import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.Report;

/** What the engine would hand a decoder, for messages that make one report. */
public final class OneReport implements Decoder.Reports {
    private final Report report = new Report();

    public Report last() {
        return report;
    }

    @Override
    public Report add(Report.Type type) {
        return report.reset(type);
    }

    @Override
    public QuoteReport add(QuoteReport.Type type) {
        throw new IllegalStateException("no message here is about a quote");
    }

    @Override
    public int tradingDate() {
        return NewOutbound.TRADING_DATE;
    }
}
