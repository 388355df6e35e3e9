package io.buttonwood.cli.send;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.cli.terminal.EventPrinter;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "send",
        description = "Sends requests from a CSV basket or from JSON lines, and prints events.",
        sortOptions = false,
        footer = {
            "",
            "A basket names its columns in a header. Without a type, a row is a NewOrder:",
            "  clientOrderId,instrument,side,quantity,price",
            "  A1,IBM,BUY,100,182.50",
            "",
            "JSON lines have the same names as keys, and one request a line:",
            "  {\"type\":\"Cancel\",\"originalClientOrderId\":\"A1\"}",
            "",
            "Examples:",
            "  Check a basket, and see how each row was read:",
            "    buttonwood send --config venues.yaml --dry-run basket.csv",
            "  Send it:",
            "    buttonwood send --config venues.yaml basket.csv",
            "  Send a program's requests as they come, and keep the events:",
            "    ./strategy | buttonwood send --config venues.yaml --json - > events.jsonl",
            "",
            "Exit codes:",
            "  0  All went well.",
            "  1  Something was refused, rejected or left unanswered.",
            "  2  Bad usage, configuration or requests. Nothing was sent."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the arguments
public final class SendCommand implements Callable<Integer> {
    /** Room for an id that the router generates. */
    private static final int ID_WIDTH = 17;

    private final Terminal terminal;

    @Option(names = "--config", paramLabel = "FILE", required = true, description = "The YAML configuration.")
    Path configFile;

    @Option(names = "--json", description = "Print each event, or with --dry-run each request, as one line of JSON.")
    boolean json;

    @Option(
            names = "--dry-run",
            description =
                    "Check the requests and show how they were read. It connects to nothing, and leaves the journal as it is.")
    boolean dryRun;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            defaultValue = "10",
            description = "How long to wait for the first logons, and for the last answers. Default: ${DEFAULT-VALUE}.")
    String timeoutSeconds;

    @Parameters(
            paramLabel = "FILE|-",
            description = "A basket or JSON lines, checked whole before anything is sent."
                    + " With -, JSON lines on standard input are sent as they come.")
    Path input;

    public SendCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Duration timeout = timeout();
        Configuration configuration = Configuration.load(configFile);
        if (dryRun) {
            checkOnly(configuration, readAll());
            return Exit.OK;
        }
        List<Row> rows = isStandardInput() ? List.of() : readAll().rows();
        List<String> sessions =
                configuration.sessions().stream().map(SessionConfig::name).toList();
        SendTracker tracker = new SendTracker(new EventPrinter(terminal, json, sessions, ID_WIDTH), sessions);
        terminal.stop().watch();
        try (Router router = Router.builder()
                .configuration(configuration)
                .listener(tracker)
                .errorHandler(tracker::onError)
                .build()) {
            demandAllGood(rows, router::checkAll);
            try (RowQueue queue = isStandardInput() ? RowQueue.live(terminal.in()) : RowQueue.of(rows)) {
                Sender sender = new Sender(router, configuration.sessions(), tracker, terminal, timeout);
                // Only the venue knows its series, so rows that name them are checked again once it has sent them.
                if (sender.connect(rows)) {
                    demandAllGood(rows, router::checkAll);
                }
                int status = sender.run(queue);
                if (queue.foundBasket()) {
                    throw Failure.badInput(
                            "nothing was sent: standard input holds a CSV basket, and a pipe that is cut short would look"
                                    + " like a whole one. Save it as a file, and send that");
                }
                return status;
            }
        }
    }

    private void checkOnly(Configuration configuration, RequestFile file) {
        file.title()
                .forEach(line -> terminal.complain(inputName() + ", line " + line.number()
                        + ": skipped above the header: " + Excerpt.of(line.text())));
        List<Row.Good> understood = file.rows().stream()
                .filter(Row.Good.class::isInstance)
                .map(Row.Good.class::cast)
                .toList();
        if (!json) {
            understood.forEach(row -> RequestText.text(row).forEach(terminal::print));
        }
        demandAllGood(file.rows(), requests -> DryRun.check(configuration, requests));
        String verdict = count(understood.size()) + " checked, and nothing was sent";
        if (json) {
            // Only now, as these lines can be piped to a real send, which must not get part of a bad basket.
            understood.forEach(row -> terminal.print(RequestText.json(row.request())));
            terminal.complain(verdict);
        } else {
            terminal.print(verdict);
        }
    }

    private Duration timeout() {
        if (!timeoutSeconds.matches("[0-9]{1,6}(\\.[0-9]{1,3})?") || new BigDecimal(timeoutSeconds).signum() == 0) {
            throw Failure.badInput(
                    "--timeout " + Printable.quote(timeoutSeconds) + " must be seconds above zero, such as 10 or 0.5");
        }
        return Duration.ofMillis(
                new BigDecimal(timeoutSeconds).movePointRight(3).longValueExact());
    }

    private boolean isStandardInput() {
        return input.toString().equals("-");
    }

    private String inputName() {
        return isStandardInput() ? "standard input" : input.toString();
    }

    private RequestFile readAll() {
        RequestFile file =
                isStandardInput() ? RequestFile.read(inputName(), terminal.in()) : RequestFile.read(inputName(), input);
        if (file.rows().isEmpty()) {
            terminal.complain(inputName() + " holds no requests");
        }
        return file;
    }

    private void demandAllGood(List<Row> rows, Function<List<Request>, Map<Integer, InvalidRequestException>> check) {
        Map<Integer, String> faults = new TreeMap<>();
        List<Row.Good> parsed = new ArrayList<>();
        for (Row row : rows) {
            if (row instanceof Row.Good good) {
                parsed.add(good);
            } else if (row instanceof Row.Bad bad) {
                faults.put(bad.line(), bad.reason());
            }
        }
        check.apply(parsed.stream().map(Row.Good::request).toList())
                .forEach((index, fault) -> faults.put(parsed.get(index).line(), String.valueOf(fault.getMessage())));
        faults.forEach((line, reason) -> terminal.complain(inputName() + ", line " + line + ": " + reason));
        if (!faults.isEmpty()) {
            throw Failure.badInput("nothing was sent: " + faults.size() + " bad of " + count(rows.size()));
        }
    }

    private static String count(int requests) {
        return requests + (requests == 1 ? " request" : " requests");
    }
}
