package io.buttonwood.testing.internal;

import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.testing.FakeClock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all parts of one run share: its random numbers, its clock, its counts and its transcript. */
final class RunContext {
    static final long MILLI = 1_000_000;
    static final long SECOND = 1_000 * MILLI;

    final FakeClock clock = new FakeClock(Instant.EPOCH);
    final Dialect dialect;
    final VenueType venueType;
    final Set<Fault> faults = EnumSet.noneOf(Fault.class);

    private final SplittableRandom random;
    private final Map<String, Long> counts;
    private final @Nullable List<String> transcript;
    private @Nullable String failure;

    RunContext(
            List<? extends Dialect> dialects, long seed, Map<String, Long> counts, @Nullable List<String> transcript) {
        this.random = new SplittableRandom(seed);
        this.counts = counts;
        this.transcript = transcript;
        this.dialect = pick(dialects);
        this.venueType = VenueType.of(dialect.id());
    }

    long now() {
        return clock.epochNanos();
    }

    LocalDate today() {
        return TradingDay.dateOf(TradingDay.now(clock));
    }

    /** Returns a random number in a range, both ends included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns a random time to come. About half are within the age limit of a resend, and the rest mostly beyond. */
    long soon() {
        return now() + MILLI * (oneIn(2) ? between(1, 700) : between(700, oneIn(4) ? 15_000 : 3_000));
    }

    void mayCount(String name) {
        counts.putIfAbsent(name, 0L);
    }

    void count(String name) {
        counts.merge(name, 1L, Long::sum);
    }

    void happened(Fault fault) {
        count(fault.label());
        faults.add(fault);
        log(() -> "!! " + fault);
    }

    boolean isTranscribed() {
        return transcript != null;
    }

    void log(Supplier<String> line) {
        if (transcript != null) {
            transcript.add(TradingDay.timeOf(TradingDay.now(clock)) + " " + line.get());
        }
    }

    /** Records the first failed check. Throwing would not work, as the engine catches what its callees throw. */
    void check(boolean holds, Supplier<String> problem) {
        if (!holds && failure == null) {
            failure = problem.get();
            log(() -> "FAILED " + failure);
        }
    }

    void throwIfFailed() {
        if (failure != null) {
            throw new AssertionError(failure);
        }
    }
}
