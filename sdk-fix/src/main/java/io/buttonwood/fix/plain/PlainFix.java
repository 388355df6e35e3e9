package io.buttonwood.fix.plain;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.session.FixProtocol;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The dialect of standard FIX, for stocks and single options. Immutable: each setter returns a copy.
 *
 * <pre>{@code PlainFix.fix44().senderCompId("FIRM1").targetCompId("BROKER")}</pre>
 */
public final class PlainFix implements Dialect {
    private static final Set<Integer> OWN_HEADER_TAGS = Set.of(
            Tags.BEGIN_STRING,
            Tags.BODY_LENGTH,
            Tags.CHECK_SUM,
            Tags.MSG_SEQ_NUM,
            Tags.MSG_TYPE,
            Tags.POSS_DUP_FLAG,
            Tags.SENDER_COMP_ID,
            Tags.SENDING_TIME,
            Tags.TARGET_COMP_ID,
            Tags.POSS_RESEND,
            Tags.ORIG_SENDING_TIME);
    private static final Set<Integer> OWN_LOGON_TAGS = Set.of(
            Tags.ENCRYPT_METHOD,
            Tags.HEART_BT_INT,
            Tags.RESET_SEQ_NUM_FLAG,
            Tags.USERNAME,
            Tags.PASSWORD,
            Tags.RAW_DATA);

    private final PlainLogin login;
    private final PlainRules rules;

    private PlainFix(PlainLogin login) {
        this.login = login;
        this.rules = new PlainRules(login);
    }

    /** Returns the dialect for FIX 4.2, with no login yet. */
    public static PlainFix fix42() {
        return new PlainFix(new PlainLogin(FixVersion.FIX42));
    }

    /** Returns the dialect for FIX 4.4, with no login yet. */
    public static PlainFix fix44() {
        return new PlainFix(new PlainLogin(FixVersion.FIX44));
    }

    /** Sets our id, tag 49. Required. */
    public PlainFix senderCompId(String id) {
        return with(copy -> copy.senderCompId = printable("senderCompId", id));
    }

    /** Sets the venue's id, tag 56. Required. */
    public PlainFix targetCompId(String id) {
        return with(copy -> copy.targetCompId = printable("targetCompId", id));
    }

    /** Sets Username (tag 553). */
    public PlainFix username(String name) {
        return with(copy -> copy.username = printable("username", name));
    }

    /** Sets Password (tag 554) or, on 4.2 without a user name, RawData (tag 96). It is never journaled or logged. */
    public PlainFix password(String password) {
        return with(copy -> copy.password = printable("password", password));
    }

    /** Sets HeartBtInt (tag 108), which is 30 by default. With 0 there are no heartbeats. */
    public PlainFix heartbeatSeconds(int seconds) {
        Settings.check(seconds >= 0 && seconds <= 3600, "heartbeatSeconds must be from 0 to 3600");
        return with(copy -> copy.heartbeatSeconds = seconds);
    }

    /** Starts both sides' numbers again at each logon. Reports missed while disconnected are then lost. */
    public PlainFix resetOnLogon(boolean reset) {
        return with(copy -> copy.resetOnLogon = reset);
    }

    /** Refuses a price that is not a multiple of this {@link Price}. By default any is sent, but for one under a cent with more than four decimals. */
    public PlainFix tickSize(long tick) {
        Settings.check(tick > 0, "tickSize must be above zero");
        return with(copy -> copy.tickSize = tick);
    }

    /** Adds a field to every message's header, such as 50, 57, 115 or 128. */
    public PlainFix headerTag(int number, String value) {
        boolean free = !OWN_HEADER_TAGS.contains(number)
                && !PlainLogin.contains(login.headerTags, number)
                && !PlainRules.hasOwnField(number);
        return with(copy -> copy.headerTags = adding(copy.headerTags, number, value, free));
    }

    /** Adds a field to the logon. Unlike the password, it is journaled. */
    public PlainFix logonTag(int number, String value) {
        return with(copy -> copy.logonTags =
                adding(copy.logonTags, number, value, !Tags.isEnvelope(number) && !OWN_LOGON_TAGS.contains(number)));
    }

    /** Adds a field to every new order and replace. */
    public PlainFix orderTag(int number, String value) {
        return with(copy -> copy.orderTags =
                adding(copy.orderTags, number, value, !Tags.isEnvelope(number) && !PlainRules.hasOwnField(number)));
    }

    @Override
    public String id() {
        return login.dialectId();
    }

    @Override
    public String login() {
        Settings.check(!login.senderCompId.isEmpty(), "senderCompId is required");
        Settings.check(!login.targetCompId.isEmpty(), "targetCompId is required");
        return login.compIds();
    }

    @Override
    public Heartbeats heartbeats() {
        // FIX allows "some reasonable transmission time" on top of the interval.
        Duration interval = Duration.ofSeconds(login.heartbeatSeconds);
        Duration grace = interval.isZero() ? interval : Duration.ofMillis(Math.max(1000, interval.toMillis() / 5));
        return new Heartbeats(
                interval, interval.plus(grace), interval.plus(grace).multipliedBy(2));
    }

    @Override
    public void check(Request request) {
        rules.check(request);
    }

    @Override
    public Encoder newEncoder() {
        return new PlainEncoder(login, rules);
    }

    @Override
    public Decoder newDecoder() {
        return new PlainDecoder();
    }

    @Override
    public Protocol newProtocol(Link link) {
        return new FixProtocol(login, link);
    }

    @Override
    public String toString() {
        return id() + " " + login.compIds();
    }

    @Override
    public boolean offers(Request request) {
        return request instanceof NewOrder && !request.has(Field.LEGS) && AssetClass.of(request) != AssetClass.BONDS;
    }

    private PlainFix with(Consumer<PlainLogin> change) {
        return new PlainFix(login.with(change));
    }

    private static List<PlainLogin.Tag> adding(List<PlainLogin.Tag> tags, int number, String value, boolean free) {
        Settings.check(number > 0 && free && Tags.dataTagOf(number) == 0, "tag " + number + " cannot be added here");
        return Stream.concat(tags.stream(), Stream.of(new PlainLogin.Tag(number, printable("tag " + number, value))))
                .toList();
    }

    /** Returns the value if it is printable. The error leaves the value out, as it may be a password. */
    private static String printable(String name, String value) {
        Settings.check(
                value.matches("[\\x20-\\x7E\\xA0-\\xFF]{1,1024}"),
                name + " must be 1 to 1024 printable Latin-1 characters");
        return value;
    }
}
