package io.buttonwood.session.internal.ledger.valuation;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import java.util.function.ToLongFunction;

/** Works out what one share, contract, bond or spread of an order is worth, as a {@link Price} in dollars. */
public final class Valuation {
    /** The value of an order that has neither a price in dollars nor a reference price. */
    public static final long UNKNOWN = 0;

    private static final long STANDARD_MULTIPLIER = 100;
    public static final long STANDARD_PAR = 1000;

    private static final long PERCENT = 100;

    private Valuation() {}

    /** Returns the value of one unit by the order's own prices alone. */
    public static long of(NewOrder terms) {
        return of(terms, instrument -> Price.NONE, STANDARD_PAR);
    }

    /**
     * Returns the value of one unit.
     *
     * @param references gives an instrument's reference price, or {@link Price#NONE}
     * @param par the face value of one bond, in whole dollars
     */
    public static long of(NewOrder terms, ToLongFunction<Instrument> references, long par) {
        Instrument instrument = terms.instrument();
        if (instrument == null) {
            return ofSpread(terms, references);
        }
        long price = terms.priceType() == PriceType.PERCENT_OF_UNDERLYING ? Price.NONE : terms.price();
        if (terms.priceType() == PriceType.DISCOUNT) {
            // A discount may be a yearly rate, so par is the only sure bound.
            price = PERCENT * Price.ONE;
        } else if (price != Price.NONE && terms.side() == Side.BUY) {
            price = Int128.cappedSum(price, Math.max(0, terms.discretionOffset()));
        } else {
            // A seller's limit is a floor: however low it is, the order trades at the market.
            price = Math.max(Math.max(price, terms.stopPrice()), references.applyAsLong(instrument));
        }
        if (price <= 0) {
            return UNKNOWN;
        } else if (instrument instanceof Bond) {
            long hundredfold = Int128.cappedProduct(price, par);
            return hundredfold == Long.MAX_VALUE ? hundredfold : -Math.floorDiv(-hundredfold, PERCENT);
        }
        return instrument instanceof Option ? Int128.cappedProduct(price, multiplier(terms.multiplier())) : price;
    }

    /** Returns the value of a whole quote. A venue's directory gives no multiplier, so the standard one is used. */
    public static long ofQuote(long price, long quantity) {
        return Int128.cappedProduct(price, Int128.cappedProduct(quantity, STANDARD_MULTIPLIER));
    }

    /** A net price can be near zero on any size, so the legs' own worth counts where it is known. */
    private static long ofSpread(NewOrder terms, ToLongFunction<Instrument> references) {
        Rows legs = terms.legs();
        long gross = 0;
        long largestMultiplier = 0;
        boolean allPriced = true;
        for (int leg = 0; leg < legs.size(); leg++) {
            long multiplier = multiplier(legs.number(leg, Field.MULTIPLIER));
            long reference = references.applyAsLong(requireNonNull(legs.instrument(leg)));
            largestMultiplier = Math.max(largestMultiplier, multiplier);
            allPriced &= reference > 0;
            gross = Int128.cappedSum(
                    gross,
                    Int128.cappedProduct(
                            Int128.cappedProduct(Math.max(0, reference), multiplier), legs.number(leg, Field.RATIO)));
        }
        boolean inDollars = terms.has(Field.NET_PRICE) && terms.priceType() != PriceType.PERCENT_OF_UNDERLYING;
        long net = inDollars ? Int128.cappedProduct(Math.abs(terms.netPrice()), largestMultiplier) : 0;
        return net == 0 && !allPriced ? UNKNOWN : Math.max(net, gross);
    }

    private static long multiplier(long given) {
        return given > 0 ? given : STANDARD_MULTIPLIER;
    }
}
