package io.buttonwood.testing.internal;

import io.buttonwood.mock.internal.fix.Framer;
import io.buttonwood.mock.internal.venue.Venue;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.spi.Transport;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The connections between the client's processes and the venue's addresses. */
final class Network {
    static final int PRIMARY = 1;
    static final int SECONDARY = 2;
    static final int BACKUP = 3;

    /** An empty value, which every FIX venue rejects at session level. */
    static final String SPOILER = "4999=";

    private static final Pattern REQUEST =
            Pattern.compile("8=(FIX.4..)\u00019=\\d+\u0001(35=[DFG8]\u0001.*?\u0001)10=\\d{3}\u0001");

    boolean splits;
    boolean spoilsNextRequest;

    private final World world;
    private final Exchange exchange;
    private final Tap tap;
    private final List<Pipe> pipes = new ArrayList<>();
    private final long[] downUntil = new long[BACKUP + 1];

    Network(World world, Exchange exchange, Tap tap) {
        this.world = world;
        this.exchange = exchange;
        this.tap = tap;
    }

    List<Pipe> pipes() {
        pipes.removeIf(Pipe::isOver);
        return pipes;
    }

    /** Cuts the port's connections, and refuses new ones until then. */
    void takeDown(int port, long until) {
        downUntil[port] = Math.max(downUntil[port], until);
        pipes.stream().filter(pipe -> pipe.port == port).forEach(Pipe::cut);
    }

    void bringUp(int port) {
        downUntil[port] = 0;
    }

    @Nullable
    Venue venueAt(int port) {
        return world.now() < downUntil[port] ? null : exchange.at(port);
    }

    int serveVenue() {
        int work = 0;
        for (Pipe pipe : pipes()) {
            work += pipe.serveVenue();
            exchange.transcribe();
        }
        return work;
    }

    /** Gives the first request among these messages a flaw in a sound frame, if one is due. */
    String spoil(String messages) {
        Matcher request = spoilsNextRequest ? REQUEST.matcher(messages) : null;
        if (request == null || !request.find()) {
            return messages;
        }
        spoilsNextRequest = false;
        world.happened(Fault.SESSION_REJECT);
        String spoilt = Framer.frame(request.group(1), request.group(2) + SPOILER + '\u0001');
        return messages.substring(0, request.start()) + spoilt + messages.substring(request.end());
    }

    Transport openFor(Fuse fuse) {
        return new Transport() {
            @Override
            public Connection connect(Endpoint endpoint, Handler handler) {
                Pipe pipe = new Pipe(world, Network.this, fuse, endpoint.port(), handler, tap.open(endpoint.port()));
                world.check(
                        fuse.isBlown() || pipes.stream().noneMatch(Pipe::isOpenAtClient),
                        () -> "connections: two at once");
                pipes.add(pipe);
                return pipe;
            }

            @Override
            public int poll() {
                int work = 0;
                for (int i = 0; i < pipes.size() && !fuse.isBlown(); i++) {
                    work += pipes.get(i).serveClient();
                }
                return work;
            }

            @Override
            public void close() {}
        };
    }
}
