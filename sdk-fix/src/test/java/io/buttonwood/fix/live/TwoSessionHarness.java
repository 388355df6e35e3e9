package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import io.buttonwood.testing.FakeSocket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A router with a journal on disk, a fake clock and network, and two sessions. The test strains "loaded". Every poll
 * checks that "quiet" has a test request answered in that same poll, and measures the work done.
 */
final class TwoSessionHarness implements AutoCloseable {
    /** The most that the TCP transport reads from a socket in one poll. */
    static final int READ_BYTES = 64 << 10;

    /** One session's venue. */
    final class VenueEnd {
        private final int port;
        private final StringBuilder pending = new StringBuilder();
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

        /** It arrives at the next poll. Each field ends with a separator. */
        void queue(long number, String type, String fields) {
            String body = "35=" + type + "\u000149=VENUE\u000156=FIRM\u000134=" + number
                    + "\u000152=20270104-15:00:00.000\u0001" + fields;
            String text = "8=FIX.4.4\u00019=" + body.length() + "\u0001" + body;
            int sum = 0;
            for (int i = 0; i < text.length(); i++) {
                sum += text.charAt(i);
            }
            pending.append(text)
                    .append("10=")
                    .append(sum % 256 / 100)
                    .append(sum % 256 / 10 % 10)
                    .append(sum % 256 % 10)
                    .append('\u0001');
        }

        boolean hasRoom() {
            return pending.length() < READ_BYTES;
        }

        String take() {
            return new String(socket().take(), ISO_8859_1);
        }

        private void flush() {
            if (!pending.isEmpty()) {
                socket().send(pending.toString().getBytes(ISO_8859_1));
                pending.setLength(0);
            }
        }
    }

    final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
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
            venue.queue("A", "98=0\u0001108=30\u0001");
            venue.flush();
        }
        Await.logon(router);
        loaded.take();
    }

    void poll() {
        String ping = "112=ping" + ++polls + "\u0001";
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
