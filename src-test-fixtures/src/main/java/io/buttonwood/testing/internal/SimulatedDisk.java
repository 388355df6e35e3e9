package io.buttonwood.testing.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The journal's storage, which outlasts each process. It remembers archived records too, for the checks. */
final class SimulatedDisk {
    /** Each byte is one character, so that a message can be searched for. */
    private record Stored(String bytes, long time) {}

    JournalSpace space = JournalSpace.ENOUGH;

    private final RunContext run;
    private final List<Stored> records = new ArrayList<>();
    private int first;
    private int synced;

    SimulatedDisk(RunContext run) {
        this.run = run;
    }

    int size() {
        return records.size();
    }

    List<byte[]> allRecords() {
        return records.stream()
                .map(stored -> stored.bytes().getBytes(ISO_8859_1))
                .toList();
    }

    long timeOf(int index) {
        return records.get(index).time();
    }

    /** Returns the index of the first record, at or after {@code from}, that holds these bytes, or -1. */
    int find(String bytes, int from) {
        for (int index = from; index < records.size(); index++) {
            if (records.get(index).bytes().contains(bytes)) {
                return index;
            }
        }
        return -1;
    }

    boolean isSynced(int index) {
        return index < synced;
    }

    /** Loses a random tail of the records that were written since the last sync. */
    void losePower() {
        records.subList(run.between(Math.max(first, synced), records.size()), records.size())
                .clear();
    }

    Journal openFor(SimulatedProcess process) {
        synced = records.size();
        return new OpenJournal(process);
    }

    private final class OpenJournal implements Journal {
        private final SimulatedProcess process;

        OpenJournal(SimulatedProcess process) {
            this.process = process;
        }

        @Override
        public void open() {}

        @Override
        public long append(byte[] bytes, int offset, int length) {
            if (process.step()) {
                records.add(new Stored(new String(bytes, offset, length, ISO_8859_1), run.now()));
            }
            return records.size() - 1L;
        }

        @Override
        public void sync() {
            if (process.step()) {
                synced = records.size();
            }
        }

        @Override
        public JournalSpace space() {
            return space;
        }

        @Override
        public void discardBefore(long index, @Nullable Path archive) {
            if (process.step() && index > first) {
                // A real journal drops whole files, and a file need not end where a checkpoint begins.
                first = run.oneIn(2) ? (int) index : run.between(first, (int) index);
                run.happened(Fault.ARCHIVE);
            }
        }

        @Override
        public Cursor cursor() {
            return new Reader();
        }

        @Override
        public void close() {}
    }

    private final class Reader implements Journal.Cursor {
        private final Frame frame = new Frame();
        private int next = first;

        @Override
        public @Nullable Frame next() {
            return next < records.size()
                    ? frame.wrap(records.get(next++).bytes().getBytes(ISO_8859_1))
                    : null;
        }

        @Override
        public long index() {
            return next - 1L;
        }

        @Override
        public boolean seek(long index) {
            next = (int) index;
            return index >= first && index < records.size();
        }

        @Override
        public void close() {}
    }
}
