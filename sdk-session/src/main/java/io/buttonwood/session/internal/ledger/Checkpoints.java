package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.journal.RecordType;
import net.openhft.chronicle.wire.WireIn;
import net.openhft.chronicle.wire.WireOut;

/**
 * A checkpoint is all that a session's new trading day starts from, with the little that all sessions share. Every
 * reading builds the day from it, so a journal whose earlier files were archived has the very state that the whole one
 * had. Its pieces are small, and other sessions' records may come between them.
 */
public final class Checkpoints {
    /**
     * Where one is.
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
    private final Format1Parts parts = new Format1Parts();
    private long horizon;

    Checkpoints(Ledger ledger, Events events) {
        this.ledger = ledger;
        this.events = events;
    }

    /** The position up to which events may have left with archived files. */
    public long horizon() {
        return horizon;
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

    /** Writes the fields of a TURN_ENDED record. An archive goes by {@code today}, which a removed session's date is behind. */
    public void writeEnd(WireOut out, SessionState session, int tradingDate, int today) {
        out.write("today").int32(today);
        out.write("tradingDate").int32(tradingDate);
        out.write("position").int64(events.lastPosition());
        out.write("delivered").int64(ledger.delivered());
        out.write("killed").bool(ledger.isKilled());
        out.write("held").bool(session.held);
        out.write("firstReport").bytes(session.firstReport);
        out.write("firstReportDate").int32(session.firstReportDate);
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

    /** Gives the sessions that a checkpoint's first record names. Any other record has none. */
    public static void readSessions(JournalRecord record, SessionTaker sessions) {
        WireIn in = record.type() == RecordType.TURN_BEGUN ? record.fields() : Format1Parts.firstPart(record);
        if (in != null) {
            readSessions(in, sessions);
        }
    }

    /** A checkpoint whose beginning was archived counts for nothing. */
    void apply(JournalRecord record, long journalIndex) {
        if (record.type() == RecordType.TURN_BEGUN) {
            defineSessions(record.fields());
        }
        SessionState session =
                record.session() < ledger.sessions().size() ? ledger.sessions().get(record.session()) : null;
        CarryReader next = session == null ? null : session.next;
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
            session.calendar = Named.text(in, "calendar");
            session.endpoint = Named.text(in, "endpoint");
            session.day.lastUsedDate = in.read("lastUsedDate").int32();
            startsHere(session);
        }
        session.checkpoints.add(new Mark(today, session.nextBegunAt, events.lastPosition()));
    }

    /** There the checkpoint follows the turn, so a reading that has seen the session's earlier records passes over it. */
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
            sessions.add(i, Named.text(in, "name"), Named.text(in, "dialect"), Named.text(in, "login"));
        }
    }

    private void readShared(WireIn in) {
        horizon = in.read("position").int64();
        events.skipTo(horizon);
        ledger.restore(in.read("delivered").int64(), in.read("killed").bool());
    }

    private static void readSession(SessionState session, WireIn in) {
        session.held = in.read("held").bool();
        session.firstReport = Named.bytes(in, "firstReport");
        session.firstReportDate = in.read("firstReportDate").int32();
    }

    /** Nothing is known of the session before this day. */
    private void startsHere(SessionState session) {
        ledger.days().dropPrevious(session);
        session.checkpoints.clear();
        session.archived = false;
    }
}
