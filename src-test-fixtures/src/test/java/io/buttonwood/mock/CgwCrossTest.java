package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgwCrossTest extends CgwOptionsTestBase {
    private static final String HEAD = "38=50|59=3|60=" + NOW + "|207=XASE|548=77|9202=F|";
    private static final String CUBE =
            "35=s|" + HEAD + SERIES + "552=2|11=E1|40=2|44=5.25|54=1|77=O|203=E|204=0|439=123|"
                    + "11=C1|40=9|44=5.20|50=MM1|54=2|77=O|203=C|204=3|439=123|";

    private void sendCube() throws IOException {
        client.send(CUBE).expect("150=0|11=E1|548=77|54=1");
        client.expect("150=0|11=C1|548=77|54=2|57=MM1|40=9");
    }

    @Test
    void theSidesTradeWhatRespondersLeaveAndTheRestIsCancelled() throws IOException {
        sendCube();
        mock.fill("E1", 20);
        assertThat(client.expect("150=1|11=E1")).doesNotContain("PCPL");
        mock.arcaFix().completeCross("C1");
        client.expect("150=2|11=E1|32=30|31=5.25|76=PCPL");
        client.expect("150=1|11=C1|32=30|31=5.25|76=PCPL");
        client.expect("150=4|11=C1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            38=50;        38=49;      at least 50
            207=XASE;     21=1;       only on NYSE American
            54=2;         54=1;       must be opposite
            5.20;         5.30;       must meet
            50=MM1;       1=ACCT;     tag 50
            203=C;        203=E;      the second side
            11=E1|40=2;   11=E1|40=1; the exposed side
            """)
    void rejectsBothSidesOfABadCross(String from, String to, String rule) throws IOException {
        client.send(CUBE.replace(from, to)).expect("150=8|11=E1");
        client.expect("150=8|11=C1");
        expectViolation(rule);
    }

    @Test
    void aMultiLegCrossGivesBothSidesTheSameLegPrices() throws IOException {
        mock.fillAutomatically(true);
        client.send("35=As|167=MLEG|" + HEAD + "552=2|11=E1|40=2|44=-1.50|203=E|204=0|439=1|" + legs(1, 2)
                + "11=C1|40=2|44=1.50|203=C|204=1|439=1|" + legs(2, 1));
        for (String ack : List.of("E1|654=1", "E1|654=2", "E1|442=3", "C1|654=1", "C1|654=2", "C1|442=3")) {
            client.expect("150=0|11=" + ack);
        }
        client.expect("150=2|11=E1|54=1|32=50|31=3.50");
        client.expect("150=2|11=E1|54=2|32=100|31=1.00");
        client.expect("150=2|11=C1|54=2|32=50|31=3.50");
        client.expect("150=2|11=C1|54=1|32=100|31=1.00");
        mock.correct(mock.executions().get(0).execId(), 50, Price.of("1.40"));
        assertThat(mock.orders())
                .extracting(MockOrder::averagePrice)
                .containsExactly(Price.of("1.40"), Price.of("-1.40"));
    }

    @Test
    void aTradeIsAllocatedOnceInFullByItsArcaExId() throws IOException {
        sendCube();
        mock.arcaFix().completeCross("E1");
        String arcaExId = mock.executions().get(0).execId();
        client.expect("11=E1|9731=" + arcaExId);
        client.expect("11=C1|9731=" + arcaExId);
        String head = "35=J|11=C1|53=50|54=2|71=0|73=1|207=XASE|" + SERIES;
        String split = "|78=2|80=20|77=O|204=1|80=30|77=C|204=3|50=MM2|";
        client.send(head + "70=1|17=" + mock.executions().get(1).execId() + split)
                .expect("35=P|70=1|87=1|88=5");
        client.send(head + "70=2|17=" + arcaExId + split.replace("30", "29")).expect("35=P|87=1|88=1");
        expectViolation("must both be 50");
        client.send(head + "70=3|17=" + arcaExId + split).expect("35=P|70=3|87=0");
        client.send(head + "70=4|17=" + arcaExId + split).expect("35=P|87=1|88=7");
    }

    @Test
    void aMarketMakersFloorCrossIsFilledWhenTheBuyerAffirms() throws IOException {
        FixClient seller = client;
        FixClient buyer = logOn("FIRM2");
        mock.arcaFix().subscribeToFloorTrades("FIRM2", "MM2");
        seller.send("35=8|50=MM1|128=MM2|11=F1|40=R|54=2|38=10|44=5.25|204=3|1003=MM1MM2|" + SERIES)
                .expect("150=0|11=F1|1003=MM1MM2");
        buyer.expect("35=8|128=MM2|115=FIRM1|40=R|54=1|32=10|31=5.25|1003=MM1MM2");
        seller.expectNothingMore();
        buyer.send("35=D|50=MM2|128=FIRM1|11=T1|40=R|54=1|38=10|44=5.25|77=O|204=3|1003=MM1MM2|" + SERIES)
                .expectNothingMore();
        seller.expect("150=2|11=F1|32=10");
        assertThat(mock.arcaFix().unaffirmedFloorTrades()).isEmpty();
    }

    @Test
    void aBrokersFloorCrossIsFilledAtOnceAndAnOfficialMayAffirmIt() throws IOException {
        client.send("35=8|128=MM2|11=F1|40=R|54=1|32=10|31=5.25|204=0|1003=T1|" + SERIES)
                .expect("150=0");
        client.expect("150=2|11=F1");
        String second = mock.arcaFix().notifyFloorTrade("FIRM1", CALL, Side.SELL, 5, Price.of("5"));
        client.expect("40=R|54=2|32=5|1003=" + second);
        mock.arcaFix().affirmFloorTrade("T1");
        assertThat(mock.arcaFix().unaffirmedFloorTrades()).containsExactly(second);
    }
}
