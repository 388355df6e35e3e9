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

    /**
     * Starts the settings of a session. The journal identifies a session by its login. A renamed session therefore
     * keeps its sequence numbers and orders.
     */
    public static SessionConfig of(String name, Dialect dialect) {
        return new SessionConfig(Names.check("name", name), dialect);
    }

    /** Sets the addresses to try in turn, each as {@code host:port}. They must share the session's sequence numbers. */
    public SessionConfig endpoints(String... addresses) {
        Settings.check(addresses.length > 0, "endpoints must have at least one host:port");
        return with(copy ->
                copy.endpoints = Arrays.stream(addresses).map(Endpoint::parse).toList());
    }

    /** Returns the addresses that are tried first, in order. */
    public List<Endpoint> endpoints() {
        return endpoints;
    }

    /**
     * Sets the gateways to try after the endpoints. Each has sequence numbers of its own, which start at 1 each day.
     * Nothing is resent from one gateway to another: what is unanswered at the move is in doubt. On Pillar these are
     * the disaster recovery addresses, which share their numbers.
     */
    public SessionConfig backupEndpoints(String... addresses) {
        return with(copy -> copy.backupEndpoints =
                Arrays.stream(addresses).map(Endpoint::parse).toList());
    }

    /** Returns the gateways that are tried after the endpoints. The list is empty unless set. */
    public List<Endpoint> backupEndpoints() {
        return backupEndpoints;
    }

    /** Sets the wait before reconnecting: 1 s by default. It doubles whenever all endpoints fail, up to 30 s. */
    public SessionConfig reconnectDelay(Duration delay) {
        Settings.check(
                delay.compareTo(Duration.ZERO) > 0 && delay.compareTo(LONGEST) <= 0,
                "the reconnect delay must be above zero and at most a day");
        return with(copy -> copy.reconnectDelay = delay);
    }

    /** Returns the first wait before reconnecting. */
    public Duration reconnectDelay() {
        return reconnectDelay;
    }

    /** Sets the age beyond which an order or replace is not resent: 1 s by default. With zero, none is resent. */
    public SessionConfig maxResendAge(Duration age) {
        Settings.check(!age.isNegative() && age.compareTo(LONGEST) <= 0, "the resend age must be from zero to a day");
        return with(copy -> copy.maxResendAge = age);
    }

    /** Returns the age beyond which an order or replace is not resent. */
    public Duration maxResendAge() {
        return maxResendAge;
    }

    /** Sets the size of the largest message to accept: 64 KiB by default. A larger one ends the connection. */
    public SessionConfig maxFrameBytes(int bytes) {
        Settings.check(bytes >= 256 && bytes <= 16 << 20, "maxFrameBytes must be from 256 to 16777216");
        return with(copy -> copy.maxFrameBytes = bytes);
    }

    /** Returns the size of the largest message to accept, in bytes. */
    public int maxFrameBytes() {
        return maxFrameBytes;
    }

    /** Sets a rate limit in place of the dialect's. Orders may use nine tenths of it, and cancels all of it. */
    public SessionConfig rateLimit(RateLimit limit) {
        return with(copy -> copy.rateLimit = limit);
    }

    /** Returns the session's own rate limit, or else the dialect's, or null if there is neither. */
    public @Nullable RateLimit rateLimit() {
        return rateLimit;
    }

    /** Sets the time at which the trading day turns and sequence numbers start again: midnight by default. */
    public SessionConfig dayStart(LocalTime time) {
        return with(copy -> copy.dayStart = time);
    }

    /** Returns the time at which the trading day turns, in {@link #timeZone()}. */
    public LocalTime dayStart() {
        return dayStart;
    }

    /** Sets the zone of {@link #dayStart()}: New York by default. */
    public SessionConfig timeZone(ZoneId zone) {
        return with(copy -> copy.timeZone = zone);
    }

    /** Returns the zone of {@link #dayStart()}. */
    public ZoneId timeZone() {
        return timeZone;
    }

    /** Encrypts the connections to all the session's endpoints. By default they are plain TCP. */
    public SessionConfig tls(Tls settings) {
        return with(copy -> copy.tls = settings);
    }

    /** Returns how the connections are encrypted, or null if they are plain TCP. */
    public @Nullable Tls tls() {
        return tls;
    }

    /** Sets the hours outside which the session logs out and does not connect. By default it runs at any hour. */
    public SessionConfig schedule(Schedule hours) {
        return with(copy -> copy.schedule = hours);
    }

    /** Returns the hours in which the session is logged on, or null if it runs at any hour. */
    public @Nullable Schedule schedule() {
        return schedule;
    }

    /** Returns the name by which requests, routes and events refer to the session. */
    public String name() {
        return name;
    }

    /** Returns the session's dialect, which holds its login. */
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
