package io.buttonwood.fix.arca.internal;

import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.fix.internal.NewYorkTime;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A CGW or GCCG login, and the session rules that both have. Once handed out, only copies of it are changed. */
public final class ArcaLogin extends FixLogin<ArcaLogin> {
    /** What a session is for. It changes what a report means, so it is part of the journaled login. */
    public enum Role {
        TRADING(""),
        /** Receives copies of other sessions' reports. */
        DROP_COPY(FixLogin.DROP_COPY),
        /** Receives trades of the firm's that no other session reports. */
        ODD_LOTS(" (odd lots)");

        public final String suffix;

        Role(String suffix) {
            this.suffix = suffix;
        }
    }

    private static final String ARCA = "ARCA";
    private static final Duration HANG_UP_WAIT = Duration.ofSeconds(2);

    /** The trading permit id, or empty. */
    public String firm = "";
    /** For tag 115 of orders and replaces, or empty. */
    public String onBehalfOfCompId = "";
    /** The logon's tag 96, or empty. */
    public String profile = "";

    public Role role = Role.TRADING;

    private FixVersion version = FixVersion.FIX42;

    /** Creates a login on FIX 4.2 with every default. */
    public ArcaLogin() {
        targetCompId = ARCA;
    }

    /** Returns a copy on another version of FIX. Only CGW has any but 4.2. */
    public ArcaLogin withVersion(FixVersion newVersion) {
        Settings.check(newVersion != FixVersion.FIX44, "fixVersion must be 4.0, 4.1 or 4.2");
        return with(copy -> copy.version = newVersion);
    }

    @Override
    public ArcaLogin with(Consumer<ArcaLogin> change) {
        ArcaLogin copy = super.with(change);
        Settings.check(!copy.resetOnLogon || copy.version.hasResetFlag(), "resetOnLogon needs FIX 4.1 or 4.2");
        return copy;
    }

    @Override
    public FixVersion version() {
        return version;
    }

    /** Masks nothing: there is no password, and tag 96 holds settings. */
    @Override
    public boolean isSecret(int tag) {
        return false;
    }

    /** Lets the side that starts a logout close the socket, so that either can still ask for a resend. */
    @Override
    public Duration hangUpWait() {
        return HANG_UP_WAIT;
    }

    /** Returns midnight in New York, when the gateway restarts its numbers and wants every session gone. */
    @Override
    public long logoutDeadline(long now) {
        LocalDate today = LocalDate.ofInstant(Instant.ofEpochSecond(0, now), NewYorkTime.ZONE);
        return TimeUnit.SECONDS.toNanos(
                today.plusDays(1).atStartOfDay(NewYorkTime.ZONE).toEpochSecond());
    }

    @Override
    public void writeHeaderFields(FixWriter writer) {
        writer.text(Tags.TARGET_SUB_ID, ARCA);
    }

    @Override
    public void writeLogonFields(FixWriter writer) {
        writeRawData(writer, profile);
    }
}
