package io.buttonwood.session;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.MassCancel;
import io.buttonwood.api.RequestEvent;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.SendResult;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class MassCancelTest {
    private final TinyHarness tiny = new TinyHarness().loggedOn();

    private static MassCancel massCancel(String id) {
        return new MassCancel().clientOrderId(id).scope(MassCancel.Scope.FIRM);
    }

    private List<String> answers() {
        return tiny.all(RequestEvent.class).stream()
                .map(event -> event.name() + " " + event.requestType() + " " + event.requestId())
                .toList();
    }

    @Test
    void itIsAnsweredOnceAndItsOrdersAreCancelledOneByOne() {
        tiny.send(order("A1"));
        tiny.send(massCancel("M1"));
        tiny.send(massCancel("M2"));
        tiny.receive("ACCEPTED id=M1", "ACCEPTED id=M1", "CANCELLED id=M1 orig=A1", "REJECTED seq=3");
        assertThat(answers()).containsExactly("RequestAccepted MassCancel M1", "RequestRejected MassCancel M2");
        assertThat(tiny.takeEvents()).containsExactly("Cancelled A1 CANCELLED 0+0");
    }

    @Test
    void itsIdIsUsedAndNamesNoOrder() {
        tiny.send(massCancel("M1"));
        tiny.crash();
        assertThat(tiny.router.order("M1")).isEmpty();
        assertThatThrownBy(() -> tiny.router.send(order("M1"))).hasMessageContaining("already used");
        assertThatThrownBy(() -> tiny.router.send(cancel("C1", "M1"))).hasMessageContaining("names no known order");
        assertThat(tiny.router.checkAll(List.of(massCancel("M2"), cancel("C1", "M2"), new MassCancel())))
                .containsOnlyKeys(1, 2);
    }

    @Test
    void aStaleOneIsNotResentAsItCouldHitNewerOrders() {
        tiny.send(massCancel("M1"));
        tiny.send(massCancel("M2"));
        tiny.connection().take();
        tiny.advance(Duration.ofSeconds(1));
        tiny.receive("RESEND 1");
        assertThat(tiny.connection().take()).isEmpty();
        tiny.advance(Duration.ofDays(1));
        assertThat(answers()).containsExactly("RequestNotDelivered MassCancel M1", "RequestNotDelivered MassCancel M2");
        assertThat(tiny.all(RequestNotDelivered.class))
                .extracting(RequestNotDelivered::certain)
                .containsExactly(true, false);
    }

    @Test
    void itGoesOutWhileDeliveryIsPausedUnlessItUnblocks() {
        tiny.failListener();
        tiny.receive("FILL id=Z exec=1 last=1 at=1");
        tiny.send(massCancel("M1"));
        assertThat(tiny.router.send(massCancel("M2").action(MassCancel.Action.UNBLOCK)))
                .isEqualTo(SendResult.PAUSED);
    }
}
