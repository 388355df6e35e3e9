package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.mock.MockExchange;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MockCommandTest {
    private static final String ORDER = "{'type':'NewOrder','instrument':'IBM','quantity':100,'price':10,%s}";

    @TempDir
    Path directory;

    @Test
    void itsOutputIsAConfigurationOnWhichCrossingOrdersTrade() throws Exception {
        try (Run mock = Run.start("mock", "--journal", directory.resolve("a: #journal"))) {
            Run send = send(mock, ORDER.formatted("'side':'BUY'"), ORDER.formatted("'side':'SELL'"));

            assertThat(send.status()).isZero();
            assertThat(send.events("Fill")).hasSize(2);
            assertThat(directory.resolve("a: #journal")).isNotEmptyDirectory();
            assertThat(mock.interrupt().status()).isZero();
            assertThat(mock.err()).hasLineCount(1).contains("127.0.0.1:");
        }
    }

    @Test
    void withFillEveryOrderOnEachDialectIsFilled() throws Exception {
        try (Run mock = Run.start("mock", "--fill", "--dialect", "fix42,fix44", "--journal", directory.resolve("j"))) {
            Run send = send(
                    mock,
                    ORDER.formatted("'side':'BUY','session':'fix42'"),
                    ORDER.formatted("'side':'BUY','session':'fix44'"));

            assertThat(send.events("Fill"))
                    .map(fill -> fill.get("session").textValue())
                    .containsExactlyInAnyOrder("fix42", "fix44");
        }
    }

    @Test
    void eachMockNamesANewJournal() throws Exception {
        try (Run first = Run.start("mock").await("sessions");
                Run second = Run.start("mock").await("sessions")) {
            assertThat(first.out().lines().findFirst())
                    .isNotEqualTo(second.out().lines().findFirst());
        }
    }

    @Test
    void aPortInUseExitsWithTwoAndPrintsNoConfiguration() throws Exception {
        try (MockExchange other = MockExchange.start("fix44")) {
            Run run = Run.of("mock", "--port", other.port());

            run.assertRefusedWithNoOutput();
            assertThat(run.err()).hasLineCount(1).contains("cannot listen on " + other.endpoint());
        }
    }

    private Run send(Run mock, String... lines) throws Exception {
        Path config = Files.writeString(
                directory.resolve("config.yaml"), mock.await("sessions").out());
        return Run.start("send", "--config", config, "--json", "-").type(lines).finish();
    }
}
