package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** One connection of a binary protocol: framing, the wait for a logon, and heartbeats. */
final class BinaryConnectionHandler implements ConnectionHandler {
    private static final long LOGON_WAIT_NANOS = Duration.ofSeconds(5).toNanos();

    private final BinaryGateway<?> gateway;
    private final BinaryGateway.Protocol protocol;
    private final VenueContext venue;
    private final ClientConnection connection;
    private final ByteBuffer frame = ByteBuffer.allocate(Short.MAX_VALUE).limit(Layout.HEADER);
    private @Nullable BinarySession session;
    private long waitingSinceNanos;
    private boolean testRequestSent;

    BinaryConnectionHandler(
            BinaryGateway<?> gateway,
            BinaryGateway.Protocol protocol,
            VenueContext venue,
            ClientConnection connection) {
        this.gateway = gateway;
        this.protocol = protocol;
        this.venue = venue;
        this.connection = connection;
        this.waitingSinceNanos = venue.clock().monotonicNanos();
    }

    @Override
    public void onBytes(ByteBuffer bytes) {
        while (bytes.hasRemaining() && connection.isOpen()) {
            int count = Math.min(bytes.remaining(), frame.remaining());
            frame.put(bytes.slice(bytes.position(), count));
            bytes.position(bytes.position() + count);
            if (frame.position() == Layout.HEADER) {
                onHeader();
            }
            if (!frame.hasRemaining() && connection.isOpen()) {
                byte[] message = Arrays.copyOf(frame.array(), frame.position());
                Layout layout = protocol.find(frame.getChar(0));
                frame.clear().limit(Layout.HEADER);
                onFrame(layout, message);
            }
        }
    }

    @Override
    public void onTick() {
        long now = venue.clock().monotonicNanos();
        if (session == null) {
            if (now - waitingSinceNanos >= LOGON_WAIT_NANOS) {
                connection.close();
            }
            return;
        }
        session.onTick();
        long period = protocol.period().toNanos();
        boolean overdue = now - waitingSinceNanos >= period;
        if (overdue && testRequestSent) {
            connection.close();
        } else if (overdue) {
            // The wait starts over, so that one leap of a fake clock cannot end a healthy session.
            testRequestSent = true;
            waitingSinceNanos = now;
            session.outbox().write(protocol.testRequest().create());
        } else if (now - session.outbox().lastWriteNanos() >= period) {
            session.outbox().write(protocol.heartbeat().create());
        }
    }

    @Override
    public void onClosed() {
        if (session != null) {
            session.outbox().attach(null);
            session.onDisconnected();
        }
    }

    private void onHeader() {
        int type = frame.getChar(0);
        int length = frame.getShort(2);
        Layout layout = protocol.find(type);
        boolean logon = type == protocol.logon().type();
        boolean possible = layout == null ? length >= Layout.HEADER : layout.allowsLength(length);
        if (possible && logon == (session == null)) {
            frame.limit(length);
            return;
        }
        String rule = !possible ? "impossible length" : logon ? "a second logon" : "the first message must be a logon";
        venue.log().onViolation("%s: type 0x%04x, length %d".formatted(rule, type, length & 0xFFFF));
        if (session == null) {
            gateway.rejectFirstMessage(logon).ifPresent(reply -> reply.writeTo(connection));
        }
        connection.close();
    }

    private void onFrame(@Nullable Layout layout, byte[] bytes) {
        waitingSinceNanos = venue.clock().monotonicNanos();
        testRequestSent = false;
        if (layout == null) {
            String hex = HexFormat.of().formatHex(bytes);
            venue.log().onReceived(() -> "raw " + hex);
            venue.log().onViolation("a client may not send this message type: " + hex);
            return;
        }
        BinaryMessage message = new BinaryMessage(layout, bytes, 0);
        venue.log().onReceived(message::toString);
        if (session == null) {
            logOn(message);
        } else if (message.is(protocol.testRequest())) {
            session.outbox().write(protocol.heartbeat().create());
        } else if (!message.is(protocol.heartbeat())) {
            session.onMessage(message);
        }
    }

    private void logOn(BinaryMessage logon) {
        try {
            BinarySession admitted = gateway.admit(logon);
            session = admitted;
            admitted.outbox().attach(connection);
            admitted.onLogon(logon);
        } catch (BinaryReject reject) {
            reject.logIfViolation(venue, logon);
            gateway.logonReject(logon, reject).writeTo(connection);
            connection.close();
        }
    }
}
