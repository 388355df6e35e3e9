package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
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
    public void play(Stage stage, MockExchange exchange) {
        String session = exchange.dialect();

        stage.say("We offer 300 MSFT at 415.20.");
        stage.send(new NewOrder()
                .session(session)
                .clientOrderId("B1")
                .instrument(Instrument.parse("MSFT"))
                .sell(300)
                .limit(Price.of("415.20")));
        stage.expect(session, Accepted.class, OrderStatus.NEW, 0, 300);

        stage.say("The line drops.");
        exchange.refuseConnections();
        exchange.dropLine();
        stage.expect(session, Disconnected.class);

        stage.say("The exchange fills the order while it cannot tell us.");
        String execId = exchange.fill("B1", 300);

        stage.say("The router reconnects, sees a gap in the exchange's numbers, and has the fill resent.");
        exchange.acceptConnections();
        stage.expect(session, LoggedOn.class);
        Fill fill = stage.expect(session, Fill.class, OrderStatus.FILLED, 300, 0);
        Stage.check(execId.contentEquals(fill.execId()), "the execution " + execId + ", not " + fill);
    }
}
