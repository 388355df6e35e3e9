package io.buttonwood.fix.pillar.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.OptionRoundsTestBase;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.session.spi.Text;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** A round is an order, a spread, a cross, a complex cross and a bulk cancel, each with its answers. */
class HeapAllocationTest extends OptionRoundsTestBase {
    private static final int ROUNDS = 3000;

    /** Within the rate limit, and too short for a heartbeat. */
    private static final Duration ROUND_TIME = Duration.ofMillis(4);

    private final NewOrder order = PillarOptionsFixtures.order("");
    private final ComplexOrder spread = PillarOptionsFixtures.spread("");
    private final Cross cross =
            PillarOptionsFixtures.cross(Cross.Type.PRICE_IMPROVEMENT).clientOrderId("");
    private final Cross spreadCross =
            PillarOptionsFixtures.spreadCross(Cross.Type.PRICE_IMPROVEMENT).clientOrderId("");
    private final MassCancel bulk = PillarOptionsFixtures.bulkCancel("").underlying("BRK.B");

    @Test
    void nothingAllocatesOnceWarm() {
        connect(PillarOptionsFixtures.market("AMXO"), new PillarOptionsMessage());
        deliver(begin("A").number(789, 2).number(98, 0).number(108, 30));
        long bytes = bytesOnceWarm(this::play);
        assertThat(answers).isEqualTo(12L * ROUNDS);
        // The ledger's slabs are off the heap, and only their handles count here.
        assertThat((double) bytes / ROUNDS).isLessThan(2);
    }

    private void play() {
        for (int round = 0; round < ROUNDS; round++) {
            amend(order, "");
            amend(spread, "1");
            sendCross(spreadCross);
            deliver(fill(side, "1"));
            sendCross(cross);
            deliver(fill(side, ""));
            send(bulk);
            deliver(report(id, '6', "").number(20027, 3));
            deliver(report(side, 'D', "").number(378, 3).number(20004, 5));
            clock.advance(ROUND_TIME);
        }
    }

    @Override
    protected FixWriter fill(Text of, String leg) {
        return report(of, '1', leg)
                .number(17, number)
                .number(32, 4)
                .number(31, 5)
                .number(9483, number);
    }
}
