package io.buttonwood.fix.pillar.options;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.cross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.market;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.spread;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.OptionRoundsTestBase;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.session.spi.Text;
import org.junit.jupiter.api.Test;

/** A round is an order, a spread, a cross, a complex cross and a bulk cancel, each with its answers. */
class HeapAllocationTest extends OptionRoundsTestBase {
    private final NewOrder order = optionOrder("");
    private final ComplexOrder spread = spread("");
    private final Cross cross = cross(Cross.Type.PRICE_IMPROVEMENT).clientOrderId("");
    private final Cross spreadCross = spreadCross(Cross.Type.PRICE_IMPROVEMENT).clientOrderId("");
    private final MassCancel bulk = bulkCancel("").underlying("BRK.B");

    HeapAllocationTest() {
        super(market("AMXO"), new PillarOptionsMessage());
    }

    @Test
    void nothingAllocatesOnceWarm() {
        assertAllocatesNothing(3000, 12, () -> {
            amend(order, "");
            amend(spread, "1");
            sendCross(spreadCross);
            deliver(fill(side, "1"));
            sendCross(cross);
            deliver(fill(side, ""));
            send(bulk);
            deliver(report(id, '6', "").number(20027, 3));
            deliver(report(side, 'D', "").number(378, 3).number(20004, 5));
        });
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
