package io.buttonwood.session.internal.journal;

import io.buttonwood.session.JournalException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * Walks one file's records without Chronicle, whose reader takes a damaged length for the end of the journal, and whose
 * appender would then write over all that follows. A file is a chain of blocks, each at a multiple of four bytes and
 * behind a length (4) whose top two bits mark it as unfinished or as Chronicle's own.
 */
final class FileScan implements AutoCloseable {
    /** What is at the end of the intact records. */
    enum End {
        CLEAN,
        SEALED,
        TORN
    }

    /** Takes a record, which is valid only during the call. */
    interface Taker {
        void take(byte[] bytes, int offset, int length);
    }

    private static final int SEAL = 0xC000_0000;
    private static final int OWN = 0x4000_0000;
    private static final int LONGEST_BLOCK = 32 << 20;

    /** So many zeros in a row are taken for the unused rest of the file. */
    private static final long UNUSED = 1 << 20;

    private final Path path;
    private final RandomAccessFile file;
    private final CRC32C crc = new CRC32C();
    private ByteBuffer window =
            ByteBuffer.allocate(256 << 10).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long windowAt;
    private long size;
    private long position;
    private long afterLastRecord;
    private long lastNumber;

    /** The number is that of the last record in the files before, or 0. */
    FileScan(Path path, long lastNumber) throws IOException {
        this.path = path;
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.lastNumber = lastNumber;
    }

    /** @throws JournalException if an intact record follows a damaged or missing one */
    End run(Taker taker) throws IOException {
        long stuckAt = -1;
        while (true) {
            size = file.length();
            window.limit(0);
            walk(taker);
            int header = header(position);
            long next = search(afterLastRecord);
            if (next < 0) {
                return header == 0 ? End.CLEAN : header == SEAL ? End.SEALED : End.TORN;
            } else if (position == stuckAt) {
                throw damage(next);
            }
            // A router may be writing as we read, so a second look decides.
            stuckAt = position;
        }
    }

    /** Throws if there is an intact record at a place that the walk did not reach. */
    void requireNoneAt(long at) throws IOException {
        if (isRecord(at)) {
            throw damage(at);
        }
    }

    /** Where the next block would start. */
    long end() {
        return position;
    }

    long lastNumber() {
        return lastNumber;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void walk(Taker taker) throws IOException {
        for (int header = header(position); header > 0 && (header & ~OWN) <= LONGEST_BLOCK; header = header(position)) {
            long next = (position + Integer.BYTES + (header & ~OWN) + 3) & ~3L;
            if ((header & OWN) == 0) {
                if (!isRecord(position)) {
                    return;
                } else if (lastNumber != 0 && number(position) != lastNumber + 1) {
                    throw damage(position);
                }
                lastNumber = number(position);
                taker.take(window.array(), offset(position) + Integer.BYTES, header);
                afterLastRecord = next;
            }
            position = next;
        }
    }

    /** The first intact record from here on, or -1. */
    private long search(long from) throws IOException {
        long zeros = 0;
        for (long at = from; at < size && zeros < UNUSED; at += Integer.BYTES) {
            zeros = header(at) == 0 ? zeros + Integer.BYTES : 0;
            if (zeros == 0 && isRecord(at) && number(at) > lastNumber) {
                return at;
            }
        }
        return -1;
    }

    private boolean isRecord(long at) throws IOException {
        int length = header(at);
        return length >= JournalRecord.HEADER_LENGTH
                && length <= LONGEST_BLOCK
                && load(at, Integer.BYTES + JournalRecord.HEADER_LENGTH)
                // Spares the search a checksum of megabytes at every four bytes.
                && number(at) > 0
                && number(at) < 1L << 48
                && load(at, Integer.BYTES + length)
                && JournalRecord.isIntact(window.array(), offset(at) + Integer.BYTES, length, crc);
    }

    private long number(long at) {
        return JournalRecord.number(window.array(), offset(at) + Integer.BYTES);
    }

    private int header(long at) throws IOException {
        return load(at, Integer.BYTES) ? window.getInt(offset(at)) : 0;
    }

    private int offset(long at) {
        return (int) (at - windowAt);
    }

    private boolean load(long at, int length) throws IOException {
        if (at < 0 || at > size - length) {
            return false;
        } else if (at >= windowAt && at + length <= windowAt + window.limit()) {
            return true;
        } else if (length > window.capacity()) {
            window = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        }
        windowAt = at;
        window.limit((int) Math.min(window.capacity(), size - at));
        file.seek(at);
        file.readFully(window.array(), 0, window.limit());
        return true;
    }

    private JournalException damage(long next) throws IOException {
        load(next, Integer.BYTES + JournalRecord.HEADER_LENGTH);
        return new JournalException("the journal is damaged after record " + lastNumber + ", from byte "
                + afterLastRecord + " of " + path + ": the next whole record is " + number(next) + ", at byte " + next);
    }
}
