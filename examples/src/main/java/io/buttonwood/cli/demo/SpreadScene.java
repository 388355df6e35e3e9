package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.Side;
import io.buttonwood.fix.cgw.options.CgwOptions;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** A spread trades leg by leg, and a cross is auctioned and allocated. */
final class SpreadScene implements Scene {
    private static final Instrument LOW = Instrument.parse("MSFT991218C00400000");
    private static final Instrument HIGH = Instrument.parse("MSFT991218C00410000");

    @Override
    public String title() {
        return "A spread and a cross";
    }

    @Override
    public Dialect dialect() {
        return CgwOptions.american().senderCompId("CLIENT").targetCompId("MOCK").firm("FIRM1");
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        spread(client, exchange);
        cross(client, exchange);
    }

    private static void spread(DemoClient client, MockExchange exchange) {
        client.say("We pay 1.20 for 10 call spreads. The venue's report for each leg makes one event.");
        client.place(new ComplexOrder()
                .clientOrderId("S1")
                .quantity(10)
                .netPrice(Price.of("1.20"))
                .capacity(Capacity.CUSTOMER)
                .leg(LOW, Side.BUY, 1, OpenClose.OPEN)
                .leg(HIGH, Side.SELL, 1, OpenClose.OPEN));

        client.say("It trades. Fills come by leg, and the order counts whole spreads.");
        exchange.fill("S1", 10);
        client.expect(Fill.class, OrderStatus.NEW, 0, 10);
        client.expect(Fill.class, OrderStatus.FILLED, 10, 0);
    }

    private static void cross(DemoClient client, MockExchange exchange) {
        client.say("We guarantee a customer 50 calls at 5.25 in an auction. Each side is an order of its own.");
        client.send(new Cross()
                .crossType(Cross.Type.FACILITATION)
                .instrument(LOW)
                .quantity(50)
                .side(side("X1", Side.BUY, Capacity.CUSTOMER))
                .side(side("X2", Side.SELL, Capacity.FIRM)));
        client.expect(Accepted.class, OrderStatus.NEW, 0, 50);
        client.expect(Accepted.class, OrderStatus.NEW, 0, 50);
        exchange.arcaFix().completeCross("X1");
        Fill first = client.expect(Fill.class, OrderStatus.FILLED, 50, 0);
        Fill second = client.expect(Fill.class, OrderStatus.FILLED, 50, 0);

        client.say("We divide our own side between two clearing firms.");
        client.send(new Allocation()
                .of(first.side() == Side.SELL ? first : second)
                .add(30, Capacity.FIRM, OpenClose.OPEN)
                .clearingFirm("0123")
                .add(20, Capacity.FIRM, OpenClose.OPEN)
                .clearingFirm("0456"));
        client.expect(RequestAccepted.class);
    }

    private static NewOrder side(String id, Side side, Capacity capacity) {
        return new NewOrder()
                .clientOrderId(id)
                .side(side)
                .price(Price.of("5.25"))
                .capacity(capacity)
                .openClose(OpenClose.OPEN)
                .clearingFirm("0123");
    }
}
