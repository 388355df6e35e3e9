package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.gccg.GccgFixtures.ARCA;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderTypesTest {
    /** The terms of each, and its tags. */
    static final String ORDER_TYPES = """
            # Market, limit, PNP, IOC, FOK, inside limit
            price= orderType=MARKET; 21=1|38=500|40=1|47=A|54=1|55=IBM|59=0|386=1|336=P2
            orderType=LIMIT; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            instructions=DO_NOT_ROUTE; 18=6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            timeInForce=IMMEDIATE_OR_CANCEL; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=3|386=1|336=P2
            price= orderType=MARKET timeInForce=IMMEDIATE_OR_CANCEL; 21=1|38=500|40=1|47=A|54=1|55=IBM|59=3|386=1|336=P2
            timeInForce=FILL_OR_KILL; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=4|386=1|336=P2
            instructions=INSIDE_LIMIT; 21=1|38=500|40=7|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            # Reserve, random reserve, passive liquidity, MPL, MPL ALO, NOW, tracking
            displayQuantity=100; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|111=100|386=1|336=P2
            displayQuantity=200 displayRange=0; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|111=200|386=1|336=P2|8020=0
            instructions=PASSIVE_LIQUIDITY; 18=5|21=1|38=500|40=7|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            peg=MIDPOINT minQuantity=200; 18=M|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|110=200|386=1|336=P2
            peg=MIDPOINT instructions=ADD_LIQUIDITY_ONLY; 18=M|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=A
            timeInForce=IMMEDIATE_OR_CANCEL instructions=ROUTE_IMMEDIATE; 18=1|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=3|386=1|336=P2
            instructions=TRACKING; 18=d|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            # ISO PNP, ISO IOC, ALO, ISO ALO, PNP blind, PNP blind ALO
            instructions=INTERMARKET_SWEEP; 18=f 6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            timeInForce=IMMEDIATE_OR_CANCEL instructions=INTERMARKET_SWEEP; 18=f 6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=3|386=1|336=P2
            instructions=ADD_LIQUIDITY_ONLY; 18=6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=A
            instructions=INTERMARKET_SWEEP,ADD_LIQUIDITY_ONLY; 18=f 6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=A
            instructions=BLIND; 18=6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9417=B
            instructions=BLIND,ADD_LIQUIDITY_ONLY; 18=6|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=A|9417=B
            # Discretionary, discretion limit, passive discretion
            discretionOffset=0.25; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|388=0|389=0.25
            side=SELL discretionOffset=0.25 minQuantity=100; 21=1|38=500|40=2|44=10|47=A|54=2|55=IBM|59=0|110=100|386=1|336=P2|388=0|389=-0.25
            discretionOffset=0.25 instructions=PASSIVE_DISCRETION; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|388=0|389=0.25|8021=0
            # Market and primary pegs
            peg=MARKET pegOffset=-0.02; 18=P|21=1|38=500|40=P|44=10|47=A|54=1|55=IBM|59=0|211=-0.02|386=1|336=P2
            side=SELL peg=MARKET pegOffset=-0.02; 18=P|21=1|38=500|40=P|44=10|47=A|54=2|55=IBM|59=0|211=0.02|386=1|336=P2
            price= orderType=MARKET peg=PRIMARY pegOffset=0; 18=R|21=1|38=500|40=P|47=A|54=1|55=IBM|59=0|386=1|336=P2
            peg=PRIMARY pegOffset=-0.01 displayQuantity=100 discretionOffset=0.03; 18=R|21=1|38=500|40=P|44=10|47=A|54=1|55=IBM|59=0|111=100|211=-0.01|386=1|336=P2|388=0|389=0.03
            # MOO, LOO, auction only, MOC, LOC
            price= orderType=MARKET timeInForce=AT_THE_OPENING; 21=1|38=500|40=1|47=A|54=1|55=IBM|59=2
            timeInForce=AT_THE_OPENING; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=2
            price= orderType=MARKET timeInForce=AT_THE_OPENING tradingSessions=CORE; 21=1|38=500|40=1|47=A|54=1|55=IBM|59=2|386=1|336=P2
            timeInForce=AT_THE_OPENING tradingSessions=EARLY,CORE,LATE; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=2|386=3|336=P1|336=P2|336=P3
            price= orderType=MARKET timeInForce=AT_THE_CLOSE; 21=1|38=500|40=5|47=A|54=1|55=IBM|59=0
            timeInForce=AT_THE_CLOSE; 21=1|38=500|40=B|44=10|47=A|54=1|55=IBM|59=0
            # POO, PO+, PO+ MOC and LOC, PO+S, PSO, PSOS, 9:45 and 3:45
            price= orderType=MARKET primaryRouting=ON_OPEN; 21=1|38=500|40=1|47=A|54=1|55=IBM|59=0|76=POO|386=1|336=P2
            primaryRouting=ALWAYS instructions=DO_NOT_ROUTE; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|76=PO+|386=1|336=P2
            price= orderType=MARKET primaryRouting=ALWAYS timeInForce=AT_THE_CLOSE; 21=1|38=500|40=5|47=A|54=1|55=IBM|59=0|76=PO+
            primaryRouting=ALWAYS timeInForce=AT_THE_CLOSE; 21=1|38=500|40=B|44=10|47=A|54=1|55=IBM|59=0|76=PO+
            primaryRouting=ALWAYS; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|76=PO+S|386=1|336=P2
            primaryRouting=AFTER_SWEEP instructions=DO_NOT_ROUTE; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|76=PSO|386=1|336=P2
            primaryRouting=AFTER_SWEEP; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|76=PSOS|386=1|336=P2
            primaryRouting=EARLY; 18=7|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            primaryRouting=LATE; 18=8|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            primaryRouting=EARLY_AND_LATE; 18=9|21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2
            # Day+ in both forms, and a staged order
            tradingSessions=EARLY,CORE,LATE; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=3|336=P1|336=P2|336=P3
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-05T01:00:00Z; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=6|126=20270105-01:00:00
            effectiveTime=2027-01-04T16:30:00Z; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|168=20270104-16:30:00|386=1|336=P2
            # Short sales, self-trade prevention and the other modifiers
            side=SELL_SHORT locateRequired=false; 21=1|38=500|40=2|44=10|47=A|54=5|55=IBM|59=0|114=N|386=1|336=P2
            side=SELL_SHORT_EXEMPT; 21=1|38=500|40=2|44=10|47=A|54=6|55=IBM|59=0|386=1|336=P2
            side=SELL_SHORT instructions=REJECT_IF_RESTRICTED; 21=1|38=500|40=2|44=10|47=A|54=S|55=IBM|59=0|386=1|336=P2
            selfTradePrevention=CANCEL_NEWEST; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|7928=N
            selfTradePrevention=CANCEL_OLDEST; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|7928=O
            selfTradePrevention=CANCEL_BOTH; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|7928=C
            selfTradePrevention=DECREMENT; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|7928=D
            instructions=AVOID_MIDPOINT; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=0
            instructions=AVOID_INDICATIONS; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=2
            instructions=ATTRIBUTED,ROUTE_IF_LOCKED; 21=1|38=500|40=2|44=10|47=A|54=1|55=IBM|59=0|386=1|336=P2|9732=Y|9733=Y
            """;

    private final FixHarness fix = new FixHarness(ARCA).loggedOn();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = ORDER_TYPES)
    void eachOrderTypeHasTheVenuesTags(String terms, String tags) {
        assertThat(fix.encode(order(terms))).isEqualTo("35=D|57=ARCA|11=A1|" + tags + TIME);
    }

    @Test
    void aQuoteNamesItsMarketMakerAndRefreshesAwayFromTheMarket() {
        FixHarness maker = new FixHarness(ARCA.marketMakerId("MM1")).loggedOn();
        assertThat(maker.encode(order("instructions=MARKET_MAKER_QUOTE displayQuantity=100 pegOffset=-0.05")))
                .isEqualTo(
                        "35=D|57=ARCA|50=MM1|11=A1|21=1|38=500|40=q|44=10|47=A|54=1|55=IBM|59=0|111=100|386=1|336=P2|388=0|389=-0.05"
                                + TIME);
        assertThat(maker.encode(order("clientOrderId=A2 side=SELL instructions=MARKET_MAKER_QUOTE marketMakerId=MM2")))
                .isEqualTo(
                        "35=D|57=ARCA|50=MM2|11=A2|21=1|38=500|40=q|44=10|47=A|54=2|55=IBM|59=0|386=1|336=P2" + TIME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            account=ACC trader=DESK clearingFirm=CLR; |57=ARCA|50=DESK|115=CLR|11=A1|1=ACC|
            capacity=PRINCIPAL; |47=P|
            tags=47=D; |47=D|
            price=0.0001; |44=0.0001|
            price=99999.99 quantity=999999; |38=999999|40=2|44=99999.99|
            clientOrderId=a,b@c6789012345678901234567890; |11=a,b@c6789012345678901234567890|
            instrument=AA-; |55=AA|65=PR|
            instrument=AA-A; |55=AA|65=PRA|
            instrument=AA.A; |55=AA|65=A|
            instrument=AA+; |55=AA|65=WS|
            instrument=AA+A; |55=AA|65=WSA|
            instrument=AA-A#; |55=AA|65=PRAWI|
            instrument=AA.U; |55=AA|65=U|
            instrument=AA#; |55=AA|65=WI|
            instrument=AA-#; |55=AA|65=PRWI|
            instrument=AA.A#; |55=AA|65=AWI|
            instrument=AA.TEST; |55=AA|65=TEST|
            instrument=AA.PRA; |55=AA|65=PRA|
            """)
    void eachFieldReachesItsTag(String terms, String tags) {
        assertThat(fix.encode(order(terms))).contains(tags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            clientOrderId=1234567890123456789012345678901; clientOrderId; at most 30
            instrument=CORP:037833AL4; instrument; only stocks
            quantity=1000000; quantity; from 1 to 999999
            price=1.001; price; multiple of 0.01
            price=0.12345; price; multiple of 0.0001
            price=100000; price; to 99999.99
            capacity=RISKLESS_PRINCIPAL; capacity; AGENCY or PRINCIPAL
            tags=9416=A; tags; only be tag 47
            tags=47=D capacity=AGENCY; capacity; with tag 47
            account=12345678901; account; at most 10
            trader=12345678901; trader; at most 10
            text=hello; text; not supported
            selfTradeId=X; selfTradeId; not supported
            timeInForce=GOOD_TILL_CANCEL; timeInForce; not supported
            timeInForce=GOOD_TILL_CROSS; timeInForce; not supported
            timeInForce=GOOD_TILL_DATE expireDate=2027-01-05; expireDate; ends today
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-05T16:00:00Z; expireTime; must be today
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-04T16:00:30Z; expireTime; whole minutes
            effectiveTime=2027-01-05T15:00:00Z; effectiveTime; must be today
            orderType=STOP_LIMIT stopPrice=9; stopPrice; not supported
            instructions=ALL_OR_NONE; instructions; not supported
            instructions=NOT_HELD; instructions; not supported
            price= orderType=MARKET instructions=INTERMARKET_SWEEP; instructions; not for a market order
            price= orderType=MARKET instructions=TRACKING; orderType; not for a tracking order
            price= orderType=MARKET timeInForce=FILL_OR_KILL; timeInForce; only for limit
            price= orderType=MARKET tradingSessions=EARLY; tradingSessions; only be CORE
            price= orderType=MARKET displayQuantity=100; displayQuantity; not for a market order
            timeInForce=FILL_OR_KILL tradingSessions=LATE; tradingSessions; only be CORE
            timeInForce=AT_THE_OPENING tradingSessions=CORE; tradingSessions; all three
            timeInForce=AT_THE_CLOSE peg=PRIMARY; peg; not for an auction order
            instructions=ROUTE_IMMEDIATE; timeInForce; not for a NOW order
            instructions=TRACKING,PASSIVE_LIQUIDITY; instructions; not for a passive liquidity order
            timeInForce=IMMEDIATE_OR_CANCEL instructions=ADD_LIQUIDITY_ONLY; timeInForce; must be DAY
            instructions=ADD_LIQUIDITY_ONLY,AVOID_MIDPOINT; instructions; only one of
            instructions=REJECT_IF_RESTRICTED; side; must be SELL_SHORT
            instructions=PASSIVE_DISCRETION; discretionOffset; required
            instructions=MARKET_MAKER_QUOTE; marketMakerId; required
            instructions=MARKET_MAKER_QUOTE marketMakerId=M pegOffset=-0.05; displayQuantity; required
            instructions=MARKET_MAKER_QUOTE marketMakerId=M discretionOffset=0.05; discretionOffset; not for a market maker
            marketMakerId=M; marketMakerId; only for
            peg=MIDPOINT instructions=AVOID_MIDPOINT; instructions; not for a midpoint order
            peg=MIDPOINT pegOffset=-0.01; pegOffset; not for a midpoint order
            peg=LAST_SALE; peg; not supported
            peg=MARKET; pegOffset; below zero
            peg=PRIMARY pegOffset=0.01; pegOffset; not be above zero
            peg=PRIMARY pegOffset=-0.005; pegOffset; multiple of 0.01
            discretionOffset=0.005; discretionOffset; from 0.01
            displayQuantity=0; displayQuantity; from 100
            displayRange=100; displayRange; needs a displayQuantity
            minQuantity=100; minQuantity; only for midpoint
            peg=MIDPOINT minQuantity=99; minQuantity; from 100
            primaryRouting=ON_OPEN; orderType; not for a primary on open
            primaryRouting=AFTER_SWEEP timeInForce=IMMEDIATE_OR_CANCEL; timeInForce; not for a primary sweep
            primaryRouting=EARLY displayQuantity=100; displayQuantity; not for a 9:45
            """)
    void whatTheVenueDoesNotTakeIsRefusedByName(String terms, String field, String rule) {
        assertThat(fix.refusal(order(terms)))
                .startsWith("gccg-equities: " + field + " ")
                .contains(rule);
    }

    @Test
    void anOrderNeedsACapacityIfTheSessionHasNone() {
        FixHarness bare = new FixHarness(GccgEquities.arca().senderCompId("US").targetCompId("THEM")).loggedOn();
        assertThat(bare.refusal(order(null))).isEqualTo("gccg-equities: capacity must be AGENCY or PRINCIPAL");
    }
}
