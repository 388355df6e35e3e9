package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code send} on the configuration that {@code mock} prints for the binary dialects. */
class SendBinaryTest {
    private static final String QUOTE =
            "{'type':'BulkQuote','quotes':[{'instrument':'%s','side':'BUY','price':'%s','quantity':10}]}";
    private static final String CALL = QUOTE.formatted("MSFT991218C00400000", "5.00");
    private static final String ENABLE =
            "{'type':'RiskConfigure','underlying':'MSFT','limitType':'VOLUME','limit':500,'enable':true}";

    @TempDir
    Path directory;

    private Run mock;
    private Path config;

    @AfterEach
    void stopMock() throws Exception {
        mock.close();
    }

    @Test
    void theManualsQuotingRequestsAreEachAnswered() throws Exception {
        start("mm-direct");
        Run run = send(Jvm.block("docs/venues/mm-direct.md", "json"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.eventNames())
                .containsSubsequence(
                        "DirectoryComplete",
                        "RiskAcknowledged",
                        "SelfTradeAcknowledged",
                        "QuoteAcknowledged",
                        "TakedownAcknowledged");
        assertThat(run.events("TakedownAcknowledged")).hasSize(4);
        assertThat(run.events("DirectoryComplete")).hasSize(2);
    }

    @Test
    void standardInputWaitsForTheDirectoryAndALaterRunMustEnableAgain() throws Exception {
        start("mm-direct", "--fill");
        Run first = Run.start("send", "--config", config, "--json", "-")
                .type(CALL)
                .await("QuoteFill")
                .finish();
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.event("QuoteFill").path("instrument").asText()).isEqualTo("MSFT991218C00400000");

        Run second = send(CALL, ENABLE, CALL);
        assertThat(second.status()).isEqualTo(1);
        assertThat(second.event("Refused").path("result").asText()).isEqualTo("QUOTING_DISABLED");
        assertThat(second.event("QuoteAcknowledged").has("rejected")).isFalse();
    }

    @Test
    void aRejectedSideExitsWithOne() throws Exception {
        start("mm-direct");
        Run run = send(QUOTE.formatted("MSFT991218P00400000", "400.00"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.event("QuoteAcknowledged").at("/rejects/0/reasonCode").asInt())
                .isEqualTo(39);
    }

    @Test
    void aRejectedRiskRequestDoesNotTakeTheNextOnesAnswer() throws Exception {
        start("mm-direct");
        Run run = send(ENABLE.replace("500", "30000"), ENABLE);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.events("RiskAcknowledged"))
                .map(answer -> answer.path("applied").asBoolean())
                .containsExactly(false, true);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aFileWithAnUnlistedSeriesOrABadRowSendsNothing() throws Exception {
        start("mm-direct");
        Run unlisted = send(CALL, QUOTE.formatted("IBM991218C00400000", "5.00"));
        Run misspelt = send(CALL.replace("price", "Price"));

        assertThat(List.of(unlisted.status(), misspelt.status())).containsOnly(2);
        assertThat(unlisted.err()).contains("line 2", "is not in the venue's series directory");
        assertThat(unlisted.events("QuoteAcknowledged")).isEmpty();
        assertThat(misspelt.err()).contains("row 1 of quotes", "did you mean price?");
    }

    @Test
    void aMassCancelIsAnsweredOnUtpDirect() throws Exception {
        start("utp-direct");
        Run run = send(
                "{'type':'NewOrder','instrument':'IBM','side':'BUY','quantity':100,'price':10,'capacity':'AGENCY'}",
                "{'type':'MassCancel','scope':'SESSION','selection':'ALL_BUT_CLOSING'}");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.eventNames()).contains("Accepted", "RequestAccepted");
    }

    private void start(String dialect, String... options) throws Exception {
        mock = Run.start(Stream.concat(
                        Stream.of("mock", "--dialect", dialect, "--journal", directory + "/journal"),
                        Stream.of(options))
                .toArray());
        config = Files.writeString(
                directory.resolve("config.yaml"), mock.await("sessions").out());
    }

    private Run send(String... lines) throws Exception {
        Path file = Files.writeString(
                directory.resolve("requests.jsonl"), String.join("\n", lines).replace('\'', '"'));
        return Run.of("send", "--config", config, "--json", file);
    }
}
