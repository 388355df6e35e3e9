package io.buttonwood.session.internal.ledger;

/** What we conclude where the venue has said nothing. The journal stores the name. */
public enum Verdict {
    NOT_DELIVERED,
    REQUEST_IN_DOUBT,
    ORDER_IN_DOUBT,
    /** The turn of a day put the order in doubt, and has been taken back. */
    DOUBT_TAKEN_BACK,
    /** Each open order of the session is to be put in doubt, even if a crash comes between. */
    DOUBTS_BEGUN,
    DOUBTS_ENDED,
    /** Executions that the session has missed can no longer be asked for. */
    REPORTS_LOST,
    /** The session has logged out for the day, and had received all that the venue sent. */
    HEARD_OUT
}
