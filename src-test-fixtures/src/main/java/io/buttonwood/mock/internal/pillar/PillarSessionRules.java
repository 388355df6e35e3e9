package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.ENCRYPT_METHOD;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.HEART_BT_INT;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.MSG_SEQ_NUM;
import static io.buttonwood.mock.internal.fix.Tag.MSG_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.NEXT_EXPECTED_MSG_SEQ_NUM;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.NO_SIDES;
import static io.buttonwood.mock.internal.fix.Tag.NO_TRADING_SESSIONS;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.PASSWORD;
import static io.buttonwood.mock.internal.fix.Tag.RAW_DATA;
import static io.buttonwood.mock.internal.fix.Tag.RAW_DATA_LENGTH;
import static io.buttonwood.mock.internal.fix.Tag.REF_MSG_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.REF_SEQ_NUM;
import static io.buttonwood.mock.internal.fix.Tag.REF_TAG_ID;
import static io.buttonwood.mock.internal.fix.Tag.RESET_SEQ_NUM_FLAG;
import static io.buttonwood.mock.internal.fix.Tag.SESSION_REJECT_REASON;
import static io.buttonwood.mock.internal.fix.Tag.SESSION_STATUS;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.TEST_REQ_ID;
import static io.buttonwood.mock.internal.fix.Tag.TEXT;
import static io.buttonwood.mock.internal.fix.Tag.TRADING_SESSION_ID;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixSession;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.Flaw;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionRules;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The session layer's messages, which both specifications share, and the structure of the application's. */
final class PillarSessionRules implements SessionRules {
    static final int ACTIVE = 0;
    static final int LOGGED_OUT = 4;
    static final int BAD_CREDENTIALS = 5;

    private static final String HEADER = "8! 9! 35! 34! 43 49! 50 52! 56! 57 97 115 116 122 128";
    private static final int GROUP_OUT_OF_ORDER = 15;
    private static final int OTHER = 99;
    private static final Pattern DECIMAL = Pattern.compile("(?=.{1,16}$)-?([0-9]+(\\.[0-9]{0,8})?|\\.[0-9]{1,8})");

    private final boolean options;
    private final Map<Form, Dictionary> dictionaries = new EnumMap<>(Form.class);

    PillarSessionRules(boolean options) {
        this.options = options;
    }

    Dictionary dictionary() {
        return formats()
                .message(MsgType.LOGON, "98! 108! 95 96 141 553 554")
                .message(MsgType.HEARTBEAT, "112")
                .message(MsgType.TEST_REQUEST, "112!")
                .message(MsgType.RESEND_REQUEST, "7! 16!")
                .message(MsgType.REJECT, "45! 58 371 372 373 789")
                .message(MsgType.SEQUENCE_RESET, "123 36!")
                .message(MsgType.LOGOUT, "58 789 1409")
                .oneOf(ENCRYPT_METHOD, "0")
                .oneOf(RESET_SEQ_NUM_FLAG, "N")
                .matching("0?[1-9]|[1-5][0-9]|60", HEART_BT_INT)
                .matching(".{1,20}", TEST_REQ_ID)
                .matching(settingsPattern(), RAW_DATA);
    }

    /** The form of tag 96. */
    String settingsPattern() {
        return options ? "[012][012][TNOC][04-8]" : "[012][01][TNOCD]";
    }

    @Override
    public List<FixVersion> versions() {
        return List.of(FixVersion.FIX42);
    }

    @Override
    public Integer passwordTag() {
        return PASSWORD;
    }

    @Override
    public Duration patience(Duration heartbeatInterval) {
        return heartbeatInterval;
    }

    @Override
    public boolean initiatorHangsUp() {
        return true;
    }

    @Override
    public boolean hasBusinessReject() {
        return false;
    }

    @Override
    public boolean resendsItsRejects() {
        return false;
    }

    @Override
    public boolean requiresOrigSendingTime() {
        return false;
    }

    @Override
    public Body logout(FixSession session, boolean lingering, String text) {
        return logoutWithStatus(session, lingering ? ACTIVE : LOGGED_OUT, text);
    }

    Body logoutWithStatus(FixSession session, int status, String text) {
        return new Body(MsgType.LOGOUT)
                .add(SESSION_STATUS, status)
                .add(TEXT, fit(text))
                .add(NEXT_EXPECTED_MSG_SEQ_NUM, session.expected());
    }

    @Override
    public Body reject(FixSession session, FixMessage message, Flaw flaw) {
        return new Body(MsgType.REJECT)
                .add(REF_SEQ_NUM, message.sequenceNumber())
                .add(SESSION_REJECT_REASON, flaw.reason() == Flaw.WRONG_GROUP_COUNT ? OTHER : flaw.reason())
                .add(REF_TAG_ID, flaw.refTagId())
                .add(REF_MSG_TYPE, message.type())
                .add(TEXT, fit(flaw.text()))
                .add(NEXT_EXPECTED_MSG_SEQ_NUM, session.expected());
    }

    static Flaw tooLow(FixSession session, FixMessage message) {
        return new Flaw(
                OTHER,
                MSG_SEQ_NUM,
                "MsgSeqNum " + message.sequenceNumber() + " too low, expecting " + session.expected());
    }

    @Override
    public @Nullable Flaw check(FixMessage message) {
        if (message.is(MSG_TYPE, MsgType.LOGON)) {
            return logonFlaw(message);
        }
        if (MsgType.isSessionLevel(message.type())) {
            return null;
        }
        Form form = Form.of(message, options);
        if (form == null) {
            return options && message.is(MSG_TYPE, MsgType.EXECUTION_REPORT)
                    ? Flaw.of(Flaw.WRONG_VALUE, EXEC_TYPE, "must be T, U or K")
                    : new Flaw(Flaw.INVALID_MSG_TYPE, MSG_TYPE, "unsupported message type " + message.type());
        }
        if (!message.has(ON_BEHALF_OF_COMP_ID)) {
            return Flaw.of(Flaw.MISSING_TAG, ON_BEHALF_OF_COMP_ID, "is required");
        }
        Flaw flaw = dictionaries
                .computeIfAbsent(form, any -> formats().message(message.type(), form.layout()))
                .check(message);
        return flaw != null ? flaw : groupFlaw(message, form);
    }

    private static @Nullable Flaw logonFlaw(FixMessage logon) {
        if (logon.has(RAW_DATA_LENGTH) && !logon.has(RAW_DATA)) {
            return Flaw.of(Flaw.MISSING_TAG, RAW_DATA, "is required with tag 95");
        }
        return logon.text(RAW_DATA).matches("...[4-8]") && !logon.is(TARGET_COMP_ID, Mic.AMXO.name())
                ? Flaw.of(Flaw.WRONG_VALUE, RAW_DATA, "can set BOLD only on AMXO")
                : null;
    }

    /** Each group's first tag comes straight after its counter. */
    private static @Nullable Flaw groupFlaw(FixMessage message, Form form) {
        List<FixMessage.Entry> entries = message.entries();
        for (int i = 1; i < entries.size(); i++) {
            int counter = entries.get(i - 1).tag();
            int tag = entries.get(i).tag();
            int first = switch (counter) {
                case NO_TRADING_SESSIONS -> TRADING_SESSION_ID;
                case NO_LEGS -> LEG_SYMBOL;
                case NO_SIDES -> form == Form.CROSS ? SIDE : CL_ORD_ID;
                default -> tag;
            };
            if (tag != first) {
                return Flaw.of(GROUP_OUT_OF_ORDER, first, "must follow tag " + counter);
            }
        }
        return null;
    }

    private String fit(String text) {
        return Reasons.cut(text, options ? 40 : 100);
    }

    private static Dictionary formats() {
        return new Dictionary(HEADER)
                .rejectCustomTags()
                .format(
                        Pattern.compile("[0-9]{1,9}").asMatchPredicate(),
                        7,
                        16,
                        32,
                        34,
                        36,
                        38,
                        45,
                        95,
                        108,
                        110,
                        111,
                        386,
                        552,
                        555,
                        623,
                        789,
                        20039)
                .format(
                        DECIMAL.asMatchPredicate(),
                        31,
                        44,
                        99,
                        202,
                        612,
                        849,
                        9403,
                        20030,
                        20031,
                        20037,
                        20038,
                        20045,
                        20049,
                        20050,
                        20051)
                .format(Pattern.compile("[YN]").asMatchPredicate(), 43, 97, 114, 123, 141)
                .format(value -> FixTime.timestamp(value) != null, 52, 60, 122, 126, 168);
    }
}
