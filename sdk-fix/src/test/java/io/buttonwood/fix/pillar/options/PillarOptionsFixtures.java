package io.buttonwood.fix.pillar.options;

import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.with;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;

/** The sessions and requests that the tests of this dialect share. */
public final class PillarOptionsFixtures {
    static final String SERIES = "55=MSFT|167=OPT|200=202701|205=15|201=1|202=400";

    private PillarOptionsFixtures() {}

    static PillarOptions market(String mic) {
        return (mic.equals("ARCO") ? PillarOptions.arca() : PillarOptions.american())
                .senderCompId("US")
                .password("secret")
                .firm("ABCD");
    }

    static FixHarness loggedOn(PillarOptions dialect) {
        return new FixHarness(dialect.targetCompId("THEM")).loggedOn("35=A|789=2|98=0|108=30|1409=0");
    }

    static FixHarness loggedOn(String mic) {
        return loggedOn(market(mic));
    }

    static Cross cross(Cross.Type type) {
        return new Cross()
                .clientOrderId("X")
                .crossType(type)
                .instrument(CALL)
                .quantity(1000)
                .side(with(new NewOrder(), "clientOrderId=E side=BUY price=5.25 capacity=CUSTOMER openClose=OPEN"))
                .side(with(new NewOrder(), "clientOrderId=C side=SELL price=5.25 capacity=CUSTOMER openClose=CLOSE"));
    }

    public static Cross spreadCross(Cross.Type type) {
        return new Cross()
                .clientOrderId("X")
                .crossType(type)
                .quantity(1000)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN, OpenClose.CLOSE)
                .leg(PUT, Side.SELL, 2, OpenClose.OPEN, OpenClose.OPEN)
                .side(with(new ComplexOrder(), "clientOrderId=E netPrice=1.20 capacity=CUSTOMER"))
                .side(with(new ComplexOrder(), "clientOrderId=C netPrice=-1.20 capacity=CUSTOMER"));
    }

    static MassCancel bulkCancel(String id) {
        return new MassCancel()
                .clientOrderId(id)
                .scope(MassCancel.Scope.SESSION)
                .selection(MassCancel.Selection.ALL_BUT_GTC);
    }
}
