package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The session rules that CGW and GCCG share. */
class ArcaSessionTest extends MockTestBase {

    @ParameterizedTest
    @ValueSource(strings = {"gccg-equities", "cgw-bonds", "cgw-options"})
    void everyMessageMustBeForArca(String dialect) throws IOException {
        FixClient client = start(dialect);
        client.write(FixClient.frame("FIX.4.2", "35=0|49=FIRM1|56=MOCK|34=2|52=" + NOW + "|"))
                .expect("35=3|50=ARCA|371=57|373=1");
        expectViolation("tag 57 is required");
        client.at(3).send("35=H|11=A1|").expect("35=3|373=11");
        expectViolation("unsupported message type H");
        client.send("35=4|123=Y|36=9|").expect("35=3|371=43");
        expectViolation("gap fill");
    }

    @Test
    void asksAfterTheIntervalAndTwoSecondsAndDropsAfterTwiceThat() throws IOException {
        FixClient client = start("cgw-bonds");
        advance(Duration.ofMillis(31_999));
        client.expect("35=0");
        advance(Duration.ofMillis(1));
        client.expect("35=1");
        advance(Duration.ofMillis(31_999));
        client.expect("35=0");
        advance(Duration.ofMillis(1));
        client.expect("35=5");
        client.expectClosed();
    }

    @Test
    void aClientThatLogsOutMayStillRecoverAndMustHangUpItself() throws IOException {
        FixClient client = start("cgw-bonds");
        client.send("35=D|11=A1|47=A|" + BOND).expect("34=2|150=0");
        client.at(4).send("35=5|").expect("35=2|7=3|16=0");
        client.expect("35=5");
        assertThat(mock.logins()).isEmpty();
        client.at(3).send("35=4|43=Y|122=" + NOW + "|123=Y|36=4|");
        client.at(5).send("35=2|7=2|16=2|").expect("34=2|43=Y|11=A1");
        connect("FIRM1").at(6).send(LOGON).expect("35=A|34=5");
        client.expectClosed();
    }

    @Test
    void aMessageThatTheClientRejectedIsNotResent() throws IOException {
        FixClient client = start("cgw-bonds");
        client.send("35=D|11=A1|47=A|" + BOND).expect("34=2");
        client.send("35=3|45=2|").send("35=2|7=2|16=999999|").expect("35=4|34=2|36=3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FIX.4.0", "FIX.4.1"})
    void cgwSpeaksTheOlderVersionThatTheLogonChooses(String version) throws IOException {
        mock = builder("cgw-bonds").start();
        FixClient client = connect("FIRM1").speaking(version);
        client.send(LOGON).expect("8=" + version + "|35=A|52=20270104-15:00:00");
        String ack = client.send("35=D|11=A1|47=A|" + BOND).expect("39=0|60=20270104-15:00:00");
        assertThat(ack.contains("|150=0|")).isEqualTo(version.equals("FIX.4.1"));
        client.send("35=G|11=A2|41=A1|59=0|" + BOND).expect("39=6");
        client.expect("39=5");
        assertThat(client.send("35=2|7=1|16=0|").expect("35=3")).doesNotContain("|373=");
        expectViolation("999999");
        client.send("35=D|11=A3|47=A|60=" + NOW + "|" + BOND).expect("35=3");
        expectViolation("whole seconds");
        client.at(9).send("35=0|").expect("35=2|7=6|16=999999");
    }

    @Test
    void fix40HasNoResetFlag() throws IOException {
        mock = builder("cgw-bonds").start();
        connect("FIRM1").speaking("FIX.4.0").send(LOGON + "141=Y|").expect("35=5");
        expectViolation("tag 141");
    }

    @Test
    void gccgSpeaksOnlyFix42() throws IOException {
        mock = builder("gccg-equities").start();
        connect("FIRM1").speaking("FIX.4.1").send(LOGON).expect("35=5");
        expectViolation("must be FIX.4.2");
        assertThat(mock.sessionKeys()).hasToString("{senderCompId=CLIENT, targetCompId=MOCK, firm=FIRM1}");
    }

    @Test
    void anOrderOverAMinuteOldIsRejected() throws IOException {
        String stale = "35=D|49=FIRM1|56=MOCK|34=2|52=20270104-14:58:59|57=ARCA|11=A1|47=A|" + BOND;
        start("cgw-bonds").write(FixClient.frame("FIX.4.2", stale)).expect("35=8|39=8");
        expectViolation("within 60 seconds");
    }

    @Test
    void aDropCopyGetsItsFirmsFillsAndMaySendNothing() throws IOException {
        FixClient client = start("cgw-bonds");
        mock.arcaFix().dropCopy("COPY");
        mock.arcaFix().dropCopy("OTHER");
        mock.arcaFix().assignFirm("OTHER", "ABCD1");
        FixClient copy = logOn("COPY");
        client.send("35=D|11=A1|47=A|" + BOND).expect("150=0");
        copy.expect("150=1|11=A1|32=4|17=" + mock.fill("A1", 4));
        logOn("OTHER").expectNothingMore();
        copy.send("35=D|11=A2|47=A|" + BOND).expect("35=3");
        expectViolation("receive-only");
    }
}
