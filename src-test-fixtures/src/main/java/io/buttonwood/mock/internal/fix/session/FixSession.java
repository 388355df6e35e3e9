package io.buttonwood.mock.internal.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.Framer;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One login's FIX session, which outlasts its connections: its numbers, its stored messages and its application. */
public final class FixSession {
    private record Stored(String type, String fields, Instant sendingTime) {}

    private final FixDialect dialect;
    private final VenueContext venue;
    private final String login;

    /** The messages to resend, by sequence number. A number that is missing here is gap-filled. */
    private final NavigableMap<Integer, Stored> store = new TreeMap<>();

    private FixDialect.@Nullable Application application;
    private @Nullable ClientConnection connection;
    private FixVersion version;
    private String compId;
    private int rejects;
    private boolean microseconds;
    private boolean loggingOut;
    private int lastSent;
    private int expected = 1;
    private long lastWriteNanos;

    public FixSession(FixDialect dialect, VenueContext venue, String login) {
        this.dialect = dialect;
        this.venue = venue;
        this.login = login;
        this.compId = venue.compId();
        this.version = dialect.rules().versions().get(0);
    }

    /** Returns the venue's comp id, as this login knows it. */
    public String compId() {
        return compId;
    }

    public void useCompId(String id) {
        compId = id;
    }

    /** Returns a copy with the same numbers, which can reject a logon without using up this session's. */
    public FixSession copyForReject() {
        FixSession copy = new FixSession(dialect, venue, login);
        copy.compId = compId;
        copy.lastSent = lastSent;
        copy.expected = expected;
        return copy;
    }

    /** Returns how many session-level rejects it has sent since the last call. */
    public int takeRejectCount() {
        int count = rejects;
        rejects = 0;
        return count;
    }

    /** Takes back the numbers used since the last stored message. */
    public void rewindToLastStored() {
        lastSent = store.isEmpty() ? 0 : store.lastKey();
    }

    public FixVersion version() {
        return version;
    }

    void useVersion(FixVersion chosen) {
        version = chosen;
    }

    SessionRules rules() {
        return dialect.rules();
    }

    public void stampMicroseconds(boolean on) {
        microseconds = on;
    }

    /** Formats a time with the precision that this client is sent. */
    public String stamp(Instant time) {
        if (version.isBefore42()) {
            return FixTime.inSeconds(time);
        }
        return microseconds ? FixTime.inMicroseconds(time) : FixTime.format(time);
    }

    public String login() {
        return login;
    }

    public FixDialect.Application application() {
        if (application == null) {
            application = dialect.applications().open(this);
        }
        return application;
    }

    public boolean isConnected() {
        return connection != null;
    }

    public boolean isLoggedOn() {
        return isConnected() && !loggingOut;
    }

    public void attach(ClientConnection next) {
        connection = next;
    }

    public void detach() {
        connection = null;
        loggingOut = false;
    }

    /** Returns whether the client's Logout has been answered, so that the connection is open only for resends. */
    public boolean isLoggingOut() {
        return loggingOut;
    }

    public int expected() {
        return expected;
    }

    public void expect(int sequenceNumber) {
        expected = sequenceNumber;
    }

    int lastSent() {
        return lastSent;
    }

    long lastWriteNanos() {
        return lastWriteNanos;
    }

    public void skipNumber() {
        lastSent++;
    }

    public void restartNumbers() {
        store.clear();
        lastSent = 0;
        expected = 1;
    }

    /** Numbers and stores a message, and writes it if the client is connected. */
    public void send(Body body) {
        send(body, venue.now());
    }

    /** Sends a message with a given SendingTime (52), for a body that repeats that time. */
    public void send(Body body, Instant now) {
        Stored message = new Stored(body.type(), body.fields(), now);
        lastSent++;
        // A reject is a session message too, but it answers a request, and most venues therefore resend it.
        if (body.type().equals(MsgType.REJECT) ? rules().resendsItsRejects() : !MsgType.isSessionLevel(body.type())) {
            store.put(lastSent, message);
        }
        if (!loggingOut) {
            write(lastSent, message, false);
        }
    }

    /** Drops a stored message, so that a resend fills the gap where it was. */
    void dropFromStore(int sequenceNumber) {
        store.remove(sequenceNumber);
    }

    void answerLogout() {
        if (!rules().initiatorHangsUp()) {
            logOut("");
        } else if (!loggingOut) {
            send(rules().logout(this, true, ""));
            loggingOut = true;
        }
    }

    /** Resends a range of numbers, both ends included. All of them must have been used. */
    void resend(int first, int last) {
        int next = first;
        for (Map.Entry<Integer, Stored> entry :
                store.subMap(first, true, last, true).entrySet()) {
            fillGap(next, entry.getKey());
            write(entry.getKey(), entry.getValue(), true);
            next = entry.getKey() + 1;
        }
        fillGap(next, last + 1);
    }

    /** Sends a Logout, unless one has been sent, and closes the connection. Does nothing if there is none. */
    public void logOut(String text) {
        ClientConnection ending = connection;
        if (ending != null) {
            if (!loggingOut) {
                send(rules().logout(this, false, text));
            }
            ending.close();
        }
    }

    public void recordViolation(FixMessage message, String text) {
        venue.log().onViolation(text + ": " + message.readable());
    }

    /** Records the refusal of a request as a violation, if the client is to blame for it. */
    public void recordRefusal(FixMessage request, Refusal refusal) {
        if (refusal.reason().isViolation()) {
            recordViolation(request, refusal.text());
        }
    }

    /** Asks the client for every message from the expected one on. */
    public void requestResend() {
        send(new Body(MsgType.RESEND_REQUEST)
                .add(Tag.BEGIN_SEQ_NO, expected)
                .add(Tag.END_SEQ_NO, version.endOfRange()));
    }

    /** Records the violation and logs the client out. */
    public void logOutForViolation(FixMessage message, String text) {
        recordViolation(message, text);
        logOut(text);
    }

    /** Records the violation and answers with a session-level reject. */
    public void reject(FixMessage message, SessionError error) {
        recordViolation(message, error.text());
        rejects++;
        send(rules().reject(this, message, error));
    }

    public void rejectAsReceiveOnly(FixMessage request) {
        reject(request, new SessionError(SessionError.INVALID_MSG_TYPE, Tag.MSG_TYPE, "this session is receive-only"));
    }

    private void fillGap(int from, int next) {
        if (from < next) {
            Body fill =
                    new Body(MsgType.SEQUENCE_RESET).add(Tag.GAP_FILL_FLAG, "Y").add(Tag.NEW_SEQ_NO, next);
            write(from, new Stored(fill.type(), fill.fields(), venue.now()), true);
        }
    }

    private void write(int sequenceNumber, Stored message, boolean again) {
        if (connection == null) {
            return;
        }
        Body header = new Body(message.type())
                .add(Tag.MSG_TYPE, message.type())
                .add(Tag.SENDER_COMP_ID, compId)
                .add(Tag.TARGET_COMP_ID, login)
                .add(Tag.MSG_SEQ_NUM, sequenceNumber)
                .add(Tag.SENDING_TIME, stamp(again ? venue.now() : message.sendingTime()))
                .add(Tag.SENDER_SUB_ID, rules().subId());
        if (again) {
            header.add(Tag.POSS_DUP_FLAG, "Y").add(Tag.ORIG_SENDING_TIME, stamp(message.sendingTime()));
        }
        String frame = Framer.frame(version.beginString(), header.fields() + message.fields());
        lastWriteNanos = venue.clock().monotonicNanos();
        connection.send(frame.getBytes(ISO_8859_1), () -> frame.replace(Framer.SOH, '|'));
    }
}
