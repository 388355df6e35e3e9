package io.buttonwood.testing.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.mock.internal.venue.Line;
import io.buttonwood.mock.internal.venue.Venue;
import io.buttonwood.mock.internal.venue.Wire;
import io.buttonwood.session.spi.Transport;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One TCP connection. Each end learns of its end only after the bytes that still arrive, and perhaps much later. */
final class Pipe implements Transport.Connection {
    final int port;
    final Flow toVenue;
    final Flow toClient;

    private final World world;
    private final Network network;
    private final Fuse fuse;
    private final Transport.Handler client;
    private final Tap.Reader tap;
    private @Nullable Line line;
    private boolean clientOpen = true;
    private boolean venueOpen;
    private boolean dialled;
    private boolean severed;
    private long clientLearnsAt = Long.MAX_VALUE;
    private long venueLearnsAt = Long.MAX_VALUE;

    /** The bytes that the client has offered, and that did not fit. */
    private int unwritten;

    Pipe(World world, Network network, Fuse fuse, int port, Transport.Handler client, Tap.Reader tap) {
        this.world = world;
        this.network = network;
        this.fuse = fuse;
        this.port = port;
        this.client = client;
        this.tap = tap;
        toVenue = new Flow(world);
        toClient = new Flow(world);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) {
        if (!fuse.step()) {
            return length;
        }
        String offered = new String(bytes, offset, length, ISO_8859_1);
        tap.read(offered.substring(unwritten));
        int taken = length;
        if (toVenue.isStalled() && !toVenue.isEmpty()) {
            taken = 0;
        } else if (network.splits && world.oneIn(8)) {
            taken = world.between(0, length);
        }
        if (!severed) {
            toVenue.add(unwritten == 0 && taken == length ? network.spoil(offered) : offered.substring(0, taken));
        }
        unwritten = length - taken;
        return taken;
    }

    @Override
    public void close() {
        if (!fuse.isBlown()) {
            abandon();
        }
    }

    /** The client's socket is closed, by its process or for it. */
    void abandon() {
        clientOpen = false;
        venueLearnsAt = severed ? venueLearnsAt : 0;
    }

    void cut() {
        if (!severed) {
            severed = true;
            toVenue.cut();
            toClient.cut();
            clientLearnsAt = world.oneIn(4) ? world.soon() : 0;
            venueLearnsAt = world.oneIn(4) ? world.soon() : 0;
        }
    }

    /** Ends every delay. What is lost stays lost. */
    void heal() {
        toVenue.stallUntil(0);
        toClient.stallUntil(0);
        if (severed) {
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
        if (toClient.isEmpty() && world.now() >= clientLearnsAt) {
            abandon();
            client.onClosed("the connection ended");
            return 1;
        }
        return bytes.length;
    }

    int serveVenue() {
        if (line == null || !venueOpen) {
            return 0;
        }
        byte[] bytes = toVenue.take(network.splits);
        if (bytes.length > 0) {
            line.onBytes(ByteBuffer.wrap(bytes));
        }
        if (venueOpen && toVenue.isEmpty() && world.now() >= venueLearnsAt) {
            venueOpen = false;
            world.say(() -> "the venue sees the connection to " + port + " end");
            line.onClosed();
            return 1;
        }
        return bytes.length;
    }

    private void dial() {
        dialled = true;
        Venue venue = severed ? null : network.venueAt(port);
        if (venue == null) {
            abandon();
            client.onClosed("connection refused");
            return;
        }
        world.say(() -> "connected to " + port);
        venueOpen = true;
        line = venue.connect(new Wire() {
            @Override
            public void write(byte[] bytes) {
                if (!severed) {
                    toClient.add(new String(bytes, ISO_8859_1));
                }
            }

            @Override
            public void close() {
                venueOpen = false;
                clientLearnsAt = severed ? clientLearnsAt : 0;
            }
        });
        client.onConnected();
    }
}
