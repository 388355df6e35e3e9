package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Position;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.internal.ledger.Orders.Flag;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.openhft.chronicle.wire.WireOut;
import org.agrona.collections.LongArrayList;

/**
 * Writes what a book passes on to the next day, a piece at a time: its holdings that are not flat, and its open orders
 * with their requests and executions. The book must not change meanwhile. What it writes is journal format.
 */
public final class CarryWriter {
    /** What follows in a piece. The journal stores the name. */
    enum Item {
        HOLDING,
        REQUEST,
        ORDER,
        EXECUTION
    }

    static final List<Flag> FLAGS =
            List.of(Flag.EXTERNAL, Flag.ANNOUNCED, Flag.UNHEARD, Flag.SHORT, Flag.UNPRICED, Flag.APPROVED);

    private static final int PIECE_BYTES = 128 << 10;
    private static final int ROWS_PER_PIECE = 8192;

    private final Book book;
    private final Text text = new Text();
    /** The requests of the present order that are still to be written, the oldest last. */
    private final LongArrayList chain = new LongArrayList();

    private final LongArrayList orders = new LongArrayList();
    private final LongArrayList executions = new LongArrayList();
    private long holding;
    private long order;
    private long execution;

    /** A drop copy passes nothing on. */
    public CarryWriter(SessionState session) {
        book = session.day.book;
        holding = book.holdings.first();
        startOrder(session.isCopy() ? 0 : book.nextOpenOrder(0));
        execution = order == 0 ? 0 : book.executions.first();
    }

    public boolean isDone() {
        return holding == 0 && order == 0 && execution == 0;
    }

    public void writePiece(WireOut out) {
        for (int rows = 0; rows < ROWS_PER_PIECE && out.bytes().writePosition() < PIECE_BYTES && !isDone(); rows++) {
            if (holding != 0) {
                writeHolding(out);
                holding = book.holdings.next(holding);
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

    private void writeHolding(WireOut out) {
        Position held = book.holdings.unlessFlat(holding);
        if (held != null) {
            begin(out, Item.HOLDING);
            out.write("instrument").text(held.instrument().symbol());
            out.write("account").text(held.account());
            out.write("quantity").int64(held.quantity());
        }
    }

    private void writeRequest(WireOut out, long request) {
        Requests requests = book.requests;
        begin(out, Item.REQUEST);
        out.write("type").text(requests.type(request).name());
        write(out, "id", requests.id(request, text));
        write(out, "terms", requests.terms(request, text));
        out.write("unitValue").int64(requests.unitValue(request));
        write(out, "name", requests.keepsName(request) ? requests.name(request, text) : text.clear());
        out.write("state").text(requests.state(request).name());
        out.write("resent").bool(requests.wasResent(request));
        out.write("current").bool(request == book.confirmedTerms(order));
    }

    private void writeOrder(WireOut out) {
        orders.addLong(order);
        begin(out, Item.ORDER);
        write(out, "venueOrderId", book.venueOrderId(order, text));
        out.write("floorStatus").text(book.floorStatus(order).name());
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
        Named.list(
                out,
                "flags",
                FLAGS.stream()
                        .filter(flag -> book.orders.is(row, flag))
                        .map(Flag::name)
                        .toList());
    }

    private void writeExecution(WireOut out) {
        Executions table = book.executions;
        int owner = placeOf(table.order(execution), orders);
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

    /** A binary search, as later rows have higher references. Below zero if the row was not written. */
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
