package io.buttonwood.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A router in another process is killed, and a new one recovers from its journal the fill that it missed. */
final class CrashScene implements AutoCloseable {
    static final String TITLE = "A crash, and the restart from the journal";
    static final String DIALECT = "fix44";
    static final String SESSION = "crash";
    static final String ORDER = "C1";
    static final Instrument STOCK = Instrument.parse("GE");
    static final long QUANTITY = 100;

    /** Shorter than the default, in case the exchange has yet to notice that the old connection is dead. */
    private static final Duration RECONNECT_DELAY = Duration.ofMillis(200);

    private final Terminal terminal;
    private final MockExchange exchange;
    private final Path journal;
    private final Path errors;
    private final Process crashing;

    /** Starts the other process at once, so that it is ready when its turn comes. */
    CrashScene(Terminal terminal, MockExchange exchange, Path directory) {
        this.terminal = terminal;
        this.exchange = exchange;
        this.journal = directory.resolve("crash");
        this.errors = directory.resolve("crash.log");
        try {
            crashing = new ProcessBuilder(command(directory))
                    .redirectError(errors.toFile())
                    .start();
        } catch (IOException e) {
            throw new Failure(Exit.TROUBLE, "cannot start a second JVM for the demo: " + e.getMessage());
        }
    }

    /** Builds the client, in the same way in both processes. */
    static DemoClient newClient(Terminal terminal, Path journal, String endpoint, long handled) {
        Router.Builder builder = Router.builder()
                .journal(journal)
                .resumeAfter(handled)
                .session(SessionConfig.of(
                                SESSION, PlainFix.fix44().senderCompId("CLIENT").targetCompId("MOCK"))
                        .endpoints(endpoint)
                        .reconnectDelay(RECONNECT_DELAY));
        return new DemoClient(terminal, builder, List.of(SESSION));
    }

    Path journal() {
        return journal;
    }

    void play() throws IOException {
        terminal.print("A router in a process of its own logs on, and bids 64.10 for 100 GE.");
        long handled = relay();

        terminal.print("We kill that process outright. It neither logs out nor closes its journal.");
        close();

        terminal.print("The exchange fills the order, with nobody there to hear.");
        String execId = exchange.fill(ORDER, QUANTITY);

        terminal.print("A new router opens the journal, and resumes after the last event that the old one handled.");
        DemoClient client = newClient(terminal, journal, exchange.endpoint(), handled);
        try {
            Disconnected death = client.expect(Disconnected.class);
            DemoClient.check(death.cause() == DisconnectCause.PROCESS_DIED, "word of the crash, not " + death);
            client.expect(LoggedOn.class);
            client.expectFullFill(execId, QUANTITY);
            long held = client.router().position(STOCK).quantity();
            DemoClient.check(held == QUANTITY, "a position of " + QUANTITY + ", not " + held);
        } finally {
            client.close();
        }
        client.expectNoMore();
        terminal.print("The fill came exactly once, and we hold 100 GE.");
    }

    @Override
    public void close() {
        crashing.destroyForcibly().onExit().join();
    }

    /** Lets the other process trade, prints its events, and returns the position of the last. */
    private long relay() throws IOException {
        if (crashing.isAlive()) {
            crashing.getOutputStream().write('\n');
            crashing.getOutputStream().flush();
        }
        BufferedReader lines = crashing.inputReader(UTF_8);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith(CrashingProcess.HANDLED)) {
                return Long.parseLong(line.substring(CrashingProcess.HANDLED.length()));
            }
            terminal.print(line);
        }
        throw new Failure(
                Exit.TROUBLE, "the demo's second JVM ended early\n" + new String(Files.readAllBytes(errors), UTF_8));
    }

    private List<String> command(Path directory) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.lang.reflect=ALL-UNNAMED",
                "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-exports=java.base/jdk.internal.ref=ALL-UNNAMED",
                "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
                // With these it starts sooner, and leaves no file outside the demo's directory when it is killed.
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + directory));
        if (Runtime.version().feature() >= 24) {
            command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
        }
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                CrashingProcess.class.getName(),
                journal.toString(),
                exchange.endpoint()));
        return command;
    }
}
