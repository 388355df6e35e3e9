package io.buttonwood.session.internal.recording;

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
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.ledger.checkpoint.CheckpointWriter;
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

/**
 * Writes each kind of record. A record is appended and then applied to the ledger, which is the only way that the
 * engine changes it. Any failure is a {@link JournalException}, after which nothing more is written.
 */
public final class Recorder {
    private static final Logger LOG = LoggerFactory.getLogger(Recorder.class);

    private final Journal journal;
    private final Ledger ledger;
    private final Clock clock;
    private final JournalRecord record = new JournalRecord();
    private long lastNumber;
    private long lastTime;
    private boolean unsynced;
    private @Nullable JournalException failure;

    public Recorder(Journal journal, Ledger ledger, Clock clock, long lastNumber) {
        this.journal = journal;
        this.ledger = ledger;
        this.clock = clock;
        this.lastNumber = lastNumber;
    }

    public void sent(SessionState session, int mode, long sequenceNumber, Frame message) {
        record.beginMessage(RecordType.SENT, session.index(), mode, sequenceNumber, message);
        commit(clock.epochNanos());
    }

    /**
     * Appends a request's record, and returns its index. The caller must {@link #apply} it before any other record is
     * written, and may first write the message, which need not wait for the ledger.
     */
    public long appendRequest(
            SessionState session, Frame message, SentRequest request, @Nullable Request content, long time) {
        int mode = request.identity == Encoder.Identity.NONE ? JournalRecord.SESSION_ONLY : JournalRecord.PLAIN;
        request.appendTo(
                record.beginMessage(RecordType.SENT, session.index(), mode, session.nextOutbound(), message), content);
        return append(time);
    }

    public void received(SessionState session, int mode, long nextInbound, Frame message) {
        record.beginMessage(RecordType.RECEIVED, session.index(), mode, nextInbound, message);
        commit(clock.epochNanos());
    }

    public void session(SessionConfig config, String calendar) {
        WireOut fields =
                record.beginFields(RecordType.SESSION, ledger.sessions().size());
        fields.write("name").text(config.name());
        fields.write("dialect").text(config.dialect().id());
        fields.write("login").text(config.dialect().login());
        fields.write("calendar").text(calendar);
        commit(clock.epochNanos());
    }

    public void day(SessionState session, int tradingDate) {
        record.beginFields(RecordType.DAY, session.index()).write("date").int32(tradingDate);
        commit(clock.epochNanos());
    }

    public void dayCorrected(SessionState session, boolean takeBack, int tradingDate) {
        WireOut fields = record.beginFields(RecordType.DAY_CORRECTED, session.index());
        fields.write("takeBack").bool(takeBack);
        fields.write("date").int32(tradingDate);
        commit(clock.epochNanos());
    }

    public void calendar(SessionState session, String calendar, int tradingDate) {
        WireOut fields = record.beginFields(RecordType.CALENDAR, session.index());
        fields.write("calendar").text(calendar);
        fields.write("date").int32(tradingDate);
        commit(clock.epochNanos());
    }

    /** Records every session's new name at once, so that no crash can leave two with the same. */
    public void rename(List<String> names) {
        WireFields.list(record.beginFields(RecordType.RENAME, JournalRecord.NO_SESSION), "names", names);
        commit(clock.epochNanos());
    }

    public void gateway(SessionState session, String name) {
        record.beginFields(RecordType.GATEWAY, session.index()).write("name").text(name);
        commit(clock.epochNanos());
    }

    public void loggedOn(SessionState session, Endpoint endpoint) {
        record.beginFields(RecordType.LOGGED_ON, session.index())
                .write("endpoint")
                .text(endpoint.toString());
        commit(clock.epochNanos());
    }

    public void disconnected(SessionState session, DisconnectCause cause, String reason, boolean willRetry) {
        WireOut fields = record.beginFields(RecordType.DISCONNECTED, session.index());
        fields.write("cause").text(cause.name());
        fields.write("reason").text(reason);
        fields.write("willRetry").bool(willRetry);
        commit(clock.epochNanos());
    }

    /** Records the refusal of a queued request. The session is null if none could be chosen. */
    public void refused(
            @Nullable SessionState session, Request request, SendResult result, String reason, long userRef) {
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

    public void withheld(SessionState session, long sequenceNumber, boolean certain) {
        WireOut fields = record.beginFields(RecordType.WITHHELD, session.index());
        fields.write("sequenceNumber").int64(sequenceNumber);
        fields.write("certain").bool(certain);
        commit(clock.epochNanos());
    }

    public void withheldBelow(SessionState session, long below, boolean allPending) {
        WireOut fields = record.beginFields(RecordType.WITHHELD_BELOW, session.index());
        fields.write("below").int64(below);
        fields.write("allPending").bool(allPending);
        commit(clock.epochNanos());
    }

    public void verdict(SessionState session, long request, Verdict verdict, String reason) {
        WireOut fields = record.beginFields(RecordType.VERDICT, session.index());
        fields.write("requestId").text(session.book().requests.id(request, new Text()));
        fields.write("verdict").text(verdict.name());
        fields.write("reason").text(reason);
        commit(clock.epochNanos());
    }

    public void killSwitch(
            KillSwitchUpdated.State state, String text, List<String> openIds, List<String> sessionsDown) {
        WireOut fields = record.beginFields(RecordType.KILL_SWITCH, JournalRecord.NO_SESSION);
        fields.write("state").text(state.name());
        fields.write("text").text(text);
        fields.write("openOrders").int64(ledger.totals().openOrders());
        fields.write("openQuotes").int64(ledger.totals().openQuotes());
        WireFields.list(fields, "clientOrderIds", openIds);
        WireFields.list(fields, "sessionsDown", sessionsDown);
        commit(clock.epochNanos());
    }

    /** Records an operator's action. Each value is a Long or a String. */
    public void operator(SessionState session, OperatorActed.Action action, String detail, Map<String, Object> values) {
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

    public void turnBegun(SessionState session) {
        ledger.checkpoints().writeBeginning(record.beginFields(RecordType.TURN_BEGUN, session.index()));
        commit(clock.epochNanos());
    }

    public void carried(SessionState session, CheckpointWriter writer) {
        writer.writePiece(record.beginFields(RecordType.CARRIED, session.index()));
        commit(clock.epochNanos());
    }

    public void turnEnded(SessionState session, int tradingDate, int today) {
        ledger.checkpoints()
                .writeEnd(record.beginFields(RecordType.TURN_ENDED, session.index()), session, tradingDate, today);
        commit(clock.epochNanos());
    }

    public JournalSpace space() {
        return journal.space();
    }

    /** Returns the journal's room, and first records any change in it, for the listener. */
    public JournalSpace watchSpace() {
        JournalSpace space = space();
        if (space != ledger.space()) {
            String message = "The journal's room is now {}, with {} bytes free";
            if (space == JournalSpace.ENOUGH) {
                LOG.warn(message, space, journal.freeBytes());
            } else {
                LOG.error(message, space, journal.freeBytes());
            }
            record.beginFields(RecordType.SPACE, JournalRecord.NO_SESSION)
                    .write("space")
                    .text(space.name());
            commit(clock.epochNanos());
        }
        return space;
    }

    public long lastNumber() {
        return lastNumber;
    }

    public long lastTime() {
        return lastTime;
    }

    /** Records how far the listener has got. It needs no sync, as losing it only repeats events, marked as replayed. */
    public void delivered(long position) {
        boolean before = unsynced;
        record.beginFields(RecordType.DELIVERED, JournalRecord.NO_SESSION)
                .write("position")
                .int64(position);
        commit(clock.epochNanos());
        unsynced = before;
    }

    /** Syncs every record, even those of the listener's progress. */
    public void syncAll() {
        unsynced = true;
        sync();
    }

    /** Makes the records durable. Call it before what they hold reaches a socket or the listener. */
    public void sync() {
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

    /** Has the ledger apply the record that was just appended. */
    public void apply(long index) {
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
