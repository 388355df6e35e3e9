package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.RouterMetrics;
import io.buttonwood.session.SessionMetrics;
import io.buttonwood.session.internal.control.OperatorCommands;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.internal.query.Query;
import io.buttonwood.session.internal.query.QueryQueue;
import io.buttonwood.session.internal.request.BasketCheck;
import io.buttonwood.session.internal.request.SendOutcome;
import io.buttonwood.session.internal.request.quotes.QuotePacker;
import io.buttonwood.session.internal.request.routing.Destination;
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
public final class EngineDriver {
    /** The wait for a close, which is longer than a logout may take. */
    private static final long CLOSE_TIMEOUT = TimeUnit.SECONDS.toNanos(3);

    private static final long PAUSE = TimeUnit.MICROSECONDS.toNanos(200);

    private final Engine engine;
    private final AtomicReference<@Nullable Thread> owner = new AtomicReference<>();
    private final QueryQueue queries;
    /** Packs quotes on the engine's own thread, which must not allocate. */
    private final QuotePacker packer = new QuotePacker(0);

    /** The thread inside the engine. Contended only when there is no owner, or the owner has stopped polling. */
    private final AtomicReference<@Nullable Thread> inside = new AtomicReference<>();

    private volatile boolean ownThread;

    private EngineDriver(Engine engine) {
        this.engine = engine;
        this.queries = new QueryQueue(engine.meter()::getPolls, engine::isClosed);
    }

    /** Opens the journal and recovers. On failure, all is closed again. */
    public static EngineDriver open(EngineConfig config) {
        try {
            config.journal().open();
            SlabAllocator slabs = new SlabAllocator();
            try {
                return new EngineDriver(new Engine(config, slabs));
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
        return lastOutcome().sentId();
    }

    public String lastSession() {
        return lastOutcome().session();
    }

    public String lastReason() {
        return lastOutcome().reason();
    }

    public Map<Integer, InvalidRequestException> check(List<? extends Request> requests) {
        return call(new BasketCheck(requests, engine.pipeline()));
    }

    public <T> T query(Function<Ledger, T> query) {
        return call(() -> query.apply(engine.ledger()));
    }

    /**
     * Runs a query that may be long. It is made on the calling thread, and must not read the ledger until its first
     * step.
     */
    public <T> T queryInSteps(Function<Ledger, Query<T>> query) {
        return call(query.apply(engine.ledger()));
    }

    /** Runs a query of one session that may be long. */
    public <T> T queryInSteps(String session, Function<SessionState, Query<T>> query) {
        return call(query.apply(engine.destination(session).session().state()));
    }

    public void operate(Consumer<OperatorCommands> action) {
        call(() -> engine.operate(operator -> {
            action.accept(operator);
            return operator;
        }));
    }

    /** Archives or deletes old days. The files are moved on the calling thread, which need not be the engine's. */
    public void discardBefore(LocalDate firstKept, @Nullable Path archive) {
        long index = call(() -> engine.operate(operator -> {
            if (engine.delivery().isBehind()) {
                throw new IllegalStateException("the listener has yet to take the events that it is owed");
            }
            long first = operator.firstNeeded(firstKept);
            operator.prepareToDiscard(first);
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
        return engine.destination(session).session().meter();
    }

    public boolean isLoggedOn(String session) {
        return engine.destination(session).session().isLoggedOn();
    }

    /** Throws unless a session has this name. */
    public void requireSession(String session) {
        engine.destination(session);
    }

    public <T> T quotes(String session, Function<QuoteBook, T> query) {
        return call(
                () -> query.apply(engine.destination(session).session().state().quotes()));
    }

    public int pack(String session, BulkQuote quotes, List<BulkQuote> messages) {
        Destination destination = engine.destination(session);

        if (isInside()) {
            return packer.begin(destination, quotes, messages).packAll();
        } else if (isOwner()) {
            enter();
            try {
                return packer.begin(destination, quotes, messages).packAll();
            } finally {
                leave();
            }
        }
        return call(new QuotePacker(quotes.size()).begin(destination, quotes, messages));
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
                LockSupport.parkNanos(PAUSE);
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
            pause();
        }
        abandon();
    }

    private int pollOnce() {
        enter();
        try {
            return engine.poll() + queries.poll();
        } finally {
            leave();
        }
    }

    /** Polls until the engine has closed. The limit is in real time, as a test may have stopped the engine's clock. */
    private void finishClosing() {
        long start = System.nanoTime();
        while (!engine.isClosed() && System.nanoTime() - start < CLOSE_TIMEOUT) {
            if (pollOnce() == 0) {
                pause();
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
        boolean complete = !isOwner() && owner.get() != null && !engine.isClosed() && queries.ask(query);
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
    private static void pause() {
        boolean interrupted = Thread.interrupted();
        LockSupport.parkNanos(PAUSE);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private SendOutcome lastOutcome() {
        if (!isOwner()) {
            throw new IllegalStateException("only the engine's thread sends inline");
        }
        return engine.pipeline().lastOutcome();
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
            pause();
        }
    }

    private void leave() {
        inside.setRelease(null);
    }
}
