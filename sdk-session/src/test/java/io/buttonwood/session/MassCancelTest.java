package io.buttonwood.session;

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
    private final Rig rig = new Rig().up();

    private static MassCancel massCancel(String id) {
        return new MassCancel().clientOrderId(id).scope(MassCancel.Scope.FIRM);
    }

    private List<String> answers() {
        return rig.all(RequestEvent.class).stream()
                .map(event -> event.name() + " " + event.requestType() + " " + event.requestId())
                .toList();
    }

    @Test
    void itIsAnsweredOnceAndItsOrdersAreCancelledOneByOne() {
        rig.send(Rig.order("A1"));
        rig.send(massCancel("M1"));
        rig.send(massCancel("M2"));
        rig.venue("ACCEPTED id=M1", "ACCEPTED id=M1", "CANCELLED id=M1 orig=A1", "REJECTED seq=3");
        assertThat(answers()).containsExactly("RequestAccepted MassCancel M1", "RequestRejected MassCancel M2");
        assertThat(rig.heard()).containsExactly("Cancelled A1 CANCELLED 0+0");
    }

    @Test
    void itsIdIsUsedAndNamesNoOrder() {
        rig.send(massCancel("M1"));
        rig.crash();
        assertThat(rig.router.order("M1")).isEmpty();
        assertThatThrownBy(() -> rig.router.send(Rig.order("M1"))).hasMessageContaining("already used");
        assertThatThrownBy(() -> rig.router.send(Rig.cancel("C1", "M1"))).hasMessageContaining("names no known order");
        assertThat(rig.router.checkAll(List.of(massCancel("M2"), Rig.cancel("C1", "M2"), new MassCancel())))
                .containsOnlyKeys(1, 2);
    }

    @Test
    void aStaleOneIsNotResentAsItCouldHitNewerOrders() {
        rig.send(massCancel("M1"));
        rig.send(massCancel("M2"));
        rig.wire().take();
        rig.advance(Duration.ofSeconds(1));
        rig.venue("RESEND 1");
        assertThat(rig.wire().take()).isEmpty();
        rig.advance(Duration.ofDays(1));
        assertThat(answers()).containsExactly("RequestNotDelivered MassCancel M1", "RequestNotDelivered MassCancel M2");
        assertThat(rig.all(RequestNotDelivered.class))
                .extracting(RequestNotDelivered::certain)
                .containsExactly(true, false);
    }

    @Test
    void itGoesOutWhileDeliveryIsPausedUnlessItUnblocks() {
        rig.onEvent = event -> {
            throw new IllegalStateException();
        };
        rig.venue("FILL id=Z exec=1 last=1 at=1");
        rig.send(massCancel("M1"));
        assertThat(rig.router.send(massCancel("M2").action(MassCancel.Action.UNBLOCK)))
                .isEqualTo(SendResult.PAUSED);
    }
}
