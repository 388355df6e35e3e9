package io.buttonwood.session.internal.delivery;

import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.Journal;

/** One reading of the journal from its start, into a ledger of its own. */
public final class JournalReplay implements AutoCloseable {
    private static final int RECORD_COST = 4096;
    /** A checkpoint's byte costs this many times a message's, as its fields are read one by one. */
    private static final int CARRIED_COST = 32;

    private final RecordReader reader;
    private final Events events;
    private final Ledger ledger;
    private long cost;

    public JournalReplay(Journal journal, Ledger.Decoders decoders, EventQueue queue, SlabAllocator slabs) {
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

    public Events events() {
        return events;
    }

    /** Returns the work done so far, as the bytes of message that would take as long. */
    long cost() {
        return cost;
    }

    public long lastNumber() {
        return reader.lastNumber();
    }

    /** Ends the reading, and leaves the ledger to the caller. */
    public void finish() {
        reader.close();
    }

    /** Ends the reading, and gives the ledger's memory back. */
    @Override
    public void close() {
        reader.close();
        ledger.release();
    }
}
