package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.KeyIndex;
import io.buttonwood.session.spi.Text;

/**
 * The table of executions, kept to spot a repeat and to undo a fill exactly. Each has an owner, within which its key is
 * unique. That is an order's row or, in the table of quote fills, a number that stands for the quote.
 */
public final class ExecutionTable {
    private static final int OWNER = 0;
    /** The row that holds the fill's figures. It is another row if this one is an alias of a corrected fill. */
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

    private final Arena arena;
    private final KeyIndex byKey;
    private long first;
    private long last;

    public ExecutionTable(Arena arena) {
        this.arena = arena;
        this.byKey = new KeyIndex(arena);
    }

    public long add(Text key, long owner, long quantity, long price) {
        return add(key, owner, -1, quantity, price);
    }

    /** Adds an execution. The leg is -1 on a single order, and the legs of one trade may share a key. */
    public long add(Text key, long owner, int leg, long quantity, long price) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + OWNER, owner);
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

    public void alias(Text key, long fill) {
        arena.putLong(add(key, owner(fill), leg(fill), 0, 0) + FILL, fill);
    }

    public boolean isRepeat(Text key, long owner, boolean onAnyDay) {
        return isRepeat(key, owner, -1, onAnyDay);
    }

    /** Returns whether the order and leg have this key. One from an earlier day counts only with {@code onAnyDay}. */
    public boolean isRepeat(Text key, long owner, int leg, boolean onAnyDay) {
        long row = row(key, owner, leg);
        return row != 0 && (onAnyDay || arena.getByte(row + CARRIED) == 0);
    }

    /** Returns the order's latest fill under this key, or 0. An order of 0 matches any. */
    public long find(Text key, long owner) {
        return find(key, owner, -1);
    }

    /** Returns the latest fill of an order's leg under this key, or 0. A leg of -1 matches any. */
    public long find(Text key, long owner, int leg) {
        long row = row(key, owner, leg);
        return row == 0 ? 0 : arena.getLong(row + FILL);
    }

    /** Returns the row before this one under the same key, or 0. */
    public long earlier(long row) {
        return arena.getLong(row + SAME_KEY);
    }

    public Text key(long row, Text into) {
        return arena.getText(arena.getLong(row + KEY), into);
    }

    public long owner(long fill) {
        return arena.getLong(fill + OWNER);
    }

    public long quantity(long fill) {
        return arena.getLong(fill + QUANTITY);
    }

    public long price(long fill) {
        return arena.getLong(fill + PRICE);
    }

    public void set(long fill, long quantity, long price) {
        arena.putLong(fill + QUANTITY, quantity);
        arena.putLong(fill + PRICE, price);
    }

    public int leg(long fill) {
        return arena.getByte(fill + LEG);
    }

    public boolean isBusted(long fill) {
        return arena.getByte(fill + BUSTED) != 0;
    }

    public void setBusted(long fill, boolean busted) {
        arena.putByte(fill + BUSTED, busted ? 1 : 0);
    }

    public long first() {
        return first;
    }

    public long next(long row) {
        return arena.getLong(row + NEXT);
    }

    /** Returns the fill that an alias stands for, or else the row itself. */
    public long fill(long row) {
        return arena.getLong(row + FILL);
    }

    /** Marks a row as carried over from an earlier day, and as standing for this fill. */
    public void markCarried(long row, long fill) {
        arena.putLong(row + FILL, fill);
        arena.putByte(row + CARRIED, 1);
    }

    private long row(Text key, long owner, int leg) {
        long row = byKey.get(key);
        while (row != 0 && ((owner != 0 && owner(row) != owner) || (leg >= 0 && leg(row) != leg))) {
            row = arena.getLong(row + SAME_KEY);
        }
        return row;
    }
}
