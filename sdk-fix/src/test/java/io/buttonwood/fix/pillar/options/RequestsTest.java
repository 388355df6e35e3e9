package io.buttonwood.fix.pillar.options;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.SERIES;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.cross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.loggedOn;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.market;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cross;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each message, tag by tag. */
class RequestsTest {
    private static final String LEGS = "555=2|600=MSFT|564=O|608=OC|611=20270115|612=400|623=1|624=1|654=1"
            + "|600=MSFT|564=C|608=OP|611=20270205|612=402.5|623=2|624=2|654=2";

    @Test
    void aPlainOrderHasOnlyTheRequiredTags() {
        assertThat(loggedOn("ARCO").encode(optionOrder("A1")))
                .isEqualTo("35=D|115=ABCD|11=A1|38=10|40=2|44=5.25|54=1|" + SERIES + "|59=0|77=O|204=0|386=1|336=2");
    }

    @Test
    void anOrderCarriesItsPartiesAndItsAuction() {
        NewOrder order = with(
                optionOrder("A1"),
                "capacity=AWAY_MARKET_MAKER trader=DSK1 directedTo=WXYZ account=X1 clearingFirm=123 clearingAccount=45"
                        + " clearingData=NOTE billTo=EFGH timeInForce=GOOD_TILL_CROSS auctionId=77"
                        + " selfTradePrevention=CANCEL_BOTH instructions=SELF_TRADE_FIRM_WIDE");
        assertThat(loggedOn(market("AMXO").badge("1234").marketMakerId("M01")).encode(order))
                .isEqualTo("35=D|115=ABCD|50=M01|116=DSK1|128=WXYZ|1=X1|11=A1|38=10|40=2|44=5.25|54=1|" + SERIES
                        + "|59=5|77=O|204=4|386=1|336=2|439=123|440=45|526=NOTE|7928=C|9448=1234|9449=EFGH|20013=1"
                        + "|20041=77");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ARCO; orderType=MARKET price=; 38=10|40=1|54=1
            AMXO; orderType=STOP price= stopPrice=5; 77=O|99=5|204=0
            ARCO; orderType=STOP_LIMIT stopPrice=5; 40=4|44=5.25
            ARCO; price=9999.99 quantity=999999; 38=999999|40=2|44=9999.99
            ARCO; timeInForce=GOOD_TILL_CANCEL; 59=1
            AMXO; displayQuantity=2; 77=O|111=2
            AMXO; timeInForce=AT_THE_OPENING instructions=IMBALANCE_OFFSET; 59=2|77=O|204=0|386=1|336=2|9416=8$
            ARCO; instructions=INTERMARKET_SWEEP; 11=A1|18=f
            ARCO; timeInForce=IMMEDIATE_OR_CANCEL instructions=ROUTE_IMMEDIATE; 336=2|9303=R$
            ARCO; timeInForce=IMMEDIATE_OR_CANCEL instructions=DO_NOT_ROUTE; 336=2|9303=N$
            AMXO; instructions=DO_NOT_ROUTE; 336=2|9303=N|20003=3$
            AMXO; instructions=DO_NOT_ROUTE,REPRICE; 336=2|9303=N$
            ARCO; instructions=DO_NOT_ROUTE,REPRICE,REPRICE_ONCE; 336=2|9303=N|20003=4$
            ARCO; instructions=ADD_LIQUIDITY_ONLY; 336=2|9303=N|9416=N|20003=3$
            ARCO; instructions=ADD_LIQUIDITY_ONLY,REPRICE; 336=2|9303=N|9416=N$
            ARCO; instructions=CANCEL_INSTEAD_OF_REPRICE; 336=2|20003=3$
            ARCO; instructions=ROUTE_IF_LOCKED; 336=2|9303=R|20002=1$
            AMXO; instructions=EXPOSE; 20001=4$
            AMXO; instructions=EXPOSE,EXPOSE_CAPACITY; 20001=5$
            AMXO; instructions=EXPOSE,EXPOSE_FIRM; 20001=6$
            AMXO; instructions=EXPOSE,EXPOSE_CAPACITY,EXPOSE_FIRM; 20001=7$
            AMXO; instructions=DO_NOT_EXPOSE; 20001=8$
            ARCO; selfTradePrevention=NONE; 7928=T$
            ARCO; selfTradePrevention=CANCEL_NEWEST capacity=FIRM; 204=1|386=1|336=2|7928=N$
            ARCO; selfTradePrevention=CANCEL_OLDEST capacity=BROKER_DEALER; 204=2|386=1|336=2|7928=O$
            ARCO; capacity=MARKET_MAKER marketMakerId=M02; 204=3
            ARCO; capacity=PROFESSIONAL_CUSTOMER; 204=8
            """)
    void eachOrderTypeHasItsTags(String mic, String terms, String tags) {
        assertThat(loggedOn(mic).encode(with(optionOrder("A1"), terms)) + "$").contains("|" + tags);
    }

    @Test
    void routingIsStatedOnEveryOrderIfAskedFor() {
        FixHarness fix = loggedOn(market("ARCO").alternative(PillarOptions.Alternative.EXPLICIT_ROUTING));
        assertThat(fix.encode(optionOrder("A1"))).endsWith("|9303=R");
        assertThat(fix.encode(optionOrder("A2").timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL)))
                .endsWith("|9303=N");
    }

    @Test
    void aReplaceAndAModifyRepeatTheOrderAndACancelNamesTheLatestId() {
        FixHarness fix = loggedOn("ARCO");
        fix.encode(with(optionOrder("A1"), "capacity=MARKET_MAKER marketMakerId=M01"));
        assertThat(fix.encode(replace("A2", "A1").price(Price.of("5.3")).timeInForce(TimeInForce.GOOD_TILL_CANCEL)))
                .isEqualTo("35=G|115=ABCD|50=M01|11=A2|38=10|40=2|41=A1|44=5.3|54=1|" + SERIES
                        + "|59=1|77=O|204=3|386=1|336=2");
        assertThat(fix.encode(replace("A3", "A1").quantity(4).reduceOnly(true)))
                .isEqualTo("35=G|115=ABCD|50=M01|11=A3|38=4|40=2|41=A2|44=5.3|54=1|" + SERIES
                        + "|59=1|77=O|204=3|386=1|336=2");
        assertThat(fix.encode(cancel("A4", "A1"))).isEqualTo("35=F|115=ABCD|11=A4|41=A3|54=1|55=MSFT");
    }

    @Test
    void aSpreadsDebitIsPositiveAndItsCancelHasNoSeries() {
        FixHarness fix = loggedOn("ARCO");
        assertThat(fix.encode(with(spread("S1"), "instructions=COMPLEX_ONLY,COMPLEX_AUCTION")))
                .isEqualTo("35=AB|115=ABCD|11=S1|38=10|40=2|44=1.2|59=0|167=MLEG|204=0|386=1|336=2|" + LEGS
                        + "|9303=C|9416=C");
        assertThat(fix.encode(replace("S2", "S1").netPrice(Price.of("-0.05"))))
                .isEqualTo("35=AC|115=ABCD|11=S2|38=10|40=2|41=S1|44=-0.05|59=0|167=MLEG|204=0|386=1|336=2|" + LEGS
                        + "|9303=C|9416=C");
        assertThat(fix.encode(cancel("S3", "S1"))).isEqualTo("35=F|115=ABCD|11=S3|41=S2");
    }

    @Test
    void aCrossStartsEachSideWithTag54AndNamesItsMarketMakerThere() {
        Cross cross = with(
                cross(Cross.Type.PRICE_IMPROVEMENT),
                "billTo=EFGH contraBillTo=IJKL surrenderPercent=20 sides.0.account=X1 sides.1.capacity=MARKET_MAKER");
        assertThat(loggedOn(market("AMXO").marketMakerId("M01").badge("7")).encode(cross))
                .isEqualTo("35=s|115=ABCD|38=1000|" + SERIES + "|59=3|386=1|336=2|548=X|9202=P|9448=7|552=2"
                        + "|54=1|1=X1|11=E|40=2|44=5.25|77=O|203=E|204=0|9449=EFGH"
                        + "|54=2|11=C|40=2|44=5.25|77=C|203=C|204=3|9449=IJKL|20014=M01|20015=20");
    }

    @Test
    void aComplexCrossStartsEachSideWithTag11AndGivesItItsOwnLegs() {
        assertThat(loggedOn("ARCO").encode(with(spreadCross(Cross.Type.QUALIFIED_CONTINGENT), "sides.0.account=X1")))
                .isEqualTo("35=As|115=ABCD|38=1000|167=MLEG|59=3|386=1|336=2|548=X|9202=Q|552=2"
                        + "|11=E|1=X1|40=2|44=1.2|203=E|204=0|555=2"
                        + "|600=MSFT|564=O|608=OC|611=20270115|612=400|623=1|624=1|654=1"
                        + "|600=MSFT|564=O|608=OP|611=20270205|612=402.5|623=2|624=2|654=2"
                        + "|11=C|40=2|44=-1.2|203=C|204=0|555=2"
                        + "|600=MSFT|564=C|608=OC|611=20270115|612=400|623=1|624=2|654=1"
                        + "|600=MSFT|564=O|608=OP|611=20270205|612=402.5|623=2|624=1|654=2");
    }

    @Test
    void theContraRepeatsTheFirstSidesLegsIfAskedTo() {
        assertThat(loggedOn(market("ARCO").alternative(PillarOptions.Alternative.CONTRA_REPEATS_LEGS))
                        .encode(spreadCross(Cross.Type.IMMEDIATE)))
                .contains("|9202=C|")
                .contains("|11=C|40=2|44=1.2|203=C|204=0|555=2|600=MSFT|564=C|608=OC|611=20270115|612=400|623=1|624=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ; 11=M1|37=0|20025=US|20027=3
            scope=FIRM selection=SINGLE_BUT_GTC side=SELL underlying=MSFT; 11=M1|37=0|54=2|55=MSFT|20026=ABCD|20027=1
            selection=COMPLEX_BUT_GTC underlying=BRK.B trader=DSK1; 116=DSK1|11=M1|37=0|55=BRK|65=B|20025=US|20027=2
            """)
    void aBulkCancelNamesItsTarget(String terms, String tags) {
        assertThat(loggedOn(market("ARCO").marketMakerId("M01")).encode(with(bulkCancel("M1"), terms)))
                .isEqualTo("35=F|115=ABCD|" + tags);
    }
}
