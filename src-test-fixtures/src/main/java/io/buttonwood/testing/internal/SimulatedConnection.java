package io.buttonwood.testing.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ClientOutput;
import io.buttonwood.mock.internal.venue.Venue;
import io.buttonwood.session.spi.Transport;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One TCP connection. After a cut, each side gets the bytes that survive, and may see the close much later. */
final class SimulatedConnection implements Transport.Connection {
    final int port;
    final ByteStream toVenue;
    final ByteStream toClient;

    private final RunContext run;
    private final SimulatedNetwork network;
    private final SimulatedProcess process;
    private final Transport.Handler client;
    private final OutboundCheck.Reader outboundCheck;
    private @Nullable ClientConnection venueEnd;
    private boolean clientOpen = true;
    private boolean venueOpen;
    private boolean dialled;
    private boolean isCut;
    private long clientLearnsAt = Long.MAX_VALUE;
    private long venueLearnsAt = Long.MAX_VALUE;

    /** The bytes that the client has offered, and that did not fit. */
    private int unwritten;

    SimulatedConnection(
            RunContext run,
            SimulatedNetwork network,
            SimulatedProcess process,
            int port,
            Transport.Handler client,
            OutboundCheck.Reader outboundCheck) {
        this.run = run;
        this.network = network;
        this.process = process;
        this.port = port;
        this.client = client;
        this.outboundCheck = outboundCheck;
        toVenue = new ByteStream(run);
        toClient = new ByteStream(run);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) {
        if (!process.step()) {
            return length;
        }
        String offered = new String(bytes, offset, length, ISO_8859_1);
        outboundCheck.read(offered.substring(unwritten));
        int taken = length;
        if (toVenue.isStalled() && !toVenue.isEmpty()) {
            taken = 0;
        } else if (network.splits && run.oneIn(8)) {
            taken = run.between(0, length);
        }
        if (!isCut) {
            toVenue.add(unwritten == 0 && taken == length ? network.addEmptyTag(offered) : offered.substring(0, taken));
        }
        unwritten = length - taken;
        return taken;
    }

    @Override
    public void close() {
        if (!process.isDead()) {
            abandon();
        }
    }

    /** Closes the client's end, as its process or the operating system would. */
    void abandon() {
        clientOpen = false;
        venueLearnsAt = isCut ? venueLearnsAt : 0;
    }

    void cut() {
        if (!isCut) {
            isCut = true;
            toVenue.cut();
            toClient.cut();
            clientLearnsAt = run.oneIn(4) ? run.soon() : 0;
            venueLearnsAt = run.oneIn(4) ? run.soon() : 0;
        }
    }

    /** Ends every delay. What is lost stays lost. */
    void heal() {
        toVenue.stallUntil(0);
        toClient.stallUntil(0);
        if (isCut) {
            clientLearnsAt = 0;
            venueLearnsAt = 0;
        }
    }

    boolean isOpenAtClient() {
        return clientOpen;
    }

    boolean isOver() {
        return !clientOpen && !venueOpen;
    }

    int serveClient() {
        if (!clientOpen) {
            return 0;
        } else if (!dialled) {
            dial();
            return 1;
        }
        byte[] bytes = toClient.take(network.splits);
        if (bytes.length > 0) {
            client.onBytes(bytes, 0, bytes.length);
        }
        if (toClient.isEmpty() && run.now() >= clientLearnsAt) {
            abandon();
            client.onClosed("the connection ended");
            return 1;
        }
        return bytes.length;
    }

    int serveVenue() {
        if (venueEnd == null || !venueOpen) {
            return 0;
        }
        byte[] bytes = toVenue.take(network.splits);
        if (bytes.length > 0) {
            venueEnd.onBytes(ByteBuffer.wrap(bytes));
        }
        if (venueOpen && toVenue.isEmpty() && run.now() >= venueLearnsAt) {
            venueOpen = false;
            run.log(() -> "the venue sees the connection to " + port + " end");
            venueEnd.onClosed();
            return 1;
        }
        return bytes.length;
    }

    private void dial() {
        dialled = true;
        Venue venue = isCut ? null : network.venueAt(port);
        if (venue == null) {
            abandon();
            client.onClosed("connection refused");
            return;
        }
        run.log(() -> "connected to " + port);
        venueOpen = true;
        venueEnd = venue.connect(new ClientOutput() {
            @Override
            public void write(byte[] bytes) {
                if (!isCut) {
                    toClient.add(new String(bytes, ISO_8859_1));
                }
            }

            @Override
            public void close() {
                venueOpen = false;
                clientLearnsAt = isCut ? clientLearnsAt : 0;
            }
        });
        client.onConnected();
    }
}
