package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The logins of a binary protocol. A subclass checks logons and creates the sessions. */
public abstract class BinaryGateway<S extends BinarySession> implements Gateway {
    /**
     * The messages and the timing of one protocol's session layer.
     *
     * @param requests what a client may send beside the three messages named here
     * @param period how long a client may be silent before a test request, and again before a disconnect
     */
    public record Protocol(Layout logon, Layout heartbeat, Layout testRequest, List<Layout> requests, Duration period) {
        @Nullable
        Layout find(int type) {
            return Stream.concat(Stream.of(logon, heartbeat, testRequest), requests.stream())
                    .filter(layout -> layout.type() == type)
                    .findFirst()
                    .orElse(null);
        }
    }

    protected final VenueContext venue;
    protected final Map<String, S> sessions = new LinkedHashMap<>();
    private final Protocol protocol;
    private final Set<String> disabled = new HashSet<>();

    protected BinaryGateway(VenueContext venue, Protocol protocol) {
        this.venue = venue;
        this.protocol = protocol;
    }

    /** Checks a logon, and returns its session. */
    protected abstract S admit(BinaryMessage logon) throws BinaryReject;

    protected abstract BinaryMessage logonReject(BinaryMessage logon, BinaryReject reject);

    /** Returns the reject, if the protocol has one, for a first message that is not a logon or is unreadable. */
    protected Optional<BinaryMessage> rejectFirstMessage(boolean claimsToBeLogon) {
        return Optional.empty();
    }

    @Override
    public ConnectionHandler open(ClientConnection connection) {
        return new BinaryConnectionHandler(this, protocol, venue, connection);
    }

    @Override
    public List<String> logins() {
        return sessions.keySet().stream().filter(this::isLoggedOn).toList();
    }

    @Override
    public boolean skipSequenceNumber() {
        sessions.values().forEach(session -> session.outbox().skipNumber());
        return !sessions.isEmpty();
    }

    @Override
    public void startDay() {
        sessions.values().forEach(session -> session.outbox().hangUp());
        sessions.values().forEach(session -> session.outbox().restartNumbers());
    }

    public void allowLogon(String login, boolean allowed) {
        if (allowed) {
            disabled.remove(login);
        } else {
            disabled.add(login);
        }
    }

    protected final boolean isDisabled(String login) {
        return disabled.contains(login);
    }

    protected final boolean isLoggedOn(String login) {
        S session = sessions.get(login);
        return session != null && session.outbox().isConnected();
    }

    /** Returns the last number sent to a login today, which is 0 if it has never logged on. */
    protected final long lastSentTo(String login) {
        S session = sessions.get(login);
        return session == null ? 0 : session.outbox().lastSent();
    }
}
