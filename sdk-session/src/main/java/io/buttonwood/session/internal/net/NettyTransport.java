package io.buttonwood.session.internal.net;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.spi.Transport;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.IoHandler;
import io.netty.channel.IoHandlerFactory;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.nio.NioIoHandler;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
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

    /** Up to so many sockets, reading each is quicker than asking which has bytes and then reading that. */
    private static final int MOST_READ_DIRECTLY = 4;

    /** The loop has its own chores, such as forgetting closed sockets. */
    private static final int POLLS_PER_LOOP_RUN = 1024;

    final boolean epoll = Epoll.isAvailable();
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

    private final Queue<Runnable> resolved = new ConcurrentLinkedQueue<>();
    private final List<RecordWriter> backlogged = new ArrayList<>();
    private final List<NettyConnection> connections = new ArrayList<>();
    private int polls;
    private @Nullable ManualIoEventLoop loop;
    private @Nullable IoHandler ioHandler;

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
            InetSocketAddress address = new InetSocketAddress(endpoint.host(), endpoint.port());
            resolved.add(() -> connection.dial(loop(), address));
        });
        return connection;
    }

    @Override
    public int poll() {
        if (mayReadDirectly() && ++polls % POLLS_PER_LOOP_RUN != 0) {
            int work = 0;
            for (int i = 0; i < connections.size(); i++) {
                work += connections.get(i).read();
            }
            return work;
        }
        Runnable dial = resolved.poll();
        if (dial != null) {
            dial.run();
        }
        return loop().runNow() + (dial == null ? 0 : 1) + drain();
    }

    /** Has each poll write more of its backlog, until there is none. */
    void drainLater(RecordWriter writer) {
        if (!backlogged.contains(writer)) {
            backlogged.add(writer);
        }
    }

    /** Not in the poll after a close, which the loop must finish. */
    private boolean mayReadDirectly() {
        boolean may = !connections.isEmpty() && connections.size() <= MOST_READ_DIRECTLY && backlogged.isEmpty();
        for (int i = connections.size() - 1; i >= 0; i--) {
            may &= connections.get(i).isReadable() && !connections.get(i).isClosed();
            if (connections.get(i).isClosed()) {
                connections.remove(i);
            }
        }
        return may;
    }

    private int drain() {
        int work = 0;
        for (int i = backlogged.size() - 1; i >= 0; i--) {
            RecordWriter writer = backlogged.get(i);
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

    /** Made on first use, because it belongs to that thread for good. */
    private ManualIoEventLoop loop() {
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
