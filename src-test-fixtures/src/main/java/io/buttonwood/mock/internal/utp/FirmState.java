package io.buttonwood.mock.internal.utp;

import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What belongs to a firm mnemonic, whichever connection it came by: used ids, open orders and blocks. */
public final class FirmState {
    private record Id(String firm, String clientOrderId) {}

    private final Set<Id> used = new HashSet<>();
    private final Set<String> blocked = new HashSet<>();
    private final Set<VenueOrder> open = new LinkedHashSet<>();

    /** Marks a client id as used, and returns whether it was free. */
    boolean use(String firm, String clientOrderId) {
        return used.add(new Id(firm, clientOrderId));
    }

    public boolean isBlocked(String firm) {
        return blocked.contains(firm);
    }

    void block(String firm) {
        blocked.add(firm);
    }

    void unblock(String firm) {
        blocked.remove(firm);
    }

    void track(VenueOrder order) {
        if (order.isOpen()) {
            open.add(order);
        } else {
            open.remove(order);
        }
    }

    /** Returns a copy of the open orders, oldest first. */
    List<VenueOrder> openOrders() {
        return List.copyOf(open);
    }

    void startDay() {
        used.clear();
        blocked.clear();
    }
}
