package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.IntSupplier;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;

/** How Chronicle Queue is set up. */
final class Queues {
    static final RollCycles CYCLE = RollCycles.FAST_DAILY;

    /** Mapping a block stalls and allocates, so blocks are large. */
    private static final long BLOCK_BYTES = 256L << 20;

    static {
        ChronicleSetup.ensure();
    }

    private Queues() {}

    /** Chronicle is told the day, counted from 1970, and so never starts a file by itself. */
    static SingleChronicleQueueBuilder builder(Path directory, IntSupplier day) {
        return SingleChronicleQueueBuilder.binary(directory)
                .rollCycle(CYCLE)
                .blockSize(BLOCK_BYTES)
                .checkInterrupts(false)
                .timeProvider(() -> (long) day.getAsInt() * CYCLE.lengthInMillis());
    }

    static long writePosition(ExcerptAppender appender) {
        return requireNonNull(appender.wire()).bytes().writePosition();
    }
}
