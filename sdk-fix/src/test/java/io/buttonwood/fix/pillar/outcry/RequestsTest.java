package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.FLEX;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.accepted;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.approved;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexOrder;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.loggedOn;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.order;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.spread;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.traded;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
    private static final String SERIES = "55=MSFT|200=202701|201=1|202=400|205=15";
    private static final String FLEX_SERIES = "55=2MSFT|200=202706|201=1|202=0|205=16";
    private static final String DAY = "59=0|77=O|167=OPT|204=0|386=1|336=2";
    private static final String LEGS = "555=2|600=MSFT|564=O|608=OC|611=20270115|612=400|623=1|624=1|654=1"
            + "|600=MSFT|564=C|608=OP|611=20270205|612=402.5|623=5|624=2|654=2";

    @Test
    void anOrderCarriesItsClearingAndItsLinks() {
        NewOrder order = order("A1")
                .account("X")
                .text("collar")
                .clearingFirm("12")
                .clearingAccount("34")
                .clearingData("D")
                .instruction(Instruction.TIED_HEDGE)
                .tiedToStock(Price.of("-0.45"), Price.of("401.123456"), 450)
                .packageId(7);
        assertThat(loggedOn().encode(order))
                .isEqualTo(
                        "35=D|115=ABCD|1=X|11=A1|38=10|40=2|44=10|54=1|" + SERIES + "|58=collar|" + DAY
                                + "|439=12|440=34|526=D|9416=O|9448=1234|20032=Y|20035=Y|20037=-0.45|20038=401.123456|20039=450|20040=7");
    }

    @Test
    void aMarketOrderMayNotKnowItsStockPrice() {
        assertThat(loggedOn().encode(order("A1").market().tiedToStock(Price.ONE, Price.NONE, 100)))
                .contains("|40=1|54=1|")
                .endsWith("|20035=Y|20037=1|20038=999999999.99|20039=100");
    }

    @Test
    void aCabinetOrderTradesBelowACent() {
        NewOrder order = order("A1").price(1).instruction(Instruction.CABINET);
        assertThat(loggedOn().encode(order)).contains("|44=0.00000001|").endsWith("|9202=9|9416=O|9448=1234");
        assertThat(approved(order).encode(trade("T1", 10).price(Price.of("0.005"))))
                .contains("|31=0.005|");
    }

    @Test
    void percentagesLeaveZeroInTheDollarFields() {
        assertThat(loggedOn().encode(flexOrder("A1")))
                .isEqualTo("35=D|115=ABCD|11=A1|38=10|40=2|44=0|54=1|" + FLEX_SERIES + "|" + DAY
                        + "|9416=O|9448=1234|20030=105.5|20031=2.5");
        assertThat(approved(flexOrder("A1")).encode(trade("T1", 4).price(Price.of("2.45"))))
                .isEqualTo("35=8|115=ABCD|11=T1|37=99|39=T|41=A1|150=T|31=0|32=4|54=1|" + FLEX_SERIES
                        + "|277=e|9448=1234|20030=105.5|20031=2.45");
    }

    @Test
    void aReplaceRepeatsTheOrderAndACancelNamesIt() {
        FixHarness fix = accepted(order("A1"));
        assertThat(fix.encode(replace("A2", "A1").quantity(20).packageId(3)))
                .isEqualTo("35=G|115=ABCD|11=A2|38=20|40=2|41=A1|44=10|54=1|" + SERIES + "|" + DAY
                        + "|9416=O|9448=1234|20040=3");
        assertThat(fix.encode(cancel("C1", "A1"))).isEqualTo("35=F|115=ABCD|11=C1|41=A2|54=1|55=MSFT");
    }

    @Test
    void aCreditIsNegativeAndRatiosMayBeWide() {
        FixHarness fix = loggedOn();
        String rest = "|59=0|167=MLEG|204=1|386=1|336=2|" + LEGS + "|9416=O|9448=1234";
        assertThat(fix.encode(spread("A1"))).isEqualTo("35=AB|115=ABCD|11=A1|38=10|40=2|44=-1.2" + rest);
        assertThat(fix.encode(replace("A2", "A1").netPrice(0)))
                .isEqualTo("35=AC|115=ABCD|11=A2|38=10|40=2|41=A1|44=0" + rest);
        assertThat(fix.encode(cancel("C1", "A1"))).isEqualTo("35=F|115=ABCD|11=C1|41=A2");
    }

    @Test
    void aFlexSpreadHasItsPercentagesInItsLegs() {
        ComplexOrder order = spread("A1").netPrice(Price.of("0.5"));
        order.fields().remove(Field.LEGS);
        order.leg(FLEX, Side.BUY, 1, OpenClose.OPEN)
                .percentOfUnderlying(Price.of("2.5"))
                .leg(Instrument.parse("2MSFT270616C00110000%"), Side.SELL, 2, OpenClose.OPEN)
                .percentOfUnderlying(Price.ONE);
        assertThat(loggedOn().encode(order))
                .contains(
                        "|44=0|",
                        "|612=0|623=1|624=1|654=1|20030=105.5|20031=2.5|600=",
                        "|654=2|20030=110|20031=1|9416=O");
        assertThat(loggedOn().refusal(order.netPrice(Price.ONE))).endsWith("must be the net of the legs' percentages");
    }

    @Test
    void aSpreadMayHaveTwentyLegs() {
        ComplexOrder order = spread("A1");
        for (int leg = 3; leg <= 20; leg++) {
            order.leg(Option.of("MSFT", CALL.expiry(), PutCall.CALL, leg * Price.ONE), Side.BUY, 1, OpenClose.OPEN);
        }
        assertThat(loggedOn().encode(order)).contains("|555=20|", "|654=20|");
        assertThat(loggedOn().refusal(order.leg(Instrument.parse("IBM270115C00400000"), Side.BUY, 1, OpenClose.OPEN)))
                .endsWith("legs must be at most 20");
    }

    @ParameterizedTest
    @CsvSource({
        "SINGLE_LEG,e",
        "SPREAD_WITH_SPREAD,i",
        "SPREAD_WITH_SINGLE_LEGS,m",
        "STOCK_SPREAD_WITH_STOCK_SPREAD,p",
        "STOCK_SPREAD_WITH_SINGLE_LEGS,s"
    })
    void aLegsTradeHasThatLegsSideAndSeries(FloorTrade.Condition condition, String code) {
        assertThat(approved(spread("A1")).encode(trade("T1", 50).legId("2").condition(condition)))
                .isEqualTo(
                        "35=8|115=ABCD|11=T1|37=99|39=T|41=A1|150=T|31=10|32=50|54=2|55=MSFT|200=202702|201=0|202=402.5|205=05|277="
                                + code + "|9448=1234");
    }

    @Test
    void aFlexPriceRepeatsWhatWasInDollars() {
        FlexPrice price = new FlexPrice()
                .clientOrderId("P1")
                .originalClientOrderId("A1")
                .strike(Price.of("20.50"))
                .referencePrice(Price.of("40"));
        assertThat(traded(order("A1").instrument(FLEX)).encode(price))
                .isEqualTo(
                        "35=8|115=ABCD|11=P1|37=99|39=U|41=A1|150=U|31=10|55=2MSFT|200=202706|201=1|202=20.5|205=16|9448=1234|20045=40|30002=888");
    }

    @Test
    void anAllocationIsTwoMessagesWithOneDealId() {
        FixHarness fix = traded(order("A1"));
        fix.send(new Allocation()
                .clientOrderId("L1")
                .originalClientOrderId("A1")
                .add(6, Capacity.MARKET_MAKER, OpenClose.OPEN)
                .marketMakerId("MM1")
                .account("X")
                .clearingFirm("12")
                .clearingAccount("34")
                .clearingData("D")
                .strategyId("CAP1")
                .add(6, Capacity.FIRM, OpenClose.CLOSE));
        assertThat(fix.router.lastSentId()).hasToString("L1");
        List<String> bodies = fix.takeBodies();
        assertThat(bodies).hasSize(2);
        assertThat(bodies.get(0))
                .contains("|34=4|")
                .endsWith(
                        "|115=ABCD|50=MM1|1=X|11=L1|37=99|39=K|41=A1|150=K|32=6|54=1|" + SERIES
                                + "|77=O|204=3|439=12|440=34|526=D|7929=CAP1|9448=1234|9483=74800000000004|20022=ABCD|30002=888|");
        assertThat(bodies.get(1))
                .contains("|34=5|")
                .doesNotContain("|11=L1|", "|50=")
                .endsWith("|37=99|39=K|41=A1|150=K|32=6|54=2|" + SERIES
                        + "|77=C|204=1|9448=1234|9483=74800000000004|20022=ABCD|30002=888|");
    }

    @ParameterizedTest
    @CsvSource({"MARKET_MAKER,MM2,|20023=MM2", "FLOOR_BROKER,77,|20024=77", "NAMES_LATER,'',''"})
    void anotherPartyHasItsOwnTagOrNone(Allocation.Party party, String id, String tag) {
        FixHarness fix = traded(order("A1"));
        fix.send(new Allocation()
                .originalClientOrderId("T1")
                .add(2, Capacity.FIRM, OpenClose.OPEN)
                .side(Side.SELL)
                .addThirdParty(2, party, id));
        assertThat(fix.takeBodies().get(1))
                .endsWith("|32=2|54=1|" + SERIES + "|9448=1234|9483=74800000000004" + tag + "|30002=888|");
    }

    @Test
    void clearingTheBookNamesTheFloorOrderByTheVenuesId() {
        FixHarness fix = accepted(order("A1"));
        NewOrder clear = with(order("B1"), "instructions=")
                .clearTheBook("A1")
                .selfTradePrevention(SelfTradePrevention.CANCEL_NEWEST);
        assertThat(fix.router.send(clear)).isEqualTo(SendResult.NOT_APPROVED);
        fix.receiveReports(3, "11=A1|37=99|39=P|150=P");
        assertThat(fix.encode(clear))
                .isEqualTo("35=D|115=ABCD|11=B1|37=99|38=10|40=2|44=10|54=1|" + SERIES
                        + "|59=3|77=O|167=OPT|204=0|386=1|336=2|7928=N|9416=B|9448=1234");
    }
}
