package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measures over TCP with the journal on disk. The router has a JVM to itself, so that all threads can be counted and
 * the venue's are not among them.
 *
 * <p>That JVM has only the C1 compiler, which makes the result repeatable. C2 would hide some allocations by escape
 * analysis, and would add kilobytes of its own at odd moments, as it resolves a class's constants on the calling thread.
 */
class AllocationTest {
    private static final double LIMIT = 0.1;
    private static final int WARM_UP_BURSTS = 120;
    private static ChildJvm meter;

    @TempDir
    Path directory;

    @BeforeAll
    static void startMeter() throws IOException {

        meter = ChildJvm.start(OrderLoadProgram.class);
    }

    @AfterAll
    static void stopMeter() {
        System.out.println(meter.output());
        meter.close();
    }

    /** The rare costs count too. The ledger grows in each of these windows, and the journal maps a block in the last. */
    @ParameterizedTest
    @CsvSource({
        "FROM_CALLBACKS, 100000",
        "FROM_ANOTHER_THREAD, 100000",
        "POLLED, 100000",
        "AMENDED, 150000",
        "GUARDED, 150000"
    })
    void anOrderAndItsFillAllocateUnderATenthOfAByte(OrderLoad.Style style, int orders) throws IOException {
        assertThat(bytesPerOrder(style, orders)).as(meter.output()).isLessThan(LIMIT);
    }

    @Test
    void oneSmallObjectInAHundredFillsIsDetected() throws IOException {
        assertThat(bytesPerOrder(OrderLoad.Style.WASTEFUL, 20_000))
                .as(meter.output())
                .isGreaterThan(LIMIT);
    }

    private double bytesPerOrder(OrderLoad.Style style, int orders) throws IOException {
        try (StubVenue venue = new StubVenue()) {
            // The pool of events grows to the largest burst, which the warm-up must not reach by luck alone.
            venue.answerInBursts(OrderLoad.IN_FLIGHT, WARM_UP_BURSTS);
            meter.writeLine(style + " " + orders + " " + venue.endpoint() + " " + directory);
            return Double.parseDouble(meter.awaitLine(style + " "));
        }
    }
}
