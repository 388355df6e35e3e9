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

/** Compares the OMS's store, the router's ledger and the venue's market at one moment. */
final class Reconciliation {
    final List<String> differences = new ArrayList<>();
    final List<AllowedDifference> allowedDifferences = new ArrayList<>();

    private final Router router;
    private final OmsStore store;
    private final SimulatedExchange exchange;
    private final LostReports lostReports;
    private final Map<String, Map<String, Long>> traded;

    Reconciliation(Router router, OmsStore store, SimulatedExchange exchange, LostReports lostReports) {
        this.router = router;
        this.store = store;
        this.exchange = exchange;
        this.lostReports = lostReports;
        this.traded = exchange.traded();
        compareOrders();
        compareQuotes();
        store.requests.values().forEach(this::checkRequest);
        Map<Instrument, Long> positions = new HashMap<>();
        router.positions().forEach(held -> OmsStore.add(positions, held.instrument(), held.quantity()));
        expect(
                positions.equals(store.positions),
                () -> "positions: the ledger has " + positions + ", and the events add up to " + store.positions);
        differences.addAll(OpenRiskCheck.differences(router, store));
    }

    private void compareOrders() {
        Map<String, Order> ours = new LinkedHashMap<>(store.orders);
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
            TrackedRequest tracked = store.requests.get(id);
            VenueOrder theirs = exchange.find(id);
            if (theirs == null && tracked != null) {
                // Some venues hold a cross as one order.
                theirs = exchange.find(tracked.request.clientOrderId().toString());
            }
            matched.add(theirs);
            expect(tracked != null, () -> "orders: the OMS never sent " + order);
            compare(id, order, theirs);
        });
        for (Venue venue : exchange.venues()) {
            for (VenueOrder order : venue.market().orders()) {
                expect(matched.contains(order), () -> "orders: only the venue has " + describe(order));
            }
        }
    }

    private void compare(String id, Order ours, @Nullable VenueOrder theirs) {
        Map<String, Long> booked = store.traded.getOrDefault(id, Map.of());
        Map<String, Long> done = theirs == null ? Map.of() : tradesOf(ours, theirs);
        boolean sameTrades = booked.equals(done) && (theirs == null || sameFills(ours, theirs));
        boolean sameState = theirs == null
                ? ours.status() == OrderStatus.NOT_DELIVERED || ours.status() == OrderStatus.REJECTED
                : sameState(ours, theirs);
        if (sameTrades && sameState) {
            return;
        }
        AllowedDifference allowed = allowance(id, ours, theirs, sameTrades);
        expect(
                allowed != null,
                () -> (sameTrades ? "orders" : "executions") + ": the client has " + ours + " with " + booked
                        + ", and the venue " + describe(theirs) + " with " + done);
        if (allowed != null) {
            allowedDifferences.add(allowed);
        }
    }

    private @Nullable AllowedDifference allowance(
            String id, Order ours, @Nullable VenueOrder theirs, boolean sameTrades) {
        boolean lostTrades = lostReports.shortOfExecutions.contains(id)
                || (theirs != null
                        && lostReports.shortOfExecutions.contains(
                                theirs.clientOrderIds().get(0)));
        if (!sameTrades && !lostTrades) {
            return null;
        } else if (ours.status() == OrderStatus.IN_DOUBT && store.requestsInDoubt.containsKey(id)) {
            return lostReports.open.containsKey(id)
                    ? lostReports.open.get(id)
                    : hasLostRequest(id)
                            ? AllowedDifference.REQUEST_IN_DOUBT
                            : sameTrades && store.openAtAMove.contains(id) ? AllowedDifference.LEFT_A_GATEWAY : null;
        } else if (sameTrades || theirs == null || ours.status().isOpen() != theirs.isOpen()) {
            return null;
        } else if (store.requestsInDoubt.containsKey(id)) {
            return AllowedDifference.EXECUTIONS_LOST_IN_DOUBT;
        }
        return store.toldOfLoss && !ours.status().isOpen() ? AllowedDifference.AMENDMENT_LOST : null;
    }

    /** Returns whether the venue never acted on a request that was reported in doubt, kill-switch cancels included. */
    private boolean hasLostRequest(String order) {
        return store.requestsInDoubt.getOrDefault(order, Set.of()).stream().anyMatch(id -> exchange.find(id) == null);
    }

    private Map<String, Long> tradesOf(Order ours, VenueOrder theirs) {
        if (theirs.cross().size() == 1) {
            return theirs.cumQuantity() == 0
                    ? Map.of()
                    : Map.of(OmsStore.key(ours.instrument(), ours.side()), theirs.cumQuantity());
        }
        return traded.getOrDefault(theirs.clientOrderIds().get(0), Map.of());
    }

    static boolean sameFills(Order ours, VenueOrder theirs) {
        // A FLEX price rewrites the venue's average alone, and a spread's is rounded leg by leg.
        long slack = theirs.terms().isSpread() ? 3 : 0;
        return ours.cumQuantity() == theirs.cumQuantity()
                && (ours.cumQuantity() == 0
                        || RequestFactory.FLEX.equals(ours.instrument())
                        || Math.abs(ours.averagePrice() - theirs.averagePrice()) <= slack + 1);
    }

    private static boolean sameState(Order ours, VenueOrder theirs) {
        if (!theirs.isOpen()) {
            // The mock holds an order that the trading official has rejected as cancelled.
            boolean rejected = ours.floorStatus() == FloorStatus.REJECTED && theirs.status() == OrderStatus.CANCELLED;
            // No status means "used up by busts", so the client's CANCELLED may stand for the venue's FILLED.
            boolean usedUp = ours.status() == OrderStatus.CANCELLED
                    && theirs.status() == OrderStatus.FILLED
                    && theirs.cumQuantity() == 0;
            return ours.status() == theirs.status() || rejected || usedUp;
        }
        return ours.status() == theirs.status()
                && ours.quantity() == theirs.terms().quantity()
                && ours.leavesQuantity() == theirs.leavesQuantity()
                && (ours.price() == theirs.terms().price() || RequestFactory.FLEX.equals(ours.instrument()));
    }

    private void checkRequest(TrackedRequest tracked) {
        expect(!router.awaitsAnswer(tracked.id), () -> "answers: still awaited, " + tracked);
        VenueOrder theirs = tracked.notDelivered ? exchange.find(tracked.id) : null;
        expect(theirs == null, () -> "not delivered: the venue acted on " + tracked);
        boolean makesOrder = tracked.request instanceof NewOrder || tracked.request instanceof ComplexOrder;
        expect(
                !makesOrder || tracked.result == null || tracked.isRefused() || store.orders.containsKey(tracked.id),
                () -> "answers: no word of " + tracked);
    }

    private void compareQuotes() {
        List<String> ours = router.quoting(Oms.SESSION).openQuotes().stream()
                .map(quote -> OmsStore.key(quote.series().instrument(), quote.side()) + " " + quote.leavesQuantity()
                        + " at " + quote.price() + (quote.pending() ? " pending" : ""))
                .sorted()
                .toList();
        List<String> theirs = exchange.quotes().stream()
                .map(quote ->
                        OmsStore.key(quote.option(), quote.side()) + " " + quote.quantity() + " at " + quote.price())
                .sorted()
                .toList();
        expect(ours.equals(theirs), () -> "quotes: the client has " + ours + ", and the venue " + theirs);
        Map<String, Long> booked = store.traded.getOrDefault(OmsStore.QUOTES, Map.of());
        Map<String, Long> done = traded.getOrDefault(OmsStore.QUOTES, Map.of());
        if (!booked.equals(done) && lostReports.shortOfExecutions.contains(OmsStore.QUOTES) && store.toldOfLoss) {
            allowedDifferences.add(AllowedDifference.QUOTE_EXECUTION_LOST);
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
