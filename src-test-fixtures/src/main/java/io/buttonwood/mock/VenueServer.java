package io.buttonwood.mock;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.Venue;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts a venue on a TCP port. One daemon thread drives it, and other threads take turns under one lock. */
final class VenueServer {
    private static final Logger LOG = LoggerFactory.getLogger(MockExchange.class);

    /** A fake clock moves without telling anyone, so timers are polled. */
    private static final long TICK_MILLIS = 5;

    private final Object lock = new Object();
    private final Venue venue;
    private final Function<SocketChannel, SocketTransport> transports;
    private final Selector selector;
    private final ServerSocketChannel listener;
    private final InetSocketAddress address;
    private final Map<ClientSocket, ClientConnection> clients = new LinkedHashMap<>();
    private final ByteBuffer input = ByteBuffer.allocate(64 * 1024);
    private final Thread thread;
    private boolean closed;

    VenueServer(Venue venue, InetSocketAddress requested, Function<SocketChannel, SocketTransport> transports)
            throws IOException {
        this.venue = venue;
        this.transports = transports;
        selector = Selector.open();
        listener = ServerSocketChannel.open();
        try {
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(requested);
            listener.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
            address = (InetSocketAddress) listener.getLocalAddress();
        } catch (IOException e) {
            listener.close();
            selector.close();
            throw e;
        }
        thread = new Thread(this::run, "buttonwood-mock-" + address.getPort());
        thread.setDaemon(true);
        thread.start();
    }

    InetSocketAddress address() {
        return address;
    }

    <T> T query(Function<Venue, T> query) {
        synchronized (lock) {
            return query.apply(venue);
        }
    }

    <T> T call(Function<Venue, T> command) {
        synchronized (lock) {
            if (closed) {
                throw new IllegalStateException("the mock exchange is closed");
            }
            venue.expireAndRollDay();
            selector.wakeup();
            return command.apply(venue);
        }
    }

    void execute(Consumer<Venue> command) {
        call(target -> {
            command.accept(target);
            return target;
        });
    }

    /** Repeats the query until it has a result. Returns empty if the time runs out or the server closes. */
    <T> Optional<T> await(Function<Venue, Optional<T>> query, Duration timeout) throws InterruptedException {
        long start = System.nanoTime();
        synchronized (lock) {
            while (true) {
                Optional<T> answer = query.apply(venue);
                long left = TimeUnit.NANOSECONDS.convert(timeout) - (System.nanoTime() - start);
                if (answer.isPresent() || closed || left <= 0) {
                    return answer;
                }
                TimeUnit.NANOSECONDS.timedWait(lock, left);
            }
        }
    }

    void close() {
        synchronized (lock) {
            if (!closed) {
                closed = true;
                selector.wakeup();
            }
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            do {
                selector.select(TICK_MILLIS);
                selector.selectedKeys().clear();
            } while (step());
        } catch (IOException | RuntimeException e) {
            LOG.error("The mock exchange has failed", e);
            synchronized (lock) {
                venue.log().onViolation("the mock exchange itself has failed: " + e);
            }
        } finally {
            shutDown();
        }
    }

    private boolean step() throws IOException {
        synchronized (lock) {
            venue.tick();
            // Oldest first, so that a client's hang-up is seen before the logon on its next connection.
            clients.entrySet().removeIf(entry -> !serve(entry.getKey(), entry.getValue()));
            // This waits until all are served, because one client's order can make reports for another.
            clients.keySet().forEach(ClientSocket::updateInterest);
            accept();
            lock.notifyAll();
            return !closed;
        }
    }

    private void accept() throws IOException {
        SocketChannel channel = listener.accept();
        if (channel == null) {
            return;
        }
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
            ClientSocket client = new ClientSocket(
                    channel, transports.apply(channel), channel.register(selector, SelectionKey.OP_READ));
            clients.put(client, venue.connect(client));
        } catch (IOException e) {
            LOG.debug("A connection ended as it began", e);
            close(channel);
        }
    }

    private boolean serve(ClientSocket client, ClientConnection connection) {
        try {
            if (client.serve(connection, input)) {
                return true;
            }
        } catch (IOException e) {
            LOG.debug("A connection has ended", e);
        }
        connection.onClosed();
        close(client.channel());
        return false;
    }

    private void shutDown() {
        synchronized (lock) {
            closed = true;
            venue.dropConnections();
            clients.keySet().forEach(client -> close(client.channel()));
            close(listener);
            close(selector);
            lock.notifyAll();
        }
    }

    private static void close(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            LOG.debug("Closing has failed", e);
        }
    }
}
