package io.buttonwood.session.internal.ledger.reports;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.agrona.ExpandableArrayBuffer;

/** Books the orders that only the venue knows, from what its reports show of them. */
public final class ExternalOrders {
    private static final FieldSet NOTHING = FieldSet.of();

    /** Longer text is dropped, as the field codec's lengths are two bytes. */
    private static final int LONGEST_TEXT = 1024;

    private final OrderBook book;
    private final Decoder decoder;
    private final NewOrder described = new NewOrder();
    private final ExpandableArrayBuffer encoded = new ExpandableArrayBuffer();
    private final Frame terms = new Frame();
    private final Text id = new Text();

    ExternalOrders(OrderBook book, Decoder decoder) {
        this.book = book;
        this.decoder = decoder;
    }

    /** Gives a leg of an external spread an id of its own. We never saw that spread, so each leg counts as an order. */
    void separateLeg(Report report) {
        long order = book.orderOf(report.clientOrderId);
        if (order == 0) {
            order = book.orderOf(report.originalClientOrderId);
        }
        boolean known = order != 0 ? !book.isExternal(order) : book.requests.find(report.clientOrderId) != 0;
        if (!known && !report.clientOrderId.isEmpty()) {
            report.clientOrderId.append('/').append(report.legId);
            if (!report.originalClientOrderId.isEmpty()) {
                report.originalClientOrderId.append('/').append(report.legId);
            }
            report.venueOrderId.clear();
        }
    }

    /** Books the order that a report shows, and returns it. Returns 0 if the report shows none. */
    long add(Report report) {
        boolean trade = report.type == Report.Type.FILL
                || report.type == Report.Type.BUST
                || report.type == Report.Type.CORRECTION;
        if (report.aboutNoOrder || report.type == Report.Type.REJECTED || report.type == Report.Type.CANCEL_REJECTED) {
            return 0;
        } else if (!report.originalClientOrderId.isEmpty() && report.type == Report.Type.CANCELLED) {
            id.set(report.originalClientOrderId);
        } else if (!report.clientOrderId.isEmpty()) {
            id.set(report.clientOrderId);
        } else if (!report.venueOrderId.isEmpty() || trade) {
            id.set("?").append(report.venueOrderId.isEmpty() ? report.execId : report.venueOrderId);
        } else {
            return 0;
        }

        long request = book.requests.find(id);
        if (request == 0) {
            int length = FieldCodec.write(describe(report).fields(), NOTHING, encoded, 0);
            request = book.addOrder(id, terms.wrap(encoded.byteArray(), 0, length), Valuation.of(described));
            long order = book.requests.order(request);
            book.orders.mark(order, OrderTable.Flag.EXTERNAL, true);
            if (trade && report.type != Report.Type.FILL) {
                book.orders.close(order, OrderStatus.FILLED);
            } else if (report.type == Report.Type.STATUS && report.status != null && !report.status.isOpen()) {
                book.orders.close(order, report.status);
            } else if (report.leavesQuantity > 0) {
                book.orders.setLeaves(order, report.leavesQuantity + (trade ? report.lastQuantity : 0));
            }
        }
        return book.requests.order(request);
    }

    /** Returns what the last message shows of its order, valid until the next call. */
    public NewOrder describe(Report report) {
        Fields fields = described.clear().fields();
        try {
            decoder.describe(described);
        } catch (RuntimeException e) {
            // An odd symbol must not cost a fill: keep what was read before it.
            described.text(String.valueOf(e.getMessage()));
        }
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            if (fields.text(field).length() > LONGEST_TEXT) {
                fields.remove(field);
            }
        }
        described.quantity(
                report.quantity > 0
                        ? report.quantity
                        : Math.max(0, report.lastQuantity) + Math.max(0, report.leavesQuantity));
        return described;
    }
}
