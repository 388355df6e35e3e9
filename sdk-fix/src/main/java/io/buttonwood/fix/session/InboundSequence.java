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

    /** Journals a message and passes it to the decoder. It may be a session message, such as a reject. */
    void receive(Frame message, long expected, boolean application) {
        link.receive(message, application ? expected : afterSessionMessage(expected));
    }

    void note(Frame message, long expected) {
        link.note(message, afterSessionMessage(expected));
    }

    /** Starts the venue's numbers again, while ours go on. */
    void beginAgain(Frame logon, long expected) {
        link.note(logon, 1);
        next = expected;
    }

    /** Starts both sides' numbers again. */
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
