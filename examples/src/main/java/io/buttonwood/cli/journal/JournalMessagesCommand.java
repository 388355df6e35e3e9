package io.buttonwood.cli.journal;

import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.JournalMessage;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.OrderHistory;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "messages",
        description = "Lists the messages sent and received, with passwords masked.",
        footer = {
            JournalSubcommand.TIME_HELP,
            "  buttonwood journal messages ./journal --order A1",
            "  buttonwood journal messages ./journal --from 09:30 --zone America/New_York"
        })
final class JournalMessagesCommand extends JournalSubcommand {
    @Option(names = "--order", paramLabel = "ID", description = "Only those of the orders that have had this id.")
    @Nullable
    String id;

    @Option(names = "--from", paramLabel = "TIME", description = "Only those from then on.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Only those before then.")
    @Nullable
    String to;

    JournalMessagesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    TimeWindow window() {
        return TimeWindow.of(from, to, zone());
    }

    @Override
    void read(JournalReader journal, TimeWindow window) {
        Listing<JournalMessage> listing = listing(new MessageLayout(new TimeColumn(zone())));
        // The reading does not stop at the window's end, as the clock may have stepped back into it.
        Consumer<JournalMessage> filtered = message -> {
            if (isWanted(message.session()) && window.contains(message.time())) {
                listing.add(message);
            }
        };
        if (id == null) {
            journal.forEachMessage(filtered);
        } else {
            messagesOf(histories(journal, id)).forEach(filtered);
        }
        finish(listing, journal);
    }

    /** Returns each message once, even if it made several events or is about both sides of a cross. */
    private static Collection<JournalMessage> messagesOf(List<OrderHistory> histories) {
        Map<Long, JournalMessage> byPosition = new TreeMap<>();
        histories.stream()
                .flatMap(history -> history.steps().stream())
                .flatMap(step -> step.message().stream())
                .forEach(message -> byPosition.put(message.position(), message));
        return byPosition.values();
    }
}
