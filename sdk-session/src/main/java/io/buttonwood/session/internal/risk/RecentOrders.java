package io.buttonwood.session.internal.risk;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.journal.FieldCodec;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayQueue;

/** Counts the orders of a rolling window by a 63-bit hash of their terms. It allocates only to hold more than ever before. */
final class RecentOrders {
    private static final FieldSet IGNORED = FieldCodec.ROUTING.with(Field.USER_REF, Field.TEXT);
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final ExpandableArrayBuffer encoded = new ExpandableArrayBuffer();
    private final Long2LongHashMap counts = new Long2LongHashMap(-1);

    /** A time and a hash for each order, oldest first. */
    private final LongArrayQueue sent = new LongArrayQueue();

    long hash(NewOrder terms) {
        int length = FieldCodec.write(terms.fields(), IGNORED, encoded, 0);
        encoded.putLong(length, 0);
        long hash = length;
        for (int at = 0; at < length; at += Long.BYTES) {
            hash = (hash ^ encoded.getLong(at)) * MIX;
            hash ^= hash >>> 29;
        }
        return hash >>> 1;
    }

    long count(long hash, long now, long window) {
        while (!sent.isEmpty() && now - sent.peekLong() >= window) {
            sent.pollLong();
            long old = sent.pollLong();
            long left = counts.remove(old) - 1;
            if (left > 0) {
                counts.put(old, left);
            }
        }
        return Math.max(0, counts.get(hash));
    }

    void add(long hash, long now) {
        sent.addLong(now);
        sent.addLong(hash);
        counts.put(hash, Math.max(0, counts.get(hash)) + 1);
    }
}
