package io.buttonwood.session;

import io.buttonwood.api.KillSwitch;
import javax.management.MXBean;

/** A router's live figures. Any thread may read them, and the engine never waits. */
@MXBean
public interface RouterMetrics {
    /** How many rounds of work the engine has done. */
    long getPolls();

    /** From the start of one poll to the start of the next: how long a message may have lain unread. */
    long getLongestPollGapNanos();

    /** Starts that figure again. */
    void resetLongestPollGap();

    /** The room left for the journal, asked of its store on the calling thread. */
    long getFreeJournalBytes();

    /** The number of the journal's last record. */
    long getJournalRecords();

    /** Events in memory that the listener has yet to take. */
    long getWaitingEvents();

    /** Whether delivery has stopped because the listener threw. */
    boolean isPaused();

    /** Whether the {@link KillSwitch} is on. */
    boolean isKilled();
}
