package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is held and what is open, over all days. A holding is one session's share of an instrument and account. Its
 * changes go on to its parent, the account's total in the instrument, and then to the instrument's over all accounts.
 */
public final class Positions {
    public static final Comparator<Position> BY_SYMBOL_AND_ACCOUNT = Comparator.comparing(
                    (Position position) -> position.instrument().symbol())
            .thenComparing(Position::account);

    private static final int NEXT = 0;
    private static final int KEY = 8;
    private static final int PARENT = 16;
    private static final int NET = 24;
    private static final int OPEN_BUY = 32;
    private static final int OPEN_SELL = 40;
    private static final int SIZE = 48;

    /** No symbol holds it. */
    private static final char SEPARATOR = ' ';

    private final Arena arena = new Arena();
    private final KeyIndex instruments = new KeyIndex(arena);
    private final KeyIndex accounts = new KeyIndex(arena);
    private final KeyIndex holdings = new KeyIndex(arena);
    private final Text key = new Text();
    private long latest;

    private record Held(
            Instrument instrument, String account, long quantity, long openBuyQuantity, long openSellQuantity)
            implements Position {}

    /** Over all accounts. */
    public long net(Instrument instrument) {
        return get(total(instrument), NET);
    }

    /** Of orders, over all accounts. */
    long open(Instrument instrument, boolean buy) {
        return get(total(instrument), buy ? OPEN_BUY : OPEN_SELL);
    }

    /** With no account, over all of them. */
    public Position of(Instrument instrument, @Nullable CharSequence account) {
        return account == null
                ? held(total(instrument), instrument, "")
                : held(accounts.get(name(key.clear(), instrument, account)), instrument, account.toString());
    }

    /** The accounts' totals that are not flat, by symbol and then account. */
    public List<Position> list() {
        List<Position> positions = new ArrayList<>();
        for (long row = latest; row != 0; row = get(row, NEXT)) {
            if (depth(row) == 1 && get(row, NET) != 0) {
                positions.add(held(row, text(row)));
            }
        }
        positions.sort(BY_SYMBOL_AND_ACCOUNT);
        return positions;
    }

    /** One session's holdings that are not flat. */
    public List<Position> list(int session) {
        List<Position> positions = new ArrayList<>();
        String prefix = session + String.valueOf(SEPARATOR);
        for (long row = latest; row != 0; row = get(row, NEXT)) {
            if (depth(row) == 2 && get(row, NET) != 0 && text(row).startsWith(prefix)) {
                positions.add(held(row, text(row).substring(prefix.length())));
            }
        }
        return positions;
    }

    /** Adds it if it is new. */
    long holding(int session, Instrument instrument, CharSequence account) {
        long row = holdings.get(holdingName(session, instrument, account));
        if (row == 0) {
            key.set(instrument.symbol());
            long total = row(instruments, 0);
            name(key.clear(), instrument, account);
            long parent = row(accounts, total);
            holdingName(session, instrument, account);
            row = row(holdings, parent);
        }
        return row;
    }

    /** Adds what was bought or, below zero, sold. The null holding takes nothing. */
    void trade(long holding, long quantity) {
        add(holding, NET, quantity);
    }

    void changeOpen(long holding, boolean buy, long change) {
        add(holding, buy ? OPEN_BUY : OPEN_SELL, change);
    }

    private void add(long holding, int column, long change) {
        for (long row = holding; row != 0; row = get(row, PARENT)) {
            arena.putLong(row + column, get(row, column) + change);
        }
    }

    private long row(KeyIndex index, long parent) {
        long row = index.get(key);
        if (row == 0) {
            row = arena.allocate(SIZE);
            arena.putLong(row + NEXT, latest);
            arena.putLong(row + KEY, index.put(key, row));
            arena.putLong(row + PARENT, parent);
            latest = row;
        }
        return row;
    }

    private long total(Instrument instrument) {
        return instruments.get(key.set(instrument.symbol()));
    }

    private int depth(long row) {
        return get(row, PARENT) == 0 ? 0 : 1 + depth(get(row, PARENT));
    }

    private long get(long row, int column) {
        return row == 0 ? 0 : arena.getLong(row + column);
    }

    private String text(long row) {
        return arena.getText(get(row, KEY), key).toString();
    }

    private Position held(long row, String name) {
        int split = name.indexOf(SEPARATOR);
        return held(row, Instrument.parse(name.substring(0, split)), name.substring(split + 1));
    }

    private Position held(long row, Instrument instrument, String account) {
        return new Held(instrument, account, get(row, NET), get(row, OPEN_BUY), get(row, OPEN_SELL));
    }

    private Text holdingName(int session, Instrument instrument, CharSequence account) {
        return name(key.clear().appendNumber(session, 10, 0).append(SEPARATOR), instrument, account);
    }

    private static Text name(Text into, Instrument instrument, CharSequence account) {
        return into.append(instrument.symbol()).append(SEPARATOR).append(account);
    }
}
