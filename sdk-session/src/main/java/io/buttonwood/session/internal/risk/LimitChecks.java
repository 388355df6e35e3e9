package io.buttonwood.session.internal.risk;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.valuation.Int128;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import org.jspecify.annotations.Nullable;

/** Checks one limit in each method, which returns why the limit is broken or null. Only a refusal allocates. */
final class LimitChecks {
    private static final long WHOLE = 100 * Price.ONE;

    private final Ledger ledger;
    private final RiskSettings settings;
    private Limits limits;

    LimitChecks(Ledger ledger, RiskSettings settings) {
        this.ledger = ledger;
        this.settings = settings;
        this.limits = settings.current();
    }

    /** Takes the limits as they are now. Another thread may change them, and one request is checked against one set. */
    void useCurrentLimits() {
        limits = settings.current();
    }

    Limits limits() {
        return limits;
    }

    @Nullable
    String restricted(Instrument instrument) {
        return limits.restrictions().cover(instrument) ? instrument + " is restricted" : null;
    }

    @Nullable
    String quantity(long quantity) {
        long most = limits.given().maxQuantity();
        return quantity > most ? "the quantity " + quantity + " is above maxQuantity " + most : null;
    }

    @Nullable
    String notional(long value) {
        if (value == Valuation.UNKNOWN && limits.needsValue()) {
            return "it cannot be valued under "
                    + (limits.maxNotional() != Limits.NONE ? "maxNotional" : "maxOpenExposure")
                    + ": it needs a price in dollars, or a reference price";
        }
        return value > limits.maxNotional()
                ? "the notional " + amount(value) + " is above maxNotional " + amount(limits.maxNotional())
                : null;
    }

    /** Checks the open exposure. What adds nothing passes, even where a lowered limit is already exceeded. */
    @Nullable
    String exposure(long added) {
        long total = added <= 0 || limits.maxOpenExposure() == Limits.NONE
                ? 0
                : Int128.cappedSum(ledger.totals().openValue(), added);
        return total > limits.maxOpenExposure()
                ? "the open exposure would be " + amount(total) + ", above maxOpenExposure "
                        + amount(limits.maxOpenExposure())
                : null;
    }

    /** Checks the position that could be reached. Here too, what adds nothing passes. */
    @Nullable
    String position(Instrument instrument, boolean buy, long added) {
        long most = limits.given().maxPosition(instrument);
        if (added <= 0 || most == Long.MAX_VALUE) {
            return null;
        }
        long net = ledger.positions().net(instrument);
        long worst = Int128.cappedSum(ledger.totals().openQuantity(instrument, buy), added);
        return worst - most > (buy ? -net : net)
                ? "the position in " + instrument + " could reach " + (buy ? net + worst : net - worst)
                        + ", beyond maxPosition " + most
                : null;
    }

    @Nullable
    String band(Instrument instrument, long price) {
        if (limits.bandPercent() == Limits.NONE) {
            return null;
        }
        long reference = settings.referencePrice(instrument);
        return reference == Price.NONE ? noReference(instrument) : band(price, reference, reference);
    }

    /**
     * Checks a spread's price band. A net price may be near zero, so the band's width comes from the sum of the legs'
     * prices.
     */
    @Nullable
    String band(Rows legs, long netPrice) {
        if (limits.bandPercent() == Limits.NONE) {
            return null;
        }
        long net = 0;
        long gross = 0;
        for (int leg = 0; leg < legs.size(); leg++) {
            Instrument instrument = requireNonNull(legs.instrument(leg));
            long reference = settings.referencePrice(instrument);
            if (reference == Price.NONE) {
                return noReference(instrument);
            }
            long share = Int128.cappedProduct(reference, legs.number(leg, Field.RATIO));
            net += legs.choice(leg, Field.SIDE) == Side.BUY ? share : -share;
            gross = Int128.cappedSum(gross, share);
        }
        return gross == Long.MAX_VALUE ? "its legs are worth too much for the price band" : band(netPrice, net, gross);
    }

    private @Nullable String band(long price, long reference, long base) {
        long distance = Math.max(price, reference) - Math.min(price, reference);
        boolean outside = distance < 0
                || (distance > limits.bandMinimum()
                        && Int128.productExceeds(distance, WHOLE, base, limits.bandPercent()));
        return outside
                ? "the price " + Price.format(price) + " is outside the band of "
                        + requireNonNull(limits.given().priceBandPercent()).toPlainString() + "% around "
                        + Price.format(reference)
                : null;
    }

    private static String noReference(Instrument instrument) {
        return instrument + " has no reference price for the price band";
    }

    private static String amount(long value) {
        return value == Long.MAX_VALUE ? "over 92 billion" : Price.format(value);
    }

    /** Checks the limits on one instrument, of which this much more would be open. */
    @Nullable
    String instrument(Instrument instrument, boolean buy, long quantity, long added) {
        String refusal = restricted(instrument);
        refusal = refusal != null ? refusal : quantity(quantity);
        return refusal != null ? refusal : position(instrument, buy, added);
    }
}
