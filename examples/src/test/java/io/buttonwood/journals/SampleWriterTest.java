package io.buttonwood.journals;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.journals.SampleJournal.StoredEvent;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.support.venue.SessionKeys;
import io.buttonwood.testing.internal.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Writes a release's samples for {@link StoredPositionsTest}. Every script is kept as it is written. Its shuffles, and
 * the simulator's seeds, are kept only if they have a kind of record that their dialect's samples lack.
 */
@EnabledIfSystemProperty(named = "release", matches = ".+", disabledReason = "is run once for each release")
class SampleWriterTest {
    private static final int SHUFFLES = 12;
    private static final int SEEDS = 60;

    private final List<SampleJournal> samples = new ArrayList<>();
    private final Set<String> kinds = new HashSet<>();

    @Test
    void writeTheSamplesOfARelease() throws Exception {
        Path file = StoredPositionsTest.RELEASES.resolve(System.getProperty("release") + ".txt.gz");
        assertThat(file).as("a release's samples are never written again").doesNotExist();
        List<Script> scripts = Script.read(StoredPositionsTest.RELEASES.resolveSibling("scripts.txt"));

        for (Script script : scripts) {
            SampleJournal sample = ScriptPlayer.play(script, true);
            kinds.addAll(kindsIn(sample));
            samples.add(sample);
        }
        for (Script script : scripts) {
            for (int seed = 1; seed <= SHUFFLES; seed++) {
                keepIfNew(ScriptPlayer.play(script.shuffled(seed), false));
            }
        }
        scripts.stream()
                .map(Script::login)
                .filter(login -> !login.contains("receiveOnly"))
                .distinct()
                .forEach(this::simulate);

        SampleJournal.write(samples, file);
    }

    private void simulate(String login) {
        Dialect dialect = SessionKeys.session(login).dialect();
        ExecutorService otherThread = Executors.newSingleThreadExecutor();
        try {
            for (int seed = 1; seed <= SEEDS; seed++) {
                List<StoredEvent> events = new ArrayList<>();
                List<byte[]> records =
                        Simulation.journalOf(dialect, seed, event -> events.add(StoredEvent.of(event)), otherThread);
                keepIfNew(new SampleJournal(dialect.id() + ", seed " + seed, login, records, events));
            }
        } finally {
            otherThread.shutdown();
        }
    }

    private void keepIfNew(SampleJournal sample) {
        if (sample.events().stream().anyMatch(StoredEvent::isExecution) && kinds.addAll(kindsIn(sample))) {
            samples.add(sample);
        }
    }

    /** A record's kind is its type and the names of its events, with those that follow each other counted once. */
    private static List<String> kindsIn(SampleJournal sample) {
        String dialect = sample.login().replaceFirst(",.*", "");
        return sample.records().stream()
                .map(record -> dialect + " " + SampleJournal.type(record)
                        + sample.eventsOf(record).stream()
                                .map(event -> " " + event.name())
                                .collect(Collectors.joining())
                                .replaceAll("( \\w+)\\1+\\b", "$1+"))
                .toList();
    }
}
