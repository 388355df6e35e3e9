package io.buttonwood.session.internal.ledger;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.internal.ledger.Orders.Flag;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.*;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.Wire;
import net.openhft.chronicle.wire.WireIn;
import net.openhft.chronicle.wire.WireOut;

/**
 * Takes a book's open orders, with their requests and executions, into the next day as named fields. A day's turn and a
 * checkpoint both use it, so an archived journal starts from the very book that the whole one had. It is journal format.
 */
final class Carry {
    private static final List<Flag> FLAGS =
            List.of(Flag.EXTERNAL, Flag.ANNOUNCED, Flag.UNHEARD, Flag.SHORT, Flag.UNPRICED, Flag.APPROVED);

    private final Book book;
    private final Text text = new Text();

    Carry(Book book) {
        this.book = book;
    }

    static void copy(Book from, Book to) {
        Wire wire = new BinaryWire(Bytes.allocateElasticOnHeap());
        new Carry(from).write(wire);
        new Carry(to).read(wire);
    }

    void write(WireOut out) {
        Map<Long, Integer> places = new LinkedHashMap<>();
        for (long order = book.nextOpenOrder(0); order != 0; order = book.nextOpenOrder(order)) {
            places.put(order, places.size());
        }
        out.write("orders").int32(places.size());
        places.keySet().forEach(order -> writeOrder(out, order));
        writeExecutions(out, places);
    }

    void read(WireIn in) {
        long[] orders = new long[in.read("orders").int32()];
        for (int i = 0; i < orders.length; i++) {
            orders[i] = readOrder(in);
        }
        readExecutions(in, orders);
    }

    private void writeOrder(WireOut out, long order) {
        Requests requests = book.requests;
        Deque<Long> chain = new ArrayDeque<>();
        for (long request = book.orders.get(order, Column.LAST_REQUEST);
                request != 0;
                request = requests.previous(request)) {
            chain.push(request);
        }
        out.write("requests").int32(chain.size());
        for (long request : chain) {
            out.write("type").text(requests.type(request).name());
            write(out, "id", requests.id(request, text));
            write(out, "terms", requests.terms(request, text));
            out.write("unitValue").int64(requests.unitValue(request));
            write(out, "name", requests.keepsName(request) ? requests.name(request, text) : text.clear());
            out.write("state").text(requests.state(request).name());
            out.write("resent").bool(requests.wasResent(request));
            out.write("current").bool(request == book.confirmedTerms(order));
        }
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

    private long readOrder(WireIn in) {
        Requests requests = book.requests;
        long order = 0;
        for (int count = in.read("requests").int32(); count > 0; count--) {
            RequestType type = RequestType.valueOf(Named.text(in, "type"));
            Text id = read(in, "id");
            Frame terms = new Frame().wrap(Named.bytes(in, "terms"));
            long unitValue = in.read("unitValue").int64();
            long request = order == 0
                    ? book.addOrder(id, terms, unitValue)
                    : book.addRequest(order, type, id, terms, unitValue);
            order = requests.order(request);
            if (!read(in, "name").isEmpty()) {
                requests.setName(request, text);
            }
            book.move(request, RequestState.valueOf(Named.text(in, "state")));
            if (in.read("resent").bool()) {
                requests.resent(request, 0);
            }
            if (in.read("current").bool()) {
                book.adoptTerms(request);
            }
        }
        book.orders.setVenueId(order, read(in, "venueOrderId"));
        book.orders.setFloorStatus(order, FloorStatus.valueOf(Named.text(in, "floorStatus")));
        book.orders.set(order, Column.QUANTITY, in.read("quantity").int64());
        book.orders.set(order, Column.PRICE, in.read("price").int64());
        book.orders.set(order, Column.LEAVES, in.read("leaves").int64());
        readFills(in, order);
        for (int leg = 0; leg < book.legs.count(order); leg++) {
            readFills(in, book.legs.leg(order, leg));
        }
        book.exposure.update(order);
        return order;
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

    private void readFills(WireIn in, long row) {
        book.orders.set(row, Column.CUM, in.read("cum").int64());
        book.orders.set(row, Column.VALUE_HIGH, in.read("valueHigh").int64());
        book.orders.set(row, Column.VALUE_LOW, in.read("valueLow").int64());
        List<String> flags = Named.list(in, "flags");
        FLAGS.forEach(flag -> book.orders.mark(row, flag, flags.contains(flag.name())));
    }

    private void writeExecutions(WireOut out, Map<Long, Integer> orders) {
        Executions executions = book.executions;
        Map<Long, Integer> places = new LinkedHashMap<>();
        for (long row = executions.first(); row != 0 && !orders.isEmpty(); row = executions.next(row)) {
            if (orders.containsKey(executions.order(row))) {
                places.put(row, places.size());
            }
        }
        out.write("executions").int32(places.size());
        for (long row : places.keySet()) {
            write(out, "key", executions.key(row, text));
            out.write("order").int32(requireNonNull(orders.get(executions.order(row))));
            out.write("leg").int32(executions.leg(row));
            out.write("quantity").int64(executions.quantity(row));
            out.write("price").int64(executions.price(row));
            out.write("fill").int32(requireNonNull(places.get(executions.fill(row))));
            out.write("busted").bool(executions.isBusted(row));
        }
    }

    private void readExecutions(WireIn in, long[] orders) {
        Executions executions = book.executions;
        long[] rows = new long[in.read("executions").int32()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = executions.add(
                    read(in, "key"),
                    orders[in.read("order").int32()],
                    in.read("leg").int32(),
                    in.read("quantity").int64(),
                    in.read("price").int64());
            executions.markCarried(rows[i], rows[in.read("fill").int32()]);
            executions.setBusted(rows[i], in.read("busted").bool());
        }
    }

    private static void write(WireOut out, String name, Text value) {
        out.write(name).bytes(Arrays.copyOf(value.bytes(), value.length()));
    }

    private Text read(WireIn in, String name) {
        byte[] bytes = Named.bytes(in, name);
        return text.set(bytes, 0, bytes.length);
    }
}
