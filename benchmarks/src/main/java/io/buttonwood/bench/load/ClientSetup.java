package io.buttonwood.bench.load;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/**
 * What a client is opened with.
 *
 * @param port the stub's, on the loopback address
 * @param directory for journals and logs, which the runner deletes
 */
public record ClientSetup(int port, Path directory, ReportSink sink) {
    public static final String HOST = "127.0.0.1";

    /** Opens a non-blocking socket to the stub, with no delay on writes. */
    public SocketChannel connect() throws IOException {
        SocketChannel channel = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        return channel;
    }
}
