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

/** The firm's system: one process after another, each with a router on the same journal. */
final class Oms {
    static final String SESSION = "venue";
    static final long MAX_QUANTITY = 5_000;

    Fuse fuse = new Fuse();

    /** What the listener does after an event. */
    Runnable reaction = () -> {};

    boolean throwsNext;
    boolean diesInCallback;

    private final World world;
    private final Disk disk;
    private final Network network;
    private final Books books;
    private final Executor otherThread;
    private final SessionConfig session;
    private final boolean exactlyOnce;
    private @Nullable Router router;

    Oms(World world, Disk disk, Network network, Books books, boolean hasBackup, Executor otherThread) {
        this.world = world;
        this.disk = disk;
        this.network = network;
        this.books = books;
        this.otherThread = otherThread;
        this.exactlyOnce = world.oneIn(2);
        SessionConfig primary = SessionConfig.of(SESSION, world.dialect)
                .endpoints("venue:" + Network.PRIMARY, "venue:" + Network.SECONDARY)
                .maxResendAge(Tap.MAX_AGE)
                .reconnectDelay(Duration.ofMillis(world.between(10, 300)));
        this.session = hasBackup ? primary.backupEndpoints("venue:" + Network.BACKUP) : primary;
        world.count(exactlyOnce ? "delivery exactly once" : "delivery by default");
    }

    boolean isRunning() {
        return router != null;
    }

    Router router() {
        return requireNonNull(router);
    }

    /** Recovery itself may be cut short by the fuse. */
    void start(Fuse life) {
        world.say(() -> "a process starts" + (exactlyOnce ? ", after position " + books.position : ""));
        fuse = life;
        Router.Builder builder = Router.builder()
                .journal(disk.openFor(life))
                .transport(network.openFor(life))
                .clock(world.clock)
                .session(session)
                .maxQueueAge(Tap.MAX_AGE)
                .riskLimits(RiskLimits.none().maxQuantity(MAX_QUANTITY))
                .errorHandler((event, thrown) -> {
                    world.check(
                            thrown instanceof Hiccup || fuse.isBlown(),
                            () -> "the listener met " + thrown + " at " + Arrays.toString(thrown.getStackTrace()));
                    return ErrorHandler.Action.PAUSE;
                })
                .listener(new Callbacks());
        router = (exactlyOnce ? builder.resumeAfter(books.position) : builder).build();
        poll();
    }

    /** Forgets the router, with no chance for it to close. */
    void bury(boolean powerFailed) {
        books.forgetUnjournaled(powerFailed);
        router = null;
        network.pipes().forEach(Pipe::abandon);
    }

    int poll() {
        return router == null || fuse.isBlown() ? 0 : router.poll();
    }

    /** Returns the result, or null if the process died first. */
    @Nullable
    SendResult send(Request request, boolean queued, List<Intent> intents) {
        intents.forEach(intent -> books.intents.put(intent.id, intent));
        world.say(() -> (queued ? "OMS queues " : "OMS sends ") + request);
        SendResult result = queued
                ? CompletableFuture.supplyAsync(() -> attempt(request), otherThread)
                        .join()
                : attempt(request);
        if (fuse.isBlown()) {
            return null;
        }
        for (Intent intent : intents) {
            intent.result = result;
            intent.queued = queued;
        }
        if (!result.isTaken()) {
            world.say(() -> "refused: " + result);
            world.count("refused " + result);
        } else if (queued) {
            world.count("queued");
        }
        return result;
    }

    private SendResult attempt(Request request) {
        try {
            return router().send(request);
        } catch (InvalidRequestException e) {
            world.say(() -> String.valueOf(e.getMessage()));
            return SendResult.INVALID;
        }
    }

    /** What the listener throws on purpose. */
    private static final class Hiccup extends RuntimeException {
        private static final long serialVersionUID = 1;

        Hiccup() {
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
                world.happened(Fault.LISTENER_THROWS);
                throw new Hiccup();
            }
            world.say(() -> "OMS hears " + event);
            books.commit(event, exactlyOnce);
            if (survives()) {
                reaction.run();
            }
        }

        @Override
        public void onHalt(Throwable cause) {
            world.check(
                    fuse.isBlown(),
                    () -> "the router halted: " + cause + " at "
                            + Arrays.toString(Objects.requireNonNullElse(cause.getCause(), cause)
                                    .getStackTrace()));
        }

        private boolean survives() {
            if (fuse.isBlown()) {
                return false;
            } else if (diesInCallback && world.oneIn(2)) {
                diesInCallback = false;
                fuse.blowAfter(0);
            }
            if (!fuse.step()) {
                world.happened(Fault.CRASH_IN_CALLBACK);
            }
            return !fuse.isBlown();
        }
    }
}
