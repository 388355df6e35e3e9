package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.function.LongConsumer;

/** Which orders an id or a venue's message is about. It is for readers of the journal, and changes nothing. */
public final class Mentions {
    private Mentions() {}

    /** The id may be any of a chain's, a floor trade's, a paired allocation's, or a cross's, which has two orders. */
    public static void ordersOf(Book book, Text id, LongConsumer action) {
        Requests requests = book.requests;
        long request = requests.find(id);
        if (request == 0) {
            return;
        }
        if (requests.type(request) == RequestType.CROSS) {
            long first = requests.partner(request);
            action.accept(requests.order(first));
            action.accept(requests.order(requests.partner(first)));
        } else if (orderOf(book, request) != 0) {
            action.accept(orderOf(book, request));
        }
    }

    public static boolean names(Book book, Text id, long order) {
        boolean[] named = {false};
        ordersOf(book, id, other -> named[0] |= other == order);
        return named[0];
    }

    /** Whether the message that the ledger last decoded reports on this order, even if it changed nothing. */
    public static boolean inLastMessage(Ledger ledger, Book book, long order) {
        for (Report report : ledger.lastReports()) {
            if (report.type != Report.Type.UNKNOWN && isAbout(book, report, order)) {
                return true;
            }
        }
        return false;
    }

    /** It tries the report's ids in the order that {@link Dispatcher} does. */
    private static boolean isAbout(Book book, Report report, long order) {
        if (book.requests.find(report.clientOrderId) != 0) {
            return names(book, report.clientOrderId, order);
        }
        long other = report.sequenceNumber > 0 ? orderOf(book, book.numbers.requestAt(report.sequenceNumber)) : 0;
        if (other == 0) {
            other = book.orderOf(report.originalClientOrderId);
        }
        return order == (other != 0 ? other : book.orders.findByVenueId(report.venueOrderId));
    }

    private static long orderOf(Book book, long request) {
        long order = request == 0 ? 0 : book.requests.order(request);
        return order != 0 ? order : book.tickets.order(request);
    }
}
