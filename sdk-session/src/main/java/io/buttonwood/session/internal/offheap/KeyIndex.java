package io.buttonwood.session.internal.offheap;

import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Maps text to a reference. Each slot holds its key's hash beside the entry's place, so that a search seldom reads the
 * wrong key and misses the cache. It grows by extendible hashing: one small segment is split at a time.
 */
public final class KeyIndex {
    // An entry.
    private static final int VALUE = 0;
    private static final int KEY = 8;

    // A segment.
    private static final int COUNT = 0;
    private static final int DEPTH = 4;
    private static final int SLOTS_AT = 8;

    /** A hash's top bits pick the slot, and as many of its low bits as the depth pick the segment. */
    private static final int SLOT_BITS = 9;

    private static final int SLOTS = 1 << SLOT_BITS;
    private static final int FULL = SLOTS * 3 / 4;

    private final Arena arena;
    private final PagedLongs segments;
    private final Text candidate = new Text();
    private final long[] moving = new long[FULL];
    private int mask;

    public KeyIndex(Arena arena) {
        this.arena = arena;
        this.segments = new PagedLongs(arena);
    }

    /** Returns the key's value, or 0. */
    public long get(Text key) {
        int hash = key.contentHash();
        long segment = segments.get(hash & mask);
        long slot = segment == 0 ? 0 : arena.getLong(probe(segment, hash, key));
        return slot == 0 ? 0 : arena.getLong(entry(slot) + VALUE);
    }

    /** Adds or overwrites, and returns where the arena holds the key's text. */
    public long put(Text key, long value) {
        int hash = key.contentHash();
        long segment = segmentWithRoom(hash);
        long at = probe(segment, hash, key);
        if (arena.getLong(at) == 0) {
            long entry = arena.allocate(KEY + Integer.BYTES + key.length());
            arena.putText(entry + KEY, key.bytes(), 0, key.length());
            fill(segment, at, (long) hash << Integer.SIZE | Integer.toUnsignedLong(Arena.pack(entry)));
        }
        long entry = entry(arena.getLong(at));
        arena.putLong(entry + VALUE, value);
        return entry + KEY;
    }

    /** Returns the key's slot, or the empty slot where it would go. With no key, it returns that empty slot. */
    private long probe(long segment, int hash, @Nullable Text key) {
        for (int i = hash >>> (Integer.SIZE - SLOT_BITS); ; i = (i + 1) & (SLOTS - 1)) {
            long at = slotAt(segment, i);
            long slot = arena.getLong(at);
            if (slot == 0
                    || (key != null
                            && hash(slot) == hash
                            && arena.getText(entry(slot) + KEY, candidate).contentEquals(key))) {
                return at;
            }
        }
    }

    private long segmentWithRoom(int hash) {
        if (segments.get(0) == 0) {
            segments.set(0, newSegment(0));
        }
        long segment = segments.get(hash & mask);
        while (arena.getInt(segment + COUNT) == FULL) {
            split(segment, hash);
            segment = segments.get(hash & mask);
        }
        return segment;
    }

    private void split(long segment, int hash) {
        int depth = arena.getInt(segment + DEPTH);
        if (depth == Integer.SIZE - SLOT_BITS) {
            throw new IllegalStateException("too many ids have one hash");
        } else if (1 << depth > mask) {
            for (long i = 0; i <= mask; i++) {
                segments.set(mask + 1 + i, segments.get(i));
            }
            mask = 2 * mask + 1;
        }
        long sibling = newSegment(depth + 1);
        for (int i = (hash & ((1 << depth) - 1)) | 1 << depth; i <= mask; i += 2 << depth) {
            segments.set(i, sibling);
        }
        for (int i = 0, count = 0; i < SLOTS; i++) {
            long slot = arena.getLong(slotAt(segment, i));
            if (slot != 0) {
                moving[count++] = slot;
                arena.putLong(slotAt(segment, i), 0);
            }
        }
        arena.putInt(segment + COUNT, 0);
        arena.putInt(segment + DEPTH, depth + 1);
        for (long slot : moving) {
            long target = (hash(slot) >>> depth & 1) == 0 ? segment : sibling;
            fill(target, probe(target, hash(slot), null), slot);
        }
    }

    private void fill(long segment, long at, long slot) {
        arena.putLong(at, slot);
        arena.putInt(segment + COUNT, arena.getInt(segment + COUNT) + 1);
    }

    private long newSegment(int depth) {
        long segment = arena.allocate(SLOTS_AT + SLOTS * Long.BYTES);
        arena.putInt(segment + DEPTH, depth);
        return segment;
    }

    private static long slotAt(long segment, int index) {
        return segment + SLOTS_AT + (long) index * Long.BYTES;
    }

    private static int hash(long slot) {
        return (int) (slot >>> Integer.SIZE);
    }

    private static long entry(long slot) {
        return Arena.unpack((int) slot);
    }
}
