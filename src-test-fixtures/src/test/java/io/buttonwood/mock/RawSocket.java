package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A blocking loopback connection to the mock exchange. */
abstract class RawSocket implements AutoCloseable {
    final Socket socket;
    final DataInputStream input;

    RawSocket(MockExchange mock) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), mock.port());
        socket.setSoTimeout((int) MockTestBase.WAIT.toMillis());
        socket.setTcpNoDelay(true);
        input = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    void expectClosed() throws IOException {
        assertThat(input.read()).isEqualTo(-1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
