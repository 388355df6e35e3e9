package io.buttonwood.session.internal.reading;

import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.internal.ledger.reports.ReportDispatcher;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.function.LongConsumer;

/** Says which orders an id or a venue's message is about. It is for readers of the journal, and changes nothing. */
public final class OrderReferences {
    private OrderReferences() {}

    /**
     * Visits the orders of an id. It may be of an order, a change, a floor trade, a paired allocation, or a cross,
     * which has two.
     */
    public static void ordersOf(SessionState session, Text id, LongConsumer action) {
        RequestTable requests = session.book().requests;
        long request = requests.find(id);
        if (request == 0) {
            return;
        }
        if (requests.type(request) == RequestType.CROSS) {
            long first = requests.nextInMessage(request);
            action.accept(requests.order(first));
            action.accept(requests.order(requests.nextInMessage(first)));
        } else if (orderOf(session, request) != 0) {
            action.accept(orderOf(session, request));
        }
    }

    public static boolean names(SessionState session, Text id, long order) {
        boolean[] named = {false};
        ordersOf(session, id, other -> named[0] |= other == order);
        return named[0];
    }

    /** Whether the message that the ledger last decoded reports on this order, even if it changed nothing. */
    public static boolean inLastMessage(Ledger ledger, SessionState session, long order) {
        for (Report report : ledger.lastReports()) {
            if (report.type != Report.Type.UNKNOWN && isAbout(session, report, order)) {
                return true;
            }
        }
        return false;
    }

    /** It tries the report's ids in the order that {@link ReportDispatcher} does. */
    private static boolean isAbout(SessionState session, Report report, long order) {
        if (session.book().requests.find(report.clientOrderId) != 0) {
            return names(session, report.clientOrderId, order);
        }
        long other = report.sequenceNumber > 0
                ? orderOf(session, session.book().bySequence.requestAt(report.sequenceNumber))
                : 0;
        if (other == 0) {
            other = session.book().orderOf(report.originalClientOrderId);
        }
        return order == (other != 0 ? other : session.book().orders.findByVenueId(report.venueOrderId));
    }

    private static long orderOf(SessionState session, long request) {
        long order = request == 0 ? 0 : session.book().requests.order(request);
        return order != 0 ? order : session.floor().requests.order(request);
    }
}
