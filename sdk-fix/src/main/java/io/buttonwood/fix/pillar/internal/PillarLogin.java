package io.buttonwood.fix.pillar.internal;

import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.session.spi.Outbound;
import org.jspecify.annotations.Nullable;

/** A Pillar login, and the session rules that both gateways have. Once handed out, only copies of it are changed. */
public final class PillarLogin extends FixLogin<PillarLogin> {
    /** Positions in the logon's tag 96, from 0. */
    public static final int CANCEL_ON_DISCONNECT = 0;

    public static final int UNSOLICITED_ACKS = 1;
    public static final int SELF_TRADE = 2;

    private static final int BAD_CREDENTIALS = 5;

    private final String blankSettings;
    private String settings = "";
    public String username = "";
    public String firm = "";
    public int lowestLogonNumber = 1;
    public boolean receiveOnly;

    /**
     * Creates a login with every default, which sends no tag 96.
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

    /** Starts a request, with the firm in tag 115. Further header fields, such as 50, 116 and 128, must come next. */
    @Override
    public FixWriter begin(FixWriter writer, char msgType, Outbound outbound) {
        return super.begin(writer, msgType, outbound).text(Tags.ON_BEHALF_OF_COMP_ID, firm);
    }

    @Override
    public FixWriter begin(FixWriter writer, String msgType, Outbound outbound) {
        return super.begin(writer, msgType, outbound).text(Tags.ON_BEHALF_OF_COMP_ID, firm);
    }

    @Override
    public FixVersion version() {
        return FixVersion.FIX42;
    }

    /** Masks only the password, as tag 96 holds settings. */
    @Override
    public boolean isSecret(int tag) {
        return tag == Tags.PASSWORD;
    }

    /** Returns true: Pillar forgets them in a failover or a restart, and its logon does not say if there was one. */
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

    /** Writes NextExpectedMsgSeqNum (789), which the tables require from either side. */
    @Override
    public void writeClosingFields(FixWriter writer, long nextInbound) {
        writer.number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM, nextInbound);
    }

    @Override
    public void writeLogonFields(FixWriter writer) {
        writeRawData(writer, settings);
        writer.text(Tags.USERNAME, username.isEmpty() ? senderCompId : username);
        writer.text(Tags.PASSWORD, password);
    }
}
