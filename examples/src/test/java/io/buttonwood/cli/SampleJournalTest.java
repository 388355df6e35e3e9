package io.buttonwood.cli;

import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Bust;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.support.Events;
import io.buttonwood.support.Summaries;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each journal format has a sample under {@code journals}, which is never written again: every later release must open it
 * whole. For a new format, add its sample with {@code -DsampleJournal=DIRECTORY}.
 */
class SampleJournalTest extends WithAllVenues {
    private static final Path FORMAT_1 = Jvm.ROOT.resolve("examples/src/test/resources/journals/1");

    @Test
    void format1GivesTheEventsThatItsRouterDeliveredLive() throws IOException {
        List<String> read = new ArrayList<>();
        try (JournalReader reader = JournalReader.open(unpack())) {
            reader.replay(Events.listener(event -> read.add(line(event))));
        }
        assertThat(read).containsExactlyElementsOf(Files.readAllLines(FORMAT_1.resolve("events.txt")));
    }

    @ParameterizedTest(name = "its first day archived: {0}")
    @ValueSource(booleans = {false, true})
    void aRouterCarriesOnFromFormat1(boolean archived) throws IOException {
        Path journal = unpack();
        if (archived) {
            Files.delete(journal.resolve("20270104F.cq4"));
        }
        clock.set(Instant.parse("2027-01-05T15:00:00Z"));
        configure();
        start();

        assertThat(router.risk().isKilled()).isTrue();
        assertThat(router.metrics("fix42").getStatus()).isEqualTo(SessionStatus.HELD);
        assertThat(positions()).isEqualTo(Map.of(IBM, 40L, KO, 10L, CALL, 53L, HIGHER_CALL, -20L, BOND, 10L));
        assertThat(router.openOrders())
                .filteredOn(order -> order.session().equals("fix42"))
                .extracting(
                        order -> order.currentClientOrderId() + " " + Summaries.state(order) + " " + order.userRef())
                .contains("GTC2 NEW 0+300 77");
    }

    @Test
    void aFileOfANewerFormatIsRefusedByName() throws IOException {
        Path file = unpack().resolve("20270105F.cq4");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (bytes.getInt(at) >> 30 != 0) {
            at = (at + 4 + (bytes.getInt(at) & 0x3FFF_FFFF) + 3) & ~3;
        }
        CRC32C crc = new CRC32C();
        crc.update(bytes.put(at + 8, (byte) 200).array(), at + 8, bytes.getInt(at) - 4);
        Files.write(file, bytes.putInt(at + 4, (int) crc.getValue()).array());
        configure();

        assertThatThrownBy(this::start)
                .isInstanceOf(JournalException.class)
                .hasMessageContainingAll("journal format 200", "upgrade Buttonwood");
    }

    @Test
    void everyConstantThatFormat1StoresByItsPlaceIsStillThere() throws IOException {
        List<String> now = constants();
        assertThat(Files.readAllLines(FORMAT_1.resolve("constants.txt")))
                .hasSizeGreaterThan(10)
                .allMatch(then -> now.stream().anyMatch(line -> (line + " ").startsWith(then + " ")));
    }

    @Test
    @EnabledIfSystemProperty(named = "sampleJournal", matches = ".+")
    void writeASample() throws IOException {
        logOnEverywhere();
        trade();
        amend();
        router.operations().logOut("fix42");
        await("the logout", () -> router.metrics("fix42").getStatus() == SessionStatus.HELD);
        router.operations().setNextOutbound("fix42", 50);
        send(new KillSwitch().text("a drill"));
        await(
                "the cancels",
                () -> router.openOrders().stream()
                        .allMatch(order -> order.session().equals("fix42")));
        router.close();
        clock.set(Instant.parse("2027-01-05T15:00:00Z"));
        start();
        await(
                "the next day",
                () -> venues.keySet().stream().filter(router::isLoggedOn).count() == venues.size() - 1);
        router.close();

        Path sample = Files.createDirectories(Path.of(System.getProperty("sampleJournal")));
        Files.write(
                sample.resolve("events.txt"),
                events.stream().map(SampleJournalTest::line).toList());
        Files.write(sample.resolve("constants.txt"), constants());
        for (String day : List.of("20270104F.cq4", "20270105F.cq4")) {
            try (InputStream in =
                            Files.newInputStream(directory.resolve("journal").resolve(day));
                    OutputStream out = new GZIPOutputStream(Files.newOutputStream(sample.resolve(day + ".gz")))) {
                // The rest is zeros.
                out.write(in.readNBytes(256 << 10));
            }
        }
    }

    private void amend() {
        send(stock(IBM)
                .session("fix42")
                .clientOrderId("GTC1")
                .userRef(77)
                .account("X1")
                .tag(5001, "own")
                .timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        send(replace("GTC2", "GTC1").quantity(300));
        send(new Cross()
                .session("cgw-options")
                .crossType(Cross.Type.QUALIFIED_CONTINGENT)
                .instrument(CALL)
                .quantity(1000)
                .side(crossSide("X1", Side.BUY, Capacity.CUSTOMER))
                .side(crossSide("X2", Side.SELL, Capacity.FIRM)));
        await("the answers", () -> !router.awaitsAnswer("GTC2") && !router.awaitsAnswer("X2"));
        venues.get("cgw-options").arcaFix().completeCross("X1");
        MockExchange broker = venues.get("fix44");
        broker.bust(broker.fill(broker.orders().get(0).orderId(), 5));
        CompletableFuture.runAsync(() -> router.send(stock(IBM).quantity(5000))).join();
        await(
                "the reports",
                () -> router.order("X2").orElseThrow().status() == OrderStatus.FILLED
                        && events.stream().anyMatch(Bust.class::isInstance));
    }

    private static NewOrder crossSide(String id, Side side, Capacity capacity) {
        return new NewOrder()
                .clientOrderId(id)
                .side(side)
                .price(Price.of("0.50"))
                .capacity(capacity)
                .openClose(OpenClose.OPEN)
                .clearingFirm("0123");
    }

    private Path unpack() throws IOException {
        Path journal = Files.createDirectories(directory.resolve("journal"));
        for (String day : List.of("20270104F.cq4", "20270105F.cq4")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(FORMAT_1.resolve(day + ".gz")))) {
                Files.copy(in, journal.resolve(day));
            }
        }
        return journal;
    }

    /** Only what every later release must keep, so that a new property breaks nothing. */
    private static String line(Event event) {
        Map<String, Object> properties = event.properties();
        return event.name()
                + Stream.of(
                                "position",
                                "session",
                                "clientOrderId",
                                "requestId",
                                "instrument",
                                "side",
                                "price",
                                "netPrice",
                                "status",
                                "cumQuantity",
                                "leavesQuantity",
                                "execId",
                                "lastQuantity",
                                "lastPrice",
                                "cause",
                                "result",
                                "state",
                                "action")
                        .filter(properties::containsKey)
                        .map(name -> " " + name + "=" + properties.get(name))
                        .collect(Collectors.joining());
    }

    private static List<String> constants() {
        return Stream.concat(
                        Stream.<Enum<?>[]>of(
                                        RecordType.values(),
                                        RequestType.values(),
                                        Encoder.Identity.values(),
                                        Field.values())
                                .map(List::of),
                        Arrays.stream(Field.values()).map(Field::choices).filter(choices -> !choices.isEmpty()))
                .map(all -> all.stream()
                        .map(Enum::name)
                        .collect(Collectors.joining(
                                " ", all.get(0).getDeclaringClass().getSimpleName() + ": ", "")))
                .distinct()
                .toList();
    }
}
