package io.buttonwood.session;

import io.buttonwood.api.InDoubt;
import io.buttonwood.api.VenueMessage;
import javax.management.MXBean;

/** One session's live figures, counted since the router started. Any thread may read them without delaying it. */
@MXBean
public interface SessionMetrics {
    /** Returns whether the session is up and, if not, why. */
    SessionStatus getStatus();

    /** Returns whether the session is logged on and has all that the venue is known to have sent, fills included. */
    boolean isCaughtUp();

    /** Returns the sequence number of our next message. */
    long getNextOutbound();

    /** Returns the sequence number that we expect next. */
    long getNextInbound();

    /** Returns the number of orders that may still trade. */
    long getOpenOrders();

    /** Returns the number of bytes that the socket has not yet taken. */
    long getUnsentBytes();

    /** Returns the number of messages sent, including heartbeats and repeats. */
    long getMessagesSent();

    /** Returns the total bytes of the messages sent. */
    long getBytesSent();

    /** Returns the number of messages received and journaled. A garbled or out-of-order message is not journaled. */
    long getMessagesReceived();

    /** Returns the total bytes of the messages received and journaled. */
    long getBytesReceived();

    /** Returns the number of requests sent, not counting repeats. */
    long getRequestsSent();

    /** Returns the number of requests that were sent again because the venue asked for them. */
    long getRequestsResent();

    /** Returns the number of valid requests that were refused on this session. A stale one never reaches a session. */
    long getRequestsRefused();

    /** Returns how many of the refused requests were stopped by the rate limit. */
    long getRequestsThrottled();

    /** Returns how many of the refused requests were stopped by a risk limit, a firm's check or the kill switch. */
    long getRiskRefusals();

    /** Returns the number of fills, of orders and of quotes. */
    long getFills();

    /** Returns how many orders, cancels, replaces, whole bulk quotes and other requests the venue has rejected. */
    long getRejects();

    /** Returns the number of {@link InDoubt} events. */
    long getDoubts();

    /** Returns the number of messages that applied to no order, and were passed on as a {@link VenueMessage}. */
    long getUnknownMessages();

    /** Returns the number of times that the session has logged on. */
    long getLogons();

    /** Returns the number of {@code Disconnected} events. */
    long getDisconnects();

    /**
     * Returns the latency from the start of a send on the engine's thread until the request is journaled and buffered.
     * For a send outside a poll, it runs until the request is written.
     */
    Latency getSendLatency();

    /** Returns the latency from the start of a send until the first answer is journaled. Bulk quotes are left out. */
    Latency getAnswerLatency();

    /** Empties the histograms of send latency and answer latency. */
    void resetLatencies();
}
