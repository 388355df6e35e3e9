package io.buttonwood.mock.internal.pillar.message;

/** The values of ExecType (150), most of which are values of OrdStatus (39) too. */
public final class ExecType {
    public static final String NEW = "0";
    public static final String PARTLY_FILLED = "1";
    public static final String FILLED = "2";
    public static final String DONE_FOR_DAY = "3";
    public static final String CANCELLED = "4";
    public static final String REPLACED = "5";
    public static final String PENDING_CANCEL = "6";
    public static final String REJECTED = "8";
    public static final String BILLABLE_CANCEL = "C";
    public static final String RESTATED = "D";
    public static final String PENDING_REPLACE = "E";
    public static final String ALLOCATION_PENDING = "G";
    public static final String ALLOCATION_REJECTED = "H";
    public static final String TRADE_REJECTED = "J";
    public static final String PENDING_MODIFY = "M";
    public static final String ANNOUNCED = "N";
    public static final String APPROVED_AFTER_CLEARING = "P";
    public static final String APPROVED = "Q";
    public static final String OFFICIAL_REJECTED = "R";
    public static final String UNAPPROVED = "S";
    public static final String FLEX_PRICED = "U";
    public static final String FLEX_PRICE_REJECTED = "V";
    public static final String UNANNOUNCED = "W";
    public static final String UNANNOUNCED_AND_UNAPPROVED = "X";

    private ExecType() {}
}
