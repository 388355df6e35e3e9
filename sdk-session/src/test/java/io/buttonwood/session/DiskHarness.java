package io.buttonwood.session;

import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Fill;
import io.buttonwood.support.Events;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A {@link TinyHarness} whose journal is on disk. On each day that a test names, it has one order filled. */
final class DiskHarness implements AutoCloseable {
    static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 4);

    final TinyHarness tiny = new TinyHarness();
    final Path directory;

    /** The ids of the orders filled so far. */
    final List<String> traded = new ArrayList<>();

    Durability durability = Durability.PROCESS;
    long resumeAfter = -1;

    DiskHarness(Path directory) {
        this.directory = directory;
        tiny.options = builder -> {
            builder.journal(directory).journalReserve(2 << 20).durability(durability);
            if (resumeAfter >= 0) {
                builder.resumeAfter(resumeAfter);
            }
        };
    }

    /** Starts the router, or starts it again, and forgets the events before. */
    DiskHarness start() {
        close();
        tiny.events.clear();
        tiny.start();
        return this;
    }

    /** Trades on these days of January 2027. */
    DiskHarness trade(int... days) {
        for (int day : days) {
            trade(january(day));
        }
        return this;
    }

    void trade(LocalDate day) {
        turnTo(day);
        String id = "A" + traded.size();
        tiny.send(order(id));
        tiny.receive("FILL id=" + id + " exec=" + id + " last=100 at=10");
        traded.add(id);
    }

    void turnTo(LocalDate day) {
        tiny.setTime(day + "T15:00:00Z");
        tiny.advance(Duration.ofSeconds(1));
        tiny.advance(Duration.ofSeconds(1));
        for (int i = 0; i < 100 && tiny.haltCause == null && !tiny.router.isLoggedOn("one"); i++) {
            tiny.advance(Duration.ofSeconds(1));
        }
        assertThat(tiny.haltCause).isNull();
    }

    Path file(int day) {
        return directory.resolve(name(day));
    }

    /** Returns the order id of each fill that the listener has had since the last start. */
    List<String> filledIds() {
        return tiny.all(Fill.class).stream()
                .map(fill -> fill.requestId().toString())
                .toList();
    }

    @Override
    public void close() {
        if (tiny.router != null) {
            tiny.router.close();
        }
    }

    static LocalDate january(int day) {
        return LocalDate.of(2027, 1, day);
    }

    static String name(int day) {
        return "202701%02dF.cq4".formatted(day);
    }

    /** Returns the order id of each fill in a journal. */
    static List<String> read(Path directory) {
        try (JournalReader reader = JournalReader.open(directory)) {
            return read(reader);
        }
    }

    static List<String> read(JournalReader reader) {
        List<String> ids = new ArrayList<>();
        reader.replay(Events.listener(event -> {
            if (event instanceof Fill fill) {
                ids.add(fill.requestId().toString());
            }
        }));
        return ids;
    }

    /** Returns the dates of a directory's day files, in order. */
    static List<String> days(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("[0-9]{8}F\\.cq4"))
                    .map(name -> name.substring(0, 8))
                    .sorted()
                    .toList();
        }
    }

    /** Copies a day's file that has few records, without the long run of zeros at its end. */
    static Path copy(Path file, Path copy) throws IOException {
        Files.createDirectories(copy.getParent());
        try (InputStream in = Files.newInputStream(file)) {
            return Files.write(copy, in.readNBytes(256 << 10));
        }
    }
}
