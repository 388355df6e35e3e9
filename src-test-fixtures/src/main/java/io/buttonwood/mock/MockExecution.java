package io.buttonwood.mock;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;

/**
 * One order's side of a trade, after any corrections. Immutable.
 *
 * @param execId the id of the fill that first reported it
 * @param clientOrderId the order's first client id
 * @param price a {@link Price}
 * @param busted if so, the quantity no longer counts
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

    static MockExecution of(Trade trade) {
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
