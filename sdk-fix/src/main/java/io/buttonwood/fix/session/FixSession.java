package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Link;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a FIX dialect tells {@link FixProtocol} about its login. Immutable. */
public interface FixSession {
    /**
     * A refused logon.
     *
     * @param explanation added to the venue's words, unless empty
     * @param mayPass whether another attempt could succeed
     */
    record Refusal(String explanation, boolean mayPass) {}

    /** Returns the version of FIX, which decides what the session messages may hold. */
    FixVersion version();

    /** Returns the value of tag 8. */
    default String beginString() {
        return version().beginString();
    }

    /** Returns our id, tag 49. */
    String senderCompId();

    /** Returns the venue's id, tag 56. */
    String targetCompId();

    /** Returns the value of tag 108. */
    int heartbeatSeconds();

    /** Returns whether each logon asks to start both sides' numbers again. */
    default boolean resetOnLogon() {
        return false;
    }

    /** Returns the decimals of a second in a timestamp: 0, 3, 6 or 9. */
    default int timeDecimals() {
        return version().timeDecimals();
    }

    /** Returns the logon's password, or empty text if it has none. It is masked wherever it turns up. */
    default String password() {
        return "";
    }

    /** Returns whether a session message's field is masked in the journal. */
    default boolean isSecret(int tag) {
        return tag == Tags.PASSWORD || tag == Tags.NEW_PASSWORD || tag == Tags.RAW_DATA;
    }

    /** Returns how long the venue has to close the socket, once we have answered its logout, before we close it. */
    default Duration hangUpWait() {
        return Duration.ZERO;
    }

    /** Returns the time by which a connection that is made now must have logged out. Both are epoch nanoseconds. */
    default long logoutDeadline(long now) {
        return Long.MAX_VALUE;
    }

    /**
     * Returns whether the venue may forget its session messages between connections, and use their numbers again. Each
     * logon then expects the number after the last application message. A venue that goes back further, or is another
     * gateway, has lost the session: see {@link Link#abandonOrders}.
     */
    default boolean forgetsSessionMessages() {
        return false;
    }

    /** Returns the lowest sequence number that our logon may have. */
    default long lowestLogonNumber() {
        return 1;
    }

    /** Judges a refusal of our logon by the venue's codes. Returns null to have it judged by the venue's text. */
    default @Nullable Refusal judge(FixReader refusal, long logonNumber) {
        return null;
    }

    /** Writes the further fields of a logout or a session reject. */
    default void writeClosingFields(FixWriter writer, long nextInbound) {}

    /** Writes the header's further fields, without allocating. */
    default void writeHeaderFields(FixWriter writer) {}

    /** Writes the logon's further fields, credentials among them. */
    default void writeLogonFields(FixWriter writer) {}

    /** Starts any message of this session, up to the end of its header. */
    default FixWriter begin(FixWriter writer, char msgType, long sequenceNumber, long time) {
        return header(writer.begin(msgType), sequenceNumber, time);
    }

    /** Starts a message whose type may have several characters, up to the end of its header. */
    default FixWriter begin(FixWriter writer, String msgType, long sequenceNumber, long time) {
        return header(writer.begin().text(Tags.MSG_TYPE, msgType), sequenceNumber, time);
    }

    private FixWriter header(FixWriter writer, long sequenceNumber, long time) {
        writer.compIds(senderCompId(), targetCompId())
                .number(Tags.MSG_SEQ_NUM, sequenceNumber)
                .timestamp(Tags.SENDING_TIME, time, timeDecimals());
        writeHeaderFields(writer);
        return writer;
    }
}
