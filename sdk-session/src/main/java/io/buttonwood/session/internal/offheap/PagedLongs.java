package io.buttonwood.session.internal.offheap;

import java.util.Arrays;

/** An endless array of longs in an arena. What was never set is 0. */
public final class PagedLongs {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final Arena arena;
    private long[] pages = new long[64];

    public PagedLongs(Arena arena) {
        this.arena = arena;
    }

    public long get(long index) {
        long page = index >>> PAGE_BITS;
        return page >= pages.length || pages[(int) page] == 0 ? 0 : arena.getLong(slot(index));
    }

    public void set(long index, long value) {
        int page = Math.toIntExact(index >>> PAGE_BITS);
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, Math.max(page + 1, pages.length * 2));
        }
        if (pages[page] == 0) {
            pages[page] = arena.allocate(Long.BYTES << PAGE_BITS);
        }
        arena.putLong(slot(index), value);
    }

    private long slot(long index) {
        return pages[(int) (index >>> PAGE_BITS)] + (index & PAGE_MASK) * Long.BYTES;
    }
}
