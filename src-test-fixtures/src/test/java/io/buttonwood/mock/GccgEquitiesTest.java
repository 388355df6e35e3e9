package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Equity;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GccgEquitiesTest extends MockTestBase {
    private static final String LIMIT = "40=2|44=10.00|";

    private static String stock(String id, String terms) {
        return "35=D|11=" + id + "|47=A|55=IBM|" + terms;
    }

    private FixClient startWithProfile(String profile) throws IOException {
        return start("gccg-equities", LOGON + "95=" + profile.length() + "|96=" + profile + "|");
    }

    @Test
    void takesEachRowOfTheOrderTypeTable() throws IOException {
        FixClient client = start("gccg-equities");
        mock.fillAutomatically(true);
        List<String> rows = """
                40=1|; L|; L|18=6|; L|59=3|; 40=7|44=10|; L|111=100|; L|111=100|8020=0|; 40=7|44=10|18=5|
                L|18=M|110=100|; L|18=M|9416=A|; L|18=1|59=3|; L|18=f 6|; L|18=f 6|59=3|; L|18=d|; L|59=4|
                L|76=PSO|386=1|336=P2|; L|76=PSOS|386=1|336=P2|; L|388=0|389=0.25|110=100|; L|388=0|389=0.25|8021=0|
                40=P|18=P|211=-0.01|; 40=P|18=R|; 40=1|59=2|386=1|336=P2|; L|59=2|; 40=B|44=10|; 40=5|
                L|76=PO+|; 40=5|76=PO+|; L|76=PO+|59=7|; 40=1|76=POO|; L|76=PO+S|; L|18=6|9416=A|; L|18=9|
                L|18=6|9416=A|9417=B|; L|59=6|126=20270105-01:00:00|; 40=2|44=0.1234|
                """.lines()
                .flatMap(line -> Pattern.compile("; ").splitAsStream(line))
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            client.send(stock("A" + i, "54=1|38=200|" + rows.get(i).replace("L|", LIMIT)))
                    .expect("150=0");
            client.expect("150=2|30=PA");
        }
        client.send("35=D|50=MM1|11=Q|47=P|55=IBM|54=1|38=200|40=q|44=10|111=100|388=0|389=-0.05|")
                .expect("150=0|57=MM1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            40=2|44=10|59=1|;              GTC
            40=2|44=10.001|;               multiple of 0.01
            40=2|44=10|18=1|;              a NOW order
            40=2|44=10|18=5|;              passive liquidity
            40=P|18=P|;                    a market peg needs
            40=P|18=R|211=0.01|;           negative on a buy
            40=2|44=10|388=0|389=-0.25|;   positive on a buy
            40=2|44=10|111=99|;            at least 100
            40=2|44=10|9416=A|;            an ALO order
            40=2|44=10|76=PSO|;            primary sweep
            40=2|44=10|76=POO|;            76=POO
            40=q|44=10|;                   tag 50
            40=2|44=10|59=5|;              for crosses
            """)
    void rejectsWhatTheTableForbids(String terms, String rule) throws IOException {
        start("gccg-equities").send(stock("A1", "54=1|38=200|" + terms)).expect("150=8|39=8");
        expectViolation(rule);
    }

    @ParameterizedTest
    @CsvSource({"IBM-A,PRA", "IBM-,PR", "IBM.B,B", "IBM+A,WSA", "IBM-A#,PRAWI", "IBM#,WI"})
    void reportsAComstockSymbolWithItsSuffixApart(String symbol, String suffix) throws IOException {
        start("gccg-equities")
                .send("35=D|11=A1|47=A|55=" + symbol + "|" + BUY_100)
                .expect("150=0|55=IBM|65=" + suffix);
    }

    @Test
    void aReplaceAndACancelArePendingFirst() throws IOException {
        FixClient client = start("gccg-equities");
        client.send(stock("A1", BUY_100)).expect("150=0");
        client.send(stock("A1", BUY_100)).expect("39=8|103=6");
        expectViolation("duplicate");
        client.send("35=G|11=A2|41=A1|47=A|55=IBM|54=1|59=0|38=200|" + LIMIT).expect("150=E|39=E|11=A2|41=A1|38=100");
        client.expect("150=5|39=5|11=A2|41=A1|151=200");
        client.send("35=F|11=A3|41=A2|55=IBM|38=100|").expect("35=9|39=8|37=A3|434=1");
        expectViolation("tag 38 must match");
        client.send("35=F|11=A4|41=A2|55=IBM|").expect("150=6");
        client.expect("150=4|11=A4|41=A2");
        client.send("35=F|11=A5|41=A2|55=IBM|").expect("35=9|39=8|102=0");
    }

    @Test
    void aFastReplaceKeepsTheFirstId() throws IOException {
        FixClient client = start("gccg-equities");
        client.send(stock("A1", BUY_100 + "18=6|")).expect("150=0");
        String fast = "|41=A1|37=" + mock.orders().get(0).orderId() + "|47=A|55=IBM|54=1|59=0|18=6|9416=1|" + LIMIT;
        client.send("35=G|11=A2" + fast + "38=200|").expect("150=5|11=A2|41=A1|9416=1|151=200");
        client.send("35=G|11=A3" + fast + "38=300|").expect("150=5|11=A3|41=A1|151=300");
        mock.fill("A3", 10);
        client.expect("150=1|11=A1");
    }

    @Test
    void bulkCancelsAreAcknowledgedAndReachTheSessionOrTheFirm() throws IOException {
        FixClient client = start("gccg-equities");
        FixClient other = logOn("FIRM2");
        client.send(stock("A1", BUY_100)).expect("150=0");
        client.send(stock("A2", "54=5|38=100|40=2|44=11|")).expect("150=0");
        other.send(stock("B1", BUY_100)).expect("150=0");
        client.send("35=F|11=K1|37=-999|54=1|55=IBM|").expect("150=6|11=K1|37=-999");
        client.expect("150=4|11=A1");
        other.expectNothingMore();
        client.send("35=F|11=K2|37=-888|1=ABCD1|").expect("150=6|11=K2|37=-888");
        client.expect("150=4|11=A2");
        other.expect("150=4|11=B1");
    }

    @Test
    void aDecrementCutsTheLargerOrderAndCancelsTheSmaller() throws IOException {
        FixClient client = start("gccg-equities");
        client.send(stock("A1", "54=1|38=300|7928=N|" + LIMIT)).expect("150=0");
        client.send(stock("A2", "54=2|38=100|7928=D|" + LIMIT)).expect("150=0");
        client.expect("150=C|39=C|11=A1|32=100|14=0|151=200|58=Self A2");
        client.expect("150=C|39=C|11=A2|151=0");
        client.send(stock("A3", "54=2|38=300|" + LIMIT)).expect("150=0");
        client.expect("150=2|11=A1|32=200|9730=A");
        client.expect("150=1|11=A3|9730=R");
    }

    @Test
    void theProfileChoosesTagsDefaultsAndCancelOnDisconnect() throws IOException {
        FixClient client = startWithProfile("10012111");
        client.send(stock("A1", BUY_100)).expect("150=0|9416=2|60=20270104-15:00:00.000000");
        String execId = mock.fill("A1", 10);
        assertThat(client.expect("76=FIRM1|9731=" + execId)).doesNotContain("|9730=");
        mock.bust(execId);
        client.expectNothingMore();
        mock.dropLine();
        assertThat(mock.orders().get(0).status()).isEqualTo(OrderStatus.CANCELLED);
        assertThat(mock.orders().get(0).fields()).containsEntry("9733", "Y");
        connect("FIRM2").send(LOGON + "95=5|96=11111|").expect("35=5");
        expectViolation("tag 96");
    }

    @Test
    void aShortProfileKeepsTheOtherDefaults() throws IOException {
        FixClient client = startWithProfile("0");
        mock.arcaFix().oddLots("ODD");
        FixClient oddLots = logOn("ODD");
        client.send(stock("A1", "54=1|38=300|" + LIMIT)).expect("150=0");
        String execId = mock.arcaFix().fill("A1", 100, Price.NONE, "W");
        assertThat(client.expect("9730=W")).doesNotContain("|9731=", "|76=");
        mock.correct(execId, 200, Price.of("9.99"));
        client.expect("20=2|19=" + execId + "|32=200|14=200");
        mock.fill("A1", 30);
        oddLots.expect("11=A1|32=30");
    }

    @Test
    void rule201RepricesAShortSaleAndRejectsSideS() throws IOException {
        FixClient client = start("gccg-equities");
        client.send(stock("A1", "54=S|38=100|" + LIMIT)).expect("150=0|54=5");
        mock.arcaFix().restrictShortSales(Equity.of("IBM", ""), Price.of("10.50"));
        client.send(stock("A2", "54=S|38=100|" + LIMIT)).expect("150=8");
        client.send(stock("A3", "54=5|38=100|" + LIMIT)).expect("150=0|44=10.51");
        client.send("35=F|11=A4|41=A1|55=IBM|54=5|").expect("150=6|54=5");
    }

    @Test
    void aCrossSatisfiesBetterPricesBeforeItCrosses() throws IOException {
        FixClient client = start("gccg-equities");
        mock.addLiquidity(IBM, Side.SELL, 400, Price.of("9.90"));
        client.send(stock("A1", "54=8|38=1000|59=3|" + LIMIT)).expect("150=0|54=8");
        mock.arcaFix().completeCross("A1");
        client.expect("150=2|54=8|32=1000|9730=O");
        mock.fillAutomatically(true);
        client.send(stock("A2", "54=8|38=1000|" + LIMIT)).expect("150=0");
        client.expect("150=1|54=1|32=400|31=9.90");
        client.expect("150=2|54=8|32=600|31=10.00");
    }

    @Test
    void anOrderThatMayOnlyAddIsRejectedIfItWouldTrade() throws IOException {
        FixClient client = start("gccg-equities");
        mock.addLiquidity(IBM, Side.SELL, 100, Price.of("10"));
        client.send(stock("A1", BUY_100 + "18=6|9416=A|")).expect("150=8|58=Too Marketable");
    }
}
