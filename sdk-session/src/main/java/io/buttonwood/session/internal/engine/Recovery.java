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
        long request = state.book().requestAt(sequenceNumber);
        if (request == 0 || requests.state(request) != RequestState.SENT) {
            return null;
        }
        if (requests.partner(request) != 0 && requests.state(requests.partner(request)) != RequestState.SENT) {
            return null;
        }
        // A negative age means that the clock stepped back, so the true age is unknown.
        long age = services.clock().epochNanos() - requests.time(request);
        if (requests.type(request) == RequestType.CANCEL
                || (age >= 0
                        && age < maxAge
                        && !isKilled(request)
                        && !state.book().buildsOnWithheld(request)
                        && !state.book().tickets().isOrphan(request))) {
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
        boolean earlierLine = requests.connection(request) < state.connection();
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
                                isKilled(request)
                                        ? "the venue never got it, and the kill switch kept it from being sent again"
                                        : "the venue never got it, and it was too old to send again");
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

    boolean hasSentRequests() {
        long number = state.nextOutbound() - 1;
        while (number > 0 && state.book().requestAt(number) == 0) {
            number--;
        }
        return number > 0;
    }

    /** See {@link Link#abandonOrders}. An unanswered request gets its verdict once any answer would have come. */
    void abandonOrders(String reason) {
        Book book = state.book();
        Requests requests = book.requests();
        for (long number = 1; number < state.nextOutbound(); number++) {
            long request = book.requestAt(number);
            if (request != 0 && requests.state(request).isPending()) {
                services.recorder().withheld(state, number, false);
            }
        }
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
        return requests.order(request) != 0
                && (ledger.isKilled() || requests.journalIndex(request) < ledger.killedAt());
    }
}
