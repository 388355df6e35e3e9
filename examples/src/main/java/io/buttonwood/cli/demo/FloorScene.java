package io.buttonwood.cli.demo;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.FloorUpdated;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.fix.pillar.options.PillarOptions;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockPillarFloor;
import io.buttonwood.session.spi.Dialect;

/** An open outcry order is approved, traded in the crowd and allocated. */
final class FloorScene implements Scene {
    private static final Instrument CALL = Instrument.parse("MSFT991218C00400000");

    @Override
    public String title() {
        return "On the trading floor";
    }

    @Override
    public Dialect dialect() {
        return PillarOptions.arca()
                .senderCompId("CLIENT")
                .password("demo")
                .firm("ABCD")
                .badge("1234");
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        MockPillarFloor official = exchange.pillar().floor();
        client.say("A floor broker takes an order for 10 calls to the crowd.");
        client.place(new NewOrder()
                .clientOrderId("F1")
                .instrument(CALL)
                .buy(10)
                .limit(Price.of("5.25"))
                .capacity(Capacity.CUSTOMER)
                .openClose(OpenClose.OPEN)
                .instruction(Instruction.OPEN_OUTCRY));

        client.say("The trading official logs the announcement, and approves.");
        official.announce("F1");
        client.expect(FloorUpdated.class, OrderStatus.NEW, 0, 10);
        official.approve("F1");
        client.expect(FloorUpdated.class, OrderStatus.NEW, 0, 10);

        client.say("The broker reports the trade, and the venue prints it.");
        client.send(new FloorTrade()
                .clientOrderId("T1")
                .originalClientOrderId("F1")
                .quantity(10)
                .price(Price.of("5.20")));
        Fill fill = client.expect(Fill.class, OrderStatus.FILLED, 10, 0);

        client.say("One request names the buyer and the seller. The router supplies the order's and the deal's ids.");
        client.send(new Allocation()
                .of(fill)
                .clientOrderId("L1")
                .add(10, Capacity.CUSTOMER, OpenClose.OPEN)
                .add(10, Capacity.FIRM, OpenClose.OPEN));
        client.expect(RequestAccepted.class);
        client.expect(AllocationUpdated.class);
    }
}
