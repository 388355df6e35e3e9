package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.cross;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.risk;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.spread;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.fix.OptionRoundsTestBase;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.session.spi.Text;
import org.junit.jupiter.api.Test;

/** A round is an order, a spread, a cross with its allocation and a risk request, each with its answers. */
class HeapAllocationTest extends OptionRoundsTestBase {
    private final NewOrder order = optionOrder("");
    private final ComplexOrder spread = spread("");
    private final Cross cross = cross(Cross.Type.PRICE_IMPROVEMENT, 10).clientOrderId("");
    private final Cross spreadCross =
            spreadCross(Cross.Type.PRICE_IMPROVEMENT, 10).clientOrderId("");
    private final Allocation allocation = new Allocation().add(4, Capacity.FIRM, OpenClose.OPEN);
    private final RiskConfigure risk = risk("").underlying("MSFT");

    HeapAllocationTest() {
        super(CgwOptions.american().senderCompId("US").firm("ABCD1"), new CgwOptionsMessage());
    }

    @Test
    void nothingAllocatesOnceWarm() {
        assertAllocatesNothing(6000, 13, () -> {
            amend(order, "");
            amend(spread, "1");
            sendCross(spreadCross);
            deliver(fill(side, "1"));
            sendCross(cross);
            deliver(fill(side, ""));
            send(allocation.originalClientOrderId(side).tradeId("555"));
            deliver(begin("P").raw(70, id).number(87, 0));
            send(risk);
            deliver(begin("UCT").raw(1666, id).text(1536, "MSFT").number(1762, 0));
            deliver(begin("UCM").text(1536, "MSFT"));
        });
    }

    @Override
    protected FixWriter fill(Text of, String leg) {
        return report(of, '1', leg)
                .number(17, number)
                .number(32, 4)
                .number(31, 5)
                .number(9731, 555);
    }
}
