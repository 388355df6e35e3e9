package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Instrument;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;

/** An exchange on a clock that the test moves. Each test ends with no violations, unless it expects them. */
abstract class MockTestBase {
    static final String NOW = "20270104-15:00:00.000";
    static final Duration WAIT = Duration.ofMinutes(3);
    static final Instrument IBM = Instrument.parse("IBM");
    static final String LOGON = "35=A|98=0|108=30|";
    static final String BUY_100 = "54=1|38=100|40=2|44=10.00|";
    static final String BUY_10 = "54=1|38=10|40=2|44=5.25|";
    static final String BOND = "22=1|48=037833AL4|167=CORP|54=1|38=10|40=2|44=99.50|";

    private final List<RawSocket> clients = new ArrayList<>();
    /** Ten in the morning in New York: 36,000,000 ms since midnight. Binary ids then start at 2,496,000,001. */
    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2027-01-04T15:00:00Z"));

    private int expectedViolations;
    MockExchange mock;

    MockExchange.Builder builder(String dialect) {
        return MockExchange.builder(dialect).clock(() -> now.get().toEpochMilli() * 1_000_000);
    }

    FixClient start(String dialect) throws IOException {
        return start(dialect, LOGON);
    }

    FixClient start(String dialect, String logon) throws IOException {
        mock = builder(dialect).start();
        return logOn("FIRM1", logon);
    }

    FixClient connect(String login) throws IOException {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);
        FixClient client = new FixClient(mock, login, () -> format.format(now.get()));
        clients.add(client);
        return client;
    }

    BinaryClient open() throws IOException {
        BinaryClient client = new BinaryClient(mock);
        clients.add(client);
        return client;
    }

    FixClient logOn(String login) throws IOException {
        return logOn(login, LOGON);
    }

    private FixClient logOn(String login, String logon) throws IOException {
        FixClient client = connect(login);
        client.send(logon).expect("35=A|34=1|56=" + login);
        return client;
    }

    void advance(Duration duration) {
        now.updateAndGet(time -> time.plus(duration));
    }

    static String order(String id, String terms) {
        return "35=D|11=" + id + "|21=1|55=IBM|60=" + NOW + "|" + terms;
    }

    static String replace(String id, String original, String terms) {
        return "35=G|11=" + id + "|41=" + original + "|21=1|55=IBM|60=" + NOW + "|" + terms;
    }

    static String cancel(String id, String original) {
        return "35=F|11=" + id + "|41=" + original + "|55=IBM|54=1|38=100|60=" + NOW + "|";
    }

    void expectViolation(String text) {
        expectViolations(1, text);
    }

    /** Expects this many more violations, of which the last contains the text. */
    void expectViolations(int count, String text) {
        expectedViolations += count;
        assertThat(mock.violations())
                .hasSize(expectedViolations)
                .last()
                .asString()
                .contains(text);
    }

    @AfterEach
    void stop() throws IOException {
        mock.close();
        for (RawSocket client : clients) {
            client.close();
        }
        assertThat(mock.violations()).hasSize(expectedViolations);
    }
}
