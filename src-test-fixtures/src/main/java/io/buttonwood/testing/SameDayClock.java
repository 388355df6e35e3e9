package io.buttonwood.testing;

import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** The system's time, set back a minute if the trading day is about to turn, which would end a test's orders. */
final class SameDayClock implements Clock {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    /** Within what a FIX venue allows, so that a client on the system's clock still gets in. */
    private static final Duration MARGIN = Duration.ofMinutes(1);

    private final Duration lag;

    SameDayClock(Instant start) {
        boolean turns = !LocalDate.ofInstant(start, NEW_YORK).equals(LocalDate.ofInstant(start.plus(MARGIN), NEW_YORK));
        lag = turns ? MARGIN : Duration.ZERO;
    }

    @Override
    public long epochNanos() {
        return Duration.between(Instant.EPOCH, Instant.now()).minus(lag).toNanos();
    }

    @Override
    public long monotonicNanos() {
        return System.nanoTime();
    }
}
