package io.buttonwood.support;

import io.buttonwood.session.spi.Journal;
import java.nio.file.Path;

/** Passes each call to another journal. A test overrides the calls that it wants to watch or break. */
public class ForwardingJournal implements Journal {
    private final Journal journal;

    public ForwardingJournal(Journal journal) {
        this.journal = journal;
    }

    @Override
    public void open() {
        journal.open();
    }

    @Override
    public long append(byte[] bytes, int offset, int length) {
        return journal.append(bytes, offset, length);
    }

    @Override
    public void sync() {
        journal.sync();
    }

    @Override
    public void discardBefore(long index, Path archive) {
        journal.discardBefore(index, archive);
    }

    @Override
    public Cursor cursor() {
        return journal.cursor();
    }

    @Override
    public void close() {
        journal.close();
    }
}
