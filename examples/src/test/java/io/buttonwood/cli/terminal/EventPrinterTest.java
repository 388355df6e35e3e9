package io.buttonwood.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The mock exchange sends only printable text, so these give the printer what a worse venue might. */
class EventPrinterTest {
    private static final String HOSTILE = "bad\u001b[2J\u009b\nnews";

    @ParameterizedTest
    @ValueSource(strings = {"reason", "clientOrderId", "instrument", "requestId"})
    void aVenuesTextCannotActOnTheTerminal(String key) {
        assertThat(print(false, key)).contains("bad\\x1b[2J\\x9b\\x0anews").matches("[ -~]*\n");
    }

    @Test
    void jsonKeepsAVenuesTextExactlyAndInAscii() throws IOException {
        String line = print(true, "reason");

        assertThat(line).matches("[ -~]*\n");
        assertThat(new ObjectMapper().readTree(line).get("reason").textValue()).isEqualTo(HOSTILE);
    }

    @Test
    void theColumnsLineUpWhateverTheEventsNames() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), out, new PrintStream(out), new ShutdownSignal());
        EventPrinter printer = new EventPrinter(terminal, false, List.of("broker"), 8);

        for (String name : List.of("Fill", "AllocationUpdated", "DirectoryComplete", "CancelRejected")) {
            printer.print(name, Map.of("position", 1L, "time", "2027-01-04T14:30:00Z", "clientOrderId", "A1"));
        }

        assertThat(out.toString(UTF_8).lines().map(line -> line.indexOf("A1"))).containsExactly(41, 41, 41, 41);
    }

    private static String print(boolean json, String key) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), out, new PrintStream(out), new ShutdownSignal());
        new EventPrinter(terminal, json, List.of("broker"), 8)
                .print("Rejected", Map.of("time", "2027-01-04T14:30:00Z", "status", "REJECTED", key, HOSTILE));
        return out.toString(UTF_8);
    }
}
