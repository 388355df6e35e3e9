package io.buttonwood.cli.journal;

import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Listing.Format;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.OrderHistory;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "order",
        description = {
            "Shows one order's whole life, step by step.",
            "That is its requests, the venue's answers and its status after each, across replaces, resends,"
                    + " restarts and days. If the id was used again, each order is shown."
        },
        footer = {
            JournalSubcommand.TIME_HELP,
            "  buttonwood journal order ./journal A1",
            "  buttonwood journal order ./journal A1 --from 2027-01-04 --json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the arguments
final class JournalOrderCommand extends JournalSubcommand {
    @Parameters(index = "1", paramLabel = "ID", description = "Its id, or that of any of its replaces and cancels.")
    String id;

    @Option(names = "--from", paramLabel = "TIME", description = "Only the steps from then on.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Only the steps before then.")
    @Nullable
    String to;

    JournalOrderCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    TimeWindow window() {
        return TimeWindow.of(from, to, zone());
    }

    @Override
    void read(JournalReader journal, TimeWindow window) {
        List<OrderHistory> histories = histories(journal, id);
        StepLayout layout = new StepLayout(new TimeColumn(zone()));
        Listing<StepLayout.Item> listing = listing(layout);
        String gap = "";
        for (int i = 0; i < histories.size(); i++) {
            int orderNumber = i + 1;
            List<StepLayout.Item> steps = histories.get(i).steps().stream()
                    .filter(step -> window.contains(step.time()))
                    .map(step -> new StepLayout.Item(orderNumber, step))
                    .toList();
            if (format() != Format.TEXT) {
                steps.forEach(listing::add);
            } else if (!steps.isEmpty() || histories.get(i).steps().isEmpty() || histories.size() == 1) {
                String place = histories.size() == 1 ? "" : " (" + orderNumber + " of " + histories.size() + ")";
                print(gap + StepLayout.title(histories.get(i).order(), place) + "\n");
                Listing<StepLayout.Item> table = listing(layout);
                steps.forEach(table::add);
                table.flush();
                gap = "\n";
            }
        }
        if (gap.isEmpty()) {
            listing.flush();
        }
    }
}
