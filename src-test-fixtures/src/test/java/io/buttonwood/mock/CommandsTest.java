package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandsTest extends MockTestBase {
    @Test
    void fillsAutomaticallyWhenTold() throws IOException {
        FixClient client = start("fix42");
        mock.fillAutomatically(true);
        client.send(order("A1", BUY_100)).expect("150=0");
        client.expect("150=2|32=100|31=10.00");
        client.send(order("A2", "54=2|38=5|40=1|")).expect("150=0");
        client.expect("150=2|32=5|31=10.00");
    }

    @Test
    void rejectsOneRequestAndCancelsUnasked() throws IOException {
        FixClient client = start("fix44");
        mock.rejectNext("halted");
        client.send(order("A1", BUY_100)).expect("150=8|39=8|58=halted");
        client.send(order("A2", BUY_100)).expect("150=0");
        mock.rejectNext("frozen");
        client.send(cancel("C1", "A2")).expect("35=9|39=0|58=frozen");
        mock.cancel("A2");
        assertThat(client.expect("11=A2|150=4|39=4")).doesNotContain("|41=");
        assertThat(mock.orders()).map(MockOrder::status).containsExactly(OrderStatus.REJECTED, OrderStatus.CANCELLED);
    }

    @Test
    void aSkippedNumberIsGapFilledAndALostMessageIsResent() throws IOException {
        FixClient client = start("fix42");
        mock.skipSequenceNumber();
        mock.loseNextMessage();
        client.send(order("A1", BUY_100)).send(order("A2", BUY_100)).expect("34=4|11=A2");
        client.send("35=2|7=2|16=3|").expect("35=4|34=2|36=3");
        client.expect("34=3|43=Y|11=A1");
        client.expectNothingMore();
    }

    @Test
    void actsWhileSilentAndSaysSoAfterwards() throws IOException {
        FixClient client = start("fix42");
        mock.goSilent();
        client.send(order("A1", BUY_100));
        mock.awaitOrder("A1", WAIT);
        assertThat(mock.sent()).singleElement().asString().contains("|35=A|");
        mock.speakAgain();
        client.expect("34=2|11=A1");
    }

    @Test
    void aFillWhileTheLineIsDownIsRecoveredByResend() throws IOException {
        FixClient client = start("fix44");
        client.send(order("A1", BUY_100)).expect("34=2");
        mock.refuseConnections();
        mock.dropLine();
        client.expectClosed();
        String execId = mock.fill("A1", 100);
        connect("FIRM1").expectClosed();
        mock.acceptConnections();
        client = connect("FIRM1").at(3);
        client.send(LOGON).expect("35=A|34=4");
        client.send("35=2|7=3|16=0|").expect("34=3|43=Y|150=F|17=" + execId);
        client.expect("35=4|34=4|36=5");
    }

    @Test
    void aClientIdThatTwoLoginsShareMustBeNamedByOrderId() throws IOException {
        start("fix42").send(order("A1", BUY_100)).expect("150=0");
        FixClient second = logOn("FIRM2");
        second.send(order("A1", BUY_100)).expect("150=0");
        assertThatThrownBy(() -> mock.fill("A1", 1)).hasMessageContaining("FIRM1 and FIRM2");
        mock.fill(mock.orders().get(1).orderId(), 1);
        second.expect("32=1");
    }

    @Test
    void anImpossibleCommandSaysWhyAndChangesNothing() throws IOException {
        start("fix42").send(order("A1", BUY_100)).expect("150=0");
        String execId = mock.fill("A1", 10);
        List<MockOrder> before = mock.orders();
        assertThatThrownBy(() -> mock.fill("B1", 1)).hasMessageContaining("no order B1");
        assertThatThrownBy(() -> mock.fill("A1", 91)).hasMessageContaining("from 1 to 90");
        assertThatThrownBy(() -> mock.correct(execId, 101, Price.ONE)).hasMessageContaining("from 1 to 100");
        assertThatThrownBy(() -> mock.bust("7")).hasMessageContaining("no execution 7");
        assertThatThrownBy(() -> mock.rejectNext("a\u0001b")).hasMessageContaining("printable");
        assertThat(mock.orders()).isEqualTo(before);
        mock.bust(execId);
        assertThatThrownBy(() -> mock.bust(execId)).hasMessageContaining("already busted");
    }

    @Test
    void aWaitThatFailsShowsWhatTheVenueKnows() throws IOException {
        start("fix42").send(order("A1", BUY_100)).expect("150=0");
        assertThatThrownBy(() -> mock.awaitOrder("A1", order -> order.cumQuantity() > 0, Duration.ofMillis(1)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("A1 BUY 100 IBM LIMIT 10.00: NEW", "violations: none", "|35=D|");
        assertThatThrownBy(() -> mock.awaitLogon("FIRM2", Duration.ZERO)).hasMessageContaining("FIRM2 did not log on");
    }

    @Test
    void keepsOnlyRecentMessages() throws IOException {
        FixClient client = start("fix42");
        for (int i = 0; i < 10_000; i++) {
            client.send("35=0|");
        }
        client.expectNothingMore();
        assertThat(mock.received()).hasSize(10_000).last().asString().contains("|112=QUIET|");
    }

    @Test
    void saysHowToConnect() {
        mock = builder("fix44").compId("ARCA").password("sesame").start();
        assertThat(MockExchange.dialects()).contains("fix42", "fix44");
        assertThat(mock.endpoint()).isEqualTo("127.0.0.1:" + mock.port());
        assertThat(mock.sessionKeys())
                .hasToString("{senderCompId=CLIENT, targetCompId=ARCA, passwordEnv=MOCK_PASSWORD}");
        assertThatThrownBy(() -> MockExchange.start("fix50")).hasMessageContaining("fix42, fix44");
    }

    @Test
    void closingDropsClientsAndFreesThePort() throws IOException {
        FixClient client = start("fix42");
        MockExchange.Builder samePort = builder("fix42").port(mock.port());
        assertThatThrownBy(samePort::start).hasMessageContaining("cannot listen on " + mock.endpoint());
        mock.close();
        client.expectClosed();
        assertThatThrownBy(mock::dropLine).hasMessageContaining("closed");
        mock = samePort.start();
        logOn("FIRM1");
    }
}
