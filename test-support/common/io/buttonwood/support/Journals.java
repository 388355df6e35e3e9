package io.buttonwood.support;

import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import java.util.ArrayList;
import java.util.List;

/** Turns a journal into a list of records and back, and makes a journal that keeps nothing. */
public final class Journals {
    private Journals() {}

    public static List<byte[]> records(Journal journal) {
        List<byte[]> records = new ArrayList<>();
        try (Journal.Cursor cursor = journal.cursor()) {
            for (Frame record = cursor.next(); record != null; record = cursor.next()) {
                records.add(record.toByteArray());
            }
        }
        return records;
    }

    public static InMemoryJournal of(List<byte[]> records) {
        InMemoryJournal journal = new InMemoryJournal();
        records.forEach(record -> journal.append(record, 0, record.length));
        return journal;
    }

    /** Returns a journal that drops each record, for a test that measures the memory of everything else. */
    public static Journal discarding() {
        return new ForwardingJournal(new InMemoryJournal()) {
            private long count;

            @Override
            public long append(byte[] bytes, int offset, int length) {
                return count++;
            }
        };
    }
}
