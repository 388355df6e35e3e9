package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.EquityFixtures.replace;
import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.cross;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.loggedOn;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.market;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.resting;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
    @Test
    void aReplaceRepeatsTheWholeOrderAndACancelNamesItsLatestId() {
        FixHarness fix = resting("ARCX", "instrument=BRK.B account=X1 trader=D1 marketMakerId=MM1 text=hello");

        assertThat(fix.encode(replace("price=10.01")))
                .isEqualTo(
                        "35=G|115=ABCD|50=MM1|116=D1|1=X1|11=A2|38=500|40=2|41=A1|44=10.01|54=1|55=BRK|65=B|58=hello|59=0"
                                + TIME + "|386=1|336=2|528=A");
        assertThat(fix.encode(cancel("C1", "A1")))
                .isEqualTo("35=F|115=ABCD|50=MM1|116=D1|11=C1|41=A2|54=1|55=BRK|65=B" + TIME);
    }

    @Test
    void aModifyLowersTheQuantityAndKeepsTheVenuesId() {
        FixHarness fix = resting("XNYS", null);

        assertThat(fix.encode(replace("quantity=300 reduceOnly=true")))
                .isEqualTo(
                        "35=G|115=ABCD|11=A2|38=300|40=2|41=A1|44=10|54=1|55=IBM|59=0" + TIME + "|386=1|336=2|528=A");
        fix.receive(3, "35=8|11=A2|41=A1|37=77|150=M|39=M|38=500|151=500");
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.PENDING_REPLACE);
        fix.receive(4, "35=8|11=A2|41=A1|37=77|150=5|39=5|38=300|151=300");
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A2", "Replaced A2");
        assertThat(fix.orderOf("A1").leavesQuantity()).isEqualTo(300);
    }

    @Test
    void aReplaceMayChangeTheKindOfSaleButNotMakeItAPurchase() {
        FixHarness fix = resting("XNYS", "side=SELL_SHORT locateBroker=LEND");

        assertThat(fix.refusal(replace("side=BUY"))).contains("one kind of sale");
        assertThat(fix.refusal(replace("price=11 fast=true"))).contains("fast");
        assertThat(fix.refusal(cancel("C1", "A1").text("why"))).contains("text");
        assertThat(fix.encode(replace("side=SELL"))).contains("|54=2|").doesNotContain("|114=", "|5700=");
    }

    @Test
    void anAlgorithmsOrderHasItsTimesAndParametersAndItsCancelHasItsBroker() {
        FixHarness fix = loggedOn("XNYS");
        NewOrder order = order(
                        "destination=ALGO timeInForce=GOOD_TILL_DATE effectiveTime=2027-01-04T16:00:00Z expireTime=2027-01-04T20:00:00Z")
                .tag(20046, "VWAP")
                .tag(849, "12.5")
                .tag(20047, "1")
                .tag(20048, "3")
                .tag(20051, "9.99");

        assertThat(fix.encode(order))
                .isEqualTo("35=D|115=ABCD|128=ALGO|11=A1|38=500|40=2|44=10|54=1|55=IBM|59=0" + TIME
                        + "|126=20270104-20:00:00|168=20270104-16:00:00|386=1|336=2|528=A|9303=E"
                        + "|20046=VWAP|849=12.5|20047=1|20048=3|20051=9.99");
        assertThat(fix.encode(cancel("C1", "A1"))).isEqualTo("35=F|115=ABCD|128=ALGO|11=C1|41=A1|54=1|55=IBM" + TIME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            scope=SESSION selection=ALL_BUT_AUCTION; 11=M1|37=1
            scope=SESSION; 11=M1|37=2
            scope=SESSION selection=ALL_BUT_CLOSING side=SELL instrument=BRK.B; 11=M1|37=3|54=2|55=BRK|65=B
            scope=FIRM selection=ALL_BUT_CLOSING marketMakerId=MM1; 50=MM1|11=M1|37=4
            scope=FIRM selection=ALL_BUT_AUCTION; 11=M1|37=5
            scope=FIRM selection=AUCTION; 11=M1|37=7
            scope=FIRM selection=DAY; 11=M1|37=8
            scope=FIRM selection=ALL_BUT_AUCTION action=CANCEL_AND_BLOCK; 11=M1|37=9
            scope=FIRM action=BLOCK; 11=M1|37=10
            scope=FIRM action=UNBLOCK; 11=M1|37=11
            scope=FIRM selection=DIRECTED; 11=M1|37=12
            """)
    void eachBulkCancelHasItsCodeAndIsAnswered(String terms, String tags) {
        FixHarness fix = loggedOn(market("XASE").marketMakerId("OWN"));

        assertThat(fix.encode(with(new MassCancel().clientOrderId("M1"), terms)))
                .isEqualTo("35=F|115=ABCD|" + tags + TIME);
        fix.receive(2, "35=8|150=6|39=6|" + tags);
        assertThat(fix.takeEvents()).containsExactly("RequestAccepted");
    }

    @ParameterizedTest
    @CsvSource({
        "scope=FIRM, selection",
        "scope=SESSION action=BLOCK, scope",
        "scope=FIRM action=BLOCK instrument=IBM, instrument",
        "scope=SESSION side=SELL_SHORT, side"
    })
    void aBulkCancelIsNeverWidenedOrNarrowed(String terms, String name) {
        assertThat(loggedOn("XNYS").refusal(with(new MassCancel(), terms))).contains(name);
    }

    @Test
    void aCrossOnTexasIsOneOrderThatFillsBothSides() {
        FixHarness fix = loggedOn("XCHI");

        assertThat(fix.encode(cross("instructions=CASH_SETTLEMENT locateBroker=LEND", "side=SELL_SHORT")))
                .isEqualTo("35=D|115=ABCD|11=X1|38=1000|40=2|44=10|54=9|55=IBM|59=3" + TIME
                        + "|63=1|114=N|386=1|336=2|528=A|5700=LEND");
        fix.receive(2, "35=8|11=X1|37=77|17=1|150=2|39=2|54=9|32=1000|31=10");
        assertThat(fix.takeEvents()).containsExactly("Fill B", "Fill S");
    }

    @Test
    void aCrossThatIsReportedSideBySideFillsEachSideOnce() {
        FixHarness fix = loggedOn("XCHI");
        fix.encode(cross(null, null));
        fix.receive(2, "35=8|11=X1|37=77|17=1|150=2|39=2|54=1|32=1000|31=10|9483=900");
        fix.receive(3, "35=8|11=X1|37=77|17=2|150=2|39=2|54=2|32=1000|31=10|9483=900");

        assertThat(fix.takeEvents()).containsExactly("Fill B", "Fill S");
        assertThat(fix.router.openOrders()).isEmpty();
    }

    @Test
    void aContingentCrossGoesToABrokerAndOneCancelEndsBothSides() {
        FixHarness fix = loggedOn("XCHI");

        assertThat(fix.encode(cross("crossType=QUALIFIED_CONTINGENT destination=IBKR tags=109=OR1", null)))
                .startsWith("35=D|115=ABCD|128=IBKR|11=X1|")
                .endsWith("|528=A|9202=T|20011=Y|109=OR1");
        assertThat(fix.encode(cancel("C1", "S")))
                .isEqualTo("35=F|115=ABCD|128=IBKR|11=C1|41=X1|54=8|55=IBM" + TIME + "|20011=Y");
        fix.receive(2, "35=8|11=C1|41=X1|37=77|150=4|39=4|54=8");
        assertThat(fix.router.openOrders()).isEmpty();
    }

    @Test
    void aCrossNeedsTexasAndSidesThatAgree() {
        assertThat(loggedOn("ARCX").refusal(cross(null, null))).contains("Cross");
        assertThat(loggedOn("XCHI").refusal(cross(null, "capacity=PRINCIPAL"))).contains("capacity");
        assertThat(loggedOn("XCHI").refusal(cross("quantity=25000001", null))).contains("quantity");
    }
}
