package io.buttonwood.cli.demo;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** An order fills while the line is down, and the fill is recovered. */
final class DroppedLineScene implements Scene {
    @Override
    public String title() {
        return "A fill missed during a dropped line";
    }

    @Override
    public Dialect dialect() {
        return PlainFix.fix42().senderCompId("CLIENT").targetCompId("MOCK");
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {

        client.say("We offer 300 MSFT at 415.20.");
        client.place(new NewOrder()
                .clientOrderId("B1")
                .instrument(Instrument.parse("MSFT"))
                .sell(300)
                .limit(Price.of("415.20")));

        client.say("The line drops.");
        exchange.refuseConnections();
        exchange.dropLine();
        client.expect(Disconnected.class);

        client.say("The exchange fills the order while it cannot tell us.");
        String execId = exchange.fill("B1", 300);

        client.say("The router reconnects, sees a gap in the exchange's numbers, and has the fill resent.");
        exchange.acceptConnections();
        client.expect(LoggedOn.class);
        client.expectFullFill(execId, 300);
    }
}
