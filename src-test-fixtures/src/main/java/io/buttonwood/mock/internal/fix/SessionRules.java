package io.buttonwood.mock.internal.fix;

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
    default Duration patience(Duration heartbeatInterval) {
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

    /** A flaw that the dictionary cannot express, or null. */
    default @Nullable Flaw check(FixMessage message) {
        return null;
    }
}
