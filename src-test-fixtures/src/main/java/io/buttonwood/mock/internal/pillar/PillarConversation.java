package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.ENCRYPT_METHOD;
import static io.buttonwood.mock.internal.fix.Tag.GAP_FILL_FLAG;
import static io.buttonwood.mock.internal.fix.Tag.HEART_BT_INT;
import static io.buttonwood.mock.internal.fix.Tag.MSG_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.NEXT_EXPECTED_MSG_SEQ_NUM;
import static io.buttonwood.mock.internal.fix.Tag.PASSWORD;
import static io.buttonwood.mock.internal.fix.Tag.POSS_DUP_FLAG;
import static io.buttonwood.mock.internal.fix.Tag.RAW_DATA;
import static io.buttonwood.mock.internal.fix.Tag.RAW_DATA_LENGTH;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.SESSION_STATUS;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.USERNAME;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.Dispatcher;
import io.buttonwood.mock.internal.fix.Envelope;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixSession;
import io.buttonwood.mock.internal.fix.Flaw;
import io.buttonwood.mock.internal.fix.Inlet;
import io.buttonwood.mock.internal.fix.Liveness;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.market.RollingSum;
import io.buttonwood.mock.internal.venue.Conversation;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Line;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One connection: admits its logon, reads at Pillar's rate, and applies Pillar's rules for sequence numbers. */
final class PillarConversation implements Conversation {
    private static final int MESSAGES_IN_100_MS = 500;
    private static final int MOST_WAITING = 100_000;
    private static final long ASK_AGAIN_NANOS = Duration.ofSeconds(1).toNanos();

    private record LoggedOn(Login login, FixSession session, Liveness liveness, Dispatcher dispatcher) {}

    private final PillarGateway gateway;
    private final Floor floor;
    private final Line line;
    private final Inlet inlet;
    private final RollingSum recentMessages = new RollingSum();
    private final Queue<FixMessage> waiting = new ArrayDeque<>();
    private @Nullable LoggedOn loggedOn;
    private int askedFrom;
    private long askedNanos;

    PillarConversation(PillarGateway gateway, Floor floor, Line line) {
        this.gateway = gateway;
        this.floor = floor;
        this.line = line;
        this.inlet = new Inlet(floor, line, () -> loggedOn != null);
    }

    @Override
    public void onBytes(ByteBuffer bytes) {
        inlet.read(bytes, this::onFirst, message -> onLater(message, requireNonNull(loggedOn)));
    }

    @Override
    public void onTick() {
        if (loggedOn != null) {
            drain(loggedOn);
        }
        if (loggedOn != null) {
            loggedOn.liveness().onTick();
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

    private void onFirst(FixMessage logon) {
        Login login = gateway.login(logon.text(SENDER_COMP_ID));
        if (login.lockout().isOn(floor.now()) || locksOut(login, 1, logon) || !admits(login, logon)) {
            line.close();
            return;
        }
        FixSession session = login.session();
        Duration interval = Duration.ofSeconds(logon.number(HEART_BT_INT));
        boolean inSequence = logon.sequenceNumber() == session.expected();
        session.attach(line);
        session.expect(session.expected() + (inSequence ? 1 : 0));
        login.onLogon(logon);
        loggedOn = new LoggedOn(
                login,
                session,
                new Liveness(session, floor.clock(), interval),
                new Dispatcher(gateway.dialect(), session));
        hasRoom();
        String settings = login.settings().rawData();
        session.send(new Body(MsgType.LOGON)
                .add(NEXT_EXPECTED_MSG_SEQ_NUM, session.expected())
                .add(ENCRYPT_METHOD, 0)
                .add(HEART_BT_INT, interval.toSeconds())
                .add(RAW_DATA_LENGTH, settings.length())
                .add(RAW_DATA, settings)
                .add(USERNAME, login.name())
                .add(SESSION_STATUS, PillarSessionRules.ACTIVE));
        if (!inSequence) {
            askForGap(session);
        }
    }

    /** If not, the client has been told why. */
    private boolean admits(Login login, FixMessage logon) {
        FixSession standIn = standIn(login, logon);
        String unreadable = Envelope.unreadable(logon, standIn);
        Flaw flaw = Envelope.flaw(logon, standIn, floor.now());
        flaw = flaw != null ? flaw : gateway.dialect().check(logon, standIn.version());
        String password = floor.password();
        if (unreadable != null) {
            standIn.expel(logon, unreadable);
            return false;
        }
        if (flaw != null) {
            standIn.reject(logon, flaw);
            return false;
        }
        if (password != null && !(logon.is(USERNAME, login.name()) && logon.is(PASSWORD, password))) {
            standIn.violation(logon, "the username (553) must be the SenderCompID, with its password (554)");
            standIn.send(gateway.rules()
                    .logoutWithStatus(standIn, PillarSessionRules.BAD_CREDENTIALS, "Invalid username or password"));
            return false;
        }
        login.makeWay();
        if (logon.sequenceNumber() < login.session().expected()) {
            standIn(login, logon).reject(logon, PillarSessionRules.tooLow(login.session(), logon));
            return false;
        }
        return true;
    }

    private FixSession standIn(Login login, FixMessage logon) {
        FixSession standIn = login.session().standIn();
        if (!login.hasMarket() && gateway.serves(logon.text(TARGET_COMP_ID))) {
            standIn.answerAs(logon.text(TARGET_COMP_ID));
        }
        standIn.attach(line);
        return standIn;
    }

    private void onLater(FixMessage message, LoggedOn state) {
        FixSession session = state.session();
        state.liveness().onReceived();
        drain(state);
        if (!line.isOpen() || !Envelope.passes(message, session, floor.now())) {
            return;
        }
        if (waiting.isEmpty() && hasRoom()) {
            read(message, state, false);
        } else if (waiting.size() < MOST_WAITING) {
            waiting.add(message);
            gateway.countThrottled();
        } else {
            session.expel(message, "too many messages are throttled");
        }
    }

    /** Counts one message against the rate limit, and returns false if it must wait. */
    private boolean hasRoom() {
        return !gateway.limitsRate()
                || recentMessages.incrementIfBelow(floor.clock().monotonicNanos(), MESSAGES_IN_100_MS);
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

    /** A message beyond a gap is not kept. */
    private void sequence(FixMessage message, LoggedOn state) {
        FixSession session = state.session();
        int number = message.sequenceNumber();
        if (message.is(MSG_TYPE, MsgType.SEQUENCE_RESET) && !message.flag(GAP_FILL_FLAG)) {
            state.dispatcher().run(message);
        } else if (number < session.expected()) {
            if (!message.flag(POSS_DUP_FLAG)) {
                session.reject(message, PillarSessionRules.tooLow(session, message));
                line.close();
            }
        } else if (message.is(MSG_TYPE, MsgType.LOGON)) {
            session.expel(message, "a Logon must be the first message");
        } else if (number == session.expected()) {
            session.expect(number + 1);
            state.dispatcher().run(message);
        } else if (message.is(MSG_TYPE, MsgType.RESEND_REQUEST)) {
            state.dispatcher().run(message);
        } else {
            askForGap(session);
        }
    }

    /** The request has no end, so one serves for all that was on its way. */
    private void askForGap(FixSession session) {
        long now = floor.clock().monotonicNanos();
        if (askedFrom != session.expected() || now - askedNanos >= ASK_AGAIN_NANOS) {
            askedFrom = session.expected();
            askedNanos = now;
            session.requestResend();
        }
    }

    private boolean locksOut(Login login, int attempts, FixMessage message) {
        boolean begun = login.lockout().count(attempts, login.session().takeRejectCount(), floor.now());
        if (begun) {
            login.session().violation(message, "100 logon attempts or rejects have locked " + login.name() + " out");
            login.session().logOut("denial of service mode");
        }
        return begun;
    }
}
