package io.buttonwood.session;

import static io.buttonwood.session.Rig.cancel;
import static io.buttonwood.session.Rig.elsewhere;
import static io.buttonwood.session.Rig.order;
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
    private final Rig rig = new Rig();

    @Test
    void anotherThreadsRequestIsCopiedAndQueued() {
        rig.up();
        NewOrder order = order("A1").tag(5001, "x").account("\u00A3");
        assertThat(elsewhere(() -> rig.router.send(order))).isEqualTo(SendResult.QUEUED);
        order.clear();
        assertThat(rig.wire().take()).isEmpty();
        rig.settle();
        assertThat(rig.wire().take())
                .containsExactly(
                        "1 NewOrder A1 {instrument=IBM, side=BUY, quantity=100, orderType=LIMIT, price=10.00, account=\u00A3, tags=5001=x}");
    }

    @Test
    void itsOwnFieldsAreCheckedOnTheSendersThread() {
        rig.up();
        assertThatThrownBy(() -> elsewhere(() -> rig.router.send(order("A1").quantity(0))))
                .hasCauseInstanceOf(InvalidRequestException.class);
    }

    @Test
    void whatTheEngineRefusesComesBackAsAnEvent() {
        rig.up().send(order("A1").userRef(5));
        elsewhere(() -> rig.router.send(order("A1").userRef(6)));
        rig.settle();
        rig.drop();
        elsewhere(() -> rig.router.send(cancel("A2", "A1")));
        rig.settle();
        assertThat(rig.all(Refused.class))
                .extracting(event -> event.session() + " " + event.clientOrderId() + " " + event.result() + " "
                        + event.userRef() + " " + event.reason())
                .containsExactly(
                        "one A1 INVALID 6 tiny: clientOrderId \"A1\" is already used",
                        "one A2 NOT_CONNECTED 5 the session is not logged on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u8d85\u9650", "\u00A3 or \u20AC, in a text of more than thirty-two bytes \uD83D\uDCC8"})
    void aReasonInAnyScriptIsJournaledAnyNumberOfTimes(String reason) {
        rig.options = builder -> builder.resumeAfter(0).riskCheck((request, context) -> reason);
        rig.up();
        elsewhere(() -> IntStream.range(0, 100)
                .mapToObj(i -> rig.router.send(order("A" + i)))
                .toList());
        rig.settle();
        rig.crash();
        assertThat(rig.all(Refused.class))
                .hasSize(100)
                .allMatch(refused -> refused.reason().contains(reason));
    }

    @Test
    void anOrderThatWentStaleInTheQueueIsRefusedButACancelIsNot() {
        rig.up().send(order("A1"));
        elsewhere(() -> List.of(rig.router.send(order("B1")), rig.router.send(cancel("A2", "A1"))));
        rig.advance(Duration.ofMillis(1001));
        assertThat(rig.all(Refused.class)).extracting(Refused::result).containsExactly(SendResult.STALE);
        assertThat(rig.wire().take()).hasSize(2).last().asString().startsWith("2 Cancel A2<A1");
    }

    @Test
    void anInlineCancelNeverOvertakesItsQueuedOrder() {
        rig.up();
        elsewhere(() -> IntStream.range(0, 1000)
                .mapToObj(i -> rig.router.send(order("A" + i)))
                .toList());
        rig.send(cancel("C", "A999"));
        assertThat(rig.wire().take()).hasSize(1001).last().asString().startsWith("1001 Cancel C<A999");
    }

    @Test
    void aFullQueueIsBackPressure() {
        rig.up();
        NewOrder order = order("").text("x".repeat(1000));
        assertThat(elsewhere(() -> Stream.generate(() -> rig.router.send(order))
                        .limit(5000)
                        .distinct()
                        .toList()))
                .containsExactly(SendResult.QUEUED, SendResult.BACK_PRESSURE);
    }

    @Test
    void aCallbackMayWaitForAnotherThreadThatSends() {
        rig.up().send(order("A1"));
        rig.onEvent = event -> {
            assertThat(elsewhere(() -> rig.router.send(order("B1")))).isEqualTo(SendResult.QUEUED);
            rig.send(order("C1"));
        };
        rig.venue("ACCEPTED id=A1");
        assertThat(rig.router.orders())
                .extracting(order -> order.clientOrderId().toString())
                .containsExactly("A1", "C1", "B1");
    }

    @Test
    void onlyTheOwnerPollsAndNotFromACallback() {
        rig.up().send(order("A1"));
        assertThatThrownBy(() -> elsewhere(rig.router::poll)).hasCauseInstanceOf(IllegalStateException.class);
        assertThatThrownBy(rig.router::start).isInstanceOf(IllegalStateException.class);
        rig.onEvent = event -> assertThatThrownBy(rig.router::poll).hasMessage("a callback cannot poll or wait");
        rig.venue("ACCEPTED id=A1");
        assertThat(rig.heard()).hasSize(1);
    }

    @Test
    void onItsOwnThreadItTakesManySendersInOrderAndSendsAllBeforeClosing() {
        try (Router router = rig.build().start()) {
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
        List<String> ids =
                rig.wire().take().stream().map(line -> line.split(" ", -1)[2]).toList();
        for (int thread = 0; thread < 8; thread++) {
            String prefix = thread + "-";
            assertThat(ids.stream().filter(id -> id.startsWith(prefix)))
                    .containsExactlyElementsOf(
                            IntStream.range(0, 500).mapToObj(i -> prefix + i).toList());
        }
        assertThat(rig.router.send(order("LATE"))).isEqualTo(SendResult.CLOSED);
        assertThat(rig.router.orders()).hasSize(4000);
        assertThat(rig.all(Disconnected.class))
                .singleElement()
                .matches(event -> event.cause() == DisconnectCause.LOGGED_OUT && !event.willRetry());
    }

    /** The requests differ in length and go round the queue twice, so senders meet its end and find it full. */
    @Test
    void eightSendersThatOutrunTheEngineLoseNothingAndKeepTheirOrder() {
        int each = 1500;
        rig.up();
        CountDownLatch foundItFull = new CountDownLatch(8);
        List<CompletableFuture<Void>> senders = IntStream.range(0, 8)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> sendInsisting(thread, each, foundItFull), task -> new Thread(task).start()))
                .toList();
        while (!senders.stream().allMatch(CompletableFuture::isDone)) {
            if (foundItFull.getCount() > 0 || rig.router.poll() == 0) {
                LockSupport.parkNanos(100_000);
            }
        }
        senders.forEach(CompletableFuture::join);
        rig.settle();

        int[] next = new int[8];
        for (String line : rig.wire().take()) {
            int thread = line.split(" ", 4)[2].charAt(0) - '0';
            assertThat(line)
                    .contains(" " + thread + "-" + next[thread] + " ", "text=" + padding(thread, next[thread]++) + "}");
        }
        assertThat(next).containsOnly(each);
        assertThat(rig.all(Refused.class)).isEmpty();
    }

    private void sendInsisting(int thread, int count, CountDownLatch foundItFull) {
        for (int i = 0; i < count; i++) {
            NewOrder order = order(thread + "-" + i).text(padding(thread, i));
            SendResult result;
            while ((result = rig.router.send(order)) == SendResult.BACK_PRESSURE) {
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
        rig.up();
        elsewhere(() -> IntStream.range(0, 3000)
                .mapToObj(i -> rig.router.send(order("A" + i).text("x".repeat(1000))))
                .toList());
        if (closing) {
            rig.router.close();
        } else {
            rig.send(cancel("C", "A2999"));
            rig.settle();
        }
        assertThat(rig.all(Refused.class)).isEmpty();
        assertThat(rig.wire().take())
                .filteredOn(line -> line.contains(" NewOrder "))
                .hasSize(3000);
    }

    @Test
    void closeReturnsThoughTheClockIsStoppedAndTheLogoutUnanswered() {
        rig.sessions.set(0, Rig.session("mute", "127.0.0.1:1"));
        assertThat(rig.build().start().awaitLogon(Duration.ofMinutes(1))).isTrue();
        rig.router.close();
        assertThat(rig.router.isClosed()).isTrue();
    }

    @Test
    void aCallbackMayCloseTheRouter() {
        rig.up().send(order("A1"));
        rig.onEvent = event -> rig.router.close();
        rig.venue("ACCEPTED id=A1", "FILL id=A1 exec=1 last=1 at=10");
        assertThat(rig.router.isClosed()).isTrue();
        assertThat(rig.heard()).hasSize(2);
    }

    @Test
    void aRequestQueuedOnARouterThatNeverRanIsReportedAfterTheNextStart() {
        assertThat(rig.build().send(order("A1"))).isEqualTo(SendResult.QUEUED);
        rig.router.close();
        rig.restartFrom(rig.journal);
        assertThat(rig.all(Refused.class)).extracting(Refused::result).containsExactly(SendResult.CLOSED);
        assertThat(rig.wire().take()).isEmpty();
    }
}
