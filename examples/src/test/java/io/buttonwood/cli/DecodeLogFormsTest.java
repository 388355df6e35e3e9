package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code decode} on logs as people save them. */
class DecodeLogFormsTest extends WithDecode {
    private static final String REPORT = "35=8|11=A1|39=8|58=Café “closed”; 5 €|";
    private static final List<String> MESSAGES =
            List.of(fix("35=A|554=pw|"), fix("35=D|11=A1|55=IBM|54=1|"), fix(REPORT));
    private static final String CLEAN = String.join("\n", MESSAGES) + "\n";

    static Stream<String> layouts() {
        Stream<String> separators = Stream.of("|", "^A", ";", " | ", ",", "<SOH>", "\\x01", "\\001", "\\u0001", "␁")
                .map(separator -> CLEAN.replace("\001", separator));
        return Stream.concat(
                separators,
                Stream.of(
                        CLEAN.replace("\n", "\r\n"),
                        CLEAN.replace("\n", "\r"),
                        CLEAN.replace("\n", "  \n\n\n"),
                        CLEAN.replace("\n", ""),
                        CLEAN.replace("\n", " "),
                        CLEAN.replace("\001\n", "\n"),
                        CLEAN.replace("\001\n", ""),
                        CLEAN.replace("\001\n", "\n").replace('\001', '\n'),
                        CLEAN.replace("8=FIX", "20270104-14:30:00.128: 8=FIX"),
                        CLEAN.replace("8=FIX", "14:30:00.128" + "8=FIX"),
                        CLEAN.replace("8=FIX", "<FIX.4.2:A->B, outgoing> (8=FIX")
                                .replace("\n", ")\n"),
                        CLEAN.replace("\n", "\nINFO | 58=FIX.4.2|11=x; we speak 8=FIX.4.2\n\tat Main.main\n"),
                        "x".repeat(65_500) + CLEAN + "\032"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("layouts")
    void theLayoutMakesNoDifference(String log) throws Exception {
        Run run = json(log);

        assertThat(run.out()).isEqualTo(json(CLEAN).out());
        assertThat(names(run)).containsExactly("Logon", "NewOrderSingle", "ExecutionReport");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void theEncodingMakesNoDifference(String charset, boolean marked) throws Exception {
        Run run = decode(((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset), "--json");

        assertThat(run.out()).isEqualTo(json(CLEAN).out());
        assertThat(fields(run.json().get(2))).contains("Text=Café “closed”; 5 €");
        assertThat(run.status()).isZero();
    }

    @Test
    void latin1OnTheWireSurvivesAnEditorAndTheGuessIsTold() throws Exception {
        String message = fix("FIX.4.4", "35=5|58=Café|", ISO_8859_1);

        Run raw = decode(message.getBytes(ISO_8859_1), "--json");
        Run saved = json("\n" + message + "\n" + message);

        assertThat(fields(raw.json().get(0))).contains("Text=Café");
        assertThat(raw.err()).isEmpty();
        assertThat(saved.out()).startsWith(raw.out());
        assertThat(saved.err()).hasLineCount(1).contains("line 2", "ISO-8859-1");
        assertThat(saved.status()).isZero();
    }

    @Test
    void anotherCodePageIsNamedAsTheLikelyCause() throws Exception {
        Run run = decode(fix("35=5|58=Привет|").getBytes("windows-1251"), "--json");

        assertThat(faults(run.json().get(0))).last().asString().contains("another encoding");
        assertThat(run.status()).isEqualTo(1);
    }

    static Stream<List<String>> losses() {
        String order = MESSAGES.get(1);
        return Stream.of(
                List.of(order.replace("\001", ""), "lost its separators"),
                List.of(order.substring(20), "its start is missing"),
                List.of(new String(order.getBytes(StandardCharsets.UTF_16LE), ISO_8859_1), "mixes UTF-16"),
                List.of(fix("35=B|58=" + "x".repeat(1 << 20) + "|"), "longer than 1 MiB"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("losses")
    void whatCannotBeReadIsNotPassedOverInSilence(List<String> lineAndCause) throws Exception {
        Run run = json(CLEAN.repeat(20) + lineAndCause.get(0) + "\n" + CLEAN);

        assertThat(run.err()).contains("line 61: ", lineAndCause.get(1));
        assertThat(run.json()).hasSize(63);
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " "})
    void bytesAppendedToUtf16AreNotPassedOverInSilence(String shift) throws Exception {
        String utf16 = new String(("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE), ISO_8859_1);

        Run run = decode((utf16 + shift + MESSAGES.get(1)).getBytes(ISO_8859_1), "--json");

        assertThat(run.err()).hasLineCount(1).contains("line 4: the log mixes UTF-16");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aPacketCaptureOrAnArchiveIsRefusedByName() throws Exception {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(UTF_8));
        }

        Run pcap = decode(("\u00d4\u00c3\u00b2\u00a1" + MESSAGES.get(1)).getBytes(ISO_8859_1));
        Run gzip = decode(zipped.toByteArray());

        assertThat(pcap.err()).contains("pcap is not supported");
        assertThat(gzip.err()).contains("compressed", "zcat");
        assertThat(List.of(pcap.status(), gzip.status())).containsOnly(2);
    }

    @Test
    void aLiveLogIsExplainedAsItComes() throws Exception {
        try (Run run = Run.start("decode", "--json", "-")) {
            run.type(MESSAGES.get(0).getBytes(UTF_8)).await("Logon");
            run.type(("\n" + MESSAGES.get(1) + "\n").getBytes(UTF_8)).await("NewOrderSingle");

            assertThat(run.finish().status()).isZero();
        }
    }

    @Test
    void aLogOfOneLineTwiceTheSizeOfTheHeapIsRead() throws Exception {
        Path log = directory.resolve("big.log");
        byte[] piece = (fix("35=B|58=" + "x".repeat(900) + "|") + " ".repeat(100))
                .repeat(1000)
                .getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(log)) {
            for (int i = 0; i < 20; i++) {
                out.write(piece);
            }
        }

        Process child = Jvm.command(
                        directory,
                        "-Xmx10m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        Buttonwood.class.getName(),
                        "decode",
                        "--json",
                        log.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader out = child.inputReader(UTF_8)) {
            assertThat(out.lines().filter(line -> line.contains("\"News\"")).count())
                    .isEqualTo(20_000);
            assertThat(child.waitFor()).isZero();
        } finally {
            child.destroyForcibly();
        }
    }
}
