package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradingTest extends MockTestBase {
    @ParameterizedTest
    @CsvSource({"fix42, 20=0|150=1, 20=2|150=1, 20=1|150=1, 20=0|150=2", "fix44, 150=F, 150=G, 150=H, 150=F"})
    void reportsFillsCorrectionsAndBustsInEachVersion(
            String dialect, String partial, String correction, String bust, String full) throws IOException {
        FixClient client = start(dialect);
        assertThat(client.send(order("A1", BUY_100))
                        .expect("35=8|150=0|39=0|151=100|14=0|6=0")
                        .contains("|20="))
                .isEqualTo(dialect.equals("fix42"));
        String fill = mock.fill("A1", 40);
        client.expect(partial + "|39=1|32=40|31=10.00|14=40|151=60|17=" + fill);
        String corrected = mock.correct(fill, 30, Price.of("9.99"));
        client.expect(correction + "|32=30|31=9.99|14=30|151=70|6=9.99|19=" + fill + "|17=" + corrected);
        String busted = mock.bust(fill);
        client.expect(bust + "|39=0|32=30|14=0|151=100|19=" + corrected + "|17=" + busted);
        String last = mock.fill("A1", 100, Price.of("9.5"));
        client.expect(full + "|39=2|14=100|151=0|6=9.50");

        assertThat(List.of(fill, corrected, busted, last)).doesNotHaveDuplicates();
        assertThat(mock.executions())
                .containsExactly(
                        new MockExecution(fill, "FIRM1", "A1", IBM, Side.BUY, 30, Price.of("9.99"), true),
                        new MockExecution(last, "FIRM1", "A1", IBM, Side.BUY, 100, Price.of("9.5"), false));
    }

    @ParameterizedTest
    @CsvSource({
        "fix42, 167=OPT|200=202701|205=5|201=0|202=400.5|, IBM270105P00400500",
        "fix44, 167=OPT|461=OCXXXX|541=20270115|202=400|, IBM270115C00400000",
        "fix44, 65=PRA|, IBM.PRA"
    })
    void readsAndEchoesTheInstrument(String dialect, String tags, String symbol) throws IOException {
        start(dialect).send(order("A1", BUY_100 + tags)).expect("150=0|55=IBM|" + tags);
        assertThat(mock.awaitOrder("A1", WAIT).instrument()).isEqualTo(Instrument.parse(symbol));
    }

    @Test
    void routesAReportBackTheWayItsOrderCame() throws IOException {
        assertThat(start("fix42")
                        .send(order("A1", BUY_100).replace("35=D|", "35=D|50=ME|57=YOU|115=FUND|"))
                        .expect("150=0"))
                .contains("|52=" + NOW + "|50=YOU|57=ME|128=FUND|37=");
    }

    @Test
    void matchesByPriceThenTimeAcrossLoginsAndBustsBothSides() throws IOException {
        FixClient buyer = start("fix44");
        FixClient seller = logOn("FIRM2");
        buyer.send(order("A1", BUY_100)).expect("150=0");
        buyer.send(order("A2", BUY_100)).expect("150=0");
        buyer.send(order("A3", "54=1|38=100|40=2|44=10.01|")).expect("150=0");
        seller.send(order("S1", "54=5|38=250|40=2|44=9|")).expect("150=0");
        buyer.expect("11=A3|32=100|31=10.01|851=1");
        buyer.expect("11=A1|32=100|31=10.00");
        buyer.expect("11=A2|32=50|151=50");
        seller.expect("32=100|31=10.01|851=2");
        seller.expect("32=100|31=10.00");
        seller.expect("32=50|39=2|6=10.004");

        mock.bust(mock.executions().get(0).execId());
        buyer.expect("11=A3|150=H|39=2|14=0|151=0");
        seller.expect("150=H|14=150|151=0|6=10.00");
    }

    @ParameterizedTest
    @CsvSource({"38=50|44=10|, R1", "38=150|44=10|, A2"})
    void aReplaceKeepsItsPlaceUnlessItGrows(String change, String first) throws IOException {
        FixClient client = start("fix42");
        client.send(order("A1", BUY_100)).expect("150=0");
        client.send(order("A2", BUY_100)).expect("150=0");
        client.send(replace("R1", "A1", "54=1|40=2|" + change)).expect("150=5|39=5|11=R1|41=A1");
        mock.addLiquidity(IBM, Side.SELL, 10, Price.of("10"));
        client.expect("32=10|11=" + first);
    }

    @Test
    void aRepricedOrderGoesToTheBackOrTrades() throws IOException {
        FixClient client = start("fix44");
        client.send(order("A1", "54=1|38=100|40=2|44=10.01|")).expect("150=0");
        client.send(order("A2", BUY_100)).expect("150=0");
        client.send(replace("R1", "A1", BUY_100)).expect("150=5|39=0|44=10.00");
        mock.addLiquidity(IBM, Side.SELL, 10, Price.of("10"));
        client.expect("32=10|11=A2");
        mock.addLiquidity(IBM, Side.SELL, 10, Price.of("11"));
        client.send(replace("R2", "R1", "54=1|38=100|40=2|44=12|")).expect("150=5");
        client.expect("11=R2|32=10|31=11.00");
        client.send(cancel("C1", "R2")).expect("150=4|39=4|11=C1|41=R2|14=10|151=0");
        assertThat(mock.awaitOrder("R1", WAIT).clientOrderIds()).containsExactly("A1", "R1", "R2", "C1");
    }

    @ParameterizedTest
    @CsvSource({
        "38=100|40=1|, CANCELLED, 60",
        "38=100|40=2|44=10|59=3|, CANCELLED, 60",
        "38=100|40=2|44=10|59=4|, CANCELLED, 0",
        "38=60|40=2|44=10|59=4|, FILLED, 60",
        "38=100|40=2|44=10|, PARTIALLY_FILLED, 60",
        "38=100|40=2|44=9.99|, NEW, 0",
        "38=100|40=5|, NEW, 0",
        "38=100|40=B|44=10|, NEW, 0",
        "38=100|40=1|59=2|, NEW, 0"
    })
    void eachKindOfOrderMeetsAnOfferOfSixty(String terms, OrderStatus status, long filled) throws IOException {
        FixClient client = start("fix42");
        mock.addLiquidity(IBM, Side.SELL, 60, Price.of("10"));
        client.send(order("A1", "54=1|" + terms)).expect("150=0");
        assertThat(mock.orders())
                .singleElement()
                .returns(status, MockOrder::status)
                .returns(filled, MockOrder::cumQuantity);
    }

    @Test
    void aTradeTriggersStopsAndTheirTradesTriggerMore() throws IOException {
        FixClient client = start("fix44");
        mock.addLiquidity(IBM, Side.SELL, 15, Price.of("11"));
        mock.addLiquidity(IBM, Side.SELL, 100, Price.of("12"));
        client.send(order("HIGH", "54=1|38=10|40=4|99=11|44=11|")).expect("150=0");
        client.send(order("LOW", "54=1|38=10|40=3|99=10|")).expect("150=0");
        client.send(order("A1", BUY_100)).expect("150=0|11=A1");
        mock.fill("A1", 1, Price.of("9.99"));
        client.expect("11=A1");
        client.expectNothingMore();
        mock.fill("A1", 1);
        client.expect("11=A1");
        client.expect("11=LOW|32=10|31=11.00");
        client.expect("11=HIGH|32=5|151=5");
    }

    @Test
    void aGoodTillDateOrderExpiresOnTime() throws IOException {
        FixClient client = start("fix44");
        client.send(order("A1", BUY_100 + "59=6|126=20270104-15:00:05|")).expect("150=0");
        client.send(order("A2", BUY_100 + "59=6|432=20270104|")).expect("150=0");
        advance(Duration.ofSeconds(5));
        client.expect("11=A1|150=C|39=C");
        client.send(order("A3", BUY_100 + "59=6|432=20270103|")).expect("11=A3|150=8|103=4");
    }
}
