package io.buttonwood.support.venue;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.support.Events;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import io.buttonwood.testing.FakeSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A router on a fake clock and network, which the test polls and whose venue the test plays. A subclass adds the
 * sessions and the messages of one protocol.
 */
public abstract class RouterHarness {
    /** 10:00 in New York on a Monday. */
    public static final Instant NOW = Instant.parse("2027-01-04T15:00:00Z");

    public final FakeClock clock = new FakeClock(NOW);
    public final List<Event> events = new ArrayList<>();
    public InMemoryJournal journal = new InMemoryJournal();
    public FakeNetwork network;
    public Router router;

    /** Returns the sessions of the next router. */
    protected abstract List<SessionConfig> sessions();

    /** Returns a builder with the clock and the sessions. */
    public final Router.Builder builder(Journal store, FakeNetwork transport) {
        Router.Builder builder = Router.builder().journal(store).clock(clock).transport(transport);
        sessions().forEach(builder::session);
        return builder;
    }

    /** Starts a router on what a crash would leave of the journal. It dials, and is not yet answered. */
    public final void restart() {
        journal = journal.copy();
        start(journal);
    }

    protected final void start(Journal store) {
        network = new FakeNetwork();
        router = builder(store, network)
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
    }

    /** Returns the venue's end of the latest connection. */
    public FakeSocket socket() {
        return network.last();
    }

    /** Accepts the connection, upon which the router sends its logon. */
    public final void accept() {
        socket().accept();
        pollUntilIdle();
    }

    public final void hangUp() {
        socket().hangUp();
        pollUntilIdle();
    }

    /** Drops the connection if it is up, lets this much time pass, and accepts the next connection. */
    public void reconnectAfter(Duration time) {
        hangUp();
        advance(time);
        accept();
    }

    /** Has the venue send each of these as one read. */
    public final void receive(byte[]... messages) {
        for (byte[] message : messages) {
            socket().send(message);
            pollUntilIdle();
        }
    }

    public void pollUntilIdle() {
        while (router.poll() > 0) {}
    }

    public final void advance(Duration time) {
        clock.advance(time);
        pollUntilIdle();
    }

    /** Returns the events since the last call, as "Fill A1" or "Disconnected CONNECTION_LOST", and forgets them. */
    public final List<String> takeEvents() {
        List<String> lines = events.stream()
                .map(event -> event.name()
                        + (event instanceof OrderEvent about
                                ? " " + shortId(about.requestId())
                                : event instanceof Disconnected down ? " " + down.cause() : ""))
                .toList();
        events.clear();
        return lines;
    }

    /** Returns a request's id as {@link #takeEvents} shows it. */
    protected String shortId(CharSequence requestId) {
        return requestId.toString();
    }

    public final <E> List<E> all(Class<E> type) {
        return Events.ofType(events, type);
    }

    public final <E> E only(Class<E> type) {
        assertThat(all(type)).as("%s among %s", type, events).hasSize(1);
        return all(type).get(0);
    }

    public final Order orderOf(String id) {
        return router.order(id).orElseThrow();
    }
}
