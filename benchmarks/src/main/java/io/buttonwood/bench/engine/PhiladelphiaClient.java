package io.buttonwood.bench.engine;

import com.paritytrading.philadelphia.FIXConnection;
import com.paritytrading.philadelphia.FIXConnectionStatusListener;
import com.paritytrading.philadelphia.FIXMessage;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.OrderId;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** Philadelphia spinning on a non-blocking channel, with checksums verified. It stores nothing. */
final class PhiladelphiaClient implements Client {
    /** Timers need far less attention than the socket. */
    private static final int POLLS_PER_KEEP_ALIVE = 4096;

    private final SocketChannel channel;
    private final @Nullable BufferingChannel batch;
    private final FIXConnection connection;
    private final PhiladelphiaMessages messages;
    private boolean loggedOn;
    private int polls;

    PhiladelphiaClient(ClientSetup setup, boolean batched) throws IOException {
        channel = setup.connect();
        batch = batched ? new BufferingChannel() : null;
        connection = new FIXConnection(
                channel,
                batch == null ? channel : batch,
                PhiladelphiaMessages.CONFIG,
                report -> PhiladelphiaMessages.read(report, setup.sink()),
                new Status(),
                System.currentTimeMillis());
        messages = new PhiladelphiaMessages(connection);
        connection.sendLogon(false);
        while (!loggedOn) {
            poll();
        }
    }

    @Override
    public boolean send(OrderId id, long cents) {
        try {
            messages.send(id, cents, System.currentTimeMillis());
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void poll() throws IOException {
        if (batch != null) {
            batch.flushTo(channel);
        }
        if (connection.receive() < 0) {
            Abort.because("the stub hung up on Philadelphia");
        }
        if (++polls % POLLS_PER_KEEP_ALIVE == 0) {
            connection.setCurrentTimeMillis(System.currentTimeMillis());
            connection.keepAlive();
        }
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }

    private final class Status implements FIXConnectionStatusListener {
        @Override
        public void logon(FIXConnection from, FIXMessage message) {
            loggedOn = true;
        }

        @Override
        public void close(FIXConnection from, String reason) {
            Abort.because("Philadelphia closed: " + reason);
        }

        @Override
        public void sequenceReset(FIXConnection from) {
            Abort.because("Philadelphia had a sequence reset");
        }

        @Override
        public void tooLowMsgSeqNum(FIXConnection from, long received, long expected) {
            Abort.because("Philadelphia expected " + expected + ", not " + received);
        }

        @Override
        public void reject(FIXConnection from, FIXMessage message) {
            Abort.because("Philadelphia had a reject: " + message);
        }

        @Override
        public void logout(FIXConnection from, FIXMessage message) {
            Abort.because("Philadelphia was logged out");
        }
    }
}
