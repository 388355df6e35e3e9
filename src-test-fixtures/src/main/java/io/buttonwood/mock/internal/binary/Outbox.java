package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Line;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One login's way out: its connection, if it has one, and the numbered messages that it can ask for again. */
public final class Outbox {
    private final Floor floor;
    private final String numberField;
    private final NavigableMap<Long, Packet> store = new TreeMap<>();
    private @Nullable Line line;
    private long lastSent;
    private long lastWriteNanos;

    public Outbox(Floor floor, String numberField) {
        this.floor = floor;
        this.numberField = numberField;
    }

    public boolean isConnected() {
        return line != null;
    }

    public long lastSent() {
        return lastSent;
    }

    /** Writes a message that has no number. With no connection it is lost. */
    public void write(Packet message) {
        if (line != null) {
            lastWriteNanos = floor.clock().monotonicNanos();
            message.writeTo(line);
        }
    }

    /** Numbers and stores the message, whether or not the client is there to be written to. */
    public void send(Packet message) {
        store.put(++lastSent, message.set(numberField, lastSent));
        writeStored(message);
    }

    /** Answers a logon's last number, in which -1 asks for nothing. */
    public void replayAfter(long number) {
        if (number >= 0) {
            store.tailMap(number, false).values().forEach(this::writeStored);
        }
    }

    public void hangUp() {
        if (line != null) {
            line.close();
        }
    }

    void attach(@Nullable Line next) {
        line = next;
    }

    long lastWriteNanos() {
        return lastWriteNanos;
    }

    void skipNumber() {
        lastSent++;
    }

    void restartNumbers() {
        store.clear();
        lastSent = 0;
    }

    private void writeStored(Packet message) {
        write(message.copy());
        if (line != null && message.has("PossResend")) {
            message.set("PossResend", "Y");
        }
    }
}
