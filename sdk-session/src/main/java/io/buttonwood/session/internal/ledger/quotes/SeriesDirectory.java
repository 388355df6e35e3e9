package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.Series;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.PagedLongs;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.QuoteReport;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Hashing;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** A session's series on one trading day, at 56 bytes each and off the heap. A series is named by its row, 0 by none. */
public final class SeriesDirectory {
    /** The series' index, or 0 once the venue has given that index to another description. */
    private static final int INDEX = 0;

    private static final int ROOT = 8;
    private static final int GROUP = 12;
    private static final int TERMS = 16;
    private static final int NEXT_BY_INDEX = 24;
    private static final int NEXT_BY_NAME = 32;
    private static final int NEXT_IN_GROUP = 40;
    private static final int SIDES = 48;
    private static final int SIZE = 56;
    /** The number of buckets is fixed, so that a download never stops to rehash. Only pages in use take memory. */
    private static final int BUCKET_MASK = (1 << 20) - 1;

    final List<SeriesGroup> groups = new ArrayList<>();
    long count;
    long unreadable;
    /** The last index of the download, if the venue has announced it. */
    long announced;
    /** Whether it is up to date on this connection. */
    boolean complete;

    boolean wasComplete;

    private final Arena arena;
    private final PagedLongs byIndex;
    private final PagedLongs byName;
    /** The instruments made so far, which are only of series that events or limits have needed. */
    private final Long2ObjectHashMap<Option> instruments = new Long2ObjectHashMap<>();

    private long lastIndex;
    private long highestIndex;

    private record Entry(long index, @Nullable Option instrument, String underlying, long group) implements Series {}

    SeriesDirectory(SlabAllocator slabs) {
        arena = new Arena(slabs);
        byIndex = new PagedLongs(arena);
        byName = new PagedLongs(arena);
    }

    public boolean isComplete() {
        return complete;
    }

    public long count() {
        return count;
    }

    /** Returns the index after which a download resumes. No series up to it is missing. */
    public long lastIndex() {
        return lastIndex;
    }

    public long find(long index) {
        long row = index <= 0 ? 0 : byIndex.get(index & BUCKET_MASK);
        while (row != 0 && index(row) != index) {
            row = arena.getLong(row + NEXT_BY_INDEX);
        }
        return row;
    }

    public long find(Instrument instrument) {
        if (!(instrument instanceof Option option)) {
            return 0;
        }
        int root = PackedSeries.root(option.root());
        long terms = PackedSeries.terms(option);
        long row = byName.get(bucket(root, terms));
        while (row != 0 && !(isNamed(row, root, terms) && index(row) != 0)) {
            row = arena.getLong(row + NEXT_BY_NAME);
        }
        return row;
    }

    public long index(long row) {
        return arena.getLong(row + INDEX);
    }

    public SeriesGroup group(long row) {
        return groups.get(arena.getInt(row + GROUP));
    }

    /** Returns a new copy of the series. */
    public Series entry(long row) {
        SeriesGroup group = group(row);
        return new Entry(index(row), newInstrument(row), group.underlying.symbol, group.id);
    }

    /**
     * Returns the series' instrument, made once and kept. It is null if the index is unknown or its description
     * unreadable.
     */
    public @Nullable Option instrument(long index) {
        Option instrument = instruments.get(index);
        if (instrument == null) {
            long row = find(index);
            instrument = row == 0 ? null : newInstrument(row);
            if (instrument != null) {
                instruments.put(index, instrument);
            }
        }
        return instrument;
    }

    long nextInGroup(long row) {
        return arena.getLong(row + NEXT_IN_GROUP);
    }

    void release() {
        arena.release();
    }

    /** Returns the row of the series' bid in the {@link QuoteTable}, or 0. */
    long sides(long row) {
        return arena.getLong(row + SIDES);
    }

    void setSides(long row, long sides) {
        arena.putLong(row + SIDES, sides);
    }

    /** Adds a series, and returns its row. Returns 0 if the directory already says the same. */
    long add(QuoteReport report, SeriesGroup group) {
        long terms = PackedSeries.terms(report.expiry, report.putCall, report.price);
        int root = terms == 0 ? 0 : PackedSeries.root(report.root);
        long index = report.seriesIndex;
        highestIndex = Math.max(highestIndex, index);
        // One added during the day may overtake the download.
        if (complete || announced <= 0 || index <= announced) {
            lastIndex = Math.max(lastIndex, index);
        }
        long old = find(index);
        if (old != 0 && isNamed(old, root, terms) && group(old) == group) {
            return 0;
        } else if (old != 0) {
            retire(old);
            if (sides(old) != 0 && group(old) != group) {
                group.book.sides.movePair(sides(old), group(old), group);
            }
        }
        long row = arena.allocate(SIZE);
        arena.putLong(row + INDEX, index);
        arena.putInt(row + ROOT, root);
        arena.putInt(row + GROUP, group.number);
        arena.putLong(row + TERMS, terms);
        // The venue knows quotes by index, so they outlast a new description.
        setSides(row, old == 0 ? 0 : sides(old));
        arena.putLong(row + NEXT_IN_GROUP, group.lastSeries);
        group.lastSeries = row;
        link(byIndex, index & BUCKET_MASK, row, NEXT_BY_INDEX);
        if (root == 0) {
            unreadable++;
        } else {
            link(byName, bucket(root, terms), row, NEXT_BY_NAME);
        }
        count++;
        return row;
    }

    void markComplete() {
        complete = true;
        wasComplete = true;
        lastIndex = highestIndex;
    }

    private void retire(long row) {
        instruments.remove(index(row));
        arena.putLong(row + INDEX, 0);
        unreadable -= arena.getInt(row + ROOT) == 0 ? 1 : 0;
        count--;
    }

    private void link(PagedLongs buckets, long bucket, long row, int next) {
        arena.putLong(row + next, buckets.get(bucket));
        buckets.set(bucket, row);
    }

    private boolean isNamed(long row, int root, long terms) {
        return arena.getInt(row + ROOT) == root && arena.getLong(row + TERMS) == terms;
    }

    private @Nullable Option newInstrument(long row) {
        int root = arena.getInt(row + ROOT);
        return root == 0 ? null : PackedSeries.option(root, arena.getLong(row + TERMS));
    }

    private static int bucket(int root, long terms) {
        return Hashing.hash(terms * 0x9E3779B97F4A7C15L + root, BUCKET_MASK);
    }
}
