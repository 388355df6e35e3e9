package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.spi.Text;

/** The table of executions, kept to spot a repeat and to undo a fill exactly. A key is unique within one order. */
final class Executions {
    private static final int ORDER = 0;
    /** The row that holds the fill's figures: this one, unless it is another name for a corrected fill. */
    private static final int FILL = 8;

    private static final int SAME_KEY = 16;
    private static final int KEY = 24;
    private static final int QUANTITY = 32;
    private static final int PRICE = 40;
    private static final int NEXT = 48;
    private static final int BUSTED = 56;
    private static final int CARRIED = 57;
    private static final int LEG = 58;
    private static final int SIZE = 64;

    /** Spares each fill a second look-up while there are none. */
    boolean hasFillsByHand;

    private final Arena arena;
    private final KeyIndex byKey;
    private long first;
    private long last;

    Executions(Arena arena) {
        this.arena = arena;
        this.byKey = new KeyIndex(arena);
    }

    long add(Text key, long order, long quantity, long price) {
        return add(key, order, -1, quantity, price);
    }

    /** The leg is -1 on a single order. The legs of one trade may share a key. */
    long add(Text key, long order, int leg, long quantity, long price) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + ORDER, order);
        arena.putLong(row + FILL, row);
        arena.putLong(row + SAME_KEY, byKey.get(key));
        arena.putLong(row + KEY, byKey.put(key, row));
        arena.putByte(row + LEG, leg);
        set(row, quantity, price);
        if (last == 0) {
            first = row;
        } else {
            arena.putLong(last + NEXT, row);
        }
        last = row;
        return row;
    }

    void alias(Text key, long fill) {
        arena.putLong(add(key, order(fill), leg(fill), 0, 0) + FILL, fill);
    }

    boolean isRepeat(Text key, long order, boolean onAnyDay) {
        return isRepeat(key, order, -1, onAnyDay);
    }

    /** A venue may use yesterday's id again, so an earlier day's counts only if the caller has other evidence. */
    boolean isRepeat(Text key, long order, int leg, boolean onAnyDay) {
        long row = row(key, order, leg);
        return row != 0 && (onAnyDay || arena.getByte(row + CARRIED) == 0);
    }

    /** The latest fill under this key, of this order or, if that is 0, of any. 0 if there is none. */
    long find(Text key, long order) {
        return find(key, order, -1);
    }

    /** Likewise, of this leg or, if that is -1, of any. */
    long find(Text key, long order, int leg) {
        long row = row(key, order, leg);
        return row == 0 ? 0 : arena.getLong(row + FILL);
    }

    /** The row before this one under the same key, or 0. */
    long earlier(long row) {
        return arena.getLong(row + SAME_KEY);
    }

    Text key(long row, Text into) {
        return arena.getText(arena.getLong(row + KEY), into);
    }

    long order(long fill) {
        return arena.getLong(fill + ORDER);
    }

    long quantity(long fill) {
        return arena.getLong(fill + QUANTITY);
    }

    long price(long fill) {
        return arena.getLong(fill + PRICE);
    }

    void set(long fill, long quantity, long price) {
        arena.putLong(fill + QUANTITY, quantity);
        arena.putLong(fill + PRICE, price);
    }

    int leg(long fill) {
        return arena.getByte(fill + LEG);
    }

    boolean isBusted(long fill) {
        return arena.getByte(fill + BUSTED) != 0;
    }

    void setBusted(long fill, boolean busted) {
        arena.putByte(fill + BUSTED, busted ? 1 : 0);
    }

    long first() {
        return first;
    }

    long next(long row) {
        return arena.getLong(row + NEXT);
    }

    /** The row itself, unless it is an alias. */
    long fill(long row) {
        return arena.getLong(row + FILL);
    }

    /** The row is from an earlier day, and stands for this fill. */
    void markCarried(long row, long fill) {
        arena.putLong(row + FILL, fill);
        arena.putByte(row + CARRIED, 1);
    }

    private long row(Text key, long order, int leg) {
        long row = byKey.get(key);
        while (row != 0 && ((order != 0 && order(row) != order) || (leg >= 0 && leg(row) != leg))) {
            row = arena.getLong(row + SAME_KEY);
        }
        return row;
    }
}
