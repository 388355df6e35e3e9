package io.buttonwood.session;

import io.buttonwood.session.spi.Journal;
import java.nio.file.Path;

/** For a test to override what it wants to watch or break. */
class ForwardingJournal implements Journal {
    private final Journal journal;

    ForwardingJournal(Journal journal) {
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
