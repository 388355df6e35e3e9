package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Refused;
import io.buttonwood.api.SendResult;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadingTest {
    private final TinyHarness tiny = new TinyHarness();

    @Test
    void anotherThreadsRequestIsCopiedAndQueued() {
        tiny.loggedOn();
        NewOrder order = order("A1").tag(5001, "x").account("\u00A3");
        assertThat(onAnotherThread(() -> tiny.router.send(order))).isEqualTo(SendResult.QUEUED);
        order.clear();
        assertThat(tiny.connection().take()).isEmpty();
        tiny.pollUntilIdle();
        assertThat(tiny.connection().take())
                .containsExactly(
                        "1 NewOrder A1 {instrument=IBM, side=BUY, quantity=100, orderType=LIMIT, price=10.00, account=\u00A3, tags=5001=x}");
    }

    @Test
    void itsOwnFieldsAreCheckedOnTheSendersThread() {
        tiny.loggedOn();
        assertThatThrownBy(
                        () -> onAnotherThread(() -> tiny.router.send(order("A1").quantity(0))))
                .hasCauseInstanceOf(InvalidRequestException.class);
    }

    @Test
    void whatTheEngineRefusesComesBackAsAnEvent() {
        tiny.loggedOn().send(order("A1").userRef(5));
        onAnotherThread(() -> tiny.router.send(order("A1").userRef(6)));
        tiny.pollUntilIdle();
        tiny.dropConnection();
        onAnotherThread(() -> tiny.router.send(cancel("A2", "A1")));
        tiny.pollUntilIdle();
        assertThat(tiny.all(Refused.class))
                .extracting(event -> event.session() + " " + event.clientOrderId() + " " + event.result() + " "
                        + event.userRef() + " " + event.reason())
                .containsExactly(
                        "one A1 INVALID 6 tiny: clientOrderId \"A1\" is already used",
                        "one A2 NOT_CONNECTED 5 the session is not logged on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u8d85\u9650", "\u00A3 or \u20AC, in a text of more than thirty-two bytes \uD83D\uDCC8"})
    void aReasonInAnyScriptIsJournaledAnyNumberOfTimes(String reason) {
        tiny.options = builder -> builder.resumeAfter(0).riskCheck((request, context) -> reason);
        tiny.loggedOn();
        onAnotherThread(() -> IntStream.range(0, 100)
                .mapToObj(i -> tiny.router.send(order("A" + i)))
                .toList());
        tiny.pollUntilIdle();
        tiny.crash();
        assertThat(tiny.all(Refused.class))
                .hasSize(100)
                .allMatch(refused -> refused.reason().contains(reason));
    }

    @Test
    void anOrderThatWentStaleInTheQueueIsRefusedButACancelIsNot() {
        tiny.loggedOn().send(order("A1"));
        onAnotherThread(() -> List.of(tiny.router.send(order("B1")), tiny.router.send(cancel("A2", "A1"))));
        tiny.advance(Duration.ofMillis(1001));
        assertThat(tiny.all(Refused.class)).extracting(Refused::result).containsExactly(SendResult.STALE);
        assertThat(tiny.connection().take()).hasSize(2).last().asString().startsWith("2 Cancel A2<A1");
    }

    @Test
    void anInlineCancelNeverOvertakesItsQueuedOrder() {
        tiny.loggedOn();
        onAnotherThread(() -> IntStream.range(0, 1000)
                .mapToObj(i -> tiny.router.send(order("A" + i)))
                .toList());
        tiny.send(cancel("C", "A999"));
        assertThat(tiny.connection().take()).hasSize(1001).last().asString().startsWith("1001 Cancel C<A999");
    }

    @Test
    void aFullQueueIsBackPressure() {
        tiny.loggedOn();
        NewOrder order = order("").text("x".repeat(1000));
        assertThat(onAnotherThread(() -> Stream.generate(() -> tiny.router.send(order))
                        .limit(5000)
                        .distinct()
                        .toList()))
                .containsExactly(SendResult.QUEUED, SendResult.BACK_PRESSURE);
    }

    @Test
    void aCallbackMayWaitForAnotherThreadThatSends() {
        tiny.loggedOn().send(order("A1"));
        tiny.onEvent = event -> {
            assertThat(onAnotherThread(() -> tiny.router.send(order("B1")))).isEqualTo(SendResult.QUEUED);
            tiny.send(order("C1"));
        };
        tiny.receive("ACCEPTED id=A1");
        assertThat(tiny.router.orders())
                .extracting(order -> order.clientOrderId().toString())
                .containsExactly("A1", "C1", "B1");
    }

    @Test
    void onlyTheOwnerPollsAndNotFromACallback() {
        tiny.loggedOn().send(order("A1"));
        assertThatThrownBy(() -> onAnotherThread(tiny.router::poll)).hasCauseInstanceOf(IllegalStateException.class);
        assertThatThrownBy(tiny.router::start).isInstanceOf(IllegalStateException.class);
        tiny.onEvent = event -> assertThatThrownBy(tiny.router::poll).hasMessage("a callback cannot poll or wait");
        tiny.receive("ACCEPTED id=A1");
        assertThat(tiny.takeEvents()).hasSize(1);
    }

    @Test
    void onItsOwnThreadItTakesManySendersInOrderAndSendsAllBeforeClosing() {
        try (Router router = tiny.build().start()) {
            assertThat(router.awaitLogon(Duration.ofMinutes(1))).isTrue();
            IntStream.range(0, 8)
                    .mapToObj(thread -> CompletableFuture.runAsync(
                            () -> {
                                for (int i = 0; i < 500; i++) {
                                    assertThat(router.send(order(thread + "-" + i)))
                                            .isEqualTo(SendResult.QUEUED);
                                }
                            },
                            task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(router.order("none")).isEmpty();
        }
        List<String> ids = tiny.connection().take().stream()
                .map(line -> line.split(" ", -1)[2])
                .toList();
        for (int thread = 0; thread < 8; thread++) {
            String prefix = thread + "-";
            assertThat(ids.stream().filter(id -> id.startsWith(prefix)))
                    .containsExactlyElementsOf(
                            IntStream.range(0, 500).mapToObj(i -> prefix + i).toList());
        }
        assertThat(tiny.router.send(order("LATE"))).isEqualTo(SendResult.CLOSED);
        assertThat(tiny.router.orders()).hasSize(4000);
        assertThat(tiny.all(Disconnected.class))
                .singleElement()
                .matches(event -> event.cause() == DisconnectCause.LOGGED_OUT && !event.willRetry());
    }

    /** The requests differ in length and go round the queue twice, so senders meet its end and find it full. */
    @Test
    void eightSendersThatOutrunTheEngineLoseNothingAndKeepTheirOrder() {
        int each = 1500;
        tiny.loggedOn();
        CountDownLatch foundItFull = new CountDownLatch(8);
        List<CompletableFuture<Void>> senders = IntStream.range(0, 8)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> sendRetrying(thread, each, foundItFull), task -> new Thread(task).start()))
                .toList();
        while (!senders.stream().allMatch(CompletableFuture::isDone)) {
            if (foundItFull.getCount() > 0 || tiny.router.poll() == 0) {
                LockSupport.parkNanos(100_000);
            }
        }
        senders.forEach(CompletableFuture::join);
        tiny.pollUntilIdle();

        int[] next = new int[8];
        for (String line : tiny.connection().take()) {
            int thread = line.split(" ", 4)[2].charAt(0) - '0';
            assertThat(line)
                    .contains(" " + thread + "-" + next[thread] + " ", "text=" + padding(thread, next[thread]++) + "}");
        }
        assertThat(next).containsOnly(each);
        assertThat(tiny.all(Refused.class)).isEmpty();
    }

    private void sendRetrying(int thread, int count, CountDownLatch foundItFull) {
        for (int i = 0; i < count; i++) {
            NewOrder order = order(thread + "-" + i).text(padding(thread, i));
            SendResult result;
            while ((result = tiny.router.send(order)) == SendResult.BACK_PRESSURE) {
                foundItFull.countDown();
                LockSupport.parkNanos(100_000);
            }
            assertThat(result).isEqualTo(SendResult.QUEUED);
        }
    }

    private static String padding(int thread, int index) {
        return Integer.toString(thread).repeat(500 + index % 400);
    }

    @ParameterizedTest(name = "by closing: {0}")
    @ValueSource(booleans = {false, true})
    void aQueueLargerThanTheSendBufferIsDrainedWithoutARefusal(boolean closing) {
        tiny.loggedOn();
        onAnotherThread(() -> IntStream.range(0, 3000)
                .mapToObj(i -> tiny.router.send(order("A" + i).text("x".repeat(1000))))
                .toList());
        if (closing) {
            tiny.router.close();
        } else {
            tiny.send(cancel("C", "A2999"));
            tiny.pollUntilIdle();
        }
        assertThat(tiny.all(Refused.class)).isEmpty();
        assertThat(tiny.connection().take())
                .filteredOn(line -> line.contains(" NewOrder "))
                .hasSize(3000);
    }

    @Test
    void closeReturnsThoughTheClockIsStoppedAndTheLogoutUnanswered() {
        tiny.sessions.set(0, TinyHarness.session("mute", "127.0.0.1:1"));
        assertThat(tiny.build().start().awaitLogon(Duration.ofMinutes(1))).isTrue();
        tiny.router.close();
        assertThat(tiny.router.isClosed()).isTrue();
    }

    @Test
    void aCallbackMayCloseTheRouter() {
        tiny.loggedOn().send(order("A1"));
        tiny.onEvent = event -> tiny.router.close();
        tiny.receive("ACCEPTED id=A1", "FILL id=A1 exec=1 last=1 at=10");
        assertThat(tiny.router.isClosed()).isTrue();
        assertThat(tiny.takeEvents()).hasSize(2);
    }

    @Test
    void aRequestQueuedOnARouterThatNeverRanIsReportedAfterTheNextStart() {
        assertThat(tiny.build().send(order("A1"))).isEqualTo(SendResult.QUEUED);
        tiny.router.close();
        tiny.restartFrom(tiny.journal);
        assertThat(tiny.all(Refused.class)).extracting(Refused::result).containsExactly(SendResult.CLOSED);
        assertThat(tiny.connection().take()).isEmpty();
    }
}
