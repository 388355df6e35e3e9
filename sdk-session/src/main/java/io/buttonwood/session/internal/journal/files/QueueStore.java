package io.buttonwood.session.internal.journal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import net.openhft.chronicle.bytes.MappedBytes;
import net.openhft.chronicle.bytes.MappedBytesStore;
import net.openhft.chronicle.bytes.MappedFile;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.core.io.Closeable;
import net.openhft.chronicle.core.io.ReferenceOwner;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.ExcerptContext;
import net.openhft.chronicle.queue.impl.single.MetaDataKeys;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueStore;
import net.openhft.chronicle.wire.Wire;
import net.openhft.chronicle.wire.WireType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes one file of a Chronicle Queue, with its header and index, through Chronicle's store. Chronicle's own appender
 * is not used: it fails on any foreign file in the directory, and makes and maps each day's file as it appends.
 */
final class QueueStore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(QueueStore.class);
    private static final RollCycles CYCLE = RollCycles.FAST_DAILY;
    private static final WireType FORMAT = WireType.BINARY_LIGHT;

    /** Mapping a block allocates, so blocks are large. */
    private static final long BLOCK = 256L << 20;

    /** How far each mapping reaches into the next block, which bounds a record's length. */
    private static final long OVERLAP = BLOCK / 4;

    /** The value of Chronicle's data version that means that blocks are aligned. */
    private static final int DATA_VERSION = 1;

    private record Wires(Wire wire, Wire wireForIndex, long timeoutMS) implements ExcerptContext {}

    private final MappedFile file;
    private final SingleChronicleQueueStore store;
    private final Wires wires;
    private final ReferenceOwner owner = ReferenceOwner.temporary("journal");
    private final Queue<MappedBytesStore> blocks = new ArrayDeque<>();
    private long mappedUpTo;
    private long count;

    static {
        SingleChronicleQueueBuilder.addAliases();
    }

    /** Starts a new file if {@code end} is 0. Otherwise it continues at that position, after {@code count} records. */
    QueueStore(Path path, long end, long count) throws IOException {
        this.file = map(path, false);
        this.count = count;
        MappedBytes header = bytes(file);
        boolean interrupted = Thread.interrupted();
        try {
            store = end == 0 ? writeHeader(header) : readHeader(header);
            wires = new Wires(wire(), wire(), 0);
            wires.wire.bytes().writePosition(end);
        } catch (IOException | RuntimeException | Error e) {
            Closeable.closeQuietly(header, file);
            throw e;
        } finally {
            restore(interrupted);
        }
    }

    /** Returns where a file's header says that its last record starts, or the largest long if it cannot be read. */
    static long claimedLastRecord(Path path) {
        boolean interrupted = Thread.interrupted();
        try (MappedFile file = map(path, true);
                MappedBytes header = bytes(file);
                SingleChronicleQueueStore store = readHeader(header)) {
            return store.dataVersion() == DATA_VERSION ? store.writePosition() : Long.MAX_VALUE;
        } catch (Exception | AssertionError e) { // Chronicle throws checked exceptions without declaring them.
            LOG.debug("The header of {} cannot be read", path, e);
            return Long.MAX_VALUE;
        } finally {
            restore(interrupted);
        }
    }

    /** Returns where the record's block starts. */
    long append(byte[] bytes, int offset, int length) throws IOException {
        long position = write(bytes, offset, length, false);
        store.writePosition(position);
        store.setPositionForSequenceNumber(wires, count++, position);
        return position;
    }

    /** Writes a block that readers pass over. */
    void appendMetadata(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length, true);
    }

    /** Returns the position after the last record. A page of the index may follow it. */
    long end() {
        return wires.wire.bytes().writePosition();
    }

    /** Tells Chronicle's readers to go on to the next file. */
    void seal() {
        store.writeEOF(wires.wire, 0);
    }

    /** Keeps a range mapped, so that an append never has to map it. Any thread may call it, one at a time. */
    void keepMapped(long from, long to) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            for (mappedUpTo = Math.max(mappedUpTo, from - from % BLOCK); mappedUpTo <= to; mappedUpTo += BLOCK) {
                blocks.add(file.acquireByteStore(owner, mappedUpTo));
            }
        } finally {
            restore(interrupted);
        }
        while (blocks.element().start() + BLOCK + OVERLAP < from) {
            blocks.remove().release(owner);
        }
    }

    @Override
    public void close() {
        blocks.forEach(block -> block.release(owner));
        blocks.clear();
        wires.wire.bytes().releaseLast();
        wires.wireForIndex.bytes().releaseLast();
        store.close();
        file.release(ReferenceOwner.INIT);
    }

    private long write(byte[] bytes, int offset, int length, boolean metadata) throws IOException {
        Wire wire = wires.wire;
        long position = wire.enterHeader(OVERLAP);
        wire.bytes().write(bytes, offset, length);
        wire.updateHeader(position, metadata, 0);
        return position;
    }

    private Wire wire() {
        Wire wire = FORMAT.apply(store.bytes());
        align(wire);
        return wire;
    }

    private static SingleChronicleQueueStore writeHeader(MappedBytes bytes) throws IOException {
        Wire wire = FORMAT.apply(bytes);
        if (!wire.writeFirstHeader()) {
            throw new IOException(
                    "something else has written to " + bytes.mappedFile().file());
        }
        SingleChronicleQueueStore store = new SingleChronicleQueueStore(
                CYCLE, FORMAT, bytes, CYCLE.defaultIndexCount(), CYCLE.defaultIndexSpacing());
        wire.writeEventName(MetaDataKeys.header).typedMarshallable(store);
        align(wire);
        wire.padToCacheAlign();
        long end = bytes.writePosition();
        store.initIndex(wire);
        wire.updateFirstHeader(end);
        return store;
    }

    private static SingleChronicleQueueStore readHeader(MappedBytes bytes) throws IOException {
        Wire wire = FORMAT.apply(bytes);
        wire.readFirstHeader();
        StringBuilder name = new StringBuilder();
        SingleChronicleQueueStore store = wire.readEventName(name).typedMarshallable();
        if (!MetaDataKeys.header.name().contentEquals(name)) {
            Closeable.closeQuietly(store);
            throw new IOException("the first block is not a header");
        }
        return requireNonNull(store);
    }

    @SuppressWarnings("deprecation") // Chronicle's queue still sets it, and has no other way.
    private static void align(Wire wire) {
        wire.usePadding(true);
    }

    private static MappedFile map(Path path, boolean readOnly) throws IOException {
        MappedFile file = MappedFile.of(path.toFile(), BLOCK, OVERLAP, readOnly);
        file.syncMode(SyncMode.NONE);
        return file;
    }

    private static MappedBytes bytes(MappedFile file) {
        MappedBytes bytes = MappedBytes.mappedBytes(file);
        // The journal's thread opens and closes a file, and the engine's writes to it.
        bytes.singleThreadedCheckDisabled(true);
        return bytes;
    }

    /** Puts back an interrupt that was cleared because it would close the channel through which Chronicle maps. */
    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
