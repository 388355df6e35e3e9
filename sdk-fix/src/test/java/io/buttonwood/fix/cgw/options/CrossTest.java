package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.SERIES;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.american;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.arca;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.cross;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.loggedOn;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.with;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Fill;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.fix.FixHarness;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 9. */
class CrossTest {
    private static final String NOW = "60=20270104-15:00:00.000";

    private final FixHarness american = american();

    private static Allocation allocation(String id) {
        return new Allocation()
                .clientOrderId(id)
                .originalClientOrderId("C")
                .tradeId("555")
                .add(30, Capacity.FIRM, OpenClose.CLOSE)
                .clearingFirm("0456")
                .clearingData("note")
                .add(20, Capacity.AWAY_MARKET_MAKER, OpenClose.OPEN)
                .marketMakerId("X9");
    }

    private void tradeACross() {
        american.encode(cross(Cross.Type.FACILITATION, 50));
        american.receive(
                2,
                "35=8|11=E|548=77|17=1|9731=555|150=2|39=2|32=50|31=5.25|76=PCPL",
                "35=8|11=C|548=77|17=2|9731=555|150=2|39=2|32=50|31=5.25|76=PCPL");
    }

    @ParameterizedTest
    @CsvSource({"FACILITATION,50,F", "PRICE_IMPROVEMENT,1,P", "SOLICITATION,500,S", "QUALIFIED_CONTINGENT,1000,Q"})
    void eachTypeHasItsLeastSizeAndEachSideStartsWithItsId(Cross.Type type, long least, String code) {
        assertThat(american.refusal(cross(type, least - 1))).startsWith("cgw-options: quantity");
        assertThat(american.encode(with(
                        cross(type, least),
                        "sides.0.account=X1 sides.1.clearingAccount=SUB1 sides.1.clearingData=note")))
                .isEqualTo("35=s|57=ARCA|548=77|" + SERIES + "|207=XASE|38=" + least + "|59=3|" + NOW
                        + "|9202="
                        + code + "|552=2"
                        + "|11=E|1=X1|40=2|44=5.25|54=1|77=O|203=E|204=0|439=0123"
                        + "|11=C|40=2|44=5.25|54=2|77=C|203=C|204=1|439=0456|440=SUB1|526=note");
    }

    @Test
    void aComplexCrossGivesEachSideItsOwnLegsAndSign() {
        assertThat(american.encode(with(
                        spreadCross(Cross.Type.PRICE_IMPROVEMENT, 5),
                        "sides.1.orderType=AUTO_MATCH sides.1.capacity=MARKET_MAKER sides.1.marketMakerId=M01")))
                .isEqualTo("35=As|57=ARCA|548=77|167=MLEG|207=XASE|38=5|59=3|" + NOW + "|9202=P|552=2"
                        + "|11=E|40=2|44=-1.2|203=E|204=0|439=0123|555=2"
                        + "|600=MSFT|608=OC|611=20270115|612=400|623=1|624=1|564=O|654=1"
                        + "|600=MSFT|608=OP|611=20270205|612=402.5|623=2|624=2|564=O|654=2"
                        + "|11=C|40=9|44=1.2|50=M01|203=C|204=3|439=0456|555=2"
                        + "|600=MSFT|608=OC|611=20270115|612=400|623=1|624=2|564=C|654=1"
                        + "|600=MSFT|608=OP|611=20270205|612=402.5|623=2|624=1|564=O|654=2");
    }

    @Test
    void theOtherReadingsOfACrossAndItsAllocationHaveSwitches() {
        FixHarness other = loggedOn(CgwOptions.american()
                .alternative(CgwOptions.Alternative.CONTRA_REPEATS_LEGS)
                .alternative(CgwOptions.Alternative.CROSS_WITHOUT_CLEARING_FIRM)
                .alternative(CgwOptions.Alternative.ALLOCATE_OPPOSITE_SIDE));
        assertThat(other.encode(with(spreadCross(Cross.Type.FACILITATION, 50), "sides.1.clearingFirm=")))
                .contains(
                        "|11=C|40=2|44=-1.2|203=C|204=1|555=2|600=MSFT|608=OC|611=20270115|612=400|623=1|624=1|564=C|");
        assertThat(other.encode(allocation("1").legId("1"))).contains("|54=1|");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            crossType=IMMEDIATE -> crossType "IMMEDIATE" is not supported
            clientOrderId=X1 -> must be at most 20 digits
            timeInForce=DAY -> must be IMMEDIATE_OR_CANCEL
            instructions=POST_REMAINDER -> is not supported
            sides.0.clearingFirm= -> clearingFirm in row 1 of sides is required
            sides.1.openClose= -> openClose in row 2 of sides is required
            sides.1.side=SELL_SHORT -> must be BUY or SELL
            sides.1.capacity=MARKET_MAKER -> marketMakerId in row 2 of sides is required
            sides.0.price=5.255 -> multiple of 0.01
            sides.0.account=A@B -> must be ASCII
            sides.0.orderType=AUTO_MATCH -> in row 1 of sides must be LIMIT
            crossType=SOLICITATION sides.1.orderType=AUTO_MATCH -> must be LIMIT on a solicitation
            crossType=QUALIFIED_CONTINGENT sides.1.price= sides.1.orderType=MARKET -> the same as the first side's
            """)
    void aBrokenRuleIsRefusedByName(String changes, String message) {
        assertThat(american.refusal(with(cross(Cross.Type.FACILITATION, 1000), changes)))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            sides.1.capacity=CUSTOMER -> is not allowed on the contra side
            sides.1.netPrice= sides.1.orderType=MARKET -> with no legs, MARKET
            sides.0.netPrice=10000 -> from -9999.99 to 9999.99
            sides.0.clientOrderId=01234567890123456789012345 -> at most 25
            legs.0.multiplier=10 -> is not supported on a cross
            """)
    void aComplexCrossHasRulesOfItsOwn(String changes, String message) {
        assertThat(american.refusal(with(spreadCross(Cross.Type.FACILITATION, 50), changes)))
                .contains(message);
    }

    @Test
    void arcaTakesOnlyAQualifiedContingentCross() {
        FixHarness arca = arca();
        assertThat(arca.refusal(cross(Cross.Type.FACILITATION, 50))).endsWith("only on NYSE American Options");
        assertThat(arca.encode(with(
                        cross(Cross.Type.QUALIFIED_CONTINGENT, 1000),
                        "sides.0.price= sides.0.orderType=MARKET sides.1.price= sides.1.orderType=MARKET")))
                .contains("|11=E|40=1|54=1|", "|11=C|40=1|54=2|")
                .doesNotContain("207=");
        assertThat(arca.refusal(allocation("1"))).endsWith("only on NYSE American Options");
    }

    @Test
    void aCrossAwaitsAnAnswerToBothSidesAndASideCanBeCancelled() {
        american.encode(with(cross(Cross.Type.FACILITATION, 50), "sides.1.orderType=AUTO_MATCH"));
        american.receive(2, "35=8|11=E|548=77|150=0|39=0");
        assertThat(american.router.awaitsAnswer("77")).isTrue();
        american.receive(3, "35=8|11=C|548=77|150=0|39=0");
        assertThat(american.router.awaitsAnswer("77")).isFalse();
        assertThat(american.encode(cancel("K", "C"))).endsWith("|54=2|38=50|40=9|44=5.25|59=3");
    }

    @Test
    void theRejectOfOneSideEndsBothOnce() {
        american.encode(cross(Cross.Type.FACILITATION, 50));
        american.receive(2, "35=8|11=E|548=77|54=1|150=8|39=8|58=no");
        assertThat(american.takeEvents()).containsExactly("Rejected E", "Rejected C");
        american.receive(3, "35=8|11=C|548=77|54=2|150=8|39=8|58=no");
        assertThat(american.takeEvents()).isEmpty();
    }

    @Test
    void aLegsFillThatNamesOnlyTheCrossGoesToTheSideThatTradesItThatWay() {
        american.encode(spreadCross(Cross.Type.FACILITATION, 50));
        american.receive(
                2,
                "35=8|548=77|54=1|654=1|17=1|150=2|39=2|32=50|31=5",
                "35=8|548=77|54=1|654=2|17=2|150=2|39=2|32=100|31=1.9");
        assertThat(american.takeEvents()).containsExactly("Fill E", "Fill C");
    }

    @Test
    void anAllocationNamesTheTradeByItsMarketIdAndChangesNoPosition() {
        tradeACross();
        Fill fill = (Fill) american.events.get(1);
        american.takeEvents();
        assertThat(american.encode(allocation("1").tradeId("0").of(fill)))
                .isEqualTo("35=J|57=ARCA|70=1|71=0|73=1|11=C|17=555|" + SERIES + "|207=XASE|54=2|53=50|" + NOW
                        + "|78=2|80=30|77=C|204=1|439=0456|526=note|80=20|50=MM-X9|77=O|204=3");
        american.receive(4, "35=P|70=1|87=0|" + NOW);
        assertThat(american.only(RequestAccepted.class).requestType()).isEqualTo("Allocation");
        assertThat(state(american.orderOf("C"))).isEqualTo("FILLED 50+0");
        assertThat(american.router.positions()).isEmpty();
    }

    @Test
    void aTradeIsAllocatedOnceEvenAcrossARestartUnlessThatWasRejected() {
        tradeACross();
        american.encode(allocation("1"));
        american.receive(4, "35=P|70=1|87=1|88=1");
        assertThat(american.only(RequestRejected.class).reason()).hasToString("incorrect quantity");
        american.encode(allocation("2"));
        american.crash();
        assertThat(american.refusal(allocation("3"))).endsWith("names a trade that is already allocated");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            tradeId=2 -> tradeId "2" is the fill's execId: give its tradeId
            allocations.0.quantity=29 -> add up to 49, and must add up to the trade's 50
            allocations.0.quantity=0 -> must be from 1
            originalClientOrderId=E -> is not allowed for a customer's trade
            clientOrderId=A1 -> must be digits
            legId=1 -> must name one of the order's legs
            allocations.0.openClose= -> is required
            allocations= -> allocations is required
            tradeId= -> tradeId is required
            """)
    void aBadAllocationIsRefusedByName(String changes, String message) {
        tradeACross();
        assertThat(american.refusal(with(allocation("1"), changes))).contains(message);
    }

    @Test
    void anAllocationOfElevenRowsOrOfABustedTradeIsRefused() {
        tradeACross();
        Allocation many = allocation("1");
        IntStream.range(0, 9).forEach(i -> many.add(1, Capacity.FIRM, OpenClose.OPEN));
        assertThat(american.refusal(many)).endsWith("allocations must be at most 10");
        american.receive(4, "35=8|11=C|17=3|19=2|20=1|150=2|39=2|32=50|31=5.25");
        assertThat(american.refusal(allocation("1"))).endsWith("names a trade that was busted");
    }

    @Test
    void aSpreadIsAllocatedLegByLeg() {
        american.encode(spreadCross(Cross.Type.PRICE_IMPROVEMENT, 25));
        american.receive(
                2,
                "35=8|11=C|654=1|17=1|9731=555|150=2|39=2|32=25|31=5",
                "35=8|11=C|654=2|17=2|9731=555|150=2|39=2|32=50|31=1.9");
        assertThat(american.refusal(allocation("1"))).contains("legId must name");
        assertThat(american.refusal(allocation("1").legId("1"))).endsWith("the trade's 25");
        assertThat(american.encode(allocation("1").legId("2")))
                .contains("|200=202702|205=05|201=0|202=402.5|207=XASE|54=1|53=50|", "|752=2|78=2|");
    }

    @Test
    void anAcknowledgementOfNothingKnownMakesNoOrder() {
        american.receive(2, "35=P|70=9|87=0");
        assertThat(american.takeEvents()).containsExactly("VenueMessage");
        assertThat(american.router.orders()).isEmpty();
    }
}
