package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Instrument;
import io.buttonwood.support.Await;
import io.buttonwood.support.venue.Frames;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A FIX 4.4 venue that is fast and checks little, and that a test can make stop reading or hang up. It takes one
 * connection at a time and recovers no gap. It fills an order at once, unless it is for {@link #RESTING}: that one gets
 * a part fill when it is replaced.
 */
final class StubVenue implements AutoCloseable {
    static final Instrument RESTING = Instrument.parse("REST");

    private static final char SOH = '\u0001';
    private static final int TRAILER_BYTES = 7;

    private final ServerSocket server;
    private final Thread thread = new Thread(this::serve, "stub-venue");
    private final AtomicInteger orders = new AtomicInteger();
    private final AtomicInteger logouts = new AtomicInteger();
    private final AtomicInteger hangUps = new AtomicInteger();
    private final StringBuilder body = new StringBuilder();
    private volatile boolean reading = true;
    private volatile Socket socket;
    private OutputStream out;
    private long nextNumber = 1;
    private String lastOrder;
    private int burstSize;
    private int burstsLeft;
    private int held;

    StubVenue() {
        try {
            server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return server.getLocalPort();
    }

    String endpoint() {
        return "127.0.0.1:" + port();
    }

    int orders() {
        return orders.get();
    }

    int logouts() {
        return logouts.get();
    }

    /** How many connections have ended. */
    int hangUps() {
        return hangUps.get();
    }

    void reading(boolean reading) {
        this.reading = reading;
    }

    /** Makes each of the next {@code count} writes wait until it holds the answers to {@code size} requests. */
    synchronized void answerInBursts(int size, int count) {
        burstSize = size;
        burstsLeft = count;
    }

    /** Fills the last order, a share at a time. */
    synchronized void fillShares(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            report(lastOrder, 'F', '1').append("32=1\u000131=25.5\u0001");
            send();
        }
        out.flush();
    }

    /** Ends the connection, with a TCP reset or in the orderly way. */
    void hangUp(boolean reset) throws IOException {
        int before = hangUps();
        socket.setSoLinger(reset, 0);
        socket.close();
        Await.until("the socket is closed", () -> hangUps() > before);
    }

    @Override
    public void close() throws IOException {
        server.close();
        reading = true;
        if (socket != null) {
            socket.close();
        }
        Await.until("the venue has stopped", () -> !thread.isAlive());
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket accepted = server.accept()) {
                socket = accepted;
                accepted.setTcpNoDelay(true);
                converse(accepted.getInputStream(), accepted.getOutputStream());
            } catch (IOException expected) {
                // Tests end connections abruptly, from both sides.
            }
            hangUps.incrementAndGet();
        }
    }

    private void converse(InputStream in, OutputStream output) throws IOException {
        synchronized (this) {
            out = new BufferedOutputStream(output, 64 << 10);
        }
        byte[] bytes = new byte[64 << 10];
        String rest = "";
        for (int count; !server.isClosed() && (count = in.read(bytes)) > 0; ) {
            Await.until("the venue may read", () -> reading);
            rest = answerAll(rest + new String(bytes, 0, count, ISO_8859_1));
        }
    }

    /** Returns what is left of an incomplete message. */
    private synchronized String answerAll(String text) throws IOException {
        int start = 0;
        for (int end; (end = text.indexOf("\u000110=", start) + 1) > 0 && end + TRAILER_BYTES <= text.length(); ) {
            answer(text.substring(start, end));
            start = end + TRAILER_BYTES;
        }
        if (burstsLeft > 0 && held >= burstSize) {
            burstsLeft--;
            held = 0;
        }
        if (burstsLeft == 0 || held == 0) {
            out.flush();
        }
        return text.substring(start);
    }

    private void answer(String message) throws IOException {
        String type = value(message, "\u000135=");
        held += "DGF".contains(type) ? 1 : 0;
        switch (type) {
            case "A" -> begin('A').append("98=0\u0001108=30\u0001");
            case "5" -> {
                logouts.incrementAndGet();
                begin('5');
            }
            case "D" -> {
                lastOrder = message;
                orders.incrementAndGet();
                report(message, '0', '0');
                if (!value(message, "\u000155=").equals("REST")) {
                    send();
                    report(message, 'F', '2').append("32=100\u000131=25.5\u0001151=0\u0001");
                }
            }
            case "G" -> {
                report(message, '5', '0');
                send();
                report(message, 'F', '1').append("32=10\u000131=25.5\u0001");
            }
            case "F" -> report(message, '4', '4');
            default -> {
                return;
            }
        }
        send();
    }

    private StringBuilder report(String request, char execType, char status) {
        String id = value(request, "\u000111=");
        String venueId = value(request, "\u000137=");
        begin('8')
                .append("37=")
                .append(venueId.isEmpty() ? id : venueId)
                .append("\u000111=")
                .append(id);
        body.append("\u000117=E").append(nextNumber).append("\u0001150=").append(execType);
        return body.append("\u000139=").append(status).append("\u000160=20270104-14:30:00.123\u0001");
    }

    private StringBuilder begin(char type) {
        body.setLength(0);
        body.append("35=")
                .append(type)
                .append("\u000149=VENUE\u000156=FIRM\u000134=")
                .append(nextNumber++);
        return body.append("\u000152=20270104-14:30:00.123\u0001");
    }

    private void send() throws IOException {
        out.write(Frames.fixVerbatim("FIX.4.4", body.toString()));
    }

    private static String value(String message, String tag) {
        int at = message.indexOf(tag);
        return at < 0 ? "" : message.substring(at + tag.length(), message.indexOf(SOH, at + 1));
    }
}
