package io.buttonwood.session.spi;

import java.util.Arrays;

/**
 * Logon, sequencing and recovery for one connection: a state machine with no I/O, thread or clock of its own. The
 * engine keeps the heartbeat, logon and logout timers, and makes no call after {@link Link#disconnect}.
 */
public interface Protocol {
    /** The socket is open. */
    void logon();

    /**
     * Handles the first frame in these bytes.
     *
     * @return how many bytes were used or skipped, or 0 if more are needed
     */
    int read(byte[] bytes, int offset, int length);

    /** Does a bounded amount of timed or deferred work, and returns how much. */
    int poll();

    /** We have been silent for the heartbeat interval. */
    void heartbeat();

    /** The venue has been silent for too long. */
    void probe();

    /** Begins an orderly end, which finishes with {@link Link#disconnect}. */
    void logout();

    /** The venue closed the socket. A protocol that knows why may say so with {@link Link#disconnect}. */
    default void closed() {}

    /**
     * Whether a message of the venue's is an earlier one, sent again. The engine asks it of each day's first report, to
     * notice a venue that is replaying an earlier day. By default the bytes must be the same.
     */
    default boolean isRepeat(Frame message, Frame earlier) {
        return Arrays.equals(message.toByteArray(), earlier.toByteArray());
    }

    /** Whether a new request may take the next number now. False during a resend. */
    boolean isReady();

    /** Whether we have everything that the venue is known to have sent. Undelivered requests are reported only then. */
    boolean isInSync();
}
