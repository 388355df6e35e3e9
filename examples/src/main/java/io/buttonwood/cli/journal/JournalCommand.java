package io.buttonwood.cli.journal;

import io.buttonwood.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "journal",
        description = "Reads a journal or an archive, live or not, without changing it.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  buttonwood journal orders ./journal --csv > orders.csv",
            "  buttonwood journal order ./journal A1",
            "  buttonwood journal messages ./journal --session nyse --from 09:30 --to 09:31",
            "  buttonwood journal positions ./journal --to 2027-01-04"
        })
public final class JournalCommand {
    private JournalCommand() {}

    public static CommandLine create(Terminal terminal) {
        return new CommandLine(new JournalCommand())
                .addSubcommand(new JournalOrdersCommand(terminal))
                .addSubcommand(new JournalOrderCommand(terminal))
                .addSubcommand(new JournalMessagesCommand(terminal))
                .addSubcommand(new JournalPositionsCommand(terminal));
    }
}
