package io.buttonwood.cli.demo;

import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.cli.journal.Blotter;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = {
            "Trades against the built-in mock exchange, with no set-up.",
            "It plays a scene on each of the nine dialects, kills a router and recovers its fill, and ends with the"
                    + " blotter. Each step is checked. It takes a few seconds, and uses loopback only."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  buttonwood demo", "  buttonwood demo --journal ./demo", "  buttonwood journal order ./demo A1"})
public final class DemoCommand implements Callable<Integer> {
    /** In playing order, and each on a dialect of its own. */
    public static final List<Scene> SCENES = List.of(
            new OrderLifeScene(),
            new DroppedLineScene(),
            new BinaryReplayScene(),
            new SpreadScene(),
            new FloorScene(),
            new ArcaEquityScene(),
            new FailoverScene(),
            new BondScene(),
            new QuotingScene());

    private static final Duration RECONNECT_DELAY = Duration.ofMillis(200);

    private final Terminal terminal;
    private final List<Scene> scenes;

    @Option(
            names = "--journal",
            paramLabel = "DIR",
            description = "Keep the nine dialects' journal in this new directory, to look into afterwards.")
    @Nullable
    Path kept;

    public DemoCommand(Terminal terminal, List<Scene> scenes) {
        this.terminal = terminal;
        this.scenes = scenes;
    }

    @Override
    public Integer call() throws IOException {
        if (kept != null && Files.exists(kept)) {
            throw Failure.badInput("--journal " + kept + " already exists: the demo needs a new directory");
        }
        terminal.stop().watch();
        Path scratch = temporaryDirectory();
        Path journal = kept != null ? kept : scratch.resolve("journal");
        Map<String, MockExchange> exchanges = new LinkedHashMap<>();
        try (MockExchange crashExchange = MockExchange.start(CrashScene.DIALECT);
                CrashScene crash = new CrashScene(terminal, crashExchange, scratch)) {
            scenes.forEach(scene -> exchanges.computeIfAbsent(scene.dialect().id(), MockExchange::start));
            terminal.print("Buttonwood trades against its mock exchange, over TCP and with a journal on disk.");
            play(journal, List.copyOf(exchanges.values()));
            heading(CrashScene.TITLE + " (" + CrashScene.DIALECT + ")");
            crash.play();

            List<Order> orders = new ArrayList<>(ordersIn(journal));
            orders.addAll(ordersIn(crash.journal()));
            exchanges.forEach((session, exchange) -> reconcile(orders, session, exchange));
            reconcile(orders, CrashScene.SESSION, crashExchange);
            printBlotter(orders);
        } finally {
            exchanges.values().forEach(MockExchange::close);
            remove(scratch);
        }
        return Exit.OK;
    }

    private void play(Path journal, List<MockExchange> exchanges) {
        Router.Builder builder = Router.builder().journal(journal);
        for (int i = 0; i < scenes.size(); i++) {
            builder.session(
                    SessionConfig.of(exchanges.get(i).dialect(), scenes.get(i).dialect())
                            .endpoints(exchanges.get(i).endpoint())
                            .reconnectDelay(RECONNECT_DELAY));
        }
        DemoClient client = new DemoClient(
                terminal, builder, exchanges.stream().map(MockExchange::dialect).toList());
        try {
            for (int i = 0; i < scenes.size(); i++) {
                MockExchange exchange = exchanges.get(i);
                heading(scenes.get(i).title() + " (" + exchange.dialect() + ")");
                client.say("We log on.");
                client.use(exchange.dialect());
                client.expect(LoggedOn.class);
                scenes.get(i).play(client, exchange);
            }
        } finally {
            client.close();
        }
        client.expectNoMore();
    }

    private static List<Order> ordersIn(Path journal) {
        try (JournalReader reader = JournalReader.open(journal)) {
            return reader.orders();
        }
    }

    private static void reconcile(List<Order> orders, String session, MockExchange exchange) {
        List<String> ours = orders.stream()
                .filter(order -> order.session().equals(session))
                .map(order -> summary(order.clientOrderId(), order.status(), order.cumQuantity(), order.averagePrice()))
                .toList();
        List<String> theirs = exchange.orders().stream()
                .map(order -> summary(order.clientOrderId(), order.status(), order.cumQuantity(), order.averagePrice()))
                .toList();
        DemoClient.check(ours.equals(theirs), "the exchange's " + theirs + " in the journal, not " + ours);
        DemoClient.check(exchange.violations().isEmpty(), "no rule to be broken, not " + exchange.violations());
    }

    private void printBlotter(List<Order> orders) {
        heading("The blotter, read back from the journals");
        terminal.print("They agree with the exchanges on every order.\n");
        Listing<Order> blotter = new Listing<>(new Blotter(), Listing.Format.TEXT, terminal::print);
        orders.forEach(blotter::add);
        blotter.flush();
    }

    private void heading(String title) {
        terminal.print("\n" + title + "\n" + "-".repeat(title.length()));
    }

    private static String summary(CharSequence id, OrderStatus status, long filled, long averagePrice) {
        return id + " " + status + " " + filled + (filled == 0 ? "" : " @ " + Price.format(averagePrice));
    }

    private static Path temporaryDirectory() {
        try {
            return Files.createTempDirectory("buttonwood-demo-");
        } catch (IOException e) {
            throw Failure.badInput("cannot make a temporary directory for the journal: " + e);
        }
    }

    private static void remove(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
