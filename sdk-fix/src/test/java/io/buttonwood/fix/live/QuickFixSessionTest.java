package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.LiveFixtures.order;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NotDelivered;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Request;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.FieldNotFound;

/** Logon and recovery against QuickFIX/J, over a line that really loses messages. */
@ParameterizedClass
@ValueSource(strings = {"FIX.4.2", "FIX.4.4"})
class QuickFixSessionTest extends QuickFixTestBase {
    private static final Duration NOTHING_IS_STALE = Duration.ofHours(1);

    /** Shorter than the wait before a reconnect. */
    private static final Duration ALL_IS_STALE = Duration.ofMillis(1);

    @TempDir
    Path directory;

    private final InMemoryJournal memory = new InMemoryJournal();
    private LossyProxy proxy;

    @BeforeEach
    void openProxy() throws IOException {
        proxy = new LossyProxy(acceptor.port());
    }

    @AfterEach
    void nothingWasRejected() throws IOException {
        router.close();
        proxy.close();
        assertThat(broker.rejects()).isEmpty();
    }

    @Test
    void aFillMadeWhileWeWereAwayIsRecovered() throws IOException, FieldNotFound {
        logOn(broker.dialect(), NOTHING_IS_STALE);
        place("A");
        cut();
        broker.fill("A", 30, "25.5");
        broker.fill("A", 70, "25.5");
        proxy.restore();

        recorder.await(2, Fill.class);
        place("B");
        assertThat(recorder.all(Fill.class)).extracting(Fill::lastQuantity).containsExactly(30L, 70L);
        assertThat(recorder.all(Fill.class))
                .allMatch(fill -> fill.message().toString().contains("43=Y"));
        assertThat(broker.received("2")).singleElement().asString().contains("|7=3|16=0|");
    }

    @Test
    void aFreshOrderThatWasLostIsResentAsAPossibleDuplicate() throws IOException {
        logOn(broker.dialect(), NOTHING_IS_STALE);
        lose(order("A"));
        cut();
        proxy.restore();

        recorder.await(Accepted.class, "A");
        place("B");
        assertThat(broker.fieldsOf("A")).contains("34=2", "43=Y").anyMatch(field -> field.startsWith("122="));
        assertThat(broker.taken()).containsExactly("A", "B");
    }

    @Test
    void aStaleOrderThatWasLostIsGapFilledAndReportedNotDelivered() throws IOException {
        logOn(broker.dialect(), ALL_IS_STALE);
        lose(order("A"));
        cut();
        proxy.restore();

        assertThat(recorder.await(NotDelivered.class, "A").order().status()).isEqualTo(OrderStatus.NOT_DELIVERED);
        place("B");
        assertThat(broker.received("4")).singleElement().asString().contains("|34=2|", "|123=Y|", "|36=4|");
        assertThat(broker.taken()).containsExactly("B");
    }

    @Test
    void gapsOnBothSidesCloseTogetherWithAFreshOrder() throws IOException, FieldNotFound {
        logOn(broker.dialect(), NOTHING_IS_STALE);
        place("A");
        lose(order("B"));
        cut();
        broker.fill("A", 30, "25.5");
        proxy.restore();

        recorder.await(Accepted.class, "B");
        place("C");
        assertThat(recorder.all(Fill.class)).extracting(Fill::lastQuantity).containsExactly(30L);
        assertThat(broker.taken()).containsExactly("A", "B", "C");
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.CONNECTION_LOST);
    }

    @Test
    void gapsOnBothSidesCloseTogetherWithAStaleOrderAndACancel() throws IOException, FieldNotFound {
        logOn(broker.dialect(), ALL_IS_STALE);
        place("A");
        lose(order("B"));
        lose(cancel("X", "A"));
        cut();
        broker.fill("A", 30, "25.5");
        proxy.restore();

        recorder.await(NotDelivered.class, "B");
        assertThat(recorder.await(Cancelled.class, "X").order().cumQuantity()).isEqualTo(30);
        place("C");
        assertThat(recorder.all(Fill.class)).hasSize(1);
        assertThat(broker.taken()).containsExactly("A", "X", "C");
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.CONNECTION_LOST);
    }

    @Test
    void aLostCancelIsResentFromTheDiskAfterARestart() throws IOException {
        Supplier<Router> start =
                () -> builder(broker.dialect(), ALL_IS_STALE).journal(directory).start();
        router = Await.logon(start.get());
        // Chronicle indexes one record in 256, so the cancel must lie well past the first.
        for (int i = 0; i < 150; i++) {
            router.send(order("N" + i));
        }
        place("A");
        lose(cancel("X", "A"));
        cut();
        router.close();
        proxy.restore();

        router = start.get();
        assertThat(recorder.await(Cancelled.class, "X").order().status()).isEqualTo(OrderStatus.CANCELLED);
        assertThat(broker.fieldsOf("X")).contains("35=F", "34=153", "43=Y", "41=A");
    }

    @Test
    void resetOnLogonStartsBothSidesAgainAndResendsNothing() throws IOException {
        logOn(broker.dialect().resetOnLogon(true), NOTHING_IS_STALE);
        place("A");
        lose(order("B"));
        cut();
        proxy.restore();

        recorder.await(2, LoggedOn.class);
        recorder.await(InDoubt.class, "B");
        place("C");
        assertThat(broker.received("A"))
                .hasSize(2)
                .allMatch(logon -> logon.contains("|34=1|") && logon.contains("|141=Y|"));
        assertThat(broker.fieldsOf("C")).contains("34=2");
        assertThat(broker.taken()).containsExactly("A", "C");
        assertThat(broker.received("2")).isEmpty();
        assertThat(broker.sent("2")).isEmpty();
    }

    @Test
    void aTestRequestIsAnswered() {
        logOn(broker.dialect(), NOTHING_IS_STALE);
        broker.session().generateTestRequest("PING");

        Await.until("a heartbeat arrives", () -> !broker.received("0").isEmpty());
        place("A");
        assertThat(broker.received("0")).singleElement().asString().contains("|112=PING|");
    }

    @Test
    void theRightPasswordLogsOn() {
        broker.requirePassword("open sesame");
        logOn(broker.dialect().password("open sesame"), NOTHING_IS_STALE);

        place("A");
        assertThat(broker.received("A"))
                .singleElement()
                .asString()
                .contains(version.equals("FIX.4.2") ? "|95=11|96=open sesame|" : "|554=open sesame|");
    }

    @Test
    void aWrongPasswordIsReportedInTheBrokersWordsAndNotTriedAgain() {
        broker.requirePassword("open sesame");
        router = builder(broker.dialect().password("open barley"), NOTHING_IS_STALE)
                .start();

        Disconnected refusal = recorder.await(1, Disconnected.class).get(0);
        assertThat(refusal.cause()).isEqualTo(DisconnectCause.LOGON_REFUSED);
        assertThat(refusal.reason()).contains("Invalid password");
        assertThat(refusal.willRetry()).isFalse();
    }

    private void place(String id) {
        router.send(order(id));
        recorder.await(Accepted.class, id);
    }

    private void lose(Request request) {
        proxy.loseRequests();
        router.send(request);
        proxy.awaitLoss(request.clientOrderId().toString());
    }

    private void cut() throws IOException {
        proxy.cut();
        recorder.await(1, Disconnected.class);
        broker.awaitDisconnect();
    }

    private void logOn(PlainFix dialect, Duration maxResendAge) {
        router = builder(dialect, maxResendAge).start();
        Await.logon(router);
    }

    private Router.Builder builder(PlainFix dialect, Duration maxResendAge) {
        return LiveFixtures.router()
                .journal(memory)
                .session(LiveFixtures.session("broker", dialect, proxy.endpoint())
                        .maxResendAge(maxResendAge))
                .listener(recorder);
    }
}
