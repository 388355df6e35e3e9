package io.buttonwood.cli;

import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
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
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Trades against the built-in mock exchange, with no set-up.")
final class DemoCommand implements Callable<Integer> {
    /** In playing order, and each on a dialect of its own. */
    static final List<Scene> SCENES = List.of(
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

    DemoCommand(Terminal terminal, List<Scene> scenes) {
        this.terminal = terminal;
        this.scenes = scenes;
    }

    @Override
    public Integer call() throws IOException {
        terminal.stop().watch();
        Path journal = temporaryDirectory();
        List<MockExchange> exchanges = new ArrayList<>();
        try {
            scenes.forEach(
                    scene -> exchanges.add(MockExchange.start(scene.dialect().id())));
            terminal.print("Buttonwood trades against its mock exchange, over TCP and with a journal on disk.");
            play(journal, exchanges);
            reconcile(journal, exchanges);
        } finally {
            exchanges.forEach(MockExchange::close);
            remove(journal);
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
        Stage stage = new Stage(
                terminal, builder, exchanges.stream().map(MockExchange::dialect).toList());
        try {
            for (int i = 0; i < scenes.size(); i++) {
                MockExchange exchange = exchanges.get(i);
                heading(scenes.get(i).title() + " (" + exchange.dialect() + ")");
                stage.say("We log on.");
                stage.expect(exchange.dialect(), LoggedOn.class);
                scenes.get(i).play(stage, exchange);
            }
        } finally {
            stage.close();
        }
        stage.expectNoMore();
    }

    private void reconcile(Path journal, List<MockExchange> exchanges) {
        List<Order> orders;
        try (JournalReader reader = JournalReader.open(journal)) {
            orders = reader.orders();
        }
        heading("The blotter, read back from the journal");
        new Blotter(orders).text().forEach(terminal::print);
        for (MockExchange exchange : exchanges) {
            List<String> ours = orders.stream()
                    .filter(order -> order.session().equals(exchange.dialect()))
                    .map(order ->
                            summary(order.clientOrderId(), order.status(), order.cumQuantity(), order.averagePrice()))
                    .toList();
            List<String> theirs = exchange.orders().stream()
                    .map(order ->
                            summary(order.clientOrderId(), order.status(), order.cumQuantity(), order.averagePrice()))
                    .toList();
            Stage.check(ours.equals(theirs), "the exchange's " + theirs + " in the journal, not " + ours);
            Stage.check(exchange.violations().isEmpty(), "no rule to be broken, not " + exchange.violations());
        }
        terminal.print("");
        terminal.print("The journal agrees with the exchange on every order.");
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
            throw new Failure(Exit.BAD_INPUT, "cannot make a temporary directory for the journal: " + e);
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
