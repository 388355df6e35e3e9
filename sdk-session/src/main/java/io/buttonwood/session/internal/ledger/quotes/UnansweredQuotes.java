package io.buttonwood.session.internal.ledger.quotes;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The bulk quotes that the venue has not answered, oldest first. Within a group it answers in order. */
final class UnansweredQuotes {
    /** One bulk quote. They are reused. */
    @SuppressWarnings("NullAway.Init") // set by add
    static final class Message {
        SeriesGroup group;
        long quoteId;
        /** The underlying's count of pulls when this was sent. */
        int pulls;
        /** The underlying's count of requests to enable it, when this was sent. */
        int enables;

        int size;
        /** Rows of {@link QuoteTable}, each 0 once it is settled. */
        long[] sides = {};

        long[] prices = {};
        long[] quantities = {};
        private @Nullable Message next;

        @Nullable
        Message next() {
            return next;
        }

        /** Whether the underlying's quotes have been pulled since this was sent. */
        boolean predatesPull() {
            return pulls != group.underlying.pulls;
        }

        /** Returns the place of a side that is still unsettled, or -1. */
        int indexOf(long side) {
            for (int i = 0; side != 0 && i < size; i++) {
                if (sides[i] == side) {
                    return i;
                }
            }
            return -1;
        }
    }

    private final ArrayDeque<Message> spares = new ArrayDeque<>();
    private @Nullable Message first;
    private @Nullable Message last;
    private int size;

    int size() {
        return size;
    }

    @Nullable
    Message oldest() {
        return first;
    }

    /** Returns the message, for the caller to put the sides in. */
    Message add(SeriesGroup group, long quoteId, int sides) {
        Message message = spares.isEmpty() ? new Message() : spares.pop();
        if (message.sides.length < sides) {
            message.sides = new long[sides];
            message.prices = new long[sides];
            message.quantities = new long[sides];
        }
        message.group = group;
        message.quoteId = quoteId;
        message.pulls = group.underlying.pulls;
        message.enables = group.underlying.enables;
        message.size = sides;
        message.next = null;
        if (last == null) {
            first = message;
        } else {
            last.next = message;
        }
        last = message;
        size++;
        return message;
    }

    /**
     * Returns the oldest bulk quote with this id and side, or null. A side of 0 matches any. Two underlyings may share
     * an id.
     */
    @Nullable
    Message find(long quoteId, long side) {
        Message message = first;
        while (message != null && !(message.quoteId == quoteId && (side == 0 || message.indexOf(side) >= 0))) {
            message = message.next;
        }
        return message;
    }

    void remove(Message message) {
        Message before = null;
        for (Message other = first; other != null && other != message; other = other.next) {
            before = other;
        }
        if (before == null) {
            first = message.next;
        } else {
            before.next = message.next;
        }
        if (last == message) {
            last = before;
        }
        size--;
        spares.push(message);
    }
}
