package io.buttonwood.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameDayClockTest {
    @ParameterizedTest
    @CsvSource({
        "2027-01-05T04:58:59Z, 0",
        "2027-01-05T04:59:00Z, 60",
        "2027-07-05T03:59:59Z, 60",
        "2027-01-05T05:00:00Z, 0"
    })
    void itLagsOnlyInTheLastMinuteOfNewYorksDay(Instant start, long lagSeconds) {
        SameDayClock clock = new SameDayClock(start);

        Instant before = Instant.now();
        Instant time = Instant.EPOCH.plusNanos(clock.epochNanos());

        assertThat(time.plusSeconds(lagSeconds)).isBetween(before, Instant.now());
    }
}
