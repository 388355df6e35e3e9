package io.buttonwood.session.spi;

import java.util.Arrays;

/**
 * Logon, sequencing and recovery for one connection: a state machine with no I/O, thread or clock of its own. The
 * engine keeps the heartbeat, logon and logout timers, and makes no call after {@link Link#disconnect}.
 */
public interface Protocol {
    /** Begins the logon. The engine calls it once the socket is open. */
    void logon();

    /**
     * Handles the first frame in these bytes.
     *
     * @return how many bytes were used or skipped, or 0 if more are needed
     */
    int read(byte[] bytes, int offset, int length);

    /** Does a bounded amount of timed or deferred work, and returns how much. */
    int poll();

    /** Sends a heartbeat. The engine calls it when we have been silent for the heartbeat interval. */
    void heartbeat();

    /** Sends a test request. The engine calls it when the venue has been silent for too long. */
    void probe();

    /** Begins an orderly end, which finishes with {@link Link#disconnect}. */
    void logout();

    /** Handles the venue's closing of the socket. A protocol that knows why may say so with {@link Link#disconnect}. */
    default void closed() {}

    /**
     * Returns whether a message of the venue's is an earlier one, sent again. The engine asks it of each day's first
     * report, to notice a venue that is replaying an earlier day. By default the bytes must be the same.
     */
    default boolean isRepeat(Frame message, Frame earlier) {
        return Arrays.equals(message.toByteArray(), earlier.toByteArray());
    }

    /** Returns whether a new request may take the next sequence number now. It is false during a resend. */
    boolean isReady();

    /** Returns whether we have all that the venue is known to have sent. {@code NotDelivered} events wait for that. */
    boolean isInSync();
}
