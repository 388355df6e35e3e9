package io.buttonwood.testing;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.spi.Transport;
import java.util.ArrayList;
import java.util.List;

/** A transport whose far end is the test. Use it on the thread that polls the router. */
public final class FakeNetwork implements Transport {
    private final List<FakeSocket> sockets = new ArrayList<>();

    /** Returns a socket for every attempt to connect so far, oldest first. */
    public List<FakeSocket> sockets() {
        return List.copyOf(sockets);
    }

    /**
     * Returns the socket of the latest attempt to connect.
     *
     * @throws IllegalStateException if there has been none
     */
    public FakeSocket last() {
        if (sockets.isEmpty()) {
            throw new IllegalStateException("the router has not tried to connect");
        }
        return sockets.get(sockets.size() - 1);
    }

    @Override
    public Connection connect(Endpoint endpoint, Handler handler) {
        FakeSocket socket = new FakeSocket(endpoint, handler);
        sockets.add(socket);
        return socket.routerEnd();
    }

    /** Connects without TLS, so that the test reads and writes plain bytes. */
    @Override
    public Connection connect(Endpoint endpoint, Tls tls, Handler handler) {
        return connect(endpoint, handler);
    }

    @Override
    public int poll() {
        return sockets.stream().mapToInt(FakeSocket::deliver).sum();
    }

    @Override
    public void close() {}
}
