package io.buttonwood.cli;

import io.buttonwood.session.JournalReader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "journal",
        description = "Reads a journal, live or not, without changing it.",
        synopsisSubcommandLabel = "COMMAND")
final class JournalCommand {
    @Command(name = "orders", description = "Lists every order as it last stood.")
    @SuppressWarnings("NullAway.Init") // picocli sets the arguments
    static final class Orders implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "DIR", description = "The journal's directory.")
        Path directory;

        @Option(names = "--json", description = "One JSON object a line.")
        boolean json;

        @Option(names = "--csv", description = "CSV with a header row.")
        boolean csv;

        Orders(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            if (json && csv) {
                throw new Failure(Exit.BAD_INPUT, "give --json or --csv, not both");
            }
            Blotter blotter;
            try (JournalReader journal = JournalReader.open(directory)) {
                blotter = new Blotter(journal.orders());
            }
            (json ? blotter.json() : csv ? blotter.csv() : blotter.text()).forEach(terminal::print);
            return Exit.OK;
        }
    }
}
