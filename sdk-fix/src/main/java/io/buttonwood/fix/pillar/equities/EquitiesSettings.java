package io.buttonwood.fix.pillar.equities;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that the equities gateway adds to the login.
 *
 * @param capacity for an order that gives none
 * @param marketMakerId for an order that gives none, or empty
 * @param roundLots the symbols whose round lot is not the usual one
 * @param pennyTicks whether a price must be in the usual ticks, and not merely in six decimals
 * @param impliedRouting whether an order of a type that never routes has 9303=N unasked
 */
record EquitiesSettings(
        Market market,
        @Nullable Capacity capacity,
        String marketMakerId,
        int roundLot,
        Map<Instrument, Integer> roundLots,
        boolean pennyTicks,
        boolean impliedRouting) {
    EquitiesSettings(Market market) {
        this(market, null, "", 100, Map.of(), false, true);
    }

    EquitiesSettings withCapacity(Capacity value) {
        return new EquitiesSettings(market, value, marketMakerId, roundLot, roundLots, pennyTicks, impliedRouting);
    }

    EquitiesSettings withMarketMakerId(String value) {
        return new EquitiesSettings(market, capacity, value, roundLot, roundLots, pennyTicks, impliedRouting);
    }

    EquitiesSettings withRoundLots(int usual, Map<Instrument, Integer> others) {
        return new EquitiesSettings(
                market, capacity, marketMakerId, usual, Map.copyOf(others), pennyTicks, impliedRouting);
    }

    EquitiesSettings withPennyTicks(boolean value) {
        return new EquitiesSettings(market, capacity, marketMakerId, roundLot, roundLots, value, impliedRouting);
    }

    EquitiesSettings withImpliedRouting(boolean value) {
        return new EquitiesSettings(market, capacity, marketMakerId, roundLot, roundLots, pennyTicks, value);
    }

    @Nullable
    Capacity capacityOf(NewOrder order) {
        return order.has(Field.CAPACITY) ? order.capacity() : capacity;
    }

    CharSequence marketMakerOf(NewOrder order) {
        return order.has(Field.MARKET_MAKER_ID) ? order.marketMakerId() : marketMakerId;
    }

    int roundLotOf(NewOrder order) {
        Integer own = roundLots.get(requireNonNull(order.instrument()));
        return own == null ? roundLot : own;
    }
}
