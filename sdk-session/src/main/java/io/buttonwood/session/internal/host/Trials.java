package io.buttonwood.session.internal.host;

import io.buttonwood.session.internal.journal.ChronicleSetup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.queue.impl.single.TableStoreWriteLock;
import net.openhft.chronicle.threads.Pauser;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.Wire;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.SingleWriterRecorder;
import org.agrona.BufferUtil;
import org.agrona.IoUtil;
import org.agrona.UnsafeApi;
import org.slf4j.LoggerFactory;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * Uses each library as we do, so that a version which will not link fails now and not while trading. Each trial has a
 * class of its own, as verifying a class may load the libraries that it names.
 */
final class Trials {
    private Trials() {}

    static final class Agrona {
        private Agrona() {}

        static void run() {
            UnsafeApi.getLong(new byte[Long.BYTES], BufferUtil.ARRAY_BASE_OFFSET);
            BufferUtil.address(ByteBuffer.allocateDirect(Long.BYTES));
        }
    }

    static final class Histograms {
        private Histograms() {}

        static void run() {
            SingleWriterRecorder recorder = new SingleWriterRecorder(1000, 2);
            recorder.recordValue(1);
            new Histogram(1000, 2).add(recorder.getIntervalHistogram(recorder.getIntervalHistogram()));
        }
    }

    static final class Yaml {
        private Yaml() {}

        static void run() {
            Node node = new Compose(LoadSettings.builder().build())
                    .composeString("key: [value]")
                    .orElseThrow();
            node.getStartMark().ifPresent(Mark::getLine);
        }
    }

    static final class Chronicle {
        private Chronicle() {}

        static void run() {
            ChronicleSetup.ensure();
            Pauser.balanced().reset();
            Bytes<?> record = Bytes.allocateElasticOnHeap();
            record.singleThreadedCheckDisabled(true);
            Wire fields = new BinaryWire(record);
            fields.write("name").text("value");
            fields.read("name").text();
            fields.write("number").int64(1);
            try {
                Path directory = Files.createTempDirectory("buttonwood");
                try {
                    writeAndRead(directory, record);
                } finally {
                    IoUtil.delete(directory.toFile(), true);
                }
            } catch (IOException | RuntimeException e) {
                // That says nothing against the version, and the journal is elsewhere.
                LoggerFactory.getLogger(Trials.class).debug("Chronicle could not be tried in a temporary folder", e);
            }
        }

        private static void writeAndRead(Path directory, Bytes<?> record) {
            try (SingleChronicleQueue queue = SingleChronicleQueueBuilder.binary(directory)
                            .rollCycle(RollCycles.FAST_DAILY)
                            .testBlockSize()
                            .checkInterrupts(false)
                            .syncMode(SyncMode.SYNC)
                            .build();
                    TableStoreWriteLock lock = new TableStoreWriteLock(queue.metaStore(), Pauser::balanced, 0L);
                    ExcerptAppender appender = queue.createAppender();
                    ExcerptTailer tailer = queue.createTailer()) {
                lock.forceUnlock();
                appender.writeBytes(record);
                appender.sync();
                tailer.moveToIndex(appender.lastIndexAppended());
                tailer.readBytes(record.clear());
            }
        }
    }
}
