package io.buttonwood.mock.internal.venue;

import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.session.spi.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A whole exchange with no I/O and no thread. Its driver calls {@link #connect}, feeds each {@link ClientConnection}
 * its bytes, and calls {@link #tick} as time passes. The same calls at the same times give the same bytes.
 */
public final class Venue {
    private final VenueContext context;
    private final Gateway gateway;
    private final Set<ClientConnection> connections = new LinkedHashSet<>();
    private Instant dayEnd;
    private boolean silent;
    private boolean refusing;
    private int messagesToLose;

    public Venue(Function<VenueContext, Gateway> dialect, Clock clock, String compId, @Nullable String password) {
        context = new VenueContext(clock, compId, password, new Market(clock), new MessageLog());
        gateway = dialect.apply(context);
        dayEnd = TradingDay.endAfter(context.now());
    }

    public Market market() {
        return context.market();
    }

    public MessageLog log() {
        return context.log();
    }

    public Gateway gateway() {
        return gateway;
    }

    public Map<String, String> sessionKeys() {
        Map<String, String> keys = new LinkedHashMap<>();
        gateway.addSessionKeys(keys);
        return Collections.unmodifiableMap(keys);
    }

    /** Opens a connection for a new client. While the venue refuses connections, it is closed at once. */
    public ClientConnection connect(ClientOutput output) {
        ClientConnection connection = new ClientConnection(this, output);
        if (refusing) {
            output.close();
        } else {
            connections.add(connection);
            connection.start(gateway);
        }
        return connection;
    }

    public void tick() {
        expireAndRollDay();
        if (!silent) {
            List.copyOf(connections).forEach(ClientConnection::tick);
        }
    }

    /** Expires orders and turns the day, if it is time. */
    public void expireAndRollDay() {
        Instant now = context.now();
        market().expireOrders();
        if (!now.isBefore(dayEnd)) {
            dayEnd = TradingDay.endAfter(now);
            gateway.startDay();
            market().startDay();
        }
    }

    public void loseNextMessage() {
        messagesToLose++;
    }

    public void silence(boolean on) {
        silent = on;
        if (!on) {
            List.copyOf(connections).forEach(ClientConnection::writeHeld);
        }
    }

    public void refuseConnections(boolean on) {
        refusing = on;
    }

    /** Writes the bytes, unnumbered, to every open connection, and returns whether there was any. */
    public boolean sendRaw(byte[] bytes) {
        List<ClientConnection> open =
                connections.stream().filter(ClientConnection::isOpen).toList();
        open.forEach(connection ->
                connection.send(bytes, () -> "raw " + HexFormat.of().formatHex(bytes)));
        return !open.isEmpty();
    }

    public void dropConnections() {
        List.copyOf(connections).forEach(ClientConnection::drop);
    }

    boolean isSilent() {
        return silent;
    }

    boolean consumeScriptedLoss() {
        if (messagesToLose == 0) {
            return false;
        }
        messagesToLose--;
        return true;
    }

    void remove(ClientConnection connection) {
        connections.remove(connection);
    }
}
