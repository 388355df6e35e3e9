package io.buttonwood.session.internal.request;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Encoder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the earlier requests of a basket would have done. It lets each be checked as if they had been sent.
 *
 * @param orders the orders that they would make or change, under each of their ids
 * @param lastIds for plug-ins: the last id that would be used under each key of their own
 */
public record Basket(Map<String, PlannedOrder> orders, Map<Object, Long> lastIds) {
    /** For a request that is really being sent. */
    static final Basket NONE = new Basket(Map.of(), Map.of());

    /** Returns the planned order that has this id, or null. It does not allocate on an empty basket. */
    public @Nullable PlannedOrder find(CharSequence id) {
        return orders.isEmpty() ? null : orders.get(id.toString());
    }

    /** Adds what a prepared request would do. */
    void add(OutboundRequest request) {
        String id = request.clientOrderId().toString();
        if (id.isEmpty()) {
            return;
        }
        for (int side = 0;
                request.request() instanceof Cross cross && side < cross.sides().size();
                side++) {
            PlannedOrder order = new PlannedOrder(
                    request.destination(),
                    cross.sides().text(side, Field.CLIENT_ORDER_ID).toString());
            cross.terms(side, order.terms());
            orders.put(order.id(), order);
        }
        if (request.record.type.isStandalone()) {
            orders.put(id, new PlannedOrder(request.destination(), id));
            return;
        }
        String firstId = request.firstClientOrderId().toString();
        PlannedOrder order = orders.get(firstId);
        if (order == null) {
            order = new PlannedOrder(request.destination(), firstId.isEmpty() ? id : firstId);
        }
        boolean renames =
                request.record.type != RequestType.CANCEL && request.record.identity == Encoder.Identity.OWN_ID;
        order.update(renames ? id : order.id(), request.terms(), order.legId());
        orders.put(order.firstId(), order);
        orders.put(id, order);
    }
}
