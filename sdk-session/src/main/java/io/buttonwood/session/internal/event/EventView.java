package io.buttonwood.session.internal.event;

import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Printable;
import io.buttonwood.api.RawMessage;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.time.Instant;
import java.util.Map;

/** The values that all events share. {@code E} is the API type that the subclass implements. */
public abstract class EventView<E extends Event> {
    private final Message message = new Message();

    @SuppressWarnings("NullAway.Init") // set by EventType.create, which makes every event
    private EventType<?> type;

    private long position;
    private long time;
    private String session = "";
    private boolean replayed;

    final void type(EventType<?> newType) {
        type = newType;
    }

    final void stamp(long newPosition, long newTime, String newSession, Frame raw) {
        position = newPosition;
        time = newTime;
        session = newSession;
        replayed = false;
        message.bytes.set(raw.bytes(), raw.offset(), raw.length());
    }

    /** Returns the size of the message's buffer, which the event keeps when it is reused. */
    final int capacity() {
        return message.bytes.bytes().length;
    }

    final EventType<?> type() {
        return type;
    }

    public final String name() {
        return type.name();
    }

    public final long position() {
        return position;
    }

    public final String session() {
        return session;
    }

    public final long time() {
        return time;
    }

    public final boolean replayed() {
        return replayed;
    }

    public final void markReplayed() {
        replayed = true;
    }

    public final RawMessage message() {
        return message;
    }

    public final Event event() {
        return (Event) this;
    }

    /** Calls the listener's method for this type. */
    public final void dispatch(Listener listener) {
        type.dispatch(listener, this);
    }

    /** Copies the subclass's values to a blank event of the same class. */
    abstract void copyTo(EventView<?> blank);

    abstract void describe(PropertyMap properties);

    @SuppressWarnings("unchecked") // a type makes events of its own class, which implements E
    public final E copy() {
        EventView<?> copy = type.create();
        copy.stamp(position, time, session, new Frame().wrap(message.toByteArray()));
        copy.replayed = replayed;
        copyTo(copy);
        return (E) copy;
    }

    public final Map<String, Object> properties() {
        PropertyMap properties = new PropertyMap().number("position", position).text("session", session);
        describe(properties);
        return properties
                .text("time", Instant.ofEpochSecond(0, time))
                .flag("replayed", replayed)
                .map();
    }

    @Override
    public final String toString() {
        return name() + Printable.of(properties().toString());
    }

    private static final class Message implements RawMessage {
        final Text bytes = new Text();

        @Override
        public int length() {
            return bytes.length();
        }

        @Override
        public byte byteAt(int index) {
            return (byte) bytes.charAt(index);
        }

        @Override
        public void copyTo(byte[] target, int offset) {
            System.arraycopy(bytes.bytes(), 0, target, offset, bytes.length());
        }

        @Override
        public String toString() {
            return Printable.of(bytes);
        }
    }
}
