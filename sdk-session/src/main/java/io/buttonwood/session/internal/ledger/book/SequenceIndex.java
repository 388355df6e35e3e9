package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.PagedLongs;

/** Finds a book's requests by the sequence numbers that they took. */
public final class SequenceIndex {
    private final OrderBook book;
    private final Arena arena;
    private final RequestTable requests;
    private PagedLongs bySequence;
    private long highestSequence;

    SequenceIndex(OrderBook book, Arena arena, RequestTable requests) {
        this.book = book;
        this.arena = arena;
        this.requests = requests;
        this.bySequence = new PagedLongs(arena);
    }

    /** Returns the request that took this number since the numbers last started, or 0. */
    public long requestAt(long sequenceNumber) {
        return bySequence.get(sequenceNumber);
    }

    /** Whether the message with this number holds a request of which the venue has said nothing, and should have. */
    private boolean isUnanswered(long sequenceNumber) {
        for (long request = requestAt(sequenceNumber); request != 0; request = requests.nextInMessage(request)) {
            if (requests.state(request) == RequestState.SENT && requests.awaitsAnswer(request)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether any request under a lower number than this awaits its first answer. */
    public boolean hasUnansweredBelow(long below) {
        long number = 1;
        while (number < below && !isUnanswered(number)) {
            number++;
        }
        return number < below;
    }

    /** Returns whether any request has taken a lower number than this. */
    public boolean hasRequestBelow(long below) {
        long number = below - 1;
        while (number > 0 && requestAt(number) == 0) {
            number--;
        }
        return number > 0;
    }

    public void assign(long request, long sequenceNumber) {
        bySequence.set(sequenceNumber, request);
        highestSequence = sequenceNumber;
    }

    /** Gives this state to each unanswered request of the message with this number. */
    public void withhold(long sequenceNumber, RequestState state) {
        for (long request = requestAt(sequenceNumber); request != 0; request = requests.nextInMessage(request)) {
            if (requests.state(request).isPending()) {
                book.move(request, state);
            }
        }
    }

    /** Withholds the unanswered requests below a number. With {@code allPending}, acknowledged ones are included. */
    public void withholdBelow(long below, boolean allPending) {
        for (long number = 1; number < below && number <= highestSequence; number++) {
            if (allPending
                    ? requestAt(number) != 0
                            && requests.state(requestAt(number)).isPending()
                    : isUnanswered(number)) {
                withhold(number, RequestState.UNSURE);
            }
        }
    }

    /** Forgets the numbers when they start again. Nothing sent under them can be resent, and its answer may be lost. */
    public void restart() {
        long answeredUpTo = highestSequence;
        while (answeredUpTo > 0 && !requests.isAnswered(requestAt(answeredUpTo))) {
            answeredUpTo--;
        }
        for (long number = 1; number <= highestSequence; number++) {
            // The venue reads in order, so a later answer shows that it got a request that it does not acknowledge.
            if (number > answeredUpTo || requestAt(number) == 0 || !requests.expectsNoAck(requestAt(number))) {
                withhold(number, RequestState.UNSURE);
            }
        }
        if (highestSequence > 0) {
            bySequence = new PagedLongs(arena);
            highestSequence = 0;
        }
    }
}
