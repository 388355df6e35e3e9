package io.buttonwood.cli.journal;

import io.buttonwood.api.Position;
import io.buttonwood.cli.terminal.Json;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Table.Column;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.JournalReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "positions",
        description = "Lists the net of all fills, by instrument and account.",
        footer = {
            JournalSubcommand.TIME_HELP,
            "  buttonwood journal positions ./journal",
            "  buttonwood journal positions ./journal --to 2027-01-04 --session nyse --csv"
        })
final class JournalPositionsCommand extends JournalSubcommand {
    @Option(names = "--to", paramLabel = "TIME", description = "Show the positions as they stood then.")
    @Nullable
    String to;

    JournalPositionsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    TimeWindow window() {
        return TimeWindow.of(null, to, zone());
    }

    @Override
    void read(JournalReader journal, TimeWindow window) {
        journal.stopAt(window.end());
        Listing<Position> listing = listing(new Layout());
        (session == null ? journal.positions() : journal.positions(session)).forEach(listing::add);
        finish(listing, journal);
    }

    private static final class Layout implements Listing.Layout<Position> {
        private static final List<Column> COLUMNS = List.of(
                new Column("instrument", "INSTRUMENT", false),
                new Column("account", "ACCOUNT", false),
                new Column("quantity", "POSITION", true),
                new Column("openBuyQuantity", "OPEN BUY", true),
                new Column("openSellQuantity", "OPEN SELL", true));

        @Override
        public List<Column> columns() {
            return COLUMNS;
        }

        @Override
        public List<String> csvKeys() {
            return COLUMNS.stream().map(Column::key).toList();
        }

        @Override
        public Map<String, Object> row(Position position, Listing.Format format) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("instrument", position.instrument().toString());
            Json.putUnlessEmpty(row, "account", position.account());
            row.put("quantity", position.quantity());
            row.put("openBuyQuantity", position.openBuyQuantity());
            row.put("openSellQuantity", position.openSellQuantity());
            return row;
        }
    }
}
