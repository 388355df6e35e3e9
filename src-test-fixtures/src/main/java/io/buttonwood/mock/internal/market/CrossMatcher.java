package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the sides of a cross with each other. They are held from their acknowledgement until {@link #complete}. */
record CrossMatcher(MatchingEngine engine) {

    /** Returns why two sides cannot trade with each other, or null if they can. */
    static @Nullable String brokenRule(Terms first, Terms second) {
        boolean opposite = first.isSpread()
                ? first.spread().mirrors(second.spread())
                : first.buys() != second.buys() && first.instrument().equals(second.instrument());
        if (!opposite) {
            return "the sides of a cross must be opposite";
        }
        if (first.price() == Price.NONE || second.price() == Price.NONE) {
            return null;
        }
        long limit = second.contraPrice(second.price());
        return (first.buys() ? first.price() >= limit : first.price() <= limit)
                ? null
                : "the prices of the sides must meet";
    }

    void accept(List<VenueOrder> sides) {
        sides.forEach(side -> side.joinCross(sides));
        sides.forEach(side -> engine.accept(side, false));
    }

    /** Trades what it can at the initiating side's price, and cancels the rest. */
    void complete(List<VenueOrder> sides) {
        VenueOrder first = sides.get(0);
        long price = engine.ownPrice(first);
        if (sides.size() == 1) {
            // Orders in the book at better prices come first, on whichever side they are.
            engine.match(first, first.terms().withLimit(Side.BUY, price - 1));
            engine.match(first, first.terms().withLimit(Side.SELL, price + 1));
        }
        long quantity =
                sides.stream().mapToLong(VenueOrder::leavesQuantity).min().orElseThrow();
        if (quantity > 0) {
            Trade trade = engine.execute(first, quantity, price, Trade.Role.CROSSED, null);
            if (sides.size() > 1) {
                engine.execute(sides.get(1), quantity, first.terms().contraPrice(price), Trade.Role.CROSSED, trade);
            }
            engine.finishTrade();
        }
        sides.stream().filter(VenueOrder::isOpen).forEach(side -> engine.cancel(side, "", CancelCause.NO_LIQUIDITY));
        engine.runStops();
    }
}
