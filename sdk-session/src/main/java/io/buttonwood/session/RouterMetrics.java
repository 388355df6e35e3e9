package io.buttonwood.session;

import io.buttonwood.api.KillSwitch;
import javax.management.MXBean;

/** A router's live figures. Any thread may read them, and the engine never waits. */
@MXBean
public interface RouterMetrics {
    /** Returns how many rounds of work the engine has done. */
    long getPolls();

    /** Returns the longest time between the starts of two polls, which is how long a message may have lain unread. */
    long getLongestPollGapNanos();

    /** Sets the longest gap between polls back to 0. */
    void resetLongestPollGap();

    /** Returns the bytes left for the journal. It asks the journal's store, on the calling thread. */
    long getFreeJournalBytes();

    /** Returns the number of the journal's last record. */
    long getJournalRecords();

    /** Returns the number of events in memory that the listener has yet to take. */
    long getWaitingEvents();

    /** Returns whether delivery has stopped because the listener threw. */
    boolean isPaused();

    /** Returns whether the {@link KillSwitch} is on. */
    boolean isKilled();
}
