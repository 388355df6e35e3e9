package io.buttonwood.cli.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.session.spi.Frame;
import java.io.IOException;

/** A stream that can be looked into. It holds only the bytes looked at and not yet skipped, and reads no further. */
final class PeekableInput {
    static final int END = -1;

    private final ByteSource source;
    private byte[] bytes = new byte[2 * ByteSource.SIZE];
    private int from;
    private int to;
    private long position;
    private boolean ended;

    PeekableInput(ByteSource source) {
        this.source = source;
    }

    /** Returns the byte this far ahead, or {@link #END}. */
    int at(int index) throws IOException {
        while (index >= to - from && !ended) {
            readMore();
        }
        return index < to - from ? bytes[from + index] & 0xFF : END;
    }

    /** Returns whether the bytes this far ahead are the text, which has a character for each byte. */
    boolean has(String text, int index) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (at(index + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns this many bytes, or all that the stream has left. They are valid until the next call. */
    Frame frame(int index, int length) throws IOException {
        at(index + length - 1);
        return new Frame().wrap(bytes, from + index, Math.min(length, to - from - index));
    }

    /** Returns what {@link #frame} does, with a character for each byte. */
    String text(int index, int length) throws IOException {
        return new String(frame(index, length).toByteArray(), ISO_8859_1);
    }

    /** Skips bytes, which must have been looked at. */
    void skip(int count) {
        from += count;
        position += count;
    }

    /** Returns how many bytes have been skipped. */
    long position() {
        return position;
    }

    private void readMore() throws IOException {
        byte[] chunk = source.next();
        ended = chunk.length == 0;
        if (chunk.length > bytes.length - to) {
            int held = to - from;
            byte[] target = 2 * (held + chunk.length) > bytes.length ? new byte[2 * (held + chunk.length)] : bytes;
            System.arraycopy(bytes, from, target, 0, held);
            bytes = target;
            from = 0;
            to = held;
        }
        System.arraycopy(chunk, 0, bytes, to, chunk.length);
        to += chunk.length;
    }
}
