package io.buttonwood.testing.internal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Event;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.ErrorHandler;
import io.buttonwood.session.RiskLimits;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The firm's order management system: one process after another, each with a router on the same journal. */
final class Oms {
    static final String SESSION = "venue";
    static final long MAX_QUANTITY = 5_000;

    SimulatedProcess process = new SimulatedProcess();

    /** What the listener does after an event. */
    Runnable reaction = () -> {};

    boolean throwsNext;
    boolean diesInCallback;

    private final RunContext run;
    private final SimulatedDisk disk;
    private final SimulatedNetwork network;
    private final OmsStore store;
    private final Executor otherThread;
    private final SessionConfig session;
    private final boolean exactlyOnce;
    private @Nullable Router router;

    Oms(
            RunContext run,
            SimulatedDisk disk,
            SimulatedNetwork network,
            OmsStore store,
            boolean hasBackup,
            Executor otherThread) {
        this.run = run;
        this.disk = disk;
        this.network = network;
        this.store = store;
        this.otherThread = otherThread;
        this.exactlyOnce = run.oneIn(2);
        SessionConfig primary = SessionConfig.of(SESSION, run.dialect)
                .endpoints("venue:" + SimulatedNetwork.PRIMARY, "venue:" + SimulatedNetwork.SECONDARY)
                .maxResendAge(OutboundCheck.MAX_AGE)
                .reconnectDelay(Duration.ofMillis(run.between(10, 300)));
        this.session = hasBackup ? primary.backupEndpoints("venue:" + SimulatedNetwork.BACKUP) : primary;
        run.count(exactlyOnce ? "delivery exactly once" : "delivery by default");
    }

    boolean hasRouter() {
        return router != null;
    }

    /** Returns whether there is a router, and its process has not crashed. */
    boolean isAlive() {
        return hasRouter() && !process.isDead();
    }

    Router router() {
        return requireNonNull(router);
    }

    /** Starts a router in a new process, which may crash while it is still recovering. */
    void start(SimulatedProcess next) {
        run.log(() -> "a process starts" + (exactlyOnce ? ", after position " + store.position : ""));
        process = next;
        Router.Builder builder = Router.builder()
                .journal(disk.openFor(next))
                .transport(network.openFor(next))
                .clock(run.clock)
                .session(session)
                .maxQueueAge(OutboundCheck.MAX_AGE)
                .riskLimits(RiskLimits.none().maxQuantity(MAX_QUANTITY))
                .errorHandler((event, thrown) -> {
                    run.check(
                            thrown instanceof ListenerFailure || process.isDead(),
                            () -> "the listener met " + thrown + " at " + Arrays.toString(thrown.getStackTrace()));
                    return ErrorHandler.Action.PAUSE;
                })
                .listener(new Callbacks());
        router = (exactlyOnce ? builder.resumeAfter(store.position) : builder).build();
        poll();
    }

    /** Forgets the router, with no chance for it to close. */
    void abandonRouter(boolean powerFailed) {
        store.forgetUnjournaled(powerFailed);
        router = null;
        network.connections().forEach(SimulatedConnection::abandon);
    }

    /** Ends the process at once. */
    void kill() {
        process.crashAfter(0);
        abandonRouter(false);
    }

    int poll() {
        return isAlive() ? router().poll() : 0;
    }

    /** Sends a request, inline or from another thread. Returns the result, or null if the process died first. */
    @Nullable
    SendResult send(Request request, boolean queued, List<TrackedRequest> parts) {
        parts.forEach(tracked -> store.requests.put(tracked.id, tracked));
        run.log(() -> (queued ? "OMS queues " : "OMS sends ") + request);
        SendResult result = queued
                ? CompletableFuture.supplyAsync(() -> attempt(request), otherThread)
                        .join()
                : attempt(request);
        if (process.isDead()) {
            return null;
        }
        for (TrackedRequest tracked : parts) {
            tracked.result = result;
            tracked.queued = queued;
        }
        if (!result.isTaken()) {
            run.log(() -> "refused: " + result);
            run.count("refused " + result);
        } else if (queued) {
            run.count("queued");
        }
        return result;
    }

    private SendResult attempt(Request request) {
        try {
            return router().send(request);
        } catch (InvalidRequestException e) {
            run.log(() -> String.valueOf(e.getMessage()));
            return SendResult.INVALID;
        }
    }

    /** What the listener throws on purpose. */
    private static final class ListenerFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        ListenerFailure() {
            super("a simulated fault", null, false, false);
        }
    }

    private final class Callbacks implements Listener {
        @Override
        public void onEvent(Event event) {
            if (!survives()) {
                return;
            } else if (throwsNext) {
                throwsNext = false;
                run.happened(Fault.LISTENER_THROWS);
                throw new ListenerFailure();
            }
            run.log(() -> "OMS hears " + event);
            store.commit(event, exactlyOnce);
            if (survives()) {
                reaction.run();
            }
        }

        @Override
        public void onHalt(Throwable cause) {
            run.check(
                    process.isDead(),
                    () -> "the router halted: " + cause + " at "
                            + Arrays.toString(Objects.requireNonNullElse(cause.getCause(), cause)
                                    .getStackTrace()));
        }

        private boolean survives() {
            if (process.isDead()) {
                return false;
            } else if (diesInCallback && run.oneIn(2)) {
                diesInCallback = false;
                process.crashAfter(0);
            }
            if (!process.step()) {
                run.happened(Fault.CRASH_IN_CALLBACK);
            }
            return !process.isDead();
        }
    }
}
