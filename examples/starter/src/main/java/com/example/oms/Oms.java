package com.example.oms;

import io.buttonwood.api.Bust;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Event;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.session.Router;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;

/** Trades stocks, and books what becomes of the orders. Any thread may call it. */
final class Oms implements AutoCloseable {
    private final Router router;

    /**
     * Starts the router where the books left off.
     *
     * @param screen gets a copy of each event once it is booked, on the router's thread. It must neither block nor throw
     */
    Oms(Router.Builder builder, Books books, Consumer<Event> screen) {
        router = builder.resumeAfter(books.position())
                .listener(new Bookkeeper(books, screen))
                .start();
    }

    boolean awaitLogon(Duration timeout) {
        return router.awaitLogon(timeout);
    }

    /** Sends a limit order. Its events, or its refusal, will bear the reference as their {@code userRef}. */
    SendResult trade(long reference, Side side, long quantity, Instrument stock, long limit) {
        return router.send(new NewOrder()
                .userRef(reference)
                .instrument(stock)
                .side(side)
                .quantity(quantity)
                .limit(limit)
                .capacity(Capacity.AGENCY));
    }

    @Override
    public void close() {
        router.close();
    }

    /** If the books throw, the router holds that event and refuses new orders, so no fill is lost. */
    private record Bookkeeper(Books books, Consumer<Event> screen) implements Listener {
        @Override
        public void onFill(Fill fill) {
            book(fill, fill.lastQuantity());
        }

        @Override
        public void onBust(Bust bust) {
            book(bust, -bust.lastQuantity());
        }

        @Override
        public void onCorrection(Correction correction) {
            long previous = correction.previousQuantity();
            // A correction of a fill that never came has nothing to correct.
            book(correction, previous == Fields.ABSENT ? 0 : correction.lastQuantity() - previous);
        }

        @Override
        public void onEvent(Event event) {
            commit(event, Map.of());
        }

        private void book(Execution execution, long quantity) {
            Instrument instrument = execution.instrument();
            Side side = execution.side();
            if (instrument == null || side == null) {
                throw new IllegalStateException("the venue did not say what traded: " + execution);
            }
            commit(execution, Map.of(instrument, side == Side.BUY ? quantity : -quantity));
        }

        private void commit(Event event, Map<Instrument, Long> changes) {
            books.commit(event.position(), changes);
            screen.accept(event.copy());
        }
    }
}
