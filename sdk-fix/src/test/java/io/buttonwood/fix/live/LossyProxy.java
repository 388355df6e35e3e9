package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.support.Await;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/** A TCP proxy between a router and a venue. It can lose what the router writes, and then drop the connection. */
final class LossyProxy implements AutoCloseable {
    private final InetAddress loopback = InetAddress.getLoopbackAddress();
    private final ServerSocket server = new ServerSocket(0, 8, loopback);
    private final Queue<Socket> sockets = new ConcurrentLinkedQueue<>();
    private final AtomicReference<String> lost = new AtomicReference<>("");
    private final int venuePort;
    private volatile boolean losing;
    private volatile boolean broken;

    LossyProxy(int venuePort) throws IOException {
        this.venuePort = venuePort;
        spawn(this::accept);
    }

    String endpoint() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    void loseRequests() {
        losing = true;
    }

    void awaitLoss(String clientOrderId) {
        Await.until(clientOrderId + " is lost", () -> lost.get().contains("\u000111=" + clientOrderId + "\u0001"));
    }

    /** Drops the connection. The next one is left waiting until {@link #restore()}. */
    void cut() throws IOException {
        broken = true;
        for (Socket socket; (socket = sockets.poll()) != null; ) {
            socket.close();
        }
    }

    void restore() {
        losing = false;
        broken = false;
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
        restore();
    }

    private void accept() {
        try {
            while (true) {
                Socket router = server.accept();
                Await.until("the proxy is restored", () -> !broken);
                Socket venue = new Socket(loopback, venuePort);
                sockets.addAll(List.of(router, venue));
                spawn(() -> copy(router, venue, () -> losing));
                spawn(() -> copy(venue, router, () -> false));
            }
        } catch (IOException expected) {
            // The proxy is closed.
        }
    }

    private void copy(Socket from, Socket to, BooleanSupplier loses) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[8192];
            for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
                if (loses.getAsBoolean()) {
                    lost.accumulateAndGet(new String(bytes, 0, count, ISO_8859_1), String::concat);
                } else {
                    to.getOutputStream().write(bytes, 0, count);
                }
            }
        } catch (IOException expected) {
            // One side has gone, and the other is now closed too.
        }
    }

    private static void spawn(Runnable task) {
        Thread thread = new Thread(task, "proxy");
        thread.setDaemon(true);
        thread.start();
    }
}
