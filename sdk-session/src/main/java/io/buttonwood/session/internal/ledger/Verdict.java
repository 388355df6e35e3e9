package io.buttonwood.session.internal.ledger;

/** What we conclude where the venue has said nothing. The journal stores the name. */
public enum Verdict {
    NOT_DELIVERED,
    REQUEST_IN_DOUBT,
    ORDER_IN_DOUBT,
    /** The turn of a day put the order in doubt, and has been taken back. */
    DOUBT_TAKEN_BACK,
    /** Of the session: each open order is to be put in doubt, even if a crash comes between. */
    DOUBTS_BEGUN,
    DOUBTS_ENDED,
    /** Of the session: executions that it has not had can no longer be asked for. */
    REPORTS_LOST,
    /** Of the session: it has logged out for the day, with all that the venue had sent. */
    HEARD_OUT
}
