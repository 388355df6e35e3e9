package io.buttonwood.journals;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.journals.SampleJournal.StoredEvent;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Events;
import io.buttonwood.support.Journals;
import io.buttonwood.support.venue.SessionKeys;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An OMS stores positions, so a later rule must not add, drop or move an event in a record that a release wrote. A
 * failure here is mended by keeping the old rule for old records, and never by writing the samples again.
 */
class StoredPositionsTest {
    static final Path RELEASES = Path.of("src/test/resources/journals/releases");

    private final Map<String, SessionConfig> sessions = new HashMap<>();
    private int routers;

    static List<Named<List<SampleJournal>>> releases() throws IOException {
        try (Stream<Path> files = Files.list(RELEASES)) {
            return files.sorted()
                    .map(file -> Named.of(file.getFileName().toString(), SampleJournal.read(file)))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void eachEventKeepsItsPositionAndSaysWhatItSaid(List<SampleJournal> samples) {
        for (SampleJournal sample : samples) {
            long end = SampleJournal.number(sample.lastRecord());
            List<StoredEvent> delivered = resume(sample, sample.journal(), 0, router -> {}).stream()
                    .filter(event -> event.record() <= end)
                    .toList();

            assertThat(delivered).as(sample.name()).containsExactlyElementsOf(sample.events());
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void anOmsThatResumesNeitherMissesNorRepeatsAnExecution(List<SampleJournal> samples) {
        for (SampleJournal sample : samples) {
            for (long position : positionsAroundExecutions(sample)) {
                assertResumes(sample, sample.journal(), position);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void anOmsResumesExactlyWhenTheEarlierDaysAreArchived(List<SampleJournal> samples) {
        int archived = 0;
        for (SampleJournal sample : samples) {
            InMemoryJournal journal = sample.journal();
            LocalDate today =
                    LocalDate.ofInstant(SampleJournal.time(sample.lastRecord()), ZoneId.of("America/New_York"));
            resume(sample, journal, 0, router -> router.operations().dropBefore(today));
            long first = SampleJournal.number(Journals.records(journal).get(0));
            List<StoredEvent> gone = sample.events().stream()
                    .filter(event -> event.record() < first)
                    .toList();
            if (!gone.isEmpty()) {
                archived++;
                long last = gone.get(gone.size() - 1).position();
                assertResumes(sample, journal.copy(), last);
                for (long position : positionsAroundExecutions(sample).tailSet(last, false)) {
                    assertResumes(sample, journal.copy(), position);
                }
            }
        }
        assertThat(archived).isPositive();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theSamplesHaveEveryKindOfExecutionOnEveryDialect(List<SampleJournal> samples) {
        Map<String, Set<String>> executions = new HashMap<>();
        for (SampleJournal sample : samples) {
            sample.events().stream()
                    .filter(StoredEvent::isExecution)
                    .forEach(event -> executions
                            .computeIfAbsent(session(sample).dialect().id(), any -> new TreeSet<>())
                            .add(event.name().replace("Quote", "")));
        }

        assertThat(executions.keySet()).hasSizeGreaterThanOrEqualTo(9).isSubsetOf(MockExchange.dialects());
        assertThat(executions.values()).containsOnly(Set.of("Fill", "Bust", "Correction"));
    }

    /** Returns the position of each event in or next to a record with an execution, and that of the last event. */
    private static NavigableSet<Long> positionsAroundExecutions(SampleJournal sample) {
        List<StoredEvent> events = sample.events();
        Set<Long> records = new TreeSet<>();
        events.stream().filter(StoredEvent::isExecution).forEach(event -> records.add(event.record()));
        NavigableSet<Long> positions =
                new TreeSet<>(Set.of(events.get(events.size() - 1).position()));
        for (int i = 0; i < events.size(); i++) {
            if (events.subList(Math.max(0, i - 1), Math.min(events.size(), i + 2)).stream()
                    .anyMatch(event -> records.contains(event.record()))) {
                positions.add(events.get(i).position());
            }
        }
        return positions;
    }

    private void assertResumes(SampleJournal sample, InMemoryJournal journal, long position) {
        List<StoredEvent> owed = sample.events().stream()
                .filter(event -> event.position() > position)
                .toList();

        assertThat(executions(resume(sample, journal, position, router -> {})))
                .as("%s, after position %d", sample.name(), position)
                .containsExactlyElementsOf(executions(owed));
    }

    /** Starts a router at the time of the last record, with no venue, and returns what it delivers. */
    private List<StoredEvent> resume(
            SampleJournal sample, InMemoryJournal journal, long position, Consumer<Router> afterwards) {
        if (++routers % 50 == 0) {
            // Only the collector frees a closed router's direct memory, and these few objects would seldom rouse it.
            System.gc();
        }
        List<StoredEvent> delivered = new ArrayList<>();
        try (Router router = Router.builder()
                .journal(journal)
                .clock(new FakeClock(SampleJournal.time(sample.lastRecord())))
                .transport(new FakeNetwork())
                .session(session(sample))
                .resumeAfter(position)
                .listener(Events.listener(event -> delivered.add(StoredEvent.of(event))))
                .build()) {
            while (router.poll() > 0) {}
            afterwards.accept(router);
        }
        return delivered;
    }

    private SessionConfig session(SampleJournal sample) {
        return sessions.computeIfAbsent(sample.login(), SessionKeys::session);
    }

    /** Describes the executions without their positions, because what counts here is what the OMS books. */
    private static List<String> executions(List<StoredEvent> events) {
        return events.stream()
                .filter(StoredEvent::isExecution)
                .map(event -> event.name() + " " + event.what())
                .toList();
    }
}
