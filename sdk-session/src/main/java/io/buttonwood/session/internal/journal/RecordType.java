package io.buttonwood.session.internal.journal;

import org.jspecify.annotations.Nullable;

/** The kinds of record. The journal stores the ordinal: add at the end only. */
public enum RecordType {
    /** A message of ours, with the request that it carries. */
    SENT,
    /** A message of the venue's. */
    RECEIVED,
    /** Gives a session's name, dialect and login to the number that its records bear. */
    SESSION,
    /** A session's trading day began, with no checkpoint or, in format 1, ahead of one. */
    DAY,
    LOGGED_ON,
    DISCONNECTED,
    /** A queued request went no further. */
    REFUSED,
    /** The venue asked for a request again, and it was too old to send. */
    WITHHELD,
    /** A request was found not delivered or in doubt, or an order in doubt. */
    VERDICT,
    /** The listener has returned from every event up to a position. */
    DELIVERED,
    /** The session connected to a gateway: another, with numbers of its own, or any where logons are rationed. */
    GATEWAY,
    /** The kill switch went on or off, or reported how far it has got. */
    KILL_SWITCH,
    /** An operator changed a session or an order. */
    OPERATOR,
    /** Format 1 alone: one part of what a session carries into a trading day, so that the files before it can be archived. */
    CHECKPOINT,
    /** The disk filled, or had room again. */
    SPACE,
    /** Sessions go by other names from here on. */
    RENAME,
    /** The time and zone at which a session's trading day turns have changed. */
    CALENDAR,
    /** A session's trading day was taken back, or given another date. */
    DAY_CORRECTED,
    /** No unanswered request below a sequence number will be sent again. */
    WITHHELD_BELOW,
    /** A session's day is about to turn, and its checkpoint begins. */
    TURN_BEGUN,
    /** A piece of what the session carries into the next day. */
    CARRIED,
    /** The checkpoint is whole, and the new day has begun. */
    TURN_ENDED;

    private static final RecordType[] VALUES = values();

    static @Nullable RecordType of(int code) {
        return code >= 0 && code < VALUES.length ? VALUES[code] : null;
    }
}
