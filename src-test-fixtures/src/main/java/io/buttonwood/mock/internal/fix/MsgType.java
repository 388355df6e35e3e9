package io.buttonwood.mock.internal.fix;

/** The values of tag 35 that the venue reads or writes. */
public final class MsgType {
    public static final String HEARTBEAT = "0";
    public static final String TEST_REQUEST = "1";
    public static final String RESEND_REQUEST = "2";
    public static final String REJECT = "3";
    public static final String SEQUENCE_RESET = "4";
    public static final String LOGOUT = "5";
    public static final String EXECUTION_REPORT = "8";
    public static final String CANCEL_REJECT = "9";
    public static final String LOGON = "A";
    public static final String NEW_ORDER = "D";
    public static final String CANCEL = "F";
    public static final String REPLACE = "G";
    public static final String BUSINESS_REJECT = "j";

    private MsgType() {}

    public static boolean isSessionLevel(String type) {
        return switch (type) {
            case HEARTBEAT, TEST_REQUEST, RESEND_REQUEST, REJECT, SEQUENCE_RESET, LOGOUT, LOGON -> true;
            default -> false;
        };
    }
}
