package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Price;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PillarEquitiesTest extends PillarTestBase {
    private static final String SELL_100 = "54=2|38=100|40=2|44=10.00|";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        18=L;                       XNYS
        18=R;                       XASE XCIS ARCX XCHI
        9303=D;                     XASE XCIS ARCX XCHI
        9416=7;                     XNYS XCIS
        9416=8;                     XNYS XASE ARCX XCHI
        9416=9;                     XASE ARCX
        20052=3;                    XCIS
        849=5;                      XNYS
        63=0;                       XCHI
        """)
    void eachMarketHasItsOwnValues(String field, String markets) throws IOException {
        mock = builder("pillar-equities").start();
        for (String market : List.of("XNYS", "XASE", "XCIS", "ARCX", "XCHI")) {
            boolean allowed = markets.contains(market);
            logOnTo(market, market)
                    .send(stock("A", BUY_100 + field + "|"))
                    .expect(field + (allowed ? "|150=0" : "|150=8"));
            if (!allowed) {
                expectViolation("on " + market);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        54=1;     54=5;           R031
        59=0;     59=1;           R022
        38=100;   38=5000001;     R014
        40=2;     40=1;           R016
        11=A;     11=A@;          R011
        54=1;     54=1|110=101;   R029
        54=1;     54=1|111=99;    R030
        54=1;     54=1|9303=8;    R029
        54=1;     54=1|9403=0.01; R058
        528=A;    528=Q;          R017
        """)
    void aBrokenRuleGetsAnOrderRejectWithItsCode(String from, String to, String code) throws IOException {
        String reject =
                startOn("XCHI").send(stock("A", BUY_100).replace(from, to)).expect("35=8|150=8|39=8");
        assertThat(field(reject, 58)).startsWith(code + ": ").hasSizeLessThan(41);
        expectViolation(code);
    }

    @Test
    void aModifyKeepsTheOrderIdAndAReplaceDoesNot() throws IOException {
        FixClient client = startOn("ARCX");
        String ack = client.send(stock("A", SELL_100)).expect("150=0|50=FIRM1|128=ABCD|20004=10.00|151=100|31=0");
        assertThat(ack).doesNotContain("|6=").contains("|386=1|336=2|");
        String first = field(ack, 37);
        client.send(replacing("A", stock("B", "54=5|114=N|38=80|40=2|44=10|"))).expect("150=M|11=B|41=A");
        client.expect("150=5|39=5|11=B|41=A|54=5|151=80|37=" + first);
        client.send(replacing("B", stock("C", SELL_100))).expect("150=E|37=" + first);
        assertThat(field(client.expect("150=5|11=C"), 37))
                .isNotEqualTo(first)
                .isEqualTo(mock.orders().get(0).orderId());
        client.send(replacing("C", stock("D", SELL_100.replace("100", "0")))).expect("150=M");
        client.expect("150=4|11=D|41=C");
        assertThat(mock.orders()).hasSize(1);
    }

    @Test
    void aCancelMustMatchItsOrder() throws IOException {
        FixClient client = startOn("ARCX");
        client.send(stock("A", BUY_100)).expect("150=0");
        client.send("35=F|115=WXYZ|11=B|41=A|54=1|55=IBM|").expect("35=9|39=8|434=1");
        expectViolation("tag 115");
        mock.rejectNext("R076: System not available");
        client.send("35=F|115=ABCD|11=C|41=A|54=1|55=IBM|").expect("35=9|58=R076: System not available");
        client.send("35=F|115=ABCD|11=D|41=A|54=1|55=IBM|").expect("150=6|11=D|41=A");
        client.expect("150=4|11=D|41=A|151=0");
        client.send("35=F|115=ABCD|11=E|41=A|54=1|55=IBM|").expect("35=9|58=R107: too late: CANCELLED");
    }

    @ParameterizedTest
    @CsvSource({
        "1, DAY DIRECTED",
        "2, DAY OPEN CLOSE DIRECTED",
        "4, DAY OPEN DIRECTED",
        "7, OPEN CLOSE",
        "8, DAY",
        "12, DIRECTED"
    })
    void eachBulkCodeHasItsScope(int code, String cancelled) throws IOException {
        FixClient client = startOn("ARCX");
        client.send(stock("DAY", BUY_100)).expect("150=0");
        client.send(stock("OPEN", BUY_100).replace("59=0", "59=2")).expect("150=0");
        client.send(stock("CLOSE", BUY_100).replace("59=0", "59=7")).expect("150=0");
        client.send(stock("DIRECTED", BUY_100 + "9303=D|")).expect("150=0");
        client.send("35=F|115=ABCD|11=X|37=" + code + "|").expect("150=6|11=X|37=" + code);
        for (String id : cancelled.split(" ", -1)) {
            client.expect("150=4|11=" + id);
        }
        client.expectNothingMore();
    }

    @Test
    void aBlockStopsOrdersUntilItIsLifted() throws IOException {
        FixClient client = startOn("ARCX");
        client.send("35=F|115=ABCD|11=X|37=10|").expect("150=6");
        client.send(stock("A", BUY_100)).expect("150=8|58=R164: the MPID is blocked");
        client.send("35=F|115=ABCD|11=Y|37=11|").expect("150=6");
        client.send(stock("B", BUY_100)).expect("150=0");
    }

    @Test
    void selfTradePreventionNeedsBothOrdersAndBillsTheMatch() throws IOException {
        FixClient client = startOn("ARCX", "95=3|96=00D|");
        client.send(stock("A", BUY_100)).expect("150=0");
        client.send(stock("B", "54=2|38=10|40=2|44=10|7928=T|")).expect("150=0");
        client.expect("150=1|11=A|9730=A");
        client.expect("150=2|11=B|9730=R");
        client.send(stock("C", "54=2|38=30|40=2|44=9|")).expect("150=0");
        client.expect("150=C|39=C|11=A|32=30|31=10.00|14=10|151=60");
        client.expect("150=C|11=C|32=30|151=0");
        client.send(stock("D", SELL_100 + "7928=C|")).expect("150=0");
        client.expect("150=C|11=A|32=60|151=0");
        client.expect("150=C|11=D|32=60|151=40");
        client.expect("150=4|11=D|151=0|58=R133: STP Cancel");
    }

    @Test
    void aCorrectionIsABustAndAFillAwayFromTexas() throws IOException {
        FixClient client = startOn("XNYS");
        client.send(stock("A", BUY_100)).expect("150=0");
        String fill = mock.fill("A", 40);
        String dealId = field(client.expect("30=XNYS|20008=1|151=60"), 9483);
        String corrected = mock.correct(fill, 30, Price.of("9.99"));
        client.expect("20=1|32=40|14=0|19=" + fill + "|9483=" + dealId);
        client.expect("20=0|32=30|31=9.99|14=30|151=60|17=" + corrected);
    }

    @Test
    void texasCrossesAndCorrects() throws IOException {
        FixClient client = startOn("XCHI");
        client.send(stock("A", "54=8|38=100|40=2|44=10|63=1|").replace("59=0", "59=3"))
                .expect("150=0|54=8");
        mock.pillar().completeCross("A");
        String fill = client.expect("150=2|32=100");
        mock.correct(field(fill, 17), 100, Price.of("10.01"));
        client.expect("20=2|31=10.01|19=" + field(fill, 17) + "|30002=" + field(fill, 9483));
    }

    @Test
    void replenishmentGivesANewOrderIdAndNoLeaves() throws IOException {
        FixClient client = startOn("XNYS", "95=3|96=01T|");
        String first =
                field(client.send(stock("A", "54=1|38=500|40=2|44=10|111=100|")).expect("150=0"), 37);
        mock.pillar().replenish("A");
        assertThat(field(client.expect("150=0|39=0|20007=2|38=100|151=0"), 37)).isNotEqualTo(first);
        mock.pillar().mitigateRisk();
        client.expect("150=4|58=R168: Pillar Risk Mitigation");
    }
}
