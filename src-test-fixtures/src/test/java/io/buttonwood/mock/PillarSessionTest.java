package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.OrderStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PillarSessionTest extends PillarTestBase {
    @Test
    void aLogonIsAnsweredWithItsSettingsAndTheNextNumber() throws IOException {
        mock = builder("pillar-options").start();
        connect("A")
                .to("AMXO")
                .send(LOGON + "95=4|96=12C4|141=N|")
                .expect("35=A|49=AMXO|789=2|95=4|96=12C4|553=A|1409=0");
        connect("B").to("ARCO").send(LOGON + "553=ANY|554=any|").expect("49=ARCO|96=00T0");
        assertThat(mock.sessionKeys()).hasToString("{senderCompId=CLIENT, market=ARCO, firm=ABCD, badge=1234}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ARCO; 108=30|141=Y;          373=5|371=141
        ARCO; 108=0;                 373=5|371=108
        ARCO; 108=30|789=1;          373=2|371=789
        ARCO; 108=30|95=3|96=00T;    373=5|371=96
        ARCO; 108=30|95=4|96=00T4;   373=5|371=96
        XNYS; 108=30;                373=9|371=56
        """)
    void aBadLogonIsRejectedAndUsesNoNumber(String market, String fields, String answer) throws IOException {
        mock = builder("pillar-options").start();
        FixClient client = connect("A").to(market);
        client.send("35=A|98=0|" + fields + "|").expect("35=3|789=1|" + answer);
        client.expectClosed();
        expectViolation("35=A");
        connect("A").to("ARCO").send(LOGON).expect("35=A|34=1|789=2");
    }

    @Test
    void wrongCredentialsGetStatusFive() throws IOException {
        mock = builder("pillar-equities").password("secret").start();
        FixClient client = connect("A").to("ARCX");
        client.send(LOGON + "553=A|554=wrong|").expect("35=5|49=ARCX|1409=5|789=1");
        client.expectClosed();
        expectViolation("554=***");
        assertThat(connect("A").to("ARCX").send(LOGON + "553=A|554=secret|").expect("35=A|96=00T"))
                .doesNotContain("secret");
        assertThat(mock.sessionKeys())
                .hasToString(
                        "{senderCompId=CLIENT, market=XNYS, firm=ABCD, username=CLIENT, passwordEnv=MOCK_PASSWORD}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        528=A;        528=A|21=1;         373=2|371=21
        528=A;        528=A|9999=1;       373=2|371=9999
        115=ABCD;     116=DESK;           373=1|371=115
        528=A;        528=A|528=A;        373=13|371=528
        386=1|336=2;  386=1|1=A|336=2;    373=15|371=336
        44=10.00;     44=10.000000000;    373=6|371=44
        35=D;         35=AB;              373=11
        """)
    void anIllFormedRequestGetsARejectThatIsNeverResent(String from, String to, String answer) throws IOException {
        FixClient client = startOn("XNYS");
        client.send(stock("A", BUY_100).replace(from, to)).expect("35=3|45=2|789=3|" + answer);
        expectViolation("11=A");
        client.send("35=2|7=2|16=0|").expect("35=4|34=2|36=3|123=Y");
    }

    @Test
    void aMessageBeyondAGapIsDiscarded() throws IOException {
        FixClient client = startOn("XNYS");
        client.at(3).send(stock("A", BUY_100)).send(stock("B", BUY_100)).expect("35=2|7=2|16=0");
        client.send("35=2|7=1|16=1|").expect("35=4|34=1");
        client.at(2)
                .send("35=4|43=Y|123=Y|36=4|")
                .at(4)
                .send(stock("B", BUY_100).replace("115=", "43=Y|115="))
                .expect("150=0|11=B");
        assertThat(mock.order("A")).isEmpty();
    }

    @Test
    void aNumberTooLowIsRejectedUnlessItIsAPossibleDuplicate() throws IOException {
        FixClient client = startOn("XNYS");
        client.at(1).send("35=0|43=Y|").at(1).send("35=0|").expect("35=3|45=1|789=2");
        client.expectClosed();
        expectViolation("too low");
    }

    @Test
    void aPossibleResendRunsAsNewUnlessItsOrderIsOpen() throws IOException {
        FixClient client = startOn("XNYS");
        String again = stock("A", BUY_100).replace("115=", "97=Y|115=");
        client.send(stock("A", BUY_100)).expect("150=0");
        client.send(again).expect("150=8|58=R011: duplicate ClOrdID A");
        expectViolation("duplicate");
        mock.fill("A", 100);
        client.expect("150=2");
        client.send(again).expect("150=0|11=A");
        expectViolation("run as new");
    }

    @Test
    void theFiveHundredAndFirstMessageWaitsAndIsFlagged() throws IOException {
        FixClient client = startOn("XNYS");
        for (int i = 0; i < 498; i++) {
            client.send("35=0|");
        }
        client.send(stock("A", BUY_100)).send(stock("B", BUY_100)).expect("11=A|20005=0");
        mock.await(
                venue -> Optional.of(mock.pillar().throttledMessages()).filter(count -> count == 1),
                WAIT,
                () -> "nothing waited");
        advance(Duration.ofMillis(100));
        client.expect(
                "11=B|20005=1|52=20270104-15:00:00.100|20009=20270104-15:00:00.100000000|20010=20270104-15:00:00.100000000");
    }

    @Test
    void aHundredRejectsLockTheLoginOutForAMinute() throws IOException {
        FixClient client = startOn("XNYS");
        for (int i = 0; i < 100; i++) {
            client.send("35=0|21=1|").expect("35=3");
        }
        client.expect("35=5|1409=4");
        expectViolations(101, "locked FIRM1 out");
        connect("FIRM1").to("XNYS").at(102).send(LOGON).expectClosed();
        assertThat(mock.pillar().isLockedOut("FIRM1")).isTrue();
        advance(Duration.ofSeconds(60));
        connect("FIRM1").to("XNYS").at(102).send(LOGON).expect("35=A");
    }

    @Test
    void theHundredthLogonLocksTheLoginOut() throws IOException {
        startOn("XNYS");
        for (int i = 2; i < 100; i++) {
            logOnTo("XNYS", "FIRM1");
        }
        connect("FIRM1").to("XNYS").send(LOGON).expectClosed();
        expectViolation("locked FIRM1 out");
    }

    @Test
    void silenceBringsATestRequestAndThenALogout() throws IOException {
        FixClient client = startOn("XNYS");
        advance(Duration.ofSeconds(30));
        client.expect("35=1");
        advance(Duration.ofSeconds(30));
        client.expect("35=5|1409=4|789=2");
    }

    @Test
    void equitiesKeepALogonsSettingsAndNeverLowerCancelOnDisconnect() throws IOException {
        startOn("XNYS", "95=3|96=21N|").send("35=5|").expect("35=5|1409=0|789=3");
        connect("FIRM1").to("XNYS").at(3).send(LOGON + "95=3|96=00D|").expect("35=A|34=3|96=20D");
    }

    @Test
    void afterAFailoverAHeartbeatsNumberIsUsedAgain() throws IOException {
        FixClient client = startOn("XNYS", "95=3|96=10T|");
        client.send(stock("A", BUY_100)).expect("34=2");
        client.send("35=1|112=T|").expect("35=0|34=3");
        mock.pillar().failOver();
        client.expectClosed();
        FixClient backup = connect("FIRM1").to("XNYS").at(4);
        backup.send(LOGON).expect("35=A|34=4|789=3");
        backup.expect("35=2|7=3|16=0");
        backup.send("35=2|7=3|16=3|").expect("34=3|43=Y|150=4|11=A");
    }

    @Test
    void aSecondLogonTakesOver() throws IOException {
        FixClient first = startOn("XNYS");
        connect("FIRM1").to("XNYS").at(2).send(LOGON).expect("35=A|34=1|789=1");
        first.expect("35=5|1409=4");
    }

    @ParameterizedTest
    @CsvSource({"restart, 34=4|789=3", "reports, 34=2|789=1", "disaster, 34=1|789=1"})
    void anOutageCancelsEveryOrder(String outage, String answer) throws IOException {
        startOn("ARCO").send(option("A", BUY_10).replace("59=0", "59=1")).expect("150=0");
        switch (outage) {
            case "restart" -> mock.pillar().restart();
            case "reports" -> mock.pillar().rollBack(true);
            default -> mock.pillar().recoverFromDisaster();
        }
        connect("FIRM1").to("ARCO").at(9).send(LOGON).expect("35=A|" + answer);
        assertThat(mock.orders()).extracting(MockOrder::status).containsExactly(OrderStatus.CANCELLED);
    }

    @Test
    void lostAndSkippedNumbersAreRecovered() throws IOException {
        FixClient client = startOn("XNYS");
        client.send(stock("A", BUY_100)).expect("34=2");
        mock.skipSequenceNumber();
        mock.loseNextMessage();
        mock.fill("A", 40);
        client.send("35=2|7=3|16=0|").expect("35=4|34=3|36=4");
        client.expect("34=4|43=Y|32=40");
    }

    @Test
    void aDropCopyHasItsOwnExecIdsAndTheSameDealIds() throws IOException {
        FixClient client = startOn("XNYS");
        mock.pillar().dropCopy("ALL");
        mock.pillar().dropCopyOfFills("FILLS", "ABCD");
        mock.pillar().dropCopy("OTHER", "WXYZ");
        FixClient all = logOnTo("XNYS", "ALL");
        FixClient fills = logOnTo("XNYS", "FILLS");
        FixClient other = logOnTo("XNYS", "OTHER");
        client.send(stock("A", BUY_100)).expect("150=0");
        String execId = mock.fill("A", 40);
        String dealId = field(client.expect("17=" + execId), 9483);
        all.expect("150=0|50=FIRM1|128=ABCD");
        fills.expect("150=1|17=D" + execId + "|9483=" + dealId);
        other.send(stock("B", BUY_100)).expect("35=3|373=11");
        expectViolation("receive-only");
    }
}
