package io.buttonwood.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The two messages, as plain text that owes nothing to any engine. Counts include header and trailer fields. */
public final class Workload {
    public static final String FIRM = "FIRM1";
    public static final String VENUE = "VENUE";
    public static final String ACCOUNT = "ACCT1";
    public static final String SYMBOL = "IBM";
    public static final int QUANTITY = 100;
    public static final int PRICE_LENGTH = "10.01".length();

    /** A cent, in the eight decimals to which every engine's price is brought. */
    public static final long CENT = 1_000_000;

    public static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Workload() {}

    /** Always odd, as engines differ on writing a trailing zero. */
    public static long cents(long order) {
        return 1001 + 2 * (order & 255);
    }

    /** The 18-field NewOrderSingle. */
    public static byte[] order(String firm, long sequence, long order, long millis) {
        return message(
                'D',
                firm,
                VENUE,
                sequence,
                millis,
                "11=%s|1=%s|21=1|55=%s|54=1|60=%s|38=%s|40=2|44=%s|59=0|"
                        .formatted(new OrderId(order), ACCOUNT, SYMBOL, time(millis), QUANTITY, price(order)));
    }

    /** The 24-field ExecutionReport that acknowledges it. */
    public static byte[] report(String firm, long sequence, long order, long millis) {
        String id = new OrderId(order).toString();
        return message(
                '8',
                VENUE,
                firm,
                sequence,
                millis,
                "37=O%s|11=%s|17=E%s|150=0|39=0|1=%s|55=%s|54=1|38=%s|40=2|44=%s|59=0|151=%s|14=0|6=0|60=%s|"
                        .formatted(id, id, id, ACCOUNT, SYMBOL, QUANTITY, price(order), QUANTITY, time(millis)));
    }

    /** Any message. In the body, a bar stands for the separator. */
    public static byte[] message(char type, String sender, String target, long sequence, long millis, String body) {
        String counted =
                "35=%s|49=%s|56=%s|34=%s|52=%s|%s".formatted(type, sender, target, sequence, time(millis), body);
        String summed = ("8=FIX.4.4|9=" + counted.length() + "|" + counted).replace('|', '\u0001');
        return (summed
                        + String.format(
                                Locale.ROOT, "10=%03d\u0001", summed.chars().sum() % 256))
                .getBytes(ISO_8859_1);
    }

    /** Aborts unless the two have the same fields, length and checksum. The order of fields is an engine's own. */
    public static void requireSame(byte[] expected, byte[] actual) {
        if (!fields(expected).equals(fields(actual))) {
            Abort.because("expected " + fields(expected) + ", but the engine wrote " + fields(actual));
        }
    }

    private static List<String> fields(byte[] message) {
        return Stream.of(new String(message, ISO_8859_1).split("\u0001", -1))
                .sorted()
                .toList();
    }

    private static String time(long millis) {
        return TIME.format(Instant.ofEpochMilli(millis));
    }

    private static String price(long order) {
        return BigDecimal.valueOf(cents(order), 2).toPlainString();
    }
}
