package io.buttonwood.session.spi;

import java.util.Arrays;
import java.util.Objects;

/** A reusable view of one message's bytes. It owns nothing, and is valid only as long as its giver says. */
public final class Frame {
    private byte[] bytes = {};
    private int offset;
    private int length;

    public Frame wrap(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        this.bytes = bytes;
        this.offset = offset;
        this.length = length;
        return this;
    }

    public Frame wrap(byte[] bytes) {
        return wrap(bytes, 0, bytes.length);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    public byte[] toByteArray() {
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }
}
