package io.buttonwood.binary.utp;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import org.jspecify.annotations.Nullable;

/** The messages of the protocol. */
@SuppressWarnings("ImmutableEnumChecker") // nothing changes after the constructor
public enum UtpMessageType {
    HEARTBEAT(0x0001, new Table("0.1", 8, 0)),
    TEST_REQUEST(0x0011, new Table("1.1", 8, 0)),
    LOGON(
            0x0021,
            new Table(
                    "A.1",
                    60,
                    2,
                    Row.LAST_MSG_SEQ_NUM_RECEIVED,
                    Row.SENDER_COMP_ID,
                    Row.MESSAGE_VERSION_PROFILE,
                    Row.CANCEL_ON_DISCONNECT,
                    Row.UNSOLICITED_ACK_SUBSCRIPTION)),
    LOGON_REJECT(
            0x0141,
            new Table(
                    "L.1", 60, 2, Row.LAST_MSG_SEQ_NUM_RECEIVED, Row.LAST_MSG_SEQ_NUM_SENT, Row.REJECT_TYPE, Row.TEXT)),
    NEW_ORDER_1(0x0041, RequestTables.NEW_ORDER_1),
    NEW_ORDER_2(0x0042, RequestTables.NEW_ORDER_2),
    NEW_ORDER_3(0x0043, RequestTables.NEW_ORDER_3),
    NEW_ORDER_4(0x0044, RequestTables.NEW_ORDER_4),
    CANCEL_1(0x0061, RequestTables.CANCEL_1),
    CANCEL_2(0x0062, RequestTables.CANCEL_2),
    REPLACE_1(0x0071, RequestTables.REPLACE_1),
    REPLACE_2(0x0072, RequestTables.REPLACE_2),
    REPLACE_3(0x0073, RequestTables.REPLACE_3),
    REPLACE_4(0x0074, RequestTables.REPLACE_4),
    ORDER_ACK(0x0091, ReportTables.ORDER_ACK),
    CANCEL_ACK_1(0x00A1, ReportTables.CANCEL_ACK_1),
    CANCEL_ACK_2(0x00A2, ReportTables.CANCEL_ACK_2),
    UROUT(0x00D1, ReportTables.UROUT),
    REPLACE_ACK(0x00B1, ReportTables.REPLACE_ACK),
    REPLACED(0x00E1, ReportTables.REPLACED),
    REJECT(0x00F1, ReportTables.REJECT),
    BUST_OR_CORRECT(0x0101, ReportTables.BUST_OR_CORRECT),
    FILL(0x0081, ReportTables.FILL),
    VERBOSE_FILL(0x00C1, ReportTables.VERBOSE_FILL),
    /** Any other, of which only the header can be read. */
    UNKNOWN(-1, new Table("unknown", 8, 0));

    private static final UtpMessageType[] VALUES = values();

    private final int code;
    private final Table table;

    UtpMessageType(int code, Table table) {
        this.code = code;
        this.table = table;
    }

    /** The value of the MessageType field, or -1. */
    public int code() {
        return code;
    }

    static UtpMessageType of(long code) {
        for (UtpMessageType type : VALUES) {
            if (type.code == code) {
                return type;
            }
        }
        return UNKNOWN;
    }

    Layout layout() {
        return table.layout;
    }

    /** Null if this message has no such field. */
    @Nullable
    Column column(Row row) {
        return table.column(row);
    }
}
