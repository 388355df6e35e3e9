package io.buttonwood.cli.send;

import io.buttonwood.cli.terminal.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Queues the input's rows for the thread that polls the router, which must never wait on a read. */
final class RowQueue implements AutoCloseable {
    /** Bounded, so that a throttled session slows the writer of the pipe. */
    private static final int READ_AHEAD = 256;

    private final BlockingQueue<Row> rows;
    private @Nullable Thread reader;
    private volatile boolean ended;
    private volatile boolean basket;
    private volatile @Nullable Exception fault;

    private RowQueue(int capacity) {
        rows = new ArrayBlockingQueue<>(capacity);
    }

    static RowQueue of(List<Row> all) {
        RowQueue queue = new RowQueue(all.size() + 1);
        queue.rows.addAll(all);
        queue.ended = true;
        return queue;
    }

    /** Reads on a thread of its own, and wakes the calling thread for each row. */
    static RowQueue live(InputStream in) {
        RowQueue queue = new RowQueue(READ_AHEAD);
        Thread consumer = Thread.currentThread();
        Thread reader = new Thread(() -> queue.read(in, consumer), "buttonwood-input");
        reader.setDaemon(true);
        reader.start();
        queue.reader = reader;
        return queue;
    }

    /** Returns the next row without removing it, or null if none is ready. */
    @Nullable
    Row peek() {
        return rows.peek();
    }

    void remove() {
        rows.remove();
    }

    boolean isFinished() {
        return ended && rows.isEmpty();
    }

    /** Returns what cut the input short, or null if nothing did. */
    @Nullable
    Exception fault() {
        return fault;
    }

    /** Returns whether the input turned out to be a CSV basket, which ends it before any request. */
    boolean foundBasket() {
        return basket;
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.interrupt();
        }
    }

    private void read(InputStream in, Thread consumer) {
        try {
            Lines lines = new Lines(in);
            boolean json = false;
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                json |= line.text().stripLeading().startsWith("{");
                Header header = json ? null : Header.find(List.of(line));
                if (header != null && header.isCertain()) {
                    basket = true;
                    return;
                } else if (!line.isComment()) {
                    rows.put(RequestParser.parse(line));
                    LockSupport.unpark(consumer);
                }
            }
        } catch (IOException | RuntimeException e) {
            fault = e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            ended = true;
        }
    }
}
