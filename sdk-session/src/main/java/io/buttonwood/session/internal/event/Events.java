package io.buttonwood.session.internal.event;

import io.buttonwood.session.spi.Frame;

/**
 * Numbers the events of one reading of the journal, and queues them. An event's position is its record's number times
 * 1,000, plus its place among that record's events. It therefore does not depend on any other record.
 */
public final class Events {
    /** Hears of each event as it is made. */
    public interface Observer {
        void onEvent(int session, EventType<?> type);
    }

    private static final int PER_RECORD = 1000;

    private final EventQueue queue;
    private final Frame noMessage = new Frame();
    private Frame message = noMessage;
    private String session = "";
    private Observer observer = (unusedSession, unusedType) -> {};
    private int sessionIndex;
    private long time;
    private long next;
    private long lastPosition;
    private boolean overflowed;
    private boolean paced;

    public Events(EventQueue queue) {
        this.queue = queue;
    }

    public static long firstPosition(long recordNumber) {
        return recordNumber * PER_RECORD;
    }

    /** Starts the events of a record. Those added from now on get its positions, time and session. */
    public void begin(long recordNumber, long recordTime, int index, String sessionName) {
        sessionIndex = index;
        next = firstPosition(recordNumber);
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
        observer.onEvent(sessionIndex, type);
        V event = queue.blank(type);
        event.stamp(lastPosition, time, session, message);
        boolean wanted = lastPosition > queue.delivered();
        overflowed |= wanted && !paced && queue.isFull();
        if (wanted && !overflowed) {
            queue.add(event);
        } else {
            queue.release(event);
        }
        return event;
    }

    /** Allocates an event that is neither numbered nor queued until it is passed to {@link #release}. */
    public QuoteEventView<?> hold(EventType<QuoteEventView<?>> type) {
        QuoteEventView<?> held = type.create().blank();
        held.stamp(0, time, session, message);
        return held;
    }

    /** Adds a held event as one of this record's, with the message that it came from. */
    public void release(QuoteEventView<?> held) {
        Frame current = message;
        message = new Frame().wrap(held.message().toByteArray());
        held.copyTo(((QuoteEventView<?>) add(held.type())).blank());
        message = current;
    }

    /** Returns the time of the record that is being applied, in epoch nanoseconds. */
    public long time() {
        return time;
    }

    public long lastPosition() {
        return lastPosition;
    }

    /** Returns whether an event found the queue full. All later ones are dropped too, so that none overtakes it. */
    public boolean overflowed() {
        return overflowed;
    }

    /** Ends an overflow, once every event so far has been queued or delivered by other means. */
    public void caughtUp() {
        overflowed = false;
    }

    /** Turns off overflow, for a reader that stops when the queue is full and must keep its last record's events. */
    public void paced() {
        paced = true;
    }

    public void observe(Observer newObserver) {
        observer = newObserver;
    }

    /** Notes that there were events up to this position, in records that this reading does not have. */
    public void skipTo(long position) {
        lastPosition = Math.max(lastPosition, position);
    }
}
