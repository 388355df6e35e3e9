package io.buttonwood.binary.mm;

import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;
import java.util.List;

/**
 * The dialect of Market Maker Direct, for quoting on NYSE Arca Options and NYSE American Options. Immutable: each
 * setter returns a copy.
 *
 * <pre>{@code MmDirect.arca().senderCompId("SESS1").marketMakerId("M01")}</pre>
 */
public final class MmDirect implements Dialect {
    static final String ID = "mm-direct";
    static final String ARCA = "ARCO";
    static final String AMERICAN = "AMXO";

    private static final int HEARTBEAT_SECONDS = 5;

    private final MmLogin login;
    private final boolean sendingTime;
    private final boolean checkSequence;
    private final int heartbeatSeconds;
    private final MmRules rules;

    private MmDirect(MmLogin login, boolean sendingTime, boolean checkSequence, int heartbeatSeconds) {
        this.login = login;
        this.sendingTime = sendingTime;
        this.checkSequence = checkSequence;
        this.heartbeatSeconds = heartbeatSeconds;
        this.rules = new MmRules(login);
    }

    /** Returns the dialect for NYSE Arca Options. */
    public static MmDirect arca() {
        return on(ARCA);
    }

    /** Returns the dialect for NYSE American Options. */
    public static MmDirect american() {
        return on(AMERICAN);
    }

    static MmDirect on(String market) {
        Settings.check(market.equals(ARCA) || market.equals(AMERICAN), "market must be ARCO or AMXO");
        return new MmDirect(new MmLogin("", "", market, false, 0), true, true, HEARTBEAT_SECONDS);
    }

    /** Sets the user name that the venue gave the session. Required. */
    public MmDirect senderCompId(String id) {
        Settings.check(id.matches("[!-~]{1,5}"), "senderCompId must be 1 to 5 ASCII characters, with no space");
        return with(new MmLogin(id, login.marketMaker(), login.market(), login.cancelOnly(), login.strikeDecimals()));
    }

    /** Sets the market maker's OCC acronym. Required. */
    public MmDirect marketMakerId(String id) {
        Settings.check(id.matches("[!-~]{1,4}"), "marketMakerId must be 1 to 4 ASCII characters, with no space");
        return with(new MmLogin(login.user(), id, login.market(), login.cancelOnly(), login.strikeDecimals()));
    }

    /** Makes this a dedicated cancel session: it gets no series, and only takes down an underlying or all. */
    public MmDirect cancelOnly(boolean cancelOnly) {
        return with(new MmLogin(login.user(), login.marketMaker(), login.market(), cancelOnly, login.strikeDecimals()));
    }

    /** Sets how many decimals a strike has when the venue writes it with no point: 0 by default. */
    public MmDirect strikeDecimals(int decimals) {
        Settings.check(decimals >= 0 && decimals <= Price.DECIMALS, "strikeDecimals must be from 0 to 8");
        return with(new MmLogin(login.user(), login.marketMaker(), login.market(), login.cancelOnly(), decimals));
    }

    /** Sets whether quotes and takedowns bear the time that CAT reporting needs. With false, they use older layouts. */
    public MmDirect sendingTime(boolean send) {
        return new MmDirect(login, send, checkSequence, heartbeatSeconds);
    }

    /** Sets whether the logon asks for missed fills. False loses them: use it if the venue refuses our number. */
    public MmDirect checkSequence(boolean check) {
        return new MmDirect(login, sendingTime, check, heartbeatSeconds);
    }

    /** Sets how long either side may be silent before a heartbeat is due: 5 by default, as at the venue. */
    public MmDirect heartbeatSeconds(int seconds) {
        Settings.check(seconds >= 1 && seconds <= 3600, "heartbeatSeconds must be from 1 to 3600");
        return new MmDirect(login, sendingTime, checkSequence, seconds);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String login() {
        Settings.check(!login.user().isEmpty(), "senderCompId is required");
        Settings.check(!login.marketMaker().isEmpty(), "marketMakerId is required");
        return login.text();
    }

    @Override
    public boolean repeatsFillsOf(String otherLogin) {
        MmLogin other = MmLogin.parse(otherLogin);
        return other.user().equals(login.user()) && other.market().equals(login.market());
    }

    @Override
    public Heartbeats heartbeats() {
        // The venue's own test request is due after one period, and gets a second's grace.
        Duration interval = Duration.ofSeconds(heartbeatSeconds);
        return new Heartbeats(
                interval, interval.plusSeconds(1), interval.multipliedBy(2).plusSeconds(1));
    }

    @Override
    public int maxQuotes() {
        return MmRules.MOST_QUOTES;
    }

    @Override
    public void check(Request request) {
        rules.check(request);
    }

    @Override
    public Encoder newEncoder() {
        return new MmEncoder(login.marketMaker(), sendingTime);
    }

    @Override
    public Decoder newDecoder() {
        return new MmDecoder();
    }

    @Override
    public Protocol newProtocol(Link link) {
        return new MmProtocol(login, checkSequence, link);
    }

    @Override
    public String toString() {
        return ID + " " + login.text();
    }

    @Override
    public boolean offers(Request request) {
        return login.cancelOnly() ? request instanceof QuoteTakedown : MmRules.isSupported(request);
    }

    @Override
    public List<Request> killRequests() {
        return List.of(new QuoteTakedown().all(true));
    }

    private MmDirect with(MmLogin changed) {
        return new MmDirect(changed, sendingTime, checkSequence, heartbeatSeconds);
    }
}
