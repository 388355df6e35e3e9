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
    public void play(Stage stage, MockExchange exchange) {
        String session = exchange.dialect();
        stage.say("We bid 412.07 for 500 BRK.B, showing 100. The router makes an id in the venue's form.");
        exchange.addLiquidity(BRK_B, Side.SELL, 100, Price.of("412.04"));
        stage.send(new NewOrder()
                .session(session)
                .instrument(BRK_B)
                .buy(500)
                .limit(Price.of("412.07"))
                .displayQuantity(100));
        String id = stage.expect(session, Accepted.class, OrderStatus.NEW, 0, 500)
                .requestId()
                .toString();
        Fill fill = stage.expect(session, Fill.class, OrderStatus.PARTIALLY_FILLED, 100, 400);
        stage.say("The venue bills that fill as "
                + new UtpMessage().wrap(fill.message()).billing() + ".");

        stage.say("The line drops, and 200 more trade while the exchange cannot tell us.");
        exchange.refuseConnections();
        exchange.dropLine();
        stage.expect(session, Disconnected.class);
        exchange.fill(id, 200);

        stage.say("The router logs on with the last number it has, and the exchange replays the rest.");
        exchange.acceptConnections();
        stage.expect(session, LoggedOn.class);
        stage.expect(session, Fill.class, OrderStatus.PARTIALLY_FILLED, 300, 200);

        stage.say("One bulk cancel pulls what this session has left.");
        stage.send(new MassCancel()
                .session(session)
                .scope(MassCancel.Scope.SESSION)
                .selection(MassCancel.Selection.ALL_BUT_CLOSING));
        stage.expect(session, RequestAccepted.class);
        stage.expect(session, Cancelled.class, OrderStatus.CANCELLED, 300, 0);
    }
}
