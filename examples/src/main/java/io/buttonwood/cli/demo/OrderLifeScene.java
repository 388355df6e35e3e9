package io.buttonwood.cli.demo;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Side;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** An order is acknowledged, partly filled, replaced and cancelled. */
final class OrderLifeScene implements Scene {
    @Override
    public String title() {
        return "The life of an order";
    }

    @Override
    public Dialect dialect() {
        return PlainFix.fix44().senderCompId("CLIENT").targetCompId("MOCK");
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        Instrument ibm = Instrument.parse("IBM");

        client.say("We bid 182.50 for 500 IBM.");
        client.place(new NewOrder().clientOrderId("A1").instrument(ibm).buy(500).limit(Price.of("182.50")));

        client.say("Someone sells 200 at our price.");
        exchange.addLiquidity(ibm, Side.SELL, 200, Price.of("182.50"));
        client.expect(Fill.class, OrderStatus.PARTIALLY_FILLED, 200, 300);

        client.say("We cut the order to 400 and raise the bid, naming only what changes.");
        long raised = Price.of("182.55");
        client.send(new CancelReplace()
                .clientOrderId("A2")
                .originalClientOrderId("A1")
                .quantity(400)
                .price(raised));
        Replaced replaced = client.expect(Replaced.class, OrderStatus.PARTIALLY_FILLED, 200, 200);
        DemoClient.check(replaced.order().price() == raised, "the new price, not " + replaced.order());

        client.say("We cancel the rest, still by the order's first id.");
        client.send(new Cancel().clientOrderId("A3").originalClientOrderId("A1"));
        client.expect(Cancelled.class, OrderStatus.CANCELLED, 200, 0);
    }
}
