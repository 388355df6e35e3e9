package io.buttonwood.binary.utp;

/** Why the venue rejected an order, cancel or replace. */
public enum RejectReason {
    TOO_LATE(0),
    UNKNOWN_ORDER(1),
    UNKNOWN_ORDER_OR_BAD_DATA(3),
    FIRM_BLOCKED(97),
    CLEARING_FIRM_BLOCKED(98),
    BAD_FIELD(3000),
    MISSING_FIELD(3001),
    REDUCTION_NEEDS_BOTH_QUANTITIES(3002),
    SYSTEM_DOWN(3003),
    UNLISTED_SYMBOL(3004),
    SYSTEM_DOWN_OR_SYMBOL_INHIBITED(4000),
    BAD_SYMBOL(4001),
    BAD_FIRM(4002),
    FIRM_NOT_ON_THIS_CONNECTION(4003),
    MARKET_CLOSED(4004),
    NO_BOOTH_ROUTING(4005),
    BAD_CLIENT_ORDER_ID(4006),
    BAD_BRANCH_CODE(4007),
    RESERVED_BRANCH_CODE(4008),
    QUANTITY_TOO_LARGE(4009),
    BAD_DISPLAY_QUANTITY(4010),
    BAD_ROUTING_FOR_RESERVE(4011),
    BAD_PRICE(4012),
    NO_OPENING_AUCTION(4013),
    BAD_CAPACITY(4014),
    CLEARING_FIRM_MISSING(4015),
    CLEARING_FIRM_UNKNOWN(4016),
    CLEARING_FIRM_NOT_ALLOWED(4017),
    NO_CLOSING_AUCTION(4018),
    LIMIT_ON_CLOSE_NOT_DAY(4019),
    BAD_INSTRUCTION_FOR_LIMIT_ON_CLOSE(4020),
    MARKET_ON_CLOSE_NOT_DAY(4021),
    SWEEP_ON_E_QUOTE(4022),
    BAD_TYPE_FOR_SOC(4023),
    BAD_TIME_IN_FORCE_FOR_SOC(4024),
    BAD_TYPE_FOR_SWEEP(4025),
    BAD_TIME_IN_FORCE_FOR_SWEEP(4026),
    BAD_TYPE_FOR_DNS(4027),
    BAD_TIME_IN_FORCE_FOR_DNS(4028),
    BAD_TYPE_FOR_RESERVE(4029),
    BAD_TIME_IN_FORCE_FOR_RESERVE(4030),
    BAD_RESERVE_FLAG(4031),
    BAD_TYPE_FOR_NASDAQ_SYMBOL(4032),
    TEST_SYMBOL_NOT_DAY(4033),
    TEST_SYSTEM_DOWN(4034),
    FEATURE_OFF(4035),
    NOT_A_RETAIL_FIRM(4036),
    BAD_MIN_QUANTITY(4037),
    TEST_FIRM_NEEDS_TEST_SYMBOL(4038),
    /** None was given, or one that the specification does not list. */
    UNKNOWN(-1);

    private static final CodeLookup<RejectReason> BY_CODE = new CodeLookup<>(values(), RejectReason::code, UNKNOWN);

    private final int code;
    private final String phrase;

    RejectReason(int code) {
        this.code = code;
        this.phrase = CodeLookup.phrase(this);
    }

    /** Returns the constant that has this code, or {@link #UNKNOWN} if none has. */
    public static RejectReason of(int code) {
        return BY_CODE.find(code);
    }

    /** Returns the venue's value, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }

    String phrase() {
        return phrase;
    }
}
