package io.buttonwood.session.internal.engine;

import io.buttonwood.api.DisconnectReason;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.SessionConfig;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Chooses where and when to connect next. Only a completed logon counts as success. */
final class Redialer {
    private static final long LONGEST_DELAY = TimeUnit.SECONDS.toNanos(30);

    private final List<Endpoint> endpoints;
    private final long firstDelay;
    private final Set<String> reported = new HashSet<>();
    private int current;
    private int failures;
    private long delay;
    private long wait;
    private long waitingSince;

    Redialer(SessionConfig config) {
        endpoints = config.endpoints();
        firstDelay = config.reconnectDelay().toNanos();
        delay = firstDelay;
    }

    Endpoint endpoint() {
        return endpoints.get(current);
    }

    boolean isDue(long now) {
        return wait == 0 || now - waitingSince >= wait;
    }

    void loggedOn() {
        failures = 0;
        delay = firstDelay;
        reported.clear();
    }

    /** A session that was up tries the same endpoint first. */
    void dropped(long now) {
        waitingSince = now;
        wait = delay;
    }

    /**
     * Moves on to the next endpoint, and doubles the delay once all have failed.
     *
     * @return whether this failure is news
     */
    boolean failed(long now, DisconnectReason cause) {
        boolean news = reported.add(endpoint() + " " + cause);
        dropped(now);
        current = (current + 1) % endpoints.size();
        if (++failures % endpoints.size() == 0) {
            delay = Math.max(firstDelay, Math.min(LONGEST_DELAY, 2 * delay));
        }
        return news;
    }
}
