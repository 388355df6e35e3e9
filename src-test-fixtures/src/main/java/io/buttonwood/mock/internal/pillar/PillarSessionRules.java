package io.buttonwood.mock.internal.pillar;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import io.buttonwood.mock.internal.pillar.message.Mic;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.pillar.message.RequestType;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The session rules that both Pillar specifications share, and the check of each request's structure. */
final class PillarSessionRules implements SessionRules {
    static final int ACTIVE = 0;
    static final int LOGGED_OUT = 4;
    static final int BAD_CREDENTIALS = 5;

    private static final String HEADER = "8! 9! 35! 34! 43 49! 50 52! 56! 57 97 115 116 122 128";
    private static final int GROUP_OUT_OF_ORDER = 15;
    private static final int OTHER = 99;
    private static final Pattern DECIMAL = Pattern.compile("(?=.{1,16}$)-?([0-9]+(\\.[0-9]{0,8})?|\\.[0-9]{1,8})");

    private final boolean options;
    private final Map<RequestType, Dictionary> dictionaries = new EnumMap<>(RequestType.class);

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
                .oneOf(Tag.ENCRYPT_METHOD, "0")
                .oneOf(Tag.RESET_SEQ_NUM_FLAG, "N")
                .matching("0?[1-9]|[1-5][0-9]|60", Tag.HEART_BT_INT)
                .matching(".{1,20}", Tag.TEST_REQ_ID)
                .matching(settingsPattern(), Tag.RAW_DATA);
    }

    /** Returns the pattern that tag 96 must match. */
    String settingsPattern() {
        return options ? "[012][012][TNOC][04-8]" : "[012][01][TNOCD]";
    }

    @Override
    public List<FixVersion> versions() {
        return List.of(FixVersion.FIX42);
    }

    @Override
    public Integer passwordTag() {
        return Tag.PASSWORD;
    }

    @Override
    public Duration testRequestDelay(Duration heartbeatInterval) {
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
                .add(Tag.SESSION_STATUS, status)
                .add(Tag.TEXT, fit(text))
                .add(Tag.NEXT_EXPECTED_MSG_SEQ_NUM, session.expected());
    }

    @Override
    public Body reject(FixSession session, FixMessage message, SessionError error) {
        return new Body(MsgType.REJECT)
                .add(Tag.REF_SEQ_NUM, message.sequenceNumber())
                .add(
                        Tag.SESSION_REJECT_REASON,
                        error.reason() == SessionError.WRONG_GROUP_COUNT ? OTHER : error.reason())
                .add(Tag.REF_TAG_ID, error.refTagId())
                .add(Tag.REF_MSG_TYPE, message.type())
                .add(Tag.TEXT, fit(error.text()))
                .add(Tag.NEXT_EXPECTED_MSG_SEQ_NUM, session.expected());
    }

    static SessionError tooLow(FixSession session, FixMessage message) {
        return new SessionError(
                OTHER,
                Tag.MSG_SEQ_NUM,
                "MsgSeqNum " + message.sequenceNumber() + " too low, expecting " + session.expected());
    }

    @Override
    public @Nullable SessionError check(FixMessage message) {
        if (message.is(Tag.MSG_TYPE, MsgType.LOGON)) {
            return logonError(message);
        }
        if (MsgType.isSessionLevel(message.type())) {
            return null;
        }
        RequestType type = RequestType.of(message, options);
        if (type == null) {
            return options && message.is(Tag.MSG_TYPE, MsgType.EXECUTION_REPORT)
                    ? SessionError.of(SessionError.WRONG_VALUE, Tag.EXEC_TYPE, "must be T, U or K")
                    : new SessionError(
                            SessionError.INVALID_MSG_TYPE, Tag.MSG_TYPE, "unsupported message type " + message.type());
        }
        if (!message.has(Tag.ON_BEHALF_OF_COMP_ID)) {
            return SessionError.of(SessionError.MISSING_TAG, Tag.ON_BEHALF_OF_COMP_ID, "is required");
        }
        SessionError error = dictionaries
                .computeIfAbsent(type, any -> formats().message(message.type(), type.layout()))
                .check(message);
        return error != null ? error : groupError(message, type);
    }

    private static @Nullable SessionError logonError(FixMessage logon) {
        if (logon.has(Tag.RAW_DATA_LENGTH) && !logon.has(Tag.RAW_DATA)) {
            return SessionError.of(SessionError.MISSING_TAG, Tag.RAW_DATA, "is required with tag 95");
        }
        return logon.text(Tag.RAW_DATA).matches("...[4-8]") && !logon.is(Tag.TARGET_COMP_ID, Mic.AMXO.name())
                ? SessionError.of(SessionError.WRONG_VALUE, Tag.RAW_DATA, "can set BOLD only on AMXO")
                : null;
    }

    /** Checks that each group's first tag comes straight after its counter. */
    private static @Nullable SessionError groupError(FixMessage message, RequestType type) {
        List<FixMessage.Entry> entries = message.entries();
        for (int i = 1; i < entries.size(); i++) {
            int counter = entries.get(i - 1).tag();
            int tag = entries.get(i).tag();
            int first = switch (counter) {
                case Tag.NO_TRADING_SESSIONS -> Tag.TRADING_SESSION_ID;
                case Tag.NO_LEGS -> Tag.LEG_SYMBOL;
                case Tag.NO_SIDES -> type == RequestType.CROSS ? Tag.SIDE : Tag.CL_ORD_ID;
                default -> tag;
            };
            if (tag != first) {
                return SessionError.of(GROUP_OUT_OF_ORDER, first, "must follow tag " + counter);
            }
        }
        return null;
    }

    private String fit(String text) {
        return ReasonCodes.cut(text, options ? 40 : 100);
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
