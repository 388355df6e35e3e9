package io.buttonwood.session.internal.ledger;

/** How far one order, cancel or replace has got. */
public enum RequestState {
    /** Unanswered: the only state in which it may be resent. */
    SENT,
    /** The venue has it, and has yet to decide. */
    ACKNOWLEDGED,
    /** The venue never got it, unless an answer is among the messages that we are still missing. */
    WITHHELD,
    /** It will not be resent, yet the venue may have it. */
    UNSURE,
    IN_DOUBT,
    NOT_DELIVERED,
    REJECTED,
    DONE;

    private static final RequestState[] VALUES = values();

    static RequestState at(int ordinal) {
        return VALUES[ordinal];
    }

    /** Whether the OMS is still waiting to hear of it. */
    public boolean isPending() {
        return this == SENT || this == ACKNOWLEDGED || this == WITHHELD || this == UNSURE;
    }
}
