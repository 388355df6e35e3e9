package io.buttonwood.session;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import io.buttonwood.session.spi.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pre-trade limits of a router. A request exactly at a limit passes. Immutable: each setter returns a copy. */
public final class RiskLimits {
    private static final BigDecimal LARGEST_AMOUNT = BigDecimal.valueOf(90_000_000_000L);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private long maxQuantity = Long.MAX_VALUE;
    private @Nullable BigDecimal maxNotional;
    private @Nullable BigDecimal maxOpenExposure;
    private long maxPosition = Long.MAX_VALUE;
    private Map<Instrument, Long> maxPositions = Map.of();
    private @Nullable BigDecimal priceBandPercent;
    private BigDecimal priceBandMinimum = BigDecimal.ZERO;
    private Set<Instrument> restricted = Set.of();
    private int maxIdenticalOrders = Integer.MAX_VALUE;
    private Duration identicalOrderWindow = Duration.ofSeconds(1);
    private long bondPar = Valuation.STANDARD_PAR;

    private RiskLimits() {}

    /** Returns limits that refuse nothing, as the start for adding your own. */
    public static RiskLimits none() {
        return new RiskLimits();
    }

    /** Sets the most shares, contracts or bonds in one order, one leg of a spread or one quote. */
    public RiskLimits maxQuantity(long quantity) {
        Settings.check(quantity >= 0, "maxQuantity must not be below zero");
        return with(copy -> copy.maxQuantity = quantity);
    }

    /** Returns the largest quantity of one order, leg or quote, or {@link Long#MAX_VALUE} if there is no limit. */
    public long maxQuantity() {
        return maxQuantity;
    }

    /** Sets the largest dollar value of one order or quote. One that cannot be valued is then refused. */
    public RiskLimits maxNotional(BigDecimal dollars) {
        return with(copy -> copy.maxNotional = amount("maxNotional", dollars));
    }

    /** Returns the largest dollar value of one order or quote, or null if there is no limit. */
    public @Nullable BigDecimal maxNotional() {
        return maxNotional;
    }

    /**
     * Sets the largest dollar value of all open orders and quotes, with buys and sells added together. An order or
     * quote that cannot be valued is then refused.
     */
    public RiskLimits maxOpenExposure(BigDecimal dollars) {
        return with(copy -> copy.maxOpenExposure = amount("maxOpenExposure", dollars));
    }

    /** Returns the largest dollar value of all open orders and quotes, or null if there is no limit. */
    public @Nullable BigDecimal maxOpenExposure() {
        return maxOpenExposure;
    }

    /**
     * Sets the largest long or short position in each instrument, over all accounts. All that is open on that side
     * counts as if it had filled.
     */
    public RiskLimits maxPosition(long quantity) {
        Settings.check(quantity >= 0, "maxPosition must not be below zero");
        return with(copy -> copy.maxPosition = quantity);
    }

    /** Sets the largest position in one instrument, in place of the general {@link #maxPosition(long)}. */
    public RiskLimits maxPosition(Instrument instrument, long quantity) {
        Settings.check(quantity >= 0, "maxPosition must not be below zero");
        Map<Instrument, Long> all = new HashMap<>(maxPositions);
        all.put(instrument, quantity);
        return with(copy -> copy.maxPositions = all);
    }

    /** Returns the largest position in an instrument, or {@link Long#MAX_VALUE} if there is no limit. */
    public long maxPosition(Instrument instrument) {
        Long own = maxPositions.get(instrument);
        return own == null ? maxPosition : own;
    }

    /** Returns whether any instrument has a limit on its position. */
    public boolean limitsPositions() {
        return maxPosition != Long.MAX_VALUE || !maxPositions.isEmpty();
    }

    /** Sets how far a price may be from its reference price, either way. A price with no reference is then refused. */
    public RiskLimits priceBandPercent(BigDecimal percent) {
        Settings.check(
                percent.signum() >= 0 && percent.compareTo(HUNDRED) <= 0, "priceBandPercent must be from 0 to 100");
        return with(copy -> copy.priceBandPercent = amount("priceBandPercent", percent));
    }

    /** Returns how far a price may be from its reference price, in percent, or null if there is no band. */
    public @Nullable BigDecimal priceBandPercent() {
        return priceBandPercent;
    }

    /** Sets a difference that the band always allows, for prices so low that the percentage is under a tick. */
    public RiskLimits priceBandMinimum(BigDecimal difference) {
        return with(copy -> copy.priceBandMinimum = amount("priceBandMinimum", difference));
    }

    /** Returns the difference from the reference price that the band always allows, which is 0 unless set. */
    public BigDecimal priceBandMinimum() {
        return priceBandMinimum;
    }

    /**
     * Sets the whole list of instruments that may not be traded. A stock also stands for its options and, if it has no
     * suffix, for all its classes.
     */
    public RiskLimits restricted(Collection<? extends Instrument> instruments) {
        return with(copy -> copy.restricted = Set.copyOf(instruments));
    }

    /** Returns the instruments that may not be traded. */
    public Set<Instrument> restricted() {
        return restricted;
    }

    /** Sets how many orders that differ only in id, session, text and {@code userRef} may be sent in any one window. */
    public RiskLimits maxIdenticalOrders(int count, Duration window) {
        Settings.check(count >= 1, "maxIdenticalOrders must be at least 1");
        Settings.check(
                window.compareTo(Duration.ZERO) > 0 && window.compareTo(Duration.ofDays(1)) <= 0,
                "the window for identical orders must be above zero and at most a day");
        return with(copy -> {
            copy.maxIdenticalOrders = count;
            copy.identicalOrderWindow = window;
        });
    }

    /** Returns how many identical orders one window may hold, or {@link Integer#MAX_VALUE} if there is no limit. */
    public int maxIdenticalOrders() {
        return maxIdenticalOrders;
    }

    /** Returns the window in which identical orders are counted. */
    public Duration identicalOrderWindow() {
        return identicalOrderWindow;
    }

    /** Sets the face value of one bond in dollars, of which its price is a percentage. The default is 1,000. */
    public RiskLimits bondPar(long dollars) {
        Settings.check(dollars >= 1, "bondPar must be at least 1");
        return with(copy -> copy.bondPar = dollars);
    }

    /** Returns the face value of one bond, in dollars. */
    public long bondPar() {
        return bondPar;
    }

    @Override
    public String toString() {
        Map<String, @Nullable Object> set = new LinkedHashMap<>();
        set.put("maxQuantity", maxQuantity == Long.MAX_VALUE ? null : maxQuantity);
        set.put("maxNotional", maxNotional);
        set.put("maxOpenExposure", maxOpenExposure);
        set.put("maxPosition", maxPosition == Long.MAX_VALUE ? null : maxPosition);
        set.put("maxPositions", maxPositions.isEmpty() ? null : maxPositions);
        set.put("priceBandPercent", priceBandPercent);
        set.put("priceBandMinimum", priceBandMinimum.signum() == 0 ? null : priceBandMinimum);
        set.put("restricted", restricted.isEmpty() ? null : restricted);
        set.put(
                "maxIdenticalOrders",
                maxIdenticalOrders == Integer.MAX_VALUE
                        ? null
                        : maxIdenticalOrders + " in " + identicalOrderWindow.toMillis() + " ms");
        set.put("bondPar", bondPar == Valuation.STANDARD_PAR ? null : bondPar);
        set.values().removeIf(Objects::isNull);
        return "RiskLimits" + set;
    }

    private RiskLimits with(Consumer<RiskLimits> change) {
        RiskLimits copy = new RiskLimits();
        copy.maxQuantity = maxQuantity;
        copy.maxNotional = maxNotional;
        copy.maxOpenExposure = maxOpenExposure;
        copy.maxPosition = maxPosition;
        copy.maxPositions = maxPositions;
        copy.priceBandPercent = priceBandPercent;
        copy.priceBandMinimum = priceBandMinimum;
        copy.restricted = restricted;
        copy.maxIdenticalOrders = maxIdenticalOrders;
        copy.identicalOrderWindow = identicalOrderWindow;
        copy.bondPar = bondPar;
        change.accept(copy);
        return copy;
    }

    private static BigDecimal amount(String name, BigDecimal value) {
        Settings.check(
                value.signum() >= 0
                        && value.compareTo(LARGEST_AMOUNT) <= 0
                        && value.stripTrailingZeros().scale() <= Price.DECIMALS,
                name + " must be from 0 to 90000000000, with at most eight decimals");
        return value;
    }
}
