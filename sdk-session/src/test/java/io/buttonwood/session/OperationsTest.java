package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.OperatorActed;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperationsTest {
    private final TinyHarness tiny = new TinyHarness().loggedOn();

    @Test
    void aSessionStaysLoggedOutThroughARestartAndADayUntilItIsLoggedOn() {
        operations().logOut("one");
        assertThat(tiny.router.send(order("A"))).isEqualTo(SendResult.NOT_CONNECTED);
        tiny.advance(Duration.ofMinutes(1));
        assertThat(tiny.events).extracting(Event::name).containsExactly("OperatorActed", "Disconnected");
        assertThat(tiny.all(Disconnected.class))
                .extracting(Disconnected::cause, Disconnected::willRetry)
                .containsExactly(tuple(DisconnectCause.OPERATOR, false));

        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        assertThat(tiny.connections).hasSize(1);
        assertThat(tiny.router.metrics("one").getStatus()).isEqualTo(SessionStatus.HELD);
        operations().logOn("one");
        tiny.pollUntilIdle();
        tiny.send(order("A"));
    }

    @Test
    void numbersAreSetOnlyWhileLoggedOutAndSurviveARestart() {
        assertThatThrownBy(() -> operations().setNextOutbound("one", 50))
                .hasMessageContaining("is logged on: log it out");
        tiny.dropConnection();
        assertThatThrownBy(() -> operations().setNextOutbound("one", 0)).hasMessageContaining("must be from 1 to");
        assertThatThrownBy(() -> operations().setNextInbound("two", 1)).hasMessageContaining("is not one of [one]");
        operations().setNextOutbound("one", 50);
        operations().setNextInbound("one", 70);
        tiny.crash();

        assertThat(tiny.all(OperatorActed.class))
                .extracting(OperatorActed::detail)
                .containsExactly("from 1 to 50", "from 1 to 70");
        assertThat(tiny.router.metrics("one").getNextInbound()).isEqualTo(70);
        tiny.send(order("A"));
        assertThat(tiny.connection().take().get(0)).startsWith("50 NewOrder A");
    }

    @Test
    void aNumberThatIsUsedAgainNeverBringsBackTheRequestThatHadIt() {
        tiny.send(order("A"));
        tiny.dropConnection();
        operations().setNextOutbound("one", 1);
        operations().logOn("one");
        tiny.pollUntilIdle();
        tiny.receive("RESEND 1");

        assertThat(tiny.connection().take()).isEmpty();
        assertThat(tiny.takeEvents()).containsExactly("InDoubt A IN_DOUBT 0+100");
    }

    @Test
    void passingOverTheVenuesMessagesPutsOpenOrdersInDoubt() {
        inDoubt();
        assertThat(tiny.orderOf("A").status()).isEqualTo(OrderStatus.IN_DOUBT);
    }

    @ParameterizedTest
    @CsvSource({
        "NEW, OrderUpdated A NEW 0+100, 1000",
        "CANCELLED, Cancelled A CANCELLED 0+0, 0",
        "EXPIRED, Expired A EXPIRED 0+0, 0",
        "REJECTED, Rejected A REJECTED 0+0, 0",
        "NOT_DELIVERED, NotDelivered A NOT_DELIVERED 0+0, 0"
    })
    void anOrderInDoubtIsResolvedForGood(OrderStatus status, String event, String exposure) {
        inDoubt();
        operations().resolve("A", status);
        tiny.pollUntilIdle();
        assertThat(tiny.takeEvents()).containsExactly(event);

        tiny.crash();
        assertThat(tiny.orderOf("A").status()).isEqualTo(status);
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo(exposure);
        assertThatThrownBy(() -> operations().resolve("A", OrderStatus.CANCELLED))
                .hasMessageContaining("not in doubt");
    }

    @ParameterizedTest
    @CsvSource({"R, Replaced R NEW 0+200", "A, OrderUpdated A NEW 0+100"})
    void theIdGivenSaysWhetherAReplaceInDoubtTookEffect(String id, String event) {
        tiny.send(order("A").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.receive("ACCEPTED id=A");
        tiny.send(replace("R", "A").quantity(200));
        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        tiny.takeEvents();

        operations().resolve(id, OrderStatus.NEW);
        tiny.pollUntilIdle();
        assertThat(tiny.takeEvents()).containsExactly(event);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " scope=7"})
    void aFillAddedByHandCountsOnceThoughTheVenueThenReportsIt(String scope) {
        inDoubt();
        operations().addFill("A", "E1", 40, Price.of("9.99"));
        assertThatThrownBy(() -> operations().addFill("A", "E1", 40, Price.ONE))
                .hasMessageContaining("already has the fill");
        assertThatThrownBy(() -> operations().addFill("A", "E2", 61, Price.ONE))
                .hasMessageContaining("from 1 to the 60");
        assertThatThrownBy(() -> operations().resolve("A", OrderStatus.NOT_DELIVERED))
                .hasMessageContaining("has fills");
        operations().resolve("A", OrderStatus.CANCELLED);
        tiny.crash();
        tiny.receive("FILL id=A exec=E1 last=40 at=9.99" + scope, "FILL id=A exec=E2 last=5 at=10" + scope);

        assertThat(tiny.takeEvents())
                .containsExactly("Fill A IN_DOUBT 40+60", "Cancelled A CANCELLED 40+0", "Fill A CANCELLED 45+0");
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(45);
    }

    @Test
    void anOrderThatAnOperatorEndedCanBeCancelledAndIsReopenedByTheVenuesReport() {
        inDoubt();
        operations().resolve("A", OrderStatus.CANCELLED);
        tiny.advance(Duration.ofSeconds(1));
        tiny.send(cancel("C", "A"));
        tiny.receive("CANCEL_REJECTED id=C", "ACCEPTED id=A");
        assertThat(tiny.orderOf("A").status()).isEqualTo(OrderStatus.NEW);
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("1000");
    }

    @Test
    void anOrderThatWasNeverAnsweredStaysInDoubtThroughItsAddedFills() {
        tiny.send(order("A"));
        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        operations().addFill("A", "E1", 40, Price.ONE);
        operations().addFill("A", "E2", 10, Price.ONE);
        operations().resolve("A", OrderStatus.EXPIRED);
        assertThat(tiny.orderOf("A").cumQuantity()).isEqualTo(50);
    }

    @Test
    void aMissedFillThatTheVenuesOpenQuantityAllowedForIsNotTakenOffAgain() {
        tiny.send(order("A"));
        tiny.receive("FILL id=A exec=2 last=10 at=10 cum=70 leaves=30");
        operations().addFill("A", "1", 60, Price.ONE);
        operations().resolve("A", OrderStatus.NEW);
        tiny.pollUntilIdle();
        assertThat(tiny.takeEvents()).endsWith("OrderUpdated A PARTIALLY_FILLED 70+30");
    }

    @Test
    void aClosedRouterTakesNoAction() {
        tiny.router.close();
        assertThatThrownBy(() -> operations().logOut("one")).hasMessage("the router is closed");
    }

    private void inDoubt() {
        tiny.send(order("A"));
        tiny.receive("ACCEPTED id=A");
        tiny.dropConnection();
        operations().setNextInbound("one", 9);
        tiny.pollUntilIdle();
        tiny.takeEvents();
    }

    private Operations operations() {
        return tiny.router.operations();
    }
}
