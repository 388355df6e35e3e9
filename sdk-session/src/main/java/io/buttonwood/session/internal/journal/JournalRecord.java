package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.spi.Frame;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.Wire;
import net.openhft.chronicle.wire.WireIn;
import net.openhft.chronicle.wire.WireOut;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * One record, being built or being read. Numbers are little-endian. The first 24 bytes are the same in
 * every format to come, so that any release can tell a newer record from a damaged one.
 *
 * <pre>
 *  0  CRC-32C of all that follows (4)
 *  4  format version (1)     5  type (1)     6  session (2)
 *  8  record number, from 1 (8)
 * 16  time, epoch nanoseconds (8)
 * 24  SENT and RECEIVED:                     any other type:
 *       24  mode (1)                           named fields, in Chronicle's binary wire format
 *       25  sequence number (8)
 *       33  message length (4)
 *       37  message
 *           then, if it carries a request: see {@link SentRequest}
 * </pre>
 */
public final class JournalRecord {
    static final int VERSION = 2;

    /** In place of a session, on a record that belongs to none. */
    public static final int NO_SESSION = 0xFFFF;

    /** SENT: the message took the sequence number. RECEIVED: it is for the decoder, and the number is the next due. */
    public static final int PLAIN = 0;

    /** SENT: the message took no number. RECEIVED: it is not for the decoder. */
    public static final int SESSION_ONLY = 1;

    /** Both sides' numbers started again with this session message. */
    public static final int RESTART = 2;

    /** SENT: a repeat of the request with this sequence number. */
    public static final int RESENT = 3;

    public static final int HEADER_LENGTH = 24;

    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ORDER);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ORDER);
    private static final int VERSION_AT = 4;
    private static final int TYPE_AT = 5;
    private static final int SESSION_AT = 6;
    private static final int NUMBER_AT = 8;
    private static final int TIME_AT = 16;
    private static final int BODY_AT = HEADER_LENGTH;
    private static final int SEQUENCE_AT = 25;
    private static final int LENGTH_AT = 33;
    private static final int MESSAGE_AT = 37;

    private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer(1024);
    private final Bytes<?> fieldBytes = Bytes.allocateElasticOnHeap(256);
    private final Wire fields = new BinaryWire(fieldBytes);
    private final CRC32C crc = new CRC32C();
    private final Frame message = new Frame();
    private int length;

    public JournalRecord() {
        // The engine recovers on one thread, runs on a second, and may be closed by a third.
        fieldBytes.singleThreadedCheckDisabled(true);
    }

    /** Starts a SENT or RECEIVED record. */
    public JournalRecord beginMessage(RecordType type, int session, int mode, long sequenceNumber, Frame frame) {
        begin(type, session);
        buffer.putByte(BODY_AT, (byte) mode);
        buffer.putLong(SEQUENCE_AT, sequenceNumber, ORDER);
        buffer.putInt(LENGTH_AT, frame.length(), ORDER);
        buffer.putBytes(MESSAGE_AT, frame.bytes(), frame.offset(), frame.length());
        length = MESSAGE_AT + frame.length();
        return this;
    }

    /** Starts any other record. Its fields are to be written to the wire returned. */
    public WireOut beginFields(RecordType type, int session) {
        begin(type, session);
        fields.clear();
        length = BODY_AT;
        return fields;
    }

    /** Completes the record. */
    public void seal(long number, long time) {
        if (length == BODY_AT) {
            int count = (int) fieldBytes.readRemaining();
            buffer.checkLimit(BODY_AT + count);
            fieldBytes.read(buffer.byteArray(), BODY_AT, count);
            length += count;
        }
        buffer.putLong(NUMBER_AT, number, ORDER);
        buffer.putLong(TIME_AT, time, ORDER);
        buffer.putInt(0, checksum(buffer.byteArray(), 0, length, crc), ORDER);
    }

    /** Copies in a stored record, and says whether its checksum holds. */
    boolean load(Frame stored) {
        length = stored.length();
        buffer.putBytes(0, stored.bytes(), stored.offset(), length);
        return isIntact(buffer.byteArray(), 0, length, crc);
    }

    public static boolean isIntact(byte[] stored, int offset, int length, CRC32C crc) {
        return length >= HEADER_LENGTH && (int) INT.get(stored, offset) == checksum(stored, offset, length, crc);
    }

    public static long number(byte[] stored, int offset) {
        return (long) LONG.get(stored, offset + NUMBER_AT);
    }

    public static int storedChecksum(byte[] stored, int offset) {
        return (int) INT.get(stored, offset);
    }

    public static long time(byte[] stored, int offset) {
        return (long) LONG.get(stored, offset + TIME_AT);
    }

    boolean isOfKnownFormat() {
        return version() <= VERSION && RecordType.of(buffer.getByte(TYPE_AT)) != null;
    }

    int version() {
        return buffer.getByte(VERSION_AT) & 0xFF;
    }

    public RecordType type() {
        return requireNonNull(RecordType.of(buffer.getByte(TYPE_AT)));
    }

    public int session() {
        return buffer.getShort(SESSION_AT, ORDER) & 0xFFFF;
    }

    public long number() {
        return buffer.getLong(NUMBER_AT, ORDER);
    }

    public long time() {
        return buffer.getLong(TIME_AT, ORDER);
    }

    public int mode() {
        return buffer.getByte(BODY_AT);
    }

    /** Returns whether the record holds a request of ours, or a message for the decoder. */
    public boolean isTrading() {
        return type() == RecordType.SENT ? messageEnd() < length : type() == RecordType.RECEIVED && mode() == PLAIN;
    }

    public long sequenceNumber() {
        return buffer.getLong(SEQUENCE_AT, ORDER);
    }

    public Frame message() {
        return message.wrap(buffer.byteArray(), MESSAGE_AT, buffer.getInt(LENGTH_AT, ORDER));
    }

    /** Returns the named fields, ready to be read from the first. */
    public WireIn fields() {
        fields.clear();
        fieldBytes.write(buffer.byteArray(), BODY_AT, length - BODY_AT);
        return fields;
    }

    public byte[] bytes() {
        return buffer.byteArray();
    }

    public int length() {
        return length;
    }

    MutableDirectBuffer buffer() {
        return buffer;
    }

    int messageEnd() {
        return MESSAGE_AT + buffer.getInt(LENGTH_AT, ORDER);
    }

    void extendTo(int newLength) {
        length = newLength;
    }

    private void begin(RecordType type, int session) {
        buffer.putByte(VERSION_AT, (byte) VERSION);
        buffer.putByte(TYPE_AT, (byte) type.ordinal());
        buffer.putShort(SESSION_AT, (short) session, ORDER);
    }

    private static int checksum(byte[] bytes, int offset, int length, CRC32C crc) {
        crc.reset();
        crc.update(bytes, offset + VERSION_AT, length - VERSION_AT);
        return (int) crc.getValue();
    }
}
