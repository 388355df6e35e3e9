package io.buttonwood.fix.pillar.outcry;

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

/** Requests and conversations for the tests. In each, order A1 has the venue's id 99, and its trade T1 the deal id 888. */
final class OutcryFixtures {
    static final Option CALL = (Option) Instrument.parse("MSFT270115C00400000");
    static final Option PUT = (Option) Instrument.parse("MSFT270205P00402500");
    static final Option FLEX = (Option) Instrument.parse("2MSFT270616C00105500%");
    static final PillarOptions DIALECT = PillarOptions.arca()
            .senderCompId("US")
            .password("secret")
            .firm("ABCD")
            .badge("1234");

    private OutcryFixtures() {}

    static NewOrder order(String id) {
        return new NewOrder()
                .clientOrderId(id)
                .instrument(CALL)
                .buy(10)
                .limit(Price.of("10"))
                .capacity(Capacity.CUSTOMER)
                .openClose(OpenClose.OPEN)
                .instruction(Instruction.OPEN_OUTCRY);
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

    static FloorTrade trade(String id, long quantity) {
        return new FloorTrade()
                .clientOrderId(id)
                .originalClientOrderId("A1")
                .quantity(quantity)
                .price(Price.of("10"));
    }

    static FloorTrade legTrade(String id, String leg, long quantity) {
        return trade(id, quantity).legId(leg).condition(FloorTrade.Condition.SPREAD_WITH_SPREAD);
    }

    static FlexPrice flexPrice(String id) {
        return new FlexPrice()
                .clientOrderId(id)
                .originalClientOrderId("T1")
                .price(Price.of("4"))
                .strike(Price.of("42.20"))
                .referencePrice(Price.of("40"));
    }

    static Allocation pair(String id, long quantity) {
        return new Allocation()
                .clientOrderId(id)
                .originalClientOrderId("T1")
                .add(quantity, Capacity.CUSTOMER, OpenClose.OPEN)
                .add(quantity, Capacity.FIRM, OpenClose.CLOSE);
    }

    /** The venue's next number is 2. */
    static FixHarness floor() {
        FixHarness fix = new FixHarness(DIALECT.targetCompId("THEM"), "FIX.4.2").open();
        fix.receive(1, "35=A|789=2|98=0|108=30|1409=0");
        fix.takeSent();
        fix.takeEvents();
        return fix;
    }

    /** The venue's next number is 3. */
    static FixHarness accepted(Request order) {
        FixHarness fix = floor();
        fix.send(order);
        say(fix, 2, "11=A1|37=99|39=0|150=0|9416=O");
        fix.takeSent();
        fix.takeEvents();
        return fix;
    }

    /** The venue's next number is 4. */
    static FixHarness approved(Request order) {
        FixHarness fix = accepted(order);
        say(fix, 3, "11=A1|37=99|39=Q|150=Q|9416=O");
        fix.takeEvents();
        return fix;
    }

    /** Six have traded, and the next number is 5 for the venue and 4 for us. */
    static FixHarness traded(NewOrder order) {
        FixHarness fix = approved(order);
        fix.send(trade("T1", 6));
        say(
                fix,
                4,
                "11=T1|17=E1|37=99|39=2|150=2|151=0|32=6|277=e|9483=888|"
                        + (order.has(Field.PRICE_TYPE) ? "31=0|20031=10" : "31=10"));
        fix.takeSent();
        fix.takeEvents();
        return fix;
    }

    static void say(FixHarness fix, int first, String... reports) {
        for (int i = 0; i < reports.length; i++) {
            fix.receive(first + i, "35=8|" + reports[i]);
        }
    }
}
