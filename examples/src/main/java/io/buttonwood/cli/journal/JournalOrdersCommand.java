package io.buttonwood.cli.journal;

import io.buttonwood.api.Order;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.OrderHistory;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "orders",
        description = "Lists every order as it last stood.",
        footer = {
            JournalSubcommand.TIME_HELP,
            "  buttonwood journal orders ./journal --session nyse",
            "  buttonwood journal orders ./journal --from 2027-01-04 --to 2027-01-04 --csv"
        })
final class JournalOrdersCommand extends JournalSubcommand {
    @Option(names = "--order", paramLabel = "ID", description = "Only the orders that have had this id.")
    @Nullable
    String id;

    @Option(names = "--from", paramLabel = "TIME", description = "Leave out the orders that were over by then.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Show the orders as they stood then.")
    @Nullable
    String to;

    JournalOrdersCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    TimeWindow window() {
        return TimeWindow.of(from, to, zone());
    }

    @Override
    void read(JournalReader journal, TimeWindow window) {
        // Counts the orders that had ended by the start, as an id may be reused with the very same terms.
        Map<String, Integer> over = new HashMap<>();
        if (window.hasStart()) {
            forEach(journal.stopAt(window.start()), order -> {
                if (!order.status().isOpen()) {
                    over.merge(order.toString(), 1, Integer::sum);
                }
            });
        }
        Listing<Order> listing = listing(new Blotter());
        forEach(journal.stopAt(window.end()), order -> {
            // An order that has changed since then, as by a bust, no longer matches and is listed.
            Integer left = over.isEmpty() ? null : over.computeIfPresent(order.toString(), (key, count) -> count - 1);
            if (left == null || left < 0) {
                listing.add(order);
            }
        });
        if (id != null && listing.isEmpty()) {
            histories(journal.stopAt(Instant.MAX), id);
        }
        finish(listing, journal);
    }

    private void forEach(JournalReader journal, Consumer<Order> action) {
        Consumer<Order> filtered = order -> {
            if (isWanted(order.session())) {
                action.accept(order);
            }
        };
        if (id == null) {
            journal.forEachOrder(filtered);
        } else {
            journal.histories(id).stream().map(OrderHistory::order).forEach(filtered);
        }
    }
}
