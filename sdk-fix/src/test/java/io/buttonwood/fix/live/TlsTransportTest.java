package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.internal.net.NettyTransport;
import io.buttonwood.session.spi.Transport;
import io.buttonwood.support.Await;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of a {@link Transport} under TLS. The test holds the venue's socket, and polls by hand. */
class TlsTransportTest {
    private static final TlsCredentials VENUE = TlsCredentials.AUTHORITY.issue("venue");

    private final NettyTransport transport = new NettyTransport();
    private final RouterEnd end = new RouterEnd();
    private ServerSocket listener;
    private Transport.Connection connection;
    private Socket socket;

    @BeforeEach
    void dial() throws Exception {
        listener = new ServerSocket(0, 2, InetAddress.getLoopbackAddress());
        Tls tls = Tls.of(TlsCredentials.FIRM.context("TLS")).serverName("venue");
        connection = transport.connect(new Endpoint("127.0.0.1", listener.getLocalPort()), tls, end);
        socket = whilePolling(listener::accept);
        socket.setTcpNoDelay(true);
        Await.draining(transport::poll, "our hello arrives", () -> available(socket) > 0);
    }

    @AfterEach
    void closeAll() throws IOException {
        connection.close();
        transport.close();
        socket.close();
        listener.close();
    }

    @Test
    void nothingIsConnectedOrTakenBeforeTheHandshake() throws Exception {
        assertThat(end.connects).isZero();
        assertThat(connection.write(new byte[1], 0, 1)).isZero();

        SSLSocket venue = handshake();
        assertThat(end.connects).isOne();
        assertThat(((ExtendedSSLSession) venue.getSession()).getRequestedServerNames())
                .containsExactly(new SNIHostName("venue"));
    }

    @Test
    void recordsMaySplitAtEveryByte() throws Exception {
        try (Socket relay = new Socket(listener.getInetAddress(), listener.getLocalPort());
                SSLSocket venue = secure(listener.accept())) {
            FutureTask<Void> writer = inBackground(() -> {
                venue.getOutputStream().write(randomBytes(300));
                return null;
            });
            Await.until("all has come", () -> {
                while (move(socket, relay, 4096) + move(relay, socket, 1) + transport.poll() > 0) {}
                return end.received.size() == 300 || end.closedBecause != null;
            });
            writer.get();
        }

        assertThat(end.received.toByteArray()).isEqualTo(randomBytes(300));
    }

    @Test
    void aVenueThatStopsReadingStopsWritesAndLaterGetsAllThatWasTaken() throws Exception {
        SSLSocket venue = handshake();
        byte[] bytes = randomBytes(32 << 20);
        int taken = 0;
        for (int more; taken < bytes.length && (more = connection.write(bytes, taken, bytes.length - taken)) > 0; ) {
            taken += more;
        }
        assertThat(taken).isBetween(1, bytes.length - 1);

        int expected = taken;
        byte[] read = whilePolling(() -> venue.getInputStream().readNBytes(expected));
        assertThat(Arrays.mismatch(read, Arrays.copyOf(bytes, expected))).isEqualTo(-1);
        assertThat(connection.write(bytes, 0, 1)).isOne();
    }

    @Test
    void ourLastBytesLeaveWithNoFurtherPoll() throws Exception {
        SSLSocket venue = handshake();
        assertThat(connection.write(randomBytes(100), 0, 100)).isEqualTo(100);
        connection.close();

        assertThat(venue.getInputStream().readAllBytes()).isEqualTo(randomBytes(100));
        assertThat(end.closedBecause).isNull();
    }

    @ParameterizedTest(name = "reset: {0}")
    @ValueSource(booleans = {false, true})
    void theVenuesLastBytesAreReadEvenIfOurWritesFailFirst(boolean reset) throws Exception {
        SSLSocket venue = handshake();
        venue.getOutputStream().write(randomBytes(20_000));
        if (reset) {
            socket.setSoLinger(true, 0);
            socket.close();
            Await.until("a write fails", () -> connection.write(new byte[1], 0, 1) == 0);
        } else {
            venue.shutdownOutput();
        }

        Await.draining(transport::poll, "the end is seen", () -> end.closedBecause != null);
        assertThat(end.received.toByteArray()).isEqualTo(randomBytes(20_000));
    }

    @Test
    void aPlainAnswerIsExplained() throws IOException {
        socket.getOutputStream().write("8=FIX.4.4\u00019=5\u000135=5\u0001".getBytes(UTF_8));

        Await.draining(transport::poll, "the end is seen", () -> end.closedBecause != null);
        assertThat(end.closedBecause).isEqualTo("TLS: the venue sent something that is not TLS; check the port");
        assertThat(end.connects).isZero();
    }

    @ParameterizedTest(name = "reset: {0}")
    @ValueSource(booleans = {false, true})
    void aHangUpInTheHandshakeIsExplained(boolean reset) throws IOException {
        if (reset) {
            socket.setSoLinger(true, 0);
            socket.close();
        } else {
            socket.shutdownOutput();
        }

        Await.draining(transport::poll, "the end is seen", () -> end.closedBecause != null);
        assertThat(end.closedBecause).contains("during the handshake", "check that the port speaks TLS");
    }

    private SSLSocket handshake() throws Exception {
        SSLSocket venue = secure(socket);
        return whilePolling(() -> {
            venue.startHandshake();
            return venue;
        });
    }

    private static SSLSocket secure(Socket plain) throws Exception {
        return (SSLSocket) VENUE.context("TLS").getSocketFactory().createSocket(plain, null, true);
    }

    private <T> T whilePolling(Callable<T> blocking) throws Exception {
        FutureTask<T> task = inBackground(blocking);
        Await.draining(transport::poll, "the venue is done", task::isDone);
        return task.get();
    }

    private static <T> FutureTask<T> inBackground(Callable<T> blocking) {
        FutureTask<T> task = new FutureTask<>(blocking);
        new Thread(task, "venue").start();
        return task;
    }

    private static int move(Socket from, Socket to, int most) {
        try {
            byte[] bytes = from.getInputStream().readNBytes(Math.min(most, available(from)));
            to.getOutputStream().write(bytes);
            return bytes.length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int available(Socket socket) {
        try {
            return socket.getInputStream().available();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] randomBytes(int length) {
        byte[] bytes = new byte[length];
        new SplittableRandom(length).nextBytes(bytes);
        return bytes;
    }
}
