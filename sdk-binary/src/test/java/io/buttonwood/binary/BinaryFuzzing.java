package io.buttonwood.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Request;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs trials with spoiled frames, and checks what must hold whatever the venue has sent. */
public final class BinaryFuzzing {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1);

    private BinaryFuzzing() {}

    /** Runs it {@code -Dfuzz.rounds} times. It adds each frame that it sends to the list, for a failure to show. */
    public static void run(Consumer<List<byte[]>> trial) {
        for (int round = 0; round < ROUNDS; round++) {
            List<byte[]> sent = new ArrayList<>();
            try {
                // Only a hang reaches the limit.
                assertTimeoutPreemptively(Duration.ofMinutes(10), () -> trial.accept(sent));
            } catch (AssertionError | LinkageError | RuntimeException e) {
                throw new AssertionError(
                        sent.stream()
                                .map(HexFormat.of()::formatHex)
                                .collect(Collectors.joining("\n", "failed on\n", "")),
                        e);
            }
        }
    }

    /** The frames that the stream holds by its length fields alone, in hex. */
    public static List<String> frames(List<byte[]> sent) {
        String stream = sent.stream().map(HexFormat.of()::formatHex).collect(Collectors.joining());
        List<String> frames = new ArrayList<>();
        for (int at = 0; at + 8 <= stream.length(); ) {
            int end = at + 2 * HexFormat.fromHexDigits(stream, at + 4, at + 8);
            if (end == at || end > stream.length()) {
                break;
            }
            frames.add(stream.substring(at, end));
            at = end;
        }
        return frames;
    }

    /** Changed reports may have ended its order or used its id. */
    public static void sendIfAllowed(Router router, Request request) {
        try {
            router.send(request);
        } catch (InvalidRequestException expected) {
            // It is a named refusal.
        }
    }

    /** The router must have only this session. It turns the day, which writes the state to a checkpoint. */
    public static void checkSound(
            Router router,
            SessionConfig session,
            FakeClock clock,
            Supplier<InMemoryJournal> journal,
            List<Event> events) {
        for (int step = 0; step < 2; step++) {
            clock.advance(Duration.ofHours(12));
            while (router.poll() > 0) {}
        }
        clock.advance(Duration.ofMinutes(1));
        while (router.poll() > 0) {}
        assertThat(router.isClosed() || router.isPaused()).isFalse();
        assertThat(events)
                .noneMatch(
                        event -> event instanceof Disconnected down && down.cause() == DisconnectCause.DIALECT_FAILED)
                .noneMatch(event -> event.toString().contains("could not read it"));

        List<Event> again = new ArrayList<>();
        try (Router restarted = Router.builder()
                .journal(journal.get())
                .clock(clock)
                .transport(new FakeNetwork())
                .session(session)
                .resumeAfter(events.get(0).position() - 1)
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        again.add(event.copy());
                    }
                })
                .build()) {
            while (restarted.poll() > 0) {}
            assertThat(describe(again)).startsWith(describe(events));
            assertThat(restarted.orders() + " " + restarted.positions())
                    .isEqualTo(router.orders() + " " + router.positions());
        }
    }

    private static String[] describe(List<Event> events) {
        return events.stream()
                .map(event -> event.toString().replace(", replayed=true", ""))
                .toArray(String[]::new);
    }
}
