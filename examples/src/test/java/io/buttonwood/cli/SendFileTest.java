package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SendFileTest extends WithMock {
    @Test
    void anOrderIsFilledReplacedAndCancelled() throws Exception {
        mock.addLiquidity(Instrument.parse("IBM"), Side.SELL, 40, Price.of("9.99"));

        Run run = send(
                order("A1"),
                "{'type':'CancelReplace','clientOrderId':'A2','originalClientOrderId':'A1','quantity':200}",
                cancel("A1"));

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.eventNames())
                .containsExactly("LoggedOn", "Accepted", "Fill", "Replaced", "Cancelled", "Disconnected");
        JsonNode fill = run.event("Fill");
        assertThat(fill.fieldNames())
                .toIterable()
                .startsWith("event", "position", "session")
                .contains("execId", "status");
        assertThat(fill.get("clientOrderId").textValue()).isEqualTo("A1");
        assertThat(fill.get("lastPrice").textValue()).isEqualTo("9.99");
        assertThat(fill.get("lastQuantity").intValue()).isEqualTo(40);
        assertThat(fill.get("cumQuantity").intValue()).isEqualTo(40);
        assertThat(fill.get("leavesQuantity").intValue()).isEqualTo(60);
        assertThat(run.event("Cancelled").get("clientOrderId").textValue()).isEqualTo("A1");
        assertThat(run.event("Disconnected").get("cause").textValue()).isEqualTo("LOGGED_OUT");
        assertThat(mock.violations()).isEmpty();
    }

    @Test
    void eachKindOfValueReachesTheVenueExactly() throws Exception {
        Run run = send("{'type':'NewOrder','clientOrderId':'A1','instrument':'IBM','side':'SELL_SHORT','quantity':1e2,"
                + "'price':1234567890.12345678,'timeInForce':'GOOD_TILL_DATE','expireDate':'2199-01-15','account':null,"
                + "'locateRequired':false,'instructions':['NOT_HELD','ALL_OR_NONE'],'tags':{'5001':'a=b'}}");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(mock.order("A1").orElseThrow().fields())
                .containsAllEntriesOf(Map.of(
                        "54",
                        "5",
                        "38",
                        "100",
                        "44",
                        "1234567890.12345678",
                        "432",
                        "21990115",
                        "114",
                        "N",
                        "18",
                        "1 G",
                        "5001",
                        "a=b"))
                .doesNotContainKey("1");
    }

    @Test
    void anEmptyArrayOnAReplaceRemovesTheInstructions() throws Exception {
        Run run = send(
                order("A1", "'instructions':['NOT_HELD']"),
                "{'type':'CancelReplace','originalClientOrderId':'A1','instructions':[]}");

        assertThat(run.eventNames()).contains("Replaced");
        assertThat(mock.order("A1").orElseThrow().fields()).doesNotContainKey("18");
    }

    @Test
    void everyBadRowIsReportedAndNothingIsSent() throws Exception {
        Run run = send(order("A1"), "", order("A1"), "{", cancel("B9"), order("A2"));

        run.assertRefusedWithNoOutput();
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 3", "clientOrderId \"A1\" is already used"),
                        line -> assertThat(line).contains("line 4", "does not end"),
                        line -> assertThat(line).contains("line 5", "\"B9\" names no known order"),
                        line -> assertThat(line).contains("nothing was sent: 3 bad of 5 requests"));
        assertThat(mock.received()).isEmpty();
    }

    @Test
    void aRejectExitsWithOneAndPrintsTheVenuesReason() throws Exception {
        mock.rejectNext("no credit");

        Run run = send(order("A1"), order("A2"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.event("Rejected").get("reason").textValue()).isEqualTo("no credit");
        assertThat(run.event("Accepted").get("clientOrderId").textValue()).isEqualTo("A2");
    }

    @Test
    void aRejectedCancelExitsWithOne() throws Exception {
        assertThat(send(order("A1")).status()).isZero();
        mock.rejectNext("too late");

        Run run = send(cancel("A1"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.event("CancelRejected").get("reason").textValue()).isEqualTo("too late");
    }

    @Test
    void textIsAlignedWhateverTheEventAndTheId() throws Exception {
        mock.fillAutomatically(true);

        Run run = Run.of("send", "--config", config, file(order("A1"), order("")));

        assertThat(run.out()
                        .lines()
                        .filter(line -> line.contains("BUY 100 IBM @ 10.00"))
                        .map(line -> line.indexOf("BUY")))
                .hasSize(4)
                .containsOnly(run.out().lines().toList().get(1).indexOf("BUY"));
    }

    @Test
    void aThrottleIsWaitedOutInOrder() throws Exception {
        configure(session("broker", mock) + "    maxMessagesPerSecond: 10\n");
        List<String> ids = IntStream.range(0, 12).mapToObj(i -> "A" + i).toList();

        Run run = send(ids.stream().map(id -> order(id)).toArray(String[]::new));

        assertThat(run.status()).isZero();
        assertThat(mock.orders()).map(MockOrder::clientOrderId).isEqualTo(ids);
    }

    @Test
    void aBadConfigurationOrAMissingFileExitsWithTwoAndPrintsOneLine() throws Exception {
        Run missing = Run.of("send", "--config", config, directory.resolve("absent"));
        configure(session("broker", mock) + "    heartbeatSecond: 5\n");
        Run misspelt = send(order("A1"));

        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).hasLineCount(1).contains("absent: there is no such file");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.err()).hasLineCount(1).contains("heartbeatSecond");
        assertThat(journal).doesNotExist();
    }

    @Test
    void aJournalInUseExitsWithTwoAndHarmsNothing() throws Exception {
        try (Run first = live().await("LoggedOn")) {
            Run second = send(order("A1"));

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).hasLineCount(1).contains("is in use");
            assertThat(first.type(order("A1")).finish().status()).isZero();
        }
    }

    @Test
    void aDryRunConnectsToNothingAndMakesNoJournal() throws Exception {
        Run run = dryRun(order("A1"), cancel("A1"));

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo("""
                line 1: NewOrder clientOrderId="A1" instrument=IBM side=BUY quantity=100 price=10.00
                line 2: Cancel originalClientOrderId="A1"
                2 requests checked, and nothing was sent
                """);
        assertThat(journal).doesNotExist();
        assertThat(mock.received()).isEmpty();
    }

    @Test
    void aDryRunKnowsTheOrdersOfALiveJournal() throws Exception {
        try (Run first = live()) {
            first.type(
                            order("A1"),
                            "{'type':'CancelReplace','clientOrderId':'A2','originalClientOrderId':'A1','price':11}")
                    .await("Replaced");

            Run run = dryRun(
                    "{'type':'CancelReplace','originalClientOrderId':'A2','quantity':5}",
                    "{'type':'CancelReplace','originalClientOrderId':'A1','minQuantity':6}",
                    cancel("A1"),
                    order("A2"),
                    cancel("B9"));

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err().lines())
                    .satisfiesExactly(
                            line -> assertThat(line).contains("line 2", "minQuantity"),
                            line -> assertThat(line).contains("line 4", "already used"),
                            line -> assertThat(line).contains("line 5", "no known order"),
                            line -> assertThat(line).contains("3 bad of 5"));
        }
    }

    @Test
    void aDryRunLeavesTheJournalAsItWas() throws Exception {
        send(order("A1"));
        Map<Path, String> before = firstMebibytes();

        assertThat(dryRun(cancel("A1")).status()).isZero();

        assertThat(firstMebibytes()).isEqualTo(before);
    }

    private Map<Path, String> firstMebibytes() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(journal)) {
            for (Path file : files.toList()) {
                try (var in = Files.newInputStream(file)) {
                    contents.put(file, Files.size(file) + " " + Arrays.hashCode(in.readNBytes(4 << 20)));
                }
            }
        }
        return contents;
    }
}
