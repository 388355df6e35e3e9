package io.buttonwood.session.internal.metrics;

import io.buttonwood.session.RouterMetrics;
import io.buttonwood.session.spi.Journal;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** The router's own figures, written once a poll. */
public final class RouterMeter implements RouterMetrics {
    private final Journal journal;
    private final BooleanSupplier paused;
    private final AtomicLong polls = new AtomicLong();
    private final AtomicLong longestGap = new AtomicLong();
    private final AtomicLong records = new AtomicLong();
    private final AtomicLong waitingEvents = new AtomicLong();
    private final AtomicBoolean killed = new AtomicBoolean();
    private long lastPoll;

    public RouterMeter(Journal journal, BooleanSupplier paused) {
        this.journal = journal;
        this.paused = paused;
    }

    public void polled(long now) {
        if (polls.getPlain() > 0 && now - lastPoll > longestGap.getOpaque()) {
            longestGap.setRelease(now - lastPoll);
        }
        lastPoll = now;
        polls.setRelease(polls.getPlain() + 1);
    }

    public void publish(long lastRecord, long waiting, boolean killSwitchOn) {
        records.setRelease(lastRecord);
        waitingEvents.setRelease(waiting);
        killed.setRelease(killSwitchOn);
    }

    @Override
    public long getPolls() {
        return polls.get();
    }

    @Override
    public long getLongestPollGapNanos() {
        return longestGap.get();
    }

    @Override
    public void resetLongestPollGap() {
        longestGap.set(0);
    }

    @Override
    public long getFreeJournalBytes() {
        return journal.freeBytes();
    }

    @Override
    public long getJournalRecords() {
        return records.get();
    }

    @Override
    public long getWaitingEvents() {
        return waitingEvents.get();
    }

    @Override
    public boolean isPaused() {
        return paused.getAsBoolean();
    }

    @Override
    public boolean isKilled() {
        return killed.get();
    }
}
