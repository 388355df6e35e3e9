package io.buttonwood.session.internal.engine;

import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.Slabs;
import io.buttonwood.session.spi.Journal;

/** One reading of the journal from its start, into a ledger of its own. */
public final class Replay implements AutoCloseable {
    private static final int RECORD_COST = 4096;
    /** A checkpoint is all fields, which are read one by one. */
    private static final int CARRIED_COST = 32;

    private final RecordReader reader;
    private final Events events;
    private final Ledger ledger;
    private long cost;

    public Replay(Journal journal, Ledger.Decoders decoders, EventQueue queue, Slabs slabs) {
        this.reader = new RecordReader(journal);
        this.events = new Events(queue);
        this.ledger = new Ledger(decoders, events, slabs);
    }

    /** Applies the next record. False at the end. */
    public boolean step() {
        JournalRecord record = reader.next();
        if (record != null) {
            ledger.apply(record, reader.index());
            cost += RECORD_COST + (long) record.length() * (record.type() == RecordType.CARRIED ? CARRIED_COST : 1);
        }
        return record != null;
    }

    public Ledger ledger() {
        return ledger;
    }

    Events events() {
        return events;
    }

    /** The work so far, in bytes of message that would take as long. */
    long cost() {
        return cost;
    }

    long lastNumber() {
        return reader.lastNumber();
    }

    /** Ends the reading, and leaves the ledger to the caller. */
    void finish() {
        reader.close();
    }

    /** Ends the reading, and gives the ledger's memory back. */
    @Override
    public void close() {
        reader.close();
        ledger.release();
    }
}
