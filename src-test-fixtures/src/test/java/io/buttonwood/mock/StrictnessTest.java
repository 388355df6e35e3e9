package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictnessTest extends MockTestBase {
    private static final String HEARTBEAT = "35=0|49=FIRM1|56=MOCK|34=2|52=" + NOW + "|";

    @ParameterizedTest
    @CsvSource({
        "8=FIX.4.2|9=52|" + HEARTBEAT + "10=000|, CheckSum (10) is 000",
        "8=FIX.4.2|9=50|" + HEARTBEAT + "10=000|, BodyLength (9) 50",
        "8=FIX.4.2|9=60|" + HEARTBEAT + "10=000|, BodyLength (9) 60",
        "8=FIX.4.2|9=70000|35=0|, over the limit",
        "8=FIX.4.2|9=14|49=FIRM1|35=0|10=000|, must begin with",
        "noise, must begin with"
    })
    void dropsAGarbledFrameAndAsksForItAgain(String bytes, String violation) throws IOException {
        start("fix42").write(bytes).at(3).send("35=0|").expect("35=2|7=2|16=0");
        expectViolation(violation);
    }

    @ParameterizedTest
    @CsvSource({
        "49=FIRM1, 49=FIRM2, 371=49|373=9",
        "56=MOCK, 56=NYSE, 371=56|373=9",
        "15:00:00.000, 14:57:59.999, 371=52|373=10",
        "34=2, 34=2|43=Y|122=20270104-15:00:01, 371=122|373=10"
    })
    void rejectsAndLogsOutAWrongEnvelope(String right, String wrong, String reject) throws IOException {
        FixClient client = start("fix42");
        client.write(FixClient.frame("FIX.4.2", HEARTBEAT.replace(right, wrong)))
                .expect("35=3|45=2|" + reject);
        client.expect("35=5");
        client.expectClosed();
        expectViolation(wrong);
    }

    @Test
    void logsOutAnotherVersion() throws IOException {
        start("fix42").write(FixClient.frame("FIX.4.4", HEARTBEAT)).expect("35=5|58=BeginString (8) must be FIX.4.2");
        expectViolation("BeginString");
    }

    @ParameterizedTest
    @CsvSource({
        "fix42, 38=100|40=1|, 371=54|373=1",
        "fix42, 54=1|38=100|40=1|58=|, 371=58|373=4",
        "fix42, 54=1|38=100|40=1|528=A|, 371=528|373=2",
        "fix44, 54=1|38=100|40=1|47=A|, 371=47|373=2",
        "fix44, 54=1|38=100|40=1|38=100|, 371=38|373=13",
        "fix44, 54=1|38=100|40=1|50=DESK|, 371=50|373=14",
        "fix44, 54=1|38=1e2|40=1|, 371=38|373=6",
        "fix44, 54=1|38=100|40=1|59=6|432=20270230|, 371=432|373=6",
        "fix44, 54=1|38=100|40=1|354=9|355=abc|, 371=355|373=6",
        "fix44, 54=1|38=100|40=1|x=1|, 373=0",
        "fix42, 54=1|38=100|40=1|59=7|, 371=59|373=5",
        "fix44, 54=1|38=100|40=5|, 371=40|373=5",
        "fix44, 54=1|38=100|40=1|18=1G|, 371=18|373=5",
        "fix44, 54=1|38=100|40=1|453=2|448=X|, 371=453|373=16",
        "fix44, 54=1|38=100|40=1|448=X|, 371=453|373=1"
    })
    void rejectsAnIllFormedMessageAndCountsItsNumber(String dialect, String terms, String reject) throws IOException {
        FixClient client = start(dialect);
        client.send(order("A1", terms)).expect("35=3|45=2|372=D|" + reject);
        client.expectNothingMore();
        expectViolation(terms);
        assertThat(mock.orders()).isEmpty();
    }

    @Test
    void givesNoRejectReasonThatFix42Lacks() throws IOException {
        assertThat(start("fix42").send(order("A1", BUY_100 + "38=1|")).expect("35=3|371=38"))
                .doesNotContain("|373=");
        expectViolation("more than once");
    }

    @Test
    void keepsCustomTagsGroupsDataAndLatin1() throws IOException {
        String extras = "453=2|448=X|452=1|448=Y|452=3|58=\u00a35|354=6|355=a|54=2|9001=x|";
        start("fix44").send(order("A1", BUY_100 + extras)).expect("150=0|54=1");
        assertThat(mock.awaitOrder("A1", WAIT).fields())
                .containsEntry("9001", "x")
                .containsEntry("58", "\u00a35")
                .containsEntry("355", "a\u000154=2");
    }

    @Test
    void answersAnUnsupportedTypeWithABusinessReject() throws IOException {
        start("fix42").send("35=R|131=Q1|").expect("35=j|45=2|372=R|380=3");
        expectViolation("unsupported message type R");
    }

    @ParameterizedTest
    @CsvSource({
        "54=1|38=100|40=2|, needs a limit price",
        "54=1|38=100|40=1|44=10|, takes no limit price",
        "54=1|38=100|40=3|, needs a stop price",
        "54=1|38=100|40=2|44=0|, above zero",
        "54=1|38=100|40=2|44=1.123456789|, eight decimals",
        "54=1|38=0|40=1|, above zero",
        "54=1|38=1.5|40=1|, whole number",
        "54=1|38=100|40=1|59=6|, needs an expire date",
        "54=8|38=100|40=1|, does not support 54=8",
        "54=1|38=100|40=1|167=OPT|200=202701|201=1|202=5|, needs tag 205",
        "54=1|38=100|40=1|202=5|, needs SecurityType"
    })
    void rejectsAnOrderThatBreaksARule(String terms, String rule) throws IOException {
        assertThat(start("fix42").send(order("A1", terms)).expect("35=8|11=A1|20=0|150=8|39=8|151=0"))
                .contains(rule);
        expectViolation(rule);
    }

    @Test
    void rejectsADuplicateIdAndLeavesTheFirstOrder() throws IOException {
        FixClient client = start("fix44");
        client.send(order("A1", BUY_100)).expect("150=0");
        client.send(order("A1", BUY_100)).expect("150=8|103=6|39=0|151=100");
        expectViolation("duplicate");
        client.send(cancel("A1", "A1")).expect("35=9|102=6|434=1|39=0");
        expectViolation("duplicate");
        assertThat(mock.orders()).hasSize(1);
    }

    @Test
    void anUnknownOrClosedOrderIsOnlyARace() throws IOException {
        FixClient client = start("fix42");
        client.send(cancel("C1", "A1")).expect("35=9|37=NONE|11=C1|41=A1|39=8|102=1|434=1");
        client.send(order("A1", BUY_100)).expect("150=0");
        mock.fill("A1", 60);
        client.expect("150=1");
        client.send(replace("A2", "A1", "54=1|38=50|40=2|44=10|")).expect("35=9|39=1|102=0|434=2");
        mock.fill("A1", 40);
        client.expect("150=2");
        client.send(cancel("C2", "A1")).expect("35=9|39=2|102=0|434=1");
    }

    @ParameterizedTest
    @CsvSource({
        "41=A2, 41=A1, current client id is A2",
        "54=1, 54=2, side is BUY",
        "55=IBM, 55=GE, instrument is IBM",
        "41=A2, 41=A2|37=7, order id is"
    })
    void aCancelMustAgreeWithItsOrder(String right, String wrong, String rule) throws IOException {
        FixClient client = start("fix42");
        client.send(order("A1", BUY_100)).expect("150=0");
        client.send(replace("A2", "A1", BUY_100)).expect("150=5");
        client.send(cancel("C1", "A2").replace(right, wrong)).expect("35=9|39=0|102=2|434=1");
        expectViolation(rule);
    }
}
