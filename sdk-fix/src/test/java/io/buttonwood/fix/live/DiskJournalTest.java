package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.LiveFixtures.order;
import static io.buttonwood.support.ProcessResources.descriptors;
import static io.buttonwood.support.ProcessResources.openFiles;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.Durability;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.openhft.chronicle.core.values.LongValue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiskJournalTest {
    @TempDir
    Path directory;

    private final EventRecorder recorder = new EventRecorder();

    @AutoClose
    private final StubVenue venue = new StubVenue();

    @ParameterizedTest
    @EnumSource(Durability.class)
    void aRestartResumesSequenceNumbersAndOrders(Durability durability) throws Exception {
        try (QuickFixAcceptor acceptor = new QuickFixAcceptor()) {
            QuickFixBroker broker = acceptor.newBroker("FIX.4.4");
            Router.Builder builder = LiveFixtures.router()
                    .journal(directory)
                    .durability(durability)
                    .session(LiveFixtures.session("broker", broker.dialect(), "127.0.0.1:" + acceptor.port()))
                    .listener(recorder);
            try (Router router = Await.logon(builder.start())) {
                router.send(order("A").userRef(7));
                recorder.await(Accepted.class, "A");
                broker.fill("A", 40, "25.25");
                recorder.await(Fill.class, "A");
            }
            broker.awaitDisconnect();

            try (Router router = builder.build()) {
                Order order = router.order("A").orElseThrow();
                assertThat(order.status()).isEqualTo(OrderStatus.PARTIALLY_FILLED);
                assertThat(order.averagePrice()).isEqualTo(Price.of("25.25"));
                assertThatThrownBy(() -> router.check(order("A"))).isInstanceOf(InvalidRequestException.class);

                Await.logon(router.start()).send(cancel("X", "A"));
                assertThat(recorder.await(Cancelled.class, "X").order().userRef())
                        .isEqualTo(7);
            }

            assertThat(broker.fieldsOf("X")).contains("34=5", "37=V-A");
            assertThat(broker.sent("2")).isEmpty();
            assertThat(broker.received("2")).isEmpty();
            assertThat(recorder.all(Fill.class)).hasSize(1);
        }
    }

    /** Each UTC day has a file, named for it. One from the future is what a clock that was set back leaves. */
    @ParameterizedTest
    @ValueSource(strings = {"20200102F.cq4", "20990102F.cq4"})
    void aRestartCarriesOnFromAnotherDaysFile(String name) throws IOException {
        try (Router router = Await.logon(builder().build())) {
            trade(router, "A");
        }
        List<Path> written = dayFiles();
        // There are two if midnight has just passed, and the order of the days must hold.
        Files.move(written.get(name.startsWith("2099") ? written.size() - 1 : 0), directory.resolve(name));

        try (Router router = Await.logon(builder().durability(Durability.SYNC).build());
                JournalReader reader = JournalReader.open(directory)) {
            trade(router, "B");
            assertThat(reader.orders())
                    .extracting(Order::status)
                    .containsExactly(OrderStatus.FILLED, OrderStatus.FILLED);
        }
    }

    @Test
    void aReaderFollowsALiveJournalAndChangesNoFile() throws IOException {
        // Nothing is written between polls, so any change to a file would be the reader's.
        try (Router router = Await.logon(builder().build())) {
            trade(router, "A");
            List<String> before = JournalFiles.fingerprints(directory);
            try (JournalReader reader = JournalReader.open(directory)) {
                EventRecorder replayed = new EventRecorder();
                reader.replay(replayed);
                assertThat(replayed.all(Event.class))
                        .extracting(Event::position)
                        .hasSize(3)
                        .isEqualTo(recorder.all(Event.class).stream()
                                .map(Event::position)
                                .toList());
                assertThat(reader.orders()).extracting(Order::status).containsExactly(OrderStatus.FILLED);
                assertThat(JournalFiles.fingerprints(directory)).isEqualTo(before);

                trade(router, "B");
                assertThat(reader.orders()).hasSize(2);
                before = JournalFiles.fingerprints(directory);
            }
            assertThat(JournalFiles.fingerprints(directory)).isEqualTo(before);
            trade(router, "C");
        }
    }

    @Test
    void aReaderChangesNoFileOfAClosedJournal() throws IOException {
        try (Router router = Await.logon(builder().build())) {
            trade(router, "A");
        }
        List<String> before = JournalFiles.fingerprints(directory);

        try (JournalReader reader = JournalReader.open(directory)) {
            assertThat(reader.orders()).hasSize(1);
        }
        assertThat(JournalFiles.fingerprints(directory)).isEqualTo(before);
    }

    @Test
    void aReaderMakesNothingWhereThereIsNoJournal() {
        assertThatThrownBy(() -> JournalReader.open(directory.resolve("missing")))
                .isInstanceOf(JournalException.class)
                .hasMessageContaining("there is no journal in");
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void thePasswordIsInNoFile() throws IOException {
        PlainFix dialect = LiveFixtures.FIX44.username("trader-joan").password("open sesame");
        try (Router router = LiveFixtures.router()
                .journal(directory)
                .session(LiveFixtures.session("venue", dialect, venue.endpoint()))
                .listener(recorder)
                .build()) {
            trade(Await.logon(router), "A");
        }

        Collection<String> files = JournalFiles.contents(directory).values();
        assertThat(files.stream()
                        .filter(file -> file.contains("553=trader-joan"))
                        .count())
                .isEqualTo(1);
        assertThat(files.stream().filter(file -> file.contains("sesame")).count())
                .isZero();
    }

    /** In a container, a restarted process has the id of the one that was killed while it held the lock. */
    @Test
    void aRestartTakesOverChroniclesLockLeftUnderOurOwnProcessId() {
        try (Router router = Await.logon(builder().build())) {
            trade(router, "A");
        }
        // Its thread needs a library that we leave out.
        System.setProperty("chronicle.disk.monitor.disable", "true");
        try (SingleChronicleQueue queue =
                        SingleChronicleQueueBuilder.binary(directory).build();
                LongValue lock = queue.metaStore().acquireValueFor("chronicle.write.lock")) {
            assertThat(lock.compareAndSwapValue(
                            Long.MIN_VALUE, ProcessHandle.current().pid()))
                    .as("the lock exists, and was free")
                    .isTrue();
        }

        try (Router router = Await.logon(builder().build())) {
            trade(router, "B");
            assertThat(router.orders()).hasSize(2);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void reopeningLeaksNoDescriptorMappingOrThread() throws InterruptedException {
        // The first rounds start the threads that the libraries keep for the life of the JVM.
        reopen(3);
        long descriptors = descriptors().size();
        Set<Thread> threads = Thread.getAllStackTraces().keySet();

        reopen(18);

        // Chronicle lets go of its files on a thread of its own.
        Await.until(
                () -> descriptors().size() <= descriptors
                        && openFiles(directory).isEmpty(),
                () -> "open: " + descriptors());
        Await.until(
                () -> threads.containsAll(Thread.getAllStackTraces().keySet()),
                () -> "running: " + Thread.getAllStackTraces().keySet());
        assertThat(recorder.all(LoggedOn.class)).hasSize(21);
    }

    /** Opens and closes routers. They log on in turn from their own thread, from ours, and from one that then ends. */
    private void reopen(int times) throws InterruptedException {
        for (int i = 0; i < times; i++) {
            try (Router router =
                            builder().durability(Durability.values()[i % 2]).build();
                    JournalReader reader = JournalReader.open(directory)) {
                switch (i % 3) {
                    case 0 -> Await.logon(router.start());
                    case 1 -> Await.logon(router);
                    default -> {
                        LiveFixtures.logOnFromAThreadThatEnds(router);
                    }
                }
                assertThat(reader.orders()).isEmpty();
            }
        }
    }

    private List<Path> dayFiles() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(".cq4"))
                    .sorted()
                    .toList();
        }
    }

    private void trade(Router router, String id) {
        int before = recorder.all(Fill.class).size();
        assertThat(router.send(order(id))).isEqualTo(SendResult.SENT);
        Await.until(
                id + " is filled",
                () -> router.poll() == 0 && recorder.all(Fill.class).size() > before);
    }

    private Router.Builder builder() {
        return LiveFixtures.router()
                .journal(directory)
                .session(LiveFixtures.session(venue.endpoint()))
                .listener(recorder);
    }
}
