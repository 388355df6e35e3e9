package io.buttonwood.session.internal.event;

import io.buttonwood.session.spi.Frame;

/**
 * Numbers the events of one reading of the journal, and queues them. A position is its record's number times 1,000,
 * plus its place among that record's events, so it does not depend on how any other record is read.
 */
public final class Events {
    private static final int PER_RECORD = 1000;

    private final EventQueue queue;
    private final Frame noMessage = new Frame();
    private Frame message = noMessage;
    private String session = "";
    private long time;
    private long next;
    private long lastPosition;
    private boolean overflowed;

    public Events(EventQueue queue) {
        this.queue = queue;
    }

    /** The events that follow come from this record. */
    public void begin(long recordNumber, long recordTime, String sessionName) {
        next = recordNumber * PER_RECORD;
        time = recordTime;
        session = sessionName;
        message = noMessage;
    }

    public void message(Frame raw) {
        message = raw;
    }

    /** Returns an event for the caller to fill in whole, before any other call. */
    public <V extends EventView<?>> V add(EventType<V> type) {
        lastPosition = next++;
        V event = queue.blank(type);
        event.stamp(lastPosition, time, session, message);
        boolean wanted = lastPosition > queue.delivered();
        overflowed |= wanted && queue.isFull();
        if (wanted && !overflowed) {
            queue.add(event);
        } else {
            queue.release(event);
        }
        return event;
    }

    public long lastPosition() {
        return lastPosition;
    }

    /** Whether an event found no room. All are dropped from then on, so that none overtakes it. */
    public boolean overflowed() {
        return overflowed;
    }

    /** Every event so far is queued or delivered by other means. */
    public void caughtUp() {
        overflowed = false;
    }
}
