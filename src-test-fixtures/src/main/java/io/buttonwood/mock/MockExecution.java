package io.buttonwood.mock;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds one order's side of a trade, after any corrections. A spread has one for each leg. Immutable.
 *
 * @param execId the id of the fill that first reported it
 * @param clientOrderId the order's first client id
 * @param price a {@link Price}
 * @param busted whether the trade was busted, in which case the quantity no longer counts
 */
public record MockExecution(
        String execId,
        String login,
        String clientOrderId,
        Instrument instrument,
        Side side,
        long quantity,
        long price,
        boolean busted) {

    static Stream<MockExecution> of(Trade trade) {
        List<Leg> legs = trade.order().legs();
        MockExecution whole = whole(trade);
        return legs.isEmpty()
                ? Stream.of(whole)
                : IntStream.range(0, legs.size()).mapToObj(i -> whole.share(i, legs.get(i), trade.legPrice(i)));
    }

    private MockExecution share(int index, Leg leg, long legPrice) {
        return new MockExecution(
                Spread.legId(execId, index),
                login,
                clientOrderId,
                leg.instrument(),
                leg.side(),
                quantity * leg.ratio(),
                legPrice,
                busted);
    }

    private static MockExecution whole(Trade trade) {
        VenueOrder order = trade.order();
        return new MockExecution(
                trade.firstExecId(),
                order.login(),
                order.clientOrderIds().get(0),
                order.terms().instrument(),
                order.terms().side(),
                trade.quantity(),
                trade.price(),
                trade.busted());
    }
}
