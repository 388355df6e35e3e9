package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.Order;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.event.DisconnectedView;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.KillSwitchView;
import io.buttonwood.session.internal.event.RefusedView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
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
    private final Crosses crosses = new Crosses(codec);
    private final SentRequest sent = new SentRequest();
    private final TradeRequests tradeRequests = new TradeRequests(codec);

    private final Decoders decoders;
    private final Events events;
    private final Inbound inbound;
    private final Verdicts verdicts;
    private final Positions positions;
    private final QuoteRequests quoteRequests = new QuoteRequests(codec);
    private final QuoteReports quoteReports;
    private final Totals totals;
    private final Days days;
    private final Checkpoints checkpoints;
    private final OperatorActions operatorActions;

    private long delivered;
    private JournalSpace space = JournalSpace.ENOUGH;
    private boolean killed;
    private long killedAt;

    public Ledger(Decoders decoders, Events events, Slabs slabs) {
        this.positions = new Positions(slabs);
        this.totals = new Totals(sessions, positions);
        this.days = new Days(sessions, positions, codec, slabs);
        this.decoders = decoders;
        this.events = events;
        Commands commands = new Commands(events);
        this.quoteReports = new QuoteReports(events);
        this.inbound = new Inbound(events, commands, quoteReports);
        this.verdicts = new Verdicts(events, commands);
        this.checkpoints = new Checkpoints(this, events);
        this.operatorActions = new OperatorActions(events, inbound.dispatcher, days);
    }

    public Days days() {
        return days;
    }

    /** For any reader of fields on the ledger's thread, so that all share one day's instruments. */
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

    /** The session that has used this client order id, or null. */
    public @Nullable SessionState sessionOf(Text clientOrderId) {
        for (int i = 0; i < sessions.size(); i++) {
            if (!sessions.get(i).isCopy() && sessions.get(i).day.book.requests.find(clientOrderId) != 0) {
                return sessions.get(i);
            }
        }
        return null;
    }

    /** A copy of the order that has this id in its chain, or null. */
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
        Requests requests = session.day.book.requests;
        long request = requests.find(key);
        if (requests.type(request) != RequestType.CROSS) {
            long twin = session.day.book.tickets.twin(request);
            return requests.awaitsAnswer(request) || (twin != 0 && requests.awaitsAnswer(twin));
        }
        long first = requests.partner(request);
        return requests.awaitsAnswer(first) || requests.awaitsAnswer(requests.partner(first));
    }

    public Positions positions() {
        return positions;
    }

    public Totals totals() {
        return totals;
    }

    public Checkpoints checkpoints() {
        return checkpoints;
    }

    /** As the listener was last told. */
    public JournalSpace space() {
        return space;
    }

    public boolean isKilled() {
        return killed;
    }

    /** The index of the record with which the kill switch last went on, or 0. */
    public long killedAt() {
        return killedAt;
    }

    /** The leg is -1 on a single order. */
    public boolean hasFill(SessionState session, long order, int leg, Text execId) {
        return inbound.dispatcher.hasFill(session, order, leg, execId);
    }

    List<Report> lastReports() {
        return inbound.reports();
    }

    /** The position in the last DELIVERED record. */
    public long delivered() {
        return delivered;
    }

    public void apply(JournalRecord record, long journalIndex) {
        RecordType type = record.type();
        if (type == RecordType.DELIVERED) {
            delivered = record.fields().read("position").int64();
        } else if (Checkpoints.isPart(type)) {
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
            define(Named.text(fields, "name"), Named.text(fields, "dialect"), Named.text(fields, "login")).calendar =
                    fields.hasMore() ? Named.text(fields, "calendar") : "";
        } else if (type == RecordType.RENAME) {
            List<String> names = Named.list(record.fields(), "names");
            for (int i = 0; i < names.size(); i++) {
                sessions.get(i).rename(names.get(i));
            }
        } else if (record.session() == JournalRecord.NO_SESSION) {
            events.begin(record.number(), record.time(), -1, "");
            if (type == RecordType.KILL_SWITCH) {
                killSwitch(record.fields(), journalIndex);
            } else if (type == RecordType.SPACE) {
                space = JournalSpace.valueOf(Named.text(record.fields(), "space"));
                events.add(EventType.JOURNAL_SPACE_CHANGED).space = space;
            } else {
                refused(record.fields());
            }
        } else if (!sessions.get(record.session()).archived) {
            apply(sessions.get(record.session()), record, journalIndex);
        }
    }

    private void apply(SessionState session, JournalRecord record, long journalIndex) {
        events.begin(record.number(), record.time(), session.index(), session.name());
        // Refusals change nothing, and may keep coming all through a day's turn.
        if (record.type() != RecordType.REFUSED) {
            days.abandonNext(session);
        }
        if (record.type() != RecordType.REFUSED
                && record.type() != RecordType.VERDICT
                && record.type() != RecordType.DAY) {
            Verdicts.forgetDoubtsAtEnd(session.day);
        }

        switch (record.type()) {
            case SENT -> sent(session, record, journalIndex);
            case RECEIVED -> received(session, record);
            case DAY -> days.turnInMemory(session, record.fields().read("date").int32(), record.time());
            case DAY_CORRECTED -> correctDay(session, record.fields());
            case CALENDAR -> session.calendar = Named.text(record.fields(), "calendar");
            case GATEWAY -> session.day.gateways.switchTo(Named.text(record.fields(), "name"), session.day);
            case LOGGED_ON -> loggedOn(session, record);
            case DISCONNECTED -> disconnected(session, record.fields());
            case REFUSED -> refused(record.fields());
            case WITHHELD -> withheld(session.day.book, record.fields());
            case WITHHELD_BELOW -> withheldBelow(session.day.book, record.fields());
            case VERDICT -> verdicts.apply(session, record.fields());
            case OPERATOR -> operatorActions.apply(session, record.fields());
            default -> throw new AssertionError(record.type());
        }
        if (session.loggedOn) {
            session.day.activeAt = record.time();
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
        event.state = KillSwitchUpdated.State.valueOf(Named.text(fields, "state"));
        event.text = Named.text(fields, "text");
        event.openOrders = fields.read("openOrders").int64();
        event.openQuotes = fields.read("openQuotes").int64();
        event.clientOrderIds = Named.list(fields, "clientOrderIds");
        event.sessionsDown = Named.list(fields, "sessionsDown");
        killed = event.state != KillSwitchUpdated.State.RESUMED;
        killedAt = event.state == KillSwitchUpdated.State.ENGAGED ? journalIndex : killedAt;
    }

    private void sent(SessionState session, JournalRecord record, long journalIndex) {
        Book book = session.day.book;
        long number = record.sequenceNumber();
        switch (record.mode()) {
            case JournalRecord.PLAIN -> session.day.nextOutbound = number + 1;
            case JournalRecord.RESTART -> {
                session.restartNumbers();
                session.day.nextOutbound = number + 1;
            }
            case JournalRecord.RESENT -> {
                for (long request = book.numbers.requestAt(number);
                        request != 0;
                        request = book.requests.partner(request)) {
                    book.requests.resent(request, session.connection);
                }
            }
            default -> {}
        }
        if (!sent.readFrom(record)) {
            return;
        }
        days.traded(session);
        quoteRequests.apply(session.day.quotes, sent);
        if (sent.identity != Encoder.Identity.NONE) {
            long first = sent.type == RequestType.CROSS ? crosses.add(book, sent) : book.add(sent);
            book.numbers.assign(first, number);
            tradeRequests.add(book, sent, first);
            for (long request = first; request != 0; request = book.requests.partner(request)) {
                book.requests.sent(request, record.time(), journalIndex, session.connection);
                book.move(request, RequestState.SENT);
                if (book.requests.order(request) != 0) {
                    book.exposure.update(book.requests.order(request));
                }
            }
            session.day.idCounter = sent.idCounter;
        }
    }

    private void received(SessionState session, JournalRecord record) {
        boolean numbered = record.sequenceNumber() > session.day.nextInbound;
        if (record.mode() == JournalRecord.RESTART) {
            session.restartNumbers();
        }
        if (record.mode() == JournalRecord.PLAIN) {
            session.noteReport(record.message(), record.sequenceNumber());
        }
        session.day.nextInbound = record.sequenceNumber();
        if (record.mode() == JournalRecord.PLAIN) {
            inbound.apply(session, record.message(), record.time());
            if (numbered || inbound.wasAboutTrading()) {
                days.traded(session);
            }
        }
        quoteReports.release(session.day.quotes, record.time());
    }

    private void correctDay(SessionState session, WireIn fields) {
        days.correct(
                session, fields.read("takeBack").bool(), fields.read("date").int32());
    }

    private void loggedOn(SessionState session, JournalRecord record) {
        if (session.day.gateways.loggedOn()) {
            session.day.book.numbers.restart();
        }
        session.connection++;
        session.loggedOn = true;
        session.day.loggedOn = true;
        session.day.heardOut = false;
        session.lastLogon = record.number();
        session.endpoint = Named.text(record.fields(), "endpoint");
        events.add(EventType.LOGGED_ON).endpoint = session.endpoint;
    }

    private void disconnected(SessionState session, WireIn fields) {
        session.loggedOn = false;
        quoteReports.release(session.day.quotes, Long.MAX_VALUE);
        DisconnectedView event = events.add(EventType.DISCONNECTED);
        event.cause = DisconnectCause.valueOf(Named.text(fields, "cause"));
        event.reason = Named.text(fields, "reason");
        session.day.numbersDisputed |= event.cause == DisconnectCause.SEQUENCE_MISMATCH;
        event.willRetry = fields.read("willRetry").bool();
        quoteReports.disconnected(session.day.quotes);
    }

    private void refused(WireIn fields) {
        RefusedView event = events.add(EventType.REFUSED);
        event.result = SendResult.valueOf(Named.text(fields, "result"));
        event.reason = Named.text(fields, "reason");
        event.clientOrderId = Named.text(fields, "clientOrderId");
        event.originalClientOrderId = Named.text(fields, "originalClientOrderId");
        event.userRef = fields.read("userRef").int64();
    }

    private static void withheld(Book book, WireIn fields) {
        long number = fields.read("sequenceNumber").int64();
        book.numbers.withhold(number, fields.read("certain").bool() ? RequestState.WITHHELD : RequestState.UNSURE);
    }

    private static void withheldBelow(Book book, WireIn fields) {
        book.numbers.withholdBelow(
                fields.read("below").int64(), fields.read("allPending").bool());
    }
}
