package io.buttonwood.session.internal.ledger.checkpoint;

import io.buttonwood.api.Position;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.book.ExecutionTable;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import net.openhft.chronicle.wire.WireOut;
import org.agrona.collections.LongArrayList;

/**
 * Writes what a book passes on to the next day, a piece at a time: its positions that are not flat, and its open orders
 * with their requests and executions. The book must not change meanwhile. Every name here is journal format.
 */
public final class CheckpointWriter {
    /** What follows in a piece. The journal stores the name. */
    enum Item {
        HOLDING,
        REQUEST,
        ORDER,
        EXECUTION
    }

    /** The flags that are passed on, with the names that the journal has for them. */
    static final Map<Flag, String> FLAGS = new EnumMap<>(Map.of(
            Flag.EXTERNAL,
            "EXTERNAL",
            Flag.ACCEPTANCE_REPORTED,
            "ANNOUNCED",
            Flag.STATE_UNKNOWN,
            "UNHEARD",
            Flag.MISSING_FILLS,
            "SHORT",
            Flag.UNPRICED,
            "UNPRICED",
            Flag.APPROVED,
            "APPROVED"));

    private static final int PIECE_BYTES = 128 << 10;
    private static final int ROWS_PER_PIECE = 8192;

    private final OrderBook book;
    private final Text text = new Text();
    /** The requests of the present order that are still to be written, the oldest last. */
    private final LongArrayList chain = new LongArrayList();

    private final LongArrayList orders = new LongArrayList();
    private final LongArrayList executions = new LongArrayList();
    private long position;
    private long order;
    private long execution;

    /** Starts on a book. A drop copy's passes no orders on. */
    public CheckpointWriter(OrderBook book, boolean isCopy) {
        this.book = book;
        position = book.positions.first();
        startOrder(isCopy ? 0 : book.nextOpenOrder(0));
        execution = order == 0 ? 0 : book.executions.first();
    }

    public boolean isDone() {
        return position == 0 && order == 0 && execution == 0;
    }

    public void writePiece(WireOut out) {
        for (int rows = 0; rows < ROWS_PER_PIECE && out.bytes().writePosition() < PIECE_BYTES && !isDone(); rows++) {
            if (position != 0) {
                writePosition(out);
                position = book.positions.next(position);
            } else if (!chain.isEmpty()) {
                writeRequest(out, chain.removeAt(chain.size() - 1));
            } else if (order != 0) {
                writeOrder(out);
                startOrder(book.nextOpenOrder(order));
            } else {
                writeExecution(out);
                execution = book.executions.next(execution);
            }
        }
    }

    private void startOrder(long next) {
        order = next;
        for (long request = next == 0 ? 0 : book.orders.get(next, Column.LAST_REQUEST);
                request != 0;
                request = book.requests.previous(request)) {
            chain.addLong(request);
        }
    }

    private void writePosition(WireOut out) {
        Position held = book.positions.unlessFlat(position);
        if (held != null) {
            begin(out, Item.HOLDING);
            out.write("instrument").text(held.instrument().symbol());
            out.write("account").text(held.account());
            out.write("quantity").int64(held.quantity());
        }
    }

    private void writeRequest(WireOut out, long request) {
        RequestTable requests = book.requests;
        begin(out, Item.REQUEST);
        out.write("type").text(requests.type(request).name());
        write(out, "id", requests.id(request, text));
        write(out, "terms", requests.terms(request, text));
        out.write("unitValue").int64(requests.unitValue(request));
        write(out, "name", requests.keepsOrderId(request) ? requests.effectiveId(request, text) : text.clear());
        out.write("state").text(requests.state(request).name());
        out.write("resent").bool(requests.wasResent(request));
        out.write("current").bool(request == book.currentRequest(order));
    }

    private void writeOrder(WireOut out) {
        orders.addLong(order);
        begin(out, Item.ORDER);
        write(out, "venueOrderId", book.venueOrderId(order, text));
        out.write("floorStatus").text(book.orders.floorStatus(order).name());
        out.write("quantity").int64(book.orders.get(order, Column.QUANTITY));
        out.write("price").int64(book.orders.get(order, Column.PRICE));
        out.write("leaves").int64(book.orders.get(order, Column.LEAVES));
        writeFills(out, order);
        for (int leg = 0; leg < book.legs.count(order); leg++) {
            writeFills(out, book.legs.leg(order, leg));
        }
    }

    private void writeFills(WireOut out, long row) {
        out.write("cum").int64(book.orders.get(row, Column.CUM));
        out.write("valueHigh").int64(book.orders.get(row, Column.VALUE_HIGH));
        out.write("valueLow").int64(book.orders.get(row, Column.VALUE_LOW));
        WireFields.list(
                out,
                "flags",
                FLAGS.keySet().stream()
                        .filter(flag -> book.orders.is(row, flag))
                        .map(FLAGS::get)
                        .toList());
    }

    private void writeExecution(WireOut out) {
        ExecutionTable table = book.executions;
        int owner = placeOf(table.owner(execution), orders);
        if (owner < 0) {
            return;
        }
        executions.addLong(execution);
        begin(out, Item.EXECUTION);
        write(out, "key", table.key(execution, text));
        out.write("order").int32(owner);
        out.write("leg").int32(table.leg(execution));
        out.write("quantity").int64(table.quantity(execution));
        out.write("price").int64(table.price(execution));
        out.write("fill").int32(placeOf(table.fill(execution), executions));
        out.write("busted").bool(table.isBusted(execution));
    }

    /**
     * Returns a row's place among those written, or below zero. They are sorted, as later rows have higher references.
     */
    private static int placeOf(long row, LongArrayList written) {
        return Collections.binarySearch(written, row);
    }

    private static void begin(WireOut out, Item item) {
        out.write("item").text(item.name());
    }

    private static void write(WireOut out, String name, Text value) {
        out.write(name).bytes(Arrays.copyOf(value.bytes(), value.length()));
    }
}
