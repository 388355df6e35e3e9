package io.buttonwood.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Transport;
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

/** A router on a stopped clock, with the test as its network. */
final class TinyHarness implements Clock, Transport {
    static final Instrument IBM = Instrument.parse("IBM");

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

    static NewOrder order(String id) {
        return new NewOrder().clientOrderId(id).instrument(IBM).buy(100).limit(Price.of("10"));
    }

    static Cancel cancel(String id, String original) {
        return new Cancel().clientOrderId(id).originalClientOrderId(original);
    }

    static CancelReplace replace(String id, String original) {
        return new CancelReplace().clientOrderId(id).originalClientOrderId(original);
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

    /** Builds, logs on, and forgets the events so far. */
    TinyHarness loggedOn() {
        build();
        pollUntilIdle();
        events.clear();
        return this;
    }

    /** Starts again from what the journal holds at this moment. */
    void crash() {
        restartFrom(journal.copy());
    }

    void restartFrom(InMemoryJournal survivor) {
        journal = survivor;
        steps.clear();
        events.clear();
        build();
        pollUntilIdle();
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

    void advanceWithoutPolling(Duration time) {
        elapsed.addAndGet(time.toNanos());
    }

    void setTime(String instant) {
        origin = Instant.parse(instant).getEpochSecond() * 1_000_000_000L - elapsed.get();
    }

    Order orderOf(String id) {
        return router.order(id).orElseThrow();
    }

    <E> List<E> all(Class<E> type) {
        return List.copyOf(events).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The order events since the last call, as "Fill A1 PARTIALLY_FILLED 40+60": filled plus open. */
    List<String> takeEvents() {
        List<String> lines = all(OrderEvent.class).stream()
                .map(event -> event.name() + " " + event.requestId() + " "
                        + event.order().status() + " " + event.order().cumQuantity() + "+"
                        + event.order().leavesQuantity())
                .toList();
        events.clear();
        return lines;
    }

    static <T> T onAnotherThread(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, task -> new Thread(task).start())
                .join();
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
