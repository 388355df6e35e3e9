package io.buttonwood.testing.internal;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Venue;
import io.buttonwood.session.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One comparison of the OMS's books, the router's ledger and the venue's market. */
final class Agreement {
    final List<String> differences = new ArrayList<>();
    final List<Exemption> exemptions = new ArrayList<>();

    private final Router router;
    private final Books books;
    private final Exchange exchange;
    private final Losses losses;
    private final Map<String, Map<String, Long>> traded;

    Agreement(Router router, Books books, Exchange exchange, Losses losses) {
        this.router = router;
        this.books = books;
        this.exchange = exchange;
        this.losses = losses;
        this.traded = exchange.traded();
        compareOrders();
        compareQuotes();
        books.intents.values().forEach(this::checkRequest);
        Map<Instrument, Long> positions = new HashMap<>();
        router.positions().forEach(held -> Books.add(positions, held.instrument(), held.quantity()));
        expect(
                positions.equals(books.positions),
                () -> "positions: the ledger has " + positions + ", and the events add up to " + books.positions);
        differences.addAll(OpenRisk.differences(router, books));
    }

    private void compareOrders() {
        Map<String, Order> ours = new LinkedHashMap<>(books.orders);
        for (Order order : router.orders()) {
            Order heard = ours.put(order.clientOrderId().toString(), order);
            expect(
                    heard != null
                            && heard.cumQuantity() == order.cumQuantity()
                            && heard.status().isOpen() == order.status().isOpen(),
                    () -> "events: the ledger has " + order + ", and the OMS last heard " + heard);
        }
        Set<VenueOrder> matched = new HashSet<>();
        ours.forEach((id, order) -> {
            Intent intent = books.intents.get(id);
            VenueOrder theirs = exchange.find(id);
            if (theirs == null && intent != null) {
                // Some venues hold a cross as one order.
                theirs = exchange.find(intent.request.clientOrderId().toString());
            }
            matched.add(theirs);
            expect(intent != null, () -> "orders: the OMS never sent " + order);
            compare(id, order, theirs);
        });
        for (Venue venue : exchange.venues()) {
            for (VenueOrder order : venue.market().orders()) {
                expect(matched.contains(order), () -> "orders: only the venue has " + describe(order));
            }
        }
    }

    private void compare(String id, Order ours, @Nullable VenueOrder theirs) {
        Map<String, Long> booked = books.traded.getOrDefault(id, Map.of());
        Map<String, Long> done = theirs == null ? Map.of() : tradesOf(ours, theirs);
        boolean sameTrades = booked.equals(done) && (theirs == null || sameFills(ours, theirs));
        boolean sameState = theirs == null
                ? ours.status() == OrderStatus.NOT_DELIVERED || ours.status() == OrderStatus.REJECTED
                : sameState(ours, theirs);
        if (sameTrades && sameState) {
            return;
        }
        Exemption exemption = excuse(id, ours, theirs, sameTrades);
        expect(
                exemption != null,
                () -> (sameTrades ? "orders" : "executions") + ": the client has " + ours + " with " + booked
                        + ", and the venue " + describe(theirs) + " with " + done);
        if (exemption != null) {
            exemptions.add(exemption);
        }
    }

    private @Nullable Exemption excuse(String id, Order ours, @Nullable VenueOrder theirs, boolean sameTrades) {
        boolean lostTrades = losses.shortOfExecutions.contains(id)
                || (theirs != null
                        && losses.shortOfExecutions.contains(
                                theirs.clientOrderIds().get(0)));
        if (!sameTrades && !lostTrades) {
            return null;
        } else if (ours.status() == OrderStatus.IN_DOUBT && books.requestsInDoubt.containsKey(id)) {
            return losses.open.containsKey(id)
                    ? losses.open.get(id)
                    : hasLostRequest(id)
                            ? Exemption.REQUEST_IN_DOUBT
                            : sameTrades && books.openAtAMove.contains(id) ? Exemption.LEFT_A_GATEWAY : null;
        } else if (sameTrades || theirs == null || ours.status().isOpen() != theirs.isOpen()) {
            return null;
        } else if (books.requestsInDoubt.containsKey(id)) {
            return Exemption.EXECUTIONS_LOST_IN_DOUBT;
        }
        return books.toldOfLoss && !ours.status().isOpen() ? Exemption.AMENDMENT_LOST : null;
    }

    /** The kill switch's own cancels count too, so it goes by what the OMS was told. */
    private boolean hasLostRequest(String order) {
        return books.requestsInDoubt.getOrDefault(order, Set.of()).stream().anyMatch(id -> exchange.find(id) == null);
    }

    private Map<String, Long> tradesOf(Order ours, VenueOrder theirs) {
        if (theirs.cross().size() == 1) {
            return theirs.cumQuantity() == 0
                    ? Map.of()
                    : Map.of(Books.key(ours.instrument(), ours.side()), theirs.cumQuantity());
        }
        return traded.getOrDefault(theirs.clientOrderIds().get(0), Map.of());
    }

    static boolean sameFills(Order ours, VenueOrder theirs) {
        // A FLEX price rewrites the venue's average alone, and a spread's is rounded leg by leg.
        long slack = theirs.terms().isSpread() ? 3 : 0;
        return ours.cumQuantity() == theirs.cumQuantity()
                && (ours.cumQuantity() == 0
                        || Terms.FLEX.equals(ours.instrument())
                        || Math.abs(ours.averagePrice() - theirs.averagePrice()) <= slack + 1);
    }

    private static boolean sameState(Order ours, VenueOrder theirs) {
        if (!theirs.isOpen()) {
            // The mock holds an order that the trading official has rejected as cancelled.
            boolean rejected = ours.floorStatus() == FloorStatus.REJECTED && theirs.status() == OrderStatus.CANCELLED;
            // No status says that busts have used an order up, so either may stand for that.
            boolean usedUp = ours.status() == OrderStatus.CANCELLED
                    && theirs.status() == OrderStatus.FILLED
                    && theirs.cumQuantity() == 0;
            return ours.status() == theirs.status() || rejected || usedUp;
        }
        return ours.status() == theirs.status()
                && ours.quantity() == theirs.terms().quantity()
                && ours.leavesQuantity() == theirs.leavesQuantity()
                && (ours.price() == theirs.terms().price() || Terms.FLEX.equals(ours.instrument()));
    }

    private void checkRequest(Intent intent) {
        expect(!router.awaitsAnswer(intent.id), () -> "answers: still awaited, " + intent);
        VenueOrder theirs = intent.notDelivered ? exchange.find(intent.id) : null;
        expect(theirs == null, () -> "not delivered: the venue acted on " + intent);
        boolean makesOrder = intent.request instanceof NewOrder || intent.request instanceof ComplexOrder;
        expect(
                !makesOrder || intent.result == null || intent.isRefused() || books.orders.containsKey(intent.id),
                () -> "answers: no word of " + intent);
    }

    private void compareQuotes() {
        List<String> ours = router.quoting(Oms.SESSION).openQuotes().stream()
                .map(quote -> Books.key(quote.series().instrument(), quote.side()) + " " + quote.leavesQuantity()
                        + " at " + quote.price() + (quote.pending() ? " pending" : ""))
                .sorted()
                .toList();
        List<String> theirs = exchange.quotes().stream()
                .map(quote -> Books.key(quote.option(), quote.side()) + " " + quote.quantity() + " at " + quote.price())
                .sorted()
                .toList();
        expect(ours.equals(theirs), () -> "quotes: the client has " + ours + ", and the venue " + theirs);
        Map<String, Long> booked = books.traded.getOrDefault(Books.QUOTES, Map.of());
        Map<String, Long> done = traded.getOrDefault(Books.QUOTES, Map.of());
        if (!booked.equals(done) && losses.shortOfExecutions.contains(Books.QUOTES) && books.toldOfLoss) {
            exemptions.add(Exemption.QUOTE_EXECUTION_LOST);
        } else {
            expect(
                    booked.equals(done),
                    () -> "executions: the client's quotes traded " + booked + ", and the venue's " + done);
        }
    }

    private void expect(boolean holds, Supplier<String> difference) {
        if (!holds) {
            differences.add(difference.get());
        }
    }

    private static String describe(@Nullable VenueOrder order) {
        return order == null
                ? "nothing"
                : order.clientOrderIds() + " " + order.status() + " "
                        + order.terms().quantity() + " at " + order.terms().price() + ", " + order.cumQuantity()
                        + " filled at " + order.averagePrice() + ", " + order.leavesQuantity() + " open";
    }
}
