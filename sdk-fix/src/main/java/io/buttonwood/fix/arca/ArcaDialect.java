package io.buttonwood.fix.arca;

import io.buttonwood.api.Request;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.fix.session.FixProtocol;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;

/**
 * The settings and session rules of every CGW and GCCG dialect. Immutable: each setter returns a copy. It is not for
 * other dialects to extend.
 *
 * @param <D> the dialect, which each setter returns
 */
public abstract class ArcaDialect<D extends ArcaDialect<D>> implements Dialect {
    private static final Duration GRACE = Duration.ofSeconds(2);
    private static final int LONGEST_ID = 64;

    private final ArcaLogin login;

    /** Creates a dialect with this login. Like all protected members, it is only for this gateway's own dialects. */
    protected ArcaDialect(ArcaLogin login) {
        this.login = login;
    }

    /** Sets our id, tag 49. Required. */
    public final D senderCompId(String id) {
        return with(login.with(copy -> copy.senderCompId = FixLogin.checkedId("senderCompId", id, LONGEST_ID)));
    }

    /** Sets the venue's id, tag 56, as agreed with it: {@code ARCA} by default. */
    public final D targetCompId(String id) {
        return with(login.with(copy -> copy.targetCompId = FixLogin.checkedId("targetCompId", id, LONGEST_ID)));
    }

    /** Sets the trading permit id, which requests about the whole firm need. */
    public final D firm(String permitId) {
        Settings.check(permitId.matches("[A-Za-z0-9]{1,5}"), "firm must be up to 5 letters and digits");
        return with(login.with(copy -> copy.firm = permitId));
    }

    /** Sets a clearing value agreed with the venue, for tag 115 of orders and replaces. */
    public final D onBehalfOfCompId(String id) {
        return with(login.with(copy -> copy.onBehalfOfCompId = FixLogin.checkedId("onBehalfOfCompId", id, LONGEST_ID)));
    }

    /** Sets HeartBtInt (tag 108), which is 30 by default. With 0 there are no heartbeats. */
    public final D heartbeatSeconds(int seconds) {
        Settings.check(seconds >= 0 && seconds <= 3600, "heartbeatSeconds must be from 0 to 3600");
        return with(login.with(copy -> copy.heartbeatSeconds = seconds));
    }

    /** Starts both sides' numbers again at each logon. Reports missed while disconnected are then lost. */
    public final D resetOnLogon(boolean reset) {
        return with(login.with(copy -> copy.resetOnLogon = reset));
    }

    /** Makes this a drop copy: it refuses every request, and its fills count in no position. */
    public final D receiveOnly(boolean receiveOnly) {
        return withRole(ArcaLogin.Role.DROP_COPY, receiveOnly);
    }

    @Override
    public final String login() {
        Settings.check(!login.senderCompId.isEmpty(), "senderCompId is required");
        return login.compIds() + login.role.suffix;
    }

    @Override
    public final boolean repeatsFillsOf(String otherLogin) {
        return login.role != ArcaLogin.Role.DROP_COPY && (otherLogin + " ").startsWith(login.compIds() + " ");
    }

    @Override
    public final Heartbeats heartbeats() {
        Duration interval = Duration.ofSeconds(login.heartbeatSeconds);
        Duration probeAfter = interval.isZero() ? interval : interval.plus(GRACE);
        return new Heartbeats(interval, probeAfter, probeAfter.multipliedBy(2));
    }

    @Override
    public final boolean offers(Request request) {
        return login.role == ArcaLogin.Role.TRADING && offersRequest(request);
    }

    @Override
    public final void check(Request request) {
        if (login.role != ArcaLogin.Role.TRADING) {
            throw FixLogin.receiveOnly(id(), request);
        }
        checkRequest(request);
    }

    @Override
    public final Protocol newProtocol(Link link) {
        return new FixProtocol(login, link);
    }

    @Override
    public final String toString() {
        return id() + " " + login.compIds();
    }

    /** Returns the login's settings. */
    protected final ArcaLogin arcaLogin() {
        return login;
    }

    /** Returns a copy that has this role if it is wanted. Otherwise the copy gives the role up, if it had it. */
    protected final D withRole(ArcaLogin.Role role, boolean wanted) {
        ArcaLogin.Role otherwise = login.role == role ? ArcaLogin.Role.TRADING : login.role;
        return with(login.with(copy -> copy.role = wanted ? role : otherwise));
    }

    /** Returns a copy with this login. */
    protected abstract D with(ArcaLogin newLogin);

    /** Does the work of {@link #check}, on a session that takes requests. */
    protected abstract void checkRequest(Request request);

    /** Returns the answer to {@link #offers(Request)}, on a session that takes requests. */
    protected abstract boolean offersRequest(Request request);
}
