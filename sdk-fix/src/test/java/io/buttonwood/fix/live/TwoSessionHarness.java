package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import io.buttonwood.testing.FakeSocket;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A router with a journal on disk, a fake clock and network, and two sessions. The test overloads the session "loaded".
 * Every poll checks that "quiet" has a test request answered in that same poll, and measures the work done.
 */
final class TwoSessionHarness implements AutoCloseable {
    /** The most that the TCP transport reads from a socket in one poll. */
    static final int READ_BYTES = 64 << 10;

    /** One session's venue. */
    final class VenueEnd {
        private final int port;
        private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
        long next = 1;

        private VenueEnd(int port) {
            this.port = port;
        }

        FakeSocket socket() {
            return network.sockets().stream()
                    .filter(socket -> socket.endpoint().port() == port)
                    .reduce((first, last) -> last)
                    .orElseThrow();
        }

        void queue(String type, String fields) {
            queue(next++, type, fields);
        }

        /** Queues a message for the next poll. Each field ends with |. */
        void queue(long number, String type, String fields) {
            String header = "35=" + type + "|49=VENUE|56=FIRM|34=" + number + "|52=20270104-15:00:00.000|";
            pending.writeBytes(Frames.fix("FIX.4.4", header + fields));
        }

        boolean hasRoom() {
            return pending.size() < READ_BYTES;
        }

        String take() {
            return Frames.fixText(socket().take());
        }

        private void flush() {
            if (pending.size() > 0) {
                socket().send(pending.toByteArray());
                pending.reset();
            }
        }
    }

    final FakeClock clock = new FakeClock(RouterHarness.NOW);
    final VenueEnd loaded = new VenueEnd(1);
    final Router router;
    final List<DisconnectCause> disconnects = new ArrayList<>();
    Consumer<Fill> onFill = fill -> {};
    long polls;
    long mostRecords;
    long mostCallbacks;
    long mostUnsent;
    long mostWaiting;

    private final FakeNetwork network = new FakeNetwork();
    private final VenueEnd quiet = new VenueEnd(2);
    private long callbacks;

    TwoSessionHarness(Path journal) {
        router = Router.builder()
                .journal(journal)
                .clock(clock)
                .transport(network)
                .session("loaded", LiveFixtures.FIX44, "127.0.0.1:1")
                .session("quiet", LiveFixtures.FIX44, "127.0.0.1:2")
                .listener(new Listener() {
                    @Override
                    public void onFill(Fill fill) {
                        callbacks++;
                        onFill.accept(fill);
                    }

                    @Override
                    public void onDisconnected(Disconnected event) {
                        disconnects.add(event.cause());
                    }
                })
                .build();
        router.poll();
        for (VenueEnd venue : List.of(loaded, quiet)) {
            venue.socket().accept();
            venue.queue("A", "98=0|108=30|");
            venue.flush();
        }
        Await.logon(router);
        loaded.take();
    }

    void poll() {
        String ping = "112=ping" + ++polls + "|";
        quiet.queue("1", ping);
        quiet.flush();
        loaded.flush();
        long records = router.metrics().getJournalRecords();
        callbacks = 0;
        router.poll();
        assertThat(quiet.take()).as("the quiet session's answer").contains(ping);
        mostRecords = Math.max(mostRecords, router.metrics().getJournalRecords() - records);
        mostCallbacks = Math.max(mostCallbacks, callbacks);
        mostUnsent = Math.max(mostUnsent, router.metrics("loaded").getUnsentBytes());
        mostWaiting = Math.max(mostWaiting, router.metrics().getWaitingEvents());
    }

    @Override
    public String toString() {
        return "%d polls; at most %d records and %d fills a poll, %d bytes unsent, %d events waiting"
                .formatted(polls, mostRecords, mostCallbacks, mostUnsent, mostWaiting);
    }

    @Override
    public void close() {
        // Neither venue answers a logout.
        loaded.socket().hangUp();
        quiet.socket().hangUp();
        router.close();
    }
}
