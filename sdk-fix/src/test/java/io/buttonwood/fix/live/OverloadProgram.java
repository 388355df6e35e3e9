package io.buttonwood.fix.live;

import static io.buttonwood.support.ProcessResources.directBytes;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Fill;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;

/** A child JVM's program that overloads one session. If the work piled up, it would not fit in a small heap. */
final class OverloadProgram {
    private static final int MIB = 1 << 20;
    private static final int MOST_RECORDS_PER_POLL = 2000;

    private final TwoSessionHarness harness;
    private final TwoSessionHarness.VenueEnd venue;
    private final NewOrder order = LiveFixtures.order("").session("loaded");
    private long filled;

    private OverloadProgram(TwoSessionHarness harness) {
        this.harness = harness;
        this.venue = harness.loaded;
    }

    /** The arguments are a directory, and then each scenario as {@code name:size}. */
    public static void main(String[] arguments) {
        for (int i = 1; i < arguments.length; i++) {
            String[] parts = arguments[i].split(":", 2);
            int size = Integer.parseInt(parts[1]);
            try (TwoSessionHarness harness = new TwoSessionHarness(Path.of(arguments[0], parts[0]))) {
                OverloadProgram scenarios = new OverloadProgram(harness);
                switch (parts[0]) {
                    case "unread" -> scenarios.peerThatStopsReading(size);
                    case "resend" -> scenarios.resendBothWays(size);
                    case "paused" -> scenarios.pausedListener(size, "");
                    case "bulky" -> scenarios.pausedListener(size, "58=" + "x".repeat(60_000) + "|");
                    case "slow" -> scenarios.slowListener(size);
                    default -> throw new IllegalArgumentException(parts[0]);
                }
                // The poll that closes a gap also takes the messages that were parked.
                assertThat(harness.mostRecords)
                        .isLessThan(MOST_RECORDS_PER_POLL + (parts[0].equals("resend") ? 4096 : 0));
                System.out.println(arguments[i] + ": " + harness);
            }
        }
    }

    /** The venue reads nothing, while the OMS keeps sending and the venue keeps sending test requests. */
    private void peerThatStopsReading(int attempts) {
        venue.socket().limit(0);
        int sent = 0;
        for (int i = 0; i < attempts; i++) {
            SendResult result = harness.router.send(order.clientOrderId("A" + sent));
            assertThat(result).isIn(SendResult.SENT, SendResult.BACK_PRESSURE);
            sent += result == SendResult.SENT ? 1 : 0;
            if (i % 500 == 0) {
                harness.poll();
            }
        }
        assertThat(harness.mostUnsent).isBetween((long) MIB, MIB + 1000L);
        assertThat(harness.router.send(new Cancel().originalClientOrderId("A0")))
                .isEqualTo(SendResult.SENT);
        for (int polls = 0; polls < 1000 && harness.disconnects.isEmpty(); polls++) {
            while (venue.hasRoom()) {
                venue.queue("1", "112=again|");
            }
            harness.poll();
        }
        assertThat(harness.disconnects).containsExactly(DisconnectCause.SLOW_PEER);
        assertThat(harness.mostUnsent).isLessThanOrEqualTo(4L * MIB);
    }

    private void resendBothWays(int count) {
        for (int i = 0; i < count; i++) {
            if (harness.router.send(order.clientOrderId("A" + i)) != SendResult.SENT) {
                throw new AssertionError(harness.router.lastReason());
            } else if (i % 1000 == 999 || i == count - 1) {
                venue.take();
            }
        }
        harness.poll();
        // That poll's count took in the sends before it.
        harness.mostRecords = 0;
        long ledger = directBytes();
        resendOurs(count);
        assertThat(directBytes()).as("direct memory after our resend").isLessThan(ledger + MIB);
        resendTheirs(count);
        assertThat(harness.router.metrics("loaded").getOpenOrders()).isZero();
        assertThat(harness.disconnects).isEmpty();
        System.out.println(
                "direct MiB: " + ledger / MIB + " with the orders, " + directBytes() / MIB + " with their fills");
    }

    /** The venue reads more slowly than we can write, and for a while not at all. */
    private void resendOurs(int count) {
        venue.queue("2", "7=2|16=0|");
        String rest = "";
        int seen = 0;
        for (int polls = 0; seen < count; polls++) {
            assertThat(polls).as("polls").isLessThan(200 + count / 100);
            venue.socket().limit(polls < 100 ? 0 : TwoSessionHarness.READ_BYTES);
            harness.poll();
            String text = rest + venue.take();
            int start = 0;
            for (int end; (end = text.indexOf("|10=", start)) >= 0; start = end + 1, seen++) {
                String message = text.substring(start, end);
                if (!message.contains("|34=" + (seen + 2) + "|")
                        || !message.contains("|43=Y|")
                        || !message.contains("|11=A" + seen + "|")) {
                    throw new AssertionError("repeat " + seen + " is " + message);
                }
            }
            rest = text.substring(start);
        }
        assertThat(harness.mostUnsent).isLessThan(MIB + 1000L);
        assertThat(harness.mostRecords).isLessThan(MOST_RECORDS_PER_POLL);
        venue.socket().limit(Long.MAX_VALUE);
    }

    /** The venue goes on with live messages, far more than can be parked, before it fills the gap. */
    private void resendTheirs(int count) {
        long first = venue.next;
        venue.next += count;
        harness.onFill = this::countInOrder;
        for (int i = 0; i < count / 5; i++) {
            venue.queue("0", "112=" + "live".repeat(25) + "|");
            pollIfFull();
        }
        harness.poll();
        assertThat(venue.take()).containsOnlyOnce("|35=2|").contains("|7=" + first + "|");
        for (int i = 0; i < count; i++) {
            venue.queue(first + i, "8", "43=Y|11=A" + i + "|17=" + i + "|150=F|39=2|32=100|31=25.5|");
            pollIfFull();
        }
        harness.poll();
        venue.queue(first + count, "4", "43=Y|123=Y|36=" + venue.next + "|");
        harness.poll();
        harness.poll();
        assertThat(filled).isEqualTo(count);
        assertThat(harness.router.metrics("loaded").getNextInbound()).isEqualTo(venue.next);
    }

    private void pausedListener(int count, String padding) {
        harness.onFill = fill -> {
            throw new IllegalStateException("the OMS's database is down");
        };
        fillOneOrder(count, padding);
        assertThat(harness.router.isPaused()).isTrue();
        System.gc();
        System.out.println("heap MiB while paused: "
                + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MIB);
        harness.onFill = this::countInOrder;
        harness.router.resume();
        awaitFills(count);
    }

    /** Each callback takes a millisecond, and the venue sends faster than that. */
    private void slowListener(int count) {
        harness.onFill = fill -> {
            countInOrder(fill);
            harness.clock.advance(Duration.ofMillis(1));
        };
        fillOneOrder(count, "");
        awaitFills(count);
        assertThat(harness.mostCallbacks)
                .as("milliseconds of callbacks in a poll")
                .isLessThanOrEqualTo(100);
    }

    private void fillOneOrder(int count, String padding) {
        assertThat(harness.router.send(order.clientOrderId("A").quantity(count)))
                .isEqualTo(SendResult.SENT);
        for (int i = 0; i < count; i++) {
            venue.queue("8", "11=A|17=" + i + "|150=F|39=1|32=1|31=25.5|" + padding);
            pollIfFull();
        }
        harness.poll();
    }

    private void awaitFills(int count) {
        for (int polls = 0;
                filled < count || harness.router.send(order.clientOrderId("B")) != SendResult.SENT;
                polls++) {
            assertThat(polls).as("polls to catch up").isLessThan(100 + count / 20);
            venue.queue("0", "");
            harness.poll();
        }
        assertThat(filled).isEqualTo(count);
        assertThat(harness.disconnects).isEmpty();
    }

    /** Counts a fill that comes in order. It reads the order's terms, because an event is then at its largest. */
    private void countInOrder(Fill fill) {
        if (Long.parseLong(fill.execId(), 0, fill.execId().length(), 10) != filled
                || fill.order().side() != Side.BUY) {
            throw new AssertionError("expected fill " + filled + ", but got " + fill);
        }
        filled++;
    }

    private void pollIfFull() {
        if (!venue.hasRoom()) {
            harness.poll();
        }
    }
}
