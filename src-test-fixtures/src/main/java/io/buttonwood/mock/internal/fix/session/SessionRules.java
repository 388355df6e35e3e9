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

/** The points on which a venue's session protocol may differ from standard FIX. The defaults are the standard. */
public interface SessionRules {
    /** Returns the versions that a logon may choose from. The first is used until a logon has chosen. */
    List<FixVersion> versions();

    /** Returns the tag of a logon's password, or null if the venue has no passwords. */
    @Nullable
    Integer passwordTag();

    /** Returns the SenderSubID of every outbound message, or empty. */
    default String subId() {
        return "";
    }

    /** Returns how long a client may be silent before a TestRequest. As long again brings a Logout. */
    default Duration testRequestDelay(Duration heartbeatInterval) {
        return heartbeatInterval.plus(heartbeatInterval.dividedBy(5));
    }

    /** Returns whether the connection stays open after the venue answers a Logout, so that gaps can be filled. */
    default boolean initiatorHangsUp() {
        return false;
    }

    /** Returns whether a logon on a live connection may restart the numbers. */
    default boolean resetsWhileLoggedOn() {
        return true;
    }

    /** Returns whether a message that the client has rejected is sent again on request. */
    default boolean resendsRejected() {
        return true;
    }

    /** Returns whether an unsupported message type gets a BusinessMessageReject, and not a session-level Reject. */
    default boolean hasBusinessReject() {
        return true;
    }

    /** Returns whether the venue's own session-level rejects are sent again on request. */
    default boolean resendsItsRejects() {
        return true;
    }

    /** Returns whether a possible duplicate must say when it was first sent. */
    default boolean requiresOrigSendingTime() {
        return true;
    }

    /** Builds a Logout. It is {@code lingering} if it answers the client's and the connection stays open. */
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

    /** Returns an error that the dictionary cannot express, or null. */
    default @Nullable SessionError check(FixMessage message) {
        return null;
    }
}
