package io.buttonwood.session.spi;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.JournalException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An append-only store of records, used by one thread at a time. The engine numbers and checksums the records. */
public interface Journal extends AutoCloseable {
    /** Reads in order, and sees records appended after it was made. */
    interface Cursor extends AutoCloseable {
        /** The next record, valid until the next call, or null at the end. */
        @Nullable
        Frame next();

        /** The index of the record just read. */
        long index();

        /** Makes the record at this index the next. False if there is none. */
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

    /** Called before anything appended since the last call reaches a socket or a listener. */
    void sync();

    /**
     * Asked before each request and message, so it must be quick. While it says EXHAUSTED, a few more small records must
     * still fit, to end the connections.
     */
    default JournalSpace space() {
        return JournalSpace.ENOUGH;
    }

    /** The room left for records, or the largest long if that is not known. Any thread may ask. */
    default long freeBytes() {
        return Long.MAX_VALUE;
    }

    /**
     * Takes away the oldest records, up to any point that is not past this index. Any thread may call it.
     *
     * @param archive where to put them, or null to delete them
     */
    default void discardBefore(long index, @Nullable Path archive) {
        throw new UnsupportedOperationException("this journal cannot discard records");
    }

    /** A new cursor, before the first record. */
    Cursor cursor();

    @Override
    void close();
}
