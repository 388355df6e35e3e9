package io.buttonwood.mock.internal.arca;

import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.StandardDictionaries;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The session rules of section 6, which the CGW and GCCG specifications share. */
public record ArcaSessionRules(List<FixVersion> versions) implements SessionRules {
    static final ArcaSessionRules GCCG = new ArcaSessionRules(List.of(FixVersion.FIX42));
    public static final ArcaSessionRules CGW =
            new ArcaSessionRules(List.of(FixVersion.FIX42, FixVersion.FIX41, FixVersion.FIX40));

    private static final String SUB_ID = "ARCA";

    /** Returns a dictionary of the session messages, and of the values that mean the same for every product. */
    public static Dictionary dictionary() {
        return StandardDictionaries.common(
                        "8! 9! 35! 49! 56! 115 128 34! 50 142 57! 143 116 144 129 145 43 97 52! 122 369")
                .ignoreUndefinedTags()
                .message(MsgType.LOGON, "98! 108! 95 96 141")
                .matching(SUB_ID, Tag.TARGET_SUB_ID)
                .matching("0*[1-9][0-9]{0,5}", Tag.ORDER_QTY, Tag.MIN_QTY, Tag.MAX_FLOOR)
                .matching("P[123]", Tag.TRADING_SESSION_ID)
                .oneOf(Tag.NO_TRADING_SESSIONS, "1-3");
    }

    /** Returns the pattern of CGW's free text: printable ASCII but comma, semicolon, bar, at sign and double quote. */
    public static String freeText(int longest) {
        return "[ -~&&[^,;|@\"]]{1," + longest + "}";
    }

    @Override
    public @Nullable Integer passwordTag() {
        return null;
    }

    @Override
    public String subId() {
        return SUB_ID;
    }

    @Override
    public Duration testRequestDelay(Duration heartbeatInterval) {
        return heartbeatInterval.plusSeconds(2);
    }

    @Override
    public boolean initiatorHangsUp() {
        return true;
    }

    @Override
    public boolean resetsWhileLoggedOn() {
        return false;
    }

    @Override
    public boolean resendsRejected() {
        return false;
    }

    @Override
    public boolean hasBusinessReject() {
        return false;
    }

    @Override
    public @Nullable SessionError check(FixMessage message) {
        return message.type().equals(MsgType.SEQUENCE_RESET)
                        && message.flag(Tag.GAP_FILL_FLAG)
                        && !message.flag(Tag.POSS_DUP_FLAG)
                ? SessionError.of(SessionError.MISSING_TAG, Tag.POSS_DUP_FLAG, "must be Y on a gap fill")
                : null;
    }
}
