package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.support.ForwardingJournal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SendTest {
    private final TinyHarness tiny = new TinyHarness();

    static Stream<Arguments> badRequests() {
        Instrument option = Instrument.parse("MSFT270115C00400000");
        return Stream.of(
                arguments(order("B").quantity(0), "tiny: quantity \"0\" must be above zero"),
                arguments(
                        order("B").quantity(2_000_000_000),
                        "tiny: quantity \"2000000000\" must be from 1 to 1000000000"),
                arguments(order("B").price(-1), "tiny: price \"-0.00000001\" must be above zero"),
                arguments(
                        order("B").orderType(OrderType.MARKET),
                        "tiny: price \"10.00\" is not allowed on a MARKET order"),
                arguments(
                        order("B").orderType(OrderType.STOP_LIMIT),
                        "tiny: stopPrice is required on a STOP_LIMIT order"),
                arguments(new NewOrder().instrument(IBM).buy(1), "tiny: price is required on a limit order"),
                arguments(
                        new NewOrder().instrument(IBM).buy(1).stopPrice(1),
                        "tiny: orderType is required with a stopPrice"),
                arguments(new NewOrder().buy(1).market(), "tiny: instrument is required"),
                arguments(
                        order("B").account("X\u0001Y"),
                        "tiny: account \"X\\x01Y\" must be printable Latin-1 text, with no separator or control character"),
                arguments(
                        order("B").text("5 \u20AC"),
                        "tiny: text \"5 \u20AC\" must be printable Latin-1 text, with no separator or control character"),
                arguments(
                        order("B").text("x".repeat(1025)),
                        "tiny: text \"" + "x".repeat(40) + "...\" must be at most 1024 characters"),
                arguments(order("B").tag(5001, ""), "tiny: tags \"5001=\" must have a number above zero, and a value"),
                arguments(order("B").displayQuantity(101), "tiny: displayQuantity \"101\" must be from 0 to 100"),
                arguments(
                        order("B").timeInForce(TimeInForce.GOOD_TILL_DATE),
                        "tiny: expireTime is required on a GOOD_TILL_DATE order"),
                arguments(
                        order("B").expireDate(LocalDate.of(2027, 2, 1)),
                        "tiny: expireDate \"2027-02-01\" is not allowed on a DAY order"),
                arguments(
                        order("B").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 3)),
                        "tiny: expireDate \"2027-01-03\" has passed"),
                arguments(order("B").openClose(OpenClose.OPEN), "tiny: openClose \"OPEN\" is only for options"),
                arguments(
                        order("B").instrument(option).side(Side.SELL_SHORT),
                        "tiny: side \"SELL_SHORT\" is not for options: use SELL, with openClose OPEN"),
                arguments(
                        order("B").instrument(Instrument.parse("BRK-B")),
                        "tiny: instrument \"BRK-B\" is ambiguous: write BRK.B for the class, or BRK.PRB for the preferred stock"),
                arguments(order("B").session("two"), "router: session \"two\" is not one of [one]"),
                arguments(order("A1"), "tiny: clientOrderId \"A1\" is already used"),
                arguments(cancel("B", "Z"), "tiny: originalClientOrderId \"Z\" names no known order"),
                arguments(new Cancel(), "tiny: originalClientOrderId is required"),
                arguments(
                        replace("B", "A1"),
                        "tiny: originalClientOrderId \"A1\" needs something to change, such as a quantity or a price"),
                arguments(replace("B", "A1").minQuantity(500), "tiny: minQuantity \"500\" must be from 0 to 100"),
                arguments(
                        replace("B", "A1").stopPrice(Price.ONE),
                        "tiny: stopPrice \"1.00\" is not allowed on a LIMIT order"));
    }

    @ParameterizedTest
    @MethodSource("badRequests")
    void aBadRequestIsRefusedByNameAndUsesNoNumberOrId(Request request, String message) {
        tiny.loggedOn().send(order("A1"));
        tiny.connection().take();
        assertThatThrownBy(() -> tiny.router.check(request))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessage(message);
        assertThatThrownBy(() -> tiny.router.send(request))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessage(message);
        tiny.send(order("B"));
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("2 NewOrder B ");
    }

    @Test
    void checkSendsNothingAndNeedsNoConnection() {
        tiny.build().check(order("A1"));
        assertThat(tiny.connections).isEmpty();
        assertThat(tiny.router.orders()).isEmpty();
    }

    @Test
    void aBasketIsCheckedAsIfEachRequestHadBeenSent() {
        tiny.loggedOn().send(order("OLD"));
        Map<Integer, InvalidRequestException> faults = tiny.router.checkAll(List.of(
                order("A1"),
                replace("A2", "A1").quantity(500),
                replace("A3", "A1").minQuantity(400),
                cancel("A4", "A3"),
                order("A2"),
                replace("X1", "OLD").quantity(5),
                replace("X2", "OLD").minQuantity(6),
                cancel("", "NONE")));
        assertThat(faults).containsOnlyKeys(4, 6, 7);
        assertThat(faults.get(4).field()).isEqualTo(Field.CLIENT_ORDER_ID);
        assertThat(tiny.router.orders()).hasSize(1);
    }

    @Test
    void generatedIdsPassOverUsedOnesAndDoNotRepeatAfterARestart() {
        tiny.loggedOn().send(order("G2"));
        NewOrder reused = order("");
        tiny.send(reused);
        assertThat(tiny.router.lastSentId()).hasToString("G1");
        tiny.send(reused);
        assertThat(tiny.router.lastSentId()).hasToString("G3");
        tiny.crash();
        tiny.send(reused);
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("4 NewOrder G4 ");
    }

    @Test
    void aRequestIsInTheJournalBeforeAnyByteLeaves() {
        tiny.loggedOn();
        AtomicReference<InMemoryJournal> atFirstByte = new AtomicReference<>();
        tiny.onWrite = () -> atFirstByte.set(tiny.journal.copy());
        tiny.send(order("A1"));
        tiny.restartFrom(atFirstByte.get());
        assertThat(tiny.orderOf("A1").status()).isEqualTo(OrderStatus.PENDING_NEW);
        tiny.send(order("A2"));
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("2 ");
    }

    @Test
    void sendsFromCallbacksShareOneWrite() {
        tiny.loggedOn().send(order("A1"));
        tiny.onEvent = event -> tiny.send(order(""));
        int before = tiny.connection().writes;
        tiny.receive("ACCEPTED id=A1", "FILL id=A1 exec=1 last=1 at=10", "FILL id=A1 exec=2 last=1 at=10");
        assertThat(tiny.connection().take()).hasSize(4);
        assertThat(tiny.connection().writes - before).isEqualTo(1);
    }

    @Test
    void withSeveralSessionsACancelFollowsItsOrder() {
        tiny.sessions.add(TinyHarness.session("two", "127.0.0.1:2"));
        tiny.loggedOn().send(order("A1").session("two"));
        tiny.send(cancel("A2", "A1"));
        assertThat(tiny.connections.get(0).take()).isEmpty();
        assertThat(tiny.connections.get(1).take()).hasSize(2);
        assertThatThrownBy(() -> tiny.router.send(order("B1")))
                .hasMessage("router: session is required, as there are several: [one, two]");
        assertThatThrownBy(() -> tiny.router.send(order("A1").session("one"))).hasMessageContaining("already used");
        assertThatThrownBy(() -> tiny.router.send(cancel("A3", "A1").session("one")))
                .hasMessageContaining("is not the order's, which is two");
    }

    @Test
    void theThrottleKeepsRoomForCancels() {
        tiny.sessions.replaceAll(session -> session.rateLimit(new RateLimit(10, Duration.ofSeconds(1))));
        tiny.loggedOn();
        IntStream.range(0, 9).forEach(i -> tiny.send(order("A" + i)));
        assertThat(tiny.router.send(order("B"))).isEqualTo(SendResult.THROTTLED);
        tiny.send(cancel("C1", "A1"));
        assertThat(tiny.router.send(cancel("C2", "A2"))).isEqualTo(SendResult.THROTTLED);
        tiny.advance(Duration.ofMillis(999));
        assertThat(tiny.router.send(order("B"))).isEqualTo(SendResult.THROTTLED);
        tiny.advance(Duration.ofMillis(1));
        tiny.send(order("B"));
    }

    @Test
    void aPeerThatStopsReadingGetsBackPressureThenIsDroppedAndStallsNoOther() {
        tiny.sessions.add(TinyHarness.session("two", "127.0.0.1:2"));
        tiny.loggedOn();
        TinyHarness.FakeConnection stuck = tiny.connections.get(0);
        stuck.reading = false;
        NewOrder order = order("").session("one").text("x".repeat(1000));
        long taken = Stream.generate(() -> tiny.router.send(order))
                .limit(5000)
                .takeWhile(SendResult::isTaken)
                .count();
        assertThat(taken).isBetween(900L, 1100L);
        assertThat(tiny.router.send(order)).isEqualTo(SendResult.BACK_PRESSURE);
        tiny.send(cancel("C1", "G1"));
        tiny.send(order("B1").session("two"));
        assertThat(tiny.connections.get(1).take()).hasSize(1);

        stuck.reading = true;
        tiny.advance(Duration.ofSeconds(5));
        assertThat(tiny.all(Disconnected.class))
                .extracting(Event::session, Disconnected::cause)
                .containsExactly(tuple("one", DisconnectCause.SLOW_PEER));
        assertThat(stuck.take()).as("the stale backlog").isEmpty();
    }

    @Test
    void aJournalThatFailsHaltsTheRouterAndNothingIsSent() {
        AtomicBoolean broken = new AtomicBoolean();
        tiny.options = builder -> builder.journal(new ForwardingJournal(tiny.journal) {
            @Override
            public long append(byte[] bytes, int offset, int length) {
                if (broken.get()) {
                    throw new UncheckedIOException(new IOException("disk gone"));
                }
                return super.append(bytes, offset, length);
            }
        });
        tiny.loggedOn();
        broken.set(true);
        assertThat(tiny.router.send(order("A1"))).isEqualTo(SendResult.CLOSED);
        assertThat(tiny.connection().take()).isEmpty();
        assertThat(tiny.haltCause).isInstanceOf(JournalException.class).hasMessageContaining("disk gone");
        assertThat(tiny.router.isClosed()).isTrue();
    }

    @Test
    void aRequestThatIsJournaledIsNeverCalledRefusedEvenIfTheSyncFails() {
        AtomicBoolean broken = new AtomicBoolean();
        tiny.options = builder -> builder.journal(new ForwardingJournal(tiny.journal) {
            @Override
            public void sync() {
                if (broken.get()) {
                    throw new IllegalStateException("disk gone");
                }
            }
        });
        tiny.loggedOn();
        broken.set(true);
        tiny.send(order("A1"));
        assertThat(tiny.connection().take()).isEmpty();
        assertThat(tiny.haltCause).hasMessageContaining("disk gone");
    }

    @Test
    void theJournalIsSyncedBeforeTheWireAndBeforeTheListener() {
        List<String> steps = new ArrayList<>();
        tiny.options = builder -> builder.journal(new ForwardingJournal(tiny.journal) {
            @Override
            public void sync() {
                steps.add("sync");
            }
        });
        tiny.loggedOn();
        tiny.onWrite = () -> steps.add("write");
        tiny.onEvent = event -> steps.add("event");
        steps.clear();
        tiny.send(order("A1"));
        tiny.receive("ACCEPTED id=A1", "FILL id=A1 exec=1 last=1 at=10");
        assertThat(steps).containsExactly("sync", "write", "sync", "event", "event");
    }
}
