package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Fields;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.event.DisconnectedView;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.KillSwitchView;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.event.RefusedView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Orders.Flag;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.MarketMaker;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    private final Text id = new Text();
    private final Decoders decoders;
    private final Events events;
    private final Inbound inbound;
    private final Commands commands;
    private final Positions positions = new Positions();
    private final QuoteRequests quoteRequests = new QuoteRequests(codec);
    private final QuoteReports quoteReports;
    private final Totals totals = new Totals(sessions, positions);
    private final Checkpoints checkpoints;
    private final OperatorActions operatorActions;
    private @Nullable Consumer<Order> ended;
    private long delivered;
    private JournalSpace space = JournalSpace.ENOUGH;
    private boolean killed;
    private long killedAt;

    public Ledger(Decoders decoders, Events events) {
        this.decoders = decoders;
        this.events = events;
        this.commands = new Commands(events);
        this.quoteReports = new QuoteReports(events, positions);
        this.inbound = new Inbound(events, commands, quoteReports);
        this.checkpoints = new Checkpoints(this, events);
        this.operatorActions = new OperatorActions(events, inbound.dispatcher);
    }

    /** Asks for each closed order as a new day drops it. */
    public void onDropped(Consumer<Order> consumer) {
        ended = consumer;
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
            if (!sessions.get(i).isCopy() && sessions.get(i).book.requests.find(clientOrderId) != 0) {
                return sessions.get(i);
            }
        }
        return null;
    }

    /** A copy of the order that has this id in its chain, or null. */
    public @Nullable Order order(CharSequence clientOrderId) {
        Text key = new Text().set(clientOrderId);
        SessionState session = sessionOf(key);
        long order = session == null ? 0 : session.book.orderOf(key);
        return session == null || order == 0 ? null : session.book.copyOf(order);
    }

    public boolean awaitsAnswer(CharSequence requestId) {
        Text key = new Text().set(requestId);
        SessionState session = sessionOf(key);
        if (session == null) {
            return false;
        }
        Requests requests = session.book.requests;
        long request = requests.find(key);
        if (requests.type(request) != RequestType.CROSS) {
            long twin = session.book.tickets.twin(request);
            return requests.awaitsAnswer(request) || (twin != 0 && requests.awaitsAnswer(twin));
        }
        long first = requests.partner(request);
        return requests.awaitsAnswer(first) || requests.awaitsAnswer(requests.partner(first));
    }

    /** Copies of the orders, a session at a time. */
    public List<Order> orders(Predicate<SessionState> ofSession, Predicate<OrderStatus> wanted) {
        List<Order> orders = new ArrayList<>();
        for (SessionState session : sessions) {
            if (!ofSession.test(session)) {
                continue;
            }
            Book book = session.book;
            for (long order = book.firstOrder(); order != 0; order = book.nextOrder(order)) {
                if (wanted.test(book.status(order))) {
                    orders.add(book.copyOf(order));
                }
            }
        }
        return orders;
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
        } else if (type == RecordType.CHECKPOINT) {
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
            define(Named.text(fields, "name"), Named.text(fields, "dialect"), Named.text(fields, "login"));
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
        session.needsCheckpoint = false;
        switch (record.type()) {
            case SENT -> sent(session, record, journalIndex);
            case RECEIVED -> received(session, record);
            case DAY -> newDay(session, record.fields().read("date").int32());
            case GATEWAY -> session.gateways.switchTo(Named.text(record.fields(), "name"), session);
            case LOGGED_ON -> loggedOn(session, record.fields());
            case DISCONNECTED -> disconnected(session, record.fields());
            case REFUSED -> refused(record.fields());
            case WITHHELD -> withheld(session.book, record.fields());
            case VERDICT -> verdict(session, record.fields());
            case OPERATOR -> operatorActions.apply(session, record.fields());
            case DELIVERED, SESSION, KILL_SWITCH, CHECKPOINT, SPACE -> throw new AssertionError(record.type());
        }
    }

    SessionState define(String name, String dialect, String login) {
        Decoder decoder = decoders.forSession(name, dialect);
        decoder.open(login);
        int index = sessions.size();
        Book book = new Book(name, codec, own -> new Exposure(own, positions, index, !decoder.isCopy()));
        sessions.add(new SessionState(index, name, dialect, login, decoder, book));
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
        Book book = session.book;
        long number = record.sequenceNumber();
        switch (record.mode()) {
            case JournalRecord.PLAIN -> session.nextOutbound = number + 1;
            case JournalRecord.RESTART -> {
                session.restartNumbers();
                session.nextOutbound = number + 1;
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
        quoteRequests.apply(session.quotes, sent);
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
            session.idCounter = sent.idCounter;
        }
    }

    private void received(SessionState session, JournalRecord record) {
        if (record.mode() == JournalRecord.RESTART) {
            session.restartNumbers();
        }
        if (record.mode() == JournalRecord.PLAIN) {
            session.noteReport(record.message(), record.sequenceNumber());
        }
        session.nextInbound = record.sequenceNumber();
        if (record.mode() == JournalRecord.PLAIN) {
            inbound.apply(session, record.message(), record.time());
        }
        quoteReports.release(session.quotes, record.time());
    }

    void newDay(SessionState session, int tradingDate) {
        session.tradingDate = tradingDate;
        session.needsCheckpoint = true;
        session.book = session.book.carryOver(!session.isCopy(), ended);
        session.gateways = new Gateways();
        session.quotes.dropDirectory();
        session.quotes = new QuoteBook(session.index(), underlyingsOf(session));
        session.idCounter = 0;
        session.heardOut = false;
        session.loggedOnToday = false;
        session.restartNumbers();
    }

    /** Those of the market maker's session that began this trading day first. */
    private Underlyings underlyingsOf(SessionState session) {
        MarketMaker maker = session.decoder.marketMaker();
        for (SessionState other : sessions) {
            if (maker != null
                    && other != session
                    && other.tradingDate == session.tradingDate
                    && other.dialect().equals(session.dialect())
                    && maker.equals(other.decoder.marketMaker())) {
                return other.quotes.underlyings;
            }
        }
        return new Underlyings(maker == null ? "" : maker.id());
    }

    private void loggedOn(SessionState session, WireIn fields) {
        if (session.gateways.loggedOn()) {
            session.book.numbers.restart();
        }
        session.connection++;
        session.loggedOn = true;
        session.loggedOnToday = true;
        session.heardOut = false;
        events.add(EventType.LOGGED_ON).endpoint = Named.text(fields, "endpoint");
    }

    private void disconnected(SessionState session, WireIn fields) {
        session.loggedOn = false;
        quoteReports.release(session.quotes, Long.MAX_VALUE);
        DisconnectedView event = events.add(EventType.DISCONNECTED);
        event.cause = DisconnectCause.valueOf(Named.text(fields, "cause"));
        event.reason = Named.text(fields, "reason");
        event.willRetry = fields.read("willRetry").bool();
        quoteReports.disconnected(session.quotes);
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

    private void verdict(SessionState session, WireIn fields) {
        long request = session.book.requests.find(id.set(Named.text(fields, "requestId")));
        Verdict verdict = Verdict.valueOf(Named.text(fields, "verdict"));
        switch (verdict) {
            case HEARD_OUT -> session.heardOut = true;
            case REPORTS_LOST -> events.add(EventType.VENUE_MESSAGE).reason.set(Named.text(fields, "reason"));
            default -> verdict(session.book, request, verdict, fields);
        }
    }

    private void verdict(Book book, long request, Verdict verdict, WireIn fields) {
        long order = book.requests.order(request);
        if (order == 0) {
            commands.giveUp(book, request, verdict == Verdict.NOT_DELIVERED, Named.text(fields, "reason"));
            return;
        }
        switch (verdict) {
            case NOT_DELIVERED -> {
                book.move(request, RequestState.NOT_DELIVERED);
                if (request == book.firstRequest(order)) {
                    book.orders.close(order, OrderStatus.NOT_DELIVERED);
                }
            }
            case REQUEST_IN_DOUBT -> book.move(request, RequestState.IN_DOUBT);
            case ORDER_IN_DOUBT -> book.orders.mark(order, Flag.UNHEARD, true);
            case REPORTS_LOST, HEARD_OUT -> throw new AssertionError(verdict);
        }
        book.exposure.update(order);
        OrderEventView<?> event =
                events.add(verdict == Verdict.NOT_DELIVERED ? EventType.NOT_DELIVERED : EventType.IN_DOUBT);
        book.view(order, event.order);
        event.requestId.set(id);
        event.reason.set(Named.text(fields, "reason"));
        event.reasonCode = -1;
        event.transactTime = 0;
        event.displayPrice = Price.NONE;
        event.displayQuantity = Fields.ABSENT;
    }
}
