package io.buttonwood.session.spi;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.JournalException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An append-only store of records, used by one thread at a time. The engine numbers and checksums the records. */
public interface Journal extends AutoCloseable {
    /** Reads records in order, including those appended after the cursor was made. */
    interface Cursor extends AutoCloseable {
        /** Returns the next record, valid until the next call, or null at the end. */
        @Nullable
        Frame next();

        /** Returns the index of the record just read. */
        long index();

        /** Moves so that the record at this index is read next. Returns false if there is no such record. */
        boolean seek(long index);

        @Override
        void close();
    }

    /**
     * Takes the journal for one router, until {@link #close()}.
     *
     * @throws JournalException if another has it
     */
    void open();

    /** Stores a whole record or none of it, and returns its index. The record must survive the process's death. */
    long append(byte[] bytes, int offset, int length);

    /** Forces new records to disk, if the store does that. It is called before any reaches a socket or listener. */
    void sync();

    /**
     * Returns how much room the journal has. It is asked before each request and message, and must be quick. While it
     * returns EXHAUSTED, a few more small records must still fit, to end the connections.
     */
    default JournalSpace space() {
        return JournalSpace.ENOUGH;
    }

    /** Returns the bytes left for records, or {@link Long#MAX_VALUE} if that is not known. Any thread may call it. */
    default long freeBytes() {
        return Long.MAX_VALUE;
    }

    /**
     * Removes the oldest records. It may stop early, and must keep those from this index on. Any thread may call it.
     *
     * @param archive where to put them, or null to delete them
     */
    default void discardBefore(long index, @Nullable Path archive) {
        throw new UnsupportedOperationException("this journal cannot discard records");
    }

    /** Returns a new cursor, placed before the first record. */
    Cursor cursor();

    @Override
    void close();
}
