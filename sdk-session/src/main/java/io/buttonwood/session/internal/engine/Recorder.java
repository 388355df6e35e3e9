package io.buttonwood.session.internal.engine;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Field;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.OperatorActed;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.CarryWriter;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.openhft.chronicle.wire.WireOut;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Writes each kind of record. A record is appended and then applied to the ledger, which is the only way that the
 * engine changes it. Any failure is a {@link JournalException}, after which nothing more is written.
 */
final class Recorder {
    private static final Logger LOG = LoggerFactory.getLogger(Recorder.class);

    private final Journal journal;
    private final Ledger ledger;
    private final Clock clock;
    private final JournalRecord record = new JournalRecord();
    private long lastNumber;
    private long lastTime;
    private boolean unsynced;
    private @Nullable JournalException failure;

    Recorder(Journal journal, Ledger ledger, Clock clock, long lastNumber) {
        this.journal = journal;
        this.ledger = ledger;
        this.clock = clock;
        this.lastNumber = lastNumber;
    }

    void sent(SessionState session, int mode, long sequenceNumber, Frame message) {
        record.beginMessage(RecordType.SENT, session.index(), mode, sequenceNumber, message);
        commit(clock.epochNanos());
    }

    /** What is to be done between the append and the ledger, such as a write that need not wait for the latter, may be null. */
    void sent(
            SessionState session,
            Frame message,
            SentRequest request,
            @Nullable Request content,
            long time,
            @Nullable Runnable meanwhile) {
        int mode = request.identity == Encoder.Identity.NONE ? JournalRecord.SESSION_ONLY : JournalRecord.PLAIN;
        request.appendTo(
                record.beginMessage(RecordType.SENT, session.index(), mode, session.nextOutbound(), message), content);
        long index = append(time);
        try {
            if (meanwhile != null) {
                meanwhile.run();
            }
        } finally {
            apply(index);
        }
    }

    void received(SessionState session, int mode, long nextInbound, Frame message) {
        record.beginMessage(RecordType.RECEIVED, session.index(), mode, nextInbound, message);
        commit(clock.epochNanos());
    }

    void session(SessionConfig config) {
        WireOut fields =
                record.beginFields(RecordType.SESSION, ledger.sessions().size());
        fields.write("name").text(config.name());
        fields.write("dialect").text(config.dialect().id());
        fields.write("login").text(config.dialect().login());
        fields.write("calendar").text(new TradingCalendar(config).toString());
        commit(clock.epochNanos());
    }

    void day(SessionState session, int tradingDate) {
        record.beginFields(RecordType.DAY, session.index()).write("date").int32(tradingDate);
        commit(clock.epochNanos());
    }

    void dayCorrected(SessionState session, boolean takeBack, int tradingDate) {
        WireOut fields = record.beginFields(RecordType.DAY_CORRECTED, session.index());
        fields.write("takeBack").bool(takeBack);
        fields.write("date").int32(tradingDate);
        commit(clock.epochNanos());
    }

    void calendar(SessionState session, TradingCalendar calendar) {
        record.beginFields(RecordType.CALENDAR, session.index())
                .write("calendar")
                .text(calendar.toString());
        commit(clock.epochNanos());
    }

    /** All the names are in one record, so that no crash can leave two sessions with the same. */
    void rename(List<String> names) {
        Named.list(record.beginFields(RecordType.RENAME, JournalRecord.NO_SESSION), "names", names);
        commit(clock.epochNanos());
    }

    void gateway(SessionState session, String name) {
        record.beginFields(RecordType.GATEWAY, session.index()).write("name").text(name);
        commit(clock.epochNanos());
    }

    void loggedOn(SessionState session, Endpoint endpoint) {
        record.beginFields(RecordType.LOGGED_ON, session.index())
                .write("endpoint")
                .text(endpoint.toString());
        commit(clock.epochNanos());
    }

    void disconnected(SessionState session, DisconnectCause cause, String reason, boolean willRetry) {
        WireOut fields = record.beginFields(RecordType.DISCONNECTED, session.index());
        fields.write("cause").text(cause.name());
        fields.write("reason").text(reason);
        fields.write("willRetry").bool(willRetry);
        commit(clock.epochNanos());
    }

    /** The session is null if none could be chosen. */
    void refused(@Nullable SessionState session, Request request, SendResult result, String reason, long userRef) {
        WireOut fields =
                record.beginFields(RecordType.REFUSED, session == null ? JournalRecord.NO_SESSION : session.index());
        fields.write("result").text(result.name());
        fields.write("reason").text(reason);
        fields.write("clientOrderId")
                .text(request instanceof BulkQuote ? request.fields().format(Field.QUOTE_ID) : request.clientOrderId());
        fields.write("originalClientOrderId").text(request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));
        fields.write("userRef").int64(userRef);
        commit(clock.epochNanos());
    }

    void withheld(SessionState session, long sequenceNumber, boolean certain) {
        WireOut fields = record.beginFields(RecordType.WITHHELD, session.index());
        fields.write("sequenceNumber").int64(sequenceNumber);
        fields.write("certain").bool(certain);
        commit(clock.epochNanos());
    }

    void withheldBelow(SessionState session, long below, boolean allPending) {
        WireOut fields = record.beginFields(RecordType.WITHHELD_BELOW, session.index());
        fields.write("below").int64(below);
        fields.write("allPending").bool(allPending);
        commit(clock.epochNanos());
    }

    void verdict(SessionState session, long request, Verdict verdict, String reason) {
        WireOut fields = record.beginFields(RecordType.VERDICT, session.index());
        fields.write("requestId").text(session.book().requests().id(request, new Text()));
        fields.write("verdict").text(verdict.name());
        fields.write("reason").text(reason);
        commit(clock.epochNanos());
    }

    void killSwitch(KillSwitchUpdated.State state, String text, List<String> openIds, List<String> sessionsDown) {
        WireOut fields = record.beginFields(RecordType.KILL_SWITCH, JournalRecord.NO_SESSION);
        fields.write("state").text(state.name());
        fields.write("text").text(text);
        fields.write("openOrders").int64(ledger.totals().openOrders());
        fields.write("openQuotes").int64(ledger.totals().openQuotes());
        Named.list(fields, "clientOrderIds", openIds);
        Named.list(fields, "sessionsDown", sessionsDown);
        commit(clock.epochNanos());
    }

    /** Each value is a Long or a String. */
    void operator(SessionState session, OperatorActed.Action action, String detail, Map<String, Object> values) {
        WireOut fields = record.beginFields(RecordType.OPERATOR, session.index());
        fields.write("action").text(action.name());
        fields.write("detail").text(detail);
        new TreeMap<>(values).forEach((name, value) -> {
            if (value instanceof Long number) {
                fields.write(name).int64(number.longValue());
            } else {
                fields.write(name).text(value.toString());
            }
        });
        commit(clock.epochNanos());
    }

    void turnBegun(SessionState session) {
        ledger.checkpoints().writeBeginning(record.beginFields(RecordType.TURN_BEGUN, session.index()));
        commit(clock.epochNanos());
    }

    void carried(SessionState session, CarryWriter writer) {
        writer.writePiece(record.beginFields(RecordType.CARRIED, session.index()));
        commit(clock.epochNanos());
    }

    void turnEnded(SessionState session, int tradingDate, int today) {
        ledger.checkpoints()
                .writeEnd(record.beginFields(RecordType.TURN_ENDED, session.index()), session, tradingDate, today);
        commit(clock.epochNanos());
    }

    JournalSpace space() {
        return journal.space();
    }

    /** Tells the listener if the room has changed, and returns it. */
    JournalSpace watchSpace() {
        JournalSpace space = space();
        if (space != ledger.space()) {
            LOG.atLevel(space == JournalSpace.ENOUGH ? Level.WARN : Level.ERROR)
                    .log("The journal's room is now {}, with {} bytes free", space, journal.freeBytes());
            record.beginFields(RecordType.SPACE, JournalRecord.NO_SESSION)
                    .write("space")
                    .text(space.name());
            commit(clock.epochNanos());
        }
        return space;
    }

    long lastNumber() {
        return lastNumber;
    }

    long lastTime() {
        return lastTime;
    }

    /** Needs no sync: losing it only repeats events, marked as replayed. */
    void delivered(long position) {
        boolean before = unsynced;
        record.beginFields(RecordType.DELIVERED, JournalRecord.NO_SESSION)
                .write("position")
                .int64(position);
        commit(clock.epochNanos());
        unsynced = before;
    }

    /** Syncs how far the listener has got too. */
    void syncAll() {
        unsynced = true;
        sync();
    }

    /** Must come before what was recorded reaches a socket or the listener. */
    void sync() {
        if (failure != null) {
            throw failure;
        }
        if (unsynced) {
            try {
                journal.sync();
            } catch (RuntimeException e) {
                throw fail(e);
            }
            unsynced = false;
        }
    }

    private void commit(long time) {
        apply(append(time));
    }

    private long append(long time) {
        if (failure != null) {
            throw failure;
        }
        try {
            record.seal(++lastNumber, time);
            lastTime = time;
            unsynced = true;
            return journal.append(record.bytes(), 0, record.length());
        } catch (RuntimeException | Error e) {
            throw fail(e);
        }
    }

    private void apply(long index) {
        try {
            ledger.apply(record, index);
        } catch (RuntimeException | Error e) {
            throw fail(e);
        }
    }

    private JournalException fail(Throwable cause) {
        failure = new JournalException("could not journal record " + lastNumber + ": " + cause, cause);
        return failure;
    }
}
