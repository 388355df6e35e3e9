package io.buttonwood.cli.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.session.spi.Frame;
import java.io.IOException;

/** The front of a stream. It holds only what has been looked at and not yet skipped, and reads no more than it must. */
final class Lookahead {
    static final int END = -1;

    private final Chunks chunks;
    private byte[] bytes = new byte[2 * Chunks.SIZE];
    private int from;
    private int to;
    private long position;
    private boolean ended;

    Lookahead(Chunks chunks) {
        this.chunks = chunks;
    }

    /** The byte this far ahead, or {@link #END}. */
    int at(int index) throws IOException {
        while (index >= to - from && !ended) {
            readMore();
        }
        return index < to - from ? bytes[from + index] & 0xFF : END;
    }

    /** The text has a character for each byte. */
    boolean has(String text, int index) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (at(index + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** This many bytes, or all that the stream has. They are valid until the next call. */
    Frame frame(int index, int length) throws IOException {
        at(index + length - 1);
        return new Frame().wrap(bytes, from + index, Math.min(length, to - from - index));
    }

    /** Likewise, with a character for each byte. */
    String text(int index, int length) throws IOException {
        return new String(frame(index, length).toByteArray(), ISO_8859_1);
    }

    /** They must have been looked at. */
    void skip(int count) {
        from += count;
        position += count;
    }

    /** How many bytes have been skipped. */
    long position() {
        return position;
    }

    private void readMore() throws IOException {
        byte[] chunk = chunks.next();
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
