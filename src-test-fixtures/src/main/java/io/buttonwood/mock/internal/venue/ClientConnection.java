package io.buttonwood.mock.internal.venue;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One client's connection to a gateway. Lost messages and silence are staged here, alike in every dialect. */
public final class ClientConnection {
    private final Venue venue;
    private final ClientOutput output;
    private final Queue<Runnable> held = new ArrayDeque<>();
    private @Nullable ConnectionHandler handler;

    ClientConnection(Venue venue, ClientOutput output) {
        this.venue = venue;
        this.output = output;
    }

    /** Takes bytes that have arrived from the client. */
    public void onBytes(ByteBuffer bytes) {
        // The day may have turned since the last tick.
        venue.expireAndRollDay();
        if (handler != null) {
            handler.onBytes(bytes);
        }
    }

    /** Ends the connection because the client has gone. */
    public void onClosed() {
        closeHandler();
        held.clear();
        venue.remove(this);
    }

    /** Writes one whole message to the client. */
    public void send(byte[] message, Supplier<String> readable) {
        if (!venue.consumeScriptedLoss()) {
            runOrHold(() -> {
                venue.log().onSent(readable);
                output.write(message);
            });
        }
    }

    /** Closes the connection, after the messages already sent. */
    public void close() {
        closeHandler();
        runOrHold(this::drop);
    }

    public boolean isOpen() {
        return handler != null;
    }

    void start(Gateway gateway) {
        handler = gateway.open(this);
    }

    void tick() {
        if (handler != null) {
            handler.onTick();
        }
    }

    void drop() {
        onClosed();
        output.close();
    }

    void writeHeld() {
        while (!held.isEmpty()) {
            held.remove().run();
        }
    }

    private void runOrHold(Runnable action) {
        if (venue.isSilent()) {
            held.add(action);
        } else {
            action.run();
        }
    }

    private void closeHandler() {
        ConnectionHandler ended = handler;
        handler = null;
        if (ended != null) {
            ended.onClosed();
        }
    }
}
