package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PillarOutcryTest extends PillarTestBase {
    private static final String OUTCRY = "9416=O|9448=12|";
    private static final String SELF = "20022=ABCD|77=O|204=0|";
    private static final String FLEX = SERIES.replace("MSFT", "1MSFT");

    private FixClient client;
    private String orderId;

    @BeforeEach
    void logOnAsABroker() throws IOException {
        client = startOn("AMXO");
    }

    private void enter(String order) throws IOException {
        orderId = field(client.send(order).expect("150=0|9416=O|9448=12"), 37);
    }

    private void enterApproved(String order) throws IOException {
        mock.fillAutomatically(true);
        enter(order);
        client.expect("150=Q");
    }

    private FixClient request(String type, String id, String fields) throws IOException {
        return client.send("35=8|115=ABCD|11=" + id + "|37=" + orderId + "|41=1|39=" + type + "|150=" + type
                + "|9448=12|" + fields);
    }

    private String tradeTen() throws IOException {
        enterApproved(option("1", BUY_10 + OUTCRY));
        return request("T", "2", SERIES + "54=1|31=5.25|32=10|277=e|").expect("150=2");
    }

    private void allocate(int pair, String shared, String buyer, String seller) throws IOException {
        request("K", "B" + pair, shared + "9483=" + pair + "|54=1|" + buyer);
        request("K", "S" + pair, shared + "9483=" + pair + "|54=2|" + seller);
    }

    private FixClient dropCopy() throws IOException {
        mock.pillar().dropCopyOfFills("DROP");
        return logOnTo("AMXO", "DROP");
    }

    @Test
    void anOrderIsAnnouncedApprovedTradedAndSelfAllocated() throws IOException {
        mock.addLiquidity(CALL, Side.SELL, 7, Price.of("5.20"));
        mock.pillar().floor().protectQuote(CALL, Price.of("5.10"), Price.of("5.15"));
        enter(option("1", BUY_10 + OUTCRY + "20035=Y|20037=-0.5|20038=400|20039=500|20040=9|"));
        mock.pillar().floor().announce("1");
        client.expect("150=N|39=N|11=1|20035=Y|20040=9");
        mock.pillar().floor().approve("1");
        client.expect("150=Q|20028=0|20029=0|20033=7|20034=5.20|20043=5.10|20044=5.15");
        String dealId = field(
                request("T", "2", SERIES + "54=1|31=5.20|32=10|277=e|")
                        .expect("150=2|39=2|11=2|41=1|31=5.20|277=e|9730=ZOS"),
                9483);
        allocate(7777, SERIES + "32=10|30002=" + dealId + "|", SELF, SELF);
        String allocation = field(
                client.expect("11=B7777|128=ABCD|150=2|54=1|32=10|31=5.20|30003=Y|30016=" + NOW + "|30006=" + dealId),
                9483);
        client.expect("11=S7777|54=2|30003=Y|9483=" + allocation);
        assertThat(allocation).isNotIn(dealId, "7777");
        assertThat(mock.executions()).hasSize(1);
    }

    @Test
    void theOfficialsDecisionsGovernReplacesTradesAndCancels() throws IOException {
        MockPillarFloor floor = mock.pillar().floor();
        String trade = SERIES + "54=1|31=5.25|32=4|277=e|";
        enter(option("0", BUY_10 + OUTCRY));
        client.send(replacing("0", option("1", BUY_10 + OUTCRY))).expect("150=E");
        orderId = field(client.expect("150=5"), 37);
        request("T", "2", trade).expect("150=J|39=J|11=2|32=0");
        expectViolation("not approved");
        floor.approve("1");
        client.expect("150=Q");
        client.send(replacing("1", option("3", BUY_10 + OUTCRY))).expect("35=9|434=2");
        floor.unapprove("1");
        client.expect("150=S");
        request("T", "4", trade).expect("150=J");
        floor.unannounce("1");
        client.expect("150=W");
        floor.approve("1");
        client.expect("150=Q");
        request("T", "5", trade).expect("150=1|151=6");
        client.send("35=F|115=ABCD|11=6|41=1|54=1|55=MSFT|").expect("35=9|434=1");
        request("T", "7", trade.replace("32=4", "32=7")).expect("150=J");
        expectViolation("from 1 to 6");
        floor.unannounce("1");
        client.expect("150=X");
        assertThatThrownBy(() -> floor.reject("1")).hasMessageContaining("has traded");
    }

    @Test
    void theOfficialRejectsWithEitherLetter() throws IOException {
        enter(option("1", BUY_10 + OUTCRY));
        mock.pillar().floor().reject("1");
        client.expect("150=8|39=8|11=1");
        enter(option("2", BUY_10 + OUTCRY));
        mock.pillar().floor().rejectWithR("2");
        client.expect("150=R|39=R|151=0");
    }

    @Test
    void theBookIsClearedOnceWhenTheOfficialRequiresIt() throws IOException {
        mock.addLiquidity(CALL, Side.SELL, 7, Price.of("5.20"));
        enter(option("1", BUY_10 + OUTCRY));
        mock.pillar().floor().requireClearingTheBook("1");
        client.expect("150=P");
        String clear = BUY_10 + "9416=B|9448=12|37=" + orderId + "|";
        client.send(option("2", clear)).expect("150=8");
        expectViolation("tag 59");
        client.send(option("3", clear).replace("59=0", "59=3")).expect("150=0|11=3|9416=B");
        client.expect("150=1|32=7|31=5.20");
        client.expect("150=4");
        client.send(option("4", clear).replace("59=0", "59=3")).expect("150=8");
        expectViolation("already cleared");
    }

    @Test
    void aThirdPartyAllocationWaitsAndFillsOnlyOnDropCopy() throws IOException {
        String shared = SERIES + "32=10|30002=" + field(tradeTen(), 9483) + "|";
        FixClient drop = dropCopy();
        allocate(1, shared, SELF, "20023=MM1|");
        client.expect("150=G|11=B1");
        client.expect("150=G|11=S1|20023=MM1");
        mock.pillar().floor().rejectAllocation("S1");
        assertThat(client.expect("150=H|11=B1")).doesNotContain("|9483=", "|30002=");
        client.expect("150=H|11=S1");
        allocate(2, shared, "", SELF);
        client.expect("150=G|11=B2");
        client.expect("150=G|11=S2");
        assertThat(mock.pillar().floor().pendingAllocations()).containsExactly("B2");
        mock.pillar().floor().approveAllocation("B2");
        drop.expect("11=B2|30003=Y|32=10");
        drop.expect("11=S2|30003=Y");
        client.expectNothingMore();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        11; 20022=ABCD|77=O|204=0|; from 1 to 10
        10; 20024=34|;              one side must be self-allocated
        10; 20022=WXYZ|77=O|204=0|; must match tag 115
        10; 20022=ABCD|204=0|;      tag 77
        10; 20022=ABCD|77=O|204=3|; tag 50
        """)
    void aBadAllocationIsRejectedOnBothSides(int quantity, String buyer, String rule) throws IOException {
        allocate(1, SERIES + "32=" + quantity + "|30002=" + field(tradeTen(), 9483) + "|", buyer, "");
        client.expect("150=H|11=B1");
        client.expect("150=H|11=S1");
        expectViolation(rule);
    }

    @Test
    void aCorrectionRemakesAllocationsAndABustNamesOnlyTheOriginalDeal() throws IOException {
        String fill = tradeTen();
        String dealId = field(fill, 9483);
        allocate(1, SERIES + "32=10|30002=" + dealId + "|", SELF, SELF);
        client.expect("11=B1");
        client.expect("11=S1");
        FixClient drop = dropCopy();
        mock.correct(field(fill, 17), 10, Price.of("5.30"));
        client.expect("20=2|11=2|31=5.30|30006=" + dealId);
        drop.expect("20=2|19=D" + field(fill, 17));
        drop.expect("20=1|30003=Y|11=B1|31=5.25|19=D" + field(fill, 17));
        drop.expect("20=1|11=S1");
        String remade = field(drop.expect("20=0|30003=Y|11=B1|31=5.30"), 17);
        drop.expect("20=0|11=S1");
        mock.bust(field(fill, 17));
        assertThat(client.expect("20=1|14=0|30006=" + dealId)).doesNotContain("|19=", "|9483=");
        drop.expect("20=1|11=2");
        drop.expect("20=1|30003=Y|19=" + remade);
    }

    @Test
    void aPercentageTradeIsPricedBeforeItIsAllocated() throws IOException {
        String percent = FLEX.replace("202=400", "202=0") + "20030=105|";
        enterApproved(option("1", "54=1|38=10|40=2|44=0|20031=2.5|" + OUTCRY).replace(SERIES, percent));
        String deal = "30002="
                + field(
                        request("T", "2", percent + "54=1|31=0|20031=2.4|32=10|277=e|")
                                .expect("150=2|31=0|20031=2.40"),
                        9483)
                + "|";
        allocate(1, FLEX + "32=10|" + deal, SELF, SELF);
        client.expect("150=H");
        client.expect("150=H");
        expectViolation("FLEX price must come first");
        request("U", "3", FLEX + deal + "31=9.14|20045=380.95|").expect("150=U|39=U|11=3|31=9.14|202=400|20045=380.95");
        request("U", "4", FLEX + deal + "31=9.14|20045=380.95|").expect("150=V");
        expectViolation("no percentage left");
        allocate(2, FLEX + "32=10|" + deal, SELF, SELF);
        client.expect("30003=Y|31=9.14|202=400");
        assertThat(mock.executions().get(0).price()).isEqualTo(Price.of("9.14"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        9448=12|;   '';                  tag 9448
        205=15;     205=04;              a later trading day
        205=15;     205=16;              a later trading day
        200=202701; 200=204301;          within 15 years
        202=400;    202=400.005;         whole cents
        54=1;       54=1|20030=105;      must be 0 with tag 20030
        54=1;       54=1|20035=Y;        tag 20037
        54=1;       54=1|9202=9;         tag 44
        """)
    void aBadFlexOrderIsRejected(String from, String to, String rule) throws IOException {
        client.send(option("1", BUY_10 + OUTCRY).replace(SERIES, FLEX).replace(from, to))
                .expect("150=8");
        expectViolation(rule);
    }

    @Test
    void aCabinetOrderTradesBelowACent() throws IOException {
        enterApproved(option("1", "54=1|38=10|40=2|44=0.005|9202=9|" + OUTCRY));
        request("T", "2", SERIES + "54=1|31=0.00000001|32=10|277=e|").expect("150=2|31=0.00000001|9202=9");
    }

    @Test
    void aComplexOrderTradesALegAtATime() throws IOException {
        enter(complex("1", "44=1.50|" + legs(1, 2).replace("623=2", "623=5") + OUTCRY));
        client.expect("654=1");
        client.expect("654=2|38=50");
        mock.pillar().floor().approve("1");
        assertThat(client.expect("150=Q|442=3")).doesNotContain("|20028=");
        client.expect("150=Q|654=1|20028=0");
        client.expect("150=Q|654=2");
        request("T", "2", SERIES + "54=1|31=6.50|32=6|277=i|").expect("150=1|442=2|654=1|14=6|151=4|9730=ZOC");
        assertThat(mock.orders().get(0).cumQuantity()).isZero();
        request("T", "3", SERIES.replace("400", "410") + "54=2|31=1|32=30|277=i|")
                .expect("150=1|654=2|14=30|151=20");
        assertThat(mock.orders())
                .extracting(MockOrder::cumQuantity, MockOrder::averagePrice)
                .containsExactly(tuple(6L, Price.of("1.50")));
        mock.fill("1", 4);
        client.expect("150=2|11=1|654=1|32=4");
        client.expect("150=2|654=2|32=20");
        assertThat(mock.orders().get(0).status()).isEqualTo(OrderStatus.FILLED);
        assertThat(mock.executions()).extracting(MockExecution::quantity).containsExactly(6L, 30L, 4L, 20L);
    }

    @Test
    void twentyLegsAreTheMost() throws IOException {
        String leg = "600=MSFT|564=O|608=OC|611=20270115|612=4#|623=1|624=1|654=#|";
        String twenty = IntStream.rangeClosed(1, 20)
                .mapToObj(i -> leg.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
        client.send(complex("1", "44=30|555=21|" + twenty + leg.replace("#", "21") + OUTCRY))
                .expect("150=8");
        expectViolation("from 2 to 20");
        client.send(complex("2", "44=30|555=20|" + twenty)).expect("150=8");
        expectViolation("from 2 to 12");
        client.send(complex("3", "44=30|555=20|" + twenty + OUTCRY)).expect("150=0|442=3");
    }
}
