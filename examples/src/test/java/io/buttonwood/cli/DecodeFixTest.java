package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code decode} says of FIX messages. */
class DecodeFixTest extends WithDecode {
    private static final String HEARTBEAT = "8=FIX.4.2|9=5|35=0|10=161|";

    @Test
    void theManualsLogGivesTheManualsOutput() throws Exception {
        byte[] log = Jvm.block("docs/operations/decode.md", "log").getBytes(UTF_8);

        Run text = decode(log, "--dialect", "pillar-options");
        Run json = decode(log, "--dialect", "pillar-options", "--json");

        assertThat(text.out()).isEqualTo(Jvm.block("docs/operations/decode.md", "text"));
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.err()).contains("1 faulty of 2 messages");
        assertThat(json.out().lines())
                .hasSize(2)
                .last()
                .isEqualTo(Jvm.block("docs/operations/decode.md", "json").strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            fix42           # 150=C     # ExecType=C: Expired
            gccg-equities   # 150=C     # ExecType=C: Billable cancel (self-trade prevention)
            cgw-options     # 150=U     # ExecType=U: Display price update
            pillar-options  # 150=U     # ExecType=U: FLEX price request or acceptance
            pillar-equities # 150=U     # ExecType=U
            fix44           # 150=G     # ExecType=G: Trade correct
            pillar-options  # 150=G     # ExecType=G: Allocation pending
            pillar-options  # 9416=O    # ExtendedExecInst=O: Open outcry
            pillar-equities # 9416=M    # ExtendedExecInst=M: Midpoint D order
            cgw-options     # 9416=1    # ExtendedExecInst=1: Fast cancel/replace
            cgw-options     # 7928=N    # NoSelfTrade=N: Cancel newest
            pillar-equities # 7928=N    # SelfTradeType=N: Cancel newest
            fix44           # 7928=N    # 7928=N
            cgw-bonds       # 30=PB     # LastMkt=PB: NYSE Bonds
            gccg-equities   # 30=PB     # LastMkt=PB: Tape B
            gccg-equities   # 18=f 6    # ExecInst=f 6: Intermarket sweep + Post no preference
            gccg-equities   # 18=f ~    # ExecInst=f ~: Intermarket sweep + ?
            cgw-options     # 372=UCS   # RefMsgType=UCS: PartyRiskLimitsDefinitionRequest
            pillar-options  # 371=20022 # RefTagID=20022: AllocationFirmMPID
            """)
    void aFieldIsNamedAsItsVenueNamesIt(String dialect, String field, String expected) throws Exception {
        Run run = decode(fix("35=8|" + field + "|").getBytes(UTF_8), "--json", "--dialect", dialect);

        assertThat(fields(run.json().get(0))).element(3).isEqualTo(expected);
        assertThat(run.status()).isZero();
    }

    @Test
    void withNoDialectEachMessageHasItsOwnVersionsNames() throws Exception {
        Run run = json(Stream.of("FIX.4.0", "FIX.4.2", "FIX.4.4", "FIXT.1.1")
                .map(version -> fix(version, "35=8|32=5|", UTF_8))
                .collect(Collectors.joining("\n")));

        assertThat(run.json())
                .map(message -> fields(message).get(3))
                .containsExactly("LastShares=5", "LastShares=5", "LastQty=5", "LastQty=5");
    }

    @Test
    void groupsRepeatsAndUnknownsKeepTheirPlaces() throws Exception {
        Run run = json(fix("35=ZZ|555=2|600=A|624=1|600=B|624=~|7777=x|7777=y=z|58=|"));

        assertThat(run.json().get(0).has("name")).isFalse();
        assertThat(String.join("|", fields(run.json().get(0))))
                .contains(
                        "|MsgType=ZZ|NoLegs=2|LegSymbol=A|LegSide=1: Buy|LegSymbol=B|LegSide=~|7777=x|7777=y=z|Text=|");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\001", "|", "^A", ";"})
    void aDataFieldMayHoldSeparatorsLinesAndWholeMessages(String separator) throws Exception {
        String data = "a|10=000|\n" + HEARTBEAT;
        String log = fix("35=B|95=" + data.length() + "|96=" + data + "|58=after|");

        Run run = json(log.replace("\001", separator));

        assertThat(run.json()).hasSize(1);
        assertThat(fields(run.json().get(0))).containsSequence("RawData=" + data.replace('|', '\001'), "Text=after");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"58=a¦b ¦ c", "58=one\ntwo", "58=expected 8=FIX.4.4", "354=5|355=a¦1=b"})
    void aValueMayLookLikeTheLogsOwnMarks(String fields) throws Exception {
        Run run = json(fix("35=5|" + fields + "|").replace('\001', '|'));

        assertThat(run.out()).isEqualTo(json(fix("35=5|" + fields + "|")).out());
        assertThat(run.json()).hasSize(1);
        assertThat(run.status()).isZero();
    }

    @Test
    void textThatCannotBeToldFromAFieldIsNamedAsTheLikelyCause() throws Exception {
        Run run = json("\n" + fix("35=3|58=bad;44=0|").replace('\001', ';'));

        assertThat(run.json().get(0).path("line").asInt()).isEqualTo(2);
        assertThat(faults(run.json().get(0))).last().asString().endsWith("Text (58) goes on past the next \";\"");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void passwordsAreMaskedInSoundAndBrokenMessages() throws Exception {
        String logon = fix("35=A|553=user|554=hush¦hush|925=hush|95=9|96=hush|hush|1401=6|1402=|9=hush|");
        String log = String.join(
                "\n",
                fix("35=A|554=hush|hush|"),
                logon.replace("1401=6", "1401=7"),
                logon.replace("1401=6", "1401=7").replace('\001', '|'),
                logon.substring(0, logon.indexOf("hush") + 4),
                logon.replace("\001", ""));

        for (Run run : List.of(json(log), decode(log.getBytes(UTF_8)))) {
            assertThat(run.out() + run.err()).contains("user", "***").doesNotContain("hush");
        }
    }

    @Test
    void aVenuesLogonSettingsAreNoPassword() throws Exception {
        Run run = decode(fix("35=A|95=4|96=11C4|").getBytes(UTF_8), "--json", "--dialect", "pillar-options");

        assertThat(fields(run.json().get(0))).contains("RawData=11C4");
    }

    @Test
    void aVenuesTextCannotActOnATerminal() throws Exception {
        String text = "\033[2J\r\n#2 Forged\u009b\u202e\"";
        byte[] log = fix("35=5|58=" + text + "|").getBytes(UTF_8);

        Run json = decode(log, "--json");

        assertThat(decode(log).out()).contains("\\x1b[2J\\x0d\\x0a#2 Forged\\x9b\\u202e\"\n");
        assertThat(json.out()).matches("[ -~]+\n");
        assertThat(fields(json.json().get(0))).contains("Text=" + text);
    }

    @Test
    void eachFaultHasItsLineAndTheNextMessageIsUnharmed() throws Exception {
        Run run = json(String.join(
                "\r\n",
                "8=FIX.4.2|9=5|35=0|10=999|",
                "8=FIX.4.2|9=500|35=0|10=001|",
                "",
                "8=FIX.4.2|9=2|35=0|10=158|",
                "8=FIX.4.2|9=60|35=D|11=A",
                "8=FIX.4.2|35=0|10=245|",
                HEARTBEAT));

        assertThat(run.json())
                .map(message -> message.path("line").asText() + " " + faults(message))
                .containsExactly(
                        "1 [CheckSum (10) is 999, expected 161]",
                        "2 [BodyLength (9) is 500, expected 5]",
                        "4 [BodyLength (9) is 2, expected 5]",
                        "5 [truncated: no CheckSum (10) ends it, and its body has 9 bytes of 60]",
                        "6 [BodyLength (9) is not the second field]",
                        " []");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", ""})
    void aMessageCutAnywhereIsTruncatedAndCostsNoOther(String between) throws Exception {
        String order = fix("35=D|48=X|95=3|96=a|b|55=IBM|").replace('\001', '|');
        // With no line break, only its BodyLength marks the start of a message that follows a digit.
        List<String> cuts = IntStream.range(between.isEmpty() ? 12 : 5, order.length() - 1)
                .mapToObj(length -> order.substring(0, length) + between + HEARTBEAT + between)
                .toList();

        List<JsonNode> messages = json(String.join("", cuts)).json();

        assertThat(messages).hasSize(2 * cuts.size());
        for (int i = 0; i < messages.size(); i += 2) {
            assertThat(faults(messages.get(i))).last().asString().startsWith("truncated");
            assertThat(fields(messages.get(i + 1))).endsWith("MsgType=0: Heartbeat", "CheckSum=161");
            assertThat(faults(messages.get(i + 1))).isEmpty();
        }
    }

    @Test
    void randomDamageIsAlwaysNoticed() throws Exception {
        Random random = new Random(7);
        byte[] order = fix("35=D|11=A1|55=IBM|54=1|38=100|95=3|96=a|b|58=text|").getBytes(UTF_8);
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            byte[] damaged = order.clone();
            damaged[12 + random.nextInt(order.length - 13)] ^= (byte) (1 + random.nextInt(255));
            log.append(new String(damaged, ISO_8859_1)).append('\n');
        }

        Run run = decode(log.toString().getBytes(ISO_8859_1), "--json");

        assertThat(run.json()).hasSize(2000).allMatch(message -> message.has("faults"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            decode                      # FILE
            decode absent.log           # absent.log: there is no such file
            decode .                    # . cannot be read
            decode -                    # standard input: no FIX message was found
            decode --dialect fix50 -    # must be one of acme, cgw-bonds, cgw-options, fix42
            """)
    void badUsageExitsWithTwoAndSaysWhy(String command, String advice) throws Exception {
        Run run = Run.of((Object[]) command.split(" ", -1));

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).contains(advice);
    }

    @Test
    void helpHasTheDialectsAndExamples() throws Exception {
        assertThat(Run.of("decode", "--help").out()).contains("gccg-equities", "buttonwood decode --dialect");
    }
}
