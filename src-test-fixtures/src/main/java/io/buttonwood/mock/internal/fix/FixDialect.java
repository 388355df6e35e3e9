package io.buttonwood.mock.internal.fix;

/**
 * What one venue's FIX has of its own. Framing, sequencing and recovery are the same for all.
 *
 * @param lastRejectReason the highest SessionRejectReason (373) that it defines
 */
record FixDialect(
        String beginString, Dictionary dictionary, int passwordTag, int lastRejectReason, Applications applications) {

    /** One login's business messages. */
    interface Application {
        /** Takes a message that is in sequence and has passed the dictionary, and says whether it knows the type. */
        boolean onMessage(FixMessage message);
    }

    /** Makes each login's application. */
    interface Applications {
        Application open(FixSession session);
    }
}
