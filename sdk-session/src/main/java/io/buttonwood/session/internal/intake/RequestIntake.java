package io.buttonwood.session.internal.intake;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Field;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.connection.SessionServices;
import io.buttonwood.session.internal.control.KillSwitchHandler;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.internal.request.RequestPipeline;
import io.buttonwood.session.internal.request.SendOutcome;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.internal.request.routing.Routes;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Text;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Takes requests from the {@link RequestQueue}, and keeps them in order with inline requests and the kill switch. */
public final class RequestIntake {
    private final RequestQueue queue;
    private final RequestPipeline pipeline;
    private final KillSwitchHandler killSwitch;
    private final Routes routes;
    private final Ledger ledger;
    private final Recorder recorder;
    private final long maxQueueAge;
    private final Clock clock;
    private final Runnable flush;
    private final Text cancelled = new Text();
    private final RequestQueue.Handler handler = this::take;
    private final BooleanSupplier keepDraining = this::keepDraining;
    private final BooleanSupplier cancelledIsUnknown = this::cancelledIsUnknown;

    public RequestIntake(
            RequestQueue queue,
            RequestPipeline pipeline,
            KillSwitchHandler killSwitch,
            Routes routes,
            SessionServices services,
            Duration maxQueueAge,
            Runnable flush) {
        this.queue = queue;
        this.pipeline = pipeline;
        this.killSwitch = killSwitch;
        this.routes = routes;
        this.ledger = services.ledger();
        this.recorder = services.recorder();
        this.maxQueueAge = maxQueueAge.toNanos();
        this.clock = services.clock();
        this.flush = flush;
    }

    public int poll() {
        return queue.poll(handler);
    }

    /** Closes the queue, and sends all that was told QUEUED. */
    public void sendRest() {
        queue.closeAndAwaitSenders();
        queue.drainWhile(keepDraining, handler);
        takeKills();
    }

    /** Closes the queue, and refuses all that is in it. A kill switch is still journaled, for the next start. */
    public void refuseRest() {
        queue.closeAndAwaitSenders();
        queue.drainWhile(keepDraining, (request, queuedAt, killsBefore) -> {
            if (request instanceof KillSwitch) {
                take(request, queuedAt, killsBefore);
            } else {
                refuse(request, SendResult.CLOSED, SendResult.CLOSED.reason());
            }
        });
        takeKills();
    }

    /**
     * Sends the queued requests that an inline one may be about. A new order waits for none, and a cancel only for its
     * own order.
     */
    public void awaitQueued(Request request) {
        if (request instanceof Cancel cancel) {
            cancelled.set(cancel.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));
            queue.drainWhile(cancelledIsUnknown, handler);
        } else if (!(request instanceof OrderRequest)) {
            queue.drainWhile(keepDraining, handler);
        }
    }

    /** Takes any kill switch, which must not wait for a whole drain, and returns true. */
    private boolean keepDraining() {
        takeKills();
        return true;
    }

    private boolean cancelledIsUnknown() {
        return keepDraining() && ledger.sessionOf(cancelled) == null;
    }

    /** Carries out an inline kill switch or resume. */
    public SendResult applyInline(KillSwitch kill) {
        if (kill.resume()) {
            long killsBefore = queue.killCount();
            // What was queued while the switch was on must meet it.
            queue.drainWhile(keepDraining, handler);
            return pipeline.withoutSession(resume(kill, killsBefore) ? SendResult.SENT : SendResult.KILLED);
        }
        queue.countKill();
        takeKills();
        killSwitch.apply(kill, clock.monotonicNanos());
        killSwitch.cancelOrders(clock.monotonicNanos());
        return pipeline.withoutSession(SendResult.SENT);
    }

    /**
     * Turns the switch off. Returns false, and leaves it on, if it has been pulled again since the resume was asked
     * for.
     */
    private boolean resume(KillSwitch resume, long killsBefore) {
        takeKills();
        if (queue.killCount() != killsBefore) {
            return false;
        }
        killSwitch.apply(resume, clock.monotonicNanos());
        return true;
    }

    private void take(Request request, long queuedAt, long killsBefore) {
        if (refuseIfStale(request, queuedAt)) {
            return;
        }
        if (!(request instanceof KillSwitch resume)) {
            sendQueued(request);
        } else if (!resume(resume, killsBefore)) {
            refuse(resume, SendResult.KILLED, "the kill switch was pulled again after this resume");
        }
    }

    /** Carries out the kill switches that other threads have pulled, and writes the first cancels at once. */
    public int takeKills() {
        int count = 0;
        for (KillSwitch kill; count < RequestQueue.MOST_KILLS && (kill = queue.nextKill()) != null; count++) {
            killSwitch.apply(kill, clock.monotonicNanos());
        }
        if (count > 0) {
            killSwitch.cancelOrders(clock.monotonicNanos());
            flush.run();
        }
        return count;
    }

    /** Refuses a request from another thread if it has waited too long. */
    private boolean refuseIfStale(Request request, long queuedAt) {
        long age = clock.monotonicNanos() - queuedAt;
        boolean stale = age > maxQueueAge && !RequestType.isUrgent(request);
        if (stale) {
            refuse(
                    request,
                    SendResult.STALE,
                    "it waited " + TimeUnit.NANOSECONDS.toMillis(age) + " ms for the engine's thread");
        }
        return stale;
    }

    /** Sends a request from another thread, whose sender can only be told of a refusal by an event. */
    private void sendQueued(Request request) {
        try {
            SendOutcome outcome = pipeline.send(request, false);
            if (outcome.result() != SendResult.SENT) {
                refuse(request, outcome.result(), outcome.reason());
            }
        } catch (JournalException e) {
            throw e;
        } catch (RuntimeException e) {
            refuse(
                    request,
                    SendResult.INVALID,
                    e instanceof InvalidRequestException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    private void refuse(Request request, SendResult result, String reason) {
        Order named = ledger.order(request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));
        if (named != null) {
            recorder.refused(ledger.session(named.session()), request, result, reason, named.userRef());
            return;
        }
        Destination route = request instanceof KillSwitch ? null : routes.fixed(request);
        recorder.refused(
                route == null ? null : route.session().state(),
                request,
                result,
                reason,
                request instanceof OrderRequest<?> order ? order.userRef() : 0);
    }
}
