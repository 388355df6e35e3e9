package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgwOptionsTest extends CgwOptionsTestBase {
    private static final String SPREAD = "35=AB|11=S1|38=10|40=2|44=-1.50|167=MLEG|204=0|" + legs(1, 2);

    @Test
    void takesEachRowOfTheOrderTypeTable() throws IOException {
        mock.fillAutomatically(true);
        List<String> rows = List.of(
                "L|18=6|9416=A|",
                "L|59=0|18=6|9416=A|9417=S|",
                "L|18=G|",
                "L|18=f|59=3|",
                "L|59=2|",
                "L|",
                "40=1|59=2|",
                "40=1|",
                "L|59=3|18=1|",
                "L|18=6|",
                "L|18=6|9417=A|",
                "L|18=6|9417=B|",
                "L|18=6|9417=L|",
                "L|111=2|",
                "40=4|44=5|99=4|",
                "40=3|99=4|",
                "L|59=4|",
                "L|59=3|",
                "L|59=5|",
                "L|59=1|",
                "L|386=1|336=P2|");
        for (int i = 0; i < rows.size(); i++) {
            client.send(option("20270104" + i, "54=1|38=10|" + rows.get(i).replaceFirst("^L\\|", "40=2|44=5|")))
                    .expect("150=0");
            client.expect("150=2|30=PO");
        }
        client.send("35=D|128=MM1|11=B|77=O|204=0|207=XASE|9416=W|" + SERIES + BUY_10)
                .expect("150=0");
        client.expect("150=2|30=AO|9730=F");
        assertThat(mock.sessionKeys()).containsEntry("market", "ARCO").containsEntry("firm", "FIRM1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            18=6|9416=A|207=XASE|;   not available on NYSE American
            18=6|9417=L|207=XASE|;   not available on NYSE American
            111=2|59=3|;             cannot be IOC
            18=f|;                   tag 59 to be 3
            9417=B|;                 tag 18 to be 6
            7928=N|;                 for market makers
            59=1|;                   begin with 20270104
            386=1|336=P1|;           core session
            440=12345|;              tag 440
            526=a,b|;                tag 526
            """)
    void rejectsWhatTheTablesForbid(String extra, String rule) throws IOException {
        client.send(option("A1", BUY_10 + extra)).expect("50=ARCA");
        expectViolation(rule);
        assertThat(mock.orders()).isEmpty();
    }

    @Test
    void replacesFastOrWithAPendingStateAndCancelsWhatMatches() throws IOException {
        client.send(option("A1", BUY_10)).expect("150=0");
        client.send("35=G|11=A2|41=A1|37=" + mock.orders().get(0).orderId() + "|9416=1|38=20|44=5.30|")
                .expect("150=5|11=A2|41=A1|9416=1|44=5.30");
        client.send("35=G|11=A3|41=A1|59=0|" + SERIES + BUY_10).expect("150=E");
        client.expect("150=5|11=A3|151=10|77=O");
        client.send("35=F|11=A4|41=A3|207=XASE|" + SERIES + BUY_10).expect("35=9|39=8|167=OPT");
        expectViolation("tag 207");
        client.send("35=F|11=A5|41=A3|" + SERIES + BUY_10).expect("150=6");
        client.expect("150=4");
    }

    @Test
    void aBulkCancelHasNoAcknowledgementAndSparesSomeOrders() throws IOException {
        client.send(option("202701041", BUY_10 + "59=1|")).expect("150=0");
        client.send(option("A2", BUY_10 + "18=G|")).expect("150=0");
        client.send(option("A3", BUY_10 + "207=XASE|")).expect("150=0");
        client.send(option("A4", BUY_10)).expect("150=0");
        client.send("35=F|11=K1|37=-888|1=FIRM1|").expect("150=4|11=A4");
        client.expectNothingMore();
    }

    @Test
    void aMarketMakersPnpOrderCancelsItsOwnOlderOne() throws IOException {
        String maker = "35=D|50=MM1|77=O|204=3|38=10|40=2|44=5|" + SERIES;
        client.send(maker + "11=A1|54=1|").expect("150=0|57=MM1");
        client.send(maker + "11=A2|54=2|18=6|").expect("150=0");
        client.expect("150=C|39=4|11=A1|151=0|58=Self Trade Prevention");
    }

    @Test
    void aRepricingOrderRestsWhereAPlainAloIsRejected() throws IOException {
        mock.addLiquidity(CALL, Side.SELL, 10, Price.of("5.25"));
        client.send(option("A1", BUY_10 + "18=6|9416=A|")).expect("150=8|103=N");
        client.send(option("A2", BUY_10 + "18=6|9416=A|9417=A|")).expect("150=0");
        mock.arcaFix().updateDisplay("A2", Price.of("5.20"), 3);
        client.expect("150=U|39=0|44=5.20|151=3|58=DisplayPrice Updated");
        mock.arcaFix().fillAway("A2", 4, Price.NONE, "CBO");
        client.expect("150=1|9730=X|76=CBO|151=6");
    }

    @Test
    void aSpreadIsReportedByLegAndParentAsSection83Says() throws IOException {
        client.send(SPREAD).expect("150=0|442=2|654=1|54=1|38=10|77=O|202=400.00|44=-1.50");
        client.expect("150=0|442=2|654=2|54=2|38=20|77=C|202=410.00");
        client.expect("150=0|442=3|167=MLEG|38=10");
        assertThat(mock.orders().get(0).price()).isEqualTo(Price.of("1.50"));
        String execId = mock.fill("S1", 4);
        client.expect("150=1|654=1|32=4|31=3.50|14=4|151=6|17=" + execId);
        client.expect("150=1|654=2|32=8|31=1.00|14=8|151=12|17=" + execId + "01");
        assertThat(mock.executions()).extracting(MockExecution::quantity).containsExactly(4L, 8L);
        client.send("35=AC|11=S2|41=S1|38=12|40=2|44=0.20|167=MLEG|" + legs(1, 2))
                .expect("150=E|442=3");
        client.expect("150=5|654=1|11=S2|41=S1|151=8");
        client.expect("150=5|654=2|151=16");
        client.expect("150=5|442=3|44=0.20|6=-1.50");
        mock.correct(execId + "01", 3, Price.of("-0.10"));
        client.expect("20=1|654=1|19=" + execId);
        client.expect("20=1|654=2|19=" + execId + "01");
        client.expect("20=0|654=1|32=3|31=1.90|151=8");
        client.expect("20=0|654=2|32=6|31=1.00");
        client.send("35=F|11=S3|41=S2|38=12|54=B|" + SERIES.replace("OPT", "MLEG"))
                .expect("150=6|442=3");
        client.expect("150=4|654=1|11=S3");
        client.expect("150=4|654=2");
        client.expectNothingMore();
    }

    @Test
    void aSpreadTakesTheOtherCommands() throws IOException {
        mock.rejectNext("closed");
        client.send(SPREAD).expect("150=8|442=3|58=closed");
        mock.fillAutomatically(true);
        client.send(SPREAD.replace("S1", "S2").replace("623=1", "623=3").replace("-1.50", "-0.01"))
                .expect("150=0");
        mock.awaitOrder("S2", order -> order.cumQuantity() == 10, WAIT);
        assertThat(mock.executions())
                .extracting(MockExecution::price)
                .containsExactly(Price.of("0.67"), Price.of("1.00"));
        mock.bust(mock.executions().get(1).execId());
        assertThat(mock.executions()).allMatch(MockExecution::busted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            623=2;              623=4;                          within 1:3
            11=S1;              11=12345678901234567890123456;  at most 25
            654=2;              654=1;                          LegRefID
            -1.50;              -1.505;                         whole cents
            600=MSFT|608=OC;    608=OC|600=MSFT;                begin with tag 600
            204=0;              204=0|54=B;                     tag 54
            204=0;              204=0|18=M|207=XASE;            PNP+
            624=1;              624=2;                          check its sign
            """)
    void rejectsABadSpreadWithOneMessage(String from, String to, String rule) throws IOException {
        client.send(SPREAD.replace(from, to)).expect("150=8|442=3");
        client.expectNothingMore();
        expectViolation(rule);
    }
}
