package io.buttonwood.api;

/** Where an order stands. A pending cancel hides a pending replace, and either hides a partial fill. */
public enum OrderStatus {
    /** Sent and not yet answered. */
    PENDING_NEW,
    NEW,
    PARTIALLY_FILLED,
    PENDING_CANCEL,
    PENDING_REPLACE,
    /** What became of the order, or of a change to it, is unknown. Treat it as live, and ask the venue. */
    IN_DOUBT,
    /** Nothing is left to trade. A later bust lowers the filled quantity and leaves this status. */
    FILLED,
    CANCELLED,
    EXPIRED,
    REJECTED,
    /** The venue never got the order, and never will. */
    NOT_DELIVERED;

    /** Returns whether the order may still trade. */
    public boolean isOpen() {
        return switch (this) {
            case PENDING_NEW, NEW, PARTIALLY_FILLED, PENDING_CANCEL, PENDING_REPLACE, IN_DOUBT -> true;
            case FILLED, CANCELLED, EXPIRED, REJECTED, NOT_DELIVERED -> false;
        };
    }
}
