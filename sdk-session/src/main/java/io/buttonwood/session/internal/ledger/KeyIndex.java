package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.spi.Text;

/** Maps text to a reference. It grows by linear hashing, one bucket an insert, so it never stops to rehash. */
final class KeyIndex {
    private static final int NEXT = 0;
    private static final int VALUE = 8;
    private static final int HASH = 16;
    private static final int KEY = 20;

    private final Arena arena;
    private final PagedLongs buckets;
    private final Text candidate = new Text();
    private long mask = 1023;
    private long nextToSplit;
    private long size;

    KeyIndex(Arena arena) {
        this.arena = arena;
        this.buckets = new PagedLongs(arena);
    }

    /** 0 if absent. */
    long get(Text key) {
        long entry = find(key, key.contentHash());
        return entry == 0 ? 0 : arena.getLong(entry + VALUE);
    }

    /** Adds or overwrites, and returns where the arena holds the key's text. */
    long put(Text key, long value) {
        int hash = key.contentHash();
        long entry = find(key, hash);
        if (entry == 0) {
            entry = arena.allocate(KEY + Integer.BYTES + key.length());
            arena.putInt(entry + HASH, hash);
            arena.putText(entry + KEY, key.bytes(), 0, key.length());
            link(entry);
            if (++size > mask + 1 + nextToSplit) {
                split();
            }
        }
        arena.putLong(entry + VALUE, value);
        return entry + KEY;
    }

    private long find(Text key, int hash) {
        long entry = buckets.get(bucket(hash));
        while (entry != 0
                && !(arena.getInt(entry + HASH) == hash
                        && arena.getText(entry + KEY, candidate).contentEquals(key))) {
            entry = arena.getLong(entry + NEXT);
        }
        return entry;
    }

    private long bucket(int hash) {
        long bucket = hash & mask;
        return bucket < nextToSplit ? hash & (2 * mask + 1) : bucket;
    }

    private void link(long entry) {
        long bucket = bucket(arena.getInt(entry + HASH));
        arena.putLong(entry + NEXT, buckets.get(bucket));
        buckets.set(bucket, entry);
    }

    private void split() {
        long entry = buckets.get(nextToSplit);
        buckets.set(nextToSplit, 0);
        if (nextToSplit++ == mask) {
            mask = 2 * mask + 1;
            nextToSplit = 0;
        }
        while (entry != 0) {
            long next = arena.getLong(entry + NEXT);
            link(entry);
            entry = next;
        }
    }
}
