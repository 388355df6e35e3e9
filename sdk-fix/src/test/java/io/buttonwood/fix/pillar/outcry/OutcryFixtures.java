package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.optionOrder;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.pillar.options.PillarOptions;

/**
 * The sessions and requests that the tests of the trading floor share. Order A1 has the venue's id 99, and its trade T1
 * has the deal id 888.
 */
public final class OutcryFixtures {
    public static final Option FLEX = (Option) Instrument.parse("2MSFT270616C00105500%");
    public static final PillarOptions DIALECT = PillarOptions.arca()
            .senderCompId("US")
            .password("secret")
            .firm("ABCD")
            .badge("1234");

    private OutcryFixtures() {}

    static NewOrder order(String id) {
        return optionOrder(id).price(Price.of("10")).instruction(Instruction.OPEN_OUTCRY);
    }

    static NewOrder flexOrder(String id) {
        return order(id).instrument(FLEX).price(Price.of("2.5")).priceType(PriceType.PERCENT_OF_UNDERLYING);
    }

    static ComplexOrder spread(String id) {
        return new ComplexOrder()
                .clientOrderId(id)
                .quantity(10)
                .netPrice(Price.of("-1.20"))
                .capacity(Capacity.FIRM)
                .instruction(Instruction.OPEN_OUTCRY)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                .leg(PUT, Side.SELL, 5, OpenClose.CLOSE);
    }

    public static FloorTrade trade(String id, long quantity) {
        return new FloorTrade()
                .clientOrderId(id)
                .originalClientOrderId("A1")
                .quantity(quantity)
                .price(Price.of("10"));
    }

    static FloorTrade legTrade(String id, String leg, long quantity) {
        return trade(id, quantity).legId(leg).condition(FloorTrade.Condition.SPREAD_WITH_SPREAD);
    }

    public static FlexPrice flexPrice(String id) {
        return new FlexPrice()
                .clientOrderId(id)
                .originalClientOrderId("T1")
                .price(Price.of("4"))
                .strike(Price.of("42.20"))
                .referencePrice(Price.of("40"));
    }

    public static Allocation pair(String id, long quantity) {
        return new Allocation()
                .clientOrderId(id)
                .originalClientOrderId("T1")
                .add(quantity, Capacity.CUSTOMER, OpenClose.OPEN)
                .add(quantity, Capacity.FIRM, OpenClose.CLOSE);
    }

    /** Logs on. The venue's next number is then 2. */
    static FixHarness loggedOn() {
        return new FixHarness(DIALECT.targetCompId("THEM")).loggedOn("35=A|789=2|98=0|108=30|1409=0");
    }

    /** Has the order accepted. The venue's next number is then 3. */
    static FixHarness accepted(Request order) {
        FixHarness fix = loggedOn();
        fix.send(order);
        fix.receiveReports(2, "11=A1|37=99|39=0|150=0|9416=O");
        fix.forgetTraffic();
        return fix;
    }

    /** Has the order approved by an official. The venue's next number is then 4. */
    static FixHarness approved(Request order) {
        FixHarness fix = accepted(order);
        fix.receiveReports(3, "11=A1|37=99|39=Q|150=Q|9416=O");
        fix.takeEvents();
        return fix;
    }

    /** Has six contracts of the order traded. The venue's next number is then 5, and ours 4. */
    static FixHarness traded(NewOrder order) {
        FixHarness fix = approved(order);
        fix.send(trade("T1", 6));
        fix.receiveReports(
                4,
                "11=T1|17=E1|37=99|39=2|150=2|151=0|32=6|277=e|9483=888|"
                        + (order.has(Field.PRICE_TYPE) ? "31=0|20031=10" : "31=10"));
        fix.forgetTraffic();
        return fix;
    }
}
