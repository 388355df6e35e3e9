package io.buttonwood.binary.utp;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import io.buttonwood.testing.FakeSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A router on a stopped clock, with the test as its venue. */
final class UtpHarness {
    static final Instant NOW = Instant.parse("2027-01-04T15:00:00Z");
    static final UtpDirect UTP = UtpDirect.nyse()
            .senderCompId("FIRM1")
            .firm("ABCD")
            .firstBranchCode("ABC")
            .capacity(Capacity.AGENCY);

    final FakeClock clock = new FakeClock(NOW);
    final List<Event> events = new ArrayList<>();
    UtpDirect dialect;
    UnaryOperator<SessionConfig> options = session -> session.reconnectDelay(Duration.ofMillis(100));
    FakeNetwork network;
    InMemoryJournal journal = new InMemoryJournal();
    Router router;

    UtpHarness(UtpDirect dialect) {
        this.dialect = dialect;
    }

    static NewOrder order() {
        return order("");
    }

    /** Buys 1,000 IBM at 10, but for the terms given, as {@code side=SELL price=}. An empty value removes one. */
    static NewOrder order(String terms) {
        return with(new NewOrder().instrument(Instrument.parse("IBM")).buy(1000).limit(Price.of("10")), terms);
    }

    static <R extends Request> R with(R request, String terms) {
        for (String term : terms.isBlank() ? new String[0] : terms.strip().split(" +", -1)) {
            String[] parts = term.split("=", 2);
            Field field = Arrays.stream(Field.values())
                    .filter(candidate -> candidate.propertyName().equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            request.fields().remove(field);
            for (String value : parts[1].isEmpty() ? new String[0] : parts[1].split("\\+", -1)) {
                request.fields().parse(field, value);
            }
        }
        return request;
    }

    static Cancel cancel(int order) {
        return new Cancel().originalClientOrderId(UtpFrames.id(order));
    }

    static CancelReplace replace(int order) {
        return new CancelReplace().originalClientOrderId(UtpFrames.id(order));
    }

    /** Starts a router, which connects and sends its logon. */
    UtpHarness open() {
        network = new FakeNetwork();
        router = Router.builder()
                .journal(journal)
                .clock(clock)
                .transport(network)
                .session(options.apply(SessionConfig.of("nyse", dialect).endpoints("127.0.0.1:9001")))
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        events.add(event.copy());
                    }

                    @Override
                    public void onHalt(Throwable cause) {
                        throw new AssertionError(cause);
                    }
                })
                .build();
        pollUntilIdle();
        socket().accept();
        pollUntilIdle();
        return this;
    }

    UtpHarness loggedOn() {
        open().receive(UtpFrames.logon(0), UtpFrames.HEARTBEAT);
        socket().take();
        events.clear();
        return this;
    }

    void restart(UtpDirect changed) {
        journal = journal.copy();
        dialect = changed;
        open();
        events.clear();
    }

    /** Drops the line if it is up, and lets the router dial again after this long. */
    void reconnectAfter(long millis) {
        socket().hangUp();
        pollUntilIdle();
        advance(millis);
        socket().accept();
        pollUntilIdle();
        events.clear();
    }

    FakeSocket socket() {
        return network.last();
    }

    void pollUntilIdle() {
        while (router.poll() > 0) {}
    }

    void advance(long millis) {
        clock.advance(Duration.ofMillis(millis));
        pollUntilIdle();
    }

    void send(Request... requests) {
        for (Request request : requests) {
            assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        }
        pollUntilIdle();
    }

    /** Sends the request, and returns its bytes alone. */
    byte[] encode(Request request) {
        socket().take();
        send(request);
        return socket().take();
    }

    void receive(String... messages) {
        socket().send(UtpFrames.bytes(String.join(" ", messages)));
        pollUntilIdle();
    }

    /** The type and number of each message written since the last call. A logon shows the last number received. */
    List<String> takeSent() {
        ByteBuffer wire = ByteBuffer.wrap(socket().take());
        List<String> sent = new ArrayList<>();
        for (int at = 0; at < wire.limit(); at += wire.getShort(at + 2)) {
            sent.add(
                    switch (wire.getShort(at)) {
                        case 0x01 -> "heartbeat";
                        case 0x11 -> "test";
                        case 0x21 -> "logon " + wire.getInt(at + 8);
                        default -> "%X #%d".formatted(wire.getShort(at), wire.getInt(at + 4));
                    });
        }
        return sent;
    }

    /** The events since the last call, as "Fill 1", by the number in the request's id, or "Disconnected SLOW_PEER". */
    List<String> takeEvents() {
        List<String> heard = events.stream()
                .map(event -> event.name()
                        + (event instanceof OrderEvent about
                                ? " " + Integer.parseInt(about.requestId(), 4, 8, 10)
                                : event instanceof Disconnected down ? " " + down.cause() : ""))
                .toList();
        events.clear();
        return heard;
    }

    <E> E only(Class<E> type) {
        List<E> found = events.stream().filter(type::isInstance).map(type::cast).toList();
        assertThat(found).as("%s", events).hasSize(1);
        return found.get(0);
    }

    /** As "NEW 0/100": the status, and the filled and open quantities. */
    String state(int order) {
        Order found = router.order(UtpFrames.id(order)).orElseThrow();
        return found.status() + " " + found.cumQuantity() + "/" + found.leavesQuantity();
    }
}
