package io.buttonwood.session.internal.metrics;

import io.buttonwood.api.SendResult;
import io.buttonwood.session.Latency;
import io.buttonwood.session.SessionMetrics;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.ledger.SessionState;
import java.util.concurrent.atomic.AtomicLongArray;

/** One session's figures. Only the engine's thread writes, so no write needs to be atomic with a read. */
public final class SessionMeter implements SessionMetrics {
    private enum Figure {
        NEXT_OUTBOUND,
        NEXT_INBOUND,
        OPEN_ORDERS,
        UNSENT_BYTES,
        CAUGHT_UP,
        MESSAGES_SENT,
        BYTES_SENT,
        MESSAGES_RECEIVED,
        BYTES_RECEIVED,
        SENT,
        RESENT,
        REFUSED,
        THROTTLED,
        RISK_REFUSED,
        FILLS,
        REJECTS,
        DOUBTS,
        UNKNOWN,
        LOGONS,
        DISCONNECTS
    }

    private final AtomicLongArray figures = new AtomicLongArray(Figure.values().length);
    private final LatencyMeter sends = new LatencyMeter();
    private final LatencyMeter answers = new LatencyMeter();
    private volatile SessionStatus status = SessionStatus.CONNECTING;

    public void publish(SessionStatus newStatus, boolean inSync, SessionState state, long unsentBytes) {
        set(Figure.NEXT_OUTBOUND, state.nextOutbound());
        set(Figure.NEXT_INBOUND, state.nextInbound());
        set(Figure.OPEN_ORDERS, state.book().exposure.openOrders());
        set(Figure.UNSENT_BYTES, unsentBytes);
        set(Figure.CAUGHT_UP, inSync && newStatus == SessionStatus.LOGGED_ON ? 1 : 0);
        if (status != newStatus) {
            status = newStatus;
        }
    }

    public void messageSent(int bytes) {
        add(Figure.MESSAGES_SENT, 1);
        add(Figure.BYTES_SENT, bytes);
    }

    public void messageReceived(int bytes) {
        add(Figure.MESSAGES_RECEIVED, 1);
        add(Figure.BYTES_RECEIVED, bytes);
    }

    public void requestSent(long nanos) {
        add(Figure.SENT, 1);
        sends.record(nanos);
    }

    public void requestResent() {
        add(Figure.RESENT, 1);
    }

    public void requestAnswered(long nanos) {
        answers.record(nanos);
    }

    public void requestRefused(SendResult result) {
        add(Figure.REFUSED, 1);
        if (result == SendResult.THROTTLED) {
            add(Figure.THROTTLED, 1);
        } else if (result == SendResult.RISK_REFUSED || result == SendResult.KILLED) {
            add(Figure.RISK_REFUSED, 1);
        }
    }

    public void event(EventType<?> type) {
        if (type == EventType.FILL || type == EventType.QUOTE_FILL) {
            add(Figure.FILLS, 1);
        } else if (type == EventType.REJECTED
                || type == EventType.CANCEL_REJECTED
                || type == EventType.REQUEST_REJECTED
                || type == EventType.QUOTE_REJECTED) {
            add(Figure.REJECTS, 1);
        } else if (type == EventType.IN_DOUBT) {
            add(Figure.DOUBTS, 1);
        } else if (type == EventType.VENUE_MESSAGE) {
            add(Figure.UNKNOWN, 1);
        } else if (type == EventType.LOGGED_ON) {
            add(Figure.LOGONS, 1);
        } else if (type == EventType.DISCONNECTED) {
            add(Figure.DISCONNECTS, 1);
        }
    }

    @Override
    public SessionStatus getStatus() {
        return status;
    }

    @Override
    public boolean isCaughtUp() {
        return figures.get(Figure.CAUGHT_UP.ordinal()) != 0;
    }

    @Override
    public long getNextOutbound() {
        return get(Figure.NEXT_OUTBOUND);
    }

    @Override
    public long getNextInbound() {
        return get(Figure.NEXT_INBOUND);
    }

    @Override
    public long getOpenOrders() {
        return get(Figure.OPEN_ORDERS);
    }

    @Override
    public long getUnsentBytes() {
        return get(Figure.UNSENT_BYTES);
    }

    @Override
    public long getMessagesSent() {
        return get(Figure.MESSAGES_SENT);
    }

    @Override
    public long getBytesSent() {
        return get(Figure.BYTES_SENT);
    }

    @Override
    public long getMessagesReceived() {
        return get(Figure.MESSAGES_RECEIVED);
    }

    @Override
    public long getBytesReceived() {
        return get(Figure.BYTES_RECEIVED);
    }

    @Override
    public long getRequestsSent() {
        return get(Figure.SENT);
    }

    @Override
    public long getRequestsResent() {
        return get(Figure.RESENT);
    }

    @Override
    public long getRequestsRefused() {
        return get(Figure.REFUSED);
    }

    @Override
    public long getRequestsThrottled() {
        return get(Figure.THROTTLED);
    }

    @Override
    public long getRiskRefusals() {
        return get(Figure.RISK_REFUSED);
    }

    @Override
    public long getFills() {
        return get(Figure.FILLS);
    }

    @Override
    public long getRejects() {
        return get(Figure.REJECTS);
    }

    @Override
    public long getDoubts() {
        return get(Figure.DOUBTS);
    }

    @Override
    public long getUnknownMessages() {
        return get(Figure.UNKNOWN);
    }

    @Override
    public long getLogons() {
        return get(Figure.LOGONS);
    }

    @Override
    public long getDisconnects() {
        return get(Figure.DISCONNECTS);
    }

    @Override
    public Latency getSendLatency() {
        return sends.read();
    }

    @Override
    public Latency getAnswerLatency() {
        return answers.read();
    }

    @Override
    public void resetLatencies() {
        sends.reset();
        answers.reset();
    }

    private long get(Figure figure) {
        return figures.getAcquire(figure.ordinal());
    }

    private void set(Figure figure, long value) {
        figures.setRelease(figure.ordinal(), value);
    }

    private void add(Figure figure, long amount) {
        set(figure, figures.getPlain(figure.ordinal()) + amount);
    }
}
