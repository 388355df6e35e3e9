package io.buttonwood.binary.utp;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks the venue's numbers, so that each report is applied once and in order. */
final class Sequencer {
    private static final Logger LOG = LoggerFactory.getLogger(Sequencer.class);

    private final Link link;
    private final UtpSettings settings;
    private boolean takesAnyNumber;
    private boolean first = true;
    private long takenByUnknown = -1;

    /** With {@code takesAnyNumber}, for a logon that asked for no replay, the first report sets the expected number. */
    Sequencer(Link link, UtpSettings settings, boolean takesAnyNumber) {
        this.link = link;
        this.settings = settings;
        this.takesAnyNumber = takesAnyNumber;
    }

    void report(UtpMessage message, Frame frame, LogonRecovery recovery) {
        long number = message.sequenceNumber();
        long expected = link.nextInbound();
        if (number == expected || number == takenByUnknown || (takesAnyNumber && number > expected)) {
            takesAnyNumber = false;
            accept(frame, number);
        } else if (number > expected) {
            gap(frame, number, first && recovery.isRecent());
        } else if (message.execId().isEmpty()) {
            link.note(frame, expected);
        } else {
            // The ledger knows a repeated execution by its id, so a new one under a used number is not lost.
            link.receive(frame, expected);
        }
    }

    /** Handles a message of an unknown type, whose number may mean nothing. The next report will show any gap. */
    void unknown(UtpMessage message, Frame frame) {
        long expected = link.nextInbound();
        boolean counts = message.sequenceNumber() == expected;
        if (counts) {
            takenByUnknown = expected;
        }
        link.receive(frame, counts ? expected + 1 : expected);
    }

    private void accept(Frame frame, long number) {
        first = false;
        takenByUnknown = -1;
        link.receive(frame, number + 1);
    }

    /** Handles a gap. Only a new logon can ask for a replay, and that cannot help if the replay itself has the gap. */
    private void gap(Frame frame, long number, boolean inReplay) {
        long expected = link.nextInbound();
        String fault = "the venue sent its message " + number + " when " + expected + " was due";
        if (inReplay && settings.acceptGaps) {
            LOG.warn(
                    "Login {}: {}. Going on without those between: check the day's orders",
                    settings.senderCompId,
                    fault);
            accept(frame, number);
            return;
        }
        link.note(frame, expected);
        link.disconnect(
                DisconnectCause.SEQUENCE_MISMATCH,
                inReplay ? fault + ", in its replay; to go on without those between, turn on acceptGaps" : fault,
                !inReplay);
    }
}
