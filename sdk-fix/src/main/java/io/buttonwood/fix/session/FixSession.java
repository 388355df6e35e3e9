package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import java.time.Duration;

/** What a FIX dialect tells {@link FixProtocol} about its login. Immutable. */
public interface FixSession {
    FixVersion version();

    /** The value of tag 8. */
    default String beginString() {
        return version().beginString();
    }

    String senderCompId();

    String targetCompId();

    /** The value of tag 108. */
    int heartbeatSeconds();

    /** Whether each logon asks to start both sides' numbers again. */
    default boolean resetOnLogon() {
        return false;
    }

    /** The decimals of a second in a timestamp: 0, 3, 6 or 9. */
    default int timeDecimals() {
        return version().timeDecimals();
    }

    /** A secret in the logon, which is masked wherever it turns up. Empty if there is none. */
    default String password() {
        return "";
    }

    /** Whether a session message's field is masked in the journal. */
    default boolean isSecret(int tag) {
        return tag == Tags.PASSWORD || tag == Tags.NEW_PASSWORD || tag == Tags.RAW_DATA;
    }

    /** Once we have answered the venue's logout, how long it has to close the socket before we do. */
    default Duration hangUpWait() {
        return Duration.ZERO;
    }

    /** The time by which a connection made now must have logged out. Both are epoch nanoseconds. */
    default long logoutDeadline(long now) {
        return Long.MAX_VALUE;
    }

    /** Writes the header's further fields, without allocating. */
    default void writeHeaderFields(FixWriter writer) {}

    /** Writes the logon's further fields, credentials among them. */
    default void writeLogonFields(FixWriter writer) {}

    /** Starts any message of this session, up to the end of its header. */
    default FixWriter begin(FixWriter writer, char msgType, long sequenceNumber, long time) {
        return header(writer.begin(msgType), sequenceNumber, time);
    }

    /** Likewise, for a type of several characters. */
    default FixWriter begin(FixWriter writer, String msgType, long sequenceNumber, long time) {
        return header(writer.begin().text(Tags.MSG_TYPE, msgType), sequenceNumber, time);
    }

    private FixWriter header(FixWriter writer, long sequenceNumber, long time) {
        writer.text(Tags.SENDER_COMP_ID, senderCompId())
                .text(Tags.TARGET_COMP_ID, targetCompId())
                .number(Tags.MSG_SEQ_NUM, sequenceNumber)
                .timestamp(Tags.SENDING_TIME, time, timeDecimals());
        writeHeaderFields(writer);
        return writer;
    }
}
