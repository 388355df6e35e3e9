package io.buttonwood.binary.utp;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import org.jspecify.annotations.Nullable;

/** The messages of the protocol. */
@SuppressWarnings("ImmutableEnumChecker") // nothing changes after the constructor
public enum UtpMessageType {
    // Each has its code, its fields, the bytes of filler that end it, and its total length.
    HEARTBEAT(0x0001, new Table("0.1"), 0, 8),
    TEST_REQUEST(0x0011, new Table("1.1"), 0, 8),
    LOGON(0x0021, Tables.logon(), 2, 60),
    LOGON_REJECT(0x0141, Tables.logonReject(), 2, 60),
    NEW_ORDER_1(0x0041, Tables.newOrder(1), 3, 84),
    NEW_ORDER_2(0x0042, Tables.newOrder(2), 3, 96),
    NEW_ORDER_3(0x0043, Tables.newOrder(3), 2, 100),
    NEW_ORDER_4(0x0044, Tables.newOrder(4), 2, 104),
    CANCEL_1(0x0061, Tables.cancel(1), 2, 92),
    CANCEL_2(0x0062, Tables.cancel(2), 0, 96),
    REPLACE_1(0x0071, Tables.replace(1), 2, 104),
    REPLACE_2(0x0072, Tables.replace(2), 2, 116),
    REPLACE_3(0x0073, Tables.replace(3), 1, 120),
    REPLACE_4(0x0074, Tables.replace(4), 1, 124),
    ORDER_ACK(0x0091, Tables.ack("a.1").add(UtpField.ACK_MSG_TYPE), 2, 56),
    CANCEL_ACK_1(0x00A1, Tables.ack("6.1"), 3, 56),
    CANCEL_ACK_2(0x00A2, Tables.ack("6.2").add(UtpField.ACK_MSG_TYPE), 2, 56),
    UROUT(0x00D1, Tables.urout(), 2, 56),
    REPLACE_ACK(0x00B1, Tables.ack("E.1"), 3, 56),
    REPLACED(0x00E1, Tables.replaced(), 2, 60),
    REJECT(0x00F1, Tables.reject(), 3, 116),
    BUST_OR_CORRECT(0x0101, Tables.bustOrCorrect(), 3, 96),
    FILL(0x0081, Tables.fill(), 0, 116),
    VERBOSE_FILL(0x00C1, Tables.verboseFill(), 2, 216),
    /** Any other, of which only the header can be read. */
    UNKNOWN(-1, new Table("unknown"), 0, 8);

    private static final CodeLookup<UtpMessageType> BY_CODE = new CodeLookup<>(values(), UtpMessageType::code, UNKNOWN);

    private final int code;
    private final Table table;

    UtpMessageType(int code, Table table, int filler, int total) {
        this.code = code;
        this.table = table;
        table.end(filler, total);
    }

    /** Returns the value of the MessageType field, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }

    static UtpMessageType of(long code) {
        return BY_CODE.find(code);
    }

    Layout layout() {
        return table.layout;
    }

    /** Returns the field's column, or null if this message has no such field. */
    @Nullable
    Column column(UtpField field) {
        return table.column(field);
    }
}
