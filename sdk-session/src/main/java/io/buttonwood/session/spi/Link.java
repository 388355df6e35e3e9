package io.buttonwood.session.spi;

import io.buttonwood.api.DisconnectCause;
import org.jspecify.annotations.Nullable;

/** What the engine does for a {@link Protocol}. Every message is journaled before it is written or applied. */
public interface Link {
    /** What a message does to the sequence numbers. */
    enum Numbering {
        /** It takes {@link #nextOutbound()}. */
        NEXT,
        /** It takes no number. */
        NONE,
        /** Both sides start again, and it takes number 1. */
        RESTART
    }

    /** Returns the router's clock, which is the only one that a protocol may read. */
    Clock clock();

    /** Returns the sequence number of our next message. */
    long nextOutbound();

    /** Returns the sequence number that we expect next. */
    long nextInbound();

    /** Returns the index up to which today's series directory has no gap, or 0 if it is empty. */
    long lastSeriesIndex();

    /** Returns the size of the largest message to accept. A frame that announces more must end the connection. */
    int maxFrameBytes();

    /** Sends a session message. */
    default void send(Frame message, Numbering numbering) {
        send(message, message, numbering);
    }

    /** Sends a session message that holds a secret. The journal gets the masked copy. */
    void send(Frame message, Frame masked, Numbering numbering);

    /**
     * Sends a session message under a number of at least {@link #nextOutbound()}, and journals the masked copy. The
     * numbers skipped are never used.
     */
    void sendAs(long sequenceNumber, Frame message, Frame masked);

    /** Returns whether the rate limit has room for a session message. */
    boolean isWithinRateLimit();

    /** Returns whether the send buffer and the rate limit have room for more of a resend. */
    boolean hasRoom();

    /**
     * Asks for a message that the venue says it never got. The engine gives only an unanswered request that is still
     * fresh, or a cancel of any age. It withholds any other for good, and tells the OMS.
     *
     * @param certain whether the venue cannot be holding this message in a queue, as when it is the first it asked for
     * @return the bytes as first sent, valid until the next call, or null if the number is to be skipped
     */
    @Nullable
    Frame recover(long sequenceNumber, boolean certain);

    /** Sends what {@link #recover} gave, in the form that the protocol gives a repeat. */
    void resend(long sequenceNumber, Frame message);

    /** Takes a message for the decoder, and sets the number expected next. */
    void receive(Frame message, long nextInbound);

    /** Takes a session message, which is not decoded, and sets the number expected next. */
    void note(Frame message, long nextInbound);

    /** Takes a session message by which the venue restarts both sides' numbers. Our next number becomes 1. */
    void noteRestart(Frame message, long nextInbound);

    /** Returns whether any request has been sent since the sequence numbers last started again. */
    boolean hasSentRequests();

    /** Returns whether a request with a sequence number below this one awaits its first answer. */
    boolean hasUnanswered(long below);

    /** Puts in doubt each unanswered request below this number, when the venue has read it and its answer is lost. */
    void doubtUnanswered(long below);

    /**
     * Returns whether today's last logon was at another gateway than this connection's. Before the day's first logon,
     * the primary counts as the last. Ask only until the logon is complete.
     */
    boolean isAtAnotherGateway();

    /** Puts every open order in doubt and resends nothing, when the venue has lost its record of the session. */
    void abandonOrders(String reason);

    /** Tells the engine that the venue has accepted our logon. */
    void loggedOn();

    /**
     * Writes what is buffered, and closes the connection.
     *
     * @param retry false if no new attempt can succeed on this trading day
     */
    void disconnect(DisconnectCause cause, String reason, boolean retry);
}
