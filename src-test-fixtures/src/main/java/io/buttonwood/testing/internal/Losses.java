package io.buttonwood.testing.internal;

import io.buttonwood.api.Order;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Notes, at each moment when a venue's reports become unrecoverable, which orders that may touch. */
final class Losses {
    /** The orders that were open, or on their way. */
    final Map<String, Exemption> open = new HashMap<>();

    /** Those with an execution that the OMS had not had. */
    final Set<String> shortOfExecutions = new HashSet<>();

    private final Exchange exchange;
    private final Books books;

    Losses(Exchange exchange, Books books) {
        this.exchange = exchange;
        this.books = books;
    }

    void onLoss(Exemption cause) {
        exchange.closeTrades();
        for (Intent intent : books.intents.values()) {
            Order order = books.orders.get(intent.id);
            if (order == null || order.status().isOpen()) {
                open.put(intent.id, cause);
            }
        }
        Map<String, Map<String, Long>> traded = exchange.traded();
        exchange.executionCounts().forEach((id, reported) -> {
            // Where a correction comes as a bust and a fill, the counts can be equal by chance.
            Order ours = books.orders.get(id);
            VenueOrder theirs = exchange.find(id);
            boolean repriced = ours != null && theirs != null && !Agreement.sameFills(ours, theirs);
            if (repriced
                    || !reported.equals(books.executionCounts.get(id))
                    || !books.traded.getOrDefault(id, Map.of()).equals(traded.get(id))) {
                shortOfExecutions.add(id);
            }
        });
    }

    /** A Pillar gateway that fails over before it has taken a request looks like one that has lost its state. */
    void onFailover() {
        if (books.intents.values().stream().noneMatch(intent -> intent.answered && !open.containsKey(intent.order()))) {
            books.intents.keySet().forEach(id -> open.putIfAbsent(id, Exemption.VENUE_LOST_ITS_STATE));
        }
    }
}
