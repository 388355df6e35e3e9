package io.buttonwood.fix;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.support.Requests;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A cancel must reach its order, whatever became of the replace before it. */
class LostChangesTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix42()).loggedOn();

    @BeforeEach
    void anOrderRests() {
        fix.send(order("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.receive(2, "35=8|11=A1|37=77|150=0|39=0");
    }

    @Test
    void aCancelBehindAReplaceThatIsNotResentIsNotResentEither() {
        fix.send(replace());
        fix.send(cancel("C1", "A1"));
        fix.reconnectAfter(Duration.ofSeconds(2));
        fix.receive(3, "35=A|98=0|108=30");
        fix.forgetTraffic();

        fix.receive(4, "35=2|7=3|16=0");

        assertThat(fix.takeSent()).containsExactly("35=4|34=3|43=Y|123=Y|36=6");
        assertThat(fix.takeEvents()).containsExactly("NotDelivered A2", "NotDelivered C1");
        assertThat(fix.encode(cancel("C2", "A1"))).contains("|41=A1|");
    }

    @Test
    void aCancelNamesNoReplaceThatAwaitsItsVerdict() {
        fix.send(replace());
        fix.reconnectAfter(Duration.ofSeconds(2));
        fix.receive(9, "35=A|98=0|108=30");
        fix.receive(10, "35=2|7=3|16=0");
        fix.takeSent();

        assertThat(fix.encode(cancel("C1", "A1"))).contains("|41=A1|");
    }

    @Test
    void aRejectedCancelIsFollowedByOneUnderTheIdOfTheReplaceInDoubt() {
        fix.send(replace());
        fix.reconnectAfter(Duration.ofDays(1));
        fix.receive(1, "35=A|98=0|108=30");
        fix.takeSent();

        assertThat(fix.encode(cancel("C1", "A1"))).contains("|41=A1|");
        fix.receive(2, "35=9|11=C1|41=A1|39=8|434=1|102=1");
        assertThat(fix.encode(cancel("C2", "A1"))).contains("|41=A2|");
        fix.receive(3, "35=9|11=C2|41=A2|39=8|434=1|102=1");
        assertThat(fix.encode(cancel("C3", "A1"))).contains("|41=A1|");
    }

    @Test
    void anAcknowledgedCancelIsAnsweredByAnEndUnderTheOrdersId() {
        fix.send(cancel("C1", "A1"));
        fix.receive(3, "35=8|11=C1|41=A1|150=6|39=6");
        fix.receive(4, "35=8|11=A1|150=4|39=4");

        assertThat(fix.router.awaitsAnswer("C1")).isFalse();
    }

    private static CancelReplace replace() {
        return Requests.replace("A2", "A1").quantity(200);
    }
}
