package io.buttonwood.fix;

import static io.buttonwood.support.ProcessResources.allocatedBytes;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Text;

/**
 * Plays rounds of option requests and their answers through an {@link AllocationProbe}. It allocates nothing itself, so
 * the measure covers a whole round, with the calls that fill in each request.
 */
public abstract class OptionRoundsTestBase {
    /** The id of the last request. */
    protected final Text id = new Text();

    /** The id of the second side of the last cross. */
    protected final Text side = new Text();

    /** The sequence number of the venue's last message. */
    protected long number;

    private final FixWriter venue = new FixWriter("FIX.4.2");
    private final CancelReplace replace = new CancelReplace().quantity(20);
    private final Cancel cancel = new Cancel();
    private final AllocationProbe probe;
    private long answers;

    protected OptionRoundsTestBase(Dialect dialect, MessageView<?> view) {
        probe = new AllocationProbe(
                dialect,
                event -> answers += view.wrap(event.message()).msgType().isEmpty() ? 0 : 1);
    }

    /** Plays the rounds once to warm up, and then again. Each must then have its answers and allocate under 2 bytes. */
    protected final void assertAllocatesNothing(int rounds, int answersPerRound, Runnable round) {
        play(rounds, round);
        answers = 0;
        long before = allocatedBytes();
        play(rounds, round);
        long bytes = allocatedBytes() - before;

        assertThat(answers).isEqualTo((long) answersPerRound * rounds);
        // The ledger grows off the heap, and only the handles of that memory count here.
        assertThat((double) bytes / rounds).isLessThan(2);
    }

    private static void play(int rounds, Runnable round) {
        for (int i = 0; i < rounds; i++) {
            round.run();
        }
    }

    /** Sends an order, and has it accepted, partly filled, replaced and cancelled. */
    protected final void amend(Request request, String leg) {
        send(request);
        deliver(report(id, '0', leg));
        deliver(fill(id, leg));
        send(replace.originalClientOrderId(id));
        deliver(report(id, '5', leg));
        send(cancel.originalClientOrderId(id));
        deliver(report(id, '4', leg));
    }

    protected final void sendCross(Cross request) {
        request.sides().setText(0, Field.CLIENT_ORDER_ID, "");
        request.sides().setText(1, Field.CLIENT_ORDER_ID, side.set("C").appendNumber(number, 10, 0));
        send(request);
    }

    protected final void send(Request request) {
        probe.send(request);
        id.set(probe.router.lastSentId());
    }

    protected abstract FixWriter fill(Text of, String leg);

    protected final FixWriter report(Text of, char status, String leg) {
        return begin("8")
                .raw(11, of)
                .character(150, status)
                .character(39, status)
                .text(654, leg);
    }

    protected final FixWriter begin(String type) {
        number = probe.nextNumber();
        return venue.begin().text(35, type).number(34, number);
    }

    protected final void deliver(FixWriter message) {
        probe.receive(message.finish());
    }
}
