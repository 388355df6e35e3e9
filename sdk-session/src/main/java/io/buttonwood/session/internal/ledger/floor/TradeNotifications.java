package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.TradeNotificationView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.spi.Report;

/** Tells the OMS of a floor trade that awaits its affirmation. */
final class TradeNotifications {
    private final OrderBook book;
    private final Events events;
    private final NewOrder terms = new NewOrder();

    TradeNotifications(OrderBook book, Events events) {
        this.book = book;
        this.events = events;
    }

    boolean isOwnFloorTrade(Report report) {
        long request = book.requests.find(report.clientOrderId);
        long order = request == 0 ? 0 : book.requests.order(request);
        if (order == 0) {
            return request != 0 && book.requests.type(request) == RequestType.AFFIRMATION;
        }
        NewOrder own = book.terms(book.firstRequest(order), terms);
        return own.has(Field.TRADE_ID) && (report.side == null || report.side == own.side());
    }

    void emit(Report report, NewOrder described) {
        TradeNotificationView event = events.add(EventType.TRADE_NOTIFICATION);
        event.tradeId.set(report.tradeId);
        event.contraId.set(described.fields().text(Field.CONTRA_ID));
        event.instrument = described.instrument();
        event.side = described.side();
        event.quantity = report.lastQuantity > 0 ? report.lastQuantity : described.quantity();
        event.price = report.lastPrice > 0 ? report.lastPrice : described.price();
    }
}
