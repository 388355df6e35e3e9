package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Side;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The venue's messages, written out from the specification's tables with nothing of the dialect's. */
@SuppressWarnings("ByteBufferBackingArray") // each is from ByteBuffer.allocate
final class MmFrames {
    private MmFrames() {}

    static byte[] logonReply(int lastSeries) {
        return begin('L', 20)
                .putInt(0)
                .putInt(lastSeries)
                .putShort((short) 3)
                .put(text("SESS1", 5))
                .array();
    }

    static byte[] logonReject(int code, int lastSent, String words) {
        return begin('l', 60)
                .putInt(0)
                .putInt(lastSent)
                .putInt(-1)
                .putShort((short) code)
                .put(text(words, 40))
                .array();
    }

    static byte[] series(int index, String underlying, int group, char putOrCall, String strike) {
        return series(index, underlying, group, underlying, "20271119", putOrCall, strike);
    }

    static byte[] series(
            int index, String underlying, int group, String root, String expiry, char putOrCall, String strike) {
        return begin('s', 60)
                .putInt(index)
                .putInt(0)
                .putShort((short) 0)
                .put(text(underlying, 8))
                .put(text(expiry, 8))
                .put((byte) putOrCall)
                .put(text(strike, 10))
                .put(text(root, 6))
                .put(text("", 8))
                .putInt(group)
                .array();
    }

    static byte[] endOfSeries() {
        return begin('s', 60).putInt(-1).array();
    }

    static byte[] ack(int quoteId, byte[]... nacks) {
        ByteBuffer message = begin('A', 16 + 8 * nacks.length)
                .putInt(quoteId)
                .putShort((short) nacks.length)
                .put(text("M01", 6));
        Arrays.stream(nacks).forEach(message::put);
        return message.array();
    }

    static byte[] nack(int series, Side side, int code) {
        return ByteBuffer.allocate(8)
                .putInt(series)
                .putShort((short) code)
                .put(side(side))
                .array();
    }

    static byte[] reject(int quoteId, int code) {
        return begin('N', 16)
                .putInt(quoteId)
                .putShort((short) code)
                .put(text("M01", 4))
                .array();
    }

    static byte[] displayUpdate(int series, Side side, int cents, int volume) {
        return begin('J', 24)
                .put(text("M01", 4))
                .putInt(series)
                .putInt(cents)
                .putShort((short) volume)
                .put(side(side))
                .array();
    }

    static byte[] takedownAck(int series, String underlying, int group, int code, Side side) {
        return begin('t', 28)
                .putInt(series)
                .putShort((short) code)
                .put(text("M01", 4))
                .put(text(underlying, 8))
                .putInt(group)
                .put(side(side))
                .array();
    }

    static byte[] takedownAck(String underlying, int group) {
        return takedownAck(0, underlying, group, 0, null);
    }

    static byte[] riskAck(String underlying, int group, int code, int action, char type, int limit) {
        return begin('x', 28)
                .putShort((short) limit)
                .putShort((short) code)
                .put(text("M01", 4))
                .put(text(underlying, 8))
                .putInt(group)
                .put((byte) action)
                .put((byte) type)
                .array();
    }

    static byte[] riskAck(String underlying, int group, int code) {
        return riskAck(underlying, group, code, 1, 'V', 500);
    }

    static byte[] alert(String underlying, int group) {
        return begin('R', 20)
                .put(text("M01", 4))
                .put(text(underlying, 8))
                .putInt(group)
                .array();
    }

    static byte[] selfTradeAck(String underlying, int group, int code, char type) {
        return begin('p', 24)
                .putInt(group)
                .put(text("M01", 4))
                .put(text(underlying, 8))
                .putShort((short) code)
                .put((byte) type)
                .array();
    }

    /** Returns a fill at 5.00, whose execution id is 9,000 above its sequence number. */
    static byte[] fill(int sequence, int series, Side side, int quoteId, int quantity) {
        return fill(sequence, 34_200_000, series, 9000L + sequence, quoteId, quantity, 500, '2', side);
    }

    static byte[] fill(
            int sequence,
            int millis,
            int series,
            long execId,
            int quoteId,
            int quantity,
            int price,
            char scale,
            Side side) {
        return begin('f', 48)
                .putInt(sequence)
                .putInt(millis)
                .putInt(series)
                .putLong(execId)
                .putInt(quoteId)
                .putInt(quantity)
                .putInt(price)
                .put(text("M01", 4))
                .put((byte) scale)
                .put((byte) 'A')
                .put(side(side))
                .array();
    }

    static byte[] bust(int sequence, int quoteId, long execId) {
        return change(sequence, quoteId, execId, 0, 0, 1);
    }

    static byte[] correction(int sequence, int quoteId, long execId, int quantity, int cents) {
        return change(sequence, quoteId, execId, quantity, cents, 2);
    }

    static byte[] change(int sequence, int quoteId, long execId, int quantity, int cents, int kind) {
        return begin('C', 40)
                .putInt(sequence)
                .putInt(34_200_000)
                .putInt(quoteId)
                .putLong(execId)
                .putInt(quantity)
                .putInt(cents)
                .put((byte) '2')
                .put((byte) kind)
                .array();
    }

    static String text(ByteBuffer message, int length) {
        byte[] text = new byte[length];
        message.get(text);
        return new String(text, ISO_8859_1).replace("\0", "");
    }

    private static byte[] text(String text, int length) {
        return Arrays.copyOf(text.getBytes(ISO_8859_1), length);
    }

    private static ByteBuffer begin(char type, int length) {
        return ByteBuffer.allocate(length).put((byte) type).put((byte) 0).putShort((short) length);
    }

    private static byte side(Side side) {
        return (byte) (side == null ? 0 : side == BUY ? '1' : '2');
    }
}
