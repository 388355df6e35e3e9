package io.buttonwood.bench;

import io.buttonwood.bench.engine.TestedEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** Prints each table as it comes, and writes the files at the end. */
final class Results {
    /** The summary's keys, with their targets. */
    enum Key {
        FIX_ENCODE("fixEncode", 0.6),
        FIX_DECODE("fixDecode", 0.6),
        ROUND_TRIP_P50("roundTripP50", 1.15),
        ROUND_TRIP_P99("roundTripP99", 1.3),
        THROUGHPUT("throughput", 4),
        BYTES_PER_ORDER("bytesPerOrder", 0.1);

        private final String label;
        private final double target;

        Key(String label, double target) {
            this.label = label;
            this.target = target;
        }
    }

    private final Path target;
    private final Options options;
    private final boolean whole;
    private final List<MarkdownTable> tables = new ArrayList<>();
    private final Map<Key, Double> summary = new EnumMap<>(Key.class);
    private final Map<Key, String> peers = new EnumMap<>(Key.class);
    private final Map<String, Histogram> curves = new LinkedHashMap<>();

    Results(Path target, Options options) throws IOException {
        this.target = target;
        this.options = options;
        // A run of some engines or parts must not overwrite a whole one's files.
        this.whole = options.engines().isEmpty()
                && options.parts().containsAll(List.of(Part.CODEC, Part.ROUNDTRIP, Part.THROUGHPUT, Part.ALLOCATION));
        for (String name : List.of("summary.json", "figures.md", "latency.svg")) {
            Files.deleteIfExists(file(name));
        }
    }

    void add(MarkdownTable table) {
        if (!table.isEmpty()) {
            tables.add(table);
            System.out.println(table.markdown());
        }
    }

    void plot(String engine, Histogram nanos) {
        curves.put(engine, nanos);
    }

    void set(Key key, double value) {
        summary.put(key, value);
    }

    /** Records our figure divided by the best peer's, or by Philadelphia's for a round trip, if both were measured. */
    void compare(Key key, Map<String, Double> byEngine) {
        Double ours = byEngine.get(TestedEngine.BUTTONWOOD);
        boolean roundTrip = key == Key.ROUND_TRIP_P50 || key == Key.ROUND_TRIP_P99;
        Comparator<Map.Entry<String, Double>> order = Map.Entry.comparingByValue();
        Optional<Map.Entry<String, Double>> best = TestedEngine.all().stream()
                .filter(each -> roundTrip
                        ? each.name().equals(TestedEngine.PHILADELPHIA)
                        : each.role() == TestedEngine.Role.PEER)
                .flatMap(peer -> byEngine.entrySet().stream()
                        .filter(entry -> entry.getKey().equals(peer.name())))
                .min(key == Key.THROUGHPUT ? order.reversed() : order);
        if (ours != null && best.isPresent()) {
            set(key, ours / best.get().getValue());
            peers.put(key, best.get().getKey());
        }
    }

    void write() throws IOException {
        MarkdownTable table = new MarkdownTable("Summary", "Key", "Value", "Over", "Target", "Met");
        StringJoiner json = new StringJoiner(",\n", "{\n", "\n}\n");
        summary.forEach((key, value) -> {
            boolean atLeast = key == Key.THROUGHPUT;
            boolean met = atLeast ? value >= key.target : value <= key.target;
            table.row(
                    key.label,
                    value,
                    peers.getOrDefault(key, ""),
                    (atLeast ? "at least " : "at most ") + key.target,
                    met ? "yes" : "no");
            json.add(String.format(Locale.ROOT, "  \"%s\": %.4f", key.label, value));
        });
        add(table);
        Files.writeString(file("summary.json"), json.toString());
        Files.writeString(
                file("figures.md"),
                preface() + tables.stream().map(MarkdownTable::markdown).collect(Collectors.joining("\n")));
        if (!curves.isEmpty()) {
            Files.writeString(file("latency.svg"), new PercentilePlot(curves).svg());
        }
        System.out.println("Written to " + file("figures.md"));
    }

    private Path file(String name) {
        return target.resolve(whole ? name : "partial-" + name);
    }

    private String preface() {
        return """
                # Benchmark figures%s

                %s cores, %s on %s, Java %s, with `%s`.
                Where there are rounds, a figure is their median, with the lowest and highest in brackets.
                Counts of fields include the header and trailer.

                """.formatted(
                        options.quick() ? ", from a quick run" : "",
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        System.getProperty("java.version"),
                        Stream.concat(JvmLauncher.COMMON.stream(), options.jvmOptions().stream())
                                .collect(Collectors.joining(" ")));
    }
}
