package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.FixHarness.configured;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.NYSE;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.order;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.replace;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.MassCancel;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
    /** The terms of each, and its tags. */
    static final String ORDER_TYPES = """
            # Limit, reserve, FOK, minimum quantity
            orderType=LIMIT; 59=0|167=CORP|423=1|21=1|386=1|336=P2
            displayQuantity=1; 59=0|111=1|167=CORP|423=1|21=1|386=1|336=P2
            timeInForce=FILL_OR_KILL; 59=4|167=CORP|423=1|21=1|386=1|336=P2
            minQuantity=5; 59=0|167=CORP|423=1|21=1|110=5|386=1|336=P2
            # Trading sessions
            tradingSessions=EARLY; 59=0|167=CORP|423=1|21=1|386=1|336=P1
            tradingSessions=CORE,LATE; 59=0|167=CORP|423=1|21=1|386=2|336=P2|336=P3
            tradingSessions=EARLY,CORE,LATE; 59=0|167=CORP|423=1|21=1|386=3|336=P1|336=P2|336=P3
            # Multi-day, in winter and in summer
            timeInForce=GOOD_TILL_CANCEL; 59=1|167=CORP|423=1|21=1|386=1|336=P2
            timeInForce=GOOD_TILL_DATE expireDate=2027-01-08; 59=6|126=20270108-22:00:00|167=CORP|423=1|21=1
            timeInForce=GOOD_TILL_DATE expireDate=2027-07-08; 59=6|126=20270708-21:00:00|167=CORP|423=1|21=1
            # Timed
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-04T16:30:00Z; 59=6|126=20270104-16:30:00|167=CORP|423=1|21=1
            timeInForce=GOOD_TILL_DATE effectiveTime=2027-01-04T16:00:00Z expireTime=2027-01-05T00:30:00Z; 59=6|126=20270105-00:30:00|167=CORP|168=20270104-16:00:00|423=1|21=1
            effectiveTime=2027-01-04T16:00:00Z; 59=6|126=20270104-22:00:00|167=CORP|168=20270104-16:00:00|423=1|21=1
            effectiveTime=2027-01-04T16:00:00Z tradingSessions=CORE,LATE; 59=6|167=CORP|168=20270104-16:00:00|423=1|21=1
            """;

    private static final String BOND = "22=1|38=10|40=2|44=99.5|48=037833AL4|54=1|";

    private final FixHarness fix = new FixHarness(NYSE).loggedOn();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = ORDER_TYPES)
    void eachOrderTypeHasTheVenuesTags(String terms, String tags) {
        assertThat(fix.encode(order(terms))).isEqualTo("35=D|57=ARCA|11=20270104-1|" + BOND + tags + "|47=A" + TIME);
    }

    @Test
    void allOrNoneHasItsWholeQuantityAsTheMinimumThroughAReplace() {
        assertThat(fix.encode(
                        order("instructions=ALL_OR_NONE,ATTRIBUTED capacity=PRINCIPAL account=ACC clearingFirm=CLR")))
                .isEqualTo("35=D|57=ARCA|115=CLR|11=20270104-1|1=ACC|18=G|" + BOND
                        + "59=0|167=CORP|423=1|21=1|110=10|386=1|336=P2|47=P|9732=Y" + TIME);
        fix.receive(2, "35=8|11=20270104-1|37=77|150=0|39=0|55=N/A");
        assertThat(fix.encode(replace("quantity=20 price=99")))
                .isEqualTo(
                        "35=G|57=ARCA|115=CLR|11=20270104-2|41=20270104-1|37=77|18=G|22=1|38=20|40=2|44=99|48=037833AL4|54=1|59=0|167=CORP|423=1|21=1|110=20|386=1|336=P2"
                                + TIME);
    }

    @Test
    void aCancelRepeatsTheTermsAndNeedsNoDatedId() {
        fix.encode(
                order(
                        "displayQuantity=2 timeInForce=GOOD_TILL_DATE effectiveTime=2027-01-04T16:00:00Z expireTime=2027-01-04T17:00:00Z"));
        assertThat(fix.encode(cancel("C1", "20270104-1")))
                .isEqualTo("35=F|57=ARCA|11=C1|41=20270104-1|" + BOND
                        + "59=6|111=2|126=20270104-17:00:00|167=CORP|168=20270104-16:00:00|423=1" + TIME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            instrument=TBILL:912797GL5 priceType=DISCOUNT price=4.125; |44=4.125|48=912797GL5|54=1|59=0|167=TBILL|423=4|
            instrument=TNOTE:912797GL5 side=SELL; |54=2|59=0|167=TNOTE|423=1|
            instrument=TBOND:912797GL5; |167=TBOND|423=1|
            """)
    void treasuriesHaveThreeDecimalsAndBillsADiscount(String terms, String tags) {
        assertThat(fix.encode(order(terms))).contains(tags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            instrument=IBM; instrument; only bonds
            price= orderType=MARKET; orderType; must be LIMIT
            side=SELL_SHORT; side; BUY or SELL
            capacity=CUSTOMER; capacity; AGENCY or PRINCIPAL
            quantity=1000000; quantity; to 999999
            price=99.125; price; multiple of 0.01
            instrument=TNOTE:912797GL5 price=99.1255; price; multiple of 0.001
            price=100000; price; to 99999.99
            priceType=DISCOUNT; priceType; only for a TBILL
            clientOrderId=1234567890123456789012345678901; clientOrderId; at most 30
            clientOrderId=A,1; clientOrderId; must be ASCII
            account=A@1; account; must be ASCII
            account=12345678901; account; at most 10
            trader=DESK; trader; not supported
            instructions=DO_NOT_ROUTE; instructions; not supported
            timeInForce=IMMEDIATE_OR_CANCEL; timeInForce; must be DAY
            displayQuantity=0; displayQuantity; from 1
            displayQuantity=2 instructions=ALL_OR_NONE; displayQuantity; cannot be given
            displayQuantity=2 minQuantity=2; displayQuantity; cannot be given
            displayQuantity=2 timeInForce=FILL_OR_KILL; displayQuantity; cannot be given
            instructions=ALL_OR_NONE minQuantity=5; minQuantity; be the quantity
            clientOrderId=A1 timeInForce=GOOD_TILL_CANCEL; clientOrderId; must start with today's date (20270104) on a good-till-cancel order
            clientOrderId=20270103-1 timeInForce=GOOD_TILL_DATE expireDate=2027-01-08; clientOrderId; good-till-date order
            clientOrderId=A1 effectiveTime=2027-01-04T16:00:00Z; clientOrderId; timed order
            timeInForce=GOOD_TILL_CANCEL tradingSessions=LATE; tradingSessions; only be CORE
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-05T16:00:00Z; expireTime; give an expireDate
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-04T16:00:01Z; expireTime; whole minutes
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-04T16:00:00Z tradingSessions=CORE; tradingSessions; ignore
            timeInForce=GOOD_TILL_DATE expireTime=2027-01-04T16:00:00Z effectiveTime=2027-01-04T16:00:00Z; effectiveTime; before the expireTime
            effectiveTime=2027-01-05T16:00:00Z; effectiveTime; must be today
            effectiveTime=2027-01-04T22:30:00Z tradingSessions=LATE; effectiveTime; running now
            effectiveTime=2027-01-04T16:00:00Z tradingSessions=LATE; effectiveTime; one of the order's
            effectiveTime=2027-01-04T16:00:00Z timeInForce=GOOD_TILL_CANCEL; effectiveTime; only for a DAY order
            """)
    void whatTheVenueDoesNotTakeIsRefusedByName(String terms, String field, String rule) {
        assertThat(fix.refusal(order(terms)))
                .startsWith("cgw-bonds: " + field + " ")
                .contains(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ; fast=true price=99; fast
            ; timeInForce=GOOD_TILL_CANCEL; timeInForce
            ; instructions=ALL_OR_NONE; instructions
            ; tradingSessions=LATE; tradingSessions
            ; effectiveTime=2027-01-04T16:00:00Z; effectiveTime
            timeInForce=GOOD_TILL_CANCEL; clientOrderId=A2 price=99; clientOrderId
            """)
    void aReplaceThatTheVenueDoesNotTakeIsRefused(String terms, String change, String field) {
        fix.encode(order(terms));
        assertThat(fix.refusal(replace(change))).startsWith("cgw-bonds: " + field + " ");
    }

    @Test
    void theBulkCancelIsForOptionsOnly() {
        assertThat(fix.refusal(new MassCancel().scope(MassCancel.Scope.FIRM)))
                .isEqualTo("cgw-bonds: MassCancel is not supported");
    }

    @Test
    void theKeysSwitchEachRuling() {
        String keys =
                "fixVersion: 4.1, capacity: PRINCIPAL, onBehalfOfCompId: CLR, heartbeatSeconds: 5, corporateCents: false, datedTimedIds: false, utcDates: true";
        FixHarness other = new FixHarness(configured("cgw-bonds", keys), "FIX.4.1").loggedOn();
        assertThat(other.encode(order("clientOrderId=A1 price=99.125 effectiveTime=2027-01-04T16:00:00Z")))
                .contains("|115=CLR|11=A1|", "|44=99.125|", "|47=P");
        assertThat(other.refusal(order("timeInForce=GOOD_TILL_DATE expireTime=2027-01-05T00:30:00Z")))
                .endsWith("must be today in UTC");
    }
}
