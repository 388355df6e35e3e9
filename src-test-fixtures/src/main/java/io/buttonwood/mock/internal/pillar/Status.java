package io.buttonwood.mock.internal.pillar;

/** The values of ExecType (150), most of which are values of OrdStatus (39) too. */
final class Status {
    static final String NEW = "0";
    static final String PARTLY_FILLED = "1";
    static final String FILLED = "2";
    static final String DONE_FOR_DAY = "3";
    static final String CANCELLED = "4";
    static final String REPLACED = "5";
    static final String PENDING_CANCEL = "6";
    static final String REJECTED = "8";
    static final String BILLABLE_CANCEL = "C";
    static final String RESTATED = "D";
    static final String PENDING_REPLACE = "E";
    static final String ALLOCATION_PENDING = "G";
    static final String ALLOCATION_REJECTED = "H";
    static final String TRADE_REJECTED = "J";
    static final String PENDING_MODIFY = "M";
    static final String ANNOUNCED = "N";
    static final String APPROVED_AFTER_CLEARING = "P";
    static final String APPROVED = "Q";
    static final String OFFICIAL_REJECTED = "R";
    static final String UNAPPROVED = "S";
    static final String FLEX_PRICED = "U";
    static final String FLEX_PRICE_REJECTED = "V";
    static final String UNANNOUNCED = "W";
    static final String UNANNOUNCED_AND_UNAPPROVED = "X";

    private Status() {}
}
