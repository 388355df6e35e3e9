package io.buttonwood.mock.internal.pillar;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.List;
import java.util.Map;

/** The fields of an order, as last replaced, and the login that sent them. */
record Ticket(Login login, FixMessage message) implements Terms.Source {

    static Ticket of(VenueOrder order) {
        return (Ticket) order.terms().source();
    }

    /** Clients' open orders, oldest first. */
    static List<VenueOrder> openOrders(Floor floor) {
        return floor.market().openOrders().stream()
                .filter(order -> order.terms().source() instanceof Ticket)
                .toList();
    }

    @Override
    public Map<String, String> fields() {
        return message.asSource().fields();
    }
}
