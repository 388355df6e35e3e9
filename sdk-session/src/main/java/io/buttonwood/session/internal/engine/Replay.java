package io.buttonwood.session.internal.engine;

import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.Slabs;
import io.buttonwood.session.spi.Journal;

/** One reading of the journal from its start, into a ledger of its own. */
public final class Replay implements AutoCloseable {
    private final RecordReader reader;
    private final Events events;
    private final Ledger ledger;
    private long bytesRead;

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
            bytesRead += record.length();
        }
        return record != null;
    }

    public Ledger ledger() {
        return ledger;
    }

    Events events() {
        return events;
    }

    long bytesRead() {
        return bytesRead;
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
