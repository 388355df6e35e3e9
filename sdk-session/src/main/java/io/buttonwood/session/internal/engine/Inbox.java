package io.buttonwood.session.internal.engine;

import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.ManyToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;

/** Carries requests from any thread to the engine's. An entry is the time it was queued (8) and the fields. */
final class Inbox {
    /** Takes a request, which is valid only during the call. */
    interface Taker {
        void take(Request request, long queuedAt);
    }

    private static final int CAPACITY = 4 << 20;
    private static final int REQUESTS_PER_POLL = 256;
    private static final FieldSet NOTHING = FieldSet.of();

    private final RingBuffer ring = new ManyToOneRingBuffer(
            new UnsafeBuffer(ByteBuffer.allocateDirect(CAPACITY + RingBufferDescriptor.TRAILER_LENGTH)));
    private final Request[] reused =
            Arrays.stream(RequestType.values()).map(RequestType::newRequest).toArray(Request[]::new);
    private final FieldCodec codec = new FieldCodec();
    private final AtomicInteger offering = new AtomicInteger();
    private final MessageHandler handler = this::onEntry;
    private Taker taker;
    private volatile boolean closed;

    Inbox(Taker taker) {
        this.taker = taker;
    }

    /** Safe on any thread. */
    SendResult offer(Request request, long now) {
        offering.incrementAndGet();
        try {
            return closed ? SendResult.CLOSED : write(request, now);
        } finally {
            offering.decrementAndGet();
        }
    }

    int poll() {
        return ring.read(handler, REQUESTS_PER_POLL);
    }

    /** Takes all that was queued before now. An entry may be behind one that another thread is still copying. */
    void drain() {
        long end = ring.producerPosition();
        while (ring.consumerPosition() < end) {
            if (poll() == 0) {
                Thread.onSpinWait();
            }
        }
    }

    /** Safe on any thread. */
    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }

    /** Gives this taker every request that was told QUEUED and is not yet taken. */
    void closeAndDrain(Taker last) {
        close();
        taker = last;
        while (offering.get() > 0) {
            Thread.onSpinWait();
        }
        drain();
    }

    private SendResult write(Request request, long now) {
        int index =
                ring.tryClaim(RequestType.of(request).ordinal() + 1, Long.BYTES + FieldCodec.length(request.fields()));
        if (index < 0) {
            return SendResult.BACK_PRESSURE;
        }
        try {
            ring.buffer().putLong(index, now);
            FieldCodec.write(request.fields(), NOTHING, ring.buffer(), index + Long.BYTES);
        } catch (RuntimeException | Error e) {
            ring.abort(index);
            throw e;
        }
        ring.commit(index);
        return SendResult.QUEUED;
    }

    private void onEntry(int type, MutableDirectBuffer buffer, int index, int length) {
        Request request = reused[type - 1];
        codec.read(buffer, index + Long.BYTES, length - Long.BYTES, request.fields());
        taker.take(request, buffer.getLong(index));
    }
}
