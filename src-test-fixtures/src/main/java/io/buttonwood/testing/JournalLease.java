package io.buttonwood.testing;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.engine.StagedCrash;
import io.buttonwood.session.spi.Journal;

/** One router's use of a journal. Revoking it halts the router at its next poll, with nothing more written. */
final class JournalLease implements Journal {
    private final Journal journal;
    private boolean held;
    private boolean revoked;
    private boolean crashed;

    JournalLease(Journal journal) {
        this.journal = journal;
    }

    synchronized boolean isHeld() {
        return held;
    }

    /** Revokes the lease for a crash that the test asked for, so that the halt is not logged as an error. */
    synchronized void crash() {
        crashed = true;
        revoke();
    }

    synchronized void revoke() {
        revoked = true;
        close();
    }

    @Override
    public synchronized void open() {
        requireLease();
        journal.open();
        held = true;
    }

    @Override
    public synchronized long append(byte[] bytes, int offset, int length) {
        requireLease();
        return journal.append(bytes, offset, length);
    }

    @Override
    public void sync() {
        journal.sync();
    }

    @Override
    public synchronized JournalSpace space() {
        requireLease();
        return journal.space();
    }

    @Override
    public Cursor cursor() {
        return journal.cursor();
    }

    @Override
    public synchronized void close() {
        if (held) {
            held = false;
            journal.close();
        }
    }

    private void requireLease() {
        if (crashed) {
            throw new JournalException("the test has crashed this router", new StagedCrash());
        } else if (revoked) {
            throw new JournalException("the test has ended, and its application left this router open");
        }
    }
}
