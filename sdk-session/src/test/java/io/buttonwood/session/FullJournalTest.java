package io.buttonwood.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.JournalSpaceChanged;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FullJournalTest {
    private final Rig rig = new Rig();
    private JournalSpace space = JournalSpace.ENOUGH;
    private int appends;

    @BeforeEach
    void start() {
        rig.options = builder -> builder.journal(new ForwardingJournal(rig.journal) {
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
        rig.up().send(Rig.order("A").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
    }

    @Test
    void onTheReserveOrdersAreRefusedByNameWhileFillsAndCancelsGoOn() {
        space = JournalSpace.RESERVE;
        assertThat(rig.router.send(Rig.order("B"))).isEqualTo(SendResult.JOURNAL_FULL);
        rig.venue("FILL id=A exec=1 last=40 at=10");
        assertThat(Rig.elsewhere(() -> rig.router.send(Rig.replace("R", "A").quantity(500))))
                .isEqualTo(SendResult.JOURNAL_FULL);
        assertThat(Rig.elsewhere(() -> rig.router.send(Rig.cancel("C", "A")))).isEqualTo(SendResult.QUEUED);
        rig.settle();
        rig.venue("CANCELLED id=C");

        space = JournalSpace.ENOUGH;
        rig.settle();
        rig.send(Rig.order("B"));
        assertThat(rig.all(JournalSpaceChanged.class))
                .extracting(JournalSpaceChanged::space)
                .containsExactly(JournalSpace.RESERVE, JournalSpace.ENOUGH);
        assertThat(rig.heard()).containsExactly("Fill A PARTIALLY_FILLED 40+60", "Cancelled C CANCELLED 40+0");
    }

    @Test
    void withTheReserveGoneNothingIsTakenOrWrittenUntilThereIsRoom() {
        space = JournalSpace.EXHAUSTED;
        assertThat(rig.router.send(Rig.cancel("C", "A"))).isEqualTo(SendResult.JOURNAL_FULL);
        rig.venue("FILL id=A exec=1 last=40 at=10");
        assertThat(rig.all(Disconnected.class))
                .extracting(Disconnected::cause)
                .containsExactly(DisconnectCause.JOURNAL_FULL);
        int before = appends;
        rig.advance(Duration.ofDays(2));
        assertThat(appends).isEqualTo(before);
        assertThat(rig.wires).hasSize(1);

        space = JournalSpace.ENOUGH;
        rig.settle();
        rig.venue("FILL id=A exec=1 last=40 at=10");
        assertThat(rig.heard()).containsExactly("InDoubt A IN_DOUBT 0+100", "Fill A PARTIALLY_FILLED 40+60");
        assertThat(rig.halted).isNull();
    }

    @Test
    void aDayThatTurnsOnTheReserveHasNoCheckpointThenOrLater() {
        space = JournalSpace.RESERVE;
        rig.advance(Duration.ofDays(1));
        rig.advance(Duration.ofSeconds(1));
        rig.venue("FILL id=A exec=1 last=100 at=10");

        space = JournalSpace.ENOUGH;
        rig.crash();
        rig.router.operations().dropBefore(LocalDate.of(2027, 1, 5));
        rig.crash();
        assertThat(rig.ledger("A").status()).isEqualTo(OrderStatus.FILLED);
    }
}
