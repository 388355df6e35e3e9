package io.buttonwood.session.internal.intake;

import io.buttonwood.api.FieldSet;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.agrona.BufferUtil;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.ManyToOneConcurrentArrayQueue;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.ManyToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * Carries requests from any thread to the engine's. A kill switch has a queue of its own, so that it waits behind
 * nothing.
 *
 * <p>An entry holds the time it was queued (8 bytes), the count of kill switches until then (8) and the request's
 * fields.
 */
public final class RequestQueue {
    /** Takes a request, which is valid only during the call. */
    interface Handler {
        void take(Request request, long queuedAt, long killsBefore);
    }

    private static final int CAPACITY = 4 << 20;
    /** Orders leave this much of it to cancels. */
    private static final int KEPT_FOR_CANCELS = 256 << 10;

    private static final int HEADER = 2 * Long.BYTES;
    private static final int REQUESTS_PER_POLL = 256;
    static final int MOST_KILLS = 16;
    private static final FieldSet NOTHING = FieldSet.of();

    private final ByteBuffer memory = ByteBuffer.allocateDirect(CAPACITY + RingBufferDescriptor.TRAILER_LENGTH);
    private final RingBuffer ring = new ManyToOneRingBuffer(new UnsafeBuffer(memory));
    private final Request[] reused =
            Arrays.stream(RequestType.values()).map(RequestType::newRequest).toArray(Request[]::new);
    private final Queue<KillSwitch> kills = new ManyToOneConcurrentArrayQueue<>(MOST_KILLS);
    private final AtomicLong killCount = new AtomicLong();
    private final FieldCodec codec;
    private final AtomicInteger offering = new AtomicInteger();
    private final MessageHandler entryHandler = this::onEntry;
    private Handler current = (request, queuedAt, killsBefore) -> {};
    private boolean freed;
    private volatile boolean closed;

    public RequestQueue(FieldCodec codec) {
        this.codec = codec;
    }

    /** Queues a kill switch itself, or a copy of any other request. Safe on any thread. */
    public SendResult offer(Request request, long now) {
        offering.incrementAndGet();
        try {
            if (closed) {
                return SendResult.CLOSED;
            } else if (request instanceof KillSwitch kill && !kill.resume()) {
                countKill();
                // If there is no room, those that are waiting do all that this one would.
                kills.offer(kill);
                return SendResult.QUEUED;
            }
            return write(request, now);
        } finally {
            offering.decrementAndGet();
        }
    }

    /** Counts a kill switch, so that any resume which was queued before it is refused. Safe on any thread. */
    void countKill() {
        killCount.incrementAndGet();
    }

    long killCount() {
        return killCount.get();
    }

    public boolean hasKill() {
        return !kills.isEmpty();
    }

    @Nullable
    KillSwitch nextKill() {
        return kills.poll();
    }

    int poll(Handler into) {
        current = into;
        return freed ? 0 : ring.read(entryHandler, REQUESTS_PER_POLL);
    }

    /**
     * Takes what was queued before now, for as long as it is wanted. It waits for entries that are still being copied
     * in.
     */
    void drainWhile(BooleanSupplier wanted, Handler into) {
        long end = freed ? 0 : ring.producerPosition();
        while (!freed && ring.consumerPosition() < end && wanted.getAsBoolean()) {
            if (poll(into) == 0) {
                Thread.onSpinWait();
            }
        }
    }

    /** Refuses all further requests. Safe on any thread. */
    public void close() {
        closed = true;
    }

    public boolean isClosed() {
        return closed;
    }

    /** Frees its memory, with whatever is still queued. A handler must not call it. */
    public void free() {
        closeAndAwaitSenders();
        if (!freed) {
            freed = true;
            BufferUtil.free(memory);
        }
    }

    /** Closes the queue, and waits until every request that was told QUEUED can be taken. */
    void closeAndAwaitSenders() {
        close();
        while (offering.get() > 0) {
            Thread.onSpinWait();
        }
    }

    private SendResult write(Request request, long now) {
        boolean fits = RequestType.isUrgent(request) || ring.size() < CAPACITY - KEPT_FOR_CANCELS;
        int index = fits
                ? ring.tryClaim(RequestType.of(request).ordinal() + 1, HEADER + FieldCodec.length(request.fields()))
                : -1;
        if (index < 0) {
            return SendResult.BACK_PRESSURE;
        }
        try {
            ring.buffer().putLong(index, now);
            ring.buffer().putLong(index + Long.BYTES, killCount.get());
            FieldCodec.write(request.fields(), NOTHING, ring.buffer(), index + HEADER);
        } catch (RuntimeException | Error e) {
            ring.abort(index);
            throw e;
        }
        ring.commit(index);
        return SendResult.QUEUED;
    }

    private void onEntry(int type, MutableDirectBuffer buffer, int index, int length) {
        Request request = reused[type - 1];
        codec.read(buffer, index + HEADER, length - HEADER, request.fields());
        current.take(request, buffer.getLong(index), buffer.getLong(index + Long.BYTES));
    }
}
