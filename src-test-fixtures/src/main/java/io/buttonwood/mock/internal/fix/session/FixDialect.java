package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.SessionError;
import org.jspecify.annotations.Nullable;

/** What one venue's FIX has of its own. Framing, sequencing and recovery are the same for all. */
public record FixDialect(SessionRules rules, Dictionary dictionary, Applications applications) {

    /** One login's business messages. */
    public interface Application {
        /** Takes a message that is in sequence and has passed the dictionary, and says whether it knows the type. */
        boolean onMessage(FixMessage message);

        /** The logon has been accepted, and is about to be answered. */
        default void onLogon(FixMessage logon) {}

        /** A connection that was logged on has ended, with or without a logout. */
        default void onDisconnected() {}
    }

    /** Makes each login's application. */
    public interface Applications {
        Application open(FixSession session);
    }

    /** The message's first flaw, or null. */
    public @Nullable SessionError check(FixMessage message, FixVersion version) {
        SessionError error = dictionary.check(message);
        error = error != null ? error : version.check(message);
        return error != null ? error : rules.check(message);
    }
}
