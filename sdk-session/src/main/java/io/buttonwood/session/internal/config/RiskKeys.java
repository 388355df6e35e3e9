package io.buttonwood.session.internal.config;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.session.RiskLimits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code risk} section of a configuration file. */
public record RiskKeys(RiskLimits limits, Map<Instrument, Long> referencePrices) {
    static final RiskKeys NONE = new RiskKeys(RiskLimits.none(), Map.of());

    static RiskKeys read(YamlSection keys) {
        RiskLimits limits = RiskLimits.none();
        limits = keys.text("maxQuantity", limits, (same, text) -> same.maxQuantity(whole(text)));
        limits = keys.text("maxNotional", limits, (same, text) -> same.maxNotional(decimal(text)));
        limits = keys.text("maxOpenExposure", limits, (same, text) -> same.maxOpenExposure(decimal(text)));
        limits = keys.text("maxPosition", limits, (same, text) -> same.maxPosition(whole(text)));
        limits = keys.entries(
                "maxPositions",
                limits,
                (same, entry) -> same.maxPosition(Instrument.parse(entry.getKey()), whole(entry.getValue())));
        limits = keys.text("priceBandPercent", limits, (same, text) -> same.priceBandPercent(decimal(text)));
        limits = keys.text("priceBandMinimum", limits, (same, text) -> {
            needs(same.priceBandPercent() != null, "priceBandPercent");
            return same.priceBandMinimum(decimal(text));
        });
        limits = keys.list(
                "restricted",
                limits,
                (same, symbols) -> same.restricted(symbols.stream()
                        .map(RiskKeys::restricted)
                        .flatMap(List::stream)
                        .toList()));
        limits = keys.number(
                "maxIdenticalOrders",
                limits,
                (same, count) -> same.maxIdenticalOrders(count, same.identicalOrderWindow()));
        limits = keys.number("identicalOrderWindowMillis", limits, (same, millis) -> {
            needs(same.maxIdenticalOrders() != Integer.MAX_VALUE, "maxIdenticalOrders");
            return same.maxIdenticalOrders(same.maxIdenticalOrders(), Duration.ofMillis(millis));
        });
        limits = keys.text("bondPar", limits, (same, text) -> same.bondPar(whole(text)));
        Map<Instrument, Long> prices = keys.entries("referencePrices", new HashMap<>(), (all, entry) -> {
            long price = Price.of(decimal(entry.getValue()));
            if (price <= 0) {
                throw new IllegalArgumentException("must be above zero");
            }
            all.put(Instrument.parse(entry.getKey()), price);
            return all;
        });
        keys.finish();
        return new RiskKeys(limits, Map.copyOf(prices));
    }

    /** Returns what a symbol restricts. If it could mean a class or a preferred stock, that is both. */
    private static List<Instrument> restricted(String symbol) {
        Instrument instrument = Instrument.parse(symbol);
        return instrument instanceof Equity stock && stock.isAmbiguous()
                ? List.of(instrument, Instrument.parse(symbol.replace('-', '.')))
                : List.of(instrument);
    }

    private static void needs(boolean given, String other) {
        if (!given) {
            throw new IllegalArgumentException("has no effect without " + other);
        }
    }

    private static long whole(String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw new IllegalArgumentException(Printable.quote(text) + " must be a whole number, in digits alone");
        }
        return Long.parseLong(text);
    }

    private static BigDecimal decimal(String text) {
        if (!text.matches("[0-9]{1,18}(\\.[0-9]{1,18})?")) {
            throw new IllegalArgumentException(Printable.quote(text) + " must be a plain number such as 250000 or 0.5");
        }
        return new BigDecimal(text);
    }
}
