package io.buttonwood.bench.stub;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.FixBytes;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.Workload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers all that one read brings with one write. Only session messages and the first order allocate. */
final class StubConnection {
    private static final int READ_BYTES = 64 << 10;

    private final SocketChannel channel;
    private final Map<String, StubSession> sessions;
    private final ByteBuffer in = ByteBuffer.allocateDirect(READ_BYTES);
    private final ByteBuffer out = ByteBuffer.allocateDirect(4 * READ_BYTES);
    private final byte[] bytes = new byte[2 * READ_BYTES];
    private int held;
    private boolean verified;
    private @Nullable StubSession stubSession;

    StubConnection(SocketChannel channel, Map<String, StubSession> sessions) {
        this.channel = channel;
        this.sessions = sessions;
    }

    /** Returns how many bytes came, or -1 once the client has gone. */
    int serve() {
        try {
            int read = channel.read(in.clear());
            if (read > 0) {
                in.get(0, bytes, held, read);
                answerAll(held + read);
                while (out.hasRemaining()) {
                    channel.write(out);
                }
            }
            return read;
        } catch (IOException reset) {
            return -1;
        }
    }

    private void answerAll(int end) {
        long millis = System.currentTimeMillis();
        out.clear();
        int at = 0;
        for (int length; (length = FixBytes.frame(bytes, at, end)) > 0; at += length) {
            byte type = bytes[FixBytes.find(bytes, at, end, 35)];
            if (type != 'D') {
                session((char) type, Arrays.copyOfRange(bytes, at, at + length), millis);
                continue;
            }
            if (!verified) {
                verify(Arrays.copyOfRange(bytes, at, at + length));
            }
            requireNonNull(stubSession).acknowledge(bytes, at, at + length, millis, out);
        }
        held = end - at;
        System.arraycopy(bytes, at, bytes, 0, held);
        out.flip();
    }

    private void session(char type, byte[] message, long millis) {
        String text = new String(message, ISO_8859_1);
        switch (type) {
            case 'A' -> {
                String firm = FixBytes.text(message, 49);
                if (FixBytes.text(message, 34).equals("1")) {
                    sessions.put(firm, new StubSession(firm));
                }
                stubSession = requireNonNull(sessions.get(firm));
                stubSession.session('A', "98=0|108=30|" + (text.contains("\u0001141=Y") ? "141=Y|" : ""), millis, out);
            }
            case '0', '5' -> requireNonNull(stubSession).session(type, "", millis, out);
            default -> Abort.because("the stub did not expect " + text.replace('\u0001', '|'));
        }
    }

    /** Checks that a live order is the workload's too, whatever the engine's session layer has added. */
    private void verify(byte[] order) {
        byte[] expected = Workload.order(
                FixBytes.text(order, 49),
                Long.parseLong(FixBytes.text(order, 34)),
                OrderId.number(FixBytes.text(order, 11)),
                Instant.from(Workload.TIME.parse(FixBytes.text(order, 52))).toEpochMilli());

        // An engine may read its clock again for the second timestamp.
        byte[] transactTime = FixBytes.text(order, 60).getBytes(ISO_8859_1);
        System.arraycopy(transactTime, 0, expected, FixBytes.find(expected, 60), StubSession.TIME_LENGTH);
        FixBytes.seal(expected);
        Workload.requireSame(expected, order);
        verified = true;
    }
}
