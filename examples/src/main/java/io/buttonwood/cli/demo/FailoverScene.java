package io.buttonwood.cli.demo;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.fix.pillar.equities.PillarEquities;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** A stock order on Pillar is modified, and trades while its gateway fails over. */
final class FailoverScene implements Scene {
    @Override
    public String title() {
        return "A gateway fails over at NYSE";
    }

    @Override
    public Dialect dialect() {
        return PillarEquities.nyse().senderCompId("CLIENT").firm("ABCD").capacity(Capacity.AGENCY);
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        client.say("We bid for 800 KO at the midpoint, then cut that to 600 and keep our place.");
        client.place(new NewOrder()
                .clientOrderId("K1")
                .instrument(Instrument.parse("KO"))
                .buy(800)
                .limit(Price.of("61.40"))
                .peg(Peg.MIDPOINT));
        client.send(
                new CancelReplace().originalClientOrderId("K1").quantity(600).reduceOnly(true));
        client.expect(OrderUpdated.class);
        client.expect(Replaced.class, OrderStatus.NEW, 0, 600);

        client.say(
                "The gateway fails over, and 250 trade before we are back. We recover the fill, and cancel the rest.");
        exchange.pillar().failOver();
        exchange.fill("K1", 250);
        client.expect(Disconnected.class);
        client.expect(Fill.class, OrderStatus.PARTIALLY_FILLED, 250, 350);
        client.send(new Cancel().originalClientOrderId("K1"));
        client.expect(OrderUpdated.class);
        client.expect(Cancelled.class, OrderStatus.CANCELLED, 250, 0);
    }
}
