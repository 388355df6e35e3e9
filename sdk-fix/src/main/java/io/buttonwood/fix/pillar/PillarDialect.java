package io.buttonwood.fix.pillar;

import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.session.FixProtocol;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;

/**
 * The settings and session rules of both Pillar dialects. Immutable: each setter returns a copy. It is not for
 * other dialects to extend.
 *
 * <p>The logon carries all of its settings or none. With none given, what the venue has on file stands. Once one is
 * given, the others go out as off, self-trade prevention included.
 *
 * @param <D> the dialect, which each setter returns
 */
public abstract class PillarDialect<D extends PillarDialect<D>> implements Dialect {
    private static final RateLimit RATE_LIMIT = new RateLimit(500, Duration.ofMillis(100));
    private static final int LOGON_LOCKOUT = 100;
    private static final int LONGEST_USERNAME = 16;

    private final PillarLogin login;

    /** Creates a dialect with this login. Like all protected members, it is only for this gateway's own dialects. */
    protected PillarDialect(PillarLogin login) {
        this.login = login;
    }

    /** Sets our id, tag 49. Required. */
    public final D senderCompId(String id) {
        return with(login.with(copy -> copy.senderCompId = FixLogin.checkedId("senderCompId", id, 32)));
    }

    /** Sets TargetCompID (tag 56), which is the market's MIC by default. */
    public final D targetCompId(String id) {
        return with(login.with(copy -> copy.targetCompId = FixLogin.checkedId("targetCompId", id, 32)));
    }

    /** Sets Username (tag 553), which is the {@code senderCompId} by default. */
    public final D username(String name) {
        return with(login.with(copy -> copy.username = FixLogin.checkedId("username", name, LONGEST_USERNAME)));
    }

    /** Sets Password (tag 554). It is masked in the journal, and in all that comes from it. */
    public final D password(String password) {
        Settings.check(password.matches("[ -~]{1,32}"), "the password must be 1 to 32 ASCII characters");
        return with(login.with(copy -> copy.password = password));
    }

    /** Sets the MPID, for tag 115 of every request. Required, except on a drop copy. */
    public final D firm(String mpid) {
        Settings.check(mpid.matches("[A-Za-z0-9]{1,4}"), "firm must be an MPID of up to 4 letters and digits");
        return with(login.with(copy -> copy.firm = mpid));
    }

    /** Sets HeartBtInt (tag 108), which is 30 by default. */
    public final D heartbeatSeconds(int seconds) {
        Settings.check(seconds >= 1 && seconds <= 60, "heartbeatSeconds must be from 1 to 60");
        return with(login.with(copy -> copy.heartbeatSeconds = seconds));
    }

    /** Skips our numbers forward, for a day whose journal is lost. Pillar has no way to start them again. */
    public final D lowestLogonNumber(int number) {
        Settings.check(number >= 1 && number <= 99_999_999, "lowestLogonNumber must be from 1 to 99999999");
        return with(login.with(copy -> copy.lowestLogonNumber = number));
    }

    /** Makes this a drop copy: it refuses every request, and its fills count in no position. */
    public final D receiveOnly(boolean receiveOnly) {
        return with(login.with(copy -> copy.receiveOnly = receiveOnly));
    }

    /** Sets, in the logon, which orders the venue cancels when the connection ends. */
    public final D cancelOnDisconnect(CancelOnDisconnect level) {
        return with(login.withSetting(PillarLogin.CANCEL_ON_DISCONNECT, level.code));
    }

    /** Sets, in the logon, whether the venue reports each replenishment of a reserve order, with its new order id. */
    public final D priorityUpdates(boolean on) {
        // A higher level, such as repricing updates, includes priority updates.
        char level = (char) Math.max('1', login.setting(PillarLogin.UNSOLICITED_ACKS));
        return with(login.withSetting(PillarLogin.UNSOLICITED_ACKS, on ? level : '0'));
    }

    /** Sets, in the logon, the self-trade prevention of each order that gives none. */
    public final D selfTradePrevention(SelfTradePrevention prevention) {
        Settings.check(offers(prevention), "selfTradePrevention cannot be " + prevention + " on " + id());
        return with(login.withSetting(PillarLogin.SELF_TRADE, CommonFields.selfTrade(prevention)));
    }

    @Override
    public final String login() {
        Settings.check(!login.senderCompId.isEmpty(), "senderCompId is required");
        Settings.check(login.receiveOnly || !login.firm.isEmpty(), "firm is required");
        Settings.check(
                !login.username.isEmpty() || login.senderCompId.length() <= LONGEST_USERNAME,
                "username is required, as the senderCompId is longer than 16 characters");
        return login.compIds() + (login.receiveOnly ? FixLogin.DROP_COPY : "");
    }

    @Override
    public final Heartbeats heartbeats() {
        Duration interval = Duration.ofSeconds(login.heartbeatSeconds);
        Duration probeAfter = interval.plusSeconds(Math.max(1, login.heartbeatSeconds / 5));
        return new Heartbeats(interval, probeAfter, probeAfter.plus(interval));
    }

    @Override
    public final RateLimit rateLimit() {
        return RATE_LIMIT;
    }

    @Override
    public final int logonLockout() {
        return LOGON_LOCKOUT;
    }

    /** Returns true: the disaster recovery site is a pair of addresses of one gateway, as production is. */
    @Override
    public final boolean backupsShareNumbers() {
        return true;
    }

    @Override
    public final boolean offers(Request request) {
        return !login.receiveOnly && offersRequest(request);
    }

    @Override
    public final void check(Request request) {
        if (login.receiveOnly) {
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
    protected final PillarLogin pillarLogin() {
        return login;
    }

    /** Returns whether the gateway has this kind of self-trade prevention. */
    protected boolean offers(SelfTradePrevention prevention) {
        return true;
    }

    /** Returns a copy with this login. */
    protected abstract D with(PillarLogin newLogin);

    /** Does the work of {@link #check}, on a session that takes requests. */
    protected abstract void checkRequest(Request request);

    /** Returns the answer to {@link #offers(Request)}, on a session that takes requests. */
    protected abstract boolean offersRequest(Request request);
}
