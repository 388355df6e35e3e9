package io.buttonwood.session.internal.ledger.book;

/** How far one order, cancel or replace has got. */
public enum RequestState {
    /** It is unanswered. This is the only state in which it may be resent. */
    SENT,
    /** The venue has it, and has yet to decide. */
    ACKNOWLEDGED,
    /** It will not be resent, and the venue never got it, unless an answer is among the messages still missing. */
    WITHHELD,
    /** It will not be resent, and the venue may have it. The OMS has yet to be told. */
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
