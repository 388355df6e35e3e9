package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code send} on the configuration that {@code mock} prints for CGW and GCCG. */
class SendArcaTest {
    @TempDir
    Path directory;

    @Test
    void theManualsOptionRequestsAreEachAnsweredAndTheBulkCancelIsNotWaitedFor() throws Exception {
        try (Run mock = Run.start("mock", "--dialect", "cgw-options", "--journal", directory.resolve("journal"))) {
            Path requests =
                    Files.writeString(directory.resolve("requests"), Jvm.block("docs/venues/cgw-options.md", "json"));
            Run run = Run.of("send", "--config", config(mock, "AMXO"), "--json", requests);

            assertThat(run.err()).isEmpty();
            assertThat(run.status()).as(run.out()).isZero();
            assertThat(run.events("Accepted"))
                    .map(event -> event.path("clientOrderId").asText())
                    .containsExactly("A1", "S1", "X1", "X2", "F1");
            assertThat(run.eventNames()).containsSubsequence("RiskAcknowledged", "Replaced", "RequestAccepted");
            assertThat(run.events("Accepted").get(1).path("legs").get(1))
                    .hasToString(
                            "{'instrument':'MSFT991218C00410000','side':'SELL','openClose':'OPEN','ratio':1,'legId':'2'}"
                                    .replace('\'', '"'));
        }
    }

    @Test
    void aFillsTradeIdAllocatesIt() throws Exception {
        try (Run mock =
                Run.start("mock", "--fill", "--dialect", "cgw-options", "--journal", directory.resolve("journal"))) {
            Path config = config(mock, "AMXO");
            String cross = Jvm.block("docs/venues/cgw-options.md", "json")
                    .lines()
                    .filter(line -> line.contains("\"Cross\""))
                    .findFirst()
                    .orElseThrow();
            Run trade = Run.start("send", "--config", config, "--json", "-")
                    .type(cross)
                    .finish();
            Run allocate = Run.start("send", "--config", config, "--json", "-")
                    .type("{'type':'Allocation','originalClientOrderId':'X2','tradeId':"
                            + trade.events("Fill").get(1).get("tradeId")
                            + ",'allocations':[{'quantity':50,'capacity':'FIRM','openClose':'CLOSE'}]}")
                    .finish();

            assertThat(allocate.status()).as(allocate.out()).isZero();
            assertThat(allocate.event("RequestAccepted").path("requestType").asText())
                    .isEqualTo("Allocation");
        }
    }

    @Test
    void oneMockServesAllThreeDialects() throws Exception {
        try (Run mock = Run.start(
                "mock",
                "--fill",
                "--dialect",
                "cgw-options,cgw-bonds,gccg-equities",
                "--journal",
                directory.resolve("journal"))) {
            String order =
                    "{'type':'NewOrder','side':'BUY','quantity':100,'price':99,'session':'%s','instrument':'%s','capacity':%s}";
            Run run = Run.start("send", "--config", config(mock, "ARCO"), "--json", "-")
                    .type(
                            order.formatted("cgw-options", "MSFT991218C00400000", "'CUSTOMER','openClose':'OPEN'"),
                            order.formatted("cgw-bonds", "CORP:037833AL4", "'AGENCY'"),
                            order.formatted("gccg-equities", "IBM", "'AGENCY'"))
                    .finish();

            assertThat(run.status()).as(run.out() + run.err()).isZero();
            assertThat(run.events("Fill")).hasSize(3);
        }
    }

    private Path config(Run mock, String market) throws Exception {
        return Files.writeString(
                directory.resolve("config.yaml"),
                mock.await("sessions").out().replace("market: ARCO", "market: " + market));
    }
}
