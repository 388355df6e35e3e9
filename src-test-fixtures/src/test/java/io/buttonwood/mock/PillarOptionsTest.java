package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PillarOptionsTest extends PillarTestBase {
    private static final String CROSS = "115=ABCD|38=50|59=3|386=1|336=2|548=X1|9202=P|";
    private static final String CUBE = "35=s|" + CROSS + "167=OPT|" + SERIES
            + "552=2|54=1|11=E1|40=2|44=5.25|77=O|203=E|204=0|" + "54=2|11=C1|40=9|44=5.20|77=C|203=C|204=3|20014=MM1|";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ARCO; 59=0;      59=5;             R022
        AMXO; 54=1;      54=1|9416=N;      R059
        ARCO; 54=1;      54=1|20001=4;     R074
        AMXO; 54=1;      54=1|20041=7;     R098
        ARCO; 54=1;      54=1|110=5;       R029
        ARCO; 54=1;      54=1|439=012;     R047
        ARCO; 204=0;     204=3;            R002
        ARCO; 44=5.25;   44=5.255;         R016
        ARCO; 40=2;      40=4;             R027
        ARCO; 55=MSFT;   55=1MSFT;         R020
        """)
    void aBrokenRuleGetsAnOrderRejectWithItsCode(String market, String from, String to, String code)
            throws IOException {
        assertThat(startOn(market).send(option("A", BUY_10).replace(from, to)).expect("150=8|442=1"))
                .contains("|58=" + code);
        expectViolation(code);
    }

    @Test
    void anAcknowledgementFillsInDefaultsAndAFillNamesTheContra() throws IOException {
        FixClient client = startOn("AMXO", "95=4|96=00N0|");
        client.send(option("A", BUY_10 + "7928=0|").replace("204=0", "204=3").replace("115=", "50=MM1|115="))
                .expect("150=0|57=MM1|7928=N|440=999|442=1|201=1");
        String execId = mock.fill("A", 4);
        assertThat(client.expect("150=1|30=AMXO|14=4|151=6")).contains("|382=1|375=999|337=MOCK|");
        mock.bust(execId);
        client.expect("20=1|14=0|151=6|19=" + execId);
    }

    @Test
    void aComplexOrderReportsItselfAndItsLegsButFillsOnlyByLeg() throws IOException {
        FixClient client = startOn("ARCO");
        assertThat(client.send(complex("A", "44=1.50|" + legs(1, 2))).expect("150=0|442=3|38=10|44=1.50"))
                .doesNotContain("|54=", "|55=", "|600=");
        client.expect("150=0|442=2|654=1|54=1|202=400|77=O|38=10");
        client.expect("150=0|442=2|654=2|54=2|202=410|77=C|38=20");
        mock.fill("A", 4);
        client.expect("150=1|654=1|32=4|31=3.50|151=6");
        client.expect("150=1|654=2|32=8|31=1.00|151=12");
        client.send(replacing("A", complex("B", "44=1.60|" + legs(1, 2))));
        for (String report : List.of("E|442=3", "E|654=1", "E|654=2", "5|442=3|44=1.60", "5|654=1", "5|654=2|14=8")) {
            client.expect("11=B|41=A|150=" + report);
        }
        client.send("35=F|115=ABCD|11=C|41=B|").expect("150=6|442=3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        623=2;  623=4;  within 3:1
        654=2;  654=1;  tag 654
        564=C|; '';     tag 564
        624=2;  624=1;  check its sign
        """)
    void aBadComplexOrderGetsOneReject(String from, String to, String rule) throws IOException {
        FixClient client = startOn("ARCO");
        client.send(complex("A", "44=-1.50|" + legs(1, 2)).replace(from, to)).expect("150=8|442=3");
        client.expectNothingMore();
        expectViolation(rule);
    }

    @Test
    void aCubesSidesShareADealId() throws IOException {
        FixClient client = startOn("AMXO");
        client.send(CUBE).expect("150=0|11=E1|548=X1|203=E");
        client.expect("150=0|11=C1|40=9");
        mock.pillar().completeCross("E1");
        String dealId = field(client.expect("150=2|11=E1|31=5.25|20019=MM1|20020=P|20021=C"), 9483);
        client.expect("150=2|11=C1|20016=0|9483=" + dealId);
    }

    @Test
    void arcaHasNoCube() throws IOException {
        FixClient client = startOn("ARCO");
        client.send(CUBE).expect("150=8|11=E1");
        client.expect("150=8|11=C1");
        expectViolation("tag 9202");
    }

    @Test
    void aComplexCrossTradesEachLegOnBothSides() throws IOException {
        FixClient client = startOn("ARCO");
        mock.fillAutomatically(true);
        client.send("35=As|" + CROSS.replace("=P", "=Q") + "167=MLEG|552=2|11=E1|40=2|44=1.50|203=E|204=0|" + legs(1, 2)
                + "9449=BILL|11=C1|40=2|44=-1.50|203=C|204=1|" + legs(2, 1));
        for (String ack : List.of("E1|442=3|9449=BILL", "E1|654=1", "E1|654=2", "C1|442=3", "C1|654=1", "C1|654=2")) {
            client.expect("150=0|11=" + ack);
        }
        String dealId = field(client.expect("150=2|11=E1|54=1|32=50|31=3.50"), 9483);
        client.expect("150=2|11=E1|54=2|32=100");
        client.expect("150=2|11=C1|54=2|31=3.50|9483=" + dealId);
    }

    @Test
    void aBulkCancelSparesGoodTillCancelAndOpenOutcry() throws IOException {
        FixClient client = startOn("ARCO");
        client.send(option("GTC", BUY_10).replace("59=0", "59=1")).expect("150=0");
        client.send(option("FLOOR", BUY_10 + "9416=O|9448=12|")).expect("150=0");
        client.send(option("DAY", BUY_10)).expect("150=0");
        client.send("35=F|115=ABCD|11=X|37=0|20027=3|").expect("35=9");
        expectViolation("20025 is required");
        client.send("35=F|115=ABCD|11=Y|37=0|55=MSFT|20026=ABCD|20027=1|").expect("150=6|11=Y|20026=ABCD|20027=1");
        client.expect("150=4|11=DAY");
        client.expectNothingMore();
    }

    @Test
    void goodTillCancelOutlivesDoneForDayUntilItsSeriesExpires() throws IOException {
        FixClient client = startOn("ARCO");
        client.send(option("A", BUY_10).replace("59=0", "59=1")).expect("150=0");
        client.send(option("B", BUY_10).replace("59=0", "59=1").replace("205=15", "205=04"))
                .expect("150=0");
        mock.pillar().doneForDay();
        client.expect("11=A|39=3|58=R104: Done for Day");
        client.expect("11=B|39=4|58=R246: Series Expired");
        advance(Duration.ofDays(1));
        client.expect("35=5|1409=4");
        FixClient next = connect("FIRM1").to("ARCO");
        next.send(LOGON).expect("35=A|34=2");
        next.send("35=2|7=1|16=1|").expect("150=D|378=1|39=0|11=A|151=10");
    }

    @Test
    void anOrderFromAnEarlierDayIsRestatedAndCanBeRejectedOvernight() throws IOException {
        FixClient client = startOn("ARCO");
        mock.pillar().loadGoodTillCancel("FIRM1", "OLD", CALL, Side.SELL, 5, Price.of("6"));
        client.expect("150=D|378=1|11=OLD|54=2|59=1|151=5|128=ABCD");
        mock.pillar().rejectOvernight("OLD");
        client.expect("150=8|39=8|11=OLD");
    }

    @Test
    void anOrderThatMayRepriceOnceIsCancelledTheSecondTime() throws IOException {
        FixClient client = startOn("ARCO", "95=4|96=02T0|");
        client.send(option("A", BUY_10 + "20003=4|")).expect("150=0");
        mock.pillar().reprice("A", Price.of("5.20"));
        client.expect("150=D|378=3|39=0|38=10|151=0|20004=5.20|44=5.25");
        mock.pillar().reprice("A", Price.of("5.15"));
        client.expect("150=4");
    }
}
