package io.buttonwood.fix.pillar.internal;

import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.session.FixSession;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Pillar login, and the session rules that both gateways have. Once handed out, only copies of it are changed. */
public final class PillarLogin implements FixSession {
    /** Positions in the logon's tag 96, from 0. */
    public static final int CANCEL_ON_DISCONNECT = 0;

    public static final int UNSOLICITED_ACKS = 1;
    public static final int SELF_TRADE = 2;

    /** It changes what a report means, so it is part of the journaled login. */
    public static final String DROP_COPY = " (drop copy)";

    private static final int BAD_CREDENTIALS = 5;

    private final String blankSettings;
    private String settings = "";
    public String targetCompId;
    public String senderCompId = "";
    public String username = "";
    public String password = "";
    public String firm = "";
    public int heartbeatSeconds = 30;
    public int lowestLogonNumber = 1;
    public boolean receiveOnly;

    /**
     * A login with every default, which sends no tag 96.
     *
     * @param market the MIC
     * @param blankSettings what tag 96 has in the positions that are not set, once any is
     */
    public PillarLogin(String market, String blankSettings) {
        this.targetCompId = market;
        this.blankSettings = blankSettings;
    }

    public PillarLogin withSetting(int position, char value) {
        StringBuilder changed = new StringBuilder(settings.isEmpty() ? blankSettings : settings);
        changed.setCharAt(position, value);
        return with(copy -> copy.settings = changed.toString());
    }

    public char setting(int position) {
        return (settings.isEmpty() ? blankSettings : settings).charAt(position);
    }

    public PillarLogin with(Consumer<PillarLogin> change) {
        PillarLogin copy = new PillarLogin(targetCompId, blankSettings);
        copy.settings = settings;
        copy.senderCompId = senderCompId;
        copy.username = username;
        copy.password = password;
        copy.firm = firm;
        copy.heartbeatSeconds = heartbeatSeconds;
        copy.lowestLogonNumber = lowestLogonNumber;
        copy.receiveOnly = receiveOnly;
        change.accept(copy);
        return copy;
    }

    /** The MPID. */
    public String firm() {
        return firm;
    }

    /** Starts a request, with the firm in tag 115. Further header fields, such as 50, 116 and 128, must come next. */
    public FixWriter begin(FixWriter writer, char msgType, Outbound outbound) {
        return begin(writer, msgType, outbound.sequenceNumber(), outbound.time())
                .text(Tags.ON_BEHALF_OF_COMP_ID, firm);
    }

    /** Likewise, for a type of several characters. */
    public FixWriter begin(FixWriter writer, String msgType, Outbound outbound) {
        return begin(writer, msgType, outbound.sequenceNumber(), outbound.time())
                .text(Tags.ON_BEHALF_OF_COMP_ID, firm);
    }

    /** For {@link Encoder#generateId}: 17 characters, of the 20 that Pillar allows. */
    public static long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.compact(id, previous, time, tradingDate);
    }

    @Override
    public FixVersion version() {
        return FixVersion.FIX42;
    }

    @Override
    public String senderCompId() {
        return senderCompId;
    }

    @Override
    public String targetCompId() {
        return targetCompId;
    }

    @Override
    public int heartbeatSeconds() {
        return heartbeatSeconds;
    }

    @Override
    public String password() {
        return password;
    }

    /** Tag 96 holds settings. */
    @Override
    public boolean isSecret(int tag) {
        return tag == Tags.PASSWORD;
    }

    /** It does after a failover or a restart, and the logon does not say whether there was one. */
    @Override
    public boolean forgetsSessionMessages() {
        return true;
    }

    @Override
    public long lowestLogonNumber() {
        return lowestLogonNumber;
    }

    @Override
    public @Nullable Refusal judge(FixReader refusal, long logonNumber) {
        long expected = refusal.number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM);
        boolean logout = refusal.character(Tags.MSG_TYPE) == MsgType.LOGOUT;
        if (refusal.number(PillarTags.SESSION_STATUS) == BAD_CREDENTIALS) {
            return new Refusal("the username or password is wrong", false);
        } else if (expected > logonNumber + (logout ? 1 : 0)) {
            // A number that is too low gets a reject. A logout may simply have counted our logon.
            return new Refusal(
                    "the venue has had messages that this journal lacks. To go on without them, set lowestLogonNumber to "
                            + expected,
                    false);
        }
        // Any other logout is the gateway's own doing, and its status is optional.
        return logout ? new Refusal("", true) : null;
    }

    /** The tables require tag 789, whichever side sends the message. */
    @Override
    public void writeClosingFields(FixWriter writer, long nextInbound) {
        writer.number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM, nextInbound);
    }

    @Override
    public void writeLogonFields(FixWriter writer) {
        if (!settings.isEmpty()) {
            writer.number(Tags.RAW_DATA_LENGTH, settings.length()).text(Tags.RAW_DATA, settings);
        }
        writer.text(Tags.USERNAME, username.isEmpty() ? senderCompId : username);
        writer.text(Tags.PASSWORD, password);
    }
}
