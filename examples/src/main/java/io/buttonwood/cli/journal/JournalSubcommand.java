package io.buttonwood.cli.journal;

import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Listing.Format;
import io.buttonwood.cli.terminal.ReadProgress;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.OrderHistory;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands under {@code journal} share: their options, opening the journal, and printing results. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%n")
@SuppressWarnings("NullAway.Init") // picocli sets the arguments, and call() the progress
abstract class JournalSubcommand implements Callable<Integer> {
    /** The start of each command's footer. */
    static final String TIME_HELP = "TIME is an instant, as 2027-01-04T14:30:00Z, or is local to --zone:%n"
            + "2027-01-04T09:30, 09:30 (today), or 2027-01-04 (the whole day).%n%nExamples:";

    private static final int PERCENT = 100;

    private final Terminal terminal;
    private ReadProgress progress;

    @Parameters(index = "0", paramLabel = "DIR", description = "The journal's directory, or an archive's.")
    Path directory;

    @Option(names = "--session", paramLabel = "NAME", description = "Only this session's.")
    @Nullable
    String session;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of local times, given and shown, such as America/New_York."
                    + " Default: this machine's, ${DEFAULT-VALUE}.")
    String zoneName = ZoneId.systemDefault().getId();

    @Option(names = "--json", description = "One JSON object a line, with exact values.")
    boolean json;

    @Option(names = "--csv", description = "CSV with a header row, safe in a spreadsheet.")
    boolean csv;

    JournalSubcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract TimeWindow window();

    abstract void read(JournalReader journal, TimeWindow window);

    @Override
    public final Integer call() {
        if (json && csv) {
            throw Failure.badInput("give --json or --csv, not both");
        }
        TimeWindow window = window();
        progress = new ReadProgress(terminal, "Reading the journal");
        try (JournalReader journal = JournalReader.open(directory)) {
            read(journal.onProgress(part -> progress.fraction((long) (part * PERCENT), PERCENT)), window);
        } finally {
            progress.close();
        }
        return Exit.OK;
    }

    final Format format() {
        return json ? Format.JSON : csv ? Format.CSV : Format.TEXT;
    }

    final ZoneId zone() {
        try {
            return ZoneId.of(zoneName);
        } catch (DateTimeException e) {
            throw Failure.badInput(
                    "--zone " + Printable.quote(zoneName) + " must be a zone such as America/New_York, UTC or -05:00");
        }
    }

    final boolean isWanted(String name) {
        return session == null || session.equals(name);
    }

    final <T> Listing<T> listing(Listing.Layout<T> layout) {
        return new Listing<>(layout, format(), this::print);
    }

    final void print(String lines) {
        progress.beforeOutput();
        terminal.print(lines);
    }

    /** Prints the rest of a listing. Only an empty one is worth the extra pass that detects a mistyped session. */
    final void finish(Listing<?> listing, JournalReader journal) {
        if (listing.isEmpty()) {
            checkSession(journal);
        }
        listing.flush();
    }

    /** Returns the orders that have had this id on the sessions wanted, and fails if there is none. */
    final List<OrderHistory> histories(JournalReader journal, String id) {
        List<OrderHistory> all = journal.histories(id);
        List<OrderHistory> wanted = all.stream()
                .filter(history -> isWanted(history.order().session()))
                .toList();
        if (!wanted.isEmpty()) {
            return wanted;
        }
        checkSession(journal);
        String advice = all.isEmpty()
                ? "`buttonwood journal orders` lists those that were sent"
                : "it is on " + all.get(0).order().session() + ", not on " + session;
        throw Failure.badInput("found no order " + Printable.quote(id) + " in " + directory + ": " + advice);
    }

    private void checkSession(JournalReader journal) {
        if (session == null) {
            return;
        }
        List<String> known = journal.sessions();
        if (!known.contains(session)) {
            throw Failure.badInput("there is no session " + Printable.quote(session) + " in " + directory + ": it has "
                    + (known.isEmpty() ? "none" : String.join(", ", known)));
        }
    }
}
