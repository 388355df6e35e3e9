package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.event.DisconnectedView;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.RefusedView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.book.CrossSides;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.floor.FloorRequests;
import io.buttonwood.session.internal.ledger.quotes.QuoteReports;
import io.buttonwood.session.internal.ledger.quotes.QuoteRequests;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Report;
import java.util.List;
import net.openhft.chronicle.wire.WireIn;

/** Applies the records that belong to one session: its messages, connections, trading days and verdicts. */
final class SessionRecords {
    private final Events events;
    private final TradingDays days;
    private final SentRequest sent = new SentRequest();
    private final CrossSides crosses;
    private final FloorRequests floorRequests;
    private final QuoteRequests quoteRequests;
    private final QuoteReports quoteReports;
    private final InboundMessages inbound;
    private final Verdicts verdicts;
    private final OperatorActions operatorActions;

    SessionRecords(Events events, TradingDays days, FieldCodec codec) {
        this.events = events;
        this.days = days;
        crosses = new CrossSides(codec);
        floorRequests = new FloorRequests(codec);
        quoteRequests = new QuoteRequests(codec);
        quoteReports = new QuoteReports(events);
        inbound = new InboundMessages(events, quoteReports);
        verdicts = new Verdicts(events);
        operatorActions = new OperatorActions(events, days);
    }

    void apply(SessionState session, JournalRecord record, long journalIndex) {
        events.begin(record.number(), record.time(), session.index(), session.name());
        // Any change to the session makes a checkpoint that is under way start again. A refusal changes nothing.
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
            case CALENDAR -> changeCalendar(session, record.fields());
            case GATEWAY -> session.day.gateways.switchTo(WireFields.text(record.fields(), "name"), session.day);
            case LOGGED_ON -> loggedOn(session, record);
            case DISCONNECTED -> disconnected(session, record.fields());
            case REFUSED -> refused(record.fields());
            case WITHHELD -> withheld(session.day.book, record.fields());
            case WITHHELD_BELOW -> withheldBelow(session.day.book, record.fields());
            case VERDICT -> verdicts.apply(session, record.fields());
            case OPERATOR -> operatorActions.apply(session, record.fields());
            default -> throw new AssertionError(record.type());
        }
        if (session.isLoggedOn) {
            session.day.activeAt = record.time();
        }
    }

    List<Report> lastReports() {
        return inbound.reports();
    }

    void refused(WireIn fields) {
        RefusedView event = events.add(EventType.REFUSED);
        event.result = SendResult.valueOf(WireFields.text(fields, "result"));
        event.reason = WireFields.text(fields, "reason");
        event.clientOrderId = WireFields.text(fields, "clientOrderId");
        event.originalClientOrderId = WireFields.text(fields, "originalClientOrderId");
        event.userRef = fields.read("userRef").int64();
    }

    private void sent(SessionState session, JournalRecord record, long journalIndex) {
        OrderBook book = session.day.book;
        long number = record.sequenceNumber();
        switch (record.mode()) {
            case JournalRecord.PLAIN -> session.day.nextOutbound = number + 1;
            case JournalRecord.RESTART -> {
                session.restartNumbers();
                session.day.nextOutbound = number + 1;
            }
            case JournalRecord.RESENT -> {
                for (long request = book.bySequence.requestAt(number);
                        request != 0;
                        request = book.requests.nextInMessage(request)) {
                    book.requests.resent(request, session.logonCount);
                }
            }
            default -> {}
        }
        if (sent.readFrom(record)) {
            addRequest(session, record, journalIndex);
        }
    }

    private void addRequest(SessionState session, JournalRecord record, long journalIndex) {
        OrderBook book = session.day.book;
        days.noteActivity(session);
        quoteRequests.apply(session.day.quotes, sent);
        if (sent.identity != Encoder.Identity.NONE) {
            long first = sent.type == RequestType.CROSS ? crosses.add(book, sent) : book.add(sent);
            book.bySequence.assign(first, record.sequenceNumber());
            floorRequests.add(book, session.day.floor, sent, first);
            for (long request = first; request != 0; request = book.requests.nextInMessage(request)) {
                book.requests.sent(request, record.time(), journalIndex, session.logonCount);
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
            inbound.apply(session, record.message());
            if (numbered || inbound.wasAboutTrading()) {
                days.noteActivity(session);
            }
        }
        quoteReports.release(session.day.quotes, record.time());
    }

    private static void changeCalendar(SessionState session, WireIn fields) {
        session.calendar = WireFields.text(fields, "calendar");
        TradingDays.setDate(session, fields.read("date").int32());
    }

    private void correctDay(SessionState session, WireIn fields) {
        days.correct(
                session, fields.read("takeBack").bool(), fields.read("date").int32());
    }

    private void loggedOn(SessionState session, JournalRecord record) {
        if (session.day.gateways.noteLogon()) {
            session.day.book.bySequence.restart();
        }
        session.logonCount++;
        session.isLoggedOn = true;
        session.day.loggedOn = true;
        session.day.loggedOutCleanly = false;
        session.lastLogon = record.number();
        session.endpoint = WireFields.text(record.fields(), "endpoint");
        events.add(EventType.LOGGED_ON).endpoint = session.endpoint;
    }

    private void disconnected(SessionState session, WireIn fields) {
        session.isLoggedOn = false;
        quoteReports.release(session.day.quotes, Long.MAX_VALUE);
        DisconnectedView event = events.add(EventType.DISCONNECTED);
        event.cause = DisconnectCause.valueOf(WireFields.text(fields, "cause"));
        event.reason = WireFields.text(fields, "reason");
        session.day.numbersDisputed |= event.cause == DisconnectCause.SEQUENCE_MISMATCH;
        event.willRetry = fields.read("willRetry").bool();
        quoteReports.disconnected(session.day.quotes);
    }

    private static void withheld(OrderBook book, WireIn fields) {
        long number = fields.read("sequenceNumber").int64();
        book.bySequence.withhold(number, fields.read("certain").bool() ? RequestState.WITHHELD : RequestState.UNSURE);
    }

    private static void withheldBelow(OrderBook book, WireIn fields) {
        book.bySequence.withholdBelow(
                fields.read("below").int64(), fields.read("allPending").bool());
    }
}
