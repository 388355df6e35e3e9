package io.buttonwood.api;

/** A message's bytes as they came from the venue, with any password masked. {@code toString()} is safe to print. */
public interface RawMessage {
    /** Returns the message's length in bytes. */
    int length();

    /** Returns the byte at an index, from 0. */
    byte byteAt(int index);

    /** Copies all {@link #length()} bytes into an array, starting at the offset. */
    void copyTo(byte[] target, int offset);

    /** Returns a copy of the bytes, which stays valid after the callback. */
    default byte[] toByteArray() {
        byte[] bytes = new byte[length()];
        copyTo(bytes, 0);
        return bytes;
    }
}
