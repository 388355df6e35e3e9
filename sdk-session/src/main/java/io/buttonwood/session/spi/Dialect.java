package io.buttonwood.session.spi;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One login at one venue: its rules, its wire format and its session protocol. Immutable, so safe on any thread. */
public interface Dialect {
    /** The name in configuration files and errors, such as {@code fix42}. */
    String id();

    /**
     * Whose sequence numbers these are, such as the two FIX comp ids. It is journaled, so it must hold no secret.
     *
     * @throws IllegalArgumentException if a required setting is missing
     */
    String login();

    /**
     * Whether a new session would be sent, and would book, the fills that one with this other {@link #login()} has had
     * today. That is so where the two differ only in a setting that the venue does not see.
     */
    default boolean repeatsFillsOf(String otherLogin) {
        return false;
    }

    /** The timers that the engine keeps for each connection. */
    Heartbeats heartbeats();

    /** The venue's limit, or null if it has none. A session's own setting takes its place. */
    default @Nullable RateLimit rateLimit() {
        return null;
    }

    /** Whether the venue reads {@code IBM-A} as a preferred stock. Elsewhere that spelling is refused. */
    default boolean readsComstock() {
        return false;
    }

    /** The logon attempts in a trading day at which the venue locks a login out, or 0 if it never does. */
    default int logonLockout() {
        return 0;
    }

    /** Whether a session's backup endpoints are addresses of one gateway, and not a gateway each. */
    default boolean backupsShareNumbers() {
        return false;
    }

    /** The most sides in one {@link BulkQuote}, or 0 if the venue takes none. */
    default int maxQuotes() {
        return 0;
    }

    /**
     * Applies the venue's rules to the request's own fields, on the sender's thread and without allocating. A replace
     * is checked once more, as the {@link NewOrder} that would result, which has legs if the order is complex.
     *
     * @throws InvalidRequestException if it breaks a rule, or holds anything that this dialect cannot carry
     */
    void check(Request request);

    /**
     * Whether the venue has this type of request, in this kind of instrument. Routing passes over a session that says no,
     * and {@link #check} has the last word on one that says yes. It must not allocate.
     */
    default boolean offers(Request request) {
        return true;
    }

    /**
     * New requests that clear the venue in bulk for the kill switch, sent in order: a {@link MassCancel}, a
     * {@link QuoteTakedown} or none. Whatever they leave open is cancelled singly.
     */
    default List<Request> killRequests() {
        return List.of();
    }

    /** Called once for a session. */
    Encoder newEncoder();

    /** Called for a session, and again for each reading of the journal. */
    Decoder newDecoder();

    /** Called for each connection, so that no recovery state outlives one. */
    Protocol newProtocol(Link link);
}
