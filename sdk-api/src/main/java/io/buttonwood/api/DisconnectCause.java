package io.buttonwood.api;

/** Why a connection ended, or never began. */
public enum DisconnectCause {
    /** The name did not resolve, or the host did not accept. */
    CONNECT_FAILED,
    /** The other side closed the socket, or the network failed. */
    CONNECTION_LOST,
    LOGON_TIMEOUT,
    /** The venue answered the logon with a refusal. */
    LOGON_REFUSED,
    /** We logged out. */
    LOGGED_OUT,
    VENUE_LOGGED_OUT,
    /** We logged out because the trading day turned. */
    DAY_ENDED,
    /** We logged out because the session's scheduled hours were over. */
    SCHEDULE_ENDED,
    /** We logged out because an operator said so. */
    OPERATOR,
    /** The journal has no room for what the venue sends. */
    JOURNAL_FULL,
    HEARTBEAT_TIMEOUT,
    /** The venue stopped reading. */
    SLOW_PEER,
    /** The two sides' sequence numbers disagree in a way that no resend can mend. */
    SEQUENCE_MISMATCH,
    /** The venue did not resend what we asked for. */
    RECOVERY_STALLED,
    FRAME_TOO_LARGE,
    /** The venue broke the session protocol. */
    PROTOCOL_VIOLATION,
    /** The dialect's own code threw. */
    DIALECT_FAILED,
    /** Found at a restart: the last process ended while logged on. */
    PROCESS_DIED
}
