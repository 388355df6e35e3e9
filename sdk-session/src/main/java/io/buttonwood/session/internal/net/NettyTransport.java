package io.buttonwood.session.internal.net;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.internal.connection.Connection;
import io.buttonwood.session.spi.Transport;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.IoHandler;
import io.netty.channel.IoHandlerFactory;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.nio.NioIoHandler;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Netty event loop inside the engine's polls: native epoll where it loads, else NIO. All connections share one
 * receive and one send buffer, as only one is ever being served.
 */
public final class NettyTransport implements Transport {
    private static final int BUFFER_BYTES = 64 << 10;

    /** With this many sockets or fewer, reading each is quicker than first asking which of them has bytes. */
    private static final int MOST_READ_DIRECTLY = 4;

    /** How often the loop runs during direct reading, for its own chores such as forgetting closed sockets. */
    private static final int POLLS_PER_LOOP_RUN = 1024;

    /** How many of the loop's tasks a poll runs. */
    private static final int MOST_TASKS = 16;

    /** The time limit with which the loop only serves its sockets. */
    private static final long NO_TASKS = -1;

    /** Finds the addresses of a host. It may block. */
    public interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    final boolean epoll;
    final ByteBuffer directReceive = ByteBuffer.allocateDirect(BUFFER_BYTES);
    final ByteBuf receiveBuffer = Unpooled.unreleasableBuffer(Unpooled.wrappedBuffer(directReceive.duplicate()));
    final byte[] received = new byte[BUFFER_BYTES];
    final ByteBuffer sendBuffer = ByteBuffer.allocateDirect(4 * BUFFER_BYTES);

    /** Name lookups and certificate checks may block, so they have threads of their own, which end when idle. */
    final ExecutorService workers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "buttonwood-connector");
        thread.setDaemon(true);
        return thread;
    });

    private final Resolver resolver;
    private final Map<Endpoint, InetAddress> firstChoices = new HashMap<>();
    private final Queue<Runnable> dials = new ConcurrentLinkedQueue<>();
    private final List<TlsRecordWriter> backlogged = new ArrayList<>();
    private final List<NettyConnection> connections = new ArrayList<>();
    private long polls;
    private boolean tasksMayRemain;
    private @Nullable ManualIoEventLoop loop;
    private @Nullable IoHandler ioHandler;

    public NettyTransport() {
        this(hasEpoll(), InetAddress::getAllByName);
    }

    public NettyTransport(boolean epoll, Resolver resolver) {
        this.epoll = epoll;
        this.resolver = resolver;
    }

    /** Returns whether native epoll has loaded. */
    public static boolean hasEpoll() {
        return Epoll.isAvailable();
    }

    @Override
    public Connection connect(Endpoint endpoint, Handler handler) {
        return dial(endpoint, new NettyConnection(this, handler));
    }

    @Override
    public Connection connect(Endpoint endpoint, Tls tls, Handler handler) {
        return dial(endpoint, new TlsConnection(this, endpoint, tls, handler));
    }

    private Connection dial(Endpoint endpoint, NettyConnection connection) {
        connections.add(connection);
        workers.execute(() -> {
            List<InetAddress> resolved = resolve(endpoint.host());
            dialLater(() -> connection.dial(new AddressRotation(endpoint, resolved, firstChoices)));
        });
        return connection;
    }

    private List<InetAddress> resolve(String host) {
        try {
            return List.of(resolver.resolve(host));
        } catch (UnknownHostException e) {
            return List.of();
        }
    }

    /** Reads each socket once at most, starts one dial at most, and runs a few of the loop's tasks. */
    @Override
    public int poll() {
        polls++;
        if (mayReadDirectly() && polls % POLLS_PER_LOOP_RUN != 0) {
            int work = 0;
            for (int i = 0; i < connections.size(); i++) {
                work += connections.get(i).read();
            }
            return work;
        }
        Runnable dial = dials.poll();
        if (dial != null) {
            dial.run();
        }
        return loop().runNow(NO_TASKS) + runTasks() + (dial == null ? 0 : 1) + drain();
    }

    private int runTasks() {
        int tasks = 0;
        int ran;
        do {
            // The loop can be limited only by time, and always runs one task before it looks at the clock.
            ran = loop().runNonBlockingTasks(1);
            tasks += ran;
        } while (ran > 0 && tasks < MOST_TASKS);
        tasksMayRemain = ran > 0;
        return tasks;
    }

    long polls() {
        return polls;
    }

    /** Queues a dial for a coming poll. Any thread may call it. */
    void dialLater(Runnable dial) {
        dials.add(dial);
    }

    /** Has each poll write more of its backlog, until there is none. */
    void drainLater(TlsRecordWriter writer) {
        if (!backlogged.contains(writer)) {
            backlogged.add(writer);
        }
    }

    /** Returns whether this poll can skip the event loop. It cannot after a close, which the loop must finish. */
    private boolean mayReadDirectly() {
        boolean may = !connections.isEmpty()
                && connections.size() <= MOST_READ_DIRECTLY
                && backlogged.isEmpty()
                && !tasksMayRemain;
        for (int i = connections.size() - 1; i >= 0; i--) {
            may &= connections.get(i).mayReadDirectly() && !connections.get(i).isClosed();
            if (connections.get(i).isClosed()) {
                connections.remove(i);
            }
        }
        return may;
    }

    private int drain() {
        int work = 0;
        for (int i = backlogged.size() - 1; i >= 0; i--) {
            TlsRecordWriter writer = backlogged.get(i);
            work += writer.drain() ? 1 : 0;
            if (!writer.hasBacklog()) {
                backlogged.remove(i);
            }
        }
        return work;
    }

    @Override
    public void close() {
        workers.shutdownNow();
        if (loop == null) {
            return;
        }
        if (loop.inEventLoop()) {
            loop.runNow();
        }
        // The loop's own shutdown works only on its thread, and its channels are already closed.
        requireNonNull(ioHandler).destroy();
        loop = null;
    }

    /** Returns the event loop. It is made on first use, because it belongs for good to the thread that makes it. */
    ManualIoEventLoop loop() {
        if (loop == null) {
            IoHandlerFactory factory = epoll ? EpollIoHandler.newFactory() : NioIoHandler.newFactory();
            loop = new ManualIoEventLoop(Thread.currentThread(), executor -> {
                IoHandler created = factory.newHandler(executor);
                ioHandler = created;
                return created;
            });
        }
        return loop;
    }
}
