package io.buttonwood.session;

import io.buttonwood.api.Event;
import io.buttonwood.api.Order;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One order's history across replaces, resends, restarts and days. It is immutable, and outlives its reader. */
public interface OrderHistory {
    /** A request for the order, or an event about it, or a message of the venue's about it that made no event. */
    interface Step {
        /** Returns the type of the request or event, such as {@code Cancel}, or empty if the step is neither. */
        String name();

        /** Returns when the step was journaled, in epoch nanoseconds. */
        long time();

        /**
         * Returns an event's {@link Event#properties()}, or a request's in the same form, with its id as
         * {@code requestId}. A replace has all the terms that the order would then have.
         */
        Map<String, Object> properties();

        /** Returns the message that carried the step, if one did. Several events may share a message. */
        Optional<JournalMessage> message();

        /** Returns the order as it stood just after this step. */
        Order order();
    }

    /** Returns the order as it last stood. */
    Order order();

    /**
     * Returns the steps in the journal's order, including the session's logons and disconnects while the order was
     * open. Steps in archived files are left out.
     */
    List<Step> steps();
}
