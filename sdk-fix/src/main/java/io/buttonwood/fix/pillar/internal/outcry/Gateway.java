package io.buttonwood.fix.pillar.internal.outcry;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.fix.pillar.internal.PillarLogin;

/** What open outcry takes from the electronic gateway that it shares a session with. Safe on any thread. */
public interface Gateway {
    PillarLogin login();

    /** Empty if the session is no floor broker's. */
    String badge();

    /** Tag 204. */
    char capacity(NewOrder order);

    /** Tag 50. Empty unless the order is a market maker's. */
    CharSequence marketMaker(NewOrder order);

    /** Applies the rules on any order's id, quantity, trading session, capacity, account and clearing. */
    void checkOrder(OrderRequest<?> order);

    /** Whether it is empty, or can be a tag 654. */
    boolean isLegId(CharSequence id);
}
