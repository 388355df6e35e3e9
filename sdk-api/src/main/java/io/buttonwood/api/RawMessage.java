package io.buttonwood.api;

/** A message's bytes as they came from the venue, with any password masked. {@code toString()} is safe to print. */
public interface RawMessage {
    /** In bytes. */
    int length();

    byte byteAt(int index);

    /** Copies all {@link #length()} bytes. */
    void copyTo(byte[] target, int offset);

    /** A copy that stays valid. */
    default byte[] toByteArray() {
        byte[] bytes = new byte[length()];
        copyTo(bytes, 0);
        return bytes;
    }
}
