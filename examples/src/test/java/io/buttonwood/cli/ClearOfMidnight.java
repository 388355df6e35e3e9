package io.buttonwood.cli;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Holds back a test that would run into midnight in New York, when the trading day turns, or in UTC, when the journal
 * starts a file. This module's tests run whole programs, which take no clock but the system's. JUnit finds it as a service.
 */
public final class ClearOfMidnight implements BeforeEachCallback {
    /** Longer than any test here takes on a busy machine. */
    private static final Duration MARGIN = Duration.ofMinutes(2);

    @Override
    public void beforeEach(ExtensionContext context) throws InterruptedException {
        for (Duration left = delayAt(Instant.now()); !left.isZero(); left = delayAt(Instant.now())) {
            Thread.sleep(left.toMillis() + 1);
        }
    }

    private static Duration delayAt(Instant now) {
        return Stream.of(ZoneId.of("America/New_York"), ZoneOffset.UTC)
                .map(zone -> Duration.between(
                        now,
                        LocalDate.ofInstant(now, zone)
                                .plusDays(1)
                                .atStartOfDay(zone)
                                .toInstant()))
                .filter(left -> left.compareTo(MARGIN) <= 0)
                .findAny()
                .orElse(Duration.ZERO);
    }
}
