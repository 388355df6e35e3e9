package io.buttonwood.mock.internal.mm;

/** The rejection codes that the mock gives of its own accord. */
final class RejectCode {
    static final int SUCCESS = 0;
    static final int INVALID_SEQUENCE_NUMBER = 3;
    static final int INVALID_SERIES_INDEX = 4;
    static final int INVALID_VALUE = 6;
    static final int SESSION_ACTIVE = 7;
    static final int SESSION_DISABLED = 8;
    static final int INVALID_MMID = 9;
    static final int INVALID_SERIES = 10;
    static final int UNDERLYING_MISMATCH = 11;
    static final int INVALID_PRICE = 12;
    static final int INVALID_SIZE = 13;
    static final int UNKNOWN_UNDERLYING = 14;
    static final int NOT_APPOINTED = 15;
    static final int LOGON_READ_FAILED = 17;
    static final int NOT_LOGON = 18;
    static final int USER_NOT_FOUND = 19;
    static final int RISK_LIMIT_EXCEEDED = 20;
    static final int INVALID_QUOTE_COUNT = 21;
    static final int INVALID_UNDERLYING = 22;
    static final int INVALID_SIDE = 23;
    static final int NOT_ACTIVE = 26;
    static final int DUPLICATE_QUOTE_ID = 27;
    static final int INTERNAL_ERROR = 28;
    static final int RISK_LIMIT_TOO_HIGH = 30;
    static final int DISCONNECT_TAKEDOWN = 31;
    static final int GROUP_MISMATCH = 33;
    static final int UNSUPPORTED_RISK_TYPE = 36;
    static final int GLOBAL_BREACH = 37;
    static final int TOO_EXECUTABLE = 39;
    static final int SELF_TRADE = 43;
    static final int INVALID_SELF_TRADE_TYPE = 44;
    static final int INVALID_DISPLAY_PRICE = 46;

    private RejectCode() {}
}
