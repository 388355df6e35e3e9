package io.buttonwood.journals;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Event;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.support.Journals;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A journal of one session, and the events that its routers delivered as they wrote it. A file of them is gzipped text,
 * with each record's events under it.
 *
 * @param login the session's keys, as in a configuration file
 */
record SampleJournal(String name, String login, List<byte[]> records, List<StoredEvent> events) {
    static final String SESSION = "venue";

    /**
     * The properties of an event that every later release must keep. Others are left out, so that a new one breaks no
     * test.
     *
     * @param what which event it is, and what it books
     * @param state what it says of its order, quote or session
     */
    record StoredEvent(long position, String name, String what, String state) {
        private static final Set<String> EXECUTIONS =
                Set.of("Fill", "Bust", "Correction", "QuoteFill", "QuoteBust", "QuoteCorrection");
        private static final List<String> WHAT = List.of(
                "clientOrderId",
                "requestId",
                "quoteId",
                "seriesIndex",
                "legId",
                "instrument",
                "side",
                "execId",
                "originalExecId",
                "lastQuantity",
                "lastPrice",
                "previousQuantity",
                "previousPrice");
        private static final List<String> STATE = List.of(
                "status", "cumQuantity", "leavesQuantity", "allocationStatus", "cause", "result", "state", "action");

        static StoredEvent of(Event event) {
            Map<String, Object> properties = event.properties();
            return new StoredEvent(event.position(), event.name(), pick(properties, WHAT), pick(properties, STATE));
        }

        long record() {
            return position / 1000;
        }

        boolean isExecution() {
            return EXECUTIONS.contains(name);
        }

        @Override
        public String toString() {
            return position + "\t" + name + "\t" + what + "\t" + state;
        }

        private static String pick(Map<String, Object> properties, List<String> names) {
            return names.stream()
                    .filter(properties::containsKey)
                    .map(name -> name + "=" + properties.get(name))
                    .collect(Collectors.joining(" "));
        }
    }

    static List<SampleJournal> read(Path file) {
        List<SampleJournal> samples = new ArrayList<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            for (String line : new String(in.readAllBytes(), ISO_8859_1).lines().toList()) {
                String[] cells = line.split("\t", -1);
                if (cells[0].equals("journal")) {
                    samples.add(new SampleJournal(cells[1], cells[2], new ArrayList<>(), new ArrayList<>()));
                } else if (cells[0].equals("record")) {
                    samples.get(samples.size() - 1)
                            .records
                            .add(URLDecoder.decode(cells[1], ISO_8859_1).getBytes(ISO_8859_1));
                } else {
                    samples.get(samples.size() - 1)
                            .events
                            .add(new StoredEvent(Long.parseLong(cells[0]), cells[1], cells[2], cells[3]));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return samples;
    }

    static void write(List<SampleJournal> samples, Path file) throws IOException {
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), ISO_8859_1)) {
            for (SampleJournal sample : samples) {
                out.write("journal\t" + sample.name + "\t" + sample.login + "\n");
                for (byte[] record : sample.records) {
                    out.write("record\t" + escape(record) + "\n");
                    for (StoredEvent event : sample.eventsOf(record)) {
                        out.write(event + "\n");
                    }
                }
            }
        }
    }

    /** Returns a record's number. The first 24 bytes of a record have the same layout in every format. */
    static long number(byte[] record) {
        return ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).getLong(8);
    }

    static Instant time(byte[] record) {
        return Instant.ofEpochSecond(
                0, ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).getLong(16));
    }

    static int type(byte[] record) {
        return record[5];
    }

    List<StoredEvent> eventsOf(byte[] record) {
        long number = number(record);
        return events.stream().filter(event -> event.record() == number).toList();
    }

    InMemoryJournal journal() {
        return Journals.of(records);
    }

    byte[] lastRecord() {
        return records.get(records.size() - 1);
    }

    private static String escape(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) {
            boolean plain = each >= ' ' && each <= '~' && each != '%' && each != '+';
            text.append(
                    plain ? String.valueOf((char) each) : "%" + HexFormat.of().toHexDigits(each));
        }
        return text.toString();
    }
}
