package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;

/** What a FIX dialect tells {@link FixProtocol} about its login. Immutable. */
public interface FixSession {
    /** The value of tag 8. */
    String beginString();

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
        return 3;
    }

    /** A secret in the logon, which is masked wherever it turns up. Empty if there is none. */
    default String password() {
        return "";
    }

    /** Writes the header's further fields, without allocating. */
    default void writeHeaderFields(FixWriter writer) {}

    /** Writes the logon's further fields, credentials among them. */
    default void writeLogonFields(FixWriter writer) {}

    /** Starts any message of this session, up to the end of its header. */
    default FixWriter begin(FixWriter writer, char msgType, long sequenceNumber, long time) {
        writer.begin(msgType)
                .text(Tags.SENDER_COMP_ID, senderCompId())
                .text(Tags.TARGET_COMP_ID, targetCompId())
                .number(Tags.MSG_SEQ_NUM, sequenceNumber)
                .timestamp(Tags.SENDING_TIME, time, timeDecimals());
        writeHeaderFields(writer);
        return writer;
    }
}
