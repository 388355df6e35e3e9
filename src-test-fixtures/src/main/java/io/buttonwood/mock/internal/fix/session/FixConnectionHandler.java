package io.buttonwood.mock.internal.fix.session;

import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Handles one connection of a standard FIX acceptor: admits its logon, and sequences each later message. */
final class FixConnectionHandler implements ConnectionHandler {
    private record LoggedOn(FixSession session, HeartbeatMonitor heartbeats, InboundSequencer sequencer) {}

    private final FixDialect dialect;
    private final VenueContext venue;
    private final ClientConnection connection;
    private final Function<String, FixSession> sessions;
    private final MessageReader reader;
    private @Nullable FixSession attached;
    private @Nullable LoggedOn loggedOn;

    FixConnectionHandler(
            FixDialect dialect,
            VenueContext venue,
            ClientConnection connection,
            Function<String, FixSession> sessions) {
        this.dialect = dialect;
        this.venue = venue;
        this.connection = connection;
        this.reader = new MessageReader(venue, connection, () -> loggedOn != null);
        this.sessions = sessions;
    }

    @Override
    public void onBytes(ByteBuffer bytes) {
        reader.read(bytes, this::onLogon, message -> onMessage(message, requireNonNull(loggedOn)));
    }

    @Override
    public void onTick() {
        if (loggedOn != null) {
            loggedOn.heartbeats().onTick();
        }
    }

    @Override
    public void onClosed() {
        if (attached != null) {
            attached.detach();
        }
        if (loggedOn != null) {
            loggedOn.session().application().onDisconnected();
        }
    }

    private void onLogon(FixMessage message) {
        String login = message.text(Tag.SENDER_COMP_ID);
        // A logon that is meant for another venue must not use up a number of this one.
        boolean ours = message.text(Tag.TARGET_COMP_ID).equals(venue.compId());
        FixSession session = ours ? sessions.apply(login) : new FixSession(dialect, venue, login);
        if (session.isLoggingOut()) {
            // The old connection's close may still be on its way.
            session.logOut("");
        }
        if (session.isConnected()) {
            // A Logout here would use up a sequence number of the live connection.
            reader.hangUp(message, login + " is already logged on");
            return;
        }
        attached = session;
        session.attach(connection);
        dialect.rules().versions().stream()
                .filter(version -> message.is(Tag.BEGIN_STRING, version.beginString()))
                .forEach(session::useVersion);
        logOn(message, session);
    }

    private void logOn(FixMessage logon, FixSession session) {
        String problem = logonProblem(logon, session);
        if (problem != null) {
            session.logOutForViolation(logon, problem);
            return;
        }
        boolean reset = logon.flag(Tag.RESET_SEQ_NUM_FLAG);
        if (reset) {
            session.restartNumbers();
        }
        session.application().onLogon(logon);
        Duration interval = Duration.ofSeconds(logon.number(Tag.HEART_BT_INT));
        session.send(new Body(MsgType.LOGON)
                .add(Tag.ENCRYPT_METHOD, 0)
                .add(Tag.HEART_BT_INT, interval.toSeconds())
                .add(Tag.RESET_SEQ_NUM_FLAG, reset ? "Y" : ""));
        InboundSequencer sequencer =
                new InboundSequencer(session, new MessageDispatcher(dialect, session), venue.clock());
        loggedOn = new LoggedOn(session, new HeartbeatMonitor(session, venue.clock(), interval), sequencer);
        sequencer.count(logon);
    }

    private @Nullable String logonProblem(FixMessage logon, FixSession session) {
        String unreadable = HeaderCheck.unreadable(logon, session);
        if (unreadable != null) {
            return unreadable;
        }
        SessionError error = HeaderCheck.error(logon, session, venue.now());
        error = error != null ? error : dialect.check(logon, session.version());
        if (error != null) {
            return error.text();
        }
        String password = venue.password();
        Integer passwordTag = dialect.rules().passwordTag();
        if (password != null && passwordTag != null && !password.equals(logon.find(passwordTag))) {
            return "the password in tag " + passwordTag + " is wrong or missing";
        }
        if (logon.flag(Tag.RESET_SEQ_NUM_FLAG)) {
            return logon.sequenceNumber() == 1 ? null : "a Logon with ResetSeqNumFlag (141) must have MsgSeqNum 1";
        }
        return logon.sequenceNumber() < session.expected() ? InboundSequencer.tooLow(session, logon) : null;
    }

    private void onMessage(FixMessage message, LoggedOn state) {
        FixSession session = state.session();
        state.heartbeats().onReceived();
        if (!HeaderCheck.passes(message, session, venue.now())) {
            return;
        }
        if (message.type().equals(MsgType.LOGON) && !dialect.rules().resetsWhileLoggedOn()) {
            session.logOutForViolation(message, "a Logon must be the first message of its connection");
        } else if (message.type().equals(MsgType.LOGON) && message.flag(Tag.RESET_SEQ_NUM_FLAG)) {
            logOn(message, session);
        } else {
            state.sequencer().onMessage(message);
        }
    }
}
