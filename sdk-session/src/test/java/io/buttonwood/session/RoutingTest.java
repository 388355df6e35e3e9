package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.RateLimit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
    private static final Instrument GE = Instrument.parse("GE");
    private static final Instrument CALL = Instrument.parse("IBM270115C00200000");

    private final TinyHarness tiny = new TinyHarness();

    @Test
    void theFirstRouteThatMatchesWinsAndANamedSessionOverrulesIt() {
        start(
                Route.of(List.of(GE)).sessions("c"),
                Route.of(AssetClass.EQUITIES).sessions("a", "b"),
                Route.of(AssetClass.OPTIONS).sessions("b"));

        assertThat(sessionOf(order("1"))).isEqualTo("a");
        assertThat(sessionOf(order("2").instrument(GE))).isEqualTo("c");
        assertThat(sessionOf(order("3").instrument(CALL))).isEqualTo("b");
        assertThat(sessionOf(order("4").session("c"))).isEqualTo("c");
    }

    @Test
    void anOrderThatNoRouteMatchesIsRefusedOnAnyThread() {
        start(Route.of(List.of(IBM)).sessions("a"));
        NewOrder option = order("1").instrument(CALL);

        assertThatThrownBy(() -> tiny.router.send(option))
                .hasMessage("router: session is required, as no route matches this NewOrder in IBM270115C00200000");
        assertThatThrownBy(() -> onAnotherThread(() -> tiny.router.send(option)))
                .hasCauseInstanceOf(InvalidRequestException.class);
    }

    @Test
    void aSessionThatIsDownIsPassedOverUntilItIsBack() {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b"));
        drop(0);
        assertThat(sessionOf(order("1"))).isEqualTo("b");

        tiny.advance(Duration.ofSeconds(1));
        assertThat(sessionOf(order("2"))).isEqualTo("a");
    }

    @Test
    void aThrottledSessionIsPassedOverAndBusyIsSaidBeforeDown() {
        tiny.sessions.set(
                0, TinyHarness.session("x", "127.0.0.1:9").rateLimit(new RateLimit(3, Duration.ofSeconds(1))));
        tiny.sessions.add(TinyHarness.session("y", "127.0.0.1:8"));
        tiny.options = builder -> builder.route(Route.of(AssetClass.EQUITIES).sessions("x", "y"));
        tiny.loggedOn();

        assertThat(Stream.of("1", "2", "3").map(id -> sessionOf(order(id)))).containsExactly("x", "x", "y");
        drop(1);
        assertThat(tiny.router.send(order("4"))).isEqualTo(SendResult.THROTTLED);
        assertThat(tiny.router.send(cancel("C", "1"))).isEqualTo(SendResult.SENT);
        drop(0);
        assertThat(tiny.router.send(order("4"))).isEqualTo(SendResult.NOT_CONNECTED);
    }

    @Test
    void aSessionWhoseRulesRefuseTheOrderIsPassedOver() {
        tiny.sessions.set(0, TinyHarness.session("small", "127.0.0.1:9"));
        tiny.sessions.add(TinyHarness.session("b", "127.0.0.1:8"));
        tiny.options = builder -> builder.route(Route.of(AssetClass.EQUITIES).sessions("small", "b"));
        tiny.loggedOn();

        assertThat(sessionOf(order("1").quantity(100))).isEqualTo("small");
        assertThat(sessionOf(order("2").quantity(101))).isEqualTo("b");
        assertThat(onAnotherThread(() -> tiny.router.send(order("3").quantity(101))))
                .isEqualTo(SendResult.QUEUED);
        tiny.pollUntilIdle();
        assertThat(tiny.orderOf("3").session()).isEqualTo("b");
        drop(1);
        assertThat(tiny.router.send(order("4").quantity(101))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThatThrownBy(() -> tiny.router.send(order("5").quantity(2_000_000_000)))
                .hasMessageContaining("must be from 1 to 100");
    }

    @Test
    void loadIsSpreadInTurnOverTheSessionsThatAreUp() {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b", "c").spreadLoad());
        assertThat(Stream.of("1", "2", "3", "4").map(id -> sessionOf(order(id))))
                .containsExactly("a", "b", "c", "a");

        drop(1);
        assertThat(Stream.of("5", "6", "7", "8").map(id -> sessionOf(order(id))))
                .containsExactly("c", "a", "c", "a");
    }

    @Test
    void anAnswerToAnAuctionNeverMovesToAnotherMarket() {
        start(Route.of(AssetClass.OPTIONS).sessions("a", "b"));
        drop(0);
        assertThat(tiny.router.send(order("1").instrument(CALL).auctionId("77")))
                .isEqualTo(SendResult.NOT_CONNECTED);
    }

    @Test
    void aPolicyChoosesAmongTheReadySessionsAndIsNotAskedByACheck() {
        List<String> offered = new ArrayList<>();
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b", "c").policy((request, ready) -> {
            offered.add(request.clientOrderId() + " " + ready);
            return ready.get(ready.size() - 1);
        }));
        tiny.router.check(order("0"));
        assertThat(sessionOf(order("1"))).isEqualTo("c");
        drop(2);
        assertThat(sessionOf(order("2"))).isEqualTo("b");

        assertThat(offered).containsExactly("1 [a, b, c]", "2 [a, b]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "none|the routing policy chose no session",
                "other|the routing policy chose \"c\", which is not one of [a, b]",
                "sends|cannot send"
            })
    void aPolicyThatDeclinesOrMisbehavesSendsNothing(String kind, String reason) {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b").policy((request, ready) -> switch (kind) {
            case "none" -> null;
            case "other" -> "c";
            default -> tiny.router.send(order("X").session("a")).name();
        }));

        assertThat(tiny.router.send(order("1"))).isEqualTo(SendResult.NO_ROUTE);
        assertThat(tiny.router.lastReason()).contains(reason);
        assertThat(tiny.connections).allMatch(connection -> connection.take().isEmpty());
    }

    @Test
    void anOrderThatMayHaveReachedOneVenueGoesToNoOtherAndItsChangesFollowIt() {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b"));
        tiny.send(order("1"));
        drop(0);

        assertThat(tiny.router.send(cancel("C", "1"))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThat(tiny.router.send(replace("R", "1").quantity(50))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThatThrownBy(() -> tiny.router.send(order("1"))).hasMessageContaining("is already used");
        tiny.advance(Duration.ofSeconds(5));
        tiny.receive("RESEND 1");
        assertThat(tiny.orderOf("1").status()).isEqualTo(OrderStatus.NOT_DELIVERED);
        assertThat(tiny.connections.get(1).take()).isEmpty();
    }

    @Test
    void aWindowThatOpensDuringASendNeitherPassesThePolicyByNorMakesTheOrderInvalid() {
        tiny.sessions.set(
                0, TinyHarness.session("x", "127.0.0.1:9").rateLimit(new RateLimit(1, Duration.ofNanos(1000))));
        int[] asked = {0};
        tiny.options = builder -> builder.route(
                        Route.of(AssetClass.EQUITIES).sessions("x").policy((request, ready) -> {
                            asked[0]++;
                            return "x";
                        }))
                .clock(() -> {
                    tiny.advanceWithoutPolling(Duration.ofNanos(7));
                    return tiny.epochNanos();
                });
        tiny.loggedOn();

        List<SendResult> results = IntStream.range(0, 2000)
                .mapToObj(i -> tiny.router.send(order("A" + i)))
                .toList();
        assertThat(Set.copyOf(results)).containsExactlyInAnyOrder(SendResult.SENT, SendResult.THROTTLED);
        assertThat(Collections.frequency(results, SendResult.SENT)).isEqualTo(asked[0]);
    }

    @Test
    void aRouteToAnUnknownSessionFailsTheBuild() {
        assertThatThrownBy(() -> start(Route.of(AssetClass.BONDS).sessions("d")))
                .isInstanceOf(ConfigurationException.class)
                .hasMessage("the route of bonds to [d] needs sessions from among [a, b, c]");
    }

    private void start(Route... routes) {
        tiny.sessions.clear();
        Stream.of("a", "b", "c").forEach(name -> tiny.sessions.add(TinyHarness.session(name, "127.0.0.1:1")));
        tiny.options = builder -> Stream.of(routes).forEach(builder::route);
        tiny.loggedOn();
    }

    private void drop(int connection) {
        tiny.connections.get(connection).handler.onClosed("cut");
        tiny.pollUntilIdle();
    }

    private String sessionOf(NewOrder order) {
        tiny.send(order);
        assertThat(tiny.orderOf(order.clientOrderId().toString()).session()).isEqualTo(tiny.router.lastSession());
        return tiny.router.lastSession();
    }
}
