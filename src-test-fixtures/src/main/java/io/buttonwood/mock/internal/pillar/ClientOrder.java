package io.buttonwood.mock.internal.pillar;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.List;
import java.util.Map;

/** The fields of an order, as last replaced, and the login that sent them. */
record ClientOrder(Login login, FixMessage message) implements Terms.Source {

    static ClientOrder of(VenueOrder order) {
        return (ClientOrder) order.terms().source();
    }

    static FixMessage fieldsOf(VenueOrder order) {
        return of(order).message;
    }

    static Login loginOf(VenueOrder order) {
        return of(order).login;
    }

    /** Returns the clients' open orders, oldest first. */
    static List<VenueOrder> openOrders(VenueContext venue) {
        return venue.market().openOrders().stream()
                .filter(order -> order.terms().source() instanceof ClientOrder)
                .toList();
    }

    @Override
    public Map<String, String> fields() {
        return message.asSource().fields();
    }
}
