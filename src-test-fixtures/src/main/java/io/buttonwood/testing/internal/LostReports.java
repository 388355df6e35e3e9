package io.buttonwood.testing.internal;

import io.buttonwood.api.Order;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Records which orders may be affected, each time that a venue's reports become unrecoverable. */
final class LostReports {
    /** The orders that were open or in flight at a loss, each with the kind of loss. */
    final Map<String, AllowedDifference> open = new HashMap<>();

    /** The orders that had an execution which the OMS had not received at a loss. */
    final Set<String> shortOfExecutions = new HashSet<>();

    private final SimulatedExchange exchange;
    private final OmsStore store;

    LostReports(SimulatedExchange exchange, OmsStore store) {
        this.exchange = exchange;
        this.store = store;
    }

    void onLoss(AllowedDifference cause) {
        exchange.closeTrades();
        for (TrackedRequest tracked : store.requests.values()) {
            Order order = store.orders.get(tracked.id);
            if (order == null || order.status().isOpen()) {
                open.put(tracked.id, cause);
            }
        }
        Map<String, Map<String, Long>> traded = exchange.traded();
        exchange.executionCounts().forEach((id, reported) -> {
            // Where a correction comes as a bust and a fill, the counts can be equal by chance.
            Order ours = store.orders.get(id);
            VenueOrder theirs = exchange.find(id);
            boolean repriced = ours != null && theirs != null && !Reconciliation.sameFills(ours, theirs);
            if (repriced
                    || !reported.equals(store.executionCounts.get(id))
                    || !store.traded.getOrDefault(id, Map.of()).equals(traded.get(id))) {
                shortOfExecutions.add(id);
            }
        });
    }

    /** Treats a Pillar failover before the first answer as a loss of state. A client cannot tell the two apart. */
    void onFailover() {
        if (store.requests.values().stream()
                .noneMatch(tracked -> tracked.answered && !open.containsKey(tracked.order()))) {
            store.requests.keySet().forEach(id -> open.putIfAbsent(id, AllowedDifference.VENUE_LOST_ITS_STATE));
        }
    }
}
