package io.buttonwood.session.internal.request;

import io.buttonwood.api.Request;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Adds the rules of one subject, such as quotes, to the preparing of requests. It leaves all other requests alone. */
public interface RequestPlugin {
    /** Returns the order that a request names by some other id than one of the order's own, or 0. */
    default long findOrder(Request request, SessionState session, Text id) {
        return 0;
    }

    /**
     * Checks a request against the ledger and completes it, once its session and any order that it names are known.
     *
     * @return why it cannot go now, or null
     * @throws InvalidRequestException if it breaks a rule
     */
    @Nullable
    Obstacle complete(OutboundRequest request, Basket basket);

    /** Checks a complete request, once it is known whether its dialect sends it as one message or a pair. */
    default void checkMessageCount(OutboundRequest request) {}

    /** Notes what a request would do, for the rest of its basket. Returns true if nothing else is to be noted of it. */
    boolean plan(OutboundRequest request, Basket basket);

    /** Appends the id by which the OMS knows a request that has no client order id. */
    default void appendId(OutboundRequest request, Text into) {}
}
