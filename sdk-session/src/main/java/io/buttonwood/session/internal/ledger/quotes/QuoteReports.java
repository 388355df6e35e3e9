package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Side;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.QuoteEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.orders.RejectReports;
import io.buttonwood.session.spi.QuoteReport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the venue's reports on series, quotes and risk to a session, and the end of its connection. */
public final class QuoteReports {
    private final Events events;
    private final QuoteExecutions executions;
    /** The rejected sides of the message being applied. Its acknowledgement follows them, and takes them. */
    private final List<QuoteReport> rejectedSides = new ArrayList<>();

    public QuoteReports(Events events) {
        this.events = events;
        this.executions = new QuoteExecutions(events);
    }

    /** Applies a report. The order book holds the requests that configure risk. */
    public void apply(QuoteBook book, OrderBook orders, QuoteReport report) {
        switch (report.type) {
            case SERIES -> series(book, report);
            case SERIES_ANNOUNCED -> {
                book.directory.announced = report.seriesIndex;
                completeIfAnnounced(book);
            }
            case SERIES_COMPLETE -> complete(book);
            case SERIES_OUTDATED -> {
                // The connection is about to end. Its quotes are pulled now, while the directory still lists them.
                disconnected(book);
                book.dropDirectory();
            }
            case SIDE_REJECTED -> rejectedSides.add(report);
            case ACKNOWLEDGED -> acknowledged(book, report);
            case REJECTED -> rejected(book, report);
            case REPRICED -> repriced(book, report);
            case TAKEN_DOWN -> takenDown(book, report);
            case RISK_ACKNOWLEDGED -> riskAcknowledged(book, orders, report);
            case RISK_ALERT -> alert(book, report);
            case SELF_TRADE_ACKNOWLEDGED ->
                emit(book, EventType.SELF_TRADE_ACKNOWLEDGED, report).selfTradePrevention = report.selfTradePrevention;
            case FILL -> executions.fill(book, report);
            case BUST, CORRECTION -> executions.change(book, report);
        }
    }

    /** Delivers the fills that were waiting for their series, if they need wait no longer. */
    public void release(QuoteBook book, long time) {
        executions.release(book, time);
    }

    /**
     * Pulls the quotes of each underlying that the connection quoted. The venue does so too, and sends no word of it.
     */
    public void disconnected(QuoteBook book) {
        long[] open = {0};
        book.forEachOpen(unused -> open[0]++);
        List<String> quoted = new ArrayList<>();
        for (Underlying underlying : book.underlyings.all) {
            SeriesGroup.Use use = underlying.useOn(book);
            if (use == SeriesGroup.Use.QUOTED) {
                underlying.disable();
            } else if (use != SeriesGroup.Use.NONE || underlying.enableRequestedOn == book) {
                underlying.markMaybeDisabled();
            }
            if (use == SeriesGroup.Use.SENT || use == SeriesGroup.Use.QUOTED) {
                quoted.add(underlying.symbol);
            }
            if (underlying.enableRequestedOn == book) {
                if (underlying.enabling && use != SeriesGroup.Use.QUOTED) {
                    underlying.markMaybeEnabled();
                }
                underlying.enabling = false;
                underlying.enableRequestedOn = null;
            }
            if (underlying.takedownOfAllOn == book) {
                underlying.takedownOfAllOn = null;
            }
        }
        forgetUnanswered(book);
        book.directory.groups.forEach(SeriesGroup::disconnected);
        book.directory.complete = false;
        book.directory.announced = 0;
        book.lastTakedownWasOfAll = false;
        if (!quoted.isEmpty()) {
            QuoteEventView<?> event = events.add(EventType.QUOTES_PULLED).blank();
            event.underlyings = List.copyOf(quoted);
            event.count = open[0];
        }
    }

    private static void forgetUnanswered(QuoteBook book) {
        for (UnansweredQuotes.Message message = book.unanswered.oldest();
                message != null;
                message = book.unanswered.oldest()) {
            book.finish(message, false);
        }
    }

    private void series(QuoteBook book, QuoteReport report) {
        SeriesDirectory directory = book.directory;
        long row = directory.add(report, book.group(report.underlying, report.group));
        if (row != 0) {
            executions.place(book, report.seriesIndex);
            if (directory.wasComplete) {
                emit(book, EventType.SERIES_ADDED, report);
            }
        }
        completeIfAnnounced(book);
    }

    private void completeIfAnnounced(QuoteBook book) {
        if (book.directory.announced > 0 && book.directory.lastIndex() >= book.directory.announced) {
            complete(book);
        }
    }

    private void complete(QuoteBook book) {
        SeriesDirectory directory = book.directory;
        if (!directory.complete) {
            directory.markComplete();
            QuoteEventView<?> event = events.add(EventType.DIRECTORY_COMPLETE).blank();
            event.count = directory.count;
            event.unreadable = directory.unreadable;
        }
    }

    private void acknowledged(QuoteBook book, QuoteReport report) {
        QuoteReport first = rejectedSides.isEmpty() ? report : rejectedSides.get(0);
        UnansweredQuotes.Message message =
                book.unanswered.find(report.quoteId, book.side(first.seriesIndex, first.side));
        if (message == null) {
            message = book.unanswered.find(report.quoteId, 0);
        }
        QuoteEventView<?> event = answer(EventType.QUOTE_ACKNOWLEDGED, report.quoteId, message, first);
        boolean disabled = false;
        for (int i = 0; i < rejectedSides.size(); i++) {
            QuoteReport reject = rejectedSides.get(i);
            event.addReject(
                    reject.seriesIndex,
                    book.directory.instrument(reject.seriesIndex),
                    reject.side,
                    reject.reason,
                    reject.reasonCode);
            disabled |= reject.effect == QuoteReport.Effect.DISABLES;
            long side = book.side(reject.seriesIndex, reject.side);
            int index = message == null ? -1 : message.indexOf(side);
            if (message != null && index >= 0) {
                book.settle(message, index);
            }
            if (side != 0 && (message == null || index >= 0) && reject.effect == QuoteReport.Effect.CANCELS_PREVIOUS) {
                book.sides.withdraw(side);
            }
        }
        rejectedSides.clear();
        finish(book, message, true, disabled);
    }

    private void rejected(QuoteBook book, QuoteReport report) {
        UnansweredQuotes.Message message = book.unanswered.find(report.quoteId, 0);
        answer(EventType.QUOTE_REJECTED, report.quoteId, message, report);
        finish(book, message, false, report.effect == QuoteReport.Effect.DISABLES);
    }

    private static void finish(
            QuoteBook book, UnansweredQuotes.@Nullable Message message, boolean taken, boolean disabled) {
        if (message != null) {
            Underlying underlying = message.group.underlying;
            // Ignore "disabled" if the quote was sent before both a pull that we know of and our request to enable.
            boolean outdated = message.predatesPull() && message.enables != underlying.enables;
            book.finish(message, taken);
            if (disabled && !outdated) {
                underlying.disable();
            }
        }
    }

    private void repriced(QuoteBook book, QuoteReport report) {
        long side = book.side(report.seriesIndex, report.side);
        if (side != 0) {
            book.sides.display(side, report.price);
        }
        QuoteEventView<?> event = emit(book, EventType.QUOTE_REPRICED, report);
        event.displayPrice = report.price;
        event.displayQuantity = report.quantity;
    }

    private void takenDown(QuoteBook book, QuoteReport report) {
        if (report.seriesIndex != 0) {
            withdraw(book, report, Side.BUY);
            withdraw(book, report, Side.SELL);
        } else if (!report.underlying.isEmpty()) {
            takenDown(book, book.underlyings.get(report.underlying), report);
        } else {
            for (int i = 0; i < book.underlyings.all.size(); i++) {
                takenDown(book, book.underlyings.all.get(i), report);
            }
        }
        emit(book, EventType.TAKEDOWN_ACKNOWLEDGED, report);
    }

    private static void withdraw(QuoteBook book, QuoteReport report, Side side) {
        long row = book.side(report.seriesIndex, side);
        if (row != 0 && !report.rejected && (report.side == null || report.side == side)) {
            book.sides.withdraw(row);
        }
    }

    /**
     * Applies a takedown to one underlying. An ordinary session's turns the underlying off only if that session has
     * quoted it. We cannot tell whether an earlier connection's quotes count.
     */
    private static void takenDown(QuoteBook book, Underlying underlying, QuoteReport report) {
        if (report.effect == QuoteReport.Effect.REACHES_ALL_SESSIONS) {
            if (book.lastTakedownWasOfAll || underlying.takedownOfAllOn == book) {
                underlying.takedownOfAllOn = null;
                underlying.disable();
            } else {
                underlying.pull();
                underlying.markMaybeDisabled();
            }
            return;
        }
        SeriesGroup.Use use = underlying.useOn(book);
        for (int i = 0; i < underlying.groups.size(); i++) {
            SeriesGroup group = underlying.groups.get(i);
            if (group.book != book || (report.group != 0 && group.id != report.group)) {
                continue;
            }
            SeriesGroup.Asked asked = group.takedownAnswered();
            if (asked == SeriesGroup.Asked.NOTHING && use == SeriesGroup.Use.QUOTED && report.group != 0) {
                // There is no request to reject, so the code says why the venue pulled the quotes.
                report.rejected = false;
            } else if (report.rejected) {
                continue;
            }
            group.clear();
            if (report.effect == QuoteReport.Effect.DISABLES
                    || (use == SeriesGroup.Use.QUOTED && asked == SeriesGroup.Asked.UNDERLYING)) {
                underlying.disableThrough(group);
            } else if (use != SeriesGroup.Use.NONE && asked != SeriesGroup.Asked.GROUP) {
                underlying.markMaybeDisabled();
            }
        }
    }

    private void riskAcknowledged(QuoteBook book, OrderBook orders, QuoteReport report) {
        long request = orders.requests.find(report.requestId);
        if (request != 0 && orders.requests.type(request) == RequestType.RISK_CONFIGURE) {
            orders.move(request, report.rejected ? RequestState.REJECTED : RequestState.DONE);
        }
        if (!report.underlying.isEmpty() && report.enable) {
            Underlying underlying = book.underlyings.get(report.underlying);
            SeriesGroup group = underlying.group(book, report.group);
            underlying.enabling = false;
            if (report.applied) {
                underlying.enable();
            }
            if (group != null) {
                group.expectsRepeatedDisable = false;
            }
        }
        QuoteEventView<?> event = emit(book, EventType.RISK_ACKNOWLEDGED, report);
        event.requestId.set(report.requestId);
        event.applied = report.applied;
        event.enable = report.enable;
        event.limitType = report.limitType;
        event.limit = report.quantity;
    }

    private void alert(QuoteBook book, QuoteReport report) {
        if (report.underlying.isEmpty()) {
            book.underlyings.all.forEach(Underlying::disable);
        } else {
            Underlying underlying = book.underlyings.get(report.underlying);
            SeriesGroup group = underlying.group(book, report.group);
            if (group == null) {
                underlying.disable();
            } else {
                underlying.disableThrough(group);
            }
        }
        emit(book, EventType.RISK_ALERT, report);
    }

    private QuoteEventView<?> answer(
            EventType<QuoteEventView<?>> type,
            long quoteId,
            UnansweredQuotes.@Nullable Message message,
            QuoteReport verdict) {
        QuoteEventView<?> event = explained(type, verdict);
        event.quoteId = quoteId;
        if (message != null) {
            event.underlying = message.group.underlying.symbol;
            event.group = message.group.id;
        }
        return event;
    }

    private QuoteEventView<?> emit(QuoteBook book, EventType<QuoteEventView<?>> type, QuoteReport report) {
        QuoteEventView<?> event = explained(type, report);
        event.seriesIndex = report.seriesIndex;
        event.instrument = book.directory.instrument(report.seriesIndex);
        event.side = report.side;
        event.underlying = report.underlying.isEmpty() ? "" : book.underlyings.get(report.underlying).symbol;
        event.group = report.group;
        return event;
    }

    private QuoteEventView<?> explained(EventType<QuoteEventView<?>> type, QuoteReport report) {
        QuoteEventView<?> event = events.add(type).blank();
        event.rejected = report.rejected;
        event.reason.set(report.rejected && report.reason.isEmpty() ? RejectReports.NO_REASON : report.reason);
        event.reasonCode = report.reasonCode;
        return event;
    }
}
