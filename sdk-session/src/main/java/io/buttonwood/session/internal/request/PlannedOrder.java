package io.buttonwood.session.internal.request;

import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.request.routing.Destination;

/** An order that an earlier request of a {@link Basket} would make or change. It is not in the ledger. */
public final class PlannedOrder {
    private final Destination destination;
    private final String firstId;
    private final NewOrder terms = new NewOrder();
    private String id;
    private String legId = "";

    public PlannedOrder(Destination destination, String firstId) {
        this.destination = destination;
        this.firstId = firstId;
        this.id = firstId;
    }

    /** Gives it the id that the venue would know it by, a copy of these terms, and any leg that its request is about. */
    public void update(String newId, NewOrder newTerms, String newLegId) {
        id = newId;
        Amendments.copy(newTerms, terms);
        legId = newLegId;
    }

    Destination destination() {
        return destination;
    }

    String firstId() {
        return firstId;
    }

    String id() {
        return id;
    }

    public NewOrder terms() {
        return terms;
    }

    public String legId() {
        return legId;
    }
}
