package io.buttonwood.fix.cgw.options;

import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.with;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.FloorRequest;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;

/** The sessions and requests that the tests of this dialect share. */
public final class CgwOptionsFixtures {
    static final String SERIES = "55=MSFT|167=OPT|200=202701|205=15|201=1|202=400";

    private CgwOptionsFixtures() {}

    static FixHarness loggedOn(CgwOptions market) {
        return new FixHarness(market.senderCompId("US").targetCompId("THEM").firm("ABCD1")).loggedOn();
    }

    static FixHarness arca() {
        return loggedOn(CgwOptions.arca());
    }

    static FixHarness american() {
        return loggedOn(CgwOptions.american());
    }

    public static Cross cross(Cross.Type type, long quantity) {
        return new Cross()
                .clientOrderId("77")
                .crossType(type)
                .instrument(CALL)
                .quantity(quantity)
                .side(with(optionSide("E", Side.BUY), "capacity=CUSTOMER openClose=OPEN clearingFirm=0123"))
                .side(with(optionSide("C", Side.SELL), "capacity=FIRM openClose=CLOSE clearingFirm=0456"));
    }

    static Cross spreadCross(Cross.Type type, long quantity) {
        return new Cross()
                .clientOrderId("77")
                .crossType(type)
                .quantity(quantity)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN, OpenClose.CLOSE)
                .leg(PUT, Side.SELL, 2, OpenClose.OPEN, OpenClose.OPEN)
                .side(with(new ComplexOrder(), "clientOrderId=E netPrice=1.20 capacity=CUSTOMER clearingFirm=0123"))
                .side(with(new ComplexOrder(), "clientOrderId=C netPrice=-1.20 capacity=FIRM clearingFirm=0456"));
    }

    public static <R extends FloorRequest<R>> R floor(R request, String id) {
        return request.clientOrderId(id)
                .instrument(CALL)
                .side(Side.SELL)
                .quantity(10)
                .price(Price.of("5.25"))
                .capacity(Capacity.MARKET_MAKER)
                .marketMakerId("M01")
                .openClose(OpenClose.OPEN)
                .tradeId("M01M02")
                .contraId("M02");
    }

    public static RiskConfigure risk(String id) {
        return new RiskConfigure()
                .clientOrderId(id)
                .limitType(RiskConfigure.LimitType.VOLUME)
                .limit(500)
                .enable(true);
    }

    static MassCancel bulkCancel(String id) {
        return new MassCancel()
                .clientOrderId(id)
                .scope(MassCancel.Scope.FIRM)
                .selection(MassCancel.Selection.ALL_BUT_GTC_GTX_AON);
    }

    public static MassCancel riskCancel(String id) {
        return new MassCancel()
                .clientOrderId(id)
                .scope(MassCancel.Scope.FIRM)
                .action(MassCancel.Action.CANCEL_AND_BLOCK)
                .underlying("MSFT");
    }

    private static NewOrder optionSide(String id, Side side) {
        return new NewOrder().clientOrderId(id).side(side).price(Price.of("5.25"));
    }
}
