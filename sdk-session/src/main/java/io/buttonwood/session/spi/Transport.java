package io.buttonwood.session.spi;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;

/** Opens connections. The engine's thread makes every call, and gets every callback inside one of them. */
public interface Transport extends AutoCloseable {
    /** One attempt to connect and, if it succeeds, the socket. */
    interface Connection {
        /** Writes without blocking, and returns how many bytes were taken. Later polls finish sending those bytes. */
        int write(byte[] bytes, int offset, int length);

        /** Closes the connection, or abandons the attempt. No callback follows. */
        void close();
    }

    /** Receives the callbacks of one connection. */
    interface Handler {
        /** Receives the news that the socket is open. */
        void onConnected();

        /** Receives bytes from the socket. They are valid only during the call. */
        void onBytes(byte[] bytes, int offset, int length);

        /** Receives the reason why the attempt failed, or the connection ended. */
        void onClosed(String reason);
    }

    /** Starts to connect, without blocking. */
    Connection connect(Endpoint endpoint, Handler handler);

    /**
     * Starts to connect with TLS, without blocking. The handler hears of the connection once the handshake is complete
     * and the venue's name is verified.
     *
     * @throws UnsupportedOperationException by default, so that a transport without TLS never connects in the clear
     */
    default Connection connect(Endpoint endpoint, Tls tls, Handler handler) {
        throw new UnsupportedOperationException("this transport has no TLS");
    }

    /** Makes the callbacks that are due, and returns how much work that was. */
    int poll();

    /** Frees the transport, as its last call. It comes from another thread if the engine's has stopped polling. */
    @Override
    void close();
}
