package io.buttonwood.session.internal.reading;

import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.spi.Journal;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Visits a journal's records in order, from the first.
 *
 * @param lastNumber of the last record when the journal was opened
 * @param end only the records written before this time are read
 */
public record JournalScan(Journal journal, long lastNumber, Instant end, DoubleConsumer progress) {
    private static final int RECORDS_PER_REPORT = 1024;
    /** The weight of a trading record in {@link #lastBeforeEnd}. Any other record weighs 1. */
    private static final long TRADING_WEIGHT = 1 << 20;

    /** Takes a record that is valid only during the call. */
    public interface Visitor {
        void visit(JournalRecord record, long journalIndex);
    }

    public JournalScan(Journal journal, long lastNumber) {
        this(journal, lastNumber, Instant.MAX, fraction -> {});
    }

    public JournalScan endingAt(Instant time) {
        return new JournalScan(journal, lastNumber, time, progress);
    }

    public JournalScan reportingTo(DoubleConsumer listener) {
        return new JournalScan(journal, lastNumber, end, listener);
    }

    /** Returns the number of the last record before its end, be that read or archived, or 0. */
    public long run(Visitor visitor) {
        return runWhile(() -> true, visitor);
    }

    long runWhile(BooleanSupplier wanted, Visitor visitor) {
        long last = lastBeforeEnd();
        long count = 0;
        long reached = 0;
        try (RecordReader reader = new RecordReader(journal)) {
            for (JournalRecord record = reader.next(); record != null; record = reader.next()) {
                if (record.number() > last || !wanted.getAsBoolean()) {
                    reached = record.number() - 1;
                    break;
                }
                reached = record.number();
                visitor.visit(record, reader.index());
                if (++count % RECORDS_PER_REPORT == 0) {
                    progress.accept((double) count / (count + Math.max(0, lastNumber - record.number())));
                }
            }
        }
        progress.accept(1);
        return reached;
    }

    /**
     * Returns the number of the last record to read. A clock that was wrong for a while leaves times out of order, so
     * the first late record need not be the end. The end is put where the least trading is on the wrong side of it.
     */
    private long lastBeforeEnd() {
        if (end.equals(Instant.MAX)) {
            return Long.MAX_VALUE;
        }
        long last = 0;
        long score = 0;
        long best = 0;
        try (RecordReader reader = new RecordReader(journal)) {
            for (JournalRecord record = reader.next(); record != null; record = reader.next()) {
                long weight = record.isTrading() ? TRADING_WEIGHT : 1;
                score += Instant.ofEpochSecond(0, record.time()).isBefore(end) ? weight : -weight;
                if (score > best) {
                    best = score;
                    last = record.number();
                }
            }
        }
        return last;
    }
}
