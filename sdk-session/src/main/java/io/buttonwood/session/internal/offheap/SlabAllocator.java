package io.buttonwood.session.internal.offheap;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.agrona.BufferUtil;
import org.jspecify.annotations.Nullable;

/**
 * Allocates and frees the direct memory of ledgers, with no help from the collector. Zeroing a slab takes milliseconds,
 * so the next one is made on another thread. Freeing a whole day's takes as long, so that is done a slab at a time.
 */
public final class SlabAllocator implements AutoCloseable {
    static final int FULL_SIZE = 4 << 20;

    private static final long LINGER_SECONDS = 10;

    private final Queue<ByteBuffer> unused = new ArrayDeque<>();
    private final AtomicReference<@Nullable ByteBuffer> spare = new AtomicReference<>();
    private final Runnable makeSpare = this::makeSpare;
    private final ThreadPoolExecutor maker = new ThreadPoolExecutor(
            0,
            1,
            LINGER_SECONDS,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            SlabAllocator::daemon,
            new ThreadPoolExecutor.DiscardPolicy());

    /** Returns zeroed memory. As much is freed first, if there is any to free, so that the peak does not grow. */
    ByteBuffer take(int size) {
        long freed = 0;
        while (freed < size && !unused.isEmpty()) {
            freed += freeOne();
        }
        ByteBuffer ready = size == FULL_SIZE ? spare.getAndSet(null) : null;
        ByteBuffer slab = ready != null ? ready : ByteBuffer.allocateDirect(size);
        if (size >= FULL_SIZE / 2) {
            maker.execute(makeSpare);
        }
        return slab;
    }

    void giveBack(List<ByteBuffer> slabs) {
        unused.addAll(slabs);
    }

    /** Frees one slab that was given back, and returns its size, or 0 if there is none. */
    public int freeOne() {
        ByteBuffer slab = unused.poll();
        if (slab == null) {
            return 0;
        }
        BufferUtil.free(slab);
        return slab.capacity();
    }

    /** Frees all that no ledger is using. */
    @Override
    public void close() {
        maker.shutdown();
        freeSpare();
        while (freeOne() > 0) {}
    }

    private void makeSpare() {
        try {
            if (spare.get() == null) {
                spare.set(ByteBuffer.allocateDirect(FULL_SIZE));
            }
        } catch (OutOfMemoryError e) {
            // The engine will meet it if it comes to need the slab, and can report it.
        }
        if (maker.isShutdown()) {
            freeSpare();
        }
    }

    private void freeSpare() {
        ByteBuffer slab = spare.getAndSet(null);
        if (slab != null) {
            BufferUtil.free(slab);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "buttonwood-ledger");
        thread.setDaemon(true);
        return thread;
    }
}
