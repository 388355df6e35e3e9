package io.buttonwood.session.spi;

import java.util.Arrays;
import java.util.Objects;

/** A reusable view of one message's bytes. It owns nothing, and is valid only as long as its giver says. */
public final class Frame {
    private byte[] bytes = {};
    private int offset;
    private int length;

    /** Views a range, without copying it. */
    public Frame wrap(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        this.bytes = bytes;
        this.offset = offset;
        this.length = length;
        return this;
    }

    /** Views the whole array. */
    public Frame wrap(byte[] bytes) {
        return wrap(bytes, 0, bytes.length);
    }

    /** The array, in which the message starts at {@link #offset()}. */
    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    /** A copy that stays valid. */
    public byte[] toByteArray() {
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }
}
