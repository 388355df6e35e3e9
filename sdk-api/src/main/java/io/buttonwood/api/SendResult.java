package io.buttonwood.api;

/** What became of a request. Unless it is {@link #SENT} or {@link #QUEUED}, the request never reaches the venue. */
public enum SendResult {
    /** In the journal, and on its way. */
    SENT,
    /** Handed to the engine's thread, and not yet durable. A {@link Refused} event follows if it goes no further. */
    QUEUED,
    /** The session is not logged on. */
    NOT_CONNECTED,
    /** The session is at its rate limit. */
    THROTTLED,
    /** The venue is not reading or answering, a resend is under way, or the queue to the engine is full. */
    BACK_PRESSURE,
    /** The order to cancel, replace or trade has ended, or the order to replace or trade is being cancelled. */
    ORDER_CLOSED,
    /** The listener threw, and the OMS has not yet caught up. Only cancels go out. */
    PAUSED,
    /** The router is closed, or has halted. */
    CLOSED,
    /** Only in {@link Refused}: the request waited too long in the queue. */
    STALE,
    /** Only in {@link Refused}: on the engine's thread it would have been an {@link InvalidRequestException}. */
    INVALID,
    /** The request names a series that is not in the directory, which is not yet complete. */
    DIRECTORY_INCOMPLETE,
    /** The underlying is {@link UnderlyingState#DISABLED}. */
    QUOTING_DISABLED,
    /** The open outcry order that it needs has no approval from a trading official, or not yet. */
    NOT_APPROVED,
    /** It breaks a risk limit, or one of the firm's own checks refused it. */
    RISK_REFUSED,
    /** The {@link KillSwitch} is on. */
    KILLED,
    /** The firm's routing policy chose none of the sessions that were ready. */
    NO_ROUTE,
    /** The journal's disk is full: see {@link JournalSpace}. */
    JOURNAL_FULL;

    /** Returns the result's meaning, as a phrase for an operator. */
    public String reason() {
        return switch (this) {
            case SENT -> "sent";
            case QUEUED -> "queued for the engine's thread";
            case NOT_CONNECTED -> "the session is not logged on";
            case THROTTLED -> "the session is at its rate limit";
            case BACK_PRESSURE -> "the venue or the engine is not keeping up";
            case ORDER_CLOSED -> "the order has ended, or is being cancelled";
            case PAUSED -> "the listener has not taken all events";
            case CLOSED -> "the router is closed";
            case STALE -> "it waited too long for the engine's thread";
            case INVALID -> "it breaks a rule";
            case DIRECTORY_INCOMPLETE -> "the venue has not yet sent all its series";
            case QUOTING_DISABLED -> "quoting in the underlying is off until a RiskConfigure enables it";
            case RISK_REFUSED -> "it breaks a risk limit";
            case KILLED -> "the kill switch is on";
            case JOURNAL_FULL -> "the journal's disk is full";
            case NO_ROUTE -> "the routing policy chose no session";
            case NOT_APPROVED -> "no trading official has approved the order";
        };
    }

    /** Returns whether the router took the request, which means that the result is {@link #SENT} or {@link #QUEUED}. */
    public boolean isTaken() {
        return this == SENT || this == QUEUED;
    }
}
