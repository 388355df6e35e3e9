package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code decode} on binary captures, whose bytes are written out from the venues' tables. */
class DecodeBinaryTest extends WithDecode {
    private static final String UTP_HEARTBEAT = "0001 0008 00000000";
    private static final String UTP_ORDER = "0041 0054 00000007 00000064 00000000 0000474a" + text("2", 1)
            + text("BRK B", 11) + "00" + text("520ADN", 6) + text("ABCD", 5) + text("", 20)
            + text("AA 0001/01042027", 17) + "000000";
    private static final String UTP_OUT = "00d1 0038 00000002 00001b59 0209d9c5 02" + text("ABCD", 5) + text("", 15)
            + text("AA 0001/01042027", 17) + "0000";

    private static final String MM_HEARTBEAT = "30 00 0004";
    private static final String MM_QUOTE = "4d 00 0028 00000005 0002" + text("MM01", 4) + "0000"
            + "0000000b 000001f4 000a 31 00" + "0000000b 00000212 0014 32 4c";
    private static final String MM_ACK = "41 00 0018 00000005 0001" + text("MM01", 4) + "0000" + "0000000b 0018 32 00";
    private static final String MM_FILL = "66 00 0030 00000001 0209d9c5 0000000b 0020000000000001 00000005 00000007"
            + "0000c3cd" + text("MM014R1", 7) + "0000000000";

    @Test
    void utpDirectIsExplainedInBothDirections() throws Exception {
        Run run = capture("utp-direct", UTP_ORDER + UTP_HEARTBEAT + UTP_OUT);

        assertThat(names(run)).containsExactly("NewOrder", "Heartbeat", "UROUT");
        assertThat(fields(run.json().get(0)))
                .containsSubsequence(
                        "MessageType=65: NewOrder D.1",
                        "MsgSeqNum=7",
                        "OrderQty=100",
                        "Price=18250: 182.50",
                        "Symbol=BRK B",
                        "Side=5: Sell short",
                        "OrderType=2: Limit",
                        "RoutingInstruction=D: Do not ship (DNS)",
                        "ClientOrderID=AA 0001/01042027");
        assertThat(fields(run.json().get(2)))
                .contains("TransactTime=34200005: 09:30:00.005", "InformationCode=2: Cancel on disconnect");
        assertThat(run.status()).isZero();
    }

    @Test
    void mmDirectIsExplainedInBothDirectionsWithEveryRow() throws Exception {
        Run run = capture("mm-direct", MM_QUOTE + MM_ACK + MM_FILL + MM_HEARTBEAT);

        assertThat(names(run)).containsExactly("BulkQuote", "BulkQuoteAck", "QuoteFill", "Heartbeat");
        assertThat(fields(run.json().get(0)))
                .containsSequence("series=11", "price=500: 5.00", "volume=10", "side=1: Bid", "quoteType=: Regular")
                .endsWith("series=11", "price=530: 5.30", "volume=20", "side=2: Offer", "quoteType=L: Light only");
        assertThat(fields(run.json().get(1))).contains("code=24: Invalid price increment");
        assertThat(fields(run.json().get(2)))
                .contains("execId=9007199254740993", "price=50125: 5.0125", "liquidity=R: Removed");
        assertThat(run.status()).isZero();
    }

    @Test
    void anUnknownTypeIsShownAndIsNoFault() throws Exception {
        Run run = capture("utp-direct", "0201 000c 00000003 deadbeef" + UTP_HEARTBEAT);

        assertThat(names(run)).containsExactly("", "Heartbeat");
        assertThat(fields(run.json().get(0))).contains("MessageType=513", "=deadbeef: Bytes in no known field, as hex");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 80, 88, 60_000})
    void aWrongLengthIsFlaggedAndCostsNoOtherMessage(int stated) throws Exception {
        String order = UTP_ORDER.replace("0041 0054", "0041" + HexFormat.of().toHexDigits((short) stated));

        Run run = capture("utp-direct", UTP_HEARTBEAT + order + UTP_OUT);

        assertThat(names(run)).containsExactly("Heartbeat", "NewOrder", "UROUT");
        assertThat(faults(run.json().get(1))).containsExactly("MsgLength is " + stated + ", expected 84");
        assertThat(run.json().get(1).path("offset").asInt()).isEqualTo(8);
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aLengthMustAgreeWithTheCountOfRows() throws Exception {
        Run run = capture("mm-direct", MM_QUOTE.replace("05 0002", "05 0003") + MM_ACK);

        assertThat(run.json()).map(WithDecode::faults).containsExactly(List.of("length is 40, expected 52"), List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "3, 'truncated: 3 bytes, less than a header'",
        "9, truncated: 9 bytes of 40",
        "30, truncated: 30 bytes of 40"
    })
    void aCaptureThatStopsShortIsTruncated(int kept, String fault) throws Exception {
        Run run = capture("mm-direct", MM_ACK + MM_QUOTE.replace(" ", "").substring(0, 2 * kept));

        assertThat(run.json()).map(WithDecode::faults).containsExactly(List.of(), List.of(fault));
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aCaptureThatStartsInsideAMessageGoesOnFromTheNext() throws Exception {
        Run run = capture("utp-direct", UTP_ORDER.replace(" ", "").substring(2 * 21) + UTP_OUT);

        assertThat(run.err()).contains("offset 0: no message starts here, so 63 bytes");
        assertThat(names(run)).containsExactly("UROUT");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void theWrongDialectFindsNoMessage() throws Exception {
        Run none = decode(bytes(UTP_ORDER));
        Run log = decode(fix("35=A|554=hush|").getBytes(UTF_8), "--dialect", "mm-direct");

        assertThat(none.err()).contains("needs its --dialect");
        assertThat(log.err()).contains("line 1 is not pairs of hex digits").doesNotContain("hush");
        assertThat(List.of(none, log, capture("mm-direct", UTP_ORDER), capture("utp-direct", MM_QUOTE)))
                .allSatisfy(run -> assertThat(run.status()).isEqualTo(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"utp-direct", "mm-direct"})
    void everyTypeWithRandomContentIsExplained(String dialect) throws Exception {
        Random random = new Random(3);
        boolean isUtp = dialect.equals("utp-direct");
        ByteBuffer capture = ByteBuffer.allocate(4 * 0x142 * 260);
        for (int i = 0; i < 4 * 0x142; i++) {
            byte[] body = new byte[220 + random.nextInt(20)];
            random.nextBytes(body);
            // A sound message in between, from which the reading can go on.
            capture.put(bytes(isUtp ? UTP_HEARTBEAT : MM_HEARTBEAT));
            capture.putShort((short) (isUtp ? i / 4 : i << 8))
                    .putShort((short) random.nextInt(200))
                    .put(body);
        }

        Run run = decode(Arrays.copyOf(capture.array(), capture.position()), "--json", "--dialect", dialect);

        assertThat(run.json())
                .filteredOn(message -> message.has("name"))
                .map(message -> message.path("name").asText())
                .contains(isUtp ? "VerboseFill" : "BustOrCorrect", "Logon", "LogonReject")
                .filteredOn("Heartbeat"::equals)
                .hasSizeGreaterThanOrEqualTo(4 * 0x142);
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "300000043000000430000004300000043000000430000004300000043000\n0004300000043000000430000004300000045300000800006162\n",
                "# Twelve heartbeats\n0x30, 0x00, 0x00, 0x04,\n30:00:00:04 3000 0004 30000004\n\n30000004 30000004 30000004 30000004 30000004 30000004 30000004 30000004\n53 00 00 08 00 00 61 62",
                """
        00000000: 3000 0004 3000 0004 3000 0004 3000 0004  0...0...0...0...
        00000010: 3000 0004 3000 0004 3000 0004 3000 0004  0...0...0...0...
        00000020: 3000 0004 3000 0004 3000 0004 3000 0004  0...0...0...0...
        00000030: 5300 0008 0000                           S.....
        00000036: 6162                                     ab
        """,
                """
        00000000  30 00 00 04 30 00 00 04  30 00 00 04 30 00 00 04  |0...0...0...0...|
        *
        00000030  53 00 00 08 00 00 61 62                           |S.....ab|
        00000038
        """,
                """
        0000000 30 00 00 04 30 00 00 04 30 00 00 04 30 00 00 04
        *
        0000060 53 00 00 08 00 00 61 62
        0000070
        """
            })
    void aHexDumpReadsAsItsBytes(String dump) throws Exception {
        String expected = capture("mm-direct", MM_HEARTBEAT.repeat(12) + "53 00 0008 00006162")
                .out();

        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
            Run run = decode(dump.replace("\n", "\r\n").getBytes(charset), "--json", "--dialect", "mm-direct");

            assertThat(run.out()).as(run.err()).isEqualTo(expected).hasLineCount(13);
            assertThat(run.status()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0000000 0030 0400                              # line 1 is not pairs of hex digits
            30000004/3000000                               # line 2 is not pairs of hex digits
            0000  30 00 00 04/0008  30 00 00 04            # line 2 has the offset 0008
            0000  30 00 00 04/*                            # line 2 ends the dump
            """)
    void aDumpThatCannotBeTrustedIsRefused(String lines, String cause) throws Exception {
        Run run = decode(lines.replace('/', '\n').getBytes(UTF_8), "--dialect", "mm-direct");

        assertThat(run.err()).contains(cause);
        assertThat(run.status()).isEqualTo(2);
    }

    private Run capture(String dialect, String hex) throws Exception {
        return decode(bytes(hex), "--json", "--dialect", dialect);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    /** Padded with zero bytes. */
    private static String text(String value, int length) {
        return HexFormat.of().formatHex(Arrays.copyOf(value.getBytes(UTF_8), length));
    }
}
