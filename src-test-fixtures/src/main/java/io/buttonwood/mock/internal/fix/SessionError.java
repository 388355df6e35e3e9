package io.buttonwood.mock.internal.fix;

/** What is wrong with a message, as a session-level Reject states it: SessionRejectReason (373), tag and text. */
public record SessionError(int reason, int tag, String text) {
    static final int INVALID_TAG = 0;
    public static final int MISSING_TAG = 1;
    static final int UNDEFINED_TAG = 2;
    static final int EMPTY_VALUE = 4;
    public static final int WRONG_VALUE = 5;
    static final int WRONG_FORMAT = 6;
    public static final int WRONG_COMP_ID = 9;
    public static final int WRONG_SENDING_TIME = 10;
    public static final int INVALID_MSG_TYPE = 11;
    static final int REPEATED_TAG = 13;
    static final int TAG_OUT_OF_ORDER = 14;
    public static final int WRONG_GROUP_COUNT = 16;

    /** Returns the RefTagID (371), which is empty if the field had no tag number. */
    public String refTagId() {
        return tag == FixMessage.BAD_TAG ? "" : Integer.toString(tag);
    }

    public static SessionError of(int reason, int tag, String predicate) {
        return new SessionError(reason, tag, "tag " + tag + " " + predicate);
    }
}
