package io.buttonwood.session.internal.ledger;

/** What we conclude where the venue has said nothing. The journal stores the name. */
public enum Verdict {
    NOT_DELIVERED,
    REQUEST_IN_DOUBT,
    ORDER_IN_DOUBT
}
