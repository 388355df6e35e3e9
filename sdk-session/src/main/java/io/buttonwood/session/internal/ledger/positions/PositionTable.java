package io.buttonwood.session.internal.ledger.positions;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.KeyIndex;
import io.buttonwood.session.spi.Text;

/** Quantities held and open, by name. A row may have a parent, in another table, that it is a part of. */
final class PositionTable {
    enum Column {
        NET,
        OPEN_BUY,
        OPEN_SELL,
        PARENT
    }

    /** A copy of a row, which is cheap to make. Its name is a symbol, a space and an account. */
    record Row(String name, long quantity, long openBuyQuantity, long openSellQuantity) {
        Position toPosition() {
            int split = name.indexOf(SEPARATOR);
            return new Held(
                    Instrument.parse(name.substring(0, split)),
                    name.substring(split + 1),
                    quantity,
                    openBuyQuantity,
                    openSellQuantity);
        }
    }

    private record Held(
            Instrument instrument, String account, long quantity, long openBuyQuantity, long openSellQuantity)
            implements Position {}

    /** Ends the symbol in a row's name. No symbol holds it. */
    static final char SEPARATOR = ' ';

    private static final int PREVIOUS = 32;
    private static final int NAME = 40;
    private static final int SIZE = 48;

    private final Arena arena;
    private final KeyIndex byName;
    private final Text text = new Text();
    private long latest;
    private long size;

    PositionTable(Arena arena) {
        this.arena = arena;
        this.byName = new KeyIndex(arena);
    }

    static Text name(Text into, Instrument instrument, CharSequence account) {
        return into.set(instrument.symbol()).append(SEPARATOR).append(account);
    }

    long size() {
        return size;
    }

    /** Returns the row with this name, or 0. */
    long find(Text name) {
        return byName.get(name);
    }

    long add(Text name, long parent) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + PREVIOUS, latest);
        arena.putLong(row + NAME, byName.put(name, row));
        set(row, Column.PARENT, parent);
        size++;
        latest = row;
        return row;
    }

    long latest() {
        return latest;
    }

    long previous(long row) {
        return arena.getLong(row + PREVIOUS);
    }

    /** Returns the row's name, valid until the next call. */
    Text name(long row) {
        return arena.getText(arena.getLong(row + NAME), text);
    }

    /** Returns a column's value. The null row has 0 in each. */
    long get(long row, Column column) {
        return row == 0 ? 0 : arena.getLong(row + (long) column.ordinal() * Long.BYTES);
    }

    void set(long row, Column column, long value) {
        arena.putLong(row + (long) column.ordinal() * Long.BYTES, value);
    }

    /** Adds to a quantity, and returns the row's parent. */
    long change(long row, Column column, long change) {
        set(row, column, get(row, column) + change);
        return get(row, Column.PARENT);
    }

    Row copyOf(long row) {
        return new Row(
                name(row).toString(), get(row, Column.NET), get(row, Column.OPEN_BUY), get(row, Column.OPEN_SELL));
    }

    Position position(long row, Instrument instrument, String account) {
        return new Held(
                instrument, account, get(row, Column.NET), get(row, Column.OPEN_BUY), get(row, Column.OPEN_SELL));
    }
}
