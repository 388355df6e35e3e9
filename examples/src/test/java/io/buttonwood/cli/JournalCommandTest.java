package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.buttonwood.cli.terminal.ShutdownSignal;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.mock.MockExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journal's commands on an archive of all nine dialects, at 15:00 UTC on 4 and 5 January 2027. */
class JournalCommandTest {
    private static final List<String> DAYS = List.of("20270104F.cq4", "20270105F.cq4");

    @TempDir
    Path archive;

    @BeforeEach
    void unpack() throws IOException {
        for (String day : DAYS) {
            try (InputStream in = sample(day)) {
                Files.copy(in, archive.resolve(day));
            }
        }
    }

    @Test
    void everyDialectsMessagesAreNamedAndNoFileChanges() throws Exception {
        List<JsonNode> messages = journal("messages --json").json();

        assertThat(messages).hasSize(193).allMatch(message -> message.has("messageName"));
        assertThat(messages.stream()
                        .map(message -> message.get("dialect").textValue())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(MockExchange.dialects());
        assertThat(archive.toFile().list()).containsExactlyInAnyOrderElementsOf(DAYS);
        for (String day : DAYS) {
            try (InputStream in = sample(day)) {
                assertThat(archive.resolve(day)).hasBinaryContent(in.readAllBytes());
            }
        }
    }

    @Test
    void aBinaryOrdersMessagesAreReadable() throws Exception {
        List<JsonNode> messages = Run.of("journal", "messages", archive, "--json", "--order", "JEB 0001/01042027")
                .json();

        assertThat(messages)
                .map(message -> values(message, "direction", "sequenceNumber", "messageName"))
                .containsExactly("SENT 1 NewOrder", "RECEIVED 1 OrderAck", "RECEIVED 3 Fill", "RECEIVED 5 UROUT");
        assertThat(messages.get(0).get("message").textValue()).contains("|Symbol=KO|Side=1 (Buy)|");
        assertThat(messages.get(0).get("hex").textValue()).startsWith("0041005400000001");
    }

    @Test
    void anOrdersHistoryIsFoundByALaterIdAndShownInTheZoneGiven() throws Exception {
        assertThat(journal("order GTC2 --zone America/New_York").out()).isEqualTo("""
                Order GTC1 on fix42: BUY 300 IBM @ 60.00, account X1, venue's id 174800000004
                Status NEW, with 0 filled and 300 open

                TIME (America/New_York)     DIRECTION  SEQ  STEP           REQUEST  STATUS           FILLED  OPEN  DETAIL
                2027-01-04 10:00:00.000000  SENT         3  NewOrder       GTC1     PENDING_NEW           0   100  BUY 100 IBM @ 60.00 GOOD_TILL_CANCEL
                2027-01-04 10:00:00.000000  SENT         4  CancelReplace  GTC2     PENDING_REPLACE       0   100  BUY 300 IBM @ 60.00 GOOD_TILL_CANCEL
                2027-01-04 10:00:00.000000  RECEIVED     4  Accepted       GTC1     PENDING_REPLACE       0   100
                2027-01-04 10:00:00.000000  RECEIVED     5  Replaced       GTC2     NEW                   0   300  BUY 300 IBM @ 60.00
                2027-01-04 10:00:00.000000                  Disconnected            NEW                   0   300  OPERATOR; 127.0.0.1:46725: logged out
                """);
    }

    @Test
    void aCrossesOwnIdGivesBothSidesAndItsMessageOnce() throws Exception {
        String cross = journal("order X1 --json").json().get(0).get("requestId").textValue();

        assertThat(journal("order --json " + cross).json())
                .filteredOn(step -> step.get("step").textValue().equals("Fill"))
                .map(step -> values(step, "life", "clientOrderId", "status"))
                .containsExactly("1 X1 FILLED", "2 X2 FILLED");
        assertThat(journal("order " + cross).out()).containsSubsequence("Order X1 (1 of 2)", "\n\nOrder X2 (2 of 2)");
        assertThat(journal("messages --order " + cross).out()).containsOnlyOnce("SENT");
    }

    @Test
    void positionsAreNetOverAllSessionsOrOneOrAsTheyStood() throws Exception {
        assertThat(journal("positions").out()).isEqualTo("""
                INSTRUMENT           ACCOUNT  POSITION  OPEN BUY  OPEN SELL
                CORP:037833AL4                      10         0          0
                IBM                                 40        90          0
                KO                                  10         0          0
                MSFT991218C00400000                 60         0          0
                MSFT991218C00400000  MM01           -7         0          0
                MSFT991218C00410000                -20         0          0
                """);
        assertThat(journal("positions --session mm-direct --csv").out()).isEqualTo("""
                instrument,account,quantity,openBuyQuantity,openSellQuantity
                MSFT991218C00400000,MM01,-7,0,0
                """);
        assertThat(journal("positions --to 2027-01-03 --zone UTC --json").out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from 2027-01-04 --to 2027-01-04 --zone UTC              | 04
            --from 2027-01-05 --to 2027-01-05 --zone Asia/Tokyo       | 04
            --from 2027-01-04T10:00 --zone America/New_York           | 04 05
            --from 2027-01-04T10:00:00.001 --zone America/New_York    | 05
            --to 2027-01-05T15:00:00Z --zone Asia/Tokyo               | 04
            --to 2027-01-05T10:01-05:00                               | 04 05
            --from 2027-01-05T9:30 --to 9999-12-31 --zone UTC         | 05
            """)
    void timesAreInstantsOrLocalAndADateIsItsWholeDay(String filter, String days) throws Exception {
        assertThat(journal("messages --json --session fix44 " + filter).json().stream()
                        .map(message -> values(message, "session", "time").substring(0, 16))
                        .distinct())
                .containsExactlyElementsOf(Arrays.stream(days.split(" "))
                        .map(day -> "fix44 2027-01-" + day)
                        .toList());
    }

    @Test
    void ordersAreShownAsTheyStoodAndLessThoseAlreadyOver() throws Exception {
        assertThat(journal("orders --json --from 2027-01-05 --zone UTC").json())
                .map(order -> values(order, "session", "status"))
                .containsExactly("fix42 IN_DOUBT", "fix42 NEW");
        assertThat(journal("orders --json --session fix42 --to 2027-01-04 --zone UTC")
                        .json())
                .map(order -> values(order, "status"))
                .containsExactly("PARTIALLY_FILLED", "NEW");
        assertThat(journal("orders --json --order GTC2").json())
                .map(order -> values(order, "clientOrderId"))
                .containsExactly("GTC1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            messages --session fix4                                 | it has fix42, fix44, cgw-bonds
            positions --session fix4                                | there is no session "fix4"
            order NONE                                              | found no order "NONE"
            orders --order GTC1 --session fix44                     | it is on fix42, not on fix44
            messages --from yesterday                               | must be a time such as
            messages --from 10:00 --to 9:30 --zone UTC              | --from 10:00 must be before --to 9:30
            messages --to 2027-11-07T01:30 --zone America/New_York  | comes twice
            messages --zone NYC                                     | must be a zone such as
            """)
    void anImpossibleQueryIsAnErrorAndNotAnEmptyList(String command, String advice) throws Exception {
        Run run = journal(command);

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).hasLineCount(1).contains(advice);
    }

    @Test
    void damageIsNamedAndNothingIsListed() throws Exception {
        Path file = archive.resolve(DAYS.get(0));
        Files.writeString(file, Files.readString(file, ISO_8859_1).replaceFirst("55=IBM", "55=IBN"), ISO_8859_1);

        Run run = journal("messages");

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).hasLineCount(1).contains("damaged", DAYS.get(0));
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, ''", "No space left on device, 1, cannot write to standard output"})
    void aReaderThatLeavesIsNoErrorButAFullDiskIs(String fault, int status, String complaint) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(fault);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), failing, new PrintStream(err, true, UTF_8), new ShutdownSignal());

        assertThat(Buttonwood.run(terminal, "journal", "messages", archive.toString()))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8)).hasLineCount(status).contains(complaint);
    }

    private Run journal(String command) throws Exception {
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.add(0, "journal");
        words.add(2, archive);
        return Run.of(words.toArray());
    }

    private static String values(JsonNode row, String... keys) {
        return Arrays.stream(keys).map(key -> row.path(key).asText()).collect(Collectors.joining(" "));
    }

    private static InputStream sample(String day) throws IOException {
        return new GZIPInputStream(
                Files.newInputStream(Jvm.ROOT.resolve("examples/src/test/resources/journals/1/" + day + ".gz")));
    }
}
