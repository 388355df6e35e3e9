package io.buttonwood.session.internal.engine;

import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.calendar.TradingCalendar;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Dialect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds each configured session in the journal. A session is its login: under a new name it must keep its numbers and
 * orders, or the venue would send the day's fills again. Two venues may give out the same login, and then the endpoint
 * of the last logon and the name tell them apart.
 */
final class SessionMatcher {
    private final List<SessionState> known;
    private final List<String> names;
    private final List<SessionConfig> unmatched;
    /** The latest logon first. */
    private final List<SessionState> unclaimed;

    SessionMatcher(List<SessionConfig> configs, List<SessionState> known) {
        this.known = known;
        this.names = new ArrayList<>(known.stream().map(SessionState::name).toList());
        this.unmatched = new ArrayList<>(configs);
        this.unclaimed = new ArrayList<>(known);
        unclaimed.sort(Comparator.comparingLong(SessionState::lastLogon).reversed());
    }

    /**
     * Returns the name that each of the journal's sessions is to have, by index.
     *
     * @throws ConfigurationException if that cannot be told, or a new session would book fills a second time
     */
    List<String> names(long time) {
        match((config, state) -> hasName(config, state) && hasEndpoint(config, state));
        match(SessionMatcher::hasEndpoint);
        match(SessionMatcher::hasName);
        unmatched.forEach(this::requireUnambiguous);
        match((config, state) -> true);
        for (SessionState state : unclaimed) {
            for (SessionState other : known) {
                if (other != state && names.get(other.index()).equals(state.name())) {
                    throw nameTaken(state, other.dialect(), other.login());
                }
            }
            unmatched.forEach(config -> checkNew(config, state, time));
        }
        return names;
    }

    private void match(BiPredicate<SessionConfig, SessionState> fits) {
        for (SessionConfig config : List.copyOf(unmatched)) {
            candidates(config)
                    .filter(state -> fits.test(config, state))
                    .findFirst()
                    .ifPresent(state -> {
                        unmatched.remove(config);
                        unclaimed.remove(state);
                        names.set(state.index(), config.name());
                    });
        }
    }

    private Stream<SessionState> candidates(SessionConfig config) {
        return unclaimed.stream().filter(state -> hasLogin(config, state));
    }

    private void requireUnambiguous(SessionConfig config) {
        List<SessionState> candidates = candidates(config).toList();
        if (candidates.size() > 1
                || (candidates.size() == 1
                        && unmatched.stream()
                                        .filter(other -> hasLogin(other, candidates.get(0)))
                                        .count()
                                > 1)) {
            throw new ConfigurationException("session \"" + config.name() + "\" may be the journal's "
                    + candidates.stream().map(state -> '"' + state.name() + '"').collect(Collectors.joining(" or "))
                    + ", as several have the login " + config.dialect().login()
                    + ": keep either the name or the endpoint of each until it has logged on");
        }
    }

    private static void checkNew(SessionConfig config, SessionState retired, long time) {
        Dialect dialect = config.dialect();
        if (hasName(config, retired)) {
            throw nameTaken(retired, dialect.id(), dialect.login());
        }
        if (retired.dialect().equals(dialect.id())
                && dialect.repeatsFillsOf(retired.login())
                && !retired.isDropCopy()
                && retired.day().hasFills()
                && retired.tradingDate() >= new TradingCalendar(config).dateAt(time)) {
            throw new ConfigurationException("session \"" + config.name() + "\" would be sent the fills that \""
                    + retired.name() + "\" has had today, and would book them again: keep the login " + retired.login()
                    + " until the next trading day");
        }
    }

    private static ConfigurationException nameTaken(SessionState holder, String dialect, String login) {
        return new ConfigurationException("the journal has session \"" + holder.name() + "\" as " + holder.dialect()
                + " " + holder.login() + ", not " + dialect + " " + login + ": give the new login a new session name");
    }

    private static boolean hasLogin(SessionConfig config, SessionState state) {
        return state.dialect().equals(config.dialect().id())
                && state.login().equals(config.dialect().login());
    }

    private static boolean hasName(SessionConfig config, SessionState state) {
        return state.name().equals(config.name());
    }

    private static boolean hasEndpoint(SessionConfig config, SessionState state) {
        return Stream.concat(config.endpoints().stream(), config.backupEndpoints().stream())
                .anyMatch(endpoint -> endpoint.toString().equals(state.endpoint()));
    }
}
