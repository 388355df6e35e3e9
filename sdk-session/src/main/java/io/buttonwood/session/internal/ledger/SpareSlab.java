package io.buttonwood.session.internal.ledger;

import java.nio.ByteBuffer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Zeroing a slab takes milliseconds, so the next one is made on another thread while the last one fills. */
final class SpareSlab {
    private static final long LINGER_SECONDS = 10;

    private final int size;
    private final AtomicReference<@Nullable ByteBuffer> spare = new AtomicReference<>();
    private final Runnable make = this::make;
    /** Its thread ends by itself, so nothing needs closing. */
    private final Executor maker = new ThreadPoolExecutor(
            0,
            1,
            LINGER_SECONDS,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            SpareSlab::daemon,
            new ThreadPoolExecutor.DiscardPolicy());

    SpareSlab(int size) {
        this.size = size;
    }

    /** Makes one itself if none is ready. */
    ByteBuffer take() {
        ByteBuffer ready = spare.getAndSet(null);
        return ready != null ? ready : ByteBuffer.allocateDirect(size);
    }

    void prepare() {
        maker.execute(make);
    }

    private void make() {
        try {
            if (spare.get() == null) {
                spare.set(ByteBuffer.allocateDirect(size));
            }
        } catch (OutOfMemoryError e) {
            // The engine will meet it if it comes to need the slab, and can report it.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "buttonwood-ledger");
        thread.setDaemon(true);
        return thread;
    }
}
