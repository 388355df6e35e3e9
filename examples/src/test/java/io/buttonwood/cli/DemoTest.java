package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.mock.MockExchange;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @Test
    void itShowsEachStepWithNoNoiseAndLeavesNothingBehind(@TempDir Path directory) throws Exception {
        Path temporary = Files.createDirectory(directory.resolve("temporary"));
        Path kept = directory.resolve("kept");
        Path errors = directory.resolve("errors");
        Process child = Jvm.command(temporary, Buttonwood.class.getName(), "demo", "--journal", kept.toString())
                .redirectError(errors.toFile())
                .start();
        try {
            String output = new String(child.getInputStream().readAllBytes(), UTF_8);

            assertThat(errors).isEmptyFile();
            assertThat(child.waitFor()).isZero();
            assertThat(output)
                    .containsSubsequence(
                            "Accepted", "PARTIALLY_FILLED", "Replaced", "Cancelled", "Disconnected", "LoggedOn", "Fill")
                    .containsIgnoringWhitespaces("""
                            SESSION  ORDER  INSTRUMENT  SIDE  QUANTITY   PRICE  STATUS     FILLED  OPEN  AVERAGE
                            fix44    A1     IBM         BUY        400  182.55  CANCELLED     200     0   182.50
                            fix42    B1     MSFT        SELL       300  415.20  FILLED        300     0   415.20
                            """)
                    .containsPattern("utp-direct +NY 0001/\\d{8} +BRK.B +BUY +500 +412.07 +CANCELLED +300 +0 +412.06");
            assertThat(output)
                    .containsSubsequence(
                            "QuoteAcknowledged", "QuoteFill", "RiskAlert", "RiskAcknowledged", "QuoteAcknowledged");
            assertThat(output)
                    .containsIgnoringWhitespaces(
                            "cgw-options S1 +1 MSFT991218C00400000 -1 MSFT991218C00410000 10 1.20 FILLED 10 0 1.20")
                    .containsSubsequence("X1", "X2", "requestType Allocation");
            assertThat(output)
                    .containsPattern("gccg-equities +E1 +BAC.PRL +BUY +500 +25.12 +CANCELLED +200 +0 +25.12")
                    .containsPattern("pillar-equities +K1 +KO +BUY +600 +61.40 +CANCELLED +250 +0 +61.40")
                    .contains("We owe WXYZ 24906.25 on T+1, of which 31.25 is interest.");
            assertThat(output)
                    .containsSubsequence("floor ANNOUNCED", "floor APPROVED", "request T1", "allocationStatus FILLED");
            assertThat(MockExchange.dialects()).allMatch(dialect -> output.contains("(" + dialect + ")\n"));
            assertThat(output)
                    .containsSubsequence("Accepted           C1", "We kill", "PROCESS_DIED", "Fill               C1")
                    .containsOnlyOnce("Fill               C1")
                    .containsPattern("crash +C1 +GE +BUY +100 +64.10 +FILLED +100 +0 +64.10\n$");
            assertThat(Run.of("journal", "order", kept, "F1").out())
                    .containsSubsequence("NewOrder", "FloorTrade", "Fill", "Allocation ", "RequestAccepted");
            assertThat(Run.of("journal", "order", kept, "S1", "--csv").out())
                    .contains(",legId,instrument,side,", ",MSFT991218C00400000,BUY,", ",MSFT991218C00410000,SELL,");
            assertThat(temporary).isEmptyDirectory();
        } finally {
            child.destroyForcibly();
        }
    }
}
