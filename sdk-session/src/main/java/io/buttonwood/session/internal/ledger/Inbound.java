package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.TradeNotificationView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import org.agrona.ExpandableArrayBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes a venue's message, and finds the order that each of its reports is about. */
final class Inbound implements Decoder.Reports {
    private static final FieldSet NOTHING = FieldSet.of();

    /** Of an external order's text, as the codec's lengths are two bytes. */
    private static final int LONGEST_TEXT = 1024;

    private final Events events;
    private final Commands commands;
    private final Subject subject;
    private final OrderReports orderReports;
    private final ExecutionReports executionReports;
    private final AllocationReports allocations;
    private final QuoteReports quotes;
    private final List<Report> reports = new ArrayList<>();
    private final List<QuoteReport> quoteReports = new ArrayList<>();
    private final NewOrder described = new NewOrder();
    private final ExpandableArrayBuffer encoded = new ExpandableArrayBuffer();
    private final Frame terms = new Frame();
    private final Text id = new Text();
    private int count;
    private int quoteCount;
    private int tradingDate;

    Inbound(Events events, Commands commands, QuoteReports quotes, Positions positions) {
        this.quotes = quotes;
        this.commands = commands;
        this.events = events;
        this.allocations = new AllocationReports(events, commands);
        this.subject = new Subject(events);
        this.orderReports = new OrderReports(subject);
        this.executionReports = new ExecutionReports(subject, orderReports, positions);
    }

    @Override
    public Report add(Report.Type type) {
        if (count == reports.size()) {
            reports.add(new Report());
        }
        return reports.get(count++).reset(type);
    }

    @Override
    public QuoteReport add(QuoteReport.Type type) {
        if (quoteCount == quoteReports.size()) {
            quoteReports.add(new QuoteReport());
        }
        return quoteReports.get(quoteCount++).reset(type);
    }

    @Override
    public int tradingDate() {
        return tradingDate;
    }

    void apply(SessionState session, Frame message, long time) {
        tradingDate = session.tradingDate;
        events.message(message);
        count = 0;
        quoteCount = 0;
        try {
            session.decoder.decode(message, this);
        } catch (RuntimeException e) {
            // The message is journaled. Were this to escape, no restart would get past it.
            count = 0;
            quoteCount = 0;
            add(Report.Type.UNKNOWN).reason.set("the dialect could not read it: " + e);
        }
        for (int i = 0; i < count; i++) {
            apply(session, reports.get(i), time);
        }
        for (int i = 0; i < quoteCount; i++) {
            quotes.apply(session, quoteReports.get(i));
        }
    }

    private void apply(SessionState session, Report report, long time) {
        if (report.type == Report.Type.UNKNOWN) {
            events.add(EventType.VENUE_MESSAGE).reason.set(report.reason);
            return;
        }
        Book book = session.book;
        if (report.type == Report.Type.ALLOCATION) {
            allocation(session, report);
            return;
        }
        if (report.notification && !isOwnFloorTrade(book, report)) {
            notifyOfTrade(session.decoder, report);
            return;
        }
        if (!report.legId.isEmpty()) {
            separateExternalLeg(book, report);
        }
        long request = book.requests.find(report.clientOrderId);
        boolean wholeCross = request != 0 && book.requests.type(request) == RequestType.CROSS;
        if (wholeCross || (request == 0 && report.sequenceNumber > 0)) {
            request = wholeCross ? book.requests.partner(request) : book.requestAt(report.sequenceNumber);
            if (request != 0 && book.requests.partner(request) != 0) {
                applyToSides(session, report, request, time);
                return;
            }
        }
        apply(session, report, request, time);
        if (report.type == Report.Type.CANCELLED && request != 0 && book.requests.order(request) != 0) {
            // Where the venue holds a cross as one order, the cancel of one side ends the other.
            long whole = book.requests.find(book.requests.name(book.firstRequest(book.requests.order(request)), id));
            if (whole != 0 && book.requests.type(whole) == RequestType.CROSS) {
                endRemainders(session, report, book.requests.partner(whole), time);
            }
        }
    }

    private void allocation(SessionState session, Report report) {
        Book book = session.book;
        long request = book.requests.find(report.clientOrderId);
        if (book.tickets.isHalf(request)) {
            allocations.apply(book, report, request, book.tickets.order(request), null);
        } else {
            describe(session.decoder, report);
            allocations.apply(book, report, request, findOtherwise(session, report), described.instrument());
        }
    }

    /** The fill that answers a floor trade bears the request's id, and is the order's. */
    private void answerFloorTrade(Book book, long request, Report report) {
        book.move(request, RequestState.DONE);
        book.tickets.setTradeId(request, report.tradeId);
        int leg = book.tickets.leg(request);
        if (leg >= 0) {
            report.legId.set(book.terms(book.confirmedTerms(book.tickets.order(request)), described)
                    .legs()
                    .text(leg, Field.LEG_ID));
        }
    }

    private boolean isOwnFloorTrade(Book book, Report report) {
        long request = book.requests.find(report.clientOrderId);
        long order = request == 0 ? 0 : book.requests.order(request);
        if (order == 0) {
            return request != 0 && book.requests.type(request) == RequestType.AFFIRMATION;
        }
        NewOrder own = book.terms(book.firstRequest(order), described);
        return own.has(Field.TRADE_ID) && (report.side == null || report.side == own.side());
    }

    private void notifyOfTrade(Decoder decoder, Report report) {
        describe(decoder, report);
        TradeNotificationView event = events.add(EventType.TRADE_NOTIFICATION);
        event.tradeId.set(report.tradeId);
        event.contraId.set(described.fields().text(Field.CONTRA_ID));
        event.instrument = described.instrument();
        event.side = described.side();
        event.quantity = report.lastQuantity > 0 ? report.lastQuantity : described.quantity();
        event.price = report.lastPrice > 0 ? report.lastPrice : described.price();
    }

    /** We never saw the legs of an external spread, so each counts as an order of its own. */
    private static void separateExternalLeg(Book book, Report report) {
        long order = book.orderOf(report.clientOrderId);
        if (order == 0 && book.requests.find(report.clientOrderId) != 0) {
            return;
        }
        if (order == 0) {
            order = book.orderOf(report.originalClientOrderId);
        }
        if ((order == 0 || book.isExternal(order)) && !report.clientOrderId.isEmpty()) {
            report.clientOrderId.append('/').append(report.legId);
            if (!report.originalClientOrderId.isEmpty()) {
                report.originalClientOrderId.append('/').append(report.legId);
            }
            report.venueOrderId.clear();
        }
    }

    /** A report on a whole cross is one on each side, unless it says which. */
    private void applyToSides(SessionState session, Report report, long first, long time) {
        Book book = session.book;
        boolean tradeOfOneOrder =
                report.type == Report.Type.FILL && book.requests.name(first, id).contentEquals(report.clientOrderId);
        if (tradeOfOneOrder) {
            // The venue counts both sides together.
            report.cumQuantity = Fields.ABSENT;
            report.leavesQuantity = Fields.ABSENT;
        }
        long leaves = report.leavesQuantity;
        for (long side = first; side != 0; side = book.requests.partner(side)) {
            Enum<?> own = sideOf(book.terms(side, described), report.legId);
            if (report.side == null || own == null || (report.side == Side.BUY) == (own == Side.BUY)) {
                // Applying a leg's report turns its open quantity into spreads.
                report.leavesQuantity = leaves;
                apply(session, report, side, time);
            }
        }
        if (tradeOfOneOrder
                && report.status == OrderStatus.FILLED
                && !book.terms(first, described).has(Instruction.POST_REMAINDER)) {
            endRemainders(session, report, first, time);
        }
    }

    /** A cross is complete once one side is, though the book took some of that side and left the other short. */
    private void endRemainders(SessionState session, Report report, long first, long time) {
        report.type = Report.Type.CANCELLED;
        report.reason.set("the cross has ended");
        for (long side = first; side != 0; side = session.book.requests.partner(side)) {
            if (session.book.status(session.book.requests.order(side)).isOpen()) {
                apply(session, report, side, time);
            }
        }
    }

    /** A spread has a side only in each leg. */
    private static @Nullable Enum<?> sideOf(NewOrder terms, Text legId) {
        int leg = terms.legs().indexOf(Field.LEG_ID, legId);
        return leg < 0 ? terms.side() : terms.legs().choice(leg, Field.SIDE);
    }

    private void apply(SessionState session, Report report, long named, long time) {
        Book book = session.book;
        long request = named;
        if (request != 0 && book.requests.order(request) == 0) {
            if (commands.answer(book, request, report)) {
                return;
            }
            if (report.type == Report.Type.FILL && book.requests.type(request) == RequestType.FLOOR_TRADE) {
                answerFloorTrade(book, request, report);
            } else {
                request = 0;
                report.clientOrderId.clear();
            }
        }
        long order = request != 0 ? book.requests.order(request) : 0;
        if (order == 0) {
            order = book.tickets.order(named) != 0 ? book.tickets.order(named) : findOtherwise(session, report);
        }
        if (order == 0) {
            order = addExternal(session, report);
        }
        if (order == 0) {
            Text reason = events.add(EventType.VENUE_MESSAGE).reason.set("it names no request that we know");
            if (!report.reason.isEmpty()) {
                reason.append(": ").append(report.reason);
            }
            return;
        }
        subject.set(session, report, order, request);
        switch (report.type) {
            case FILL -> executionReports.fill();
            case BUST -> executionReports.bust();
            case CORRECTION -> executionReports.correct();
            default -> orderReports.apply(session.tradingDate, time);
        }
        executionReports.reconcile();
    }

    private long findOtherwise(SessionState session, Report report) {
        Book book = session.book;
        long order = book.orderOf(report.originalClientOrderId);
        if (order == 0) {
            order = book.orders.findByVenueId(report.venueOrderId);
        }
        if (order == 0 && (report.type == Report.Type.BUST || report.type == Report.Type.CORRECTION)) {
            order = executionReports.orderOfOriginal(session, report);
        }
        return order;
    }

    /** The venue has the last word, so an order that only it knows is booked too. 0 if the report shows none. */
    private long addExternal(SessionState session, Report report) {
        boolean trade = report.type == Report.Type.FILL
                || report.type == Report.Type.BUST
                || report.type == Report.Type.CORRECTION;
        if (report.aboutNoOrder || report.type == Report.Type.REJECTED || report.type == Report.Type.CANCEL_REJECTED) {
            return 0;
        } else if (!report.originalClientOrderId.isEmpty() && report.type == Report.Type.CANCELLED) {
            id.set(report.originalClientOrderId);
        } else if (!report.clientOrderId.isEmpty()) {
            id.set(report.clientOrderId);
        } else if (!report.venueOrderId.isEmpty() || trade) {
            id.set("?").append(report.venueOrderId.isEmpty() ? report.execId : report.venueOrderId);
        } else {
            return 0;
        }
        Book book = session.book;
        long request = book.requests.find(id);
        if (request == 0) {
            request = book.addOrder(id, describe(session.decoder, report));
            long order = book.requests.order(request);
            book.orders.mark(order, Orders.Flag.EXTERNAL, true);
            if (trade && report.type != Report.Type.FILL) {
                book.orders.close(order, OrderStatus.FILLED);
            } else if (report.type == Report.Type.STATUS && report.status != null && !report.status.isOpen()) {
                book.orders.close(order, report.status);
            } else if (report.leavesQuantity > 0) {
                book.orders.leave(order, report.leavesQuantity + (trade ? report.lastQuantity : 0));
            }
        }
        return book.requests.order(request);
    }

    private Frame describe(Decoder decoder, Report report) {
        Fields fields = described.clear().fields();
        try {
            decoder.describe(described);
        } catch (RuntimeException e) {
            // An odd symbol must not cost a fill: keep what was read before it.
            described.text(String.valueOf(e.getMessage()));
        }
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            if (fields.text(field).length() > LONGEST_TEXT) {
                fields.remove(field);
            }
        }
        described.quantity(
                report.quantity > 0
                        ? report.quantity
                        : Math.max(0, report.lastQuantity) + Math.max(0, report.leavesQuantity));
        int length = FieldCodec.write(fields, NOTHING, encoded, 0);
        return terms.wrap(encoded.byteArray(), 0, length);
    }
}
