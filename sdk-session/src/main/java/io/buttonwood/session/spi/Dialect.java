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
    /** Returns the dialect's name in configuration files and errors, such as {@code fix42}. */
    String id();

    /**
     * Returns the text that identifies whose sequence numbers these are, such as the two FIX comp ids. It is journaled,
     * and must therefore hold no secret.
     *
     * @throws IllegalArgumentException if a required setting is missing
     */
    String login();

    /**
     * Returns whether a new session with this dialect would receive and book again today's fills of a session with
     * another {@link #login()}. That happens if the two logins differ only in a setting that the venue does not see.
     */
    default boolean repeatsFillsOf(String otherLogin) {
        return false;
    }

    /** Returns the timers that the engine keeps for each connection. */
    Heartbeats heartbeats();

    /** Returns the venue's rate limit, or null if it has none. A session's own setting overrides it. */
    default @Nullable RateLimit rateLimit() {
        return null;
    }

    /** Returns whether the venue reads {@code IBM-A} as a preferred stock. Elsewhere that spelling is refused. */
    default boolean readsComstock() {
        return false;
    }

    /** Returns the number of logon attempts in a trading day at which the venue locks a login out, or 0 for never. */
    default int logonLockout() {
        return 0;
    }

    /** Returns whether a session's backup endpoints are addresses of one gateway, and not a gateway each. */
    default boolean backupsShareNumbers() {
        return false;
    }

    /** Returns the most sides in one {@link BulkQuote}, or 0 if the venue takes none. */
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
     * Returns whether the venue takes this type of request in this kind of instrument. Routing passes over a session
     * that says no, and {@link #check} may still refuse on one that says yes. It must not allocate.
     */
    default boolean offers(Request request) {
        return true;
    }

    /**
     * Returns new requests that cancel in bulk for the kill switch, to be sent in order: a {@link MassCancel}, a
     * {@link QuoteTakedown} or none. Whatever they leave open is cancelled singly.
     */
    default List<Request> killRequests() {
        return List.of();
    }

    /** Makes an encoder. The engine calls it once for each session. */
    Encoder newEncoder();

    /** Makes a decoder. The engine calls it for each session, and again for each reading of the journal. */
    Decoder newDecoder();

    /** Makes the protocol for one connection. No recovery state therefore outlives a connection. */
    Protocol newProtocol(Link link);
}
