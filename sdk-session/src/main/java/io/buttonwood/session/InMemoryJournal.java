package io.buttonwood.session;

import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A journal on the heap, for tests. Give the same one to a second router to test a restart. Safe on any thread. */
public final class InMemoryJournal implements Journal {
    private final List<byte[]> records = new ArrayList<>();
    private long firstIndex;
    private boolean inUse;

    /** Returns what a crash at this moment would leave: the records so far, free for another router to open. */
    public synchronized InMemoryJournal copy() {
        InMemoryJournal copy = new InMemoryJournal();
        copy.records.addAll(records);
        copy.firstIndex = firstIndex;
        return copy;
    }

    @Override
    public synchronized void open() {
        if (inUse) {
            throw new JournalException("the in-memory journal is in use by another router");
        }
        inUse = true;
    }

    @Override
    public synchronized long append(byte[] bytes, int offset, int length) {
        records.add(Arrays.copyOfRange(bytes, offset, offset + length));
        return firstIndex + records.size() - 1;
    }

    @Override
    public void sync() {}

    @Override
    public synchronized void discardBefore(long index, @Nullable Path archive) {
        if (archive != null) {
            throw new UnsupportedOperationException("a journal on the heap has no files to archive");
        }
        if (index > firstIndex) {
            records.subList(0, (int) (index - firstIndex)).clear();
            firstIndex = index;
        }
    }

    @Override
    public synchronized Cursor cursor() {
        return new Cursor() {
            private final Frame frame = new Frame();
            private long next = firstIndex;

            @Override
            public @Nullable Frame next() {
                byte[] record = at(next);
                if (record == null) {
                    return null;
                }
                next++;
                return frame.wrap(record);
            }

            @Override
            public long index() {
                return next - 1;
            }

            @Override
            public boolean seek(long index) {
                next = index;
                return at(index) != null;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public synchronized void close() {
        inUse = false;
    }

    private synchronized byte @Nullable [] at(long index) {
        return index >= firstIndex && index - firstIndex < records.size()
                ? records.get((int) (index - firstIndex))
                : null;
    }
}
