package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.SERIES;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.arca;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.floor;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.codec.FixVersion;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sections 7.5 and 7.6, and the view of every inbound field. */
class ReportsTest {
    private final FixHarness arca = arca();

    @BeforeEach
    void anOrderRests() {
        arca.encode(optionOrder("A1"));
        arca.receive(2, "35=8|11=A1|37=900|150=0|39=0|151=10");
        arca.takeEvents();
    }

    @Test
    void selfTradePreventionCutsTheOpenQuantityAndIsNoFill() {
        arca.receive(3, "35=8|11=A1|17=1|150=C|39=0|38=10|32=4|31=5.25|14=0|151=6|58=Self Trade Prevention");
        assertThat(state(arca.orderOf("A1"))).isEqualTo("NEW 0+6");
        arca.receive(4, "35=8|11=A1|17=2|150=C|39=4|38=10|32=6|31=5.25|14=0|151=0");
        assertThat(arca.takeEvents()).containsExactly("OrderUpdated A1", "Cancelled A1");
        assertThat(arca.router.positions()).isEmpty();
    }

    @Test
    void aDisplayUpdateChangesNeitherLimitNorOpenQuantity() {
        arca.receive(3, "35=8|11=A1|150=U|39=0|167=OPT|44=5.2|151=3|58=DisplayPrice Updated");
        OrderUpdated update = arca.only(OrderUpdated.class);
        assertThat(List.of(update.displayPrice(), update.displayQuantity())).containsExactly(Price.of("5.2"), 3L);
        assertThat(List.of(update.order().price(), update.order().leavesQuantity()))
                .containsExactly(Price.of("5.25"), 10L);
    }

    @Test
    void aCancelRejectLeavesTheOrderAsItWas() {
        arca.encode(cancel("A2", "A1"));
        arca.receive(3, "35=9|11=A2|41=A1|39=8|58=Too late|102=0|167=OPT|434=1");
        assertThat(arca.takeEvents()).containsExactly("CancelRejected A2");
        assertThat(state(arca.orderOf("A1"))).isEqualTo("NEW 0+10");
    }

    @Test
    void aBustAndANewFillAdjustATradeAndLeaveTheOpenQuantity() {
        arca.receive(
                3,
                "35=8|11=A1|17=1|20=0|150=1|39=1|32=4|31=5.25|14=4|151=6",
                "35=8|11=A1|17=2|19=1|20=1|150=1|39=1|32=4|31=5.25|14=0|151=10");
        assertThat(state(arca.orderOf("A1"))).isEqualTo("NEW 0+6");
        arca.receive(5, "35=8|11=A1|17=3|20=0|150=1|39=1|32=4|31=5.2|14=4|151=6");
        assertThat(state(arca.orderOf("A1"))).isEqualTo("PARTIALLY_FILLED 4+6");
    }

    @Test
    void aClosedOrderIsAdjustedWithoutReopening() {
        arca.receive(
                3,
                "35=8|11=A1|17=1|20=0|150=2|39=2|32=10|31=5.25|14=10|151=0",
                "35=8|11=A1|17=2|19=1|20=1|150=2|39=2|32=10|31=5.25",
                "35=8|11=A1|17=3|20=0|150=2|39=2|32=10|31=5.2|14=10|151=0",
                "35=8|11=A1|17=4|19=3|20=2|150=2|39=2|32=8|31=5.12345678");
        assertThat(arca.takeEvents()).containsExactly("Fill A1", "Bust A1", "Fill A1", "Correction A1");
        assertThat(state(arca.orderOf("A1"))).isEqualTo("FILLED 8+0");
        assertThat(arca.orderOf("A1").averagePrice()).isEqualTo(Price.of("5.12345678"));
    }

    @ParameterizedTest
    @CsvSource({"A,ADDED", "R,REMOVED", "O,AUCTION", "P,ADDED", "F,REMOVED", "X,ROUTED", "?,UNKNOWN"})
    void eachLiquidityCodeHasItsMeaning(String code, Liquidity liquidity) {
        arca.receive(3, "35=8|11=A1|17=1|150=1|39=1|32=4|31=5.25|9730=" + code);
        assertThat(arca.only(Fill.class).liquidity()).isEqualTo(liquidity);
    }

    @Test
    void anExternalStopOrderIsCancelledOnItsOwnTerms() {
        arca.receive(3, "35=8|11=Z|150=0|39=0|54=2|38=3|151=3|40=3|99=4.5|59=1|" + SERIES);
        assertThat(arca.encode(cancel("K", "Z"))).endsWith("|41=Z|" + SERIES + "|54=2|38=3|40=3|99=4.5|59=1");
    }

    @Test
    void fix40HasNoExecTypeAndWholeSeconds() {
        FixHarness old = new FixHarness(
                        CgwOptions.american()
                                .fixVersion(FixVersion.FIX40)
                                .senderCompId("US")
                                .targetCompId("THEM"),
                        "FIX.4.0")
                .loggedOn();
        assertThat(old.encode(floor(new FloorCross(), "F1")))
                .endsWith("|60=20270104-15:00:00")
                .doesNotContain("|150=");
        old.receive(2, "35=8|11=F1|20=0|39=0", "35=8|11=F1|17=1|20=0|39=2|32=10|31=5.25");
        assertThat(old.takeEvents()).containsExactly("Accepted F1", "Fill F1");
    }

    @Test
    void theViewReadsEachFieldOfAnExecutionReport() {
        arca.receive(
                3,
                "35=8|128=M01|11=A1|17=1|150=1|39=1|32=4|31=5.25|76=BOX|77=C|99=5.1|204=8|207=XASE|442=2|526=note|548=77|654=3|1003=T1|9731=555|"
                        + SERIES);
        CgwOptionsMessage view =
                new CgwOptionsMessage().wrap(arca.only(Fill.class).message());
        assertThat(Stream.<Object>of(
                                view.deliverToCompId(),
                                view.execBroker(),
                                view.openClose(),
                                view.stopPrice(),
                                view.capacity(),
                                view.securityExchange(),
                                view.multilegReportingType(),
                                view.clearingData(),
                                view.crossId(),
                                view.legId(),
                                view.tradeId(),
                                view.arcaExId(),
                                view.securityType(),
                                view.maturityMonthYear(),
                                view.maturityDay(),
                                view.putCall(),
                                view.strikePrice())
                        .map(String::valueOf))
                .containsExactly(
                        "M01 BOX CLOSE 510000000 PROFESSIONAL_CUSTOMER XASE 2 note 77 3 T1 555 OPT 202701 15 CALL 40000000000"
                                .split(" "));
    }

    @Test
    void theViewReadsEachFieldOfTheAcknowledgements() {
        arca.receive(
                3,
                "35=UCM|70=1|87=1|88=5|1666=R|1667=22|1324=5|1762=0|1763=2|1530=15|1531=100|1535=1|1536=MSFT|1616=XASE|2355=0|325=Y|1369=33|1373=3|1374=2|1375=1|1677=11|1671=12|1669=13|1529=14|1534=15|453=16");
        CgwOptionsMessage view =
                new CgwOptionsMessage().wrap(arca.only(RiskAlert.class).message());
        assertThat(Stream.<Object>of(
                                view.allocId(),
                                view.allocStatus(),
                                view.allocRejectCode(),
                                view.riskLimitRequestId(),
                                view.riskLimitReportId(),
                                view.listUpdateAction(),
                                view.riskLimitRequestStatus(),
                                view.riskLimitStatus(),
                                view.riskLimitType(),
                                view.riskLimitAmount(),
                                view.instrumentScopeOperator(),
                                view.instrumentScopeSymbol(),
                                view.instrumentScopeExchange(),
                                view.partyRiskLimitStatus(),
                                view.unsolicited(),
                                view.massActionReportId(),
                                view.massActionType(),
                                view.massActionScope(),
                                view.massActionResponse(),
                                view.partyRiskLimitCount(),
                                view.partyDetailCount(),
                                view.riskLimitCount(),
                                view.riskLimitTypeCount(),
                                view.instrumentScopeCount(),
                                view.partyCount())
                        .map(String::valueOf))
                .containsExactly(
                        "1 1 5 R 22 5 0 2 PERCENTAGE 100 1 MSFT XASE 0 true 33 3 2 1 11 12 13 14 15 16".split(" "));
    }

    @ParameterizedTest
    @CsvSource({"39=4|151=10, CANCELLED 0+0", "39=0, NEW 0+10", "39=C, CANCELLED 0+0"})
    void aPlainStatusSaysWhetherSelfTradePreventionEndedTheOrder(String tags, String state) {
        arca.receive(3, "35=8|11=A1|17=1|150=C|" + tags);
        assertThat(state(arca.orderOf("A1"))).isEqualTo(state);
    }
}
