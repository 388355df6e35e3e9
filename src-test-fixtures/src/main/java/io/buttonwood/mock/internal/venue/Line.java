package io.buttonwood.mock.internal.venue;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One connection, between a {@link Wire} and a gateway. Scripted faults happen here, alike in every dialect. */
public final class Line {
    private final Venue venue;
    private final Wire wire;
    private final Queue<Runnable> held = new ArrayDeque<>();
    private @Nullable Conversation conversation;

    Line(Venue venue, Wire wire) {
        this.venue = venue;
        this.wire = wire;
    }

    /** For the driver: bytes have arrived. */
    public void onBytes(ByteBuffer bytes) {
        // The day may have turned since the last tick.
        venue.keepCalendar();
        if (conversation != null) {
            conversation.onBytes(bytes);
        }
    }

    /** For the driver: the client has gone. */
    public void onClosed() {
        endConversation();
        held.clear();
        venue.forget(this);
    }

    /** For the gateway: writes one whole message. */
    public void send(byte[] message, Supplier<String> readable) {
        if (!venue.takeLoss()) {
            whenSpeaking(() -> {
                venue.audit().onSent(readable);
                wire.write(message);
            });
        }
    }

    /** For the gateway: hangs up after what it has sent. */
    public void close() {
        endConversation();
        whenSpeaking(this::drop);
    }

    public boolean isOpen() {
        return conversation != null;
    }

    void start(Gateway gateway) {
        conversation = gateway.open(this);
    }

    void tick() {
        if (conversation != null) {
            conversation.onTick();
        }
    }

    void drop() {
        onClosed();
        wire.close();
    }

    void release() {
        while (!held.isEmpty()) {
            held.remove().run();
        }
    }

    private void whenSpeaking(Runnable output) {
        if (venue.isSilent()) {
            held.add(output);
        } else {
            output.run();
        }
    }

    private void endConversation() {
        Conversation ended = conversation;
        conversation = null;
        if (ended != null) {
            ended.onClosed();
        }
    }
}
