package io.buttonwood.fix.session;

import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;

/**
 * Journals the venue's messages, and knows the number expected next. Where the venue forgets its session messages, they
 * count on this connection only, and the journal keeps the number after the last application message.
 */
final class InboundSequence {
    private final Link link;
    private final boolean forgets;
    private long next;

    InboundSequence(FixSession session, Link link) {
        this.link = link;
        this.forgets = session.forgetsSessionMessages();
    }

    long next() {
        return Math.max(next, link.nextInbound());
    }

    /** A message for the decoder, which may be a session message. */
    void receive(Frame message, long expected, boolean application) {
        link.receive(message, application ? expected : afterSessionMessage(expected));
    }

    void note(Frame message, long expected) {
        link.note(message, afterSessionMessage(expected));
    }

    /** The venue's numbers have begun again, and ours go on. */
    void beginAgain(Frame logon, long expected) {
        link.note(logon, 1);
        next = expected;
    }

    /** Both sides' numbers begin again. */
    void restart(Frame logon, long expected) {
        next = 0;
        link.noteRestart(logon, expected);
    }

    private long afterSessionMessage(long expected) {
        if (!forgets) {
            return expected;
        }
        next = expected;
        return link.nextInbound();
    }
}
