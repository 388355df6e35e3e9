package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The table of orders, in the order they were made. */
final class Orders {
    /** The columns that hold a long. */
    enum Column {
        FIRST_REQUEST,
        /** The request whose id and terms the venue has confirmed. */
        CURRENT_REQUEST,
        LAST_REQUEST,
        QUANTITY,
        PRICE,
        CUM,
        LEAVES,
        /** See {@link Legs}. */
        LEGS,
        /** The fills' quantities times their prices, in 128 bits. */
        VALUE_HIGH,
        VALUE_LOW,
        /** This and the next two are for {@link Exposure}. */
        HOLDING,
        OPEN_QUANTITY,
        OPEN_VALUE
    }

    /** The requests of an order that are counted, so that its status needs no walk along them. */
    enum Count {
        PENDING_CANCELS,
        PENDING_REPLACES,
        IN_DOUBT
    }

    enum Flag {
        /** Known only from the venue's reports. */
        EXTERNAL,
        /** The listener has been given Accepted. */
        ANNOUNCED,
        /** Its day ended without word of its own end, or a report on it could not be booked. */
        UNHEARD,
        /** The venue counts more as filled than we have booked. */
        SHORT,
        /** A fill had no price, so there is no average. */
        UNPRICED,
        /** A trading official has approved it, and not taken that back. */
        APPROVED,
        /** Only an operator has said that it ended. */
        ENDED_BY_HAND,
        /** This and the next are for {@link Exposure}. */
        BUYS,
        COUNTED
    }

    /** The tag of an order whose instruments only its terms can tell. */
    static final int UNTAGGED = 0;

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

    Orders(Arena arena) {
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

    int size() {
        return size;
    }

    /** The order at a place in the table, or 0 past its end. */
    long at(int place) {
        return Arena.unpack((int) places.get(place));
    }

    int place(long order) {
        return arena.getInt(order + PLACE);
    }

    /** The first place from this one on whose order is open, or the table's size. */
    int nextOpen(int from) {
        for (int place = from; place < size; place = (place | (Long.SIZE - 1)) + 1) {
            long bits = open.get(place / Long.SIZE) >>> place;
            if (bits != 0) {
                return place + Long.numberOfTrailingZeros(bits);
            }
        }
        return size;
    }

    int tag(int place) {
        return (int) (places.get(place) >>> Integer.SIZE);
    }

    void setTag(long order, int tag) {
        places.set(place(order), (long) tag << Integer.SIZE | Integer.toUnsignedLong(Arena.pack(order)));
    }

    long get(long order, Column column) {
        return arena.getLong(order + (long) column.ordinal() * Long.BYTES);
    }

    void set(long order, Column column, long value) {
        arena.putLong(order + (long) column.ordinal() * Long.BYTES, value);
    }

    int count(long order, Count count) {
        return arena.getInt(countAt(order, count));
    }

    void adjust(long order, Count count, int change) {
        arena.putInt(countAt(order, count), count(order, count) + change);
    }

    boolean is(long order, Flag flag) {
        return (arena.getShort(order + FLAGS) & (1 << flag.ordinal())) != 0;
    }

    void mark(long order, Flag flag, boolean on) {
        int others = arena.getShort(order + FLAGS) & ~(1 << flag.ordinal());
        arena.putShort(order + FLAGS, on ? others | 1 << flag.ordinal() : others);
    }

    /** How the order ended, or null while it is open. */
    @Nullable
    OrderStatus end(long order) {
        int end = arena.getByte(order + END);
        return end == 0 ? null : STATUSES[end - 1];
    }

    FloorStatus floorStatus(long order) {
        return FLOOR_STATUSES[arena.getByte(order + FLOOR_STATUS)];
    }

    void setFloorStatus(long order, FloorStatus status) {
        arena.putByte(order + FLOOR_STATUS, status.ordinal());
        if (status != FloorStatus.UNANNOUNCED && status != FloorStatus.ANNOUNCED) {
            mark(order, Flag.APPROVED, status.isApproval());
        }
    }

    void close(long order, OrderStatus end) {
        arena.putByte(order + END, end.ordinal() + 1);
        setOpen(order, false);
        set(order, Column.LEAVES, 0);
    }

    /** Opens the order for this quantity or, if it is none, ends it. */
    void leave(long order, long leaves) {
        if (leaves > 0) {
            arena.putByte(order + END, 0);
            setOpen(order, true);
            set(order, Column.LEAVES, leaves);
        } else {
            close(order, get(order, Column.CUM) > 0 ? OrderStatus.FILLED : OrderStatus.CANCELLED);
        }
    }

    Text venueId(long order, Text into) {
        return arena.getText(arena.getLong(order + VENUE_ID), into);
    }

    void setVenueId(long order, Text id) {
        if (!id.isEmpty() && !venueId(order, known).contentEquals(id)) {
            arena.putLong(
                    order + VENUE_ID,
                    byVenueId == null ? arena.addText(id.bytes(), 0, id.length()) : byVenueId.put(id, order));
        }
    }

    long findByVenueId(Text id) {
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
    void book(long order, long quantity, long price) {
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
