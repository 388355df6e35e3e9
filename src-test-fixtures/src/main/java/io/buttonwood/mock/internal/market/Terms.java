package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an order or its replacement asks for.
 *
 * @param price the limit, or {@link Price#NONE}
 * @param stopPrice the trigger, or {@link Price#NONE}
 * @param expiry the end of a good-till-date order
 * @param spread if it has legs, the instrument is the first leg's, the side is buy, and the price is the net debit
 */
public record Terms(
        Instrument instrument,
        Side side,
        long quantity,
        OrderType type,
        long price,
        long stopPrice,
        TimeInForce timeInForce,
        @Nullable Instant expiry,
        MatchRules matchRules,
        Source source,
        Spread spread) {

    /** Returns the terms of a limit order for one instrument, or of a market order at {@link Price#NONE}. */
    public static Terms of(
            Instrument instrument,
            Side side,
            long quantity,
            long price,
            TimeInForce timeInForce,
            MatchRules matchRules,
            Source source) {
        OrderType type = price == Price.NONE ? OrderType.MARKET : OrderType.LIMIT;
        return new Terms(
                instrument,
                side,
                quantity,
                type,
                price,
                Price.NONE,
                timeInForce,
                null,
                matchRules,
                source,
                Spread.NONE);
    }

    /** The request as it arrived. Fields are made on demand, because a long run keeps many orders. */
    public interface Source {
        Map<String, String> fields();
    }

    boolean buys() {
        return side == Side.BUY;
    }

    Terms withQuantity(long next) {
        return new Terms(
                instrument, side, next, type, price, stopPrice, timeInForce, expiry, matchRules, source, spread);
    }

    /** Returns one leg's share of a spread, as a market order. */
    Terms forLeg(Leg leg) {
        return new Terms(
                leg.instrument(),
                leg.side(),
                quantity * leg.ratio(),
                OrderType.MARKET,
                Price.NONE,
                Price.NONE,
                timeInForce,
                expiry,
                matchRules,
                source,
                Spread.NONE);
    }

    /** Returns these terms as a limit order with this side and price. */
    public Terms withLimit(Side nextSide, long limit) {
        return new Terms(
                instrument,
                nextSide,
                quantity,
                OrderType.LIMIT,
                limit,
                stopPrice,
                timeInForce,
                expiry,
                matchRules,
                source,
                spread);
    }

    /** Returns the legs of a spread, or a single instrument as its own only leg. */
    public List<Leg> legsOrSelf() {
        return isSpread() ? spread.legs() : List.of(new Leg(instrument, side, 1));
    }

    public boolean isSpread() {
        return !spread.legs().isEmpty();
    }

    /** Returns whether the order stays out of the books. A spread always does, as they are for single instruments. */
    boolean isOutsideBook() {
        return matchRules.outsideBook() || isSpread();
    }

    /** Converts a price of this order to the other side's. One side's debit on a spread is the other's credit. */
    long contraPrice(long ownPrice) {
        return isSpread() ? -ownPrice : ownPrice;
    }

    public boolean waitsForAuction() {
        return timeInForce == TimeInForce.AT_THE_OPENING || timeInForce == TimeInForce.AT_THE_CLOSE;
    }

    boolean mayRest() {
        return type.hasLimitPrice()
                && timeInForce != TimeInForce.IMMEDIATE_OR_CANCEL
                && timeInForce != TimeInForce.FILL_OR_KILL;
    }

    Instant expiryIfEnteredAt(Instant now) {
        if (expiry != null) {
            return expiry;
        }
        return timeInForce == TimeInForce.GOOD_TILL_CANCEL ? Instant.MAX : TradingDay.endAfter(now);
    }

    /** Returns the first rule that these terms break, or null. */
    @Nullable
    String brokenRule() {
        if (quantity <= 0) {
            return "the quantity must be above zero";
        }
        if (type.hasLimitPrice() != (price != Price.NONE)) {
            return "a " + type + " order " + (type.hasLimitPrice() ? "needs a" : "takes no") + " limit price";
        }
        if (type.hasStopPrice() != (stopPrice != Price.NONE)) {
            return "a " + type + " order " + (type.hasStopPrice() ? "needs a" : "takes no") + " stop price";
        }
        if ((type.hasLimitPrice() && price <= 0 && !isSpread()) || (type.hasStopPrice() && stopPrice <= 0)) {
            return "a price must be above zero";
        }
        if ((timeInForce == TimeInForce.GOOD_TILL_DATE) != (expiry != null)) {
            return "a " + timeInForce + " order " + (expiry == null ? "needs an" : "takes no") + " expire date or time";
        }
        return isSpread() ? spread.brokenRule(price) : null;
    }
}
