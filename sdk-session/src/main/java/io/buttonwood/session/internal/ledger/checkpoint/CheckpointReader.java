package io.buttonwood.session.internal.ledger.checkpoint;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Instrument;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.List;
import net.openhft.chronicle.wire.WireIn;
import org.agrona.collections.LongArrayList;

/** Fills a new day's book with what a {@link CheckpointWriter} wrote. */
public final class CheckpointReader {
    public final OrderBook book;

    private final Text text = new Text();
    private final LongArrayList executions = new LongArrayList();
    /** The order whose requests are being read, or 0 between two. */
    private long order;

    public CheckpointReader(OrderBook book) {
        this.book = book;
    }

    public void readPiece(WireIn in) {
        while (in.hasMore()) {
            switch (CheckpointWriter.Item.valueOf(WireFields.text(in, "item"))) {
                case HOLDING -> readPosition(in);
                case REQUEST -> readRequest(in);
                case ORDER -> readOrder(in);
                case EXECUTION -> readExecution(in);
            }
        }
    }

    /** Reads a checkpoint of journal format 1, which has the same items in one piece, each kind behind its count. */
    public void readFormat1(WireIn in) {
        repeat(in, "holdings", () -> readPosition(in));
        repeat(in, "orders", () -> {
            repeat(in, "requests", () -> readRequest(in));
            readOrder(in);
        });
        repeat(in, "executions", () -> readExecution(in));
    }

    private static void repeat(WireIn in, String countName, Runnable read) {
        for (int count = in.read(countName).int32(); count > 0; count--) {
            read.run();
        }
    }

    private void readPosition(WireIn in) {
        long position =
                book.positions.of(Instrument.parse(WireFields.text(in, "instrument")), WireFields.text(in, "account"));
        book.positions.trade(position, in.read("quantity").int64());
    }

    private void readRequest(WireIn in) {
        RequestTable requests = book.requests;
        RequestType type = RequestType.valueOf(WireFields.text(in, "type"));
        Text id = read(in, "id");
        Frame terms = new Frame().wrap(WireFields.bytes(in, "terms"));
        long unitValue = in.read("unitValue").int64();
        long request =
                order == 0 ? book.addOrder(id, terms, unitValue) : book.addRequest(order, type, id, terms, unitValue);
        order = requests.order(request);
        if (!read(in, "name").isEmpty()) {
            requests.setEffectiveId(request, text);
        }
        book.move(request, RequestState.valueOf(WireFields.text(in, "state")));
        if (in.read("resent").bool()) {
            requests.resent(request, 0);
        }
        if (in.read("current").bool()) {
            book.adoptTerms(request);
        }
    }

    private void readOrder(WireIn in) {
        book.orders.setVenueId(order, read(in, "venueOrderId"));
        book.orders.setFloorStatus(order, FloorStatus.valueOf(WireFields.text(in, "floorStatus")));
        book.orders.set(order, Column.QUANTITY, in.read("quantity").int64());
        book.orders.set(order, Column.PRICE, in.read("price").int64());
        book.orders.set(order, Column.LEAVES, in.read("leaves").int64());
        readFills(in, order);
        for (int leg = 0; leg < book.legs.count(order); leg++) {
            readFills(in, book.legs.leg(order, leg));
        }
        book.exposure.update(order);
        order = 0;
    }

    private void readFills(WireIn in, long row) {
        book.orders.set(row, Column.CUM, in.read("cum").int64());
        book.orders.set(row, Column.VALUE_HIGH, in.read("valueHigh").int64());
        book.orders.set(row, Column.VALUE_LOW, in.read("valueLow").int64());
        List<String> flags = WireFields.list(in, "flags");
        CheckpointWriter.FLAGS.forEach((flag, name) -> book.orders.mark(row, flag, flags.contains(name)));
    }

    private void readExecution(WireIn in) {
        long row = book.executions.add(
                read(in, "key"),
                book.orders.at(in.read("order").int32()),
                in.read("leg").int32(),
                in.read("quantity").int64(),
                in.read("price").int64());
        executions.addLong(row);
        book.executions.markCarried(row, executions.getLong(in.read("fill").int32()));
        book.executions.setBusted(row, in.read("busted").bool());
    }

    private Text read(WireIn in, String name) {
        byte[] bytes = WireFields.bytes(in, name);
        return text.set(bytes, 0, bytes.length);
    }
}
