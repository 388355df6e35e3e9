package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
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
    public void play(Stage stage, MockExchange exchange) {
        String session = exchange.dialect();
        stage.say("We bid 25.10 for 500 BAC-L, a preferred stock, and only to add liquidity.");
        stage.send(new NewOrder()
                .session(session)
                .clientOrderId("E1")
                .instrument(PREFERRED)
                .buy(500)
                .limit(Price.of("25.10"))
                .instruction(Instruction.ADD_LIQUIDITY_ONLY));
        stage.expect(session, Accepted.class, OrderStatus.NEW, 0, 500);

        stage.say("A fast replace raises the bid, and the order keeps its id. Someone sells 200.");
        long raised = Price.of("25.12");
        stage.send(new CancelReplace().originalClientOrderId("E1").price(raised).fast(true));
        stage.expect(session, Replaced.class, OrderStatus.NEW, 0, 500);
        exchange.addLiquidity(PREFERRED, Side.SELL, 200, raised);
        stage.expect(session, Fill.class, OrderStatus.PARTIALLY_FILLED, 200, 300);

        stage.say("One bulk cancel pulls every bid.");
        stage.send(new MassCancel()
                .session(session)
                .scope(MassCancel.Scope.SESSION)
                .side(Side.BUY));
        stage.expect(session, RequestAccepted.class);
        stage.expect(session, Cancelled.class, OrderStatus.CANCELLED, 200, 0);
    }
}
