package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a venue's session protocol may depart from the standard's, which the defaults give. */
public interface SessionRules {
    /** The versions that a logon may choose from. Until one has, the first is spoken. */
    List<FixVersion> versions();

    /** The tag of a logon's password, or null if the venue has no passwords. */
    @Nullable
    Integer passwordTag();

    /** The SenderSubID of every outbound message, or empty. */
    default String subId() {
        return "";
    }

    /** The silence that brings a test request. As long again brings a logout. */
    default Duration testRequestDelay(Duration heartbeatInterval) {
        return heartbeatInterval.plus(heartbeatInterval.dividedBy(5));
    }

    /** If so, the venue answers a client's logout and leaves the line open, so that gaps can still be filled. */
    default boolean initiatorHangsUp() {
        return false;
    }

    /** Whether a logon on a live connection may restart the numbers. */
    default boolean resetsWhileLoggedOn() {
        return true;
    }

    /** Whether a message that the client has rejected is sent again on request. */
    default boolean resendsRejected() {
        return true;
    }

    /** If not, an unsupported message type gets a session-level reject. */
    default boolean hasBusinessReject() {
        return true;
    }

    /** Whether the venue's own session-level rejects are sent again on request. */
    default boolean resendsItsRejects() {
        return true;
    }

    /** Whether a possible duplicate must say when it was first sent. */
    default boolean requiresOrigSendingTime() {
        return true;
    }

    /** {@code lingering} if it answers the client's, and the line stays open. */
    default Body logout(FixSession session, boolean lingering, String text) {
        return new Body(MsgType.LOGOUT).add(Tag.TEXT, text);
    }

    default Body reject(FixSession session, FixMessage message, SessionError error) {
        FixVersion version = session.version();
        Body reject = new Body(MsgType.REJECT).add(Tag.REF_SEQ_NUM, message.sequenceNumber());
        if (!version.isBefore42()) {
            reject.add(Tag.REF_TAG_ID, error.refTagId())
                    .add(Tag.REF_MSG_TYPE, message.type())
                    .add(
                            Tag.SESSION_REJECT_REASON,
                            version.definesRejectReason(error.reason()) ? Integer.toString(error.reason()) : "");
        }
        return reject.add(Tag.TEXT, error.text());
    }

    /** A flaw that the dictionary cannot express, or null. */
    default @Nullable SessionError check(FixMessage message) {
        return null;
    }
}
