package io.buttonwood.session.internal.connection;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.SessionConfig;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses where and when to connect next. Only a logon that lasts counts as success. */
final class ReconnectPolicy {
    private static final long LONGEST_DELAY = TimeUnit.SECONDS.toNanos(30);

    private static final long BRIEF = TimeUnit.SECONDS.toNanos(2);

    /** This many brief connections in a row may be chance. Only further ones lengthen the delay. */
    private static final int BRIEF_BY_CHANCE = 3;

    private final List<Endpoint> endpoints;
    private final List<String> gateways;
    private final int primaries;
    private final long firstDelay;
    private final Set<String> reported = new HashSet<>();
    private int current;
    private int failures;
    private int briefLogons;
    private long loggedOnAt;
    private long delay;
    private long wait;
    private long waitingSince;

    ReconnectPolicy(SessionConfig config) {
        endpoints = Stream.concat(config.endpoints().stream(), config.backupEndpoints().stream())
                .toList();
        primaries = config.endpoints().size();
        boolean shared = config.dialect().backupsShareNumbers();
        gateways = IntStream.range(0, endpoints.size())
                .mapToObj(i -> i < primaries
                        ? ""
                        : endpoints.get(shared ? primaries : i).toString())
                .toList();
        firstDelay = config.reconnectDelay().toNanos();
        delay = firstDelay;
    }

    Endpoint endpoint() {
        return endpoints.get(current);
    }

    /** Returns the backup being tried, or empty for the primary. */
    String gateway() {
        return gateways.get(current);
    }

    void returnToPrimary() {
        current = current < primaries ? current : 0;
    }

    /** Moves to this gateway, unless it is being tried already or is no longer configured. */
    void returnTo(String gateway) {
        if (!gateway.equals(gateway()) && gateways.contains(gateway)) {
            current = gateways.indexOf(gateway);
        }
    }

    boolean isDue(long now) {
        return wait == 0 || now - waitingSince >= wait;
    }

    /** Forgets the failures so far, and ends the wait. */
    void retryNow() {
        forgetFailures();
        briefLogons = 0;
        wait = 0;
    }

    void loggedOn(long now) {
        forgetFailures();
        loggedOnAt = now;
    }

    private void forgetFailures() {
        failures = 0;
        delay = firstDelay;
        reported.clear();
    }

    /** Starts the wait after a session that was up has dropped. The same endpoint is tried first. */
    void dropped(long now) {
        briefLogons = now - loggedOnAt < BRIEF ? briefLogons + 1 : 0;
        for (int i = BRIEF_BY_CHANCE; i < briefLogons && delay < LONGEST_DELAY; i++) {
            doubleDelay();
        }
        startWait(now);
    }

    /**
     * Moves on to the next endpoint, and doubles the delay once all have failed.
     *
     * @return whether this endpoint has not failed in this way since the last logon
     */
    boolean failed(long now, DisconnectCause cause) {
        boolean isNew = reported.add(endpoint() + " " + cause);
        startWait(now);
        current = (current + 1) % endpoints.size();
        if (++failures % endpoints.size() == 0) {
            doubleDelay();
        }
        return isNew;
    }

    private void startWait(long now) {
        waitingSince = now;
        wait = delay;
    }

    private void doubleDelay() {
        delay = Math.max(firstDelay, Math.min(LONGEST_DELAY, 2 * delay));
    }
}
