package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.market.Report.Kind;
import io.buttonwood.mock.internal.market.Trade.Role;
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

/** Matches orders in the books, and reports each step. Its callers have checked the requests. */
final class MatchingEngine {
    /** The price of a scripted fill when neither the order nor any trade suggests one. */
    private static final long NOMINAL_PRICE = 100 * Price.ONE;

    private final Map<Instrument, OrderBook> books = new HashMap<>();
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

    void shortenIdsToNineDigits(Instant start) {
        lastId = 100_000_000L + Math.floorMod(start.toEpochMilli(), 80_000_000L) * 10;
    }

    List<VenueOrder> openOrders() {
        return List.copyOf(open);
    }

    void afterTrade(Runnable action) {
        afterTrade.add(action);
    }

    long crossedPrice(Terms terms) {
        OrderBook book = books.get(terms.instrument());
        VenueOrder resting = book == null ? null : book.firstMatchFor(terms, terms.quantity());
        return resting == null ? Price.NONE : resting.terms().price();
    }

    Market.Level best(Instrument instrument, Side side) {
        OrderBook book = books.get(instrument);
        return book == null ? Market.Level.EMPTY : book.best(side);
    }

    void renumber(VenueOrder order) {
        order.renumber(nextId());
        book(order).moveToBack(order);
    }

    void settle(Trade trade, long price) {
        amend(trade.order(), () -> trade.correct(trade.currentExecId(), trade.quantity(), price));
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
        report(Kind.ACCEPTED, order, "");
        if (fillAtOnce) {
            if (!order.terms().waitsForAuction()
                    && !order.waitsForTrigger()
                    && !order.terms().matchRules().addsOnly()) {
                match(order);
            }
            if (order.isOpen()) {
                execute(order, order.leavesQuantity(), ownPrice(order), Role.REMOVED, null);
                finishTrade();
            }
        } else {
            place(order);
        }
        runStops();
    }

    /** Replaces an order's terms. If the client id is null, the order keeps the one that it has. */
    void replace(VenueOrder order, @Nullable String clientOrderId, Terms next, Instant now) {
        boolean keepsPlace = keepsPlace(order.terms(), next);
        if (!keepsPlace) {
            book(order).remove(order);
        }
        String previous = order.currentClientOrderId();
        if (clientOrderId != null) {
            order.addClientOrderId(clientOrderId);
        }
        order.replace(next, now);
        watchExpiry(order);
        closeIfFilled(order);
        report(Kind.REPLACED, order, previous);
        if (!keepsPlace && order.isOpen()) {
            place(order);
            runStops();
        }
    }

    void cancel(VenueOrder order, String refersTo, @Nullable CancelCause cause) {
        cancel(order, Long.MAX_VALUE, refersTo, cause, null);
    }

    private void cancel(
            VenueOrder order,
            long most,
            String refersTo,
            @Nullable CancelCause cause,
            Report.@Nullable PreventedTrade prevented) {
        long quantity = Math.min(most, order.leavesQuantity());
        if (quantity < order.leavesQuantity()) {
            order.forfeit(quantity);
        } else {
            close(order, OrderStatus.CANCELLED);
        }
        order.owner().report(new Report(Kind.CANCELLED, nextId(), order, null, refersTo, cause, quantity, prevented));
    }

    String fill(VenueOrder order, long quantity, long price) {
        Trade trade = execute(order, quantity, price == Price.NONE ? ownPrice(order) : price, Role.ADDED, null);
        finishTrade();
        runStops();
        return trade.firstExecId();
    }

    String bust(Trade side, boolean givesBack) {
        side.order().forfeit(givesBack ? 0 : side.quantity());
        amend(side.order(), side::bust);
        return report(Kind.BUSTED, nextId(), side, side.currentExecId());
    }

    /** Corrects by a bust and a new fill, which takes the old one's place even on a closed order. */
    Trade rebook(Trade side, long quantity, long price, @Nullable Trade contra) {
        bust(side, false);
        side.order().forfeit(-quantity);
        Trade trade = record(side.order(), quantity, price, side.role(), contra);
        report(Kind.TRADED, trade.firstExecId(), trade, side.currentExecId());
        return trade;
    }

    String correct(Trade side, long quantity, long price, boolean givesBack) {
        side.order().forfeit(givesBack ? 0 : side.quantity() - quantity);
        String previous = side.currentExecId();
        String execId = nextId();
        amend(side.order(), () -> side.correct(execId, quantity, price));
        index(execId, side);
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
        report(Kind.EXPIRED, order, "");
    }

    private static boolean keepsPlace(Terms old, Terms next) {
        return next.price() == old.price()
                && next.stopPrice() == old.stopPrice()
                && next.quantity() <= old.quantity()
                && next.waitsForAuction() == old.waitsForAuction()
                && next.matchRules().equals(old.matchRules())
                && next.mayRest() == old.mayRest();
    }

    private void place(VenueOrder order) {
        Terms terms = order.terms();
        OrderBook book = book(order);
        if (terms.waitsForAuction() || terms.matchRules().held()) {
            return;
        }
        if (order.waitsForTrigger()) {
            book.holdStop(order);
            triggered.addAll(book.takeTriggered());
            return;
        }
        if (terms.matchRules().addsOnly() && book.firstMatchFor(terms, order.leavesQuantity()) != null) {
            cancel(order, "", CancelCause.WOULD_TAKE);
            return;
        }
        long needed = terms.timeInForce() == TimeInForce.FILL_OR_KILL
                ? order.leavesQuantity()
                : Math.min(order.leavesQuantity(), terms.matchRules().minimumQuantity());
        if (book.canFill(terms, needed)) {
            match(order);
        }
        if (order.isOpen() && !terms.mayRest()) {
            cancel(order, "", CancelCause.NO_LIQUIDITY);
        } else if (order.isOpen() && !terms.isOutsideBook()) {
            book.rest(order);
        }
    }

    private void match(VenueOrder order) {
        match(order, order.terms());
    }

    /** Trades an order against the book. It looks afresh for each trade, because the last may have pulled quotes. */
    void match(VenueOrder order, Terms terms) {
        MatchRules matchRules = terms.matchRules();
        while (order.isOpen() && !terms.isOutsideBook()) {
            VenueOrder resting = book(order).firstMatchFor(terms, order.leavesQuantity());
            if (resting == null) {
                return;
            }
            if (matchRules.mustNotTradeWith(resting.terms().matchRules())) {
                preventSelfTrade(order, resting);
            } else {
                long quantity = Math.min(order.leavesQuantity(), resting.leavesQuantity());
                long price = resting.terms().price();
                execute(order, quantity, price, Role.REMOVED, execute(resting, quantity, price, Role.ADDED, null));
                finishTrade();
            }
        }
    }

    private void preventSelfTrade(VenueOrder order, VenueOrder resting) {
        MatchRules.SelfTrade rule = order.terms().matchRules().selfTrade();
        long matched = Math.min(order.leavesQuantity(), resting.leavesQuantity());
        long most = rule == MatchRules.SelfTrade.DECREMENT ? matched : Long.MAX_VALUE;
        Report.PreventedTrade prevented =
                new Report.PreventedTrade(rule, matched, resting.terms().price());
        if (rule != MatchRules.SelfTrade.CANCEL_NEWEST) {
            cancel(resting, most, order.currentClientOrderId(), CancelCause.SELF_TRADE, prevented);
        }
        if (rule != MatchRules.SelfTrade.CANCEL_OLDEST) {
            cancel(order, most, resting.currentClientOrderId(), CancelCause.SELF_TRADE, prevented);
        }
    }

    void finishTrade() {
        while (!afterTrade.isEmpty()) {
            afterTrade.remove().run();
        }
    }

    /** Applies a bust or a correction. A quote's open quantity stays as it was. */
    private void amend(VenueOrder order, Runnable change) {
        long leaves = order.leavesQuantity();
        change.run();
        if (order.isQuote() && order.isOpen()) {
            order.resize(leaves);
        }
        closeIfFilled(order);
    }

    /** Places the stops that have been triggered, which may trigger others. Call it once an order is done. */
    void runStops() {
        while (!triggered.isEmpty()) {
            VenueOrder stop = triggered.remove();
            stop.trigger();
            place(stop);
        }
    }

    Trade execute(VenueOrder order, long quantity, long price, Role role, @Nullable Trade contra) {
        Trade trade = record(order, quantity, price, role, contra);
        report(Kind.TRADED, trade.firstExecId(), trade, "");
        if (!order.terms().isSpread()) {
            book(order).traded(price);
            triggered.addAll(book(order).takeTriggered());
        }
        return trade;
    }

    private Trade record(VenueOrder order, long quantity, long price, Role role, @Nullable Trade contra) {
        Trade trade = new Trade(order, nextId(), quantity, price, role);
        if (contra != null) {
            trade.pairWith(contra);
        }
        index(trade.firstExecId(), trade);
        order.addTraded(quantity, price);
        closeIfFilled(order);
        return trade;
    }

    /** Files a trade under its execution id, and a spread's trade under the id of each leg. */
    private void index(String execId, Trade trade) {
        trades.put(execId, trade);
        for (int leg = 1; leg < trade.order().legs().size(); leg++) {
            trades.put(Spread.legId(execId, leg), trade);
        }
    }

    long ownPrice(VenueOrder order) {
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
        if (!order.parent().equals(order)) {
            order.parent().countLegs();
            closeIfFilled(order.parent());
        }
    }

    private void close(VenueOrder order, OrderStatus status) {
        order.close(status);
        open.remove(order);
        book(order).remove(order);
    }

    private void report(Kind kind, VenueOrder order, String refersTo) {
        order.owner().report(new Report(kind, nextId(), order, null, refersTo, null, 0, null));
    }

    private static String report(Kind kind, String execId, Trade trade, String refersTo) {
        trade.order().owner().report(new Report(kind, execId, trade.order(), trade, refersTo, null, 0, null));
        return execId;
    }

    private OrderBook book(VenueOrder order) {
        return books.computeIfAbsent(order.terms().instrument(), instrument -> new OrderBook());
    }
}
