package io.buttonwood.bench.load;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;

/**
 * What a client is opened with.
 *
 * @param port the stub's, on the loopback address
 * @param directory for journals and logs, which the runner deletes
 */
public record Site(int port, Path directory, ReportSink sink) {
    public static final String HOST = "127.0.0.1";

    public InetSocketAddress address() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }
}
