package io.buttonwood.session.internal.connection;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Transport;
import org.jspecify.annotations.Nullable;

/** The buffers of one connection. The transport's callbacks only fill them: the engine acts when it polls. */
final class SocketBuffers implements Transport.Handler {
    /** With this much unwritten, orders are refused. Cancels get as much again. */
    private static final int BACKLOG_LIMIT = 1 << 20;

    private final ByteQueue in = new ByteQueue();
    private final ByteQueue out = new ByteQueue();
    private final Transport.Connection connection;
    private boolean connected;
    private @Nullable String closedBecause;
    private boolean stalled;
    private long stalledSince;

    SocketBuffers(Transport transport, Endpoint endpoint, @Nullable Tls tls) {
        connection = tls == null ? transport.connect(endpoint, this) : transport.connect(endpoint, tls, this);
    }

    @Override
    public void onConnected() {
        connected = true;
    }

    @Override
    public void onBytes(byte[] bytes, int offset, int length) {
        in.add(bytes, offset, length);
    }

    @Override
    public void onClosed(String reason) {
        closedBecause = reason;
    }

    boolean wasConnected() {
        return connected;
    }

    @Nullable
    String closedBecause() {
        return closedBecause;
    }

    ByteQueue inbound() {
        return in;
    }

    boolean hasRoom(boolean urgent) {
        return out.size() < (urgent ? 2 * BACKLOG_LIMIT : BACKLOG_LIMIT);
    }

    /**
     * Returns whether the backlog is past all bounds. Session messages are never refused, so a peer that provokes them
     * and reads nothing must be dropped.
     */
    boolean isOverrun() {
        return out.size() > 4 * BACKLOG_LIMIT;
    }

    void add(Frame message) {
        out.add(message.bytes(), message.offset(), message.length());
    }

    int backlog() {
        return out.size();
    }

    /** Writes what the socket will take, and returns how much that was. */
    int flush(long now) {
        int total = 0;
        while (out.size() > 0 && closedBecause == null) {
            int written = connection.write(out.bytes(), out.start(), out.size());
            if (written == 0) {
                break;
            }
            out.remove(written);
            total += written;
        }
        if (total > 0 || !stalled) {
            stalledSince = now;
        }
        stalled = out.size() > 0;
        return total;
    }

    /** Whether the last flush left some behind. */
    boolean isStalled() {
        return stalled;
    }

    /** Returns how long the socket has taken nothing of a backlog. */
    long stalledFor(long now) {
        return stalled ? now - stalledSince : 0;
    }

    void close() {
        connection.close();
    }
}
