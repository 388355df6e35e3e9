package io.buttonwood.session;

import io.buttonwood.api.InDoubt;
import io.buttonwood.api.VenueMessage;
import javax.management.MXBean;

/** One session's live figures. Counts start at 0 with the router. Any thread may read them, and the engine never waits. */
@MXBean
public interface SessionMetrics {
    /** Whether it is up and, if not, why. */
    SessionStatus getStatus();

    /** Whether it is logged on and has all that the venue is known to have sent. If not, a fill may be on its way. */
    boolean isCaughtUp();

    /** The sequence number of our next message. */
    long getNextOutbound();

    /** The sequence number that we expect next. */
    long getNextInbound();

    /** Those that may still trade. */
    long getOpenOrders();

    /** Bytes that the socket has not yet taken. */
    long getUnsentBytes();

    /** Of every kind, heartbeats and repeats included. */
    long getMessagesSent();

    long getBytesSent();

    /** Those that were journaled, which a garbled or out-of-order one is not. */
    long getMessagesReceived();

    long getBytesReceived();

    /** First sendings alone. */
    long getRequestsSent();

    /** Repeats that the venue asked for. */
    long getRequestsResent();

    /** Good requests that did not go, for any reason. */
    long getRequestsRefused();

    /** Of those, the ones at the rate limit. */
    long getRequestsThrottled();

    /** Of those, the ones that a risk limit, a firm's check or the kill switch stopped. */
    long getRiskRefusals();

    /** Of orders and of quotes. */
    long getFills();

    /** Of orders, changes, whole bulk quotes and other requests. */
    long getRejects();

    /** {@link InDoubt} events. */
    long getDoubts();

    /** Messages that applied to no order, and were passed on as a {@link VenueMessage}. */
    long getUnknownMessages();

    long getLogons();

    long getDisconnects();

    /** From the start of a send on the engine's thread until the request is journaled and buffered or, outside a poll, written. */
    Latency getSendLatency();

    /** From the start of a send until the venue's first answer is journaled. Bulk quotes are not in it. */
    Latency getAnswerLatency();

    /** Empties both histograms. */
    void resetLatencies();
}
