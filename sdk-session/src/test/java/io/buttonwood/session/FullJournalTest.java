package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.JournalSpaceChanged;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.support.ForwardingJournal;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FullJournalTest {
    private final TinyHarness tiny = new TinyHarness();
    private JournalSpace space = JournalSpace.ENOUGH;
    private int appends;

    @BeforeEach
    void start() {
        tiny.options = builder -> builder.journal(new ForwardingJournal(tiny.journal) {
            @Override
            public JournalSpace space() {
                return space;
            }

            @Override
            public long append(byte[] bytes, int offset, int length) {
                appends++;
                return super.append(bytes, offset, length);
            }
        });
        tiny.loggedOn().send(order("A").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
    }

    @Test
    void onTheReserveOrdersAreRefusedByNameWhileFillsAndCancelsGoOn() {
        space = JournalSpace.RESERVE;
        assertThat(tiny.router.send(order("B"))).isEqualTo(SendResult.JOURNAL_FULL);
        tiny.receive("FILL id=A exec=1 last=40 at=10");
        assertThat(onAnotherThread(() -> tiny.router.send(replace("R", "A").quantity(500))))
                .isEqualTo(SendResult.JOURNAL_FULL);
        assertThat(onAnotherThread(() -> tiny.router.send(cancel("C", "A")))).isEqualTo(SendResult.QUEUED);
        tiny.pollUntilIdle();
        tiny.receive("CANCELLED id=C");

        space = JournalSpace.ENOUGH;
        tiny.pollUntilIdle();
        tiny.send(order("B"));
        assertThat(tiny.all(JournalSpaceChanged.class))
                .extracting(JournalSpaceChanged::space)
                .containsExactly(JournalSpace.RESERVE, JournalSpace.ENOUGH);
        assertThat(tiny.takeEvents()).containsExactly("Fill A PARTIALLY_FILLED 40+60", "Cancelled C CANCELLED 40+0");
    }

    @Test
    void withTheReserveGoneNothingIsTakenOrWrittenUntilThereIsRoom() {
        space = JournalSpace.EXHAUSTED;
        assertThat(tiny.router.send(cancel("C", "A"))).isEqualTo(SendResult.JOURNAL_FULL);
        tiny.receive("FILL id=A exec=1 last=40 at=10");
        assertThat(tiny.disconnects()).containsExactly(DisconnectCause.JOURNAL_FULL);
        int before = appends;
        tiny.advance(Duration.ofDays(2));
        assertThat(appends).isEqualTo(before);
        assertThat(tiny.connections).hasSize(1);

        space = JournalSpace.ENOUGH;
        tiny.pollUntilIdle();
        tiny.receive("FILL id=A exec=1 last=40 at=10");
        assertThat(tiny.takeEvents()).containsExactly("InDoubt A IN_DOUBT 0+100", "Fill A PARTIALLY_FILLED 40+60");
        assertThat(tiny.haltCause).isNull();
    }

    @Test
    void aDayThatTurnsOnTheReserveHasNoCheckpointThenOrLater() {
        space = JournalSpace.RESERVE;
        tiny.advanceADay();
        tiny.receive("FILL id=A exec=1 last=100 at=10");

        space = JournalSpace.ENOUGH;
        tiny.crash();
        tiny.router.operations().dropBefore(LocalDate.of(2027, 1, 5));
        tiny.crash();
        assertThat(tiny.orderOf("A").status()).isEqualTo(OrderStatus.FILLED);
    }
}
