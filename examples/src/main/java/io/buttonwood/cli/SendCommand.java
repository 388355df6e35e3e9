package io.buttonwood.cli;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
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

@Command(name = "send", description = "Sends requests, one JSON object a line, and prints events.")
@SuppressWarnings("NullAway.Init") // picocli sets the arguments
final class SendCommand implements Callable<Integer> {
    /** Room for an id that the router generates. */
    private static final int ID_WIDTH = 17;

    private final Terminal terminal;

    @Option(names = "--config", paramLabel = "FILE", required = true, description = "The YAML configuration.")
    Path configFile;

    @Option(names = "--json", description = "Print each event as one JSON object.")
    boolean json;

    @Option(names = "--dry-run", description = "Only check the requests: no connection, and no change to the journal.")
    boolean dryRun;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            defaultValue = "10",
            description = "How long to wait for the first logons, and for the last answers. Default: ${DEFAULT-VALUE}.")
    String timeoutSeconds;

    @Parameters(
            paramLabel = "FILE|-",
            description = "The requests. A file is checked whole before anything is sent."
                    + " With -, each line of standard input is handled as it comes.")
    Path input;

    SendCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Duration timeout = timeout();
        Configuration configuration = Configuration.load(configFile);
        if (dryRun) {
            List<Row> rows = readAll();
            demandAllGood(rows, requests -> DryRun.check(configuration, requests));
            String verdict = count(rows.size()) + " checked, and nothing was sent";
            if (json) {
                terminal.complain(verdict);
            } else {
                terminal.print(verdict);
            }
            return Exit.OK;
        }
        List<Row> rows = isStandardInput() ? List.of() : readAll();
        List<String> sessions =
                configuration.sessions().stream().map(SessionConfig::name).toList();
        Progress progress = new Progress(new EventPrinter(terminal, json, sessions, ID_WIDTH), sessions);
        terminal.stop().watch();
        try (Router router =
                Router.builder().configuration(configuration).listener(progress).build()) {
            demandAllGood(rows, router::checkAll);
            try (Feed feed = isStandardInput() ? Feed.live(terminal.in()) : Feed.of(rows)) {
                Sender sender = new Sender(router, configuration.sessions(), progress, terminal, timeout);
                // Only the venue knows its series, so rows that name them are checked again once it has sent them.
                if (sender.connect(rows)) {
                    demandAllGood(rows, router::checkAll);
                }
                return sender.run(feed);
            }
        }
    }

    private Duration timeout() {
        if (!timeoutSeconds.matches("[0-9]{1,6}(\\.[0-9]{1,3})?") || new BigDecimal(timeoutSeconds).signum() == 0) {
            throw new Failure(
                    Exit.BAD_INPUT,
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

    private List<Row> readAll() {
        List<Row> rows = new ArrayList<>();
        try (InputStream in = isStandardInput() ? terminal.in() : Files.newInputStream(input)) {
            Lines lines = new Lines(in);
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                rows.add(RequestParser.parse(line));
            }
        } catch (NoSuchFileException e) {
            throw new Failure(Exit.BAD_INPUT, inputName() + ": there is no such file");
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new Failure(Exit.BAD_INPUT, inputName() + ": cannot be read: " + cause);
        }
        if (rows.isEmpty()) {
            terminal.complain(inputName() + " holds no requests");
        }
        return rows;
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
            throw new Failure(Exit.BAD_INPUT, "nothing was sent: " + faults.size() + " bad of " + count(rows.size()));
        }
    }

    private static String count(int requests) {
        return requests + (requests == 1 ? " request" : " requests");
    }
}
