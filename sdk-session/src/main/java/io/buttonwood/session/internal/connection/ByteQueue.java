package io.buttonwood.session.internal.connection;

/** Bytes in one piece, added at the back and removed from the front. */
final class ByteQueue {
    private static final int SMALL = 8 << 10;

    /** The second size, which holds the largest read. One burst therefore grows the queue for good. */
    private static final int LARGE = 256 << 10;

    private byte[] bytes = {};
    private int start;
    private int size;

    void add(byte[] source, int offset, int length) {
        if (start + size + length > bytes.length) {
            // Moving only into a buffer that stays half empty keeps the cost for each byte constant.
            int needed = 2 * (size + length);
            byte[] target = needed > bytes.length
                    ? new byte[needed <= SMALL ? SMALL : Math.max(LARGE, Math.max(needed, 2 * bytes.length))]
                    : bytes;
            System.arraycopy(bytes, start, target, 0, size);
            bytes = target;
            start = 0;
        }
        System.arraycopy(source, offset, bytes, start + size, length);
        size += length;
    }

    void remove(int length) {
        size -= length;
        start = size == 0 ? 0 : start + length;
    }

    byte[] bytes() {
        return bytes;
    }

    int start() {
        return start;
    }

    int size() {
        return size;
    }
}
