package io.buttonwood.session;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.support.Events;
import io.buttonwood.support.Journals;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private final TinyHarness tiny = new TinyHarness();

    /** Returns a copy of the journal with a change, which is given the records and the index of the last. */
    private InMemoryJournal rewritten(BiConsumer<List<byte[]>, Integer> change) {
        List<byte[]> records = Journals.records(tiny.journal);
        change.accept(records, records.size() - 1);
        return Journals.of(records);
    }

    @Test
    void aTornLastRecordIsDroppedAndStaysDropped() {
        tiny.loggedOn().send(order("A1"));
        tiny.send(order("TORN"));
        tiny.restartFrom(rewritten((records, last) -> records.get(last)[40] ^= 1));
        tiny.send(order("B1"));
        tiny.crash();
        assertThat(tiny.router.orders())
                .extracting(order -> order.clientOrderId().toString())
                .containsExactly("A1", "B1");
    }

    @Test
    void damageInTheMiddleIsRefusedWithItsPlace() {
        tiny.loggedOn().send(order("A1"));
        InMemoryJournal damaged = rewritten((records, last) -> records.get(2)[30] ^= 1);
        assertThatThrownBy(() -> tiny.restartFrom(damaged))
                .isInstanceOf(JournalException.class)
                .hasMessageContaining("record 3 is unreadable or missing");
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        tiny.loggedOn();
        InMemoryJournal newer = rewritten((records, last) -> {
            byte[] record = records.get(last);
            record[4] = 99;
            CRC32C crc = new CRC32C();
            crc.update(record, 4, record.length - 4);
            ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).putInt((int) crc.getValue());
        });
        assertThatThrownBy(() -> tiny.restartFrom(newer)).hasMessageContaining("journal format 99");
    }

    @Test
    void aSessionsNameCannotBeGivenToAnotherLogin() {
        tiny.loggedOn();
        tiny.sessions.set(0, SessionConfig.of("one", new TinyDialect("OTHER")).endpoints("127.0.0.1:1"));
        assertThatThrownBy(tiny::crash)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("as tiny one, not tiny OTHER");
    }

    @Test
    void aSessionThatIsNoLongerConfiguredKeepsItsOrders() {
        tiny.loggedOn().send(order("A1"));
        tiny.sessions.set(0, TinyHarness.session("two", "127.0.0.1:2"));
        tiny.crash();
        assertThat(tiny.orderOf("A1").session()).isEqualTo("one");
        assertThatThrownBy(() -> tiny.router.send(cancel("A2", "A1"))).hasMessageContaining("no longer configured");
    }

    @Test
    void anInMemoryJournalServesOneRouterAtATime() {
        tiny.loggedOn();
        assertThatThrownBy(tiny::build).isInstanceOf(JournalException.class).hasMessageContaining("in use");
    }

    @Test
    void aReaderSeesEveryDaysOrdersAndTheLiveEvents(@TempDir Path directory) {
        tiny.options = builder -> builder.journal(directory);
        try (Router router = tiny.build();
                JournalReader reader = JournalReader.open(directory)) {
            tiny.pollUntilIdle();
            tiny.send(order("A1"));
            tiny.receive("FILL id=A1 exec=1 last=100 at=10");
            tiny.advanceADay();
            tiny.send(order("B1"));

            assertThat(router.orders()).hasSize(1);
            assertThat(reader.orders())
                    .extracting(order -> order.clientOrderId() + " " + order.status())
                    .containsExactly("A1 FILLED", "B1 PENDING_NEW");
            List<String> read = new ArrayList<>();
            reader.replay(Events.listener(event -> read.add(event.name() + event.position())));
            assertThat(read)
                    .isEqualTo(tiny.events.stream()
                            .map(event -> event.name() + event.position())
                            .toList());
        }
    }

    @Test
    void aReaderDoesNotMakeAJournal(@TempDir Path directory) {
        assertThatThrownBy(() -> JournalReader.open(directory)).hasMessageContaining("there is no journal");
        assertThat(directory).isEmptyDirectory();
    }
}
