package io.buttonwood.fix.live;

import static io.buttonwood.support.Requests.IBM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.JournalSpaceChanged;
import io.buttonwood.api.Listener;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.testing.FakeClock;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The program of {@link FullDiskTest}. Another file takes all the room that the journal does not own. */
final class FullDiskOms implements Listener {
    private static final String LONG_TEXT = "x".repeat(1000);
    private static final int MOST_UNANSWERED = 100;

    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T23:59:59Z"));
    private final MockExchange venue =
            MockExchange.builder("fix44").clock(clock).start();
    private final Path disk;
    private Router router;
    private JournalSpace space = JournalSpace.ENOUGH;
    private long filled;
    private long position;

    private FullDiskOms(Path disk) {
        this.disk = disk;
    }

    public static void main(String[] arguments) throws IOException {
        new FullDiskOms(Path.of(arguments[0])).run();
        System.out.println("all fills counted once");
    }

    @Override
    public void onEvent(Event event) {
        position = event.position();
        filled += event instanceof Fill fill ? fill.lastQuantity() : 0;
        space = event instanceof JournalSpaceChanged change ? change.space() : space;
    }

    private void run() throws IOException {
        fillDisk();
        assertThatThrownBy(this::open).isInstanceOf(JournalException.class).hasMessageContaining("is full");
        freeDisk();
        open();
        assertThat(router.send(LiveFixtures.order("BIG").quantity(1_000_000))).isEqualTo(SendResult.SENT);
        assertThat(router.send(LiveFixtures.order("SMALL"))).isEqualTo(SendResult.SENT);

        fillDisk();
        int sent = 0;
        for (SendResult result;
                (result = router.send(LiveFixtures.order("A" + sent).text(LONG_TEXT))) != SendResult.JOURNAL_FULL;
                router.poll()) {
            assertThat(result).isEqualTo(SendResult.SENT);
            String id = "A" + sent++;
            // Answers that come after the refusal use the reserve, so their number must not depend on the venue's
            // speed.
            if (sent % MOST_UNANSWERED == 0) {
                Await.draining(router::poll, "the answers so far", () -> !router.awaitsAnswer(id));
            }
        }
        String last = "A" + (sent - 1);
        Await.draining(router::poll, "the answers", () -> !router.awaitsAnswer(last));
        assertThat(space).isEqualTo(JournalSpace.RESERVE);

        // UTC midnight wants a new file, and a restart the old one, and neither finds room.
        clock.advance(Duration.ofSeconds(2));
        router.close();
        open();
        assertThat(router.send(LiveFixtures.order("REFUSED"))).isEqualTo(SendResult.JOURNAL_FULL);
        assertThat(router.send(new Cancel().originalClientOrderId("SMALL"))).isEqualTo(SendResult.SENT);
        venue.fill("BIG", 1);
        Await.draining(
                router::poll,
                "the cancel and the fill",
                () -> filled == 1 && router.order("SMALL").orElseThrow().status() == OrderStatus.CANCELLED);

        int fills = 10_000;
        for (int i = 1; i < fills; i++) {
            venue.fill("BIG", 1);
        }
        Await.draining(
                router::poll,
                "the end of the reserve",
                () -> space == JournalSpace.EXHAUSTED && !router.isLoggedOn("venue"));
        // A fill takes under 300 bytes of the MiB between the two states, and the restart has cost none of it.
        assertThat(filled).isBetween(3300L, fills - 1L);
        assertThat(router.isClosed()).isFalse();

        freeDisk();
        clock.advance(Duration.ofSeconds(10));
        Await.draining(router::poll, "the other fills", () -> filled >= fills && space == JournalSpace.ENOUGH);
        assertThat(router.send(LiveFixtures.order("AGAIN"))).isEqualTo(SendResult.SENT);
        Await.draining(router::poll, "the answer", () -> !router.awaitsAnswer("AGAIN"));
        router.close();
        open();
        assertThat(List.of(filled, router.position(IBM).quantity())).containsOnly((long) fills);
        assertThat(router.orders()).hasSize(sent + 3).hasSameSizeAs(venue.orders());
        assertThat(venue.violations()).isEmpty();
        assertThat(disk.resolve("journal/20270105F.cq4")).exists();
        router.close();
    }

    private void open() {
        router = Router.builder()
                .journal(disk.resolve("journal"))
                .journalReserve(2 << 20)
                .clock(clock)
                .resumeAfter(position)
                .listener(this)
                .session("venue", PlainFix.fix44().senderCompId("FIRM").targetCompId("MOCK"), venue.endpoint())
                .build();
        Await.logon(router);
    }

    private void fillDisk() {
        assertThatThrownBy(() -> {
                    try (OutputStream out =
                            new FileOutputStream(disk.resolve("other").toFile())) {
                        for (int i = 0; i < 10_000; i++) {
                            out.write(new byte[4096]);
                        }
                    }
                })
                .isInstanceOf(IOException.class);
    }

    private void freeDisk() throws IOException {
        Files.delete(disk.resolve("other"));
    }
}
