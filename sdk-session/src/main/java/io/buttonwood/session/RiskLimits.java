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

    /** No limits, to add to. */
    public static RiskLimits none() {
        return new RiskLimits();
    }

    /** The most shares, contracts or bonds in one order, one leg of a spread or one quote. */
    public RiskLimits maxQuantity(long quantity) {
        Settings.check(quantity >= 0, "maxQuantity must not be below zero");
        return with(copy -> copy.maxQuantity = quantity);
    }

    /** The largest long if there is no limit. */
    public long maxQuantity() {
        return maxQuantity;
    }

    /** The most that one order or quote may be worth. One that cannot be valued is then refused. */
    public RiskLimits maxNotional(BigDecimal dollars) {
        return with(copy -> copy.maxNotional = amount("maxNotional", dollars));
    }

    public @Nullable BigDecimal maxNotional() {
        return maxNotional;
    }

    /** The most that all open orders and quotes may be worth, buys and sells added. One that cannot be valued is then refused. */
    public RiskLimits maxOpenExposure(BigDecimal dollars) {
        return with(copy -> copy.maxOpenExposure = amount("maxOpenExposure", dollars));
    }

    public @Nullable BigDecimal maxOpenExposure() {
        return maxOpenExposure;
    }

    /** The most to be long or short in each instrument, over all accounts, were all that is open on that side to fill. */
    public RiskLimits maxPosition(long quantity) {
        Settings.check(quantity >= 0, "maxPosition must not be below zero");
        return with(copy -> copy.maxPosition = quantity);
    }

    /** Takes the place of that limit for one instrument. */
    public RiskLimits maxPosition(Instrument instrument, long quantity) {
        Settings.check(quantity >= 0, "maxPosition must not be below zero");
        Map<Instrument, Long> all = new HashMap<>(maxPositions);
        all.put(instrument, quantity);
        return with(copy -> copy.maxPositions = all);
    }

    /** The largest long if there is no limit. */
    public long maxPosition(Instrument instrument) {
        Long own = maxPositions.get(instrument);
        return own == null ? maxPosition : own;
    }

    /** Whether any instrument has a limit on its position. */
    public boolean limitsPositions() {
        return maxPosition != Long.MAX_VALUE || !maxPositions.isEmpty();
    }

    /** How far a price may be from its reference price, either way. A price that has no reference is then refused. */
    public RiskLimits priceBandPercent(BigDecimal percent) {
        Settings.check(
                percent.signum() >= 0 && percent.compareTo(HUNDRED) <= 0, "priceBandPercent must be from 0 to 100");
        return with(copy -> copy.priceBandPercent = amount("priceBandPercent", percent));
    }

    public @Nullable BigDecimal priceBandPercent() {
        return priceBandPercent;
    }

    /** A difference that the band always allows, for prices so low that its percentage is under a tick. */
    public RiskLimits priceBandMinimum(BigDecimal difference) {
        return with(copy -> copy.priceBandMinimum = amount("priceBandMinimum", difference));
    }

    public BigDecimal priceBandMinimum() {
        return priceBandMinimum;
    }

    /** The whole list of what may not be traded. A stock stands for its options too and, with no suffix, for all its classes. */
    public RiskLimits restricted(Collection<? extends Instrument> instruments) {
        return with(copy -> copy.restricted = Set.copyOf(instruments));
    }

    public Set<Instrument> restricted() {
        return restricted;
    }

    /** The most orders in any such window that differ only in id, session, text and {@code userRef}. */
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

    /** The largest int if there is no limit. */
    public int maxIdenticalOrders() {
        return maxIdenticalOrders;
    }

    public Duration identicalOrderWindow() {
        return identicalOrderWindow;
    }

    /** The face value of one bond, of which its price is a percentage: 1,000 by default. */
    public RiskLimits bondPar(long dollars) {
        Settings.check(dollars >= 1, "bondPar must be at least 1");
        return with(copy -> copy.bondPar = dollars);
    }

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
