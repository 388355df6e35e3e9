package io.buttonwood.cli;

import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Json;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.mock.MockExchange;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "mock",
        description = {
            "Runs the mock exchange, and prints a configuration for it.",
            "It listens on loopback until interrupted, and logs each rule that a client breaks."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  buttonwood mock --fill > mock.yaml",
            "  buttonwood mock --dialect pillar-equities,utp-direct --port 9001 > mock.yaml",
            "",
            "Then, in another terminal:",
            "  buttonwood send --config mock.yaml orders.jsonl"
        })
final class MockCommand implements Callable<Integer> {
    private static final Duration LOG_INTERVAL = Duration.ofMillis(200);
    private static final int HIGHEST_PORT = 65_535;

    private final Terminal terminal;

    @Option(
            names = "--dialect",
            paramLabel = "ID",
            split = ",",
            completionCandidates = Dialects.class,
            description = "What to speak: ${COMPLETION-CANDIDATES}. Each one named gets an exchange of its own,"
                    + " and a session of the same name. Default: fix44.")
    List<String> dialects = List.of("fix44");

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Where to listen; further dialects take the next ports. Default: any that is free.")
    int port;

    @Option(
            names = "--fill",
            description = "Fill every order and quote in full. Otherwise they trade only when they cross.")
    boolean fill;

    @Option(
            names = "--journal",
            paramLabel = "DIR",
            description = "The journal to name in the configuration. Default: a new temporary directory.")
    @Nullable
    Path journal;

    MockCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static final class Dialects implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return MockExchange.dialects().iterator();
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        List<String> wanted = dialects.stream().distinct().toList();
        int highest = HIGHEST_PORT + 1 - wanted.size();
        if (wanted.isEmpty()) {
            throw Failure.badInput("--dialect must be one of " + MockExchange.dialects());
        } else if (port < 0 || port > highest) {
            throw Failure.badInput("--port " + port + " must be from 0 to " + highest);
        }
        terminal.stop().watch();
        List<MockExchange> mocks = new ArrayList<>();
        try {
            for (String dialect : wanted) {
                mocks.add(start(dialect, port == 0 ? 0 : port + mocks.size()));
            }
            // In one write, so that a script that waits for the file never reads half of it.
            terminal.print(configuration(mocks));
            mocks.forEach(mock -> terminal.complain("the " + mock.dialect() + " mock is on " + mock.endpoint()));
            logViolations(mocks);
        } finally {
            mocks.forEach(MockExchange::close);
        }
        return Exit.OK;
    }

    private MockExchange start(String dialect, int at) {
        try {
            MockExchange mock = MockExchange.builder(dialect).port(at).start();
            mock.fillAutomatically(fill);
            if (dialect.equals("pillar-options")) {
                // Nobody else is there to play the trading official.
                mock.pillar().floor().approveAutomatically(true);
            }
            return mock;
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw Failure.badInput(String.valueOf(e.getMessage()));
        }
    }

    private String configuration(List<MockExchange> mocks) {
        // A new exchange starts its numbers at 1, which a journal from an earlier one would take for a fault.
        Path directory = journal != null
                ? journal
                : Path.of(System.getProperty("java.io.tmpdir"), "buttonwood-mock-" + UUID.randomUUID());
        StringJoiner yaml = new StringJoiner("\n");
        yaml.add("journal: " + scalar(directory.toAbsolutePath().normalize().toString()));
        yaml.add("sessions:");
        for (MockExchange mock : mocks) {
            yaml.add("  - name: " + mock.dialect());
            yaml.add("    dialect: " + mock.dialect());
            yaml.add("    endpoints: [" + Json.line(mock.endpoint()) + "]");
            mock.sessionKeys().forEach((key, value) -> yaml.add("    " + key + ": " + scalar(value)));
        }
        return yaml.toString();
    }

    private void logViolations(List<MockExchange> mocks) throws InterruptedException {
        int[] logged = new int[mocks.size()];
        boolean stopping = false;
        while (!stopping) {
            stopping = terminal.stop().awaitRequest(LOG_INTERVAL);
            for (int i = 0; i < mocks.size(); i++) {
                List<String> violations = mocks.get(i).violations();
                while (logged[i] < violations.size()) {
                    terminal.complain(mocks.get(i).dialect() + ": " + violations.get(logged[i]++));
                }
            }
        }
    }

    /** Writes a YAML value, quoted as a JSON string unless it is plain. */
    private static String scalar(String text) {
        return text.matches("[A-Za-z/][\\w/.-]*") ? text : Json.line(text);
    }
}
