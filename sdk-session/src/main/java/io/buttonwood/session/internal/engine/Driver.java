package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.RouterMetrics;
import io.buttonwood.session.SessionMetrics;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.Query;
import io.buttonwood.session.internal.ledger.QuoteBook;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Slabs;
import io.netty.util.concurrent.FastThreadLocalThread;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** Gives the engine to one thread, ours or the caller's, and brings calls from other threads to it. */
public final class Driver {
    /** Longer than a logout may take. */
    private static final long CLOSE_TIMEOUT = TimeUnit.SECONDS.toNanos(3);

    private static final long NAP = TimeUnit.MICROSECONDS.toNanos(200);

    private final Engine engine;
    private final AtomicReference<@Nullable Thread> owner = new AtomicReference<>();
    private final Calls calls;
    /** For the engine's own thread, so that it allocates nothing. */
    private final Packer packer = new Packer(0);

    /** The thread inside the engine. Contended only when there is no owner, or the owner has stopped polling. */
    private final AtomicReference<@Nullable Thread> inside = new AtomicReference<>();

    private volatile boolean ownThread;

    private Driver(Engine engine) {
        this.engine = engine;
        this.calls = new Calls(engine.meter()::getPolls, engine::isClosed);
    }

    /** Opens the journal and recovers. On failure, all is closed again. */
    public static Driver open(EngineConfig config) {
        try {
            config.journal().open();
            Slabs slabs = new Slabs();
            try {
                return new Driver(new Engine(config, slabs));
            } catch (RuntimeException | Error e) {
                slabs.close();
                config.journal().close();
                throw e;
            }
        } catch (RuntimeException | Error e) {
            config.transport().close();
            throw e;
        }
    }

    public void start(IdleStrategy idle) {
        Thread thread = new FastThreadLocalThread(
                () -> {
                    while (!engine.isClosing()) {
                        int work = pollOnce();
                        // A listener may leave the flag set, and then the thread could never park.
                        Thread.interrupted();
                        idle.idle(work);
                    }
                    finishClosing();
                },
                "buttonwood-engine");
        if (!owner.compareAndSet(null, thread)) {
            throw new IllegalStateException("the router is already started, or polled");
        }
        ownThread = true;
        thread.setDaemon(false);
        thread.start();
    }

    public int poll() {
        if (!claim()) {
            throw new IllegalStateException("the router belongs to the thread "
                    + requireNonNull(owner.get()).getName());
        } else if (isInside()) {
            throw new IllegalStateException("a callback cannot poll or wait");
        }
        int work = pollOnce();
        if (engine.isClosing()) {
            finishClosing();
        }
        return work;
    }

    public SendResult send(Request request) {
        if (!isOwner()) {
            return engine.enqueue(request);
        } else if (isInside()) {
            return engine.send(request);
        }
        enter();
        try {
            return engine.send(request);
        } finally {
            leave();
        }
    }

    public CharSequence lastSentId() {
        return ownDesk().lastSentId();
    }

    public String lastSession() {
        return ownDesk().lastSession();
    }

    public String lastReason() {
        return ownDesk().lastReason();
    }

    public Map<Integer, InvalidRequestException> check(List<? extends Request> requests) {
        return call(new BasketCheck(requests, engine.desk()));
    }

    public <T> T query(Function<Ledger, T> query) {
        return call(() -> query.apply(engine.ledger()));
    }

    /** For a query that may be long. It is made on the calling thread, and must not read the ledger until its first step. */
    public <T> T queryInSteps(Function<Ledger, Query<T>> query) {
        return call(query.apply(engine.ledger()));
    }

    /** Likewise, of one session. */
    public <T> T queryInSteps(String session, Function<SessionState, Query<T>> query) {
        return call(query.apply(engine.route(session).session().state()));
    }

    public void operate(Consumer<Operator> action) {
        call(() -> engine.operate(operator -> {
            action.accept(operator);
            return operator;
        }));
    }

    /** The files are moved on the calling thread, which need not be the engine's. */
    public void discardBefore(LocalDate firstKept, @Nullable Path archive) {
        long index = call(() -> engine.operate(operator -> {
            if (engine.delivery().isBehind()) {
                throw new IllegalStateException("the listener has yet to take the events that it is owed");
            }
            long first = operator.firstNeeded(firstKept);
            engine.discarding.incrementAndGet();
            return first;
        }));
        try {
            engine.journal().discardBefore(index, archive);
        } finally {
            engine.discarding.decrementAndGet();
        }
    }

    public RouterMetrics metrics() {
        return engine.meter();
    }

    public SessionMetrics metrics(String session) {
        return engine.route(session).session().meter();
    }

    public boolean isLoggedOn(String session) {
        return engine.route(session).session().isUp();
    }

    /** Throws unless a session has this name. */
    public void requireSession(String session) {
        engine.route(session);
    }

    public <T> T quotes(String session, Function<QuoteBook, T> query) {
        return call(() -> query.apply(engine.route(session).session().state().quotes()));
    }

    public int pack(String session, BulkQuote quotes, List<BulkQuote> messages) {
        Target route = engine.route(session);

        if (isInside()) {
            return packer.begin(route, quotes, messages).packAll();
        } else if (isOwner()) {
            enter();
            try {
                return packer.begin(route, quotes, messages).packAll();
            } finally {
                leave();
            }
        }
        return call(new Packer(quotes.size()).begin(route, quotes, messages));
    }

    public boolean isPaused() {
        return engine.delivery().isPaused();
    }

    public void resume() {
        engine.delivery().resume();
    }

    public boolean isClosed() {
        return engine.isClosed();
    }

    public boolean awaitLogon(Duration timeout) {
        long start = System.nanoTime();
        long limit = TimeUnit.NANOSECONDS.convert(timeout);
        boolean polls = claim();
        while (!engine.isReady()
                && !engine.isStuck()
                && System.nanoTime() - start < limit
                && !Thread.currentThread().isInterrupted()) {
            if (!polls || poll() == 0) {
                LockSupport.parkNanos(NAP);
            }
        }
        return engine.isReady();
    }

    public void close() {
        engine.requestClose();
        if (isInside()) {
            return;
        } else if (isOwner()) {
            finishClosing();
            return;
        }
        // Our own thread always gets there. A caller's may have stopped polling for good.
        Thread thread = owner.get();
        long start = System.nanoTime();
        while (!engine.isClosed()
                && thread != null
                && thread.isAlive()
                && (ownThread || System.nanoTime() - start < CLOSE_TIMEOUT)) {
            nap();
        }
        abandon();
    }

    private int pollOnce() {
        enter();
        try {
            return engine.poll() + calls.poll();
        } finally {
            leave();
        }
    }

    /** The limit is in real time, as the engine's clock may be one that a test has stopped. */
    private void finishClosing() {
        long start = System.nanoTime();
        while (!engine.isClosed() && System.nanoTime() - start < CLOSE_TIMEOUT) {
            if (pollOnce() == 0) {
                nap();
            }
        }
        abandon();
    }

    private void abandon() {
        enter();
        try {
            engine.abandon();
        } finally {
            leave();
        }
    }

    private <T> T call(Supplier<T> question) {
        return call(Query.of(question));
    }

    /** Runs a query where the ledger is at rest, and waits for its answer. */
    private <T> T call(Query<T> query) {
        if (isInside()) {
            return query.run();
        }
        boolean complete = !isOwner() && owner.get() != null && !engine.isClosed() && calls.ask(query);
        while (!complete) {
            enter();
            try {
                complete = query.step();
            } finally {
                leave();
            }
        }
        return query.answer();
    }

    /** Waits a little, even on a thread that has been interrupted. */
    private static void nap() {
        boolean interrupted = Thread.interrupted();
        LockSupport.parkNanos(NAP);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Desk ownDesk() {
        if (!isOwner()) {
            throw new IllegalStateException("only the engine's thread sends inline");
        }
        return engine.desk();
    }

    private boolean claim() {
        return isOwner() || owner.compareAndSet(null, Thread.currentThread());
    }

    private boolean isOwner() {
        return Thread.currentThread().equals(owner.get());
    }

    private boolean isInside() {
        return Thread.currentThread().equals(inside.get());
    }

    private void enter() {
        while (!inside.compareAndSet(null, Thread.currentThread())) {
            nap();
        }
    }

    private void leave() {
        inside.setRelease(null);
    }
}
