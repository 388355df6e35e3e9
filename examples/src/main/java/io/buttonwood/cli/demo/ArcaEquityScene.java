package io.buttonwood.cli.demo;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.Side;
import io.buttonwood.fix.gccg.GccgEquities;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** A stock order on GCCG is replaced fast, and pulled by a bulk cancel. */
final class ArcaEquityScene implements Scene {
    private static final Instrument PREFERRED = Instrument.parse("BAC-L");

    @Override
    public String title() {
        return "A fast replace on NYSE Arca";
    }

    @Override
    public Dialect dialect() {
        return GccgEquities.arca().senderCompId("CLIENT").targetCompId("MOCK").capacity(Capacity.AGENCY);
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        client.say("We bid 25.10 for 500 BAC-L, a preferred stock, and only to add liquidity.");
        client.place(new NewOrder()
                .clientOrderId("E1")
                .instrument(PREFERRED)
                .buy(500)
                .limit(Price.of("25.10"))
                .instruction(Instruction.ADD_LIQUIDITY_ONLY));

        client.say("A fast replace raises the bid, and the order keeps its id. Someone sells 200.");
        long raised = Price.of("25.12");
        client.send(
                new CancelReplace().originalClientOrderId("E1").price(raised).fast(true));
        client.expect(Replaced.class, OrderStatus.NEW, 0, 500);
        exchange.addLiquidity(PREFERRED, Side.SELL, 200, raised);
        client.expect(Fill.class, OrderStatus.PARTIALLY_FILLED, 200, 300);

        client.say("One bulk cancel pulls every bid.");
        client.send(new MassCancel().scope(MassCancel.Scope.SESSION).side(Side.BUY));
        client.expect(RequestAccepted.class);
        client.expect(Cancelled.class, OrderStatus.CANCELLED, 200, 0);
    }
}
