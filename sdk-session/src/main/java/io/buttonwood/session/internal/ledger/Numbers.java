package io.buttonwood.session.internal.ledger;

/** A book's requests by the sequence numbers that they took. */
public final class Numbers {
    private final Book book;
    private final Arena arena;
    private final Requests requests;
    private PagedLongs bySequence;
    private long highestSequence;

    Numbers(Book book, Arena arena, Requests requests) {
        this.book = book;
        this.arena = arena;
        this.requests = requests;
        this.bySequence = new PagedLongs(arena);
    }

    /** The request that took this number since the numbers last started. */
    public long requestAt(long sequenceNumber) {
        return bySequence.get(sequenceNumber);
    }

    /** Whether the message with this number holds a request of which the venue has said nothing, and should have. */
    public boolean isUnanswered(long sequenceNumber) {
        for (long request = requestAt(sequenceNumber); request != 0; request = requests.partner(request)) {
            if (requests.state(request) == RequestState.SENT && requests.awaitsAnswer(request)) {
                return true;
            }
        }
        return false;
    }

    void assign(long request, long sequenceNumber) {
        bySequence.set(sequenceNumber, request);
        highestSequence = sequenceNumber;
    }

    /** Moves each unanswered request of the message with this number. */
    void withhold(long sequenceNumber, RequestState state) {
        for (long request = requestAt(sequenceNumber); request != 0; request = requests.partner(request)) {
            if (requests.state(request).isPending()) {
                book.move(request, state);
            }
        }
    }

    /** Gives up on the unanswered requests below a number and, if asked, on those too that have only been acknowledged. */
    void withholdBelow(long below, boolean allPending) {
        for (long number = 1; number < below && number <= highestSequence; number++) {
            if (allPending
                    ? requestAt(number) != 0
                            && requests.state(requestAt(number)).isPending()
                    : isUnanswered(number)) {
                withhold(number, RequestState.UNSURE);
            }
        }
    }

    /** Nothing sent under the old numbers can be resent, and its answer may be lost. */
    void restart() {
        long answeredUpTo = highestSequence;
        while (answeredUpTo > 0 && !requests.isAnswered(requestAt(answeredUpTo))) {
            answeredUpTo--;
        }
        for (long number = 1; number <= highestSequence; number++) {
            // The venue reads in order, so a later answer shows that it got a request that it does not acknowledge.
            if (number > answeredUpTo || requestAt(number) == 0 || !requests.isUnacknowledged(requestAt(number))) {
                withhold(number, RequestState.UNSURE);
            }
        }
        if (highestSequence > 0) {
            bySequence = new PagedLongs(arena);
            highestSequence = 0;
        }
    }
}
