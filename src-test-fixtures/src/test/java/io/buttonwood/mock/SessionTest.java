package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest extends MockTestBase {
    private static final String AGAIN = "43=Y|122=" + NOW + "|";

    @Test
    void answersALogonThatArrivesAByteAtATime() throws IOException {
        mock = builder("fix42").start();
        FixClient client = connect("FIRM1");
        for (char c : "8=FIX.4.2|9=64|35=A|49=FIRM1|56=MOCK|34=1|52=20270104-15:00:00.000|98=0|108=30|10=109|"
                .toCharArray()) {
            client.write(String.valueOf(c));
        }
        assertThat(client.expect("35=A"))
                .isEqualTo("8=FIX.4.2|9=64|35=A|49=MOCK|56=FIRM1|34=1|52=20270104-15:00:00.000|98=0|108=30|10=109|");
        assertThat(mock.logins()).containsExactly("FIRM1");
    }

    @Test
    void answersALogoutAndKeepsTheNumbersForNextTime() throws IOException {
        FixClient client = start("fix44");
        client.send("35=5|").expect("35=5|34=2");
        client.expectClosed();
        connect("FIRM1").at(3).send(LOGON).expect("35=A|34=3");
    }

    @Test
    void hangsUpUnlessTheFirstMessageIsALogon() throws IOException {
        mock = builder("fix42").start();
        connect("FIRM1").send("35=0|").expectClosed();
        expectViolation("must be a Logon");
        connect("FIRM1").write("GET / HTTP/1.1\r\n").expectClosed();
        expectViolation("must begin with");
    }

    @Test
    void refusesASecondConnectionForALiveLoginOnly() throws IOException {
        FixClient first = start("fix42");
        connect("FIRM1").at(2).send(LOGON).expectClosed();
        expectViolation("already logged on");
        logOn("FIRM2");
        first.send("35=1|112=T|").expect("35=0|34=2|112=T");
    }

    @Test
    void refusesALogonMeantForAnotherVenue() throws IOException {
        mock = builder("fix42").compId("ARCA").start();
        connect("FIRM1").send(LOGON).expect("35=5|58=TargetCompID (56) must be ARCA");
        expectViolation("TargetCompID");
    }

    @ParameterizedTest
    @CsvSource({"fix42, 95=6|96=sesam!|, 95=6|96=se|ame|", "fix44, 554=sesam!|, 554=se|"})
    void requiresThePasswordAndNeverShowsIt(String dialect, String right, String wrong) throws IOException {
        mock = builder(dialect).password("sesam!").start();
        connect("FIRM1").send(LOGON + wrong).expect("35=5");
        expectViolation("password");
        connect("FIRM1").send(LOGON + right).expect("35=A");
        assertThat(mock.received() + " " + mock.violations()).doesNotContain("=se", "ame|");
    }

    @Test
    void logsOutANumberThatIsTooLow() throws IOException {
        FixClient client = start("fix42");
        client.at(1).send("35=0|").expect("35=5|58=MsgSeqNum too low, expecting 2 but received 1");
        client.expectClosed();
        expectViolation("too low");
        connect("FIRM1").send(LOGON).expect("35=5|58=MsgSeqNum too low, expecting 2 but received 1");
        expectViolation("too low");
    }

    @Test
    void ignoresAPossibleDuplicateButWantsItsOriginalTime() throws IOException {
        FixClient client = start("fix42");
        client.send(order("A1", BUY_100)).expect("150=0");
        client.at(2).send(order("A1", BUY_100).replace("35=D|", "35=D|" + AGAIN));
        client.send(order("A1", BUY_100).replace("35=D|", "35=D|97=Y|")).expectNothingMore();
        client.at(2).send("35=0|43=Y|").expect("35=3|45=2|371=122|373=1");
        expectViolation("122");
    }

    @Test
    void asksOnceForAGapAndRunsTheQueueWhenItCloses() throws IOException {
        FixClient client = start("fix44");
        client.at(3).send(order("A2", BUY_100)).send(order("A3", BUY_100)).expect("35=2|7=2|16=0");
        client.at(2).send(order("A1", BUY_100).replace("35=D|", "35=D|" + AGAIN));
        client.expect("11=A1");
        client.expect("11=A2");
        client.expect("11=A3");
        client.at(5).expectNothingMore();
    }

    @Test
    void runsAQueuedOrderThatAGapFillLeapsOver() throws IOException {
        FixClient client = start("fix42");
        client.at(3).send(order("A2", BUY_100)).expect("35=2|7=2");
        client.at(2).send("35=4|" + AGAIN + "123=Y|36=4|").expect("11=A2|150=0");
        client.at(4).expectNothingMore();
    }

    @Test
    void asksAgainWhenAResendMakesNoProgress() throws IOException {
        FixClient client = start("fix42", "35=A|98=0|108=0|");
        client.at(3).send("35=0|").expect("35=2|7=2");
        advance(Duration.ofSeconds(30));
        client.send("35=0|").expect("35=2|7=2");
    }

    @Test
    void acceptsALogonWithAGapAndServesAResendRequestBeyondIt() throws IOException {
        mock = builder("fix42").start();
        FixClient client = connect("FIRM1").at(5).send(LOGON);
        client.expect("35=A|34=1");
        client.expect("35=2|34=2|7=1|16=0");
        client.send("35=2|7=1|16=0|").expect("35=4|34=1|43=Y|123=Y|36=3");
        client.at(1).send("35=4|" + AGAIN + "123=Y|36=5|").at(7).expectNothingMore();
    }

    @Test
    void resendsReportsAndFillsTheGapsBetween() throws IOException {
        FixClient client = start("fix42");
        client.send(order("A1", BUY_100)).expect("34=2");
        client.expectNothingMore();
        advance(Duration.ofSeconds(1));
        client.send("35=2|7=1|16=99|").expect("35=4|34=1|123=Y|36=2");
        client.expect("35=8|34=2|43=Y|52=20270104-15:00:01.000|122=" + NOW + "|11=A1");
        client.expect("35=4|34=3|123=Y|36=4");
        client.send("35=2|7=9|16=0|").expect("35=3|34=4|371=7|373=5");
        expectViolation("tag 7");
    }

    @Test
    void aSequenceResetMovesOnlyForward() throws IOException {
        FixClient client = start("fix44");
        client.at(1).send("35=4|36=10|").at(10).expectNothingMore();
        client.send("35=4|36=5|").expect("35=3|371=36|373=5");
        expectViolation("at least 11");
    }

    @Test
    void aResetRestartsBothNumbersAndKeepsOrders() throws IOException {
        FixClient client = start("fix44");
        client.send(order("A1", BUY_100)).expect("34=2");
        mock.dropLine();
        client = connect("FIRM1");
        client.send(LOGON + "141=Y|").expect("35=A|34=1|141=Y");
        client.send(cancel("C1", "A1")).expect("34=2|150=4");
    }

    @Test
    void heartbeatsThenAsksThenGivesUp() throws IOException {
        FixClient client = start("fix42");
        mock.awaitLogon(WAIT);
        advance(Duration.ofSeconds(30));
        client.expect("35=0");
        advance(Duration.ofSeconds(6));
        client.expect("35=1");
        advance(Duration.ofSeconds(36));
        client.expect("35=5|58=no answer to the TestRequest");
        client.expectClosed();
    }

    @Test
    void midnightInNewYorkRestartsNumbersAndExpiresDayOrders() throws IOException {
        FixClient client = start("fix44", "35=A|98=0|108=0|");
        client.send(order("DAY", BUY_100)).expect("150=0");
        client.send(order("GTC", BUY_100 + "59=1|")).expect("150=0");
        advance(Duration.ofHours(14).minusMillis(1));
        client.expectNothingMore();
        advance(Duration.ofMillis(1));
        client.expect("11=DAY|150=C|39=C|151=0");
        client.expect("35=5");
        client.expectClosed();
        client = logOn("FIRM1");
        client.send(order("DAY", BUY_100)).expect("34=2|150=0");
        client.send(cancel("C1", "GTC")).expect("150=4");
    }
}
