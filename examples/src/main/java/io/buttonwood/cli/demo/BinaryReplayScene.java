package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.Side;
import io.buttonwood.binary.utp.UtpDirect;
import io.buttonwood.binary.utp.UtpMessage;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** An order trades on NYSE's binary protocol, and the logon's replay brings what happened while the line was down. */
final class BinaryReplayScene implements Scene {
    private static final Instrument BRK_B = Instrument.parse("BRK.B");

    @Override
    public String title() {
        return "A binary order, and the replay at logon";
    }

    @Override
    public Dialect dialect() {
        return UtpDirect.nyse()
                .senderCompId("CLIENT")
                .firm("ABCD")
                .firstBranchCode("NY")
                .capacity(Capacity.AGENCY);
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        client.say("We bid 412.07 for 500 BRK.B, showing 100. The router makes an id in the venue's form.");
        exchange.addLiquidity(BRK_B, Side.SELL, 100, Price.of("412.04"));
        Accepted accepted = client.place(new NewOrder()
                .instrument(BRK_B)
                .buy(500)
                .limit(Price.of("412.07"))
                .displayQuantity(100));

        Fill fill = client.expect(Fill.class, OrderStatus.PARTIALLY_FILLED, 100, 400);
        client.say("The venue bills that fill as "
                + new UtpMessage().wrap(fill.message()).billing() + ".");

        client.say("The line drops, and 200 more trade while the exchange cannot tell us.");
        exchange.refuseConnections();
        exchange.dropLine();
        client.expect(Disconnected.class);
        exchange.fill(accepted.requestId().toString(), 200);

        client.say("The router logs on with the last number it has, and the exchange replays the rest.");
        exchange.acceptConnections();
        client.expect(LoggedOn.class);
        client.expect(Fill.class, OrderStatus.PARTIALLY_FILLED, 300, 200);

        client.say("One bulk cancel pulls what this session has left.");
        client.send(new MassCancel().scope(MassCancel.Scope.SESSION).selection(MassCancel.Selection.ALL_BUT_CLOSING));
        client.expect(RequestAccepted.class);
        client.expect(Cancelled.class, OrderStatus.CANCELLED, 300, 0);
    }
}
