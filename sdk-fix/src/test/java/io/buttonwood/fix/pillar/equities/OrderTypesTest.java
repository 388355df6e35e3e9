package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.MICS;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.loggedOn;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.market;
import static io.buttonwood.support.Requests.IBM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.FixHarness;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTypesTest {
    /** The terms; x for each market that has them; and the tags that differ from a plain limit order's. */
    static final String ORDER_TYPES = """
            orderType=MARKET price=; xxxxx; 40=1
            instructions=INSIDE_LIMIT; xxxxx; 40=7
            timeInForce=AT_THE_OPENING; xxxxx; 59=2
            timeInForce=AT_THE_CLOSE; xxxxx; 59=7
            timeInForce=IMMEDIATE_OR_CANCEL instructions=ROUTE_IMMEDIATE; xxxxx; 59=3|9303=R
            instructions=DO_NOT_ROUTE; xxxxx; 9303=N
            instructions=REPRICE; xxxxx; 9303=N
            instructions=ADD_LIQUIDITY_ONLY; xxxxx; 9303=N|9416=A
            instructions=INTERMARKET_SWEEP; xxxxx; 18=f|9303=N
            timeInForce=IMMEDIATE_OR_CANCEL instructions=TRADE_AT_SWEEP; xxxxx; 18=y|59=3|9303=N
            instructions=TRACKING; -xxxx; 18=d|9303=N
            displayQuantity=100; xxxxx; 111=100
            displayQuantity=0 instructions=TAKE_IF_LOCKED; xxxxx; 18=N|9303=N|20002=2
            instructions=PASSIVE_LIQUIDITY; xxxxx; 18=N|9303=N
            peg=MIDPOINT minQuantity=50; xxxxx; 18=M|110=50|9303=N
            peg=MIDPOINT minTriggerQuantity=200; xxxxx; 18=M|110=200|9303=8
            peg=PRIMARY displayQuantity=100; -xxxx; 18=R|40=P|111=100|9303=N
            peg=MARKET pegOffset=-0.02; -xxxx; 18=P|40=P|9303=N|9403=0.02
            peg=LAST_SALE; x----; 18=L|40=P|9303=N
            peg=PRIMARY instructions=DISCRETIONARY_PEG; -x-x-; 18=R|40=P|9303=N|9416=9
            peg=PRIMARY displayQuantity=0; -x---; 18=R|40=P|9303=N|9416=D
            primaryRouting=ON_OPEN; -xxxx; 59=2|9303=D
            primaryRouting=ALWAYS instructions=DO_NOT_ROUTE; -xxxx; 9303=D
            primaryRouting=ALWAYS; -xxxx; 9303=S
            primaryRouting=EARLY; -xxxx; 9303=1
            primaryRouting=LATE; -xxxx; 9303=2
            primaryRouting=EARLY_AND_LATE; -xxxx; 9303=3
            instructions=ROUTE_TO_ATS; xxxxx; 9303=A
            destination=ALGO; x----; 128=ALGO|9303=E
            destination=IBKR tags=109=OR1 capacity=ERROR_ACCOUNT; ----x; 128=IBKR|528=Q|20011=Y|109=OR1
            instructions=AVOID_INDICATIONS; xxxxx; 9416=2
            instructions=RETAIL_ONLY timeInForce=IMMEDIATE_OR_CANCEL; x----; 59=3|9416=4
            instructions=RETAIL timeInForce=IMMEDIATE_OR_CANCEL; --x--; 59=3|9416=5
            instructions=RETAIL_PROVIDER; x-x--; 18=N|9303=N|9416=7
            instructions=RETAIL_PROVIDER pegOffset=0.003; x----; 18=N|9303=N|9403=0.003|9416=7
            instructions=RETAIL_BILLING; xxxx-; 57=RET
            instructions=CLOSING_OFFSET; xx-xx; 59=7|9416=8
            instructions=IMBALANCE_OFFSET timeInForce=AT_THE_CLOSE; xx-xx; 59=7|9416=8
            instructions=DIRECT_OFFERING side=SELL timeInForce=AT_THE_OPENING quantity=30000000; x----; 38=30000000|54=2|59=2|9416=I
            instructions=MARKET_MAKER_QUOTE marketMakerId=MM1; -xxxx; 50=MM1|9478=Q
            instructions=ATTRIBUTED; -xxxx; 20001=1
            instructions=ROUTE_IF_LOCKED; xxxxx; 20002=1
            instructions=CANCEL_AT_PRICE_BAND; -xxxx; 20003=1
            instructions=CANCEL_INSTEAD_OF_REPRICE; xxxxx; 20003=3
            instructions=MIDPOINT_PING; xxxxx; 20052=1
            instructions=RETAIL_SEEKING; --x--; 20052=2
            instructions=RETAIL_SEEKING,MIDPOINT_PING; --x--; 20052=3
            selfTradePrevention=NONE; xxxxx; 7928=T
            selfTradePrevention=DECREMENT trader=D1 instructions=SELF_TRADE_FIRM_WIDE; xxxxx; 116=D1|7928=D|20013=1
            side=SELL_SHORT locateBroker=LEND; xxxxx; 54=5|114=N|5700=LEND
            side=SELL_SHORT_EXEMPT capacity=RISKLESS_PRINCIPAL; xxxxx; 54=6|114=N|528=R
            tradingSessions=EARLY; xxxxx; 336=1
            tradingSessions=LATE; -xxxx; 336=3
            tradingSessions=EARLY,CORE; xxxxx; 336=4
            tradingSessions=CORE,LATE; xxxxx; 336=5
            tradingSessions=EARLY,CORE,LATE; xxxxx; 336=6
            price=0.000001 quantity=5000000; xxxxx; 38=5000000|44=0.000001
            timeInForce=AT_THE_CLOSE quantity=25000000; x----; 38=25000000|59=7
            """;

    private static final String PLAIN =
            "35=D|115=ABCD|11=A1|38=500|40=2|44=10|54=1|55=IBM|59=0" + TIME + "|386=1|336=2|528=A";

    @Test
    void aLimitOrderHasOnlyTheTagsOfTheTable() {
        assertThat(loggedOn("XNYS").encode(order(null))).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"XNYS", "XASE", "XCIS", "ARCX", "XCHI"})
    void eachMarketTakesItsOwnTypesAndRefusesTheRest(String mic) {
        FixHarness fix = loggedOn(mic);
        List<String> rows = ORDER_TYPES.lines().toList();
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i).split("; ", -1);
            NewOrder order = order(row[0]).clientOrderId("T" + i);
            if (row[1].charAt(MICS.indexOf(mic)) == 'x') {
                assertThat(Arrays.stream(fix.encode(order).split("\\|", -1))
                                .filter(field -> !field.startsWith("11=") && !(PLAIN + "|").contains(field + "|"))
                                .collect(Collectors.joining("|")))
                        .as(row[0])
                        .isEqualTo(row[2]);
            } else {
                assertThatThrownBy(() -> fix.router.send(order), "%s", row[0])
                        .isInstanceOf(InvalidRequestException.class);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ARCX; timeInForce=GOOD_TILL_CANCEL; timeInForce
            ARCX; timeInForce=FILL_OR_KILL; timeInForce
            ARCX; timeInForce=GOOD_TILL_DATE expireTime=2027-01-04T20:00:00Z; timeInForce
            ARCX; orderType=STOP price= stopPrice=9; stopPrice
            ARCX; instrument=MSFT270115C00400000; instrument
            ARCX; quantity=5000001; quantity
            ARCX; price=1000000; price
            ARCX; price=10.0000001; price
            ARCX; displayQuantity=99; displayQuantity
            ARCX; quantity=200000 minQuantity=100000; minQuantity
            ARCX; minQuantity=100 minTriggerQuantity=100; minTriggerQuantity
            ARCX; peg=MARKET pegOffset=0.01; pegOffset
            ARCX; peg=MARKET pegOffset=-0.005; pegOffset
            ARCX; peg=PRIMARY pegOffset=-0.01; pegOffset
            ARCX; peg=MIDPOINT instructions=INTERMARKET_SWEEP; INTERMARKET_SWEEP
            ARCX; instructions=ADD_LIQUIDITY_ONLY,AVOID_INDICATIONS; AVOID_INDICATIONS
            ARCX; instructions=DO_NOT_ROUTE,ROUTE_TO_ATS; ROUTE_TO_ATS
            ARCX; instructions=ALL_OR_NONE; ALL_OR_NONE
            ARCX; instructions=MARKET_MAKER_QUOTE; marketMakerId
            ARCX; primaryRouting=AFTER_SWEEP; primaryRouting
            ARCX; primaryRouting=EARLY instructions=DO_NOT_ROUTE; DO_NOT_ROUTE
            ARCX; tradingSessions=EARLY,LATE; tradingSessions
            ARCX; side=SELL_SHORT locateRequired=true; locateRequired
            ARCX; locateBroker=LEND; locateBroker
            ARCX; capacity=ERROR_ACCOUNT; capacity
            ARCX; clientOrderId=123456789012345678901; clientOrderId
            ARCX; clientOrderId=A&B; clientOrderId
            ARCX; account=O'Hara; account
            ARCX; trader=DESK1; trader
            ARCX; selfTradeId=X; selfTradeId
            ARCX; tags=21=1; 21=1
            XNYS; destination=ALGO tags=97=Y; 97=Y
            XNYS; destination=ALGO tags=849=100.5; 849=100.5
            XNYS; destination=ALGO timeInForce=GOOD_TILL_DATE expireTime=2027-01-05T20:00:00Z; expireTime
            XCHI; destination=IBKR; tag 109
            XCHI; instructions=CASH_SETTLEMENT; CASH_SETTLEMENT
            """)
    void whatCannotBeCarriedIsRefusedByName(String mic, String terms, String name) {
        assertThat(loggedOn(mic).refusal(order(terms)))
                .startsWith("pillar-equities")
                .contains(name);
    }

    @Test
    void theRulingsHaveSwitches() {
        FixHarness fix =
                loggedOn(market("XNYS").impliedRouting(false).pennyTicks(true).roundLot(IBM, 40));

        assertThat(fix.refusal(order("price=10.005"))).contains("multiple of 0.01");
        assertThat(fix.encode(order("instructions=ADD_LIQUIDITY_ONLY displayQuantity=40")))
                .endsWith("|111=40|386=1|336=2|528=A|9416=A");
    }
}
