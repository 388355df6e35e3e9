package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.Named;
import java.io.ByteArrayOutputStream;
import java.util.List;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.Wire;
import net.openhft.chronicle.wire.WireIn;

/**
 * A checkpoint is a session as it stands just after its day has turned, with the little that all sessions share. A
 * reading that has seen the session's earlier records passes over it. One whose earlier files were archived starts the
 * session from it, and until then leaves the session's records alone.
 */
public final class Checkpoints {
    /**
     * Where one is.
     *
     * @param date the trading day that it opens, as {@code yyyymmdd}
     * @param position of the last event before it
     */
    public record Mark(int date, long journalIndex, long position) {}

    /** Takes each session that a checkpoint knows of. */
    public interface SessionTaker {
        void add(int index, String name, String dialect, String login);
    }

    private final Ledger ledger;
    private final Events events;
    private ByteArrayOutputStream parts = new ByteArrayOutputStream();
    private int nextPart = -1;
    private long firstIndex;
    private long horizon;

    Checkpoints(Ledger ledger, Events events) {
        this.ledger = ledger;
        this.events = events;
    }

    /** The position up to which events may have left with archived files. */
    public long horizon() {
        return horizon;
    }

    public byte[] write(SessionState session) {
        Wire out = new BinaryWire(Bytes.allocateElasticOnHeap());
        out.write("sessions").int32(ledger.sessions().size());
        for (SessionState known : ledger.sessions()) {
            out.write("name").text(known.name());
            out.write("dialect").text(known.dialect());
            out.write("login").text(known.login());
        }
        out.write("position").int64(events.lastPosition());
        out.write("delivered").int64(ledger.delivered());
        out.write("killed").bool(ledger.isKilled());
        out.write("tradingDate").int32(session.day.date);
        out.write("held").bool(session.held);
        out.write("firstReport").bytes(session.firstReport);
        out.write("firstReportDate").int32(session.firstReportDate);
        List<Position> holdings = session.day.book.holdings.list();
        out.write("holdings").int32(holdings.size());
        for (Position holding : holdings) {
            out.write("instrument").text(holding.instrument().symbol());
            out.write("account").text(holding.account());
            out.write("quantity").int64(holding.quantity());
        }
        new Carry(session.day.book).write(out);
        // Format 1 ends here.
        out.write("calendar").text(session.calendar);
        out.write("endpoint").text(session.endpoint);
        out.write("lastUsedDate").int32(session.day.lastUsedDate);
        return out.bytes().toByteArray();
    }

    /** The parts of one checkpoint are consecutive records. One that a crash or an archive has cut counts for nothing. */
    void apply(JournalRecord record, long journalIndex) {
        WireIn fields = record.fields();
        int date = fields.read("date").int32();
        int part = fields.read("part").int32();
        boolean last = fields.read("last").bool();
        if (part == 0) {
            parts.reset();
            firstIndex = journalIndex;
        } else if (part != nextPart) {
            return;
        }
        nextPart = last ? -1 : part + 1;
        int index = record.session();
        boolean needed = index >= ledger.sessions().size() || ledger.sessions().get(index).archived;
        if (needed) {
            parts.writeBytes(Named.bytes(fields, "bytes"));
        }
        if (last) {
            if (needed) {
                load(index, new BinaryWire(Bytes.wrapForRead(parts.toByteArray())));
                ledger.sessions().get(index).day.activeAt = record.time();
                parts = new ByteArrayOutputStream();
            }
            ledger.sessions().get(index).checkpoints.add(new Mark(date, firstIndex, events.lastPosition()));
            ledger.sessions().get(index).needsCheckpoint = false;
        }
    }

    /** Gives the sessions that a checkpoint's first part begins with. Any other part has none. */
    public static void readSessions(JournalRecord record, SessionTaker sessions) {
        WireIn fields = record.fields();
        fields.read("date").int32();
        if (fields.read("part").int32() == 0) {
            fields.read("last").bool();
            readSessions(new BinaryWire(Bytes.wrapForRead(Named.bytes(fields, "bytes"))), sessions);
        }
    }

    private static void readSessions(WireIn in, SessionTaker sessions) {
        for (int i = 0, count = in.read("sessions").int32(); i < count; i++) {
            sessions.add(i, Named.text(in, "name"), Named.text(in, "dialect"), Named.text(in, "login"));
        }
    }

    private void load(int index, WireIn in) {
        readSessions(in, (known, name, dialect, login) -> {
            if (known == ledger.sessions().size()) {
                ledger.define(name, dialect, login).archived = true;
            }
        });
        horizon = in.read("position").int64();
        events.skipTo(horizon);
        ledger.restore(in.read("delivered").int64(), in.read("killed").bool());
        SessionState session = ledger.sessions().get(index);
        ledger.days().reset(session, in.read("tradingDate").int32());
        session.held = in.read("held").bool();
        session.firstReport = Named.bytes(in, "firstReport");
        session.firstReportDate = in.read("firstReportDate").int32();
        Holdings holdings = session.day.book.holdings;
        for (int count = in.read("holdings").int32(); count > 0; count--) {
            long holding = holdings.of(Instrument.parse(Named.text(in, "instrument")), Named.text(in, "account"));
            holdings.trade(holding, in.read("quantity").int64());
        }
        new Carry(session.day.book).read(in);
        session.day.lastUsedDate = session.day.date;
        if (in.hasMore()) {
            session.calendar = Named.text(in, "calendar");
            session.endpoint = Named.text(in, "endpoint");
            session.day.lastUsedDate = in.read("lastUsedDate").int32();
        }
        session.archived = false;
    }
}
