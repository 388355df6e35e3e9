package io.buttonwood.session.internal.host;

import io.buttonwood.session.Durability;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.journal.files.ChronicleJournal;
import io.buttonwood.session.internal.journal.files.ChronicleSetup;
import io.buttonwood.session.spi.Journal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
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
 * Uses each library as we do, so that a version which will not link fails at start-up and not while trading. Each probe
 * has a class of its own, because verifying a class may load the libraries that it names.
 */
final class LinkageProbes {
    private LinkageProbes() {}

    static final class Agrona {
        private Agrona() {}

        static void run() {
            UnsafeApi.getLong(new byte[Long.BYTES], BufferUtil.ARRAY_BASE_OFFSET);
            ByteBuffer memory = ByteBuffer.allocateDirect(Long.BYTES);
            BufferUtil.address(memory);
            BufferUtil.free(memory);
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
        private static final long LEAST_RESERVE = 2 << 20;

        private Chronicle() {}

        static void run() {
            ChronicleSetup.ensure();
            JournalRecord record = new JournalRecord();
            record.beginFields(RecordType.GATEWAY, 0).write("name").text("trial");
            record.seal(1, 0);
            WireFields.text(record.fields(), "name");
            try {
                Path directory = Files.createTempDirectory("buttonwood");
                try {
                    writeAndRead(directory, record);
                } finally {
                    IoUtil.delete(directory.toFile(), true);
                }
            } catch (IOException | RuntimeException e) {
                for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                    if (cause instanceof LinkageError error) {
                        throw error;
                    }
                }
                // Any other failure may be the temporary folder's, and says nothing against the version.
                LoggerFactory.getLogger(LinkageProbes.class)
                        .debug("Chronicle could not be tried in a temporary folder", e);
            }
        }

        private static void writeAndRead(Path directory, JournalRecord record) {
            try (Journal journal = ChronicleJournal.forWriting(directory, Durability.SYNC, LEAST_RESERVE)) {
                journal.open();
                long index = journal.append(record.bytes(), 0, record.length());
                journal.sync();
                try (Journal.Cursor cursor = journal.cursor()) {
                    cursor.seek(index);
                    cursor.next();
                }
            }
        }
    }
}
