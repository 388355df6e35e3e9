package io.buttonwood.mock.internal.fix;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The versions of FIX, and how their session layers differ. */
public enum FixVersion {
    FIX40("FIX.4.0", -1),
    FIX41("FIX.4.1", -1),
    FIX42("FIX.4.2", 11),
    FIX44("FIX.4.4", 17);

    private static final int OLD_END_OF_RANGE = 999_999;
    private static final List<Integer> TIMESTAMPS =
            List.of(Tag.SENDING_TIME, Tag.TRANSACT_TIME, Tag.ORIG_SENDING_TIME, Tag.EXPIRE_TIME, Tag.EFFECTIVE_TIME);

    private final String beginString;
    private final int lastRejectReason;

    FixVersion(String beginString, int lastRejectReason) {
        this.beginString = beginString;
        this.lastRejectReason = lastRejectReason;
    }

    /** Returns true for 4.0 and 4.1, which have whole-second times, no "pending replace" and no reject codes. */
    public boolean isBefore42() {
        return this == FIX40 || this == FIX41;
    }

    public String beginString() {
        return beginString;
    }

    public boolean definesRejectReason(int reason) {
        return reason <= lastRejectReason;
    }

    /** Returns the EndSeqNo (16) that asks for everything. */
    public int endOfRange() {
        return isBefore42() ? OLD_END_OF_RANGE : 0;
    }

    /** Returns the first thing in a message that only a later version allows, or null. */
    public @Nullable SessionError check(FixMessage message) {
        if (!isBefore42()) {
            return null;
        }
        for (int tag : TIMESTAMPS) {
            if (message.text(tag).contains(".")) {
                return SessionError.of(SessionError.WRONG_FORMAT, tag, "must be in whole seconds on " + beginString);
            }
        }
        if (message.number(Tag.END_SEQ_NO) == 0) {
            return SessionError.of(
                    SessionError.WRONG_VALUE, Tag.END_SEQ_NO, "must be 999999, not 0, on " + beginString);
        }
        return this == FIX40 && message.has(Tag.RESET_SEQ_NUM_FLAG)
                ? SessionError.of(
                        SessionError.UNDEFINED_TAG, Tag.RESET_SEQ_NUM_FLAG, "is not defined on " + beginString)
                : null;
    }
}
