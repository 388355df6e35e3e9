package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.SERIES;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.american;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.arca;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.loggedOn;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.with;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Instruction;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections 7.1 to 7.4 and 7.10. */
class SingleOrderTest {
    private final FixHarness arca = arca();

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            timeInForce=DAY -> 40=2|44=5.25|59=0|77=O|204=0
            price= orderType=MARKET -> 40=1|59=0|77=O|204=0
            instructions=ADD_LIQUIDITY_ONLY -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9416=A
            instructions=ADD_LIQUIDITY_ONLY,REPRICE -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9416=A|9417=S
            instructions=ADD_LIQUIDITY_ONLY,REPRICE,REPORT_REPRICING -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9416=A|9417=A
            instructions=ALL_OR_NONE -> 40=2|44=5.25|59=0|18=G|77=O|204=0
            instructions=ALL_OR_NONE,DO_NOT_ROUTE -> 40=2|44=5.25|59=0|18=6 G|77=O|204=0
            instructions=INTERMARKET_SWEEP timeInForce=IMMEDIATE_OR_CANCEL -> 40=2|44=5.25|59=3|18=f|77=O|204=0
            timeInForce=AT_THE_OPENING -> 40=2|44=5.25|59=2|77=O|204=0
            price= orderType=MARKET timeInForce=AT_THE_OPENING -> 40=1|59=2|77=O|204=0
            instructions=ROUTE_IMMEDIATE timeInForce=IMMEDIATE_OR_CANCEL -> 40=2|44=5.25|59=3|18=1|77=O|204=0
            instructions=DO_NOT_ROUTE -> 40=2|44=5.25|59=0|18=6|77=O|204=0
            instructions=DO_NOT_ROUTE,REPRICE -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9417=S
            instructions=DO_NOT_ROUTE,REPRICE,REPORT_REPRICING -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9417=A
            instructions=DO_NOT_ROUTE,BLIND -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9417=B
            instructions=DO_NOT_ROUTE,DISPLAYED_ONLY -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9417=L
            instructions=BLIND -> 40=2|44=5.25|59=0|18=6|77=O|204=0|9417=B
            displayQuantity=2 -> 40=2|44=5.25|59=0|111=2|77=O|204=0
            orderType=STOP_LIMIT stopPrice=5.2 -> 40=4|44=5.25|99=5.2|59=0|77=O|204=0
            price= orderType=STOP stopPrice=5.2 -> 40=3|99=5.2|59=0|77=O|204=0
            timeInForce=FILL_OR_KILL -> 40=2|44=5.25|59=4|77=O|204=0
            timeInForce=IMMEDIATE_OR_CANCEL -> 40=2|44=5.25|59=3|77=O|204=0
            timeInForce=GOOD_TILL_CROSS -> 40=2|44=5.25|59=5|77=O|204=0
            instructions=EXPOSE -> 40=2|44=5.25|59=0|77=O|204=0|9416=W
            instructions=EXPOSE,EXPOSE_CAPACITY -> 40=2|44=5.25|59=0|77=O|204=0|9416=X
            instructions=EXPOSE,EXPOSE_FIRM -> 40=2|44=5.25|59=0|77=O|204=0|9416=Y
            instructions=EXPOSE,EXPOSE_CAPACITY,EXPOSE_FIRM -> 40=2|44=5.25|59=0|77=O|204=0|9416=Z
            instructions=DO_NOT_EXPOSE -> 40=2|44=5.25|59=0|77=O|204=0|9416=D
            capacity=FIRM openClose=CLOSE -> 40=2|44=5.25|59=0|77=C|204=1
            capacity=BROKER_DEALER multiplier=10 -> 40=2|44=5.25|59=0|77=O|204=2|231=10
            capacity=PROFESSIONAL_CUSTOMER tradingSessions=CORE -> 40=2|44=5.25|59=0|77=O|204=8|386=1|336=P2
            clearingFirm=0123 clearingAccount=SUB1 clearingData=note -> 40=2|44=5.25|59=0|77=O|204=0|439=0123|440=SUB1|526=note
            """)
    void eachOrderTypeHasItsTags(String changes, String tags) {
        assertThat(arca.encode(with(optionOrder("A1"), changes)))
                .isEqualTo("35=D|57=ARCA|11=A1|" + SERIES + "|54=1|38=10|" + tags);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            directedTo=M07 -> 128=M07 -> 204=0
            trader=DESK -> 50=DESK -> 204=0
            capacity=MARKET_MAKER marketMakerId=M01 selfTradePrevention=CANCEL_NEWEST -> 50=M01 -> 204=3|7928=N
            capacity=MARKET_MAKER selfTradePrevention=CANCEL_OLDEST -> 50=OWN -> 204=3|7928=O
            capacity=AWAY_MARKET_MAKER marketMakerId=X9 selfTradePrevention=CANCEL_BOTH -> 50=MM-X9 -> 204=3|7928=C
            capacity=MARKET_MAKER selfTradePrevention=NONE -> 50=OWN -> 204=3
            """)
    void marketMakersAndDirectedOrdersUseTheHeader(String changes, String header, String tail) {
        assertThat(loggedOn(CgwOptions.american().marketMakerId("OWN"))
                        .encode(with(optionOrder("A1").account("X1"), changes)))
                .isEqualTo("35=D|57=ARCA|" + header + "|11=A1|1=X1|" + SERIES
                        + "|207=XASE|54=1|38=10|40=2|44=5.25|59=0|77=O|" + tail);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            instrument=IBM openClose= -> instrument -> must be an option
            openClose= -> openClose -> is required
            capacity= -> capacity -> must be CUSTOMER
            capacity=AGENCY -> capacity -> must be CUSTOMER
            capacity=MARKET_MAKER -> marketMakerId -> is required
            marketMakerId=M1 -> marketMakerId -> is only for
            capacity=MARKET_MAKER marketMakerId=M1 trader=T -> trader -> cannot be given
            quantity=1000000 -> quantity -> 999999
            price=5.255 -> price -> multiple of 0.01
            price=100000 -> price -> 99999.99
            orderType=STOP_LIMIT stopPrice=99999.01 -> stopPrice -> 99999.00
            clientOrderId=A;1 -> clientOrderId -> must be ASCII
            clientOrderId=0123456789012345678901234567890 -> clientOrderId -> at most 30
            account=01234567890 -> account -> at most 10
            clearingFirm=01234 -> clearingFirm -> at most 4
            clearingAccount=01234 -> clearingAccount -> at most 4
            clearingData=01234567890123456 -> clearingData -> at most 16
            timeInForce=GOOD_TILL_CANCEL -> clientOrderId -> must start with today's date (20270104) on a good-till-cancel order
            timeInForce=GOOD_TILL_DATE expireDate=2027-01-15 -> expireDate -> is not supported
            timeInForce=AT_THE_CLOSE -> timeInForce -> is not supported
            price= orderType=MARKET timeInForce=IMMEDIATE_OR_CANCEL -> timeInForce -> only for limit
            price= orderType=MARKET timeInForce=FILL_OR_KILL -> timeInForce -> only for limit
            orderType=STOP_LIMIT stopPrice=5 directedTo=M1 -> directedTo -> market and limit
            displayQuantity=0 -> displayQuantity -> from 1
            displayQuantity=1 timeInForce=IMMEDIATE_OR_CANCEL -> displayQuantity -> not immediate-or-cancel
            tradingSessions=EARLY -> tradingSessions -> must be CORE
            minQuantity=1 -> minQuantity -> is not supported
            text=hello -> text -> is not supported
            tags=5001=X -> tags -> is not supported
            tradeCondition=A -> tradeCondition -> is not supported
            instructions=NOT_HELD -> instructions -> is not supported
            instructions=COMPLEX_AUCTION -> instructions -> is not supported
            instructions=INTERMARKET_SWEEP -> instructions -> immediate-or-cancel
            instructions=ROUTE_IMMEDIATE,DO_NOT_ROUTE timeInForce=IMMEDIATE_OR_CANCEL -> instructions -> cannot be given
            instructions=ADD_LIQUIDITY_ONLY timeInForce=IMMEDIATE_OR_CANCEL -> instructions -> day limit
            instructions=ADD_LIQUIDITY_ONLY,EXPOSE -> instructions -> cannot be given
            instructions=REPRICE -> instructions -> needs DO_NOT_ROUTE
            instructions=DO_NOT_ROUTE,REPRICE,BLIND -> instructions -> cannot be given
            instructions=DO_NOT_ROUTE,REPORT_REPRICING -> instructions -> needs REPRICE
            price= orderType=MARKET instructions=BLIND -> instructions -> only for limit
            instructions=ROUTE_IMMEDIATE,BLIND timeInForce=IMMEDIATE_OR_CANCEL -> instructions -> cannot be given
            instructions=EXPOSE_FIRM -> instructions -> needs EXPOSE
            selfTradePrevention=CANCEL_BOTH -> selfTradePrevention -> is only for
            capacity=MARKET_MAKER marketMakerId=M1 selfTradePrevention=DECREMENT -> selfTradePrevention -> is not supported
            capacity=MARKET_MAKER marketMakerId=M1 selfTradePrevention=NONE instructions=DO_NOT_ROUTE -> selfTradePrevention -> not possible
            """)
    void aBrokenRuleIsRefusedByName(String changes, String field, String rule) {
        assertThat(arca.refusal(with(optionOrder("A1"), changes)))
                .startsWith("cgw-options: " + field + " ")
                .contains(rule);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "displayQuantity=2",
                "instructions=ADD_LIQUIDITY_ONLY",
                "instructions=DO_NOT_ROUTE,DISPLAYED_ONLY"
            })
    void americanRefusesArcasOwnOrderTypes(String changes) {
        assertThat(american().refusal(with(optionOrder("A1"), changes))).endsWith("is only on NYSE Arca Options");
    }

    @Test
    void aGeneratedIdSuitsAGoodTillCancelOrderWhoseReplaceIsDatedToo() {
        assertThat(arca.encode(optionOrder("").timeInForce(TimeInForce.GOOD_TILL_CANCEL)))
                .containsPattern("\\|11=20270104\\d{12}\\|")
                .contains("|59=1|");
        String id = arca.router.lastSentId().toString();
        assertThat(arca.refusal(replace("R", id).quantity(5))).contains("today's date");
        assertThat(arca.encode(cancel("C", id))).startsWith("35=F");
    }

    @Test
    void aReplaceAndACancelRepeatTheOrdersTerms() {
        arca.encode(optionOrder("A1")
                .displayQuantity(2)
                .instruction(Instruction.DO_NOT_ROUTE)
                .clearingAccount("SUB1"));
        assertThat(arca.encode(
                        replace("A2", "A1").quantity(20).price(Price.of("5.3")).displayQuantity(4)))
                .isEqualTo("35=G|57=ARCA|11=A2|41=A1|" + SERIES + "|54=1|38=20|40=2|44=5.3|59=0|18=6|111=4");
        assertThat(arca.encode(cancel("A3", "A1")))
                .isEqualTo("35=F|57=ARCA|11=A3|41=A2|" + SERIES + "|54=1|38=20|40=2|44=5.3|59=0|18=6|111=4|440=SUB1");
    }

    @Test
    void aStopCanBeReplacedByALimit() {
        arca.encode(optionOrder("A1").orderType(OrderType.STOP_LIMIT).stopPrice(Price.of("5")));
        assertThat(arca.encode(replace("A2", "A1").orderType(OrderType.LIMIT))).endsWith("|40=2|44=5.25|59=0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            timeInForce=FILL_OR_KILL -> timeInForce "FILL_OR_KILL" cannot change on a replace
            instructions=ALL_OR_NONE -> instructions "ALL_OR_NONE" cannot change on a replace
            displayQuantity=1 -> displayQuantity "1" can change only on a reserve order
            fast=true orderType=MARKET -> orderType "MARKET" cannot change on a fast replace
            tradingSessions=LATE -> must be CORE
            fast=true timeInForce=FILL_OR_KILL -> timeInForce "FILL_OR_KILL" cannot change
            fast=true displayQuantity=1 -> displayQuantity "1" can change only on a reserve order
            fast=true quantity=5 -> needs the venue's order id
            reduceOnly=true quantity=5 -> reduceOnly "true" is not supported
            """)
    void aReplaceThatTheVenueWouldIgnoreIsRefused(String changes, String message) {
        arca.encode(optionOrder("A1"));
        assertThat(arca.refusal(with(replace("A2", "A1"), changes))).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"11=A2|41=A1", "11=A1|41=A1", "11=A1"})
    void afterAFastReplaceTheOrderKeepsItsFirstId(String ids) {
        arca.encode(optionOrder("A1"));
        arca.receive(2, "35=8|11=A1|37=900|150=0|39=0");
        assertThat(arca.encode(replace("A2", "A1").fast(true).quantity(20)))
                .isEqualTo("35=G|57=ARCA|11=A2|41=A1|37=900|" + SERIES + "|54=1|38=20|40=2|44=5.25|59=0|9416=1");
        arca.receive(3, "35=8|" + ids + "|37=900|150=5|39=5|38=20|151=20|9416=1");
        assertThat(arca.takeEvents()).containsExactly("Accepted A1", "Replaced A2");
        assertThat(state(arca.orderOf("A1"))).isEqualTo("NEW 0+20");
        assertThat(arca.encode(replace("A3", "A2").fast(true).price(Price.ONE))).contains("|11=A3|41=A1|37=900|");
        assertThat(arca.encode(cancel("A4", "A3"))).contains("|11=A4|41=A1|");
    }

    @Test
    void quotesAreRefusedByName() {
        assertThat(arca.refusal(new QuoteTakedown().all(true)))
                .isEqualTo("cgw-options: QuoteTakedown is not supported");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fast=true orderType=LIMIT timeInForce=DAY displayQuantity=2",
                "reduceOnly=false",
                "tradingSessions=CORE"
            })
    void aReplaceMayRestateWhatItCannotChange(String same) {
        arca.encode(optionOrder("A1").displayQuantity(2));
        arca.receive(2, "35=8|11=A1|37=900|150=0|39=0");
        assertThat(arca.encode(with(replace("A2", "A1").quantity(20), same))).contains("|38=20|40=2|");
    }

    @ParameterizedTest
    @CsvSource({"displayQuantity=2, displayQuantity=3", "orderType=STOP_LIMIT stopPrice=5, stopPrice=4"})
    void aFastReplaceChangesNeitherDisplayNorStop(String terms, String change) {
        arca.encode(with(optionOrder("A1"), terms));
        arca.receive(2, "35=8|11=A1|37=900|150=0|39=0");
        assertThat(arca.refusal(with(replace("A2", "A1").fast(true), change)))
                .endsWith("cannot change on a fast replace");
    }

    @Test
    void theMarketIsArcaUnlessConfigured() {
        CgwOptions configured = (CgwOptions) FixHarness.configured("cgw-options", "firm: ABCD1");
        assertThat(loggedOn(configured).encode(optionOrder("A1")))
                .startsWith("35=D")
                .doesNotContain("|207=");
    }
}
