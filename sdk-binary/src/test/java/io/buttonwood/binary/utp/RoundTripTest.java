package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.binary.utp.UtpHarness.replace;
import static io.buttonwood.support.venue.Frames.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Equity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.support.venue.Frames;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Random values through each layout, against a copy of the tables that shares nothing with the SDK's. */
class RoundTripTest {
    private final List<String> tables;

    RoundTripTest() throws IOException {
        try (InputStream file = RoundTripTest.class.getResourceAsStream("tables.txt")) {
            tables = new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.matches("\\w.*"))
                    .toList();
        }
    }

    @Property(seed = "11", tries = 50)
    void everyLayoutReadsBackWhatWasWritten(@ForAll long seed) {
        Random random = new Random(seed);
        assertThat(tables).hasSize(UtpMessageType.values().length - 1);
        for (String table : tables) {
            Map<String, Object> values = new LinkedHashMap<>();
            byte[] message = pack(table, (name, size) -> {
                int length = Math.abs(size);
                long number =
                        name.startsWith("LastMsgSeqNum") ? random.nextInt() : random.nextLong() >>> (64 - 8 * length);
                values.put(name, size > 0 ? (Object) number : letters(random, random.nextInt(length + 1)));
                return values.get(name);
            });
            Map<String, Object> read =
                    new UtpMessage().wrap(Frames.raw(message)).fields();
            assertThat(read.keySet().removeAll(Set.of("MessageType", "MsgLength")))
                    .isTrue();
            assertThat(read).containsExactlyEntriesOf(values);
        }
    }

    @Property(seed = "12", tries = 100)
    void everyRequestIsWhatItsTableMakesOfItsTerms(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int variant) {
        Random random = new Random(seed);
        String root = letters(random, 1 + random.nextInt(5));
        String suffix = letters(random, random.nextInt(6));
        int scale = random.nextInt(3);
        long price = 10L * (10 + random.nextInt(99_000)) + 1 + random.nextInt(9);
        NewOrder order = new NewOrder()
                .instrument(Equity.of(root, suffix))
                .sell(100 + random.nextInt(4_999_900))
                .limit(Price.of(price, scale))
                .account(letters(random, random.nextInt(11)))
                .trader(letters(random, random.nextInt(6)))
                .clearingFirm(letters(random, random.nextInt(6)));
        Map<String, Object> fields = new HashMap<>(Map.of(
                "OrderQty",
                order.quantity(),
                "OriginalOrderQty",
                order.quantity(),
                "Price",
                price,
                "PriceScale",
                "" + scale,
                "Symbol",
                (root + " " + suffix).strip(),
                "Account",
                order.account(),
                "SenderSubID",
                order.trader(),
                "ClearingFirm",
                order.clearingFirm()));
        fields.putAll(Map.of(
                "Side", "2", "OrderType", "2", "TimeInForce", "0", "OrderCapacity", "A", "OnBehalfOfCompID", "ABCD"));
        long minimum = 100L + random.nextInt((int) order.quantity() - 99);
        switch (variant) {
            case 2 ->
                fields.putAll(Map.of(
                        "MinimumTradeSize",
                        order.displayQuantity(0).minQuantity(minimum).minQuantity(),
                        "DOTReserve",
                        "Y"));
            case 3 ->
                fields.put(
                        "ClientID",
                        order.selfTradeId(letters(random, 1 + random.nextInt(4)))
                                .selfTradeId());
            case 4 ->
                fields.putAll(Map.of(
                        "MinimumTriggerVol",
                        order.peg(Peg.MIDPOINT).minTriggerQuantity(minimum).minTriggerQuantity(),
                        "ExecInst",
                        "M"));
            default -> {}
        }
        UtpHarness utp = new UtpHarness(UTP).loggedOn();
        List<Request> requests = List.of(order, replace(1).quantity(order.quantity()), cancel(1));
        List<String> types = List.of("004" + variant, "007" + variant, "0061");
        for (int i = 0; i < requests.size(); i++) {
            fields.putAll(Map.of(
                    "MsgSeqNum", i + 1L, "ClientOrderID", UtpFrames.id(i + 1), "OrigClientOrderID", UtpFrames.id(i)));
            String type = types.get(i);
            String table = tables.stream()
                    .filter(line -> line.startsWith(type))
                    .findFirst()
                    .orElseThrow();
            assertThat(utp.encode(requests.get(i)))
                    .isEqualTo(pack(table, (name, size) -> fields.getOrDefault(name, size > 0 ? (Object) 0L : "")));
        }
    }

    /** The range is small enough for jqwik to try every value. */
    @Property(seed = "13")
    void aStreamMayBeSplitAtAnyByte(@ForAll @IntRange(min = 1, max = 190) int size) {
        UtpHarness utp = new UtpHarness(UTP).loggedOn();
        utp.send(order());
        byte[] stream = bytes(String.join(
                " ",
                UtpFrames.ack(1, 1),
                UtpFrames.TEST_REQUEST,
                "0777 000A 00000002 0081",
                UtpFrames.fill(3, 1, 10, 990)));
        for (int from = 0; from < stream.length; from += size) {
            utp.socket().send(Arrays.copyOfRange(stream, from, Math.min(stream.length, from + size)));
        }
        utp.pollUntilIdle();
        assertThat(utp.takeEvents()).containsExactly("Accepted 1", "VenueMessage", "Fill 1");
        assertThat(utp.takeSent()).containsExactly("41 #1", "heartbeat");
    }

    /** Asks for each field's value by its name and its length, which is negative for text. */
    private static byte[] pack(String table, BiFunction<String, Integer, Object> values) {
        String profile = IntStream.rangeClosed(2, 16)
                .mapToObj(i -> " MessageVersionProfile" + i + "#2")
                .collect(Collectors.joining());
        StringBuilder body = new StringBuilder();
        for (String row : ("MsgSeqNum#4" + table.substring(4).replace("#32", "#2" + profile)).split(" ", -1)) {
            String[] parts = row.split("[#:]", -1);
            int length = Integer.parseInt(parts[1]);
            if (row.contains("#")) {
                body.append(" ")
                        .append("%016X"
                                .formatted((Long) values.apply(parts[0], length))
                                .substring(16 - 2 * length));
            } else {
                body.append(
                        " '%s':%d".formatted(parts[0].equals("Filler") ? "" : values.apply(parts[0], -length), length));
            }
        }
        return bytes("%s %04X%s".formatted(table.substring(0, 4), 4 + bytes(body.toString()).length, body));
    }

    private static String letters(Random random, int length) {
        return random.ints(length, 'A', 'Z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
    }
}
