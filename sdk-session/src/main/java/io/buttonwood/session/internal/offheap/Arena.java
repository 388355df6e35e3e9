package io.buttonwood.session.internal.offheap;

import io.buttonwood.session.spi.Text;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * Hands out zeroed memory outside the heap, so that a growing ledger makes no garbage. Nothing is freed until all is.
 *
 * <p>A reference holds a slab's number, from 1, in its high half and an offset in its low half. 0 is null, and a later
 * allocation has a higher reference. Every access is checked against its slab.
 */
@SuppressWarnings("ReachabilityFenceUsage") // each follows the one access that it guards, after which nothing can throw
public final class Arena {
    private static final int FIRST_SLAB = 256 << 10;

    private static final int OFFSET_BITS = 22;

    private static final int ALIGNMENT_BITS = 3;
    private static final int PACKED_OFFSET_BITS = OFFSET_BITS - ALIGNMENT_BITS;
    private static final int MOST_SLABS = 1 << (Integer.SIZE - PACKED_OFFSET_BITS);

    private final SlabAllocator source;
    private final List<ByteBuffer> slabs = new ArrayList<>();

    /** Each slab's address, and then its size. */
    private long[] extents = new long[128];

    private int last;
    private int capacity;
    private int used;

    public Arena(SlabAllocator source) {
        this.source = source;
    }

    /** Shortens a reference that {@link #allocate} gave to 32 bits. The result is never 0. */
    public static int pack(long reference) {
        return (int) (reference >>> Integer.SIZE) << PACKED_OFFSET_BITS | (int) reference >>> ALIGNMENT_BITS;
    }

    public static long unpack(int packed) {
        return (long) (packed >>> PACKED_OFFSET_BITS) << Integer.SIZE
                | (packed & (1L << PACKED_OFFSET_BITS) - 1) << ALIGNMENT_BITS;
    }

    public long allocate(int bytes) {
        int aligned = (bytes + 7) & ~7;
        if (used + aligned > capacity) {
            addSlab(Math.max(aligned, Math.min(SlabAllocator.FULL_SIZE, Math.max(FIRST_SLAB, capacity * 2))));
        }
        long reference = (long) last << Integer.SIZE | used;
        used += aligned;
        return reference;
    }

    /** Gives the memory back. Any later access to it throws. */
    public void release() {
        Arrays.fill(extents, 0);
        used = capacity;
        source.giveBack(slabs);
        slabs.clear();
    }

    public long getLong(long at) {
        return kept(UnsafeApi.getLong(address(at, Long.BYTES)));
    }

    public void putLong(long at, long value) {
        UnsafeApi.putLong(address(at, Long.BYTES), value);
        Reference.reachabilityFence(this);
    }

    public int getInt(long at) {
        return (int) kept(UnsafeApi.getInt(address(at, Integer.BYTES)));
    }

    public void putInt(long at, int value) {
        UnsafeApi.putInt(address(at, Integer.BYTES), value);
        Reference.reachabilityFence(this);
    }

    public int getShort(long at) {
        return (int) kept(UnsafeApi.getShort(address(at, Short.BYTES)));
    }

    public void putShort(long at, int value) {
        UnsafeApi.putShort(address(at, Short.BYTES), (short) value);
        Reference.reachabilityFence(this);
    }

    public int getByte(long at) {
        return (int) kept(UnsafeApi.getByte(address(at, 1)));
    }

    public void putByte(long at, int value) {
        UnsafeApi.putByte(address(at, 1), (byte) value);
        Reference.reachabilityFence(this);
    }

    /** Stores bytes behind their length. */
    public long addText(byte[] bytes, int offset, int length) {
        long at = allocate(Integer.BYTES + length);
        putText(at, bytes, offset, length);
        return at;
    }

    void putText(long at, byte[] bytes, int offset, int length) {
        putInt(at, length);
        UnsafeApi.copyMemory(
                bytes,
                BufferUtil.ARRAY_BASE_OFFSET + Objects.checkFromIndexSize(offset, length, bytes.length),
                null,
                address(at + Integer.BYTES, length),
                length);
        Reference.reachabilityFence(this);
    }

    /** Copies stored bytes into the text, and returns it. The null reference reads as empty. */
    public Text getText(long at, Text into) {
        if (at == 0) {
            return into.clear();
        }
        int length = getInt(at);
        UnsafeApi.copyMemory(
                null, address(at + Integer.BYTES, length), into.resize(length), BufferUtil.ARRAY_BASE_OFFSET, length);
        Reference.reachabilityFence(this);
        return into;
    }

    private long address(long at, int length) {
        int slab = 2 * (int) (at >>> Integer.SIZE);
        long offset = at & 0xFFFF_FFFFL;
        if (offset + (length & 0xFFFF_FFFFL) > extents[slab + 1]) {
            throw new IndexOutOfBoundsException("the ledger has nothing at that place");
        }
        return extents[slab] + offset;
    }

    private long kept(long value) {
        Reference.reachabilityFence(this);
        return value;
    }

    private void addSlab(int size) {
        if (last + 1 == MOST_SLABS) {
            throw new IllegalStateException("one session's day does not fit in 32 GiB");
        }
        ByteBuffer slab = source.take(size);
        slabs.add(slab);
        if (2 * ++last == extents.length) {
            extents = Arrays.copyOf(extents, 2 * extents.length);
        }
        extents[2 * last] = BufferUtil.address(slab);
        extents[2 * last + 1] = size;
        capacity = size;
        used = 0;
    }
}
