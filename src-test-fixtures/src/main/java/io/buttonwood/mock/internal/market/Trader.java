package io.buttonwood.mock.internal.market;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One login's place in the market: its client ids, and where its reports go. */
public final class Trader {
    private final String login;
    private final Consumer<Report> reports;
    private final Set<String> usedIds = new HashSet<>();
    private final Map<String, VenueOrder> orders = new HashMap<>();

    Trader(String login, Consumer<Report> reports) {
        this.login = login;
        this.reports = reports;
    }

    /** Returns the order that has, or once had, this client id. */
    public @Nullable VenueOrder order(String clientOrderId) {
        return orders.get(clientOrderId);
    }

    public VenueOrder openOrder(String clientOrderId) throws Refusal {
        VenueOrder order = order(clientOrderId);
        if (order == null) {
            throw new Refusal(Refusal.Reason.UNKNOWN_ORDER, "unknown order " + clientOrderId);
        }
        if (!order.isOpen()) {
            throw new Refusal(Refusal.Reason.TOO_LATE, "too late: the order is " + order.status());
        }
        return order;
    }

    public boolean hasUsed(String clientOrderId) {
        return usedIds.contains(clientOrderId);
    }

    String login() {
        return login;
    }

    public void useId(String clientOrderId) throws Refusal {
        if (!usedIds.add(clientOrderId)) {
            throw new Refusal(Refusal.Reason.DUPLICATE_ID, "duplicate client order id " + clientOrderId);
        }
    }

    /** Lets the id be used again. */
    public void releaseId(String clientOrderId) {
        usedIds.remove(clientOrderId);
    }

    void remember(String clientOrderId, VenueOrder order) {
        orders.put(clientOrderId, order);
    }

    void report(Report report) {
        reports.accept(report);
    }

    /** Frees the client ids of earlier days, except those of orders that are still open. */
    void startDay() {
        usedIds.removeIf(id -> {
            VenueOrder order = orders.get(id);
            return order == null || !order.isOpen();
        });
    }
}
