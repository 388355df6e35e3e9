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
final class SimulatedNetwork {
    static final int PRIMARY = 1;
    static final int SECONDARY = 2;
    static final int BACKUP = 3;

    /** A tag with no value, which every FIX venue rejects at session level. */
    static final String EMPTY_TAG = "4999=";

    private static final Pattern REQUEST =
            Pattern.compile("8=(FIX.4..)\u00019=\\d+\u0001(35=[DFG8]\u0001.*?\u0001)10=\\d{3}\u0001");

    boolean splits;
    boolean addsEmptyTag;

    private final RunContext run;
    private final SimulatedExchange exchange;
    private final OutboundCheck outboundCheck;
    private final List<SimulatedConnection> connections = new ArrayList<>();
    private final long[] downUntil = new long[BACKUP + 1];

    SimulatedNetwork(RunContext run, SimulatedExchange exchange, OutboundCheck outboundCheck) {
        this.run = run;
        this.exchange = exchange;
        this.outboundCheck = outboundCheck;
    }

    List<SimulatedConnection> connections() {
        connections.removeIf(SimulatedConnection::isOver);
        return connections;
    }

    /** Cuts the port's connections, and refuses new ones until the given time. */
    void takeDown(int port, long until) {
        downUntil[port] = Math.max(downUntil[port], until);
        connections.stream().filter(connection -> connection.port == port).forEach(SimulatedConnection::cut);
    }

    void cutAll() {
        connections().forEach(SimulatedConnection::cut);
    }

    void bringUp(int port) {
        downUntil[port] = 0;
    }

    @Nullable
    Venue venueAt(int port) {
        return run.now() < downUntil[port] ? null : exchange.at(port);
    }

    int serveVenue() {
        int work = 0;
        for (SimulatedConnection connection : connections()) {
            work += connection.serveVenue();
            exchange.transcribe();
        }
        return work;
    }

    /** Adds {@link #EMPTY_TAG} to the first request among these messages and reframes it, if that fault is due. */
    String addEmptyTag(String messages) {
        Matcher request = addsEmptyTag ? REQUEST.matcher(messages) : null;
        if (request == null || !request.find()) {
            return messages;
        }
        addsEmptyTag = false;
        run.happened(Fault.SESSION_REJECT);
        String spoilt = Framer.frame(request.group(1), request.group(2) + EMPTY_TAG + '\u0001');
        return messages.substring(0, request.start()) + spoilt + messages.substring(request.end());
    }

    Transport openFor(SimulatedProcess process) {
        return new Transport() {
            @Override
            public Connection connect(Endpoint endpoint, Handler handler) {
                SimulatedConnection connection = new SimulatedConnection(
                        run,
                        SimulatedNetwork.this,
                        process,
                        endpoint.port(),
                        handler,
                        outboundCheck.open(endpoint.port()));
                run.check(
                        process.isDead() || connections.stream().noneMatch(SimulatedConnection::isOpenAtClient),
                        () -> "connections: two at once");
                connections.add(connection);
                return connection;
            }

            @Override
            public int poll() {
                int work = 0;
                for (int i = 0; i < connections.size() && !process.isDead(); i++) {
                    work += connections.get(i).serveClient();
                }
                return work;
            }

            @Override
            public void close() {}
        };
    }
}
