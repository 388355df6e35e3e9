package io.buttonwood.fix.live;

import io.buttonwood.api.Fill;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.testing.FakeClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/**
 * A child JVM's program that uses the libraries in their rarer ways: a configuration file, sync durability, midnight,
 * a new trading day, an archive and its reading.
 */
public final class ThreeDayProgram {
    static final String RESULT = "held 600, archived 300, answers 2";

    private static final String CONFIGURATION = """
            journal: journal
            durability: sync
            jmxName: days
            sessions:
              - {name: venue, dialect: fix44, senderCompId: FIRM, targetCompId: MOCK, endpoints: ["%s"]}
            """;

    private ThreeDayProgram() {}

    /** The argument is a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        long answers = 0;
        for (int day = 4; day <= 6; day++) {
            answers = tradeAcrossMidnight(folder, day);
        }
        System.out.println("held " + position(folder.resolve("journal")) + ", archived "
                + position(folder.resolve("archive")) + ", answers " + answers);
    }

    private static long tradeAcrossMidnight(Path folder, int day) throws IOException {
        FakeClock clock = new FakeClock(Instant.parse("2027-01-0" + day + "T23:59:59Z"));
        EventRecorder recorder = new EventRecorder();
        try (MockExchange exchange = MockExchange.builder("fix44").clock(clock).start();
                Router router = Router.builder()
                        .configuration(Files.writeString(
                                folder.resolve("buttonwood.yaml"), CONFIGURATION.formatted(exchange.endpoint())))
                        .clock(clock)
                        .listener(recorder)
                        .start()) {
            exchange.fillAutomatically(true);
            Await.logon(router);
            for (String id : new String[] {"BEFORE" + day, "AFTER" + day}) {
                router.send(LiveFixtures.order(id));
                recorder.await(Fill.class, id);
                clock.advance(Duration.ofSeconds(2));
            }
            if (day == 6) {
                router.operations().archiveBefore(LocalDate.of(2027, 1, day), folder.resolve("archive"));
            }
            return router.metrics("venue").getAnswerLatency().count();
        }
    }

    private static long position(Path journal) {
        try (JournalReader reader = JournalReader.open(journal)) {
            return reader.positions().get(0).quantity();
        }
    }
}
