package io.buttonwood.session.internal.journal.files;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.spi.Frame;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's records without Chronicle, whose reader takes a damaged length for the end of the journal. It maps
 * no records, so a file that is shortened cannot crash it. A file is a chain of blocks, each at a multiple of four
 * bytes and behind a length (4) whose top two bits mark it as unfinished or as metadata.
 */
final class FileScan implements AutoCloseable {
    /** What follows the last intact record. */
    enum End {
        CLEAN,
        SEALED,
        TORN
    }

    static final int SEAL = 0xC000_0000;

    private static final int METADATA = 0x4000_0000;
    private static final int LONGEST_BLOCK = 32 << 20;
    private static final int WINDOW = 64 << 10;

    /** A run of this many zero bytes is taken to be the unused rest of the file. */
    private static final long UNUSED_ZEROS = 1 << 20;

    private final Path path;
    private final @Nullable LastRecord before;
    private final CRC32C crc = new CRC32C();
    private final Frame record = new Frame();
    private @Nullable RandomAccessFile file;
    private ByteBuffer window =
            ByteBuffer.allocate(WINDOW).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private byte @Nullable [] link;
    private long windowAt;
    private long position;
    private long recordAt;
    private long afterLastRecord;
    private long count;
    private long lastNumber;
    private long lastTime;
    private int lastChecksum;
    private boolean tornAtGap;

    /** Scans a file that must follow {@code before}, the last record of the earlier files, if there is one. */
    FileScan(Path path, @Nullable LastRecord before) {
        this.path = path;
        this.before = before;
        this.lastNumber = before == null ? 0 : before.number();
    }

    /**
     * Goes to the next record. False if there is none yet.
     *
     * @throws JournalException if an intact record follows a damaged or missing one
     */
    boolean next() throws IOException {
        // A router may be writing as we read. A gap is damage only if it is still there at a second look.
        for (long stuckAt = -1; !step(); stuckAt = position) {
            long found = search(afterLastRecord);
            if (found < 0) {
                return false;
            } else if (position == stuckAt) {
                tornAtGap = isPastHeadersLastRecord();
                if (tornAtGap) {
                    return false;
                }
                throw damage(found);
            }
        }
        return true;
    }

    /** Goes to the next record as {@link #next} does, but does not search for intact records beyond a gap. */
    boolean step() throws IOException {
        if (walk()) {
            return true;
        }
        window.limit(0);
        return walk();
    }

    /** Passes over all the records that are left. */
    End finish() throws IOException {
        while (next()) {}
        return ending();
    }

    /** Makes the record here the next. False if there is no intact one. */
    boolean moveTo(long at) throws IOException {
        if (!isRecord(at)) {
            window.limit(0);
            if (!isRecord(at)) {
                return false;
            }
        }
        position = at;
        afterLastRecord = at;
        lastNumber = number(at) - 1;
        return true;
    }

    /** Throws if there is an intact record at a place that the walk did not reach. */
    void requireNoneAt(long at) throws IOException {
        if (isRecord(at)) {
            throw damage(at);
        }
    }

    /** Returns the current record, which is valid until the scan moves. */
    Frame record() {
        return record;
    }

    long recordAt() {
        return recordAt;
    }

    /** Returns the position at which the next block would start. */
    long end() {
        return position;
    }

    End ending() throws IOException {
        int header = header(position);
        return tornAtGap || (header != 0 && header != SEAL) ? End.TORN : header == 0 ? End.CLEAN : End.SEALED;
    }

    /** Returns how many records have been read. */
    long count() {
        return count;
    }

    byte @Nullable [] link() {
        return link;
    }

    /** Returns the last record so far, in this file or the earlier ones. */
    @Nullable
    LastRecord last() {
        return count == 0 ? before : new LastRecord(path, lastNumber, lastChecksum, lastTime);
    }

    long lastNumber() {
        return lastNumber;
    }

    /** Lets go of the file. A later call opens it again. */
    @Override
    public void close() throws IOException {
        try (RandomAccessFile unused = file) {
            file = null;
        }
    }

    private boolean walk() throws IOException {
        for (int header = header(position);
                header > 0 && (header & ~METADATA) <= LONGEST_BLOCK;
                header = header(position)) {
            long next = (position + Integer.BYTES + (header & ~METADATA) + 3) & ~3L;
            if ((header & METADATA) == 0) {
                return isRecord(position) && take(header, next);
            } else if (header == (METADATA | LastRecord.LINK_LENGTH)
                    && load(position + Integer.BYTES, LastRecord.LINK_LENGTH)) {
                int from = offset(position + Integer.BYTES);
                byte[] block = Arrays.copyOfRange(window.array(), from, from + LastRecord.LINK_LENGTH);
                link = LastRecord.isLink(block) ? block : link;
            }
            position = next;
        }
        return false;
    }

    private boolean take(int length, long next) throws IOException {
        long number = number(position);
        if (count == 0 && before != null) {
            before.requireFollowedBy(path, number, link);
        } else if (lastNumber != 0 && number != lastNumber + 1) {
            throw damage(position);
        }
        int from = offset(position) + Integer.BYTES;
        record.wrap(window.array(), from, length);
        lastNumber = number;
        lastTime = JournalRecord.time(window.array(), from);
        lastChecksum = JournalRecord.storedChecksum(window.array(), from);
        count++;
        recordAt = position;
        afterLastRecord = next;
        position = next;
        return true;
    }

    /**
     * Returns whether the scan has passed the record that the file's header calls the last. A gap after that is a torn
     * end, and not damage: a router overtook whoever was copying the file, or the power failed before a sync.
     */
    private boolean isPastHeadersLastRecord() throws IOException {
        long claimed = count == 0 ? Long.MAX_VALUE : QueueStore.claimedLastRecord(path);
        return claimed <= recordAt && isRecord(claimed);
    }

    /** Returns the position of the first intact record from here on, or -1. */
    private long search(long from) throws IOException {
        long zerosFrom = from;
        for (long at = from; at - zerosFrom < UNUSED_ZEROS && load(at, Integer.BYTES); ) {
            if (window.getInt(offset(at)) == 0) {
                at = afterZeros(at);
            } else if (isRecord(at) && number(at) > lastNumber) {
                return at;
            } else {
                at += Integer.BYTES;
                zerosFrom = at;
            }
        }
        return -1;
    }

    /** Skips a run of zeros, as far as the end of the window. */
    private long afterZeros(long at) {
        byte[] bytes = window.array();
        int from = offset(at);
        int to = window.limit();
        // The first byte is a zero, and so is each that equals the one before it.
        int same = Arrays.mismatch(bytes, from, to - 1, bytes, from + 1, to);
        return at + ((same < 0 ? to - from : same + 1) & ~3);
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

    /** Reads a range into the window, or returns false if the file ends sooner. A router may shorten it at any time. */
    private boolean load(long at, int length) throws IOException {
        if (at >= windowAt && at - windowAt <= window.limit() - length) {
            return true;
        }
        RandomAccessFile open = file == null ? new RandomAccessFile(path.toFile(), "r") : file;
        file = open;
        if (at < 0 || at > open.length() - length) {
            return false;
        } else if (length > window.capacity()) {
            window = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        }
        windowAt = at;
        window.limit(0);
        open.seek(at);
        int wanted = Math.max(length, WINDOW);
        int filled = 0;
        for (int read; filled < length && (read = open.read(window.array(), filled, wanted - filled)) > 0; ) {
            filled += read;
        }
        window.limit(filled);
        return filled >= length;
    }

    private JournalException damage(long next) throws IOException {
        load(next, Integer.BYTES + JournalRecord.HEADER_LENGTH);
        return new JournalException("the journal is damaged after record " + lastNumber + ", from byte "
                + afterLastRecord + " of " + path + ": the next whole record is " + number(next) + ", at byte " + next);
    }
}
