package io.buttonwood.session.spi;

import java.util.Arrays;
import java.util.Objects;

/** A reusable view of one message's bytes. The method that gives it out says how long it is valid. */
public final class Frame {
    private byte[] bytes = {};
    private int offset;
    private int length;

    /** Points this frame at a range of an array, without copying it. */
    public Frame wrap(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        this.bytes = bytes;
        this.offset = offset;
        this.length = length;
        return this;
    }

    /** Points this frame at a whole array, without copying it. */
    public Frame wrap(byte[] bytes) {
        return wrap(bytes, 0, bytes.length);
    }

    /** Returns the array, in which the message starts at {@link #offset()}. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the index in {@link #bytes()} at which the message starts. */
    public int offset() {
        return offset;
    }

    /** Returns the message's length in bytes. */
    public int length() {
        return length;
    }

    /** Returns a copy of the message's bytes, which stays valid. */
    public byte[] toByteArray() {
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }
}
