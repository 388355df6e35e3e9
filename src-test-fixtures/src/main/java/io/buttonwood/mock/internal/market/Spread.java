package io.buttonwood.mock.internal.market;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The legs of a complex order. Its quantities count whole spreads, and its net price is positive for a debit. */
public record Spread(List<Leg> legs) {
    /** The spread of an order for one instrument, which has no legs. */
    public static final Spread NONE = new Spread(List.of());

    private static final int MOST_LEGS = 20;
    private static final long MOST_RATIO = 999_999;
    private static final long MOST_NET_PRICE = 1_000_000 * Price.ONE;
    private static final long CENT = Price.ONE / 100;
    private static final List<Long> TICKS = List.of(CENT, CENT / 100, 1L);

    public Spread {
        legs = List.copyOf(legs);
    }

    /** Returns the id of one leg's share of a report. The first leg has the report's own id. */
    public static String legId(String id, int leg) {
        return leg == 0 ? id : id + Integer.toString(100 + leg).substring(1);
    }

    boolean mirrors(Spread other) {
        return Set.copyOf(legs).equals(other.legs.stream().map(Leg::opposite).collect(Collectors.toSet()));
    }

    @Nullable
    String brokenRule(long netPrice) {
        if (legs.size() < 2 || legs.size() > MOST_LEGS) {
            return "a spread has from 2 to " + MOST_LEGS + " legs";
        }
        if (legs.stream().map(Leg::instrument).distinct().count() < legs.size()) {
            return "each leg must have an instrument of its own";
        }
        if (legs.stream().anyMatch(leg -> leg.ratio() < 1 || leg.ratio() > MOST_RATIO)) {
            return "a leg's ratio must be from 1 to " + MOST_RATIO;
        }
        return netPrice == Price.NONE || canTradeAt(netPrice)
                ? null
                : "no leg prices add up to this net price; check its sign";
    }

    boolean canTradeAt(long netPrice) {
        return !prices(netPrice).isEmpty();
    }

    long legPrice(int leg, long netPrice) {
        return requireNonNull(prices(netPrice).get(legs.get(leg).instrument()));
    }

    /** Finds leg prices above zero that give the net price, on the coarsest tick that can. Empty if there are none. */
    private Map<Instrument, Long> prices(long netPrice) {
        if (Math.abs(netPrice) > MOST_NET_PRICE) {
            return Map.of();
        }
        // The legs are sorted so that both sides of a trade find the same prices.
        List<Leg> sorted = legs.stream()
                .sorted(Comparator.comparing(leg -> leg.instrument().symbol()))
                .toList();
        for (long tick : TICKS) {
            for (long base : List.of(Price.ONE, tick)) {
                for (Leg balancing : sorted) {
                    Map<Instrument, Long> prices = balance(sorted, balancing, netPrice, base, tick);
                    if (!prices.isEmpty()) {
                        return prices;
                    }
                }
            }
        }
        return Map.of();
    }

    /** Solves for one leg's price. The others take the base price, and one of them rises until the ratio divides. */
    private static Map<Instrument, Long> balance(List<Leg> legs, Leg balancing, long netPrice, long base, long tick) {
        List<Leg> others = legs.stream().filter(leg -> !leg.equals(balancing)).toList();
        Leg nudged = others.get(0);
        long rest =
                netPrice - base * others.stream().mapToLong(Leg::signedRatio).sum();
        for (long nudge = 0; nudge < balancing.ratio() * tick; nudge += tick) {
            long owed = rest - nudge * nudged.signedRatio();
            long price = owed / balancing.signedRatio();
            // Ratios with a common factor may never divide, so the finest tick rounds.
            if (price > 0 && (tick == 1 || owed % (balancing.ratio() * tick) == 0)) {
                Map<Instrument, Long> prices = new HashMap<>();
                others.forEach(leg -> prices.put(leg.instrument(), base));
                prices.put(nudged.instrument(), base + nudge);
                prices.put(balancing.instrument(), price);
                return prices;
            }
        }
        return Map.of();
    }
}
