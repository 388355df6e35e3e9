package io.buttonwood.fix.codec;

/** The values of tag 35 that Buttonwood uses. */
public final class MsgType {
    public static final char HEARTBEAT = '0';
    public static final char TEST_REQUEST = '1';
    public static final char RESEND_REQUEST = '2';
    public static final char REJECT = '3';
    public static final char SEQUENCE_RESET = '4';
    public static final char LOGOUT = '5';
    public static final char EXECUTION_REPORT = '8';
    public static final char ORDER_CANCEL_REJECT = '9';
    public static final char LOGON = 'A';
    public static final char NEW_ORDER_SINGLE = 'D';
    public static final char ORDER_CANCEL_REQUEST = 'F';
    public static final char ORDER_CANCEL_REPLACE_REQUEST = 'G';
    public static final char BUSINESS_MESSAGE_REJECT = 'j';

    private MsgType() {}

    /** Returns whether the type belongs to the session protocol. */
    public static boolean isSession(char type) {
        return (type >= HEARTBEAT && type <= LOGOUT) || type == LOGON;
    }
}
