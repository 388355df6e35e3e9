package io.buttonwood.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A router on a journal in a directory, which fills one order on each day that it is told to. */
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
        tiny.build();
        tiny.pollUntilIdle();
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
        tiny.send(TinyHarness.order(id));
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

    /** The ids in the fills that the listener has had since the start. */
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

    /** The ids in a journal's fills. */
    static List<String> read(Path directory) {
        try (JournalReader reader = JournalReader.open(directory)) {
            return read(reader);
        }
    }

    static List<String> read(JournalReader reader) {
        List<String> ids = new ArrayList<>();
        reader.replay(new Listener() {
            @Override
            public void onEvent(Event event) {
                if (event instanceof Fill fill) {
                    ids.add(fill.requestId().toString());
                }
            }
        });
        return ids;
    }

    /** The dates in the names of a directory's day files. */
    static List<String> days(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("[0-9]{8}F\\.cq4"))
                    .map(name -> name.substring(0, 8))
                    .sorted()
                    .toList();
        }
    }

    /** Leaves out the zeros at the end of a small file, which are many. */
    static Path copy(Path file, Path copy) throws IOException {
        Files.createDirectories(copy.getParent());
        try (InputStream in = Files.newInputStream(file)) {
            return Files.write(copy, in.readNBytes(256 << 10));
        }
    }

    /** Each descriptor and mapping that this process has of a file in a directory, deleted or not. Linux only. */
    static List<String> openFiles(Path directory) {
        try {
            List<String> held = new ArrayList<>(Files.readAllLines(Path.of("/proc/self/maps")));
            for (File link : new File("/proc/self/fd").listFiles()) {
                try {
                    held.add(Files.readSymbolicLink(link.toPath()).toString());
                } catch (IOException expected) {
                    // It was closed after it was listed.
                }
            }
            String prefix = directory.toRealPath() + "/";
            return held.stream()
                    .filter(line -> line.contains(prefix))
                    .map(line -> line.substring(line.indexOf(prefix) + prefix.length()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the journal's thread or Chronicle's. */
    static void await(String what, Callable<Boolean> done) throws Exception {
        long start = System.nanoTime();
        while (!done.call()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start)).as(what).isLessThan(Duration.ofSeconds(50));
            LockSupport.parkNanos(200_000);
        }
    }
}
