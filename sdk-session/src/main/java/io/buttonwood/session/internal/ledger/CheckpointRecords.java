package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.checkpoint.CheckpointReader;
import io.buttonwood.session.internal.ledger.checkpoint.Format1Checkpoint;
import net.openhft.chronicle.wire.WireIn;
import net.openhft.chronicle.wire.WireOut;

/**
 * Applies the checkpoint with which each trading day starts. It holds the session's open orders and positions, and the
 * little state that all sessions share.
 *
 * <p>The day is always built from its checkpoint, both live and in a replay. Older files are therefore not needed, and
 * can be archived. A checkpoint is written in small pieces, with other sessions' records between them.
 */
public final class CheckpointRecords {
    /**
     * The place of one checkpoint in the journal.
     *
     * @param date the trading day that it opens, as {@code yyyymmdd}
     * @param position of the last event before its end
     */
    public record Mark(int date, long journalIndex, long position) {}

    /** Takes each session that a checkpoint knows of. */
    public interface SessionTaker {
        void add(int index, String name, String dialect, String login);
    }

    private final Ledger ledger;
    private final Events events;
    private final Format1Checkpoint parts = new Format1Checkpoint();
    private long archivedUpTo;

    CheckpointRecords(Ledger ledger, Events events) {
        this.ledger = ledger;
        this.events = events;
    }

    /** Returns the position up to which events may have left with archived files. */
    public long archivedUpTo() {
        return archivedUpTo;
    }

    /** Writes the fields of a TURN_BEGUN record. */
    public void writeBeginning(WireOut out) {
        out.write("sessions").int32(ledger.sessions().size());
        for (SessionState known : ledger.sessions()) {
            out.write("name").text(known.name());
            out.write("dialect").text(known.dialect());
            out.write("login").text(known.login());
        }
    }

    /**
     * Writes the fields of a TURN_ENDED record. Archiving goes by {@code today}, as a removed session's date lags a
     * day.
     */
    public void writeEnd(WireOut out, SessionState session, int tradingDate, int today) {
        out.write("today").int32(today);
        out.write("tradingDate").int32(tradingDate);
        out.write("position").int64(events.lastPosition());
        out.write("delivered").int64(ledger.delivered());
        out.write("killed").bool(ledger.isKilled());
        out.write("held").bool(session.held);
        out.write("firstReport").bytes(session.firstReport);

        out.write("calendar").text(session.calendar);
        out.write("endpoint").text(session.endpoint);
        out.write("lastUsedDate").int32(session.day.usedUpTo());
    }

    static boolean isPart(RecordType type) {
        return type == RecordType.TURN_BEGUN
                || type == RecordType.CARRIED
                || type == RecordType.TURN_ENDED
                || type == RecordType.CHECKPOINT;
    }

    /** Visits the sessions that a checkpoint's first record names. Any other record names none. */
    public static void readSessions(JournalRecord record, SessionTaker sessions) {
        WireIn in = record.type() == RecordType.TURN_BEGUN ? record.fields() : Format1Checkpoint.firstPart(record);
        if (in != null) {
            readSessions(in, sessions);
        }
    }

    /** Applies one record of a checkpoint. If the checkpoint's beginning was archived, the rest is ignored. */
    void apply(JournalRecord record, long journalIndex) {
        if (record.type() == RecordType.TURN_BEGUN) {
            defineSessions(record.fields());
        }
        SessionState session =
                record.session() < ledger.sessions().size() ? ledger.sessions().get(record.session()) : null;
        CheckpointReader next = session == null ? null : session.next;
        if (record.type() == RecordType.CHECKPOINT) {
            applyFormat1(record, journalIndex, session == null || session.archived);
        } else if (session != null && record.type() == RecordType.TURN_BEGUN) {
            ledger.days().startNext(session);
            session.nextBegunAt = journalIndex;
        } else if (next != null && record.type() == RecordType.CARRIED) {
            next.readPiece(record.fields());
        } else if (session != null && next != null) {
            end(session, record.fields(), record.time());
        }
    }

    private void end(SessionState session, WireIn in, long time) {
        int today = in.read("today").int32();
        ledger.days().turn(session, in.read("tradingDate").int32(), time);
        if (session.archived) {
            readShared(in);
            readSession(session, in);
            session.calendar = WireFields.text(in, "calendar");
            session.endpoint = WireFields.text(in, "endpoint");
            session.day.lastUsedDate = in.read("lastUsedDate").int32();
            startsHere(session);
        }
        session.checkpoints.add(new Mark(today, session.nextBegunAt, events.lastPosition()));
    }

    /**
     * In format 1 the checkpoint follows the turn of the day. It is needed only if the earlier records were archived.
     */
    private void applyFormat1(JournalRecord record, long journalIndex, boolean needed) {
        if (!parts.add(record, journalIndex, needed)) {
            return;
        }
        if (needed) {
            WireIn in = parts.takeWhole();
            defineSessions(in);
            SessionState session = ledger.sessions().get(record.session());
            readShared(in);
            int date = in.read("tradingDate").int32();
            readSession(session, in);
            in.read("firstReportDate").int32();
            ledger.days().startNext(session).readFormat1(in);
            ledger.days().turn(session, date, record.time());
            session.day.lastUsedDate = date;
            startsHere(session);
        }
        ledger.sessions()
                .get(record.session())
                .checkpoints
                .add(new Mark(parts.date(), parts.firstIndex(), events.lastPosition()));
    }

    private void defineSessions(WireIn in) {
        readSessions(in, (known, name, dialect, login) -> {
            if (known == ledger.sessions().size()) {
                ledger.define(name, dialect, login).archived = true;
            }
        });
    }

    private static void readSessions(WireIn in, SessionTaker sessions) {
        for (int i = 0, count = in.read("sessions").int32(); i < count; i++) {
            sessions.add(i, WireFields.text(in, "name"), WireFields.text(in, "dialect"), WireFields.text(in, "login"));
        }
    }

    private void readShared(WireIn in) {
        archivedUpTo = in.read("position").int64();
        events.skipTo(archivedUpTo);
        ledger.restore(in.read("delivered").int64(), in.read("killed").bool());
    }

    private static void readSession(SessionState session, WireIn in) {
        session.held = in.read("held").bool();
        session.firstReport = WireFields.bytes(in, "firstReport");
    }

    /** Makes this day the session's first, as its earlier ones were archived. */
    private void startsHere(SessionState session) {
        ledger.days().dropPrevious(session);
        session.checkpoints.clear();
        session.archived = false;
    }
}
