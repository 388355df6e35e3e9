package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockOrder;
import io.buttonwood.support.Await;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SendLiveTest extends WithMock {
    @Test
    void itConnectsAtOnceAndPrintsEventsWhileItWaitsForInput() throws Exception {
        try (Run run = live().await("LoggedOn")) {
            run.type(order("A1")).await("Accepted");
            mock.fill("A1", 100);
            run.await("FILLED");

            assertThat(run.finish().status()).isZero();
            assertThat(run.eventNames()).containsExactly("LoggedOn", "Accepted", "Fill", "Disconnected");
        }
    }

    @Test
    void utf16LinesAreHandledAsTheyCome() throws Exception {
        try (Run run = live()) {
            run.type(("\uFEFF" + order("A1").replace('\'', '"') + "\r\n").getBytes(StandardCharsets.UTF_16LE));

            assertThat(run.await("Accepted").finish().status()).isZero();
        }
    }

    @Test
    void aBadLineIsRefusedAndItGoesOn() throws Exception {
        Run run = live().type(order("A1", "'colour':'red'"), cancel("B9"))
                .type(new byte[] {'{', (byte) 0xE9, '}', '\n'})
                .type(order("A2"))
                .finish();

        assertThat(run.status()).isEqualTo(1);
        List<JsonNode> refusals = run.events("Refused");
        assertThat(refusals).map(event -> event.get("line").intValue()).containsExactly(1, 2, 3);
        assertThat(refusals.get(0).get("clientOrderId").textValue()).isEqualTo("A1");
        assertThat(refusals.get(0).get("reason").textValue()).contains("colour");
        assertThat(refusals.get(1).get("reason").textValue()).contains("names no known order");
        assertThat(refusals.get(2).get("reason").textValue()).contains("byte 2 (0xE9) is not valid UTF-8");
        assertThat(mock.orders()).map(MockOrder::clientOrderId).containsExactly("A2");
    }

    @Test
    void aRequestForASessionThatHasDroppedIsRefused() throws Exception {
        try (Run run = live().await("LoggedOn")) {
            mock.refuseConnections();
            mock.dropLine();

            run.await("Disconnected").type(order("A1")).finish();

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.event("Refused").get("result").textValue()).isEqualTo("NOT_CONNECTED");
        }
    }

    @Test
    void withOneSessionDownTheOtherStillTrades() throws Exception {
        try (MockExchange closed = MockExchange.start("fix42")) {
            closed.refuseConnections();
            configure(session("down", closed) + session("broker", mock));

            Run run = Run.start("send", "--config", config, "--json", "--timeout", "0.5", "-")
                    .await("LoggedOn")
                    .type(order("A1", "'session':'down'"), order("A2", "'session':'broker'"))
                    .await("Accepted")
                    .finish();

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.event("Refused").get("session").textValue()).isEqualTo("down");
            assertThat(run.event("Accepted").get("clientOrderId").textValue()).isEqualTo("A2");
            assertThat(run.err()).hasLineCount(1).contains("session \"down\" did not log on");
        }
    }

    @Test
    void aRefusedLogonIsReportedWithTheVenuesReason() throws Exception {
        try (MockExchange guarded =
                MockExchange.builder("fix44").password("secret").start()) {
            configure(session("broker", guarded));

            Run run = Run.start("send", "--config", config, "--json", "--timeout", "0.5", "-")
                    .await("LOGON_REFUSED")
                    .type(order("A1"))
                    .finish();

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.event("Refused").get("reason").textValue()).containsIgnoringCase("password");
            assertThat(run.err()).contains("did not log on").containsIgnoringCase("password");
        }
    }

    @Test
    void itWaitsForALateAnswerBeforeItLogsOut() throws Exception {
        try (Run run = live().await("LoggedOn")) {
            mock.loseNextMessage();
            run.type(order("A1")).endInput();
            mock.awaitOrder("A1", Await.TIMEOUT);

            mock.fill("A1", 10);

            assertThat(run.status()).isZero();
            assertThat(run.eventNames()).containsExactly("LoggedOn", "Accepted", "Fill", "Disconnected");
        }
    }

    @Test
    void aRequestLeftUnansweredExitsWithOne() throws Exception {
        try (Run run =
                Run.start("send", "--config", config, "--timeout", "0.3", "-").await("LoggedOn")) {
            mock.goSilent();
            run.type(order("A1"));
            mock.awaitOrder("A1", Await.TIMEOUT);
            mock.refuseConnections();
            mock.dropLine();

            assertThat(run.finish().status()).isEqualTo(1);
            assertThat(run.err()).contains("line 1: \"A1\" has no answer");
        }
    }

    @Test
    void aFillThatCouldNotBeWrittenIsPrintedByTheNextRun() throws Exception {
        try (Run first = live().type(order("A1")).await("Accepted")) {
            first.breakOutput();
            mock.fill("A1", 100);

            assertThat(first.status()).isEqualTo(1);
            assertThat(first.err()).contains("cannot write to standard output");
        }

        Run second = live().finish();

        assertThat(second.event("Fill").get("replayed").booleanValue()).isTrue();
        assertThat(second.events("Accepted")).isEmpty();
    }

    @Test
    void aReaderThatLeavesIsReportedWithNoStackTrace() throws Exception {
        Path errors = directory.resolve("errors");
        Process child = Jvm.command(directory, Buttonwood.class.getName(), "send", "--config", config.toString(), "-")
                .redirectError(errors.toFile())
                .start();
        try {
            child.getInputStream().close();
            child.getOutputStream().close();

            assertThat(child.waitFor()).isEqualTo(1);
            assertThat(Files.readString(errors))
                    .contains("cannot write to standard output")
                    .doesNotContain("ERROR", "\tat ");
        } finally {
            child.destroyForcibly();
        }
    }

    @Test
    void aFillBetweenRunsIsRecoveredByTheNext() throws Exception {
        send(order("A1"));
        mock.fill("A1", 100);

        Run run = live().finish();

        assertThat(run.event("Fill").get("status").textValue()).isEqualTo("FILLED");
    }

    @Test
    void aSignalLogsOutBeforeTheProcessEnds() throws Exception {
        Path errors = directory.resolve("errors");
        Process child = Jvm.command(directory, Buttonwood.class.getName(), "send", "--config", config.toString(), "-")
                .redirectError(errors.toFile())
                .start();
        try (var out = child.inputReader(UTF_8)) {
            assertThat(out.readLine()).contains("LoggedOn");

            child.toHandle().destroy();

            assertThat(out.readLine()).contains("Disconnected", "LOGGED_OUT");
            assertThat(child.waitFor()).isEqualTo(143);
            assertThat(errors).isEmptyFile();
            assertThat(mock.received()).last().asString().contains("|35=5|");
        } finally {
            child.destroyForcibly();
        }
    }
}
