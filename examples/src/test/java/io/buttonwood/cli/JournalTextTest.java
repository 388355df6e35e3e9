package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.venue.Frames;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a venue or a trader wrote stays text, and a password stays out. */
class JournalTextTest extends WithMock {
    @Test
    void aVenuesTextActsOnNoTerminalOrSpreadsheetAndForgesNoField() throws Exception {
        String text = "=cmd|39=2 \u001b[2J\r\nforged";
        try (Run sender = live().type(order("A1")).await("Accepted")) {
            mock.sendRaw(fix("35=8", "49=MOCK", "56=CLIENT", "34=3", "11=A1", "150=4", "39=4", "58=" + text));
            mock.skipSequenceNumber();
            sender.await("Cancelled").finish();
        }

        assertThat(Run.of("journal", "order", journal, "A1").out()).endsWith("=cmd|39=2 \\x1b[2J\\x0d\\x0aforged\n");
        assertThat(Run.of("journal", "messages", journal).out())
                .contains("|58==cmd\\x7c39=2 \\x1b[2J\\x0d\\x0aforged|");
        assertThat(Run.of("journal", "order", journal, "A1", "--csv").out())
                .hasLineCount(4)
                .contains(",'=cmd|39=2 \\x1b");
        Run json = Run.of("journal", "order", journal, "A1", "--json");
        assertThat(json.out()).doesNotContain("\u001b");
        assertThat(json.json().get(2).get("reason").textValue()).isEqualTo(text);
    }

    @Test
    void anIdThatASpreadsheetWouldChangeIsMarkedAsText() throws Exception {
        send(order("007"), order("1234567890123456"), order("12E3"), order("123456789012345"), order("\\u0027Q"));

        assertThat(Run.of("journal", "orders", journal, "--csv").out().lines().skip(1))
                .map(line -> line.split(",", -1)[1])
                .containsExactly("'007", "'1234567890123456", "'12E3", "123456789012345", "''Q");
    }

    @Test
    void aPasswordIsMasked() throws Exception {
        try (MockExchange guarded =
                        MockExchange.builder("fix44").password("hunter2").start();
                Router router = Router.builder()
                        .journal(journal)
                        .session(
                                "broker",
                                PlainFix.fix44()
                                        .senderCompId("CLIENT")
                                        .targetCompId("MOCK")
                                        .password("hunter2"),
                                guarded.endpoint())
                        .start()) {
            assertThat(router.awaitLogon(Await.TIMEOUT)).isTrue();

            assertThat(Run.of("journal", "messages", journal).out())
                    .contains("|554=***|")
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void aLongListHasOneHeadingAndEveryRow() throws Exception {
        send(IntStream.range(0, 600).mapToObj(i -> order("A" + i)).toArray(String[]::new));

        for (String format : List.of("--csv", "--zone=UTC")) {
            List<String> lines =
                    Run.of("journal", "messages", journal, format).out().lines().toList();
            assertThat(lines).filteredOn(line -> !line.contains("8=FIX")).containsExactly(lines.get(0));
            assertThat(lines).filteredOn(line -> line.contains("|11=A")).hasSize(1200);
        }
    }

    /** The mock itself writes only printable text. */
    private static byte[] fix(String... fields) {
        return Frames.fixVerbatim("FIX.4.4", String.join("\u0001", fields) + "\u0001");
    }
}
