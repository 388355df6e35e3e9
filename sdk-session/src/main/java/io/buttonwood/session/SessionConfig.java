package io.buttonwood.session;

import io.buttonwood.session.internal.Names;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a session that do not depend on its dialect. Immutable: each setter returns a copy. */
public final class SessionConfig {
    private static final Duration LONGEST = Duration.ofDays(1);

    private final String name;
    private final Dialect dialect;
    private List<Endpoint> endpoints = List.of();
    private List<Endpoint> backupEndpoints = List.of();
    private Duration reconnectDelay = Duration.ofSeconds(1);
    private Duration maxResendAge = Duration.ofSeconds(1);
    private int maxFrameBytes = 64 << 10;
    private @Nullable RateLimit rateLimit;
    private @Nullable Tls tls;
    private @Nullable Schedule schedule;
    private LocalTime dayStart = LocalTime.MIDNIGHT;
    private ZoneId timeZone = ZoneId.of("America/New_York");

    private SessionConfig(String name, Dialect dialect) {
        this.name = name;
        this.dialect = dialect;
        this.rateLimit = dialect.rateLimit();
    }

    /** Starts the settings of a session. The journal knows it by its login, so it keeps its numbers and orders under a new name. */
    public static SessionConfig of(String name, Dialect dialect) {
        return new SessionConfig(Names.check("name", name), dialect);
    }

    /** Each is {@code host:port}. They are tried in turn, and must share the session's sequence numbers. */
    public SessionConfig endpoints(String... addresses) {
        Settings.check(addresses.length > 0, "endpoints must have at least one host:port");
        return with(copy ->
                copy.endpoints = Arrays.stream(addresses).map(Endpoint::parse).toList());
    }

    public List<Endpoint> endpoints() {
        return endpoints;
    }

    /**
     * Gateways to try after the endpoints, each with sequence numbers of its own that start at 1 each day. Nothing is
     * resent from one gateway to another: what is unanswered at the move is in doubt. On Pillar they are the
     * disaster recovery addresses, which share their numbers.
     */
    public SessionConfig backupEndpoints(String... addresses) {
        return with(copy -> copy.backupEndpoints =
                Arrays.stream(addresses).map(Endpoint::parse).toList());
    }

    public List<Endpoint> backupEndpoints() {
        return backupEndpoints;
    }

    /** The wait before the next attempt: 1 s by default. It doubles each time all endpoints have failed, up to 30 s. */
    public SessionConfig reconnectDelay(Duration delay) {
        Settings.check(
                delay.compareTo(Duration.ZERO) > 0 && delay.compareTo(LONGEST) <= 0,
                "the reconnect delay must be above zero and at most a day");
        return with(copy -> copy.reconnectDelay = delay);
    }

    public Duration reconnectDelay() {
        return reconnectDelay;
    }

    /** Only an order or replace younger than this is resent: 1 s by default. With zero, none is. */
    public SessionConfig maxResendAge(Duration age) {
        Settings.check(!age.isNegative() && age.compareTo(LONGEST) <= 0, "the resend age must be from zero to a day");
        return with(copy -> copy.maxResendAge = age);
    }

    public Duration maxResendAge() {
        return maxResendAge;
    }

    /** A larger message from the venue ends the connection: 64 KiB by default. */
    public SessionConfig maxFrameBytes(int bytes) {
        Settings.check(bytes >= 256 && bytes <= 16 << 20, "maxFrameBytes must be from 256 to 16777216");
        return with(copy -> copy.maxFrameBytes = bytes);
    }

    public int maxFrameBytes() {
        return maxFrameBytes;
    }

    /** Takes the place of the dialect's limit. Orders may use nine tenths of it, and cancels all. */
    public SessionConfig rateLimit(RateLimit limit) {
        return with(copy -> copy.rateLimit = limit);
    }

    public @Nullable RateLimit rateLimit() {
        return rateLimit;
    }

    /** When the trading day turns, and sequence numbers start again: midnight by default. */
    public SessionConfig dayStart(LocalTime time) {
        return with(copy -> copy.dayStart = time);
    }

    public LocalTime dayStart() {
        return dayStart;
    }

    /** The zone of {@link #dayStart()}: New York by default. */
    public SessionConfig timeZone(ZoneId zone) {
        return with(copy -> copy.timeZone = zone);
    }

    public ZoneId timeZone() {
        return timeZone;
    }

    /** Encrypts the connections to all its endpoints. By default they are plain TCP. */
    public SessionConfig tls(Tls settings) {
        return with(copy -> copy.tls = settings);
    }

    public @Nullable Tls tls() {
        return tls;
    }

    /** Outside its hours the session logs out, and does not connect. By default it runs at any hour. */
    public SessionConfig schedule(Schedule hours) {
        return with(copy -> copy.schedule = hours);
    }

    public @Nullable Schedule schedule() {
        return schedule;
    }

    public String name() {
        return name;
    }

    public Dialect dialect() {
        return dialect;
    }

    @Override
    public String toString() {
        return name + " (" + dialect.id() + ") at " + endpoints;
    }

    private SessionConfig with(Consumer<SessionConfig> change) {
        SessionConfig copy = new SessionConfig(name, dialect);
        copy.endpoints = endpoints;
        copy.backupEndpoints = backupEndpoints;
        copy.reconnectDelay = reconnectDelay;
        copy.maxResendAge = maxResendAge;
        copy.maxFrameBytes = maxFrameBytes;
        copy.rateLimit = rateLimit;
        copy.tls = tls;
        copy.schedule = schedule;
        copy.dayStart = dayStart;
        copy.timeZone = timeZone;
        change.accept(copy);
        return copy;
    }
}
