package io.buttonwood.testing;

import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;

/** The system's time, set back a minute if the trading day is about to turn, which would end a test's orders. */
final class SameDayClock implements Clock {

    /** A FIX venue allows this much skew, so a client on the system's clock can still log on. */
    private static final Duration MARGIN = Duration.ofMinutes(1);

    private final Duration lag;

    SameDayClock(Instant start) {
        boolean turns = !TradingDay.dateOf(start).equals(TradingDay.dateOf(start.plus(MARGIN)));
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
