package io.buttonwood.mock.internal.fix;

import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.venue.Conversation;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Line;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One connection: frames its bytes, admits its logon, and checks the envelope of each later message. */
final class FixConversation implements Conversation {
    private record LoggedOn(FixSession session, Liveness liveness, Sequencer sequencer) {}

    private final FixDialect dialect;
    private final Floor floor;
    private final Line line;
    private final Function<String, FixSession> sessions;
    private final Inlet inlet;
    private @Nullable FixSession attached;
    private @Nullable LoggedOn loggedOn;

    FixConversation(FixDialect dialect, Floor floor, Line line, Function<String, FixSession> sessions) {
        this.dialect = dialect;
        this.floor = floor;
        this.line = line;
        this.inlet = new Inlet(floor, line, () -> loggedOn != null);
        this.sessions = sessions;
    }

    @Override
    public void onBytes(ByteBuffer bytes) {
        inlet.read(bytes, this::onFirst, message -> onLater(message, requireNonNull(loggedOn)));
    }

    @Override
    public void onTick() {
        if (loggedOn != null) {
            loggedOn.liveness().onTick();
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

    private void onFirst(FixMessage message) {
        String login = message.text(Tag.SENDER_COMP_ID);
        // A logon that is meant for another venue must not use up a number of this one.
        boolean ours = message.text(Tag.TARGET_COMP_ID).equals(floor.compId());
        FixSession session = ours ? sessions.apply(login) : new FixSession(dialect, floor, login);
        if (session.isLeaving()) {
            // The old connection's close may still be on its way.
            session.logOut("");
        }
        if (session.isConnected()) {
            // A logout would take a number from the connection that is live.
            inlet.hangUp(message, login + " is already logged on");
            return;
        }
        attached = session;
        session.attach(line);
        dialect.rules().versions().stream()
                .filter(version -> message.is(Tag.BEGIN_STRING, version.beginString()))
                .forEach(session::speak);
        logOn(message, session);
    }

    private void logOn(FixMessage logon, FixSession session) {
        String problem = logonProblem(logon, session);
        if (problem != null) {
            session.expel(logon, problem);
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
        Sequencer sequencer = new Sequencer(session, new Dispatcher(dialect, session), floor.clock());
        loggedOn = new LoggedOn(session, new Liveness(session, floor.clock(), interval), sequencer);
        sequencer.count(logon);
    }

    private @Nullable String logonProblem(FixMessage logon, FixSession session) {
        String unreadable = Envelope.unreadable(logon, session);
        if (unreadable != null) {
            return unreadable;
        }
        Flaw flaw = Envelope.flaw(logon, session, floor.now());
        flaw = flaw != null ? flaw : dialect.check(logon, session.version());
        if (flaw != null) {
            return flaw.text();
        }
        String password = floor.password();
        Integer passwordTag = dialect.rules().passwordTag();
        if (password != null && passwordTag != null && !password.equals(logon.find(passwordTag))) {
            return "the password in tag " + passwordTag + " is wrong or missing";
        }
        if (logon.flag(Tag.RESET_SEQ_NUM_FLAG)) {
            return logon.sequenceNumber() == 1 ? null : "a Logon with ResetSeqNumFlag (141) must have MsgSeqNum 1";
        }
        return logon.sequenceNumber() < session.expected() ? Sequencer.tooLow(session, logon) : null;
    }

    private void onLater(FixMessage message, LoggedOn state) {
        FixSession session = state.session();
        state.liveness().onReceived();
        if (!Envelope.passes(message, session, floor.now())) {
            return;
        }
        if (message.type().equals(MsgType.LOGON) && !dialect.rules().resetsWhileLoggedOn()) {
            session.expel(message, "a Logon must be the first message of its connection");
        } else if (message.type().equals(MsgType.LOGON) && message.flag(Tag.RESET_SEQ_NUM_FLAG)) {
            logOn(message, session);
        } else {
            state.sequencer().onMessage(message);
        }
    }
}
