package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a journal's files before Chronicle is trusted with them, and mends a last file that was left torn. */
final class Inspection {
    /**
     * The last file.
     *
     * @param end where its next record goes
     * @param sealed whether a router died just after it had finished with it
     */
    record Tail(Path file, long end, boolean sealed, long lastNumber) {}

    private static final Logger LOG = LoggerFactory.getLogger(Inspection.class);
    private static final FileScan.Taker NOBODY = (bytes, offset, length) -> {};

    private Inspection() {}

    /** Changes nothing, and returns the last record's number. */
    static long check(Path directory) throws IOException {
        return check(DayFiles.list(directory));
    }

    /** Only behind the writer's lock. Null if there is no file. */
    static @Nullable Tail mend(Path directory) throws IOException {
        List<Path> files = DayFiles.list(directory);
        if (files.isEmpty()) {
            return null;
        }
        Path last = files.get(files.size() - 1);
        long before = check(files.subList(0, files.size() - 1));
        boolean empty;
        try (FileScan scan = new FileScan(last, before)) {
            FileScan.End end = scan.run(NOBODY);
            empty = scan.lastNumber() == before;
            // After a loss of power, the file's header may point past the records that reached the disk.
            long claimed = scan.end() == 0 ? 0 : claimedLastRecord(last);
            if (claimed >= scan.end()) {
                scan.requireNoneAt(claimed);
            } else if (!empty && end != FileScan.End.TORN) {
                return new Tail(last, scan.end(), end == FileScan.End.SEALED, scan.lastNumber());
            }
            LOG.warn("The end of {} is torn, and is dropped. The last whole record is {}", last, scan.lastNumber());
        }
        if (empty) {
            Files.delete(last);
            return mend(directory);
        }
        rewrite(last);
        try (FileScan scan = new FileScan(last, before)) {
            scan.run(NOBODY);
            return new Tail(last, scan.end(), false, scan.lastNumber());
        }
    }

    /** Returns the last record's number. */
    private static long check(List<Path> files) throws IOException {
        long number = 0;
        for (Path file : files) {
            try (FileScan scan = new FileScan(file, number)) {
                scan.run(NOBODY);
                number = scan.lastNumber();
            }
        }
        return number;
    }

    /** The largest long if Chronicle cannot read its own header. */
    private static long claimedLastRecord(Path file) {
        try (SingleChronicleQueue queue = Queues.builder(requireNonNull(file.getParent()), () -> DayFiles.day(file))
                        .readOnly(true)
                        .timeoutMS(0)
                        .build();
                SingleChronicleQueueStore store = queue.storeForCycle(DayFiles.day(file), queue.epoch(), false, null)) {
            // With any other version, Chronicle would not align its blocks.
            return store.dataVersion() == 1 ? store.writePosition() : Long.MAX_VALUE;
        } catch (Exception | AssertionError e) { // Chronicle throws checked exceptions without declaring them.
            LOG.debug("The header of {} cannot be read", file, e);
            return Long.MAX_VALUE;
        }
    }

    /** Chronicle's index cannot be cut back, so the whole records go to a new file, which then takes the old one's name. */
    private static void rewrite(Path file) throws IOException {
        Path scratch = file.resolveSibling("mending");
        Path copy = scratch.resolve(file.getFileName());
        clear(scratch);
        try (Reserve reserve = new Reserve(Files.createDirectories(scratch), 0, false)) {
            try (SingleChronicleQueue queue =
                            Queues.builder(scratch, () -> DayFiles.day(file)).build();
                    ExcerptAppender appender = queue.createAppender();
                    FileScan scan = new FileScan(file, 0)) {
                reserve.create(copy);
                Bytes<?> record = Bytes.allocateElasticOnHeap();
                scan.run((bytes, offset, length) -> {
                    reserve.require(length);
                    appender.writeBytes(record.clear().write(bytes, offset, length));
                    reserve.appendedUpTo(Queues.writePosition(appender));
                });
            }
            DayFiles.force(copy);
            Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            clear(scratch);
        }
    }

    private static void clear(Path directory) throws IOException {
        if (Files.isDirectory(directory)) {
            try (Stream<Path> files = Files.list(directory)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(directory);
        }
    }
}
