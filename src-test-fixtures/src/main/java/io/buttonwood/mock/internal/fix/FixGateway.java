package io.buttonwood.mock.internal.fix;

import io.buttonwood.mock.internal.venue.Conversation;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The FIX logins of one venue. */
public final class FixGateway implements Gateway {
    private final FixDialect dialect;
    private final Floor floor;
    private final Map<String, FixSession> sessions = new LinkedHashMap<>();

    public FixGateway(FixDialect dialect, Floor floor) {
        this.dialect = dialect;
        this.floor = floor;
    }

    @Override
    public Conversation open(Line line) {
        return new FixConversation(dialect, floor, line, this::session);
    }

    /** A login's session, whether or not it has ever connected. */
    public FixSession session(String login) {
        return sessions.computeIfAbsent(login, id -> new FixSession(dialect, floor, id));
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
        keys.put("targetCompId", floor.compId());
        if (floor.password() != null && dialect.rules().passwordTag() != null) {
            keys.put("passwordEnv", "MOCK_PASSWORD");
        }
    }
}
