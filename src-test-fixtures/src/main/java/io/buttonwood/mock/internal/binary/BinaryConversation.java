package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.Conversation;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Line;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** One connection of a binary protocol: framing, the wait for a logon, and heartbeats. */
final class BinaryConversation implements Conversation {
    private static final long LOGON_WAIT_NANOS = Duration.ofSeconds(5).toNanos();

    private final BinaryGateway<?> gateway;
    private final BinaryGateway.Protocol protocol;
    private final Floor floor;
    private final Line line;
    private final ByteBuffer frame = ByteBuffer.allocate(Short.MAX_VALUE).limit(Layout.HEADER);
    private @Nullable BinarySession session;
    private long waitingSinceNanos;
    private boolean asked;

    BinaryConversation(BinaryGateway<?> gateway, BinaryGateway.Protocol protocol, Floor floor, Line line) {
        this.gateway = gateway;
        this.protocol = protocol;
        this.floor = floor;
        this.line = line;
        this.waitingSinceNanos = floor.clock().monotonicNanos();
    }

    @Override
    public void onBytes(ByteBuffer bytes) {
        while (bytes.hasRemaining() && line.isOpen()) {
            int count = Math.min(bytes.remaining(), frame.remaining());
            frame.put(bytes.slice(bytes.position(), count));
            bytes.position(bytes.position() + count);
            if (frame.position() == Layout.HEADER) {
                onHeader();
            }
            if (!frame.hasRemaining() && line.isOpen()) {
                byte[] message = Arrays.copyOf(frame.array(), frame.position());
                Layout layout = protocol.find(frame.getChar(0));
                frame.clear().limit(Layout.HEADER);
                onFrame(layout, message);
            }
        }
    }

    @Override
    public void onTick() {
        long now = floor.clock().monotonicNanos();
        if (session == null) {
            if (now - waitingSinceNanos >= LOGON_WAIT_NANOS) {
                line.close();
            }
            return;
        }
        session.onTick();
        long period = protocol.period().toNanos();
        boolean overdue = now - waitingSinceNanos >= period;
        if (overdue && asked) {
            line.close();
        } else if (overdue) {
            // The wait starts over, so that one leap of a fake clock cannot end a healthy session.
            asked = true;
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
        floor.audit().onViolation("%s: type 0x%04x, length %d".formatted(rule, type, length & 0xFFFF));
        if (session == null) {
            gateway.answerToStranger(logon).ifPresent(answer -> answer.writeTo(line));
        }
        line.close();
    }

    private void onFrame(@Nullable Layout layout, byte[] bytes) {
        waitingSinceNanos = floor.clock().monotonicNanos();
        asked = false;
        if (layout == null) {
            String hex = HexFormat.of().formatHex(bytes);
            floor.audit().onReceived(() -> "raw " + hex);
            floor.audit().onViolation("a client may not send this message type: " + hex);
            return;
        }
        Packet message = new Packet(layout, bytes, 0);
        floor.audit().onReceived(message::toString);
        if (session == null) {
            logOn(message);
        } else if (message.is(protocol.testRequest())) {
            session.outbox().write(protocol.heartbeat().create());
        } else if (!message.is(protocol.heartbeat())) {
            session.onMessage(message);
        }
    }

    private void logOn(Packet logon) {
        try {
            BinarySession admitted = gateway.admit(logon);
            session = admitted;
            admitted.outbox().attach(line);
            admitted.onLogon(logon);
        } catch (Rejection rejection) {
            rejection.audit(floor, logon);
            gateway.logonReject(logon, rejection).writeTo(line);
            line.close();
        }
    }
}
