package io.buttonwood.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Transport;
import io.buttonwood.support.Events;
import io.buttonwood.support.Summaries;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A router on {@link TinyDialect}, whose clock and venue the test plays. It is its own clock and transport, because the
 * test kit's fakes are in a module that depends on this one.
 */
final class TinyHarness implements Clock, Transport {
    /** One attempt to connect. */
    final class FakeConnection implements Connection {
        final Endpoint endpoint;
        final Handler handler;
        final long at = elapsed.get();
        final StringBuilder written = new StringBuilder();
        boolean reading = true;
        int writes;

        FakeConnection(Endpoint endpoint, Handler handler) {
            this.endpoint = endpoint;
            this.handler = handler;
        }

        @Override
        public int write(byte[] bytes, int offset, int length) {
            if (!reading) {
                return 0;
            }
            onWrite.run();
            written.append(new String(bytes, offset, length, ISO_8859_1));
            writes++;
            return length;
        }

        @Override
        public void close() {}

        /** Has the venue send a line, which the router reads at a later poll. */
        void queue(String text) {
            byte[] bytes = (text + "\n").getBytes(ISO_8859_1);
            steps.add(() -> handler.onBytes(bytes, 0, bytes.length));
        }

        List<String> take() {
            List<String> lines = written.toString().lines().toList();
            written.setLength(0);
            return lines;
        }
    }

    final List<FakeConnection> connections = new CopyOnWriteArrayList<>();
    final List<Event> events = Collections.synchronizedList(new ArrayList<>());
    final List<SessionConfig> sessions = new ArrayList<>(List.of(session("one", "127.0.0.1:1")));
    InMemoryJournal journal = new InMemoryJournal();
    Consumer<Router.Builder> options = builder -> {};
    Consumer<Event> onEvent = event -> {};
    Runnable onWrite = () -> {};
    Throwable haltCause;
    boolean acceptsLogons = true;
    Router router;

    private final Queue<Runnable> steps = new ConcurrentLinkedQueue<>();
    private final AtomicLong elapsed = new AtomicLong();
    private volatile long origin = Instant.parse("2027-01-04T15:00:00Z").getEpochSecond() * 1_000_000_000L;

    static SessionConfig session(String name, String... endpoints) {
        return SessionConfig.of(name, new TinyDialect(name)).endpoints(endpoints);
    }

    Router build() {
        Router.Builder builder = Router.builder()
                .journal(journal)
                .clock(this)
                .transport(this)
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        onEvent.accept(event);
                        events.add(event.copy());
                    }

                    @Override
                    public void onHalt(Throwable cause) {
                        haltCause = cause;
                    }
                });
        sessions.forEach(builder::session);
        options.accept(builder);
        router = builder.build();
        return router;
    }

    void start() {
        build();
        pollUntilIdle();
    }

    /** Builds a router, logs it on, and forgets the events so far. */
    TinyHarness loggedOn() {
        start();
        events.clear();
        return this;
    }

    /** Starts a new router on what the journal holds at this moment. */
    void crash() {
        restartFrom(journal.copy());
    }

    void crashAndRestartAt(String instant) {
        setTime(instant);
        crash();
    }

    void restartFrom(InMemoryJournal survivor) {
        journal = survivor;
        steps.clear();
        events.clear();
        start();
    }

    void pollUntilIdle() {
        while (router.poll() > 0) {}
    }

    FakeConnection connection() {
        return connections.get(connections.size() - 1);
    }

    void send(Request request) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
    }

    /** Has the venue send these lines as one read, and polls until the router is idle. */
    void receive(String... lines) {
        connection().queue(String.join("\n", lines));
        pollUntilIdle();
    }

    void dropConnection() {
        connection().handler.onClosed("cut");
        pollUntilIdle();
    }

    void advance(Duration time) {
        advanceWithoutPolling(time);
        pollUntilIdle();
    }

    /** Lets a day pass, and then the second that the session waits before it dials again. */
    void advanceADay() {
        advance(Duration.ofDays(1));
        advance(Duration.ofSeconds(1));
    }

    void advanceWithoutPolling(Duration time) {
        elapsed.addAndGet(time.toNanos());
    }

    /** Sets the time of day, and polls both before and after a second passes. */
    void moveTo(String instant) {
        setTime(instant);
        pollUntilIdle();
        advance(Duration.ofSeconds(1));
    }

    void setTime(String instant) {
        origin = Instant.parse(instant).getEpochSecond() * 1_000_000_000L - elapsed.get();
    }

    /** Makes the listener throw from now on, which by default pauses delivery. */
    void failListener() {
        onEvent = event -> {
            throw new IllegalStateException("the OMS is down");
        };
    }

    void resumeListener() {
        onEvent = event -> {};
        router.resume();
        pollUntilIdle();
    }

    List<DisconnectCause> disconnects() {
        return all(Disconnected.class).stream().map(Disconnected::cause).toList();
    }

    Order orderOf(String id) {
        return router.order(id).orElseThrow();
    }

    <E> List<E> all(Class<E> type) {
        return Events.ofType(List.copyOf(events), type);
    }

    /** Returns the order events since the last call, as "Fill A1 PARTIALLY_FILLED 40+60", and forgets all events. */
    List<String> takeEvents() {
        List<String> lines = all(OrderEvent.class).stream()
                .map(event -> event.name() + " " + event.requestId() + " " + Summaries.state(event.order()))
                .toList();
        events.clear();
        return lines;
    }

    static <T> T onAnotherThread(Supplier<T> action) {
        return inBackground(action).join();
    }

    static <T> CompletableFuture<T> inBackground(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, task -> new Thread(task).start());
    }

    @Override
    public long epochNanos() {
        return origin + elapsed.get();
    }

    @Override
    public long monotonicNanos() {
        return elapsed.get();
    }

    @Override
    public Connection connect(Endpoint endpoint, Handler handler) {
        FakeConnection connection = new FakeConnection(endpoint, handler);
        connections.add(connection);
        if (acceptsLogons) {
            steps.add(handler::onConnected);
            connection.queue("HELLO");
        }
        return connection;
    }

    @Override
    public int poll() {
        Runnable step = steps.poll();
        if (step == null) {
            return 0;
        }
        step.run();
        return 1;
    }

    @Override
    public void close() {}
}
