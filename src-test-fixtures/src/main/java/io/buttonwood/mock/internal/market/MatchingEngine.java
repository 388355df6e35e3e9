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
    private final Queue<Runnable> afterTrade = new ArrayDeque<>();
    private Instant nextExpiry = Instant.MAX;
    private long lastId;

    MatchingEngine(Instant start) {
        // Were ids to start at 1, a client would take a restarted venue's fills for repeats.
        lastId = 100_000_000_000L + Math.floorMod(start.toEpochMilli(), 100_000_000L) * 1000;
    }

    void shortenIds(Instant start) {
        lastId = 1_000_000_000L + Math.floorMod(start.toEpochMilli(), 100_000_000L) * 20;
    }

    void afterTrade(Runnable action) {
        afterTrade.add(action);
    }

    long crossedPrice(Terms terms) {
        Book book = books.get(terms.instrument());
        VenueOrder resting = book == null ? null : book.firstMatchFor(terms);
        return resting == null ? Price.NONE : resting.terms().price();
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
        report(Kind.ACCEPTED, order, "", null);
        if (fillAtOnce) {
            if (!order.terms().waitsForAuction()
                    && !order.waitsForTrigger()
                    && !order.terms().handling().addsOnly()) {
                match(order);
            }
            if (order.isOpen()) {
                execute(order, order.leavesQuantity(), ownPrice(order), false, null);
                finishTrade();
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
        report(Kind.REPLACED, order, previous, null);
        if (!keepsPlace && order.isOpen()) {
            place(order);
            runStops();
        }
    }

    void cancel(VenueOrder order, String previousClientOrderId, @Nullable Cause cause) {
        close(order, OrderStatus.CANCELLED);
        report(Kind.CANCELLED, order, previousClientOrderId, cause);
    }

    String fill(VenueOrder order, long quantity, long price) {
        Trade trade = execute(order, quantity, price == Price.NONE ? ownPrice(order) : price, true, null);
        finishTrade();
        runStops();
        return trade.firstExecId();
    }

    String bust(Trade side) {
        amend(side.order(), side::bust);
        return report(Kind.BUSTED, nextId(), side, side.currentExecId());
    }

    String correct(Trade side, long quantity, long price) {
        String previous = side.currentExecId();
        String execId = nextId();
        amend(side.order(), () -> side.correct(execId, quantity, price));
        trades.put(execId, side);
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
                expire(order);
            }
        }
    }

    void expire(VenueOrder order) {
        close(order, OrderStatus.EXPIRED);
        report(Kind.EXPIRED, order, "", null);
    }

    private static boolean keepsPlace(Terms old, Terms next) {
        return next.price() == old.price()
                && next.stopPrice() == old.stopPrice()
                && next.quantity() <= old.quantity()
                && next.waitsForAuction() == old.waitsForAuction()
                && next.handling().equals(old.handling())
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
        if (terms.handling().addsOnly() && book.firstMatchFor(terms) != null) {
            cancel(order, "", Cause.WOULD_TAKE);
            return;
        }
        long needed = terms.timeInForce() == TimeInForce.FILL_OR_KILL
                ? order.leavesQuantity()
                : Math.min(order.leavesQuantity(), terms.handling().minimumQuantity());
        if (book.matchesFor(terms, needed).stream()
                        .mapToLong(VenueOrder::leavesQuantity)
                        .sum()
                >= needed) {
            match(order);
        }
        if (order.isOpen() && !terms.mayRest()) {
            cancel(order, "", Cause.NO_LIQUIDITY);
        } else if (order.isOpen() && !terms.handling().outsideBook()) {
            book.rest(order);
        }
    }

    /** Looks at the book afresh for each trade, because the last one may have pulled quotes from it. */
    private void match(VenueOrder order) {
        Handling handling = order.terms().handling();
        while (order.isOpen() && !handling.outsideBook()) {
            VenueOrder resting = book(order).firstMatchFor(order.terms());
            if (resting == null) {
                return;
            }
            if (handling.mustNotTradeWith(resting.terms().handling())) {
                preventSelfTrade(order, resting);
            } else {
                long quantity = Math.min(order.leavesQuantity(), resting.leavesQuantity());
                long price = resting.terms().price();
                execute(order, quantity, price, false, execute(resting, quantity, price, true, null));
                finishTrade();
            }
        }
    }

    private void preventSelfTrade(VenueOrder order, VenueOrder resting) {
        Handling.SelfTrade rule = order.terms().handling().selfTrade();
        if (rule != Handling.SelfTrade.CANCEL_NEWEST) {
            cancel(resting, "", Cause.SELF_TRADE);
        }
        if (rule != Handling.SelfTrade.CANCEL_OLDEST) {
            cancel(order, "", Cause.SELF_TRADE);
        }
    }

    private void finishTrade() {
        while (!afterTrade.isEmpty()) {
            afterTrade.remove().run();
        }
    }

    /** What a market maker shows does not change with an old trade. */
    private void amend(VenueOrder order, Runnable change) {
        long leaves = order.leavesQuantity();
        change.run();
        if (order.isQuote() && order.isOpen()) {
            order.resize(leaves);
        }
        closeIfFilled(order);
    }

    /** Stops wait until the order that triggered them is done, and may trigger others in turn. */
    private void runStops() {
        while (!triggered.isEmpty()) {
            VenueOrder stop = triggered.remove();
            stop.trigger();
            place(stop);
        }
    }

    private Trade execute(VenueOrder order, long quantity, long price, boolean addedLiquidity, @Nullable Trade contra) {
        Trade trade = new Trade(order, nextId(), quantity, price, addedLiquidity);
        if (contra != null) {
            trade.pairWith(contra);
        }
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

    private void report(Kind kind, VenueOrder order, String refersTo, @Nullable Cause cause) {
        order.owner().tell(new Report(kind, nextId(), order, null, refersTo, cause));
    }

    private static String report(Kind kind, String execId, Trade trade, String refersTo) {
        trade.order().owner().tell(new Report(kind, execId, trade.order(), trade, refersTo, null));
        return execId;
    }

    private Book book(VenueOrder order) {
        return books.computeIfAbsent(order.terms().instrument(), instrument -> new Book());
    }
}
