package io.buttonwood.session.internal.recovery;

import io.buttonwood.session.internal.ledger.book.OrderBook;
import java.util.function.LongConsumer;

/** Visits a book's open orders, no more than a poll's share at a time. */
public final class OpenOrderCursor {
    public static final int ORDERS_PER_POLL = 256;

    private final OrderBook book;
    private final LongConsumer visitor;
    private long last;

    public OpenOrderCursor(OrderBook book, LongConsumer visitor) {
        this.book = book;
        this.visitor = visitor;
    }

    /** Returns whether all have now been visited. */
    public boolean step() {
        for (int visited = 0; visited < ORDERS_PER_POLL; visited++) {
            long order = book.nextOpenOrder(last);
            if (order == 0) {
                return true;
            }
            last = order;
            visitor.accept(order);
        }
        return false;
    }
}
