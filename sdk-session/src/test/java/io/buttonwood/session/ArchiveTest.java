package io.buttonwood.session;

import static io.buttonwood.session.DiskHarness.days;
import static io.buttonwood.support.Journals.records;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.support.ForwardingJournal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    private static final LocalDate SIXTH = LocalDate.of(2027, 1, 6);
    private static final Instrument CALL = Instrument.parse("IBM270115C00200000");
    private static final Instrument PUT = Instrument.parse("IBM270115P00200000");

    private final TinyHarness tiny = new TinyHarness();

    @TempDir
    Path directory;

    @Test
    void openOrdersPositionsAndSwitchesAreTheSameWithTheOldDaysGone() {
        tiny.sessions.add(0, TinyHarness.session("evening", "127.0.0.1:2").dayStart(LocalTime.of(17, 0)));
        trade();
        tiny.router.operations().logOut("evening");
        turnTo("2027-01-05T15:00:00Z");
        tiny.receive("FILL id=GTC exec=9 last=1 at=10");
        tiny.send(new KillSwitch());
        turnTo("2027-01-05T23:00:00Z");
        tiny.receive("FILL id=GTC exec=10 last=2 at=10");
        turnTo("2027-01-06T15:00:00Z");
        InMemoryJournal whole = tiny.journal.copy();

        tiny.router.operations().dropBefore(SIXTH);
        InMemoryJournal cut = tiny.journal.copy();
        assertThat(records(cut).size()).isLessThan(records(whole).size() / 2);
        List<Object> expected = stateAfter(whole);
        assertThat(stateAfter(cut)).isEqualTo(expected);
        assertThat(tiny.router.position(IBM, "X").quantity()).isEqualTo(3);
        assertThat(tiny.router.openOrders())
                .extracting(order -> order.clientOrderId().toString())
                .containsExactly("GTC", "DAY", "SPREAD");
    }

    @Test
    void howFarTheListenerHasGotIsSyncedBeforeAnyDayGoes() {
        List<Long> unsyncedAtDrop = new ArrayList<>();
        tiny.options = builder -> builder.journal(new ForwardingJournal(tiny.journal) {
            private long unsynced;

            @Override
            public long append(byte[] bytes, int offset, int length) {
                unsynced++;
                return super.append(bytes, offset, length);
            }

            @Override
            public void sync() {
                unsynced = 0;
            }

            @Override
            public void discardBefore(long index, Path archive) {
                unsyncedAtDrop.add(unsynced);
            }
        });

        tiny.loggedOn().router.operations().dropBefore(SIXTH);

        assertThat(unsyncedAtDrop).containsExactly(0L);
    }

    @Test
    void aJournalCutAtAnyRecordGivesTheSameStateOrIsRefused() {
        tiny.sessions.add(0, TinyHarness.session("evening", "127.0.0.1:2").dayStart(LocalTime.of(17, 0)));
        trade();
        turnTo("2027-01-04T23:00:00Z");
        tiny.receive("FILL id=GTC exec=9 last=1 at=10");
        turnTo("2027-01-05T15:00:00Z");
        InMemoryJournal whole = tiny.journal.copy();
        List<Object> expected = stateAfter(whole.copy());

        int opened = 0;
        int refused = 0;
        for (int first = 1; first < records(whole).size(); first++) {
            InMemoryJournal cut = whole.copy();
            cut.discardBefore(first, null);
            try {
                assertThat(stateAfter(cut)).as("from record %d", first).isEqualTo(expected);
                opened++;
            } catch (JournalException e) {
                assertThat(e).hasMessageContaining("first files are missing");
                refused++;
            }
        }
        assertThat(List.of(opened, refused)).allMatch(count -> count > 5);
    }

    @Test
    void eventsThatTheListenerIsOwedAreNeverDropped() {
        trade();
        tiny.failListener();
        tiny.receive("FILL id=GTC exec=9 last=1 at=10");
        turnTo("2027-01-06T15:00:00Z");
        assertThatThrownBy(() -> tiny.router.operations().dropBefore(SIXTH))
                .hasMessageContaining("the listener has yet to take");

        tiny.resumeListener();
        tiny.router.operations().dropBefore(SIXTH);
        tiny.options = builder -> builder.resumeAfter(0);
        assertThatThrownBy(tiny::crash).isInstanceOf(JournalException.class).hasMessageContaining("were archived");
    }

    @Test
    void aSessionThatIsNoLongerConfiguredNeitherBlocksTheArchiveNorLosesItsOrders() {
        trade();
        SessionConfig retired = tiny.sessions.set(0, TinyHarness.session("other", "127.0.0.1:2"));
        tiny.crashAndRestartAt("2027-01-06T15:00:00Z");
        int before = records(tiny.journal).size();
        tiny.router.operations().dropBefore(SIXTH);
        assertThat(records(tiny.journal).size()).isLessThan(before / 2);

        tiny.sessions.add(retired);
        tiny.crash();
        tiny.send(cancel("C", "GTC"));
        assertThat(tiny.connection().take().get(0)).startsWith("1 Cancel C<R");
    }

    @Test
    void aCheckpointOfManyRecordsThatACrashCutIsWrittenAgain() {
        tiny.loggedOn();
        for (int i = 0; i < 2000; i++) {
            tiny.send(order("A" + i).timeInForce(TimeInForce.GOOD_TILL_CANCEL));
            tiny.receive("ACCEPTED id=A" + i);
        }
        InMemoryJournal store = tiny.journal.copy();
        List<InMemoryJournal> midway = new ArrayList<>();
        tiny.options = builder -> builder.journal(new ForwardingJournal(store) {
            @Override
            public long append(byte[] bytes, int offset, int length) {
                long index = super.append(bytes, offset, length);
                if (length > 100_000) {
                    midway.add(store.copy());
                }
                return index;
            }
        });
        tiny.crashAndRestartAt("2027-01-06T15:00:00Z");
        assertThat(midway).hasSizeGreaterThan(1);

        tiny.options = builder -> {};
        tiny.restartFrom(midway.get(0));
        tiny.router.operations().dropBefore(SIXTH);
        tiny.crash();
        assertThat(records(tiny.journal).size()).isLessThan(20);
        assertThat(tiny.router.openOrders()).hasSize(2000);
    }

    @Test
    void oldFilesMoveFromUnderALiveRouterToAnArchiveThatCanBeRead() throws IOException {
        Path live = directory.resolve("live");
        Path archive = directory.resolve("archive");
        tiny.options = builder -> builder.journal(live);
        trade();
        turnTo("2027-01-05T15:00:00Z");
        turnTo("2027-01-06T15:00:00Z");
        assertThatThrownBy(() -> tiny.router.operations().archiveBefore(SIXTH, live))
                .hasMessageContaining("own directory");
        tiny.router.operations().archiveBefore(SIXTH, archive);
        tiny.receive("FILL id=GTC exec=9 last=1 at=10");
        turnTo("2027-01-07T15:00:00Z");
        tiny.router.close();

        assertThat(days(live)).containsExactly("20270106", "20270107");
        assertThat(days(archive)).containsExactly("20270104", "20270105");
        try (JournalReader old = JournalReader.open(archive);
                JournalReader kept = JournalReader.open(live)) {
            assertThat(old.orders())
                    .extracting(order -> order.clientOrderId().toString())
                    .containsExactly("DONE", "GTC", "DAY", "SPREAD");
            assertThat(kept.orders())
                    .extracting(order -> order.clientOrderId().toString())
                    .containsExactly("GTC", "DAY", "SPREAD");
            assertThatThrownBy(kept.stopAt(Instant.parse("2027-01-05T00:00:00Z"))::positions)
                    .as("a time that was archived does not pass for a flat book")
                    .hasMessageContaining("archived or missing");
        }
        try (Router router = tiny.build()) {
            assertThat(router.order("R").orElseThrow().cumQuantity()).isEqualTo(41);
            assertThat(router.position(IBM).quantity()).isEqualTo(-59);
        }
    }

    private void trade() {
        tiny.loggedOn();
        tiny.send(order("DONE").session("one").side(Side.SELL));
        tiny.send(order("GTC").session("one").account("X").userRef(7).timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.send(order("DAY").session("one"));
        tiny.send(new ComplexOrder()
                .session("one")
                .clientOrderId("SPREAD")
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                .leg(PUT, Side.SELL, 2, OpenClose.OPEN)
                .quantity(10)
                .netPrice(Price.ONE)
                .timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.send(replace("R", "GTC").quantity(150));
        tiny.receive(
                "FILL id=DONE exec=1 last=100 at=10",
                "ACCEPTED id=GTC venue=V1",
                "FILL id=GTC exec=2 last=40 at=9.5",
                "REPLACED id=R",
                "ACCEPTED id=DAY",
                "FILL id=SPREAD leg=1 exec=3 last=2 at=3",
                "FILL id=SPREAD leg=2 exec=3 last=4 at=1");
    }

    private void turnTo(String time) {
        tiny.setTime(time);
        tiny.advance(Duration.ofSeconds(1));
        tiny.advance(Duration.ofSeconds(1));
    }

    /** Restarts, and returns the state after a bust of a first-day fill, which needs a carried execution. */
    private List<Object> stateAfter(InMemoryJournal journal) {
        tiny.restartFrom(journal);
        tiny.receive("BUST id=R exec=20 ref=2");
        Router router = tiny.router;
        return List.of(
                router.orders().toString(),
                router.positions(),
                router.risk().openExposure(),
                router.risk().isKilled(),
                router.metrics("evening").getStatus(),
                router.metrics("one").getNextOutbound(),
                tiny.events.stream()
                        .map(event -> event.name() + event.position())
                        .toList());
    }
}
