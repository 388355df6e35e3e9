package io.buttonwood.cli.demo;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.cgw.bonds.CgwBondsMessage;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** A bond trades, and its fill says what to pay and whom. */
final class BondScene implements Scene {
    private static final Bond BOND = Bond.of(Bond.Type.CORP, "037833AL4");

    @Override
    public String title() {
        return "A bond, and its settlement";
    }

    @Override
    public Dialect dialect() {
        return CgwBonds.nyse().senderCompId("CLIENT").targetCompId("MOCK").capacity(Capacity.AGENCY);
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        long price = Price.of("99.50");
        exchange.arcaFix().exClearing(BOND, "WXYZ");

        client.say("We bid 99.50 for 25 bonds, all or none.");
        client.place(new NewOrder()
                .clientOrderId("N1")
                .instrument(BOND)
                .buy(25)
                .limit(price)
                .instruction(Instruction.ALL_OR_NONE));

        exchange.addLiquidity(BOND, Side.SELL, 25, price);
        CgwBondsMessage fill = new CgwBondsMessage()
                .wrap(client.expect(Fill.class, OrderStatus.FILLED, 25, 0).message());
        DemoClient.check(fill.isExClearing(), "a trade that clears firm to firm");
        client.say("We owe " + fill.contraBroker() + " " + Price.format(fill.netMoney()) + " on T+"
                + fill.settlementDays() + ", of which " + Price.format(fill.accruedInterest()) + " is interest.");
    }
}
