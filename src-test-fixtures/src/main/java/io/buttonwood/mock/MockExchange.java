package io.buttonwood.mock;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.Gateways;
import io.buttonwood.mock.internal.venue.Venue;
import io.buttonwood.mock.internal.venue.VenueContext;
import io.buttonwood.session.spi.Clock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs an exchange on a TCP port, for tests. It matches orders by price and time, checks what it receives as a strict
 * venue would, and can be told to trade or to misbehave.
 *
 * <pre>{@code
 * try (MockExchange mock = MockExchange.start("fix42")) {
 *     // Connect to mock.endpoint() with TargetCompID MOCK, and send order A1.
 *     mock.awaitOrder("A1", Duration.ofSeconds(5));
 *     mock.fill("A1", 40);
 *     assertEquals(List.of(), mock.violations());
 * }
 * }</pre>
 *
 * <p>Any thread may call any method. A command has taken effect when it returns, though the client may not have heard
 * yet. One that cannot be carried out throws {@link IllegalArgumentException} or {@link IllegalStateException}. Queries
 * return immutable snapshots, and still work after {@link #close}.
 *
 * <p>An order is named by any of its client ids or, where two logins use the same one, by {@link MockOrder#orderId}.
 * Prices are {@link Price}s. Timeouts are in real time, whatever the clock.
 */
public final class MockExchange implements AutoCloseable {
    private static final int MESSAGES_IN_FAILURE = 5;

    private final String dialect;
    private final VenueServer server;

    private MockExchange(String dialect, VenueServer server) {
        this.dialect = dialect;
        this.server = server;
    }

    /** Starts an exchange on a free loopback port, with the comp id {@code MOCK}, the system clock and no password. */
    public static MockExchange start(String dialect) {
        return builder(dialect).start();
    }

    /** Returns a builder for an exchange that speaks one of the {@link #dialects}. */
    public static Builder builder(String dialect) {
        return new Builder(dialect);
    }

    /** Returns the ids of the dialects that the mock exchange speaks. */
    public static List<String> dialects() {
        return Gateways.ids();
    }

    /** Returns the id of the dialect that this exchange speaks. */
    public String dialect() {
        return dialect;
    }

    /** Returns the port that the exchange listens on. */
    public int port() {
        return server.address().getPort();
    }

    /** Returns the {@code host:port} to connect to. The host is loopback if the exchange listens on every address. */
    public String endpoint() {
        InetAddress bound = server.address().getAddress();
        InetAddress host = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        return (host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress()) + ":"
                + port();
    }

    /**
     * Returns the keys that a session in a configuration file needs beside {@code name}, {@code dialect} and
     * {@code endpoints}, in order. They name one login, but any other is let in too. If a password is required, they
     * name the environment variable {@code MOCK_PASSWORD}.
     */
    public Map<String, String> sessionKeys() {
        return server.query(Venue::sessionKeys);
    }

    /** Returns the commands that only {@code utp-direct} has. */
    public MockUtpDirect utpDirect() {
        requireDialect("utp-direct");
        return new MockUtpDirect(server);
    }

    /** Returns the commands and queries that only {@code mm-direct} has. */
    public MockMmDirect mmDirect() {
        requireDialect("mm-direct");
        return new MockMmDirect(this, server);
    }

    /** Returns the commands that only {@code cgw-options}, {@code cgw-bonds} and {@code gccg-equities} have. */
    public MockArcaFix arcaFix() {
        requireDialect("cgw-options", "cgw-bonds", "gccg-equities");
        return new MockArcaFix(this, server);
    }

    /** Returns the commands that only {@code pillar-options} and {@code pillar-equities} have. */
    public MockPillar pillar() {
        requireDialect("pillar-options", "pillar-equities");
        return new MockPillar(this, server);
    }

    /** Fills an open order at its own price, and returns the execution id. */
    public String fill(String id, long quantity) {
        return fill(id, quantity, Price.NONE);
    }

    /** Fills an open order at any price, even one beyond its limit, and returns the execution id. */
    public String fill(String id, long quantity, long price) {
        return server.call(venue -> venue.market().commands().fill(existing(venue, id), quantity, price));
    }

    /** Enters an anonymous limit order. It trades with what it crosses, and the rest stays in the book. */
    public void addLiquidity(Instrument instrument, Side side, long quantity, long price) {
        server.execute(venue -> venue.market().commands().addLiquidity(instrument, side, quantity, price));
    }

    /** Turns automatic fills on or off. They fill what the book leaves of a new order or quote, at its own price. */
    public void fillAutomatically(boolean on) {
        server.execute(venue -> venue.market().commands().fillAutomatically(on));
    }

    /** Rejects the next order, cancel, replace or bulk quote that would have passed. Each call rejects one more. */
    public void rejectNext(String reason) {
        server.execute(venue -> venue.market().commands().rejectNext(reason));
    }

    /** Cancels an open order without a request from the client. */
    public void cancel(String id) {
        server.execute(venue -> venue.market().commands().cancel(existing(venue, id)));
    }

    /**
     * Busts both sides of a trade, and returns the bust's own execution id. An open order gets the quantity back only
     * on plain FIX, and a closed one stays closed.
     */
    public String bust(String execId) {
        return server.call(venue -> venue.market().commands().bust(execId));
    }

    /** Corrects both sides of a trade, and returns the id of the correction or, on CGW, of the new fill. */
    public String correct(String execId, long quantity, long price) {
        return server.call(venue -> venue.market().commands().correct(execId, quantity, price));
    }

    /** Leaves one outbound number of each login unused. The client sees the gap with the next message. */
    public void skipSequenceNumber() {
        if (!server.call(venue -> venue.gateway().skipSequenceNumber())) {
            throw new IllegalStateException("no client has logged on yet, so there is no number to skip");
        }
    }

    /** Numbers and stores the next outbound message, of any type, but does not write it. Each call loses one more. */
    public void loseNextMessage() {
        server.execute(Venue::loseNextMessage);
    }

    /** Writes any bytes to every open connection. They take no sequence number, and are never sent again. */
    public void sendRaw(byte[] bytes) {
        if (!server.call(venue -> venue.sendRaw(bytes.clone()))) {
            throw new IllegalStateException("no client is connected");
        }
    }

    /** Holds back all output, on new connections too, and stops heartbeats. The exchange still acts on its input. */
    public void goSilent() {
        server.execute(venue -> venue.silence(true));
    }

    /** Ends the silence, and writes what was held back for the connections that are still open. */
    public void speakAgain() {
        server.execute(venue -> venue.silence(false));
    }

    /** Ends every connection with no logout. To keep clients away, call {@link #refuseConnections} first. */
    public void dropLine() {
        server.execute(Venue::dropConnections);
    }

    /** Closes each new connection unread, until {@link #acceptConnections}. Open ones carry on. */
    public void refuseConnections() {
        server.execute(venue -> venue.refuseConnections(true));
    }

    /** Lets clients connect again. */
    public void acceptConnections() {
        server.execute(venue -> venue.refuseConnections(false));
    }

    /**
     * Waits until some client is logged on.
     *
     * @throws AssertionError if none is in time
     */
    public void awaitLogon(Duration timeout) {
        await(venue -> venue.gateway().logins().stream().findFirst(), timeout, () -> "no client logged on");
    }

    /**
     * Waits until this login is logged on.
     *
     * @throws AssertionError if it is not in time
     */
    public void awaitLogon(String login, Duration timeout) {
        await(
                venue -> Optional.of(login).filter(venue.gateway().logins()::contains),
                timeout,
                () -> login + " did not log on");
    }

    /**
     * Waits until an order has this id: a new order's, accepted or rejected, or that of a replace or cancel that took
     * effect.
     *
     * @throws AssertionError if none has in time
     */
    public MockOrder awaitOrder(String id, Duration timeout) {
        return awaitOrder(id, order -> true, timeout);
    }

    /**
     * Waits until the order meets a condition. The condition must not block, as the exchange waits for it.
     *
     * @throws AssertionError if it does not in time
     */
    public MockOrder awaitOrder(String id, Predicate<MockOrder> condition, Duration timeout) {
        return await(
                venue -> snapshot(venue, id).filter(condition),
                timeout,
                () -> order(id)
                        .map(order -> "order [" + order + "] did not meet the condition")
                        .orElse("order " + id + " did not arrive"));
    }

    /** Returns the logins that are logged on now. */
    public List<String> logins() {
        return server.query(venue -> venue.gateway().logins());
    }

    /** Returns the order with this id, if there is one. */
    public Optional<MockOrder> order(String id) {
        return server.query(venue -> snapshot(venue, id));
    }

    /** Returns every client's orders, open and closed, oldest first. */
    public List<MockOrder> orders() {
        return server.query(
                venue -> venue.market().orders().stream().map(MockOrder::of).toList());
    }

    /** Returns every client's executions, oldest first. A trade between two clients' orders gives two. */
    public List<MockExecution> executions() {
        return server.query(venue ->
                venue.market().trades().stream().flatMap(MockExecution::of).toList());
    }

    /** Returns the first 1,000 rules that clients broke, then a count of the rest. Gaps and races break none. */
    public List<String> violations() {
        return server.query(venue -> venue.log().violations());
    }

    /** Returns the last 10,000 messages received, oldest first, with passwords masked and {@code |} for SOH. */
    public List<String> received() {
        return server.query(venue -> venue.log().received());
    }

    /** Returns the last 10,000 messages written, in the form of {@link #received}. */
    public List<String> sent() {
        return server.query(venue -> venue.log().sent());
    }

    /** Drops every connection, frees the port and ends the thread. Closing again does nothing. */
    @Override
    public void close() {
        server.close();
    }

    void requireDialect(String... ids) {
        if (!List.of(ids).contains(dialect)) {
            throw new IllegalStateException(
                    "this mock exchange speaks " + dialect + ", not " + String.join(" or ", ids));
        }
    }

    private static Optional<MockOrder> snapshot(Venue venue, String id) {
        return Optional.ofNullable(venue.market().find(id)).map(MockOrder::of);
    }

    static VenueOrder existing(Venue venue, String id) {
        VenueOrder order = venue.market().find(id);
        if (order == null) {
            throw new IllegalArgumentException(
                    "the mock exchange has no order " + id + "; if it is on its way, call awaitOrder first");
        }
        return order;
    }

    <T> T await(Function<Venue, Optional<T>> query, Duration timeout, Supplier<String> failure) {
        try {
            return server.await(query, timeout)
                    .orElseThrow(() -> new AssertionError("mock exchange at " + endpoint() + ": " + failure.get()
                            + " within " + timeout.toMillis() + " ms"
                            + tail("violations", violations())
                            + tail("last received", received())
                            + tail("last sent", sent())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted: " + failure.get(), e);
        }
    }

    private static String tail(String title, List<String> lines) {
        List<String> last = lines.subList(Math.max(0, lines.size() - MESSAGES_IN_FAILURE), lines.size());
        return "\n" + title + (last.isEmpty() ? ": none" : ":\n  " + String.join("\n  ", last));
    }

    /** Collects the settings of a mock exchange, and starts it. Not thread-safe. */
    public static final class Builder {
        private final String dialect;
        private final Function<VenueContext, Gateway> gateway;
        private int port;
        private InetAddress bindAddress = InetAddress.getLoopbackAddress();
        private Clock clock = () -> TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
        private String compId = "MOCK";
        private @Nullable String password;
        private @Nullable SSLContext tls;
        private boolean needsClientCertificate;

        private Builder(String dialect) {
            this.dialect = dialect;
            this.gateway = Gateways.of(dialect);
        }

        /** Sets the port to listen on. The default, 0, takes a free port. */
        public Builder port(int port) {
            if (port < 0 || port > 65_535) {
                throw new IllegalArgumentException("the port must be from 0 to 65535, not " + port);
            }
            this.port = port;
            return this;
        }

        /** Sets the address to listen on. The default is loopback. */
        public Builder bindAddress(InetAddress bindAddress) {
            // To a socket, null would mean every address.
            this.bindAddress = Objects.requireNonNull(bindAddress, "bindAddress");
            return this;
        }

        /** Sets the clock for timestamps, heartbeats, expiry and the turn of the day. Give the client the same one. */
        public Builder clock(Clock clock) {
            this.clock = clock;
            return this;
        }

        /** Sets the venue's comp id, which clients give as their target. The default is {@code MOCK}. */
        public Builder compId(String compId) {
            if (!compId.matches("[!-~]+")) {
                throw new IllegalArgumentException(
                        "the comp id " + Printable.quote(compId) + " must be printable ASCII with no spaces");
            }
            this.compId = compId;
            return this;
        }

        /** Requires this password of every FIX login. */
        public Builder password(String password) {
            if (password.isEmpty()) {
                throw new IllegalArgumentException("the password must not be empty");
            }
            this.password = password;
            return this;
        }

        /** Makes the exchange speak only TLS, with the certificate of this initialized context. */
        public Builder tls(SSLContext context) {
            try {
                context.getDefaultSSLParameters();
            } catch (IllegalStateException e) {
                throw new IllegalArgumentException("the SSLContext must be initialized", e);
            }
            this.tls = context;
            return this;
        }

        /** Refuses a client that has no certificate which the {@link #tls} context trusts. */
        public Builder requireClientCertificate() {
            this.needsClientCertificate = true;
            return this;
        }

        /**
         * Starts the exchange. It is listening when this returns.
         *
         * @throws UncheckedIOException if it cannot listen there
         */
        public MockExchange start() {
            try {
                Venue venue = new Venue(gateway, clock, compId, password);
                return new MockExchange(
                        dialect, new VenueServer(venue, new InetSocketAddress(bindAddress, port), transports()));
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "the mock exchange cannot listen on " + bindAddress.getHostAddress() + ":" + port + ": "
                                + e.getMessage(),
                        e);
            }
        }

        private Function<SocketChannel, SocketTransport> transports() {
            SSLContext context = tls;
            boolean mutual = needsClientCertificate;
            if (context == null && mutual) {
                throw new IllegalStateException("requireClientCertificate needs tls");
            }
            return context == null ? TcpTransport::new : channel -> new TlsTransport(channel, context, mutual);
        }
    }
}
