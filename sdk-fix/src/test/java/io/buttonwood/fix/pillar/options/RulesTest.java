package io.buttonwood.fix.pillar.options;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.cross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.loggedOn;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each market refuses, and the edges of what it allows. */
class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ARCO; order; timeInForce=GOOD_TILL_CROSS; timeInForce "GOOD_TILL_CROSS" is only on NYSE American
            ARCO; order; instructions=EXPOSE; instructions "EXPOSE" is only on NYSE American
            ARCO; order; instructions=DO_NOT_EXPOSE; instructions "DO_NOT_EXPOSE" is only on NYSE American
            ARCO; order; directedTo=WXYZ; directedTo "WXYZ" is only on NYSE American
            AMXO; order; instructions=ADD_LIQUIDITY_ONLY; instructions "ADD_LIQUIDITY_ONLY" is only on NYSE Arca
            AMXO; order; auctionId=7; auctionId "7" is only for a good-till-cross
            ARCO; order; timeInForce=FILL_OR_KILL; timeInForce "FILL_OR_KILL" is not supported
            ARCO; order; instructions=ALL_OR_NONE; instructions "ALL_OR_NONE" is not supported
            ARCO; order; instructions=COMPLEX_ONLY; instructions "COMPLEX_ONLY" is not supported
            ARCO; order; instructions=DO_NOT_ROUTE,ROUTE_IF_LOCKED; instructions "ROUTE_IF_LOCKED" cannot
            ARCO; order; timeInForce=IMMEDIATE_OR_CANCEL instructions=ROUTE_IF_LOCKED; "ROUTE_IF_LOCKED" is only for a day
            ARCO; order; instructions=REPRICE_ONCE; instructions "REPRICE_ONCE" needs REPRICE
            ARCO; order; instructions=REPRICE,REPORT_REPRICING; instructions "REPORT_REPRICING" needs a session
            ARCO; order; minQuantity=2; minQuantity "2" is not supported
            ARCO; order; text=hello; text "hello" is not supported
            ARCO; order; selfTradePrevention=DECREMENT; selfTradePrevention "DECREMENT" is not supported
            ARCO; order; tradingSessions=LATE; tradingSessions "LATE" must be CORE
            ARCO; order; quantity=1000000; quantity "1000000" must be from 1 to 999999
            ARCO; order; price=10000; must be from 0.01 to 9999.99
            ARCO; order; price=5.255; must be a multiple of 0.01
            ARCO; order; displayQuantity=0; displayQuantity "0" must be from 1
            ARCO; order; openClose=; openClose is required
            ARCO; order; capacity=AGENCY; capacity "AGENCY" must be CUSTOMER
            ARCO; order; capacity=MARKET_MAKER; marketMakerId is required
            ARCO; order; marketMakerId=M01; marketMakerId "M01" is only for a market maker
            ARCO; order; clearingFirm=0123; clearingFirm "0123" must be at most 5 digits, with no leading zero
            ARCO; order; clearingAccount=123456; clearingAccount "123456" must be at most 5 digits
            ARCO; order; account=A&B; account "A&B"
            ARCO; order; trader=DESK1; trader "DESK1" must be at most 4
            ARCO; order; clientOrderId=123456789012345678901; must be at most 20
            ARCO; spread; timeInForce=GOOD_TILL_CROSS auctionId=7; auctionId "7" is only on NYSE American
            ARCO; spread; timeInForce=AT_THE_OPENING; timeInForce "AT_THE_OPENING" is not supported
            ARCO; spread; orderType=MARKET netPrice=; orderType "MARKET" must be LIMIT
            ARCO; spread; netPrice=-214748.37; must be from -214748.36 to 214748.36
            ARCO; spread; legs.1.ratio=4; ratio "4" in row 2 of legs must be at most 3 times
            ARCO; spread; quantity=500000; ratio "2" in row 2 of legs times the quantity
            ARCO; spread; timeInForce=GOOD_TILL_CROSS legs.1.ratio=65536; must be at most 65535
            ARCO; spread; legs.0.legId=0 legs.1.legId=1; legId "0" in row 1 of legs must be a number
            ARCO; spread; legs.0.legId=1 legs.1.legId=4294967296; in row 2 of legs must be a number
            ARCO; spread; legs.0.multiplier=10; multiplier "10" in row 1 of legs is not supported
            ARCO; cross; crossType=PRICE_IMPROVEMENT; crossType "PRICE_IMPROVEMENT" is only on NYSE American
            ARCO; spreadCross; crossType=SOLICITATION; crossType "SOLICITATION" is only on NYSE American
            AMXO; cross; crossType=FACILITATION; crossType "FACILITATION" is not supported
            AMXO; cross; sides.1.capacity=FIRM; capacity "FIRM" in row 2 of sides must be CUSTOMER
            ARCO; cross; sides.1.orderType=AUTO_MATCH; in row 2 of sides must be LIMIT
            AMXO; cross; crossType=SOLICITATION surrenderPercent=5; surrenderPercent "5" is only for
            AMXO; cross; crossType=PRICE_IMPROVEMENT surrenderPercent=101; must be from 0 to 100
            AMXO; cross; timeInForce=DAY; timeInForce "DAY" must be IMMEDIATE_OR_CANCEL
            AMXO; spreadCross; legs.1.ratio=4; must be at most 3 times
            AMXO; spreadCross; crossType=PRICE_IMPROVEMENT sides.1.orderType=MARKET sides.1.netPrice=; with no legs, MARKET
            ARCO; bulk; selection=ALL; selection "ALL" must be ALL_BUT_GTC
            ARCO; bulk; action=CANCEL_AND_BLOCK; must be CANCEL
            ARCO; bulk; underlying=msft; underlying "msft" must be a symbol
            """)
    void whatCannotBeCarriedIsRefusedByName(String mic, String kind, String terms, String refusal) {
        assertThat(loggedOn(mic).refusal(with(request(kind), terms)))
                .startsWith("pillar-options: ")
                .contains(refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ARCO; spread; timeInForce=GOOD_TILL_CROSS legs.1.ratio=65535; 623=65535
            AMXO; spread; timeInForce=GOOD_TILL_CROSS auctionId=7 directedTo=WXYZ; 20041=7
            ARCO; spread; netPrice=0; 44=0
            ARCO; spread; netPrice=214748.36 legs.0.legId=9 legs.1.legId=4294967295; 654=4294967295
            ARCO; spreadCross; crossType=QUALIFIED_CONTINGENT quantity=1 legs.1.ratio=999999; 623=999999
            AMXO; spreadCross; crossType=SOLICITATION legs.1.ratio=7; 9202=S
            AMXO; spreadCross; crossType=PRICE_IMPROVEMENT sides.1.orderType=AUTO_MATCH; 11=C|40=9
            AMXO; cross; crossType=PRICE_IMPROVEMENT sides.1.orderType=MARKET sides.1.price=; 11=C|40=1|77=C
            ARCO; cross; quantity=1; 9202=C
            """)
    void whatTheSpecificationAllowsIsSent(String mic, String kind, String terms, String tags) {
        assertThat(loggedOn(mic).encode(with(request(kind), terms)) + "|").contains("|" + tags + "|");
    }

    @Test
    void aSpreadHasAtMostTwelveLegs() {
        FixHarness fix = loggedOn("ARCO");
        ComplexOrder order = spread("");
        for (int strike = 1; strike <= 10; strike++) {
            order.leg(Option.of("MSFT", CALL.expiry(), PutCall.CALL, strike * Price.ONE), Side.BUY, 1, OpenClose.OPEN);
        }
        assertThat(fix.encode(order)).contains("|555=12|");
        order.leg(Instrument.parse("MSFT270115P00001000"), Side.BUY, 1, OpenClose.OPEN);
        assertThat(fix.refusal(order)).contains("legs must be at most 12");
    }

    @Test
    void aReplaceCannotBeFastOrLoseItsAuctionOrNameACross() {
        FixHarness fix = loggedOn("AMXO");
        fix.send(optionOrder("A1").timeInForce(TimeInForce.GOOD_TILL_CROSS).auctionId("7"));
        fix.send(cross(Cross.Type.PRICE_IMPROVEMENT));
        assertThat(fix.refusal(replace("A2", "A1").quantity(5).fast(true))).contains("fast");
        assertThat(fix.refusal(replace("A2", "A1").quantity(5))).contains("auctionId \"7\" cannot be carried");
        assertThat(fix.refusal(replace("A2", "E").quantity(5))).contains("cannot be replaced");
    }

    private static Request request(String kind) {
        return switch (kind) {
            case "order" -> optionOrder("A1");
            case "spread" -> spread("S1");
            case "cross" -> cross(Cross.Type.IMMEDIATE);
            case "spreadCross" -> spreadCross(Cross.Type.IMMEDIATE);
            default -> bulkCancel("M1");
        };
    }
}
