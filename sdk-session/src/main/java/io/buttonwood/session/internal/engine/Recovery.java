package io.buttonwood.session.internal.engine;

import io.buttonwood.api.JournalSpace;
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
import org.jspecify.annotations.Nullable;

/** Decides which unanswered requests may be sent again, and what the OMS is told of the others. */
final class Recovery {
    private static final int VERDICTS_PER_POLL = 256;

    private final SessionState state;
    private final Services services;
    private final long maxAge;
    private @Nullable OpenOrderWalk doubting;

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
        long number = 1;
        while (number < below && !state.book().numbers().isUnanswered(number)) {
            number++;
        }
        return number < below;
    }

    void doubtUnanswered(long below) {
        services.recorder().withheldBelow(state, below, false);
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
        services.recorder().withheldBelow(state, state.nextOutbound(), true);
        reportLoss(reason);
        doubtOpenOrders(reason);
    }

    /** Puts every open order in doubt. If there are many, {@link #continueDoubting} does the rest. */
    void doubtOpenOrders(String reason) {
        if (!state.isCopy() && state.book().nextOpenOrder(0) != 0) {
            services.recorder().verdict(state, 0, Verdict.DOUBTS_BEGUN, reason);
            doubting = null;
            continueDoubting();
        }
    }

    /** While it is, no report may be read, as the doubt would undo what the report had settled. */
    boolean isDoubting() {
        return state.doubtReason() != null;
    }

    int continueDoubting() {
        String reason = state.doubtReason();
        if (reason == null || services.recorder().space() == JournalSpace.EXHAUSTED) {
            return 0;
        }
        OpenOrderWalk walk = doubting != null ? doubting : doubts(reason);
        doubting = walk;
        if (walk.step()) {
            doubting = null;
            services.recorder().verdict(state, 0, Verdict.DOUBTS_ENDED, "");
        }
        return 1;
    }

    /** A walk that puts each open order in doubt, unless it has yet to be answered. */
    OpenOrderWalk doubts(String reason) {
        Book book = state.book();
        return new OpenOrderWalk(book, order -> {
            long first = book.firstRequest(order);
            if (book.status(order) != OrderStatus.IN_DOUBT
                    && !book.requests().state(first).isPending()) {
                services.recorder().verdict(state, first, Verdict.ORDER_IN_DOUBT, reason);
            }
        });
    }

    /** What the kill switch would cancel is better not sent again. */
    private boolean isKilled(long request) {
        Requests requests = state.book().requests();
        Ledger ledger = services.ledger();
        return (requests.order(request) != 0 || requests.type(request) == RequestType.FLOOR_TRADE)
                && (ledger.isKilled() || requests.journalIndex(request) < ledger.killedAt());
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
    void reportLoss(String reason) {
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
