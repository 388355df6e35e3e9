package io.buttonwood.cli.demo;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.Side;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.binary.mm.MmDirect;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Quoting;
import io.buttonwood.session.spi.Dialect;

/** A market maker quotes, trades, breaches its risk limit, and comes back. */
final class QuotingScene implements Scene {
    private static final String MARKET_MAKER = "M01";

    @Override
    public String title() {
        return "Quoting, a risk breach and the way back";
    }

    @Override
    public Dialect dialect() {
        return MmDirect.arca().senderCompId("SESS1").marketMakerId(MARKET_MAKER);
    }

    @Override
    public void play(DemoClient client, MockExchange exchange) {
        Instrument call = Instrument.parse("MSFT991218C00400000");
        RiskConfigure limit = new RiskConfigure()
                .underlying("MSFT")
                .limitType(RiskConfigure.LimitType.VOLUME)
                .limit(25)
                .enable(true);
        BulkQuote quote =
                new BulkQuote().add(call, Side.BUY, Price.of("5.00"), 40).add(call, Side.SELL, Price.of("5.30"), 40);
        client.expect(DirectoryComplete.class);

        client.say("We ask to be pulled at 25 MSFT contracts in 100 ms, and quote a call at 5.00 to 5.30.");
        client.send(limit);
        DemoClient.check(client.expect(RiskAcknowledged.class).applied(), "the limit to be applied");
        quote(client, quote);

        client.say("Someone sells 30 at our bid, which breaches the limit.");
        exchange.addLiquidity(call, Side.SELL, 30, Price.of("5.00"));
        DemoClient.check(client.expect(QuoteFill.class).leavesQuantity() == 10, "10 left on the bid");
        client.expect(RiskAlert.class);
        Quoting quoting = client.router().quoting(exchange.dialect());
        DemoClient.check(
                quoting.openQuotes().isEmpty() && quoting.state("MSFT") == UnderlyingState.DISABLED,
                "MSFT to be off, with no quote left");

        client.say("Both sides are gone, and MSFT stays off until we say so. We enable it, and quote again.");
        client.send(limit);
        client.expect(RiskAcknowledged.class);
        quote(client, quote);
        DemoClient.check(
                quoting.openQuotes().size() == 2 && exchange.mmDirect().quotes().size() == 2,
                "two open sides, here and at the exchange");
        DemoClient.check(
                client.router().positions().stream()
                        .anyMatch(held -> held.instrument().equals(call) && held.quantity() == 30),
                "a position of 30");
    }

    private static void quote(DemoClient client, BulkQuote quote) {
        client.send(quote);
        QuoteAcknowledged answer = client.expect(QuoteAcknowledged.class);
        DemoClient.check(!answer.rejected(), "both sides to be taken, not " + answer);
    }
}
