package io.buttonwood.bench.stub;

import io.buttonwood.bench.load.Idle;
import io.buttonwood.bench.load.ParentWatchdog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Listens on the loopback address, prints its port, and serves until its standard input closes. */
public final class Stub {
    /** How it waits for orders. */
    public enum Waiting {
        /** Reads one connection in a tight loop. */
        SPIN,
        /** Reads one connection, and yields between reads, for when there are more busy threads than cores. */
        YIELD,
        /** Spins on a selector, which costs the same for one connection as for many. */
        SELECT
    }

    /** By firm, so that a restarted client finds its session where it left it. */
    private final Map<String, StubSession> sessions = new HashMap<>();

    private Stub() {}

    public static void main(String[] args) throws IOException {
        Waiting waiting = Waiting.valueOf(args[0]);
        try (ServerSocketChannel server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 128)) {
            System.out.println(server.socket().getLocalPort());
            ParentWatchdog.start();
            if (waiting == Waiting.SELECT) {
                new Stub().serveMany(server);
            } else {
                new Stub().serveInTurn(server, waiting == Waiting.YIELD);
            }
        }
    }

    private void serveInTurn(ServerSocketChannel server, boolean yields) throws IOException {
        while (server.isOpen()) {
            try (SocketChannel channel = accept(server)) {
                StubConnection connection = new StubConnection(channel, sessions);
                for (int read = 0; read >= 0; read = connection.serve()) {
                    if (yields && read == 0) {
                        Idle.yieldCore();
                    }
                }
            }
        }
    }

    private void serveMany(ServerSocketChannel server) throws IOException {
        try (Selector selector = Selector.open()) {
            server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
            Consumer<SelectionKey> action = key -> onReady(server, key);
            while (server.isOpen()) {
                if (selector.keys().size() > 1) {
                    selector.selectNow(action);
                } else {
                    selector.select(action);
                }
            }
        }
    }

    private void onReady(ServerSocketChannel server, SelectionKey key) {
        try {
            if (!(key.attachment() instanceof StubConnection connection)) {
                SocketChannel channel = accept(server);
                channel.register(key.selector(), SelectionKey.OP_READ, new StubConnection(channel, sessions));
            } else if (connection.serve() < 0) {
                key.channel().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SocketChannel accept(ServerSocketChannel server) throws IOException {
        SocketChannel channel = server.accept();
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        return channel;
    }
}
