package io.buttonwood.session;

import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Fill;
import io.buttonwood.api.OrderStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real files, damaged as a disk or a loss of power would. */
class DamagedFileTest {
    private static final int ORDERS = 20;

    private Path directory;
    private Path file;
    private TinyHarness tiny;
    private byte[] whole;

    /** Where each record starts, by a reading of the file's own, and then where the last one ends. */
    private final List<Integer> starts = new ArrayList<>();

    private List<String> events;

    @BeforeEach
    @BeforeProperty
    void trade() throws IOException {
        directory = Files.createTempDirectory("journal");
        file = directory.resolve("20270104F.cq4");
        tiny = new TinyHarness();
        tiny.options =
                builder -> builder.journal(directory).journalReserve(2 << 20).resumeAfter(0);
        tiny.start();
        for (int i = 1; i <= ORDERS; i++) {
            tiny.send(order("A" + i));
            tiny.receive("FILL id=A" + i + " exec=" + i + " last=" + i + " at=10");
        }
        tiny.router.close();
        events = describeEvents();
        try (InputStream in = Files.newInputStream(file)) {
            whole = in.readNBytes(256 << 10);
        }
        ByteBuffer bytes = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        for (int header = bytes.getInt(0); header != 0; header = bytes.getInt(at)) {
            if (header >> 30 == 0) {
                starts.add(at);
            }
            at = (at + 4 + (header & 0x3FFF_FFFF) + 3) & ~3;
        }
        starts.add(at);
    }

    @AfterEach
    @AfterProperty
    void delete() throws IOException {
        tiny.router.close();
        try (Stream<Path> files = Files.walk(directory)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 00000000", "0, ffffff3f", "0, 10000000", "3, 80", "3, 40", "0, 000000c0", "30, ff"})
    void damageInTheMiddleIsRefusedWithItsPlaceAndLeftAsItIs(int offset, String bytes) throws IOException {
        write(starts.get(9) + offset, HexFormat.of().parseHex(bytes));

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(tiny::build)
                    .isInstanceOf(JournalException.class)
                    .hasMessage("the journal is damaged after record 9, from byte " + starts.get(9) + " of " + file
                            + ": the next whole record is 11, at byte " + starts.get(10));
        }
        assertThatThrownBy(() -> JournalReader.open(directory)).hasMessageContaining("damaged after record 9");
    }

    @Test
    void aMissingDayOrADamagedEndOfAnEarlierOneIsRefused() throws IOException {
        for (String day : List.of("05", "06")) {
            tiny.setTime("2027-01-" + day + "T15:00:00Z");
            tiny.build().close();
        }
        Path away = Files.move(directory.resolve("20270105F.cq4"), directory.resolve("away"));
        assertThatThrownBy(tiny::build).hasMessageContaining("damaged after record " + (starts.size() - 1));

        Files.move(away, directory.resolve("20270105F.cq4"));
        write(starts.get(starts.size() - 2), new byte[4]);
        assertThatThrownBy(tiny::build).hasMessageContaining("damaged after record " + (starts.size() - 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4, 40})
    void aTornEndIsDroppedAndTradingGoesOn(int bytesKept) throws IOException {
        int torn = starts.get(starts.size() - 8);
        write(torn + bytesKept, new byte[whole.length - torn]);

        assertOpensWithAPrefixAndTakesMore();
        assertThat(tiny.router.orders()).hasSizeBetween(ORDERS - 2, ORDERS);
    }

    /** The crash comes just after the new file was made, either before or after the old one was sealed. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrashWhileTheNextDaysFileWasStartedLosesNothing(boolean sealed) throws IOException {
        Files.write(directory.resolve("20270105F.cq4"), new byte[4096]);
        if (sealed) {
            write(starts.get(starts.size() - 1), HexFormat.of().parseHex("000000c0"));
        }

        assertOpensWithAPrefixAndTakesMore();
        assertThat(tiny.router.orders()).hasSize(ORDERS + 1);
    }

    @Test
    void aRequestDamagedWhileTheRouterRunsIsNotResent() throws IOException {
        tiny.start();
        tiny.send(order("DAMAGED"));
        tiny.send(order("WHOLE"));
        tiny.connection().take();
        try (InputStream in = Files.newInputStream(file)) {
            write(new String(in.readNBytes(whole.length), ISO_8859_1).indexOf("NewOrder DAMAGED") + 9, new byte[] {'X'
            });
        }
        tiny.receive("RESEND " + (ORDERS + 1), "RESEND " + (ORDERS + 2));

        assertThat(tiny.connection().take()).singleElement().asString().contains("WHOLE");
        assertThat(tiny.orderOf("DAMAGED").status()).isEqualTo(OrderStatus.NOT_DELIVERED);
    }

    @Property(seed = "20270104", tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void anyDamageIsRefusedByNameOrCostsOnlyTheEnd(@ForAll long seed) throws IOException {
        Random random = new Random(seed);

        int end = starts.get(starts.size() - 1);
        int at = switch (random.nextInt(4)) {
            case 0 -> random.nextInt(600);
            case 1 -> end - 1 - random.nextInt(300);
            default -> starts.get(0) + random.nextInt(end - starts.get(0));
        };
        byte[] damaged = whole.clone();
        switch (random.nextInt(4)) {
            case 0 -> damaged[at] = (byte) (damaged[at] ^ 1 << random.nextInt(8));
            case 1 -> Arrays.fill(damaged, at, at + 1 + random.nextInt(200), (byte) 0);
            case 2 ->
                IntStream.range(at, at + 1 + random.nextInt(40)).forEach(i -> damaged[i] = (byte) random.nextInt());
            default -> Arrays.fill(damaged, at, end, (byte) 0);
        }
        tiny.router.close();
        Files.deleteIfExists(directory.resolve("20270105F.cq4"));
        Files.deleteIfExists(file);
        Files.write(file, damaged);
        long lastWhole = IntStream.range(0, starts.size() - 1)
                        .filter(i -> Arrays.equals(
                                whole, starts.get(i), starts.get(i + 1), damaged, starts.get(i), starts.get(i + 1)))
                        .max()
                        .orElse(-1)
                + 1L;

        try {
            tiny.build().close();
        } catch (JournalException refusal) {
            assertThat(refusal).hasMessageContaining("damaged");
            return;
        }
        assertOpensWithAPrefixAndTakesMore();
        assertThat(describeEvents())
                .containsAll(events.stream()
                        .filter(event -> Long.parseLong(event.split(" ", 2)[0]) / 1000 <= lastWhole)
                        .toList());
    }

    private void assertOpensWithAPrefixAndTakesMore() {
        tiny.start();
        tiny.send(order("LATER"));
        tiny.router.close();
        tiny.events.clear();
        tiny.start();

        List<String> fills = describeEvents().stream()
                .filter(event -> event.contains("Fill"))
                .toList();
        assertThat(fills)
                .isEqualTo(events.stream()
                        .filter(event -> event.contains("Fill"))
                        .limit(fills.size())
                        .toList());
        assertThat(tiny.router.order("LATER")).isPresent();
    }

    private List<String> describeEvents() {
        return tiny.events.stream()
                .map(event -> event.position() + " " + event.name()
                        + (event instanceof Fill fill ? " " + fill.requestId() + " " + fill.lastQuantity() : ""))
                .toList();
    }

    private void write(long at, byte[] bytes) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.seek(at);
            open.write(bytes);
        }
    }
}
