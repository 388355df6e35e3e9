package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.internal.net.NettyTransport;
import io.buttonwood.support.Await;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one poll of the TCP transport may do, and which addresses it dials. The test holds the venue's sockets. */
@ParameterizedClass(name = "epoll {0}, TLS {1}")
@CsvSource({"true, false", "true, true", "false, false", "false, true"})
class TransportPollTest {
    private static final int READ = 64 << 10;
    private static final int RECORD = 16 << 10;

    @Parameter(0)
    boolean epoll;

    @Parameter(1)
    boolean tls;

    private final List<RouterEnd> ends = new ArrayList<>();
    private final List<Closeable> opened = new ArrayList<>();
    private volatile List<String> addresses = List.of("127.0.0.1");
    private NettyTransport transport;
    private ServerSocket listener;
    private boolean interrupts;

    @BeforeEach
    void open() throws IOException {
        assumeTrue(!epoll || NettyTransport.hasEpoll());
        transport = new NettyTransport(epoll, this::resolve);
        listener = listen("127.0.0.1", 0, 100);
    }

    @AfterEach
    void closeAll() throws IOException {
        ends.forEach(end -> end.connection.close());
        if (transport != null) {
            transport.close();
        }
        for (Closeable each : opened) {
            each.close();
        }
    }

    /** One plain socket is read directly, and five by the loop. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aPollReadsOneBufferOfEachSocketEvenOnceTheVenueHasHungUp(int sockets) throws Exception {
        byte[] flood = new byte[4 << 20];
        new SplittableRandom(1).nextBytes(flood);
        List<Socket> venues = new ArrayList<>();
        for (int i = 0; i < sockets; i++) {
            venues.add(accept(dial()));
        }

        for (Socket venue : venues) {
            new Thread(new FutureTask<>(() -> {
                        venue.getOutputStream().write(flood);
                        venue.shutdownOutput();
                        return null;
                    }))
                    .start();
        }
        pollUntil(() -> ends.stream().allMatch(end -> end.closedBecause != null));

        for (RouterEnd end : ends) {
            assertThat(end.received.toByteArray()).isEqualTo(flood);
            assertThat(end.closedBecause).isEqualTo("the venue closed the connection");
            // Under TLS, the read before may have left part of a record.
            assertThat(end.mostInAPoll).isLessThanOrEqualTo(tls ? READ + RECORD : READ);
        }
    }

    @Test
    void whatManyClosesLeaveToDoIsSpreadOverPolls() throws Exception {
        for (int i = 0; i < 20; i++) {
            accept(dial());
        }
        pollUntil(() -> transport.poll() == 0);
        ends.forEach(end -> end.connection.close());

        List<Integer> work = new ArrayList<>();
        for (int done = transport.poll(); done > 0; done = transport.poll()) {
            work.add(done);
        }

        assertThat(work).hasSizeGreaterThan(1).allMatch(done -> done < 20);
    }

    @Test
    void anInterruptOfThePollingThreadHarmsNothingAndIsLeftSet() throws Exception {
        interrupts = true;
        RouterEnd end = dial();
        Socket venue = accept(end);

        for (int round = 1; round <= 3; round++) {
            int expected = round;
            Thread.currentThread().interrupt();
            assertThat(end.connection.write(new byte[] {7}, 0, 1)).isOne();
            assertThat(Thread.interrupted()).isTrue();
            venue.getOutputStream()
                    .write(whilePolling(() -> venue.getInputStream().readNBytes(1)));
            pollUntil(() -> end.received.size() == expected);
        }

        assertThat(end.received.toByteArray()).containsExactly(7, 7, 7);
        assertThat(end.closedBecause).isNull();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "others have only one loopback address")
    void addressesThatRefuseArePassedOverInOneAttempt() throws Exception {
        addresses = List.of(refusing("127.0.0.2"), refusing("127.0.0.3"), "127.0.0.1");
        RouterEnd end = dial();

        assertCarriesBytes(end, accept(end));

        assertThat(end.connects).isOne();
        assertThat(end.closedBecause).isNull();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "others have only one loopback address")
    void theAttemptFailsWhenEveryAddressHasRefused() throws Exception {
        addresses = List.of(refusing("127.0.0.2"), refusing("127.0.0.3"));
        RouterEnd end = dial();

        pollUntil(() -> end.closedBecause != null);

        assertThat(end.closedBecause).contains("refused", "127.0.0.3").doesNotContain("TLS");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "others have only one loopback address")
    void anAddressThatKeepsSilentCostsOneAttemptAndTheOneThatAnswersIsKept() throws Exception {
        fillBacklog(listen("127.0.0.2", listener.getLocalPort(), 1));
        addresses = List.of("127.0.0.2", "127.0.0.1");
        RouterEnd first = dial();
        Await.until("it has dialled", () -> transport.poll() > 0);
        // As the engine does at its time limit.
        first.connection.close();

        for (int attempt = 0; attempt < 2; attempt++) {
            RouterEnd end = dial();
            assertCarriesBytes(end, accept(end));
            end.connection.close();
        }

        assertThat(first.connects).isZero();
    }

    @Test
    void aNameWithNoAddressFailsTheAttempt() throws Exception {
        addresses = List.of();
        RouterEnd end = dial();

        pollUntil(() -> end.closedBecause != null);

        assertThat(end.closedBecause).isEqualTo("the host name does not resolve");
    }

    private InetAddress[] resolve(String host) throws UnknownHostException {
        if (addresses.isEmpty()) {
            throw new UnknownHostException(host);
        }
        List<InetAddress> found = new ArrayList<>();
        for (String address : addresses) {
            found.add(InetAddress.getByName(address));
        }
        return found.toArray(InetAddress[]::new);
    }

    private ServerSocket listen(String address, int port, int backlog) throws IOException {
        ServerSocket socket = new ServerSocket(port, backlog, InetAddress.getByName(address));
        opened.add(socket);
        return socket;
    }

    /** Holds the venue's port at this address, without listening. */
    private String refusing(String address) throws IOException {
        Socket holder = new Socket();
        opened.add(holder);
        holder.bind(new InetSocketAddress(InetAddress.getByName(address), listener.getLocalPort()));
        return address;
    }

    /** Fills a listener's backlog, after which Linux leaves further attempts to connect unanswered. */
    private void fillBacklog(ServerSocket full) throws IOException {
        for (int i = 0; i < 2; i++) {
            opened.add(new Socket(full.getInetAddress(), full.getLocalPort()));
        }
    }

    private RouterEnd dial() throws Exception {
        RouterEnd end = new RouterEnd();
        Endpoint endpoint = new Endpoint("venue.test", listener.getLocalPort());
        end.connection = tls
                ? transport.connect(
                        endpoint, Tls.of(TlsCredentials.FIRM.context("TLS")).serverName("127.0.0.1"), end)
                : transport.connect(endpoint, end);
        ends.add(end);
        return end;
    }

    private Socket accept(RouterEnd end) throws Exception {
        Socket venue = whilePolling(() -> {
            Socket plain = listener.accept();
            plain.setTcpNoDelay(true);
            if (!tls) {
                return plain;
            }
            SSLSocket secure = (SSLSocket)
                    TlsCredentials.VENUE.context("TLS").getSocketFactory().createSocket(plain, null, true);
            secure.startHandshake();
            return secure;
        });
        opened.add(venue);
        pollUntil(() -> end.connects > 0);
        return venue;
    }

    private void assertCarriesBytes(RouterEnd end, Socket venue) throws IOException {
        venue.getOutputStream().write(1);
        pollUntil(() -> end.received.size() == 1);
    }

    private <T> T whilePolling(Callable<T> blocking) throws Exception {
        FutureTask<T> task = new FutureTask<>(blocking);
        new Thread(task, "venue").start();
        pollUntil(task::isDone);
        return task.get();
    }

    /** Polls only once between pauses, so that a venue that floods the socket is always ahead. */
    private void pollUntil(BooleanSupplier condition) {
        Await.until("the polls have had their effect", () -> {
            if (condition.getAsBoolean()) {
                return true;
            }
            ends.forEach(end -> end.inThisPoll = 0);
            if (interrupts) {
                Thread.currentThread().interrupt();
            }
            transport.poll();
            assertThat(Thread.interrupted()).isEqualTo(interrupts);
            return false;
        });
    }
}
