package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.SessionError;
import org.jspecify.annotations.Nullable;

/** The parts of FIX that differ between venues: session rules, dictionary and application. */
public record FixDialect(SessionRules rules, Dictionary dictionary, Applications applications) {

    /** Handles one login's application messages. */
    public interface Application {
        /** Takes a message that is in sequence and well formed. Returns false if its type is not supported. */
        boolean onMessage(FixMessage message);

        /** Called when a logon has been accepted, before it is answered. */
        default void onLogon(FixMessage logon) {}

        /** Called when a connection that was logged on has ended, with or without a logout. */
        default void onDisconnected() {}
    }

    /** Makes each login's application. */
    public interface Applications {
        Application open(FixSession session);
    }

    /** Returns the message's first error, or null. */
    public @Nullable SessionError check(FixMessage message, FixVersion version) {
        SessionError error = dictionary.check(message);
        error = error != null ? error : version.check(message);
        return error != null ? error : rules.check(message);
    }
}
