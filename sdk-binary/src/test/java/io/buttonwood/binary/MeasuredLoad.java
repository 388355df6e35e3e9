package io.buttonwood.binary;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Await;
import io.buttonwood.support.ChildJvm;
import io.buttonwood.support.ProcessResources;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.testing.FakeClock;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Keeps requests in flight, over TCP and with the journal on disk, and measures what they allocate. It runs in a child
 * JVM, so that all of the router's threads count and the venue's do not. Each request must have two answers.
 */
public abstract class MeasuredLoad implements Listener {
    private static final String RESULT = "bytes per operation: ";

    protected Router router;
    private final int inFlight;
    private boolean started;
    private volatile long completed;
    private volatile String fault;

    /** A subclass needs a public constructor with no arguments. */
    protected MeasuredLoad(int inFlight) {
        this.inFlight = inFlight;
    }

    /** Runs a load in a child JVM, and returns the mean bytes for each request after the warm-up. */
    public static double bytesPerOperation(
            Class<? extends MeasuredLoad> load, String endpoint, Path journal, int warmUp, int operations)
            throws IOException {
        String[] arguments = {load.getName(), endpoint, journal.toString(), "" + warmUp, "" + operations};
        try (ChildJvm child = ChildJvm.start(MeasuredLoad.class, arguments)) {
            child.awaitSuccess();
            String bytes = child.awaitLine(RESULT);
            System.out.println(load.getSimpleName() + ", " + RESULT + bytes);
            return Double.parseDouble(bytes);
        }
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        MeasuredLoad load = Class.forName(arguments[0])
                .asSubclass(MeasuredLoad.class)
                .getConstructor()
                .newInstance();
        try (Router router = Router.builder()
                .journal(Path.of(arguments[2]))
                .clock(new FakeClock(RouterHarness.NOW))
                .session(load.session().endpoints(arguments[1]))
                .listener(load)
                .build()) {
            load.router = router;
            router.start();
            // The event on which the listener threw is waiting too.
            Await.count("the first answers", router.metrics()::getWaitingEvents, 1 + 2 * 3L * load.inFlight);
            router.resume();
            Await.count("the warm-up", load::completed, Integer.parseInt(arguments[3]));
            double bytes = ProcessResources.bytesPerOperation(load::completed, Integer.parseInt(arguments[4]));
            System.out.println(RESULT + bytes);
        }
    }

    protected abstract SessionConfig session();

    /** Sends one request. */
    protected abstract void send();

    /**
     * Starts the load from a callback. The router's pools grow to the largest burst of answers, which the warm-up must
     * not leave to luck. This therefore sends three times the usual number, and throws to pause delivery until all are
     * answered.
     */
    protected final void start() {
        if (!started) {
            started = true;
            for (int i = 0; i < 3 * inFlight; i++) {
                send();
            }
            throw new IllegalStateException("a pause, for the answers to pile up");
        }
    }

    /** Counts a request's last answer, and sends another request once the first burst has drained. */
    protected final void onCompleted() {
        long count = completed + 1;
        completed = count;
        if (count > 2L * inFlight) {
            send();
        }
    }

    /** Ends the measurement with an error, unless the condition holds. */
    protected final void require(boolean condition, Object evidence) {
        if (!condition) {
            fault = evidence.toString();
        }
    }

    @Override
    public final void onEvent(Event unexpected) {
        fault = unexpected.toString();
    }

    private long completed() {
        assertThat(fault).isNull();
        return completed;
    }
}
