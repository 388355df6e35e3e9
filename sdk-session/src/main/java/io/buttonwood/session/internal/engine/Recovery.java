package io.buttonwood.session.internal.engine;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Book;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.RequestState;
import io.buttonwood.session.internal.ledger.Requests;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import java.time.Duration;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Decides which unanswered requests may be sent again, and what the OMS is told of the others. */
final class Recovery {
    private static final int VERDICTS_PER_POLL = 1024;

    private final SessionState state;
    private final Services services;
    private final long maxAge;

    Recovery(SessionState state, Services services, Duration maxResendAge) {
        this.state = state;
        this.services = services;
        this.maxAge = maxResendAge.toNanos();
    }

    /** See {@link Link#recover}. */
    @Nullable
    Frame recover(long sequenceNumber, boolean cannotBeQueued) {
        Requests requests = state.book().requests();
        long request = state.book().numbers().requestAt(sequenceNumber);
        if (request == 0 || requests.state(request) != RequestState.SENT) {
            return null;
        }
        if (requests.partner(request) != 0 && requests.state(requests.partner(request)) != RequestState.SENT) {
            return null;
        }
        boolean earlierLine = requests.connection(request) < state.connection();
        boolean mayGo = requests.type(request) == RequestType.CANCEL
                ? !(earlierLine && state.book().chains().namesUndelivered(request))
                : isFresh(request)
                        && !isKilled(request)
                        && !state.book().chains().buildsOnWithheld(request)
                        && !state.book().tickets().isOrphan(request);
        if (mayGo) {
            JournalRecord record = services.lookup().at(requests.journalIndex(request));
            if (record != null
                    && record.type() == RecordType.SENT
                    && record.session() == state.index()
                    && record.sequenceNumber() == sequenceNumber
                    && record.time() == requests.time(request)) {
                return record.message();
            }
        }
        // A second resend request may have crossed our answer to the first, so a repeat on this line is never certain.
        services.recorder()
                .withheld(state, sequenceNumber, earlierLine || (cannotBeQueued && !requests.wasResent(request)));
        return null;
    }

    /** Reports withheld requests. The caller knows that no answer to them can be among messages still missing. */
    int giveVerdicts() {
        Book book = state.book();
        int count = 0;
        for (long request = book.nextAwaitingVerdict();
                request != 0 && count < VERDICTS_PER_POLL;
                request = book.nextAwaitingVerdict()) {
            if (book.requests().state(request) == RequestState.WITHHELD) {
                services.recorder()
                        .verdict(
                                state,
                                request,
                                Verdict.NOT_DELIVERED,
                                "the venue never got it, and " + whyNotSent(request));
            } else {
                services.recorder()
                        .verdict(
                                state,
                                request,
                                Verdict.REQUEST_IN_DOUBT,
                                "it is unanswered and will not be sent again, but the venue may have it");
            }
            count++;
        }
        return count;
    }

    boolean hasUnanswered(long below) {
        return nextUnanswered(1, below) < below;
    }

    void doubtUnanswered(long below) {
        for (long number = nextUnanswered(1, below); number < below; number = nextUnanswered(number + 1, below)) {
            services.recorder().withheld(state, number, false);
        }
    }

    boolean hasSentRequests() {
        long number = state.nextOutbound() - 1;
        while (number > 0 && state.book().numbers().requestAt(number) == 0) {
            number--;
        }
        return number > 0;
    }

    /** See {@link Link#abandonOrders}. An unanswered request gets its verdict once any answer would have come. */
    void abandonOrders(String reason) {
        Book book = state.book();
        Requests requests = book.requests();
        for (long number = 1; number < state.nextOutbound(); number++) {
            long request = book.numbers().requestAt(number);
            if (request != 0 && requests.state(request).isPending()) {
                services.recorder().withheld(state, number, false);
            }
        }
        reportLoss(reason);
        doubtOpenOrders(reason);
    }

    void doubtOpenOrders(String reason) {
        Book book = state.book();
        Requests requests = book.requests();
        for (long order = book.firstOrder(); order != 0 && !state.isCopy(); order = book.nextOrder(order)) {
            OrderStatus status = book.status(order);
            long first = book.firstRequest(order);
            if (status.isOpen()
                    && status != OrderStatus.IN_DOUBT
                    && !requests.state(first).isPending()) {
                services.recorder().verdict(state, first, Verdict.ORDER_IN_DOUBT, reason);
            }
        }
    }

    /** The day is over, and the venue may have had more to say, of orders that outlast it too. */
    void doubtTheDaysEnd() {
        String reason = "the trading day ended without a whole logout";
        reportLoss(reason);
        doubtOpenOrders(reason + ", so reports on the order may be lost");
    }

    /** Starts a trading day. Whatever was left unanswered, or should have ended, is in doubt. */
    void turnDay(int tradingDate, int checkpointDate) {
        Book book = state.book();
        Recorder recorder = services.recorder();
        long time = services.clock().epochNanos();
        LongConsumer unanswered = request -> recorder.verdict(
                state, request, Verdict.REQUEST_IN_DOUBT, "the trading day ended with no answer to it");
        book.forEachPending(0, unanswered);
        for (long order = book.firstOrder(); order != 0; order = book.nextOrder(order)) {
            if (book.status(order).isOpen() && !state.isCopy()) {
                book.forEachPending(order, unanswered);
                if (book.status(order) != OrderStatus.IN_DOUBT && !book.outlives(order, tradingDate, time)) {
                    recorder.verdict(
                            state,
                            book.firstRequest(order),
                            Verdict.ORDER_IN_DOUBT,
                            "the trading day ended with no word of the order's end");
                }
            }
        }
        recorder.day(state, tradingDate);
        recorder.checkpoint(state, checkpointDate);
    }

    /** What the kill switch would cancel is better not sent again. */
    private boolean isKilled(long request) {
        Requests requests = state.book().requests();
        Ledger ledger = services.ledger();
        return (requests.order(request) != 0 || requests.type(request) == RequestType.FLOOR_TRADE)
                && (ledger.isKilled() || requests.journalIndex(request) < ledger.killedAt());
    }

    private long nextUnanswered(long from, long below) {
        long number = from;
        while (number < below && !state.book().numbers().isUnanswered(number)) {
            number++;
        }
        return number;
    }

    /** A pair is one request, so its age is judged once, at its first half. */
    private boolean isFresh(long request) {
        Book book = state.book();
        long lead = book.tickets().lead(request);
        if (lead != request && wasResentOnThisLine(lead) && !wasResentOnThisLine(request)) {
            return true;
        }
        // A negative age means that the clock stepped back, so the true age is unknown.
        long age = services.clock().epochNanos() - book.requests().time(request);
        return age >= 0 && age < maxAge;
    }

    private boolean wasResentOnThisLine(long request) {
        Requests requests = state.book().requests();
        return requests.wasResent(request) && requests.connection(request) == state.connection();
    }

    /** Orders that have ended, and quotes, cannot be put in doubt, yet their trades may have changed. */
    private void reportLoss(String reason) {
        if (state.book().hasExecutions() || state.quotes().highestQuoteId() > 0) {
            services.recorder()
                    .verdict(state, 0, Verdict.REPORTS_LOST, "fills, busts or corrections may be lost: " + reason);
        }
    }

    private String whyNotSent(long request) {
        if (state.book().requests().type(request) == RequestType.CANCEL) {
            return "it named a replace that the venue never got either: cancel the order again";
        }
        return isKilled(request) ? "the kill switch kept it from being sent again" : "it was too old to send again";
    }
}
