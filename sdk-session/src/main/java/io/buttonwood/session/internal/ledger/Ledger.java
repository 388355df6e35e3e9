package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.Order;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.KillSwitchView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.internal.ledger.positions.TotalPositions;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import net.openhft.chronicle.wire.WireIn;
import org.jspecify.annotations.Nullable;

/**
 * Applies journal records, one after another. Nothing else changes sequence numbers or orders, or makes an event, so a
 * restart arrives at the state that live traffic did.
 */
public final class Ledger {
    /** Supplies the decoder for a session that the journal names. */
    public interface Decoders {
        Decoder forSession(String name, String dialect);
    }

    private final List<SessionState> sessions = new ArrayList<>();
    private final FieldCodec codec = new FieldCodec();

    private final Decoders decoders;
    private final Events events;
    private final SessionRecords sessionRecords;
    private final TotalPositions positions;

    private final OpenTotals totals;
    private final TradingDays days;
    private final CheckpointRecords checkpoints;

    private long delivered;
    private JournalSpace space = JournalSpace.ENOUGH;
    private boolean killed;
    private long killedAt;

    public Ledger(Decoders decoders, Events events, SlabAllocator slabs) {
        this.positions = new TotalPositions(slabs);
        this.totals = new OpenTotals(sessions, positions);
        this.days = new TradingDays(sessions, positions, codec, slabs, events);
        this.decoders = decoders;
        this.events = events;
        this.sessionRecords = new SessionRecords(events, days, codec);
        this.checkpoints = new CheckpointRecords(this, events);
    }

    public TradingDays days() {
        return days;
    }

    /** Returns the field codec. All on the ledger's thread share it, and so share one day's instruments. */
    public FieldCodec codec() {
        return codec;
    }

    /** Gives its memory back, after which it cannot be used. */
    public void release() {
        for (SessionState session : sessions) {
            days.abandonNext(session);
            session.day.release();
            if (session.previous != null) {
                session.previous.release();
            }
        }
        positions.release();
    }

    public List<SessionState> sessions() {
        return sessions;
    }

    public @Nullable SessionState session(String name) {
        return sessions.stream()
                .filter(session -> session.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Returns the session that has used this client order id, or null. */
    public @Nullable SessionState sessionOf(Text clientOrderId) {
        for (int i = 0; i < sessions.size(); i++) {
            if (!sessions.get(i).isDropCopy()
                    && sessions.get(i).day.book.requests.find(clientOrderId) != 0) {
                return sessions.get(i);
            }
        }
        return null;
    }

    /** Returns a copy of the order that has this id in its chain, or null. */
    public @Nullable Order order(CharSequence clientOrderId) {
        Text key = new Text().set(clientOrderId);
        SessionState session = sessionOf(key);
        long order = session == null ? 0 : session.day.book.orderOf(key);
        return session == null || order == 0 ? null : session.day.book.copyOf(order);
    }

    public boolean awaitsAnswer(CharSequence requestId) {
        Text key = new Text().set(requestId);
        SessionState session = sessionOf(key);
        if (session == null) {
            return false;
        }
        RequestTable requests = session.day.book.requests;
        long request = requests.find(key);
        if (requests.type(request) != RequestType.CROSS) {
            long other = requests.otherHalf(request);
            return requests.awaitsAnswer(request) || (other != 0 && requests.awaitsAnswer(other));
        }
        long first = requests.nextInMessage(request);
        return requests.awaitsAnswer(first) || requests.awaitsAnswer(requests.nextInMessage(first));
    }

    public TotalPositions positions() {
        return positions;
    }

    public OpenTotals totals() {
        return totals;
    }

    public CheckpointRecords checkpoints() {
        return checkpoints;
    }

    /** Returns the journal's room, as the listener was last told it. */
    public JournalSpace space() {
        return space;
    }

    public boolean isKilled() {
        return killed;
    }

    /** Returns the index of the record with which the kill switch last went on, or 0. */
    public long killedAt() {
        return killedAt;
    }

    /** Returns the reports on orders that the last message held. */
    public List<Report> lastReports() {
        return sessionRecords.lastReports();
    }

    /** Returns the position of the last event that the listener is known to have had. */
    public long delivered() {
        return delivered;
    }

    public void apply(JournalRecord record, long journalIndex) {
        RecordType type = record.type();
        if (type == RecordType.DELIVERED) {
            delivered = record.fields().read("position").int64();
        } else if (CheckpointRecords.isPart(type)) {
            checkpoints.apply(record, journalIndex);
        } else if (!sessions.isEmpty() || record.number() == 1) {
            // Where the first files are archived, nothing can be made of a record until a checkpoint has come.
            applyKnown(record, journalIndex);
        }
    }

    private void applyKnown(JournalRecord record, long journalIndex) {
        RecordType type = record.type();
        if (type == RecordType.SESSION) {
            WireIn fields = record.fields();
            define(
                                    WireFields.text(fields, "name"),
                                    WireFields.text(fields, "dialect"),
                                    WireFields.text(fields, "login"))
                            .calendar =
                    fields.hasMore() ? WireFields.text(fields, "calendar") : "";
        } else if (type == RecordType.RENAME) {
            List<String> names = WireFields.list(record.fields(), "names");
            for (int i = 0; i < names.size(); i++) {
                sessions.get(i).rename(names.get(i));
            }
        } else if (record.session() == JournalRecord.NO_SESSION) {
            events.begin(record.number(), record.time(), -1, "");
            if (type == RecordType.KILL_SWITCH) {
                killSwitch(record.fields(), journalIndex);
            } else if (type == RecordType.SPACE) {
                space = JournalSpace.valueOf(WireFields.text(record.fields(), "space"));
                events.add(EventType.JOURNAL_SPACE_CHANGED).space = space;
            } else {
                sessionRecords.refused(record.fields());
            }
        } else if (!sessions.get(record.session()).archived) {
            sessionRecords.apply(sessions.get(record.session()), record, journalIndex);
        }
    }

    SessionState define(String name, String dialect, String login) {
        Decoder decoder = decoders.forSession(name, dialect);
        decoder.open(login);
        int index = sessions.size();
        sessions.add(new SessionState(index, name, dialect, login, decoder, days.firstDay(name, dialect, decoder)));
        return sessions.get(index);
    }

    /** Takes what a checkpoint says of all sessions. */
    void restore(long deliveredUpTo, boolean killSwitchOn) {
        delivered = deliveredUpTo;
        killed = killSwitchOn;
    }

    private void killSwitch(WireIn fields, long journalIndex) {
        KillSwitchView event = events.add(EventType.KILL_SWITCH_UPDATED);
        event.state = KillSwitchUpdated.State.valueOf(WireFields.text(fields, "state"));
        event.text = WireFields.text(fields, "text");
        event.openOrders = fields.read("openOrders").int64();
        event.openQuotes = fields.read("openQuotes").int64();
        event.clientOrderIds = WireFields.list(fields, "clientOrderIds");
        event.sessionsDown = WireFields.list(fields, "sessionsDown");
        killed = event.state != KillSwitchUpdated.State.RESUMED;
        killedAt = event.state == KillSwitchUpdated.State.ENGAGED ? journalIndex : killedAt;
    }
}
