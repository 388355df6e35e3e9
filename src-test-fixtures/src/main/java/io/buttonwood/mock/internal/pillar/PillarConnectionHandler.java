package io.buttonwood.mock.internal.pillar;

import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.fix.session.HeaderCheck;
import io.buttonwood.mock.internal.fix.session.HeartbeatMonitor;
import io.buttonwood.mock.internal.fix.session.MessageDispatcher;
import io.buttonwood.mock.internal.fix.session.MessageReader;
import io.buttonwood.mock.internal.market.RollingSum;
import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Handles one connection: admits its logon, and applies Pillar's rate limit and rules for sequence numbers. */
final class PillarConnectionHandler implements ConnectionHandler {
    private static final int MESSAGES_IN_100_MS = 500;
    private static final int MOST_WAITING = 100_000;
    private static final long ASK_AGAIN_NANOS = Duration.ofSeconds(1).toNanos();

    private record LoggedOn(
            Login login, FixSession session, HeartbeatMonitor heartbeats, MessageDispatcher dispatcher) {}

    private final PillarGateway gateway;
    private final VenueContext venue;
    private final ClientConnection connection;
    private final MessageReader reader;
    private final RollingSum recentMessages = new RollingSum();
    private final Queue<FixMessage> waiting = new ArrayDeque<>();
    private @Nullable LoggedOn loggedOn;
    private int askedFrom;
    private long askedNanos;

    PillarConnectionHandler(PillarGateway gateway, VenueContext venue, ClientConnection connection) {
        this.gateway = gateway;
        this.venue = venue;
        this.connection = connection;
        this.reader = new MessageReader(venue, connection, () -> loggedOn != null);
    }

    @Override
    public void onBytes(ByteBuffer bytes) {
        reader.read(bytes, this::onLogon, message -> onMessage(message, requireNonNull(loggedOn)));
    }

    @Override
    public void onTick() {
        if (loggedOn != null) {
            drain(loggedOn);
        }
        if (loggedOn != null) {
            loggedOn.heartbeats().onTick();
        }
    }

    @Override
    public void onClosed() {
        LoggedOn ended = loggedOn;
        loggedOn = null;
        waiting.clear();
        if (ended != null) {
            ended.session().detach();
            ended.login().onDisconnected();
        }
    }

    private void onLogon(FixMessage logon) {
        Login login = gateway.login(logon.text(Tag.SENDER_COMP_ID));
        if (login.lockout().isOn(venue.now()) || locksOut(login, 1, logon) || !admits(login, logon)) {
            connection.close();
            return;
        }
        FixSession session = login.session();
        Duration interval = Duration.ofSeconds(logon.number(Tag.HEART_BT_INT));
        boolean inSequence = logon.sequenceNumber() == session.expected();
        session.attach(connection);
        session.expect(session.expected() + (inSequence ? 1 : 0));
        login.onLogon(logon);
        loggedOn = new LoggedOn(
                login,
                session,
                new HeartbeatMonitor(session, venue.clock(), interval),
                new MessageDispatcher(gateway.dialect(), session));
        // The logon counts against the rate limit too.
        hasRoom();
        String settings = login.settings().rawData();
        session.send(new Body(MsgType.LOGON)
                .add(Tag.NEXT_EXPECTED_MSG_SEQ_NUM, session.expected())
                .add(Tag.ENCRYPT_METHOD, 0)
                .add(Tag.HEART_BT_INT, interval.toSeconds())
                .add(Tag.RAW_DATA_LENGTH, settings.length())
                .add(Tag.RAW_DATA, settings)
                .add(Tag.USERNAME, login.name())
                .add(Tag.SESSION_STATUS, PillarSessionRules.ACTIVE));
        if (!inSequence) {
            askForGap(session);
        }
    }

    /** Checks a logon. If it fails, tells the client why and returns false. */
    private boolean admits(Login login, FixMessage logon) {
        FixSession copy = copyForReject(login, logon);
        String unreadable = HeaderCheck.unreadable(logon, copy);
        SessionError error = HeaderCheck.error(logon, copy, venue.now());
        error = error != null ? error : gateway.dialect().check(logon, copy.version());
        String password = venue.password();
        if (unreadable != null) {
            copy.logOutForViolation(logon, unreadable);
            return false;
        }
        if (error != null) {
            copy.reject(logon, error);
            return false;
        }
        if (password != null && !(logon.is(Tag.USERNAME, login.name()) && logon.is(Tag.PASSWORD, password))) {
            copy.recordViolation(logon, "the username (553) must be the SenderCompID, with its password (554)");
            copy.send(gateway.rules()
                    .logoutWithStatus(copy, PillarSessionRules.BAD_CREDENTIALS, "Invalid username or password"));
            return false;
        }
        login.endEarlierConnection();
        if (logon.sequenceNumber() < login.session().expected()) {
            copyForReject(login, logon).reject(logon, PillarSessionRules.tooLow(login.session(), logon));
            return false;
        }
        return true;
    }

    private FixSession copyForReject(Login login, FixMessage logon) {
        FixSession copy = login.session().copyForReject();
        if (!login.hasMarket() && gateway.serves(logon.text(Tag.TARGET_COMP_ID))) {
            copy.useCompId(logon.text(Tag.TARGET_COMP_ID));
        }
        copy.attach(connection);
        return copy;
    }

    private void onMessage(FixMessage message, LoggedOn state) {
        FixSession session = state.session();
        state.heartbeats().onReceived();
        drain(state);
        if (!connection.isOpen() || !HeaderCheck.passes(message, session, venue.now())) {
            return;
        }
        if (waiting.isEmpty() && hasRoom()) {
            read(message, state, false);
        } else if (waiting.size() < MOST_WAITING) {
            waiting.add(message);
            gateway.countThrottled();
        } else {
            session.logOutForViolation(message, "too many messages are throttled");
        }
    }

    /** Counts one message against the rate limit, and returns false if it must wait. */
    private boolean hasRoom() {
        return !gateway.limitsRate()
                || recentMessages.incrementIfBelow(venue.clock().monotonicNanos(), MESSAGES_IN_100_MS);
    }

    private void drain(LoggedOn state) {
        while (!waiting.isEmpty() && hasRoom()) {
            read(waiting.remove(), state, true);
        }
    }

    private void read(FixMessage message, LoggedOn state, boolean throttled) {
        state.login().throttled(throttled);
        sequence(message, state);
        state.login().throttled(false);
        locksOut(state.login(), 0, message);
    }

    /** Acts on a message by its sequence number. Unlike standard FIX, Pillar drops a message beyond a gap. */
    private void sequence(FixMessage message, LoggedOn state) {
        FixSession session = state.session();
        int number = message.sequenceNumber();
        if (message.is(Tag.MSG_TYPE, MsgType.SEQUENCE_RESET) && !message.flag(Tag.GAP_FILL_FLAG)) {
            state.dispatcher().dispatch(message);
        } else if (number < session.expected()) {
            if (!message.flag(Tag.POSS_DUP_FLAG)) {
                session.reject(message, PillarSessionRules.tooLow(session, message));
                connection.close();
            }
        } else if (message.is(Tag.MSG_TYPE, MsgType.LOGON)) {
            session.logOutForViolation(message, "a Logon must be the first message");
        } else if (number == session.expected()) {
            session.expect(number + 1);
            state.dispatcher().dispatch(message);
        } else if (message.is(Tag.MSG_TYPE, MsgType.RESEND_REQUEST)) {
            state.dispatcher().dispatch(message);
        } else {
            askForGap(session);
        }
    }

    /** Asks for a resend at most once a second for each gap. One open-ended request covers all that was in flight. */
    private void askForGap(FixSession session) {
        long now = venue.clock().monotonicNanos();
        if (askedFrom != session.expected() || now - askedNanos >= ASK_AGAIN_NANOS) {
            askedFrom = session.expected();
            askedNanos = now;
            session.requestResend();
        }
    }

    private boolean locksOut(Login login, int attempts, FixMessage message) {
        boolean begun = login.lockout().count(attempts, login.session().takeRejectCount(), venue.now());
        if (begun) {
            login.session()
                    .recordViolation(message, "100 logon attempts or rejects have locked " + login.name() + " out");
            login.session().logOut("denial of service mode");
        }
        return begun;
    }
}
