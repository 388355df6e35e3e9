package io.buttonwood.session.internal.reading;

import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.spi.Journal;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * A way through a journal's records, from the first.
 *
 * @param lastNumber of the last record when the journal was opened
 * @param end the first record of this time or later ends it
 */
public record Scan(Journal journal, long lastNumber, Instant end, DoubleConsumer progress) {
    private static final int RECORDS_PER_REPORT = 1024;

    /** Takes a record that is valid only during the call. */
    public interface Visitor {
        void visit(JournalRecord record, long journalIndex);
    }

    public Scan(Journal journal, long lastNumber) {
        this(journal, lastNumber, Instant.MAX, fraction -> {});
    }

    public Scan endingAt(Instant time) {
        return new Scan(journal, lastNumber, time, progress);
    }

    public Scan reportingTo(DoubleConsumer listener) {
        return new Scan(journal, lastNumber, end, listener);
    }

    /** Returns how many records it read. */
    public long run(Visitor visitor) {
        return runWhile(() -> true, visitor);
    }

    long runWhile(BooleanSupplier wanted, Visitor visitor) {
        long count = 0;
        try (RecordReader reader = new RecordReader(journal)) {
            for (JournalRecord record = reader.next();
                    record != null && isBeforeEnd(record) && wanted.getAsBoolean();
                    record = reader.next()) {
                visitor.visit(record, reader.index());
                if (++count % RECORDS_PER_REPORT == 0) {
                    progress.accept((double) count / (count + Math.max(0, lastNumber - record.number())));
                }
            }
        }
        progress.accept(1);
        return count;
    }

    private boolean isBeforeEnd(JournalRecord record) {
        return Instant.ofEpochSecond(0, record.time()).isBefore(end);
    }
}
