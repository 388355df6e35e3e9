package io.buttonwood.session.internal.delivery;

import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.session.ErrorHandler;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.spi.Clock;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands events to the listener, in order and without a gap. If more wait than the queue holds, after a long pause or
 * an early resume position, the rest are made again by reading the journal, a bounded piece each poll.
 */
public final class EventDelivery {
    private static final Logger LOG = LoggerFactory.getLogger(EventDelivery.class);
    private static final int REPLAY_COST_PER_POLL = 4 << 20;
    private static final int EVENTS_PER_POLL = 4096;

    /** After this long in callbacks the rest wait a poll, so that heartbeats and cancels still go out. */
    private static final long CALLBACK_NANOS_PER_POLL = TimeUnit.MILLISECONDS.toNanos(100);

    private final EventQueue queue;
    private final Events live;
    private final Recorder recorder;
    private final Clock clock;
    private final Supplier<Listener> listener;
    private final ErrorHandler errorHandler;
    private final Supplier<JournalReplay> replays;
    private final BooleanSupplier killIsWaiting;
    private final long lastBeforeStart;
    private @Nullable JournalReplay catchUp;
    private long marked;
    private boolean closed;
    private boolean cutShort;
    private volatile boolean paused;

    public EventDelivery(
            EventQueue queue,
            Events live,
            Recorder recorder,
            Clock clock,
            Supplier<Listener> listener,
            ErrorHandler errorHandler,
            Supplier<JournalReplay> replays,
            BooleanSupplier killIsWaiting) {
        this.killIsWaiting = killIsWaiting;
        this.queue = queue;
        this.live = live;
        this.recorder = recorder;
        this.clock = clock;
        this.listener = listener;
        this.errorHandler = errorHandler;
        this.replays = replays;
        this.lastBeforeStart = live.lastPosition();
        this.marked = queue.delivered();
    }

    /**
     * Delivers the events that are due. A router that is closing may have no later poll, so it has no limit of time.
     */
    public int poll(boolean closing) {
        int work = !paused && live.overflowed() && queue.size() == 0 ? readJournal() : 0;
        // Events that these callbacks cause wait for the next poll, as their records are not yet synced.
        int due = paused ? 0 : queue.size();
        if (due > 0) {
            recorder.sync();
        }
        long start = due > 1 ? clock.monotonicNanos() : 0;
        cutShort = false;
        for (EventView<?> event = queue.peek();
                event != null && due-- > 0 && !paused && !closed && !cutShort;
                event = queue.peek()) {
            deliver(event);
            work++;
            cutShort = due > 0
                    && !closing
                    && (killIsWaiting.getAsBoolean() || clock.monotonicNanos() - start >= CALLBACK_NANOS_PER_POLL);
        }
        return work;
    }

    /** Records how far the listener has got. */
    public void mark() {
        if (queue.delivered() > marked) {
            marked = queue.delivered();
            recorder.delivered(marked);
        }
    }

    public int waiting() {
        return queue.size();
    }

    /** Whether there may be fills that the OMS cannot have seen. */
    public boolean isBehind() {
        return paused || live.overflowed();
    }

    /** Whether the listener has had all that was due at the last poll. */
    public boolean isCurrent() {
        return !isBehind() && !cutShort;
    }

    /** Returns whether a listener's exception has paused delivery. Safe on any thread. */
    public boolean isPaused() {
        return paused;
    }

    /** Ends a pause. Safe on any thread. */
    public void resume() {
        paused = false;
    }

    /** Ends delivery, even in the middle of a poll. */
    public void close() {
        closed = true;
        endCatchUp();
    }

    private void endCatchUp() {
        if (catchUp != null) {
            catchUp.close();
            catchUp = null;
        }
    }

    private void deliver(EventView<?> event) {
        if (event.position() <= lastBeforeStart) {
            event.markReplayed();
        }
        try {
            event.dispatch(listener.get());
        } catch (Throwable thrown) {
            event.markReplayed();
            // Paused first, so that a resume from a thread that the handler has alerted is not lost.
            paused = true;
            if (!skips(event.event(), thrown)) {
                return;
            }
            paused = false;
        }
        queue.deliveredUpTo(event.position());
    }

    private boolean skips(Event event, Throwable thrown) {
        try {
            if (errorHandler.onError(event, thrown) == ErrorHandler.Action.SKIP) {
                LOG.warn("The listener threw on {}, which is skipped", event, thrown);
                return true;
            }
        } catch (Throwable again) {
            LOG.error("The error handler threw", again);
        }
        LOG.error("The listener threw on {}. Events and new orders wait for Router.resume()", event, thrown);
        return false;
    }

    private int readJournal() {
        JournalReplay replay = catchUp == null ? replays.get() : catchUp;
        catchUp = replay;
        replay.events().paced();
        long end = replay.cost() + REPLAY_COST_PER_POLL;
        while (replay.cost() < end && queue.size() < EVENTS_PER_POLL && !queue.isFull()) {
            if (!replay.step()) {
                live.caughtUp();
                endCatchUp();
                break;
            }
        }
        return 1;
    }
}
