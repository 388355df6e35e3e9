package io.buttonwood.cli;

import io.buttonwood.mock.MockExchange;
import io.buttonwood.support.venue.Frames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A mock exchange, and a configuration with one session on it. */
abstract class WithMock {
    @TempDir
    Path directory;

    @AutoClose
    MockExchange mock;

    Path config;
    Path journal;

    @BeforeEach
    void startMock() throws IOException {
        mock = MockExchange.start("fix44");
        config = directory.resolve("config.yaml");
        journal = directory.resolve("journal");
        configure(session("broker", mock));
    }

    void configure(String sessions) throws IOException {
        Files.writeString(config, "journal: ./journal\nsessions:\n" + sessions);
    }

    static String session(String name, MockExchange exchange) {
        return """
                  - name: %s
                    dialect: %s
                    endpoints: ["%s"]
                    senderCompId: CLIENT
                    targetCompId: MOCK
                """.formatted(name, exchange.dialect(), exchange.endpoint());
    }

    /** A bid for 100 IBM at 10.00, with any further keys. */
    static String order(String id, String... more) {
        return "{'type':'NewOrder','clientOrderId':'" + id + "','instrument':'IBM','side':'BUY','quantity':100,"
                + "'price':'10.00'" + (more.length == 0 ? "" : "," + String.join(",", more)) + "}";
    }

    static String cancel(String id) {
        return "{'type':'Cancel','originalClientOrderId':'" + id + "'}";
    }

    /** Single quotes stand for double ones. */
    Path file(String... lines) throws IOException {
        return Files.writeString(
                directory.resolve("requests.jsonl"), String.join("\n", lines).replace('\'', '"'));
    }

    Run send(String... lines) throws Exception {
        return Run.of("send", "--config", config, "--json", file(lines));
    }

    Run dryRun(String... lines) throws Exception {
        return Run.of("send", "--config", config, "--dry-run", file(lines));
    }

    Run live() throws IOException {
        return Run.start("send", "--config", config, "--json", "-");
    }

    /** Returns a FIX 4.4 message from the venue of {@link #session}, stamped with the present time. */
    static byte[] venueMessage(String type, int number, String fields) {
        return Frames.fix("FIX.4.4", "35=" + type + "|49=MOCK|56=CLIENT|34=" + number + "|52=" + now() + "|" + fields);
    }

    static String now() {
        return DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss", Locale.ROOT)
                .format(Instant.now().atOffset(ZoneOffset.UTC));
    }
}
