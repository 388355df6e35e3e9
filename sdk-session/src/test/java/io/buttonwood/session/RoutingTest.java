package io.buttonwood.session;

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

    private final Rig rig = new Rig();

    @Test
    void theFirstRouteThatMatchesWinsAndANamedSessionOverrulesIt() {
        start(
                Route.of(List.of(GE)).sessions("c"),
                Route.of(AssetClass.EQUITIES).sessions("a", "b"),
                Route.of(AssetClass.OPTIONS).sessions("b"));

        assertThat(sessionOf(Rig.order("1"))).isEqualTo("a");
        assertThat(sessionOf(Rig.order("2").instrument(GE))).isEqualTo("c");
        assertThat(sessionOf(Rig.order("3").instrument(CALL))).isEqualTo("b");
        assertThat(sessionOf(Rig.order("4").session("c"))).isEqualTo("c");
    }

    @Test
    void anOrderThatNoRouteMatchesIsRefusedOnAnyThread() {
        start(Route.of(List.of(Rig.IBM)).sessions("a"));
        NewOrder option = Rig.order("1").instrument(CALL);

        assertThatThrownBy(() -> rig.router.send(option))
                .hasMessage("router: session is required, as no route matches this NewOrder in IBM270115C00200000");
        assertThatThrownBy(() -> Rig.elsewhere(() -> rig.router.send(option)))
                .hasCauseInstanceOf(InvalidRequestException.class);
    }

    @Test
    void aSessionThatIsDownIsPassedOverUntilItIsBack() {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b"));
        drop(0);
        assertThat(sessionOf(Rig.order("1"))).isEqualTo("b");

        rig.advance(Duration.ofSeconds(1));
        assertThat(sessionOf(Rig.order("2"))).isEqualTo("a");
    }

    @Test
    void aThrottledSessionIsPassedOverAndBusyIsSaidBeforeDown() {
        rig.sessions.set(0, Rig.session("x", "127.0.0.1:9").rateLimit(new RateLimit(3, Duration.ofSeconds(1))));
        rig.sessions.add(Rig.session("y", "127.0.0.1:8"));
        rig.options = builder -> builder.route(Route.of(AssetClass.EQUITIES).sessions("x", "y"));
        rig.up();

        assertThat(Stream.of("1", "2", "3").map(id -> sessionOf(Rig.order(id)))).containsExactly("x", "x", "y");
        drop(1);
        assertThat(rig.router.send(Rig.order("4"))).isEqualTo(SendResult.THROTTLED);
        assertThat(rig.router.send(Rig.cancel("C", "1"))).isEqualTo(SendResult.SENT);
        drop(0);
        assertThat(rig.router.send(Rig.order("4"))).isEqualTo(SendResult.NOT_CONNECTED);
    }

    @Test
    void aSessionWhoseRulesRefuseTheOrderIsPassedOver() {
        rig.sessions.set(0, Rig.session("small", "127.0.0.1:9"));
        rig.sessions.add(Rig.session("b", "127.0.0.1:8"));
        rig.options = builder -> builder.route(Route.of(AssetClass.EQUITIES).sessions("small", "b"));
        rig.up();

        assertThat(sessionOf(Rig.order("1").quantity(100))).isEqualTo("small");
        assertThat(sessionOf(Rig.order("2").quantity(101))).isEqualTo("b");
        assertThat(Rig.elsewhere(() -> rig.router.send(Rig.order("3").quantity(101))))
                .isEqualTo(SendResult.QUEUED);
        rig.settle();
        assertThat(rig.ledger("3").session()).isEqualTo("b");
        drop(1);
        assertThat(rig.router.send(Rig.order("4").quantity(101))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThatThrownBy(() -> rig.router.send(Rig.order("5").quantity(2_000_000_000)))
                .hasMessageContaining("must be from 1 to 100");
    }

    @Test
    void loadIsSpreadInTurnOverTheSessionsThatAreUp() {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b", "c").spreadLoad());
        assertThat(Stream.of("1", "2", "3", "4").map(id -> sessionOf(Rig.order(id))))
                .containsExactly("a", "b", "c", "a");

        drop(1);
        assertThat(Stream.of("5", "6", "7", "8").map(id -> sessionOf(Rig.order(id))))
                .containsExactly("c", "a", "c", "a");
    }

    @Test
    void anAnswerToAnAuctionNeverMovesToAnotherMarket() {
        start(Route.of(AssetClass.OPTIONS).sessions("a", "b"));
        drop(0);
        assertThat(rig.router.send(Rig.order("1").instrument(CALL).auctionId("77")))
                .isEqualTo(SendResult.NOT_CONNECTED);
    }

    @Test
    void aPolicyChoosesAmongTheReadySessionsAndIsNotAskedByACheck() {
        List<String> offered = new ArrayList<>();
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b", "c").policy((request, ready) -> {
            offered.add(request.clientOrderId() + " " + ready);
            return ready.get(ready.size() - 1);
        }));
        rig.router.check(Rig.order("0"));
        assertThat(sessionOf(Rig.order("1"))).isEqualTo("c");
        drop(2);
        assertThat(sessionOf(Rig.order("2"))).isEqualTo("b");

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
            default -> rig.router.send(Rig.order("X").session("a")).name();
        }));

        assertThat(rig.router.send(Rig.order("1"))).isEqualTo(SendResult.NO_ROUTE);
        assertThat(rig.router.lastReason()).contains(reason);
        assertThat(rig.wires).allMatch(wire -> wire.take().isEmpty());
    }

    @Test
    void anOrderThatMayHaveReachedOneVenueGoesToNoOtherAndItsChangesFollowIt() {
        start(Route.of(AssetClass.EQUITIES).sessions("a", "b"));
        rig.send(Rig.order("1"));
        drop(0);

        assertThat(rig.router.send(Rig.cancel("C", "1"))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThat(rig.router.send(Rig.replace("R", "1").quantity(50))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThatThrownBy(() -> rig.router.send(Rig.order("1"))).hasMessageContaining("is already used");
        rig.advance(Duration.ofSeconds(5));
        rig.venue("RESEND 1");
        assertThat(rig.ledger("1").status()).isEqualTo(OrderStatus.NOT_DELIVERED);
        assertThat(rig.wires.get(1).take()).isEmpty();
    }

    @Test
    void aWindowThatOpensDuringASendNeitherPassesThePolicyByNorMakesTheOrderInvalid() {
        rig.sessions.set(0, Rig.session("x", "127.0.0.1:9").rateLimit(new RateLimit(1, Duration.ofNanos(1000))));
        int[] asked = {0};
        rig.options = builder -> builder.route(
                        Route.of(AssetClass.EQUITIES).sessions("x").policy((request, ready) -> {
                            asked[0]++;
                            return "x";
                        }))
                .clock(() -> {
                    rig.pass(Duration.ofNanos(7));
                    return rig.epochNanos();
                });
        rig.up();

        List<SendResult> results = IntStream.range(0, 2000)
                .mapToObj(i -> rig.router.send(Rig.order("A" + i)))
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
        rig.sessions.clear();
        Stream.of("a", "b", "c").forEach(name -> rig.sessions.add(Rig.session(name, "127.0.0.1:1")));
        rig.options = builder -> Stream.of(routes).forEach(builder::route);
        rig.up();
    }

    private void drop(int wire) {
        rig.wires.get(wire).handler.onClosed("cut");
        rig.settle();
    }

    private String sessionOf(NewOrder order) {
        rig.send(order);
        assertThat(rig.ledger(order.clientOrderId().toString()).session()).isEqualTo(rig.router.lastSession());
        return rig.router.lastSession();
    }
}
