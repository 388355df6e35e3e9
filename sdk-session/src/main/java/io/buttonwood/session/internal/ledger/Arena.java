package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.spi.Text;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Zeroed memory outside the heap, so that a growing ledger makes no garbage. It is only added to, and is freed whole
 * when it becomes unreachable. A reference is a slab's number, from 1, above an offset; 0 is null, and a later
 * allocation has a higher reference.
 */
final class Arena {
    private static final int FIRST_SLAB = 256 << 10;

    /** A new slab is zeroed on the engine's thread, so its size bounds that stall. */
    private static final int LARGEST_SLAB = 4 << 20;

    private UnsafeBuffer[] slabs = new UnsafeBuffer[64];
    private int last;
    private int capacity;
    private int used;

    long allocate(int bytes) {
        int aligned = (bytes + 7) & ~7;
        if (used + aligned > capacity) {
            capacity = Math.max(aligned, Math.min(LARGEST_SLAB, Math.max(FIRST_SLAB, capacity * 2)));
            if (++last == slabs.length) {
                slabs = Arrays.copyOf(slabs, last * 2);
            }
            slabs[last] = new UnsafeBuffer(ByteBuffer.allocateDirect(capacity));
            used = 0;
        }
        long reference = (long) last << Integer.SIZE | used;
        used += aligned;
        return reference;
    }

    long getLong(long at) {
        return slab(at).getLong((int) at);
    }

    void putLong(long at, long value) {
        slab(at).putLong((int) at, value);
    }

    int getInt(long at) {
        return slab(at).getInt((int) at);
    }

    void putInt(long at, int value) {
        slab(at).putInt((int) at, value);
    }

    int getShort(long at) {
        return slab(at).getShort((int) at);
    }

    void putShort(long at, int value) {
        slab(at).putShort((int) at, (short) value);
    }

    int getByte(long at) {
        return slab(at).getByte((int) at);
    }

    void putByte(long at, int value) {
        slab(at).putByte((int) at, (byte) value);
    }

    /** Stores bytes behind their length. */
    long addText(byte[] bytes, int offset, int length) {
        long at = allocate(Integer.BYTES + length);
        putText(at, bytes, offset, length);
        return at;
    }

    void putText(long at, byte[] bytes, int offset, int length) {
        putInt(at, length);
        slab(at).putBytes((int) at + Integer.BYTES, bytes, offset, length);
    }

    /** The null reference reads as empty. */
    Text getText(long at, Text into) {
        if (at == 0) {
            return into.clear();
        }
        int length = getInt(at);
        slab(at).getBytes((int) at + Integer.BYTES, into.resize(length), 0, length);
        return into;
    }

    private UnsafeBuffer slab(long at) {
        return slabs[(int) (at >>> Integer.SIZE)];
    }
}
