package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.ledger.valuation.Int128;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.KeyIndex;
import io.buttonwood.session.internal.offheap.PagedLongs;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The table of orders, in the order they were made. */
public final class OrderTable {
    /** The columns that hold a long. */
    public enum Column {
        FIRST_REQUEST,
        /** The request whose id and terms are in force: the first, or the latest replace that is confirmed. */
        CURRENT_REQUEST,
        LAST_REQUEST,
        QUANTITY,
        PRICE,
        CUM,
        LEAVES,
        /** The list of a spread's legs, which {@link LegTable} keeps. */
        LEGS,
        /** The fills' quantities times their prices, in 128 bits. */
        VALUE_HIGH,
        VALUE_LOW,
        /** The row of its position. {@link Exposure} keeps this and the next two. */
        POSITION,
        OPEN_QUANTITY,
        OPEN_VALUE
    }

    /** The requests of an order that are counted, so that its status needs no walk along them. */
    public enum Count {
        PENDING_CANCELS,
        PENDING_REPLACES,
        IN_DOUBT
    }

    public enum Flag {
        /** Known only from the venue's reports. */
        EXTERNAL,
        /** The listener has been given Accepted. */
        ACCEPTANCE_REPORTED,
        /** It is in doubt, as we may have missed a report on it. */
        STATE_UNKNOWN,
        /** It is in doubt: the venue counts more as filled than we have booked. */
        MISSING_FILLS,
        /** A fill had no price, so there is no average. */
        UNPRICED,
        /** The floor has approved it. The floor's plug-in keeps this, and the floor status. */
        APPROVED,
        /** Only an operator has said that it ended. */
        ENDED_BY_OPERATOR,
        /** It buys. {@link Exposure} keeps this and the next. */
        BUYS,
        COUNTED
    }

    /** The instrument hash of a spread, whose instruments only its terms can tell. */
    static final int ANY_INSTRUMENT = 0;

    private static final OrderStatus[] STATUSES = OrderStatus.values();
    private static final FloorStatus[] FLOOR_STATUSES = FloorStatus.values();
    private static final int PLACE = 104;
    private static final int VENUE_ID = 112;
    private static final int COUNTS = 120;
    private static final int END = 134;
    private static final int FLAGS = 132;
    private static final int FLOOR_STATUS = 135;
    private static final int SIZE = 136;

    private final Arena arena;
    private final Text known = new Text();
    /** For each place in the table: a hash of the order's instrument, above its packed row. */
    private final PagedLongs places;
    /** A bit for each place, so that a search for open orders need not visit those that have ended. */
    private final PagedLongs open;

    private int size;

    /** Built when first needed: most venues name the client's id in every report. */
    private @Nullable KeyIndex byVenueId;

    OrderTable(Arena arena) {
        this.arena = arena;
        this.places = new PagedLongs(arena);
        this.open = new PagedLongs(arena);
    }

    long add() {
        long order = arena.allocate(SIZE);
        arena.putInt(order + PLACE, size);
        places.set(size++, Integer.toUnsignedLong(Arena.pack(order)));
        setOpen(order, true);
        return order;
    }

    long addUnlisted() {
        return arena.allocate(SIZE);
    }

    public int size() {
        return size;
    }

    /** Returns the order at a place in the table, or 0 past its end. */
    public long at(int place) {
        return Arena.unpack((int) places.get(place));
    }

    int place(long order) {
        return arena.getInt(order + PLACE);
    }

    /** Returns the first place from this one on whose order is open, or the table's size. */
    public int nextOpen(int from) {
        for (int place = from; place < size; place = (place | (Long.SIZE - 1)) + 1) {
            long bits = open.get(place / Long.SIZE) >>> place;
            if (bits != 0) {
                return place + Long.numberOfTrailingZeros(bits);
            }
        }
        return size;
    }

    int instrumentHash(int place) {
        return (int) (places.get(place) >>> Integer.SIZE);
    }

    void setInstrumentHash(long order, int hash) {
        places.set(place(order), (long) hash << Integer.SIZE | Integer.toUnsignedLong(Arena.pack(order)));
    }

    public long get(long order, Column column) {
        return arena.getLong(order + (long) column.ordinal() * Long.BYTES);
    }

    public void set(long order, Column column, long value) {
        arena.putLong(order + (long) column.ordinal() * Long.BYTES, value);
    }

    public int count(long order, Count count) {
        return arena.getInt(countAt(order, count));
    }

    void adjust(long order, Count count, int change) {
        arena.putInt(countAt(order, count), count(order, count) + change);
    }

    public boolean is(long order, Flag flag) {
        return (arena.getShort(order + FLAGS) & (1 << flag.ordinal())) != 0;
    }

    public void mark(long order, Flag flag, boolean on) {
        int others = arena.getShort(order + FLAGS) & ~(1 << flag.ordinal());
        arena.putShort(order + FLAGS, on ? others | 1 << flag.ordinal() : others);
    }

    /** Returns how the order ended, or null while it is open. */
    public @Nullable OrderStatus end(long order) {
        int end = arena.getByte(order + END);
        return end == 0 ? null : STATUSES[end - 1];
    }

    public FloorStatus floorStatus(long order) {
        return FLOOR_STATUSES[arena.getByte(order + FLOOR_STATUS)];
    }

    public void setFloorStatus(long order, FloorStatus status) {
        arena.putByte(order + FLOOR_STATUS, status.ordinal());
    }

    public void close(long order, OrderStatus end) {
        arena.putByte(order + END, end.ordinal() + 1);
        setOpen(order, false);
        set(order, Column.LEAVES, 0);
    }

    /** Sets the open quantity, which reopens the order or, if it is none, ends it. */
    public void setLeaves(long order, long leaves) {
        if (leaves > 0) {
            arena.putByte(order + END, 0);
            setOpen(order, true);
            set(order, Column.LEAVES, leaves);
        } else {
            close(order, get(order, Column.CUM) > 0 ? OrderStatus.FILLED : OrderStatus.CANCELLED);
        }
    }

    public Text venueId(long order, Text into) {
        return arena.getText(arena.getLong(order + VENUE_ID), into);
    }

    public void setVenueId(long order, Text id) {
        if (!id.isEmpty() && !venueId(order, known).contentEquals(id)) {
            arena.putLong(
                    order + VENUE_ID,
                    byVenueId == null ? arena.addText(id.bytes(), 0, id.length()) : byVenueId.put(id, order));
        }
    }

    public long findByVenueId(Text id) {
        if (id.isEmpty()) {
            return 0;
        }
        if (byVenueId == null) {
            byVenueId = new KeyIndex(arena);
            for (int place = 0; place < size; place++) {
                byVenueId.put(venueId(at(place), known), at(place));
            }
        }
        return byVenueId.get(id);
    }

    /** Books a trade or, with a negative quantity, takes one back. Its value needs 128 bits. */
    void addTrade(long order, long quantity, long price) {
        set(order, Column.CUM, get(order, Column.CUM) + quantity);
        if (price == Price.NONE) {
            mark(order, Flag.UNPRICED, true);
            return;
        }
        long product = quantity * price;
        long low = get(order, Column.VALUE_LOW) + product;
        long carry = Long.compareUnsigned(low, product) < 0 ? 1 : 0;
        set(order, Column.VALUE_LOW, low);
        set(order, Column.VALUE_HIGH, get(order, Column.VALUE_HIGH) + Math.multiplyHigh(quantity, price) + carry);
    }

    long averagePrice(long order) {
        long cum = get(order, Column.CUM);
        return cum <= 0 || is(order, Flag.UNPRICED)
                ? Price.NONE
                : Int128.divideRounded(get(order, Column.VALUE_HIGH), get(order, Column.VALUE_LOW), cum);
    }

    private void setOpen(long order, boolean on) {
        int place = place(order);
        long others = open.get(place / Long.SIZE) & ~(1L << place);
        open.set(place / Long.SIZE, on ? others | 1L << place : others);
    }

    private static long countAt(long order, Count count) {
        return order + COUNTS + (long) count.ordinal() * Integer.BYTES;
    }
}
