package io.buttonwood.session.internal.engine;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DisconnectReason;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Text;
import net.openhft.chronicle.wire.WireOut;
import org.jspecify.annotations.Nullable;

/**
 * Writes each kind of record. A record is appended and then applied to the ledger, which is the only way that the
 * engine changes it. Any failure is a {@link JournalException}, after which nothing more is written.
 */
final class Recorder {
    private final Journal journal;
    private final Ledger ledger;
    private final Clock clock;
    private final JournalRecord record = new JournalRecord();
    private long lastNumber;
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

    void sent(SessionState session, Frame message, SentRequest request, @Nullable Request content, long time) {
        int mode = request.identity == Encoder.Identity.NONE ? JournalRecord.SESSION_ONLY : JournalRecord.PLAIN;
        request.appendTo(
                record.beginMessage(RecordType.SENT, session.index(), mode, session.nextOutbound(), message), content);
        commit(time);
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
        commit(clock.epochNanos());
    }

    void day(SessionState session, int tradingDate) {
        record.beginFields(RecordType.DAY, session.index()).write("date").int32(tradingDate);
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

    void disconnected(SessionState session, DisconnectReason cause, String reason, boolean willRetry) {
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

    void verdict(SessionState session, long request, Verdict verdict, String reason) {
        WireOut fields = record.beginFields(RecordType.VERDICT, session.index());
        fields.write("requestId").text(session.book().requests().id(request, new Text()));
        fields.write("verdict").text(verdict.name());
        fields.write("reason").text(reason);
        commit(clock.epochNanos());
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
        if (failure != null) {
            throw failure;
        }
        try {
            record.seal(++lastNumber, time);
            unsynced = true;
            ledger.apply(record, journal.append(record.bytes(), 0, record.length()));
        } catch (RuntimeException | Error e) {
            throw fail(e);
        }
    }

    private JournalException fail(Throwable cause) {
        failure = new JournalException("could not journal record " + lastNumber + ": " + cause, cause);
        return failure;
    }
}
