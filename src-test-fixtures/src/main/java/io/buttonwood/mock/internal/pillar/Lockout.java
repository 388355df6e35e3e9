package io.buttonwood.mock.internal.pillar;

import java.time.Duration;
import java.time.Instant;

/** One login's denial of service counters. */
final class Lockout {
    private static final int LIMIT = 100;
    private static final Duration PERIOD = Duration.ofSeconds(60);

    private int attempts;
    private int rejects;
    private Instant end = Instant.MIN;

    /** Counts logon attempts and rejects, and returns whether they begin a lockout. */
    boolean count(int moreAttempts, int moreRejects, Instant now) {
        attempts += moreAttempts;
        rejects += moreRejects;
        if (attempts < LIMIT && rejects < LIMIT) {
            return false;
        }
        clear();
        end = now.plus(PERIOD);
        return true;
    }

    boolean isOn(Instant now) {
        return now.isBefore(end);
    }

    void clear() {
        attempts = 0;
        rejects = 0;
        end = Instant.MIN;
    }
}
