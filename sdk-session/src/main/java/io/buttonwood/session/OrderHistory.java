package io.buttonwood.session;

import io.buttonwood.api.Event;
import io.buttonwood.api.Order;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One order's life, across replaces, resends, restarts and days. It never changes, and outlives its reader. */
public interface OrderHistory {
    /** A request for the order, or an event about it, or a message of the venue's about it that made no event. */
    interface Step {
        /** The type of the request or event, such as {@code Cancel} or {@code Fill}. Empty if it is neither. */
        String name();

        /** When it was journaled, in epoch nanoseconds. */
        long time();

        /**
         * An event's {@link Event#properties()}, or a request's in the same form, with its id as {@code requestId}. A
         * replace has all the terms that the order would then have.
         */
        Map<String, Object> properties();

        /** The message that carried it, if one did. Several events may share one. */
        Optional<JournalMessage> message();

        /** The order as it stood just after. */
        Order order();
    }

    /** The order as it last stood. */
    Order order();

    /**
     * In the journal's order, with the session's logons and disconnects while the order was open. Those in files that
     * were archived are not among them.
     */
    List<Step> steps();
}
