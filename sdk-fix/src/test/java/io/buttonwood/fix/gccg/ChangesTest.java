package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.EquityFixtures.placeRestingOrder;
import static io.buttonwood.fix.EquityFixtures.replace;
import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.gccg.GccgFixtures.ARCA;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesTest {
    private final FixHarness fix = new FixHarness(ARCA).loggedOn();

    @Test
    void aCancelNamesTheOrder() {
        placeRestingOrder(fix, "instrument=BRK.B trader=DESK");
        assertThat(fix.encode(cancel("C1", "A1")))
                .isEqualTo("35=F|57=ARCA|50=DESK|11=C1|41=A1|37=77|38=500|54=1|55=BRK|65=B" + TIME);
    }

    @Test
    void aReplaceRepeatsWhatMustMatch() {
        placeRestingOrder(fix, "side=SELL peg=PRIMARY pegOffset=-0.01 displayQuantity=100 discretionOffset=0.03");
        assertThat(fix.encode(replace("quantity=600 price=9 pegOffset=0 discretionOffset=0.04")))
                .isEqualTo(
                        "35=G|57=ARCA|11=A2|41=A1|37=77|18=R|21=1|38=600|40=P|44=9|47=A|54=2|55=IBM|59=0|111=100|211=0|386=1|336=P2|388=0|389=-0.04"
                                + TIME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            orderType=MARKET; |40=1|47=A|
            tradingSessions=CORE,LATE; |386=2|336=P2|336=P3|
            effectiveTime=2027-01-04T17:00:00Z; |168=20270104-17:00:00|
            timeInForce=DAY price=11; |44=11|
            """)
    void aReplaceChangesWhatTheVenueLetsIt(String change, String tags) {
        placeRestingOrder(fix, null);
        assertThat(fix.encode(replace(change))).contains(tags);
    }

    @Test
    void sideSComesBackAs5AndStaysSInAReplace() {
        fix.encode(order("side=SELL_SHORT instructions=REJECT_IF_RESTRICTED"));
        fix.receive(2, "35=8|11=A1|37=77|150=0|39=0|54=5");
        assertThat(fix.only(Accepted.class).order().side()).isEqualTo(Side.SELL_SHORT);
        assertThat(fix.encode(replace("price=11"))).contains("|54=S|");
        assertThat(fix.encode(cancel("C1", "A1"))).contains("|41=A2|", "|54=5|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"11=A2|41=A1", "11=A1"})
    void afterAFastReplaceTheOrderKeepsItsFirstId(String ids) {
        placeRestingOrder(fix, "instructions=BLIND");
        assertThat(fix.encode(replace("fast=true quantity=600 price=11")))
                .isEqualTo(
                        "35=G|57=ARCA|11=A2|41=A1|37=77|18=6|21=1|38=600|40=2|44=11|47=A|54=1|55=IBM|59=0|386=1|336=P2|9416=1|9417=B"
                                + TIME);
        fix.receive(3, "35=8|" + ids + "|37=77|150=5|39=5|38=600|44=11|151=600|9416=1");
        assertThat(fix.takeEvents()).containsExactly("Replaced A2");
        assertThat(fix.encode(replace("clientOrderId=A3 originalClientOrderId=A2 fast=true price=12")))
                .contains("|11=A3|41=A1|");
        assertThat(fix.encode(cancel("C1", "A3"))).contains("|11=C1|41=A1|");
    }

    @Test
    void aFastReplaceNeedsTheVenuesId() {
        fix.encode(order("instructions=DO_NOT_ROUTE"));
        assertThat(fix.refusal(replace("fast=true price=11"))).contains("fast", "wait until the order is accepted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ; timeInForce=IMMEDIATE_OR_CANCEL; timeInForce; cannot change
            ; instructions=DO_NOT_ROUTE; instructions; cannot change
            displayQuantity=100; displayQuantity=200; displayQuantity; cannot change
            peg=MIDPOINT; minQuantity=200; minQuantity; cannot change
            ; discretionOffset=0.01; discretionOffset; cannot be added
            ; quantity=100 reduceOnly=true; reduceOnly; not supported
            ; tags=47=D; tags; not supported
            ; fast=true price=11; fast; does not route
            instructions=INTERMARKET_SWEEP; fast=true price=11; fast; no sweep
            instructions=DO_NOT_ROUTE; fast=true tradingSessions=LATE; tradingSessions; fast replace
            """)
    void aChangeThatTheVenueWouldIgnoreOrRejectIsRefused(String terms, String change, String field, String rule) {
        placeRestingOrder(fix, terms);
        assertThat(fix.refusal(replace(change)))
                .startsWith("gccg-equities: " + field + " ")
                .contains(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            scope=SESSION; 37=-999
            scope=SESSION side=BUY; 37=-999|54=1
            scope=SESSION instrument=BRK.B; 37=-999|55=BRK|65=B
            scope=FIRM; 37=-888|1=ABCD1
            """)
    void eachBulkCancelHasItsOrderId(String terms, String tags) {
        assertThat(fix.encode(with(new MassCancel().clientOrderId("M1"), terms)))
                .isEqualTo("35=F|57=ARCA|11=M1|41=M1|" + tags + TIME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            scope=FIRM side=BUY; side
            scope=FIRM instrument=IBM; instrument
            scope=SESSION side=SELL_SHORT; side
            scope=SESSION underlying=IBM; underlying
            scope=SESSION selection=DAY; selection
            scope=FIRM action=BLOCK; action
            """)
    void aBulkCancelIsNeverWidened(String terms, String field) {
        assertThat(fix.refusal(with(new MassCancel(), terms))).startsWith("gccg-equities: " + field + " ");
    }

    @Test
    void aBulkCancelByPermitNeedsOne() {
        assertThat(new FixHarness(ARCA.firm("ABCD")).loggedOn().refusal(new MassCancel().scope(MassCancel.Scope.FIRM)))
                .contains("permit id of 5");
    }

    @ParameterizedTest
    @CsvSource({"35=8|150=6|39=6, RequestAccepted", "35=8|150=4|39=4, RequestAccepted", "35=9|39=8, RequestRejected"})
    void aBulkCancelIsAnsweredAndEachOrderHasItsOwnEnd(String answer, String event) {
        placeRestingOrder(fix, null);
        fix.send(new MassCancel().clientOrderId("M1").scope(MassCancel.Scope.SESSION));
        fix.receive(3, answer + "|11=M1|37=-999");
        fix.receive(4, "35=8|11=A1|37=77|150=4|39=4");
        assertThat(fix.takeEvents()).containsExactly(event, "Cancelled A1");
    }

    @Test
    void anEmptySetOfInstructionsIsNoChangeFromNone() {
        placeRestingOrder(fix, null);
        CancelReplace replace = replace("price=11");
        replace.fields().setNumber(Field.INSTRUCTIONS, 0);
        assertThat(fix.encode(replace)).contains("|44=11|");
    }

    @Test
    void aFastReplaceBehindARejectedOneLeavesTheOrderItsId() {
        FixHarness venue = new FixHarness(GccgFixtures.ARCA).loggedOn();
        placeRestingOrder(venue, "instructions=DO_NOT_ROUTE");
        venue.encode(replace("quantity=600"));
        venue.encode(replace("clientOrderId=A3 fast=true quantity=300"));
        venue.receive(3, "35=9|11=A2|41=A1|39=8|102=2|434=2");
        venue.receive(4, "35=8|11=A3|41=A1|37=77|17=2|20=0|150=5|39=5|38=300|151=300");

        assertThat(venue.encode(cancel("C1", "A1"))).contains("|41=A1|");
    }
}
