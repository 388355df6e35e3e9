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

    /** The router's, which is the only one that a protocol may read. */
    Clock clock();

    /** The number of our next message. */
    long nextOutbound();

    /** The number that we expect next. */
    long nextInbound();

    /** The highest index in today's series directory, or 0. */
    long lastSeriesIndex();

    /** A frame that announces more than this must end the connection. */
    int maxFrameBytes();

    /** Sends a session message. */
    default void send(Frame message, Numbering numbering) {
        send(message, message, numbering);
    }

    /** Sends a session message that holds a secret. The journal gets the masked copy. */
    void send(Frame message, Frame masked, Numbering numbering);

    /** Likewise, under a number that is not below {@link #nextOutbound()}. Those that it skips are never used. */
    void sendAs(long sequenceNumber, Frame message, Frame masked);

    /** Whether the rate limit has room for a session message. */
    boolean isWithinRateLimit();

    /** Whether the send buffer and the rate limit have room for more of a resend. */
    boolean hasRoom();

    /**
     * Asks for a message that the venue says it never got. The engine gives only a request that is unanswered and
     * still fresh. It withholds a stale one for good, and tells the OMS.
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

    /** Likewise for a message by which the venue restarts both sides' numbers. Our next is 1. */
    void noteRestart(Frame message, long nextInbound);

    /** Whether a request has taken one of the present numbers. */
    boolean hasSentRequests();

    /** Whether a request under a lower number than this awaits its first answer. */
    boolean hasUnanswered(long below);

    /** The venue has read those requests, and its answers are lost. Each is in doubt. */
    void doubtUnanswered(long below);

    /** Until the logon is complete: whether today's last one was at another gateway. Before any, that is the primary. */
    boolean isAtAnotherGateway();

    /** The venue has lost its record of the session. Nothing sent so far is resent, and each open order is in doubt. */
    void abandonOrders(String reason);

    /** The venue has accepted our logon. */
    void loggedOn();

    /**
     * Writes what is buffered, and closes the connection.
     *
     * @param retry false if no new attempt can succeed on this trading day
     */
    void disconnect(DisconnectCause cause, String reason, boolean retry);
}
