package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A FIX acceptor, which holds a session for each login. */
public final class FixGateway implements Gateway {
    private final FixDialect dialect;
    private final VenueContext venue;
    private final Map<String, FixSession> sessions = new LinkedHashMap<>();

    public FixGateway(FixDialect dialect, VenueContext venue) {
        this.dialect = dialect;
        this.venue = venue;
    }

    @Override
    public ConnectionHandler open(ClientConnection connection) {
        return new FixConnectionHandler(dialect, venue, connection, this::session);
    }

    /** Returns a login's session, and creates it if the login has never connected. */
    public FixSession session(String login) {
        return sessions.computeIfAbsent(login, id -> new FixSession(dialect, venue, id));
    }

    @Override
    public List<String> logins() {
        return sessions.values().stream()
                .filter(FixSession::isLoggedOn)
                .map(FixSession::login)
                .toList();
    }

    @Override
    public boolean skipSequenceNumber() {
        sessions.values().forEach(FixSession::skipNumber);
        return !sessions.isEmpty();
    }

    @Override
    public void startDay() {
        for (FixSession session : sessions.values()) {
            session.logOut("the trading day has ended");
            session.restartNumbers();
        }
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("senderCompId", "CLIENT");
        keys.put("targetCompId", venue.compId());
        if (venue.password() != null && dialect.rules().passwordTag() != null) {
            keys.put("passwordEnv", "MOCK_PASSWORD");
        }
    }
}
