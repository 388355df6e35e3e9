package io.buttonwood.mock;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Shows an order as the mock exchange held it at one moment. Immutable. Prices are {@link Price}s, and
 * {@link Price#NONE} where there is none. A spread shows as a buy of its first leg's instrument, in whole spreads, at
 * its net debit.
 *
 * @param login the login that sent it
 * @param orderId the venue's id for it
 * @param clientOrderIds its first client id, then that of each replace or cancel that took effect
 * @param fields the latest accepted order or replace as it arrived, custom tags included; on FIX by tag number, else by
 *     field name
 */
public record MockOrder(
        String login,
        String orderId,
        List<String> clientOrderIds,
        Instrument instrument,
        Side side,
        OrderType orderType,
        TimeInForce timeInForce,
        long quantity,
        long price,
        long stopPrice,
        OrderStatus status,
        long cumQuantity,
        long leavesQuantity,
        long averagePrice,
        Map<String, String> fields) {

    /** Creates the snapshot, with its own copies of the collections. */
    public MockOrder {
        clientOrderIds = List.copyOf(clientOrderIds);
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    static MockOrder of(VenueOrder order) {
        Terms terms = order.terms();
        return new MockOrder(
                order.login(),
                order.orderId(),
                order.clientOrderIds(),
                terms.instrument(),
                terms.side(),
                terms.type(),
                terms.timeInForce(),
                terms.quantity(),
                terms.price(),
                terms.stopPrice(),
                order.status(),
                order.cumQuantity(),
                order.leavesQuantity(),
                order.averagePrice(),
                terms.source().fields());
    }

    /** Returns the order's first client id. */
    public String clientOrderId() {
        return clientOrderIds.get(0);
    }

    @Override
    public String toString() {
        return "%s %s %s %s %s%s: %s, %s filled, %s open"
                .formatted(
                        Printable.of(String.join(">", clientOrderIds)),
                        side,
                        quantity,
                        instrument,
                        orderType,
                        price == Price.NONE ? "" : " " + Price.format(price),
                        status,
                        cumQuantity,
                        leavesQuantity);
    }
}
