package io.buttonwood.session.internal.journal;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import org.jspecify.annotations.Nullable;

/** Reads a journal's records, and verifies that none is damaged, missing or of a newer format. */
public final class RecordReader implements AutoCloseable {
    private final Journal.Cursor cursor;
    private final JournalRecord record = new JournalRecord();
    private long lastNumber;
    private boolean begun;

    public RecordReader(Journal journal) {
        cursor = journal.cursor();
    }

    /**
     * Returns the next record, which is valid until the next call, or null at the end.
     *
     * <p>A record that fails its checksum is passed over. If it was the torn last one, its number is never used or is
     * used again. If it was damaged later, the record after it shows the hole.
     */
    public @Nullable JournalRecord next() {
        for (Frame stored = cursor.next(); stored != null; stored = cursor.next()) {
            if (!record.load(stored)) {
                begun = true;
                continue;
            }
            if (!record.isOfKnownFormat()) {
                throw new JournalException("record " + record.number() + " is of journal format " + record.version()
                        + ", and this release reads up to " + JournalRecord.VERSION + ": upgrade Buttonwood");
            }
            if (!begun) {
                // The records before the first may have been archived. The ledger tells whether it can do without them.
                begun = true;
                lastNumber = record.number() - 1;
            }
            if (record.number() != lastNumber + 1) {
                throw new JournalException("the journal is damaged: record " + (lastNumber + 1)
                        + " is unreadable or missing, and the next whole one is " + record.number());
            }
            lastNumber++;
            return record;
        }
        return null;
    }

    /** Returns the intact record at an index, or null. Do not mix it with {@link #next()} on one reader. */
    public @Nullable JournalRecord at(long index) {
        Frame stored = cursor.seek(index) ? cursor.next() : null;
        return stored != null && record.load(stored) ? record : null;
    }

    public long index() {
        return cursor.index();
    }

    public long lastNumber() {
        return lastNumber;
    }

    @Override
    public void close() {
        cursor.close();
    }
}
