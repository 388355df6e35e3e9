package io.buttonwood.session.internal.recovery;

import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Frame;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Answers a venue that asks for our messages again. An unanswered request is resent only while the OMS would still want
 * it. Any other is withheld for good: its number is skipped, and the OMS is told that it was not delivered, or is in
 * doubt.
 */
public final class ResendPolicy {
    private static final int VERDICTS_PER_POLL = 256;

    private final SessionState state;
    private final Ledger ledger;
    private final Recorder recorder;
    private final RecordReader lookup;
    private final Clock clock;
    private final long maxAge;

    public ResendPolicy(
            SessionState state,
            Ledger ledger,
            Recorder recorder,
            RecordReader lookup,
            Clock clock,
            Duration maxResendAge) {
        this.state = state;
        this.ledger = ledger;
        this.recorder = recorder;
        this.lookup = lookup;
        this.clock = clock;
        this.maxAge = maxResendAge.toNanos();
    }

    /**
     * Returns the message to send again under this number, or null if the number is to be skipped.
     *
     * @param firstMissing whether the venue's resend request starts at this message, which proves that it never arrived
     */
    public @Nullable Frame resendOrWithhold(long sequenceNumber, boolean firstMissing) {
        RequestTable requests = state.book().requests;
        long request = state.book().bySequence.requestAt(sequenceNumber);
        if (request == 0 || !isUnanswered(request)) {
            return null;
        }
        boolean sentOnEarlierConnection = requests.connection(request) < state.logonCount();
        Frame message = isStillWanted(request, sentOnEarlierConnection) ? readMessage(request, sequenceNumber) : null;
        if (message == null) {
            // If we have already resent it on this connection, the venue may have asked again before that copy arrived.
            boolean neverArrived = sentOnEarlierConnection || (firstMissing && !requests.wasResent(request));
            recorder.withheld(state, sequenceNumber, neverArrived);
        }
        return message;
    }

    /** Tells the OMS of a few withheld requests. Call it only when no message is missing, as one could hold an answer. */
    public int reportWithheld() {
        OrderBook book = state.book();
        int count = 0;
        for (long request = book.nextAwaitingVerdict();
                request != 0 && count < VERDICTS_PER_POLL;
                request = book.nextAwaitingVerdict()) {
            if (book.requests.state(request) == RequestState.WITHHELD) {
                recorder.verdict(
                        state, request, Verdict.NOT_DELIVERED, "the venue never got it, and " + whyWithheld(request));
            } else {
                recorder.verdict(
                        state,
                        request,
                        Verdict.REQUEST_IN_DOUBT,
                        "it is unanswered and will not be sent again, but the venue may have it");
            }
            count++;
        }
        return count;
    }

    /** A cross is two requests in one message, and an answer to either shows that the message arrived. */
    private boolean isUnanswered(long request) {
        RequestTable requests = state.book().requests;
        long second = requests.nextInMessage(request);
        return requests.state(request) == RequestState.SENT
                && (second == 0 || requests.state(second) == RequestState.SENT);
    }

    /** A cancel takes risk away, so it goes at any age, unless the venue could not know the id that it names. */
    private boolean isStillWanted(long request, boolean sentOnEarlierConnection) {
        OrderBook book = state.book();
        if (book.requests.type(request) == RequestType.CANCEL) {
            return !(sentOnEarlierConnection && book.chains.namesUndelivered(request));
        }
        return isFresh(request)
                && !isKilled(request)
                && !book.chains.buildsOnWithheld(request)
                && !lacksOtherHalf(request);
    }

    /** Returns whether it is younger than {@code maxResendAge}. A pair's age is judged once, at its first half. */
    private boolean isFresh(long request) {
        long first = state.book().requests.firstHalf(request);
        if (first != request && wasResentOnThisConnection(first) && !wasResentOnThisConnection(request)) {
            return true;
        }
        // A negative age means that the clock stepped back, so the true age is unknown.
        long age = clock.epochNanos() - state.book().requests.time(request);
        return age >= 0 && age < maxAge;
    }

    /** Returns whether it could trade, and the kill switch is on or has been on since it was sent. */
    private boolean isKilled(long request) {
        RequestTable requests = state.book().requests;
        return (requests.order(request) != 0 || requests.type(request).tradesOrder())
                && (ledger.isKilled() || requests.journalIndex(request) < ledger.killedAt());
    }

    /** Returns whether it is half of a pair whose other half the venue will never get, as after a crash between them. */
    private boolean lacksOtherHalf(long request) {
        RequestTable requests = state.book().requests;
        long other = requests.otherHalf(request);
        return requests.isHalfOfPair(request)
                && (other == 0 || !(requests.state(other) == RequestState.SENT || requests.isAnswered(other)));
    }

    private boolean wasResentOnThisConnection(long request) {
        RequestTable requests = state.book().requests;
        return requests.wasResent(request) && requests.connection(request) == state.logonCount();
    }

    /** Returns the request's bytes as they were first sent, or null if the journal no longer has that record. */
    private @Nullable Frame readMessage(long request, long sequenceNumber) {
        RequestTable requests = state.book().requests;
        JournalRecord record = lookup.at(requests.journalIndex(request));
        return record != null
                        && record.type() == RecordType.SENT
                        && record.session() == state.index()
                        && record.sequenceNumber() == sequenceNumber
                        && record.time() == requests.time(request)
                ? record.message()
                : null;
    }

    private String whyWithheld(long request) {
        if (state.book().requests.type(request) == RequestType.CANCEL) {
            return "it named a replace that the venue never got either: cancel the order again";
        }
        return isKilled(request) ? "the kill switch kept it from being sent again" : "it was too old to send again";
    }
}
