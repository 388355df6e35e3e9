package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.market.Report.Kind;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Moves orders through the books, and reports each step. What reaches it has been checked. */
final class MatchingEngine {
    /** For a scripted fill when neither the order nor any trade suggests a price. */
    private static final long NOMINAL_PRICE = 100 * Price.ONE;

    private final Map<Instrument, Book> books = new HashMap<>();
    private final Set<VenueOrder> open = new LinkedHashSet<>();
    private final Map<String, Trade> trades = new LinkedHashMap<>();
    private final Queue<VenueOrder> triggered = new ArrayDeque<>();
    private Instant nextExpiry = Instant.MAX;
    private long lastId;

    MatchingEngine(Instant start) {
        // Were ids to start at 1, a client would take a restarted venue's fills for repeats.
        lastId = 100_000_000_000L + Math.floorMod(start.toEpochMilli(), 100_000_000L) * 1000;
    }

    String nextId() {
        return Long.toString(++lastId);
    }

    @Nullable
    Trade trade(String execId) {
        return trades.get(execId);
    }

    List<Trade> trades() {
        return trades.values().stream().distinct().toList();
    }

    void accept(VenueOrder order, boolean fillAtOnce) {
        open.add(order);
        watchExpiry(order);
        report(Kind.ACCEPTED, order, "", "");
        if (fillAtOnce) {
            if (!order.terms().waitsForAuction() && !order.waitsForTrigger()) {
                match(order, book(order).matchesFor(order));
            }
            if (order.isOpen()) {
                execute(order, order.leavesQuantity(), ownPrice(order), false);
            }
        } else {
            place(order);
        }
        runStops();
    }

    void replace(VenueOrder order, String clientOrderId, Terms next, Instant now) {
        boolean keepsPlace = keepsPlace(order.terms(), next);
        if (!keepsPlace) {
            book(order).remove(order);
        }
        String previous = order.currentClientOrderId();
        order.name(clientOrderId);
        order.replace(next, now);
        watchExpiry(order);
        closeIfFilled(order);
        report(Kind.REPLACED, order, previous, "");
        if (!keepsPlace && order.isOpen()) {
            place(order);
            runStops();
        }
    }

    void cancel(VenueOrder order, String previousClientOrderId, String text) {
        close(order, OrderStatus.CANCELLED);
        report(Kind.CANCELLED, order, previousClientOrderId, text);
    }

    String fill(VenueOrder order, long quantity, long price) {
        Trade trade = execute(order, quantity, price == Price.NONE ? ownPrice(order) : price, true);
        runStops();
        return trade.firstExecId();
    }

    String bust(Trade side) {
        side.bust();
        return report(Kind.BUSTED, nextId(), side, side.currentExecId());
    }

    String correct(Trade side, long quantity, long price) {
        String previous = side.currentExecId();
        String execId = nextId();
        side.correct(execId, quantity, price);
        trades.put(execId, side);
        closeIfFilled(side.order());
        return report(Kind.CORRECTED, execId, side, previous);
    }

    void expire(Instant now) {
        if (now.isBefore(nextExpiry)) {
            return;
        }
        nextExpiry = Instant.MAX;
        for (VenueOrder order : List.copyOf(open)) {
            if (now.isBefore(order.expiry())) {
                watchExpiry(order);
            } else {
                close(order, OrderStatus.EXPIRED);
                report(Kind.EXPIRED, order, "", "");
            }
        }
    }

    private static boolean keepsPlace(Terms old, Terms next) {
        return next.price() == old.price()
                && next.stopPrice() == old.stopPrice()
                && next.quantity() <= old.quantity()
                && next.waitsForAuction() == old.waitsForAuction()
                && next.mayRest() == old.mayRest();
    }

    private void place(VenueOrder order) {
        Terms terms = order.terms();
        Book book = book(order);
        if (terms.waitsForAuction()) {
            return;
        }
        if (order.waitsForTrigger()) {
            book.holdStop(order);
            triggered.addAll(book.takeTriggered());
            return;
        }
        List<VenueOrder> matches = book.matchesFor(order);
        long available = matches.stream().mapToLong(VenueOrder::leavesQuantity).sum();
        if (terms.timeInForce() != TimeInForce.FILL_OR_KILL || available >= order.leavesQuantity()) {
            match(order, matches);
        }
        if (order.isOpen() && terms.mayRest()) {
            book.rest(order);
        } else if (order.isOpen()) {
            cancel(order, "", "not enough liquidity");
        }
    }

    private void match(VenueOrder order, List<VenueOrder> matches) {
        for (VenueOrder resting : matches) {
            long quantity = Math.min(order.leavesQuantity(), resting.leavesQuantity());
            long price = resting.terms().price();
            execute(resting, quantity, price, true).pairWith(execute(order, quantity, price, false));
        }
    }

    /** Stops wait until the order that triggered them is done, and may trigger others in turn. */
    private void runStops() {
        while (!triggered.isEmpty()) {
            VenueOrder stop = triggered.remove();
            stop.trigger();
            place(stop);
        }
    }

    private Trade execute(VenueOrder order, long quantity, long price, boolean addedLiquidity) {
        Trade trade = new Trade(order, nextId(), quantity, price, addedLiquidity);
        trades.put(trade.firstExecId(), trade);
        order.addTraded(quantity, price);
        closeIfFilled(order);
        report(Kind.TRADED, trade.firstExecId(), trade, "");
        book(order).traded(price);
        triggered.addAll(book(order).takeTriggered());
        return trade;
    }

    private long ownPrice(VenueOrder order) {
        return LongStream.of(
                        order.terms().price(),
                        order.terms().stopPrice(),
                        book(order).lastPrice())
                .filter(price -> price != Price.NONE)
                .findFirst()
                .orElse(NOMINAL_PRICE);
    }

    private void watchExpiry(VenueOrder order) {
        if (order.expiry().isBefore(nextExpiry)) {
            nextExpiry = order.expiry();
        }
    }

    private void closeIfFilled(VenueOrder order) {
        if (order.isOpen() && order.leavesQuantity() == 0) {
            close(order, OrderStatus.FILLED);
        }
    }

    private void close(VenueOrder order, OrderStatus status) {
        order.close(status);
        open.remove(order);
        book(order).remove(order);
    }

    private void report(Kind kind, VenueOrder order, String refersTo, String text) {
        order.owner().tell(new Report(kind, nextId(), order, null, refersTo, text));
    }

    private static String report(Kind kind, String execId, Trade trade, String refersTo) {
        trade.order().owner().tell(new Report(kind, execId, trade.order(), trade, refersTo, ""));
        return execId;
    }

    private Book book(VenueOrder order) {
        return books.computeIfAbsent(order.terms().instrument(), instrument -> new Book());
    }
}
