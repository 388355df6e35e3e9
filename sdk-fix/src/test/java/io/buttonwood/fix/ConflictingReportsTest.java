package io.buttonwood.fix;

import static io.buttonwood.fix.FixHarness.fill;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.support.Requests;
import io.buttonwood.support.Summaries;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the ledger and a report's own status or counts disagree. */
class ConflictingReportsTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix42()).loggedOn();

    @BeforeEach
    void placeAnOrder() {
        fix.send(order("A1"));
        fix.receive(2, "35=8|11=A1|37=V1|150=0|39=0|151=100");
        fix.events.clear();
    }

    private void replace(int quantity) {
        fix.send(Requests.replace("A2", "A1").quantity(quantity));
    }

    private void nextDay() {
        fix.reconnectAfter(Duration.ofDays(1));
        fix.receive(1, "35=A");
        fix.events.clear();
    }

    private String state(String id) {
        return Summaries.state(fix.orderOf(id));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            150=8|39=0|151=100|58=Duplicate ClOrdID  ; OrderUpdated      ; NEW 0+100
            150=4|39=0|38=60|151=60                  ; OrderUpdated      ; NEW 0+60
            150=4|39=4|17=1|32=40|31=10|14=40        ; Cancelled InDoubt ; CANCELLED 0+0
            20=3|150=2|39=2|14=100|151=0             ; OrderUpdated InDoubt ; IN_DOUBT 0+100
            150=1|39=1|17=1|32=100|31=10|14=100|151=50 ; Fill            ; PARTIALLY_FILLED 100+50
            """)
    void aLiveOrderNeverLooksClosedAndUnbookedQuantityIsNeverPassedOver(String fields, String events, String state) {
        fix.receive(3, "35=8|11=A1|" + fields);
        assertThat(fix.events).extracting(Event::name).containsExactly(events.split(" ", -1));
        assertThat(state("A1")).isEqualTo(state);
    }

    @Test
    void aMissingFillPutsTheOrderInDoubtUntilItComes() {
        fix.receive(3, fill("A1", 2, 10) + "|14=40|151=60");
        assertThat(fix.only(InDoubt.class).reason())
                .hasToString("the venue counts 40 as filled, and we have fills for 10");
        fix.receive(4, fill("A1", 1, 30) + "|14=30|151=70");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "InDoubt A1", "Fill A1");
        assertThat(state("A1")).isEqualTo("PARTIALLY_FILLED 40+60");
    }

    @Test
    void aBusinessRejectOfACancelUnderTheOrdersIdLeavesItOpen() {
        fix.send(cancel("C1", "A1"));
        fix.receive(3, "35=j|372=F|379=A1|380=4");
        assertThat(fix.takeEvents()).containsExactly("CancelRejected C1");
        assertThat(state("A1")).isEqualTo("NEW 0+100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"|372=4", ""})
    void aRejectOfOurGapFillDoesNotRejectTheOrderThatHadItsNumber(String type) {
        fix.send(order("B1"));
        fix.advance(Duration.ofSeconds(1));
        fix.receive(3, "35=2|7=2|16=0");
        fix.receive(4, "35=3|45=3" + type);
        assertThat(state("B1")).isEqualTo("IN_DOUBT 0+100");
    }

    @Test
    void theRejectOfAResentOrderDoesNotEndTheOriginalForGood() {
        fix.send(order("B1"));
        fix.send(order("C1"));
        fix.receive(3, "35=2|7=3|16=0");
        fix.receive(4, "35=8|11=B1|150=8|39=8|103=6");
        fix.receive(5, "35=8|11=C1|150=8|39=8|103=0");
        fix.receive(6, "35=8|11=C1|150=0|39=0");
        assertThat(fix.takeEvents()).containsExactly("InDoubt B1", "Rejected C1", "Accepted C1");
        assertThat(state("C1")).isEqualTo("NEW 0+100");
    }

    @Test
    void aLateFillFromBeforeARaiseDoesNotEndTheOrderEarly() {
        replace(200);
        fix.receive(3, "35=8|11=A2|41=A1|150=5|39=5|38=200|151=200");
        fix.receive(4, fill("A1", 1, 40) + "|38=100|14=40|151=60");
        assertThat(state("A1")).isEqualTo("PARTIALLY_FILLED 40+160");
    }

    @Test
    void aFillWhileTheReplaceIsPendingDoesNotConfirmIt() {
        replace(50);
        fix.receive(3, "35=8|11=A2|41=A1|17=1|150=1|39=6|32=60|31=10|14=60|151=40");
        fix.receive(4, "35=9|11=A2|41=A1|39=1|434=2|102=0");
        fix.receive(5, fill("A2", 2, 1));
        assertThat(fix.takeEvents()).containsExactly("Fill A2", "CancelRejected A2", "Fill A2");
    }

    @Test
    void aRejectOfTheOrderUnderItsReplacedIdEndsIt() {
        replace(200);
        fix.receive(3, "35=8|11=A2|41=A1|150=5|39=5|151=200");
        fix.receive(4, "35=8|11=A2|150=8|39=8|151=0");
        assertThat(state("A1")).isEqualTo("REJECTED 0+0");
    }

    @Test
    void aBustLeavesAnOrderClosedButALaterLiveStatusReopensIt() {
        fix.receive(3, "35=8|11=A1|17=1|150=2|39=2|32=100|31=10|151=0");
        fix.receive(4, "35=8|11=A1|17=2|19=1|20=1|150=2|39=0|14=0|151=100");
        assertThat(state("A1")).isEqualTo("FILLED 0+0");
        fix.receive(5, "35=8|11=A1|17=0|20=3|150=0|39=0|14=0|151=100");
        assertThat(state("A1")).isEqualTo("NEW 0+100");
    }

    @Test
    void aCorrectionToAFractionPutsTheOrderInDoubt() {
        fix.receive(3, fill("A1", 1, 10));
        fix.receive(4, "35=8|11=A1|17=2|19=1|20=2|150=1|39=1|32=7.5|31=10");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "InDoubt A1");
    }

    @Test
    void yesterdaysFillSentAgainCountsOnceButANewOneMayHaveItsId() {
        fix.send(order("G1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.receive(3, fill("G1", 1, 40) + "|14=40");
        nextDay();
        fix.receive(2, fill("G1", 1, 40) + "|14=40|97=Y");
        assertThat(fix.events).isEmpty();
        fix.receive(3, fill("G1", 1, 40) + "|14=80");
        assertThat(state("G1")).isEqualTo("IN_DOUBT 80+20");
    }

    @Test
    void aCancelRejectThatSaysExpiredSettlesAnOrderInDoubt() {
        nextDay();
        fix.send(cancel("C1", "A1"));
        fix.receive(2, "35=9|11=C1|41=A1|37=V1|39=C|434=1|102=0");
        assertThat(fix.takeEvents()).containsExactly("CancelRejected C1", "Expired C1");
    }

    @Test
    void aStatusOfAnUnknownFilledOrderOpensNothing() {
        fix.receive(3, "35=8|11=OLD|17=0|20=3|150=2|39=2|55=IBM|54=1|38=100|14=100|151=0");
        assertThat(fix.orderOf("OLD").status()).isEqualTo(OrderStatus.FILLED);
    }
}
