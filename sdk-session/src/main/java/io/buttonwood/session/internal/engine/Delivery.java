package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.session.ErrorHandler;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.event.Events;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands events to the listener, in order and without a gap. If more wait than the queue holds, after a long pause or
 * an early resume position, the rest are made again by reading the journal, a bounded piece each poll.
 */
final class Delivery {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);
    private static final int RECORDS_PER_POLL = 4096;
    private static final int EVENTS_PER_POLL = 4096;

    private final EventQueue queue;
    private final Events live;
    private final Recorder recorder;
    private final Supplier<Listener> listener;
    private final ErrorHandler errorHandler;
    private final Supplier<Replay> replays;
    private final long lastBeforeStart;
    private @Nullable Replay catchUp;
    private long marked;
    private boolean closed;
    private volatile boolean paused;

    Delivery(EventQueue queue, Events live, Recorder recorder, EngineConfig config, Supplier<Replay> replays) {
        this.queue = queue;
        this.live = live;
        this.recorder = recorder;
        this.listener = config.listener();
        this.errorHandler = config.errorHandler();
        this.replays = replays;
        this.lastBeforeStart = live.lastPosition();
        this.marked = queue.delivered();
    }

    int poll() {
        int work = !paused && live.overflowed() && queue.size() == 0 ? readJournal() : 0;
        // What callbacks send is synced later, all at once. So the events that they cause wait for the next poll.
        int due = paused ? 0 : queue.size();
        if (due > 0) {
            recorder.sync();
        }
        for (EventView<?> event = queue.peek();
                event != null && due-- > 0 && !paused && !closed;
                event = queue.peek()) {
            deliver(event);
            work++;
        }
        return work;
    }

    /** Records how far the listener has got. */
    void mark() {
        if (queue.delivered() > marked) {
            marked = queue.delivered();
            recorder.delivered(marked);
        }
    }

    int waiting() {
        return queue.size();
    }

    /** Whether there may be fills that the OMS cannot have seen. */
    boolean isBehind() {
        return paused || live.overflowed();
    }

    /** Safe on any thread. */
    boolean isPaused() {
        return paused;
    }

    /** Safe on any thread. */
    void resume() {
        paused = false;
    }

    /** Ends delivery, even in the middle of a poll. */
    void close() {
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
        Replay replay = catchUp == null ? replays.get() : catchUp;
        catchUp = replay;
        for (int i = 0; i < RECORDS_PER_POLL && queue.size() < EVENTS_PER_POLL; i++) {
            if (!replay.step()) {
                live.caughtUp();
                endCatchUp();
                break;
            }
        }
        return 1;
    }
}
