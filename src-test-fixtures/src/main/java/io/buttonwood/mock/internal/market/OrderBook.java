package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One instrument's resting orders by price and then time, and its stops that wait for a trade. */
final class OrderBook {
    private final NavigableMap<Long, Set<VenueOrder>> bids = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Long, Set<VenueOrder>> offers = new TreeMap<>();
    private final Set<VenueOrder> stops = new LinkedHashSet<>();
    private long lastPrice = Price.NONE;

    long lastPrice() {
        return lastPrice;
    }

    void traded(long price) {
        lastPrice = price;
    }

    void rest(VenueOrder order) {
        sideOf(order)
                .computeIfAbsent(order.terms().price(), price -> new LinkedHashSet<>())
                .add(order);
    }

    void moveToBack(VenueOrder order) {
        Set<VenueOrder> level = sideOf(order).get(order.terms().price());
        if (level != null && level.remove(order)) {
            level.add(order);
        }
    }

    Market.Level best(Side side) {
        Map.Entry<Long, Set<VenueOrder>> best = (side == Side.BUY ? bids : offers).firstEntry();
        return best == null
                ? Market.Level.EMPTY
                : new Market.Level(
                        best.getKey(),
                        best.getValue().stream()
                                .mapToLong(VenueOrder::leavesQuantity)
                                .sum());
    }

    void holdStop(VenueOrder order) {
        stops.add(order);
    }

    void remove(VenueOrder order) {
        stops.remove(order);
        Set<VenueOrder> level = sideOf(order).get(order.terms().price());
        if (level != null && level.remove(order) && level.isEmpty()) {
            sideOf(order).remove(order.terms().price());
        }
    }

    /** Returns whether the resting orders that these terms would trade with add up to this quantity. */
    boolean canFill(Terms terms, long quantity) {
        long wanted = quantity;
        for (Set<VenueOrder> level : reachedBy(terms).values()) {
            for (VenueOrder resting : level) {
                wanted -= accepts(resting, wanted) ? resting.leavesQuantity() : 0;
                if (wanted <= 0) {
                    return true;
                }
            }
        }
        return wanted <= 0;
    }

    @Nullable
    VenueOrder firstMatchFor(Terms terms, long quantity) {
        for (Set<VenueOrder> level : reachedBy(terms).values()) {
            for (VenueOrder resting : level) {
                if (accepts(resting, quantity)) {
                    return resting;
                }
            }
        }
        return null;
    }

    /** Removes and returns the stops that the last trade has reached, oldest first. */
    List<VenueOrder> takeTriggered() {
        List<VenueOrder> triggered = stops.stream().filter(this::isReached).toList();
        triggered.forEach(stops::remove);
        return triggered;
    }

    private NavigableMap<Long, Set<VenueOrder>> reachedBy(Terms terms) {
        NavigableMap<Long, Set<VenueOrder>> levels = terms.buys() ? offers : bids;
        return terms.type().hasLimitPrice() ? levels.headMap(terms.price(), true) : levels;
    }

    /** Returns whether a quantity meets a resting order's minimum. The minimum lapses once less than it is open. */
    private static boolean accepts(VenueOrder resting, long quantity) {
        long minimum = resting.terms().matchRules().minimumQuantity();
        return quantity >= minimum || resting.leavesQuantity() < minimum;
    }

    private boolean isReached(VenueOrder stop) {
        Terms terms = stop.terms();
        return lastPrice != Price.NONE
                && (terms.buys() ? lastPrice >= terms.stopPrice() : lastPrice <= terms.stopPrice());
    }

    private NavigableMap<Long, Set<VenueOrder>> sideOf(VenueOrder order) {
        return order.terms().buys() ? bids : offers;
    }
}
