package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sends one login's messages, and stores the numbered ones so that a logon can ask for them again. */
public final class Outbox {
    private final VenueContext venue;
    private final String numberField;
    private final NavigableMap<Long, BinaryMessage> store = new TreeMap<>();
    private @Nullable ClientConnection connection;
    private long lastSent;
    private long lastWriteNanos;

    public Outbox(VenueContext venue, String numberField) {
        this.venue = venue;
        this.numberField = numberField;
    }

    public boolean isConnected() {
        return connection != null;
    }

    public long lastSent() {
        return lastSent;
    }

    /** Writes a message that has no number. With no connection it is lost. */
    public void write(BinaryMessage message) {
        if (connection != null) {
            lastWriteNanos = venue.clock().monotonicNanos();
            message.writeTo(connection);
        }
    }

    /** Numbers and stores a message, and writes it if the client is connected. */
    public void send(BinaryMessage message) {
        store.put(++lastSent, message.set(numberField, lastSent));
        writeStored(message);
    }

    /** Writes again the messages after the last number that a logon states. A number of -1 asks for none. */
    public void replayAfter(long number) {
        if (number >= 0) {
            store.tailMap(number, false).values().forEach(this::writeStored);
        }
    }

    public void hangUp() {
        if (connection != null) {
            connection.close();
        }
    }

    void attach(@Nullable ClientConnection next) {
        connection = next;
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

    private void writeStored(BinaryMessage message) {
        write(message.copy());
        if (connection != null && message.has("PossResend")) {
            message.set("PossResend", "Y");
        }
    }
}
