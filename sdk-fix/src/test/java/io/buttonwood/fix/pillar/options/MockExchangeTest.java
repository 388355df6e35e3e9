package io.buttonwood.fix.pillar.options;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.CALL;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.PUT;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.cross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.order;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.positions;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.replace;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spread;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.state;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Request;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeClock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP to the mock exchange, which has its own reading of the specification. */
class MockExchangeTest implements Listener {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    private final MockExchange mock =
            MockExchange.builder("pillar-options").clock(clock).start();
    private final Queue<Event> events = new ArrayDeque<>();
    private Router router;

    @AfterEach
    void theVenueSawNoRuleBroken() {
        try (mock) {
            router.close();
            assertThat(mock.violations()).isEmpty();
        }
    }

    @Test
    void aSingleOrderIsFilledReplacedBustedAndCancelled() {
        logOn("ARCO");
        send(
                with(order("A1"), "instructions=ADD_LIQUIDITY_ONLY,REPRICE capacity=MARKET_MAKER marketMakerId=M01"),
                Accepted.class);
        String execId = mock.fill("A1", 4);
        await(Fill.class);
        send(replace("A2", "A1").price(Price.of("5.20")), Replaced.class);
        send(replace("A3", "A1").quantity(8).reduceOnly(true), Replaced.class);
        mock.correct(execId, 3, Price.of("5.10"));
        assertThat(state(await(Correction.class).order())).isEqualTo("PARTIALLY_FILLED 3+4");
        mock.bust(execId);
        await(Bust.class);
        assertThat(state(send(FixHarness.cancel("A4", "A1"), Cancelled.class).order()))
                .isEqualTo("CANCELLED 0+0");
    }

    @Test
    void aSpreadFillsByLegAndIsReplacedAndCancelled() {
        logOn("ARCO");
        send(spread("S1").instruction(Instruction.COMPLEX_ONLY), Accepted.class);
        mock.fill("S1", 4);
        await(Fill.class);
        assertThat(await(Fill.class).order().averagePrice()).isEqualTo(Price.of("1.20"));
        send(replace("S2", "S1").netPrice(Price.of("-0.10")), Replaced.class);
        assertThat(state(send(FixHarness.cancel("S3", "S1"), Cancelled.class).order()))
                .isEqualTo("CANCELLED 4+0");
        assertThat(positions(router)).containsExactlyInAnyOrder(CALL + " 4", PUT + " -8");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothSidesOfACrossFill(boolean complex) {
        logOn("AMXO");
        Cross cross = complex ? spreadCross(Cross.Type.PRICE_IMPROVEMENT) : cross(Cross.Type.PRICE_IMPROVEMENT);
        send(
                with(cross, "surrenderPercent=20 billTo=EFGH sides.1.capacity=MARKET_MAKER sides.1.marketMakerId=M01"),
                Accepted.class);
        await(Accepted.class);
        mock.pillar().completeCross("E");
        for (int fills = complex ? 4 : 2; fills > 0; fills--) {
            await(Fill.class);
        }
        assertThat(router.orders())
                .extracting(PillarOptionsFixtures::state)
                .containsExactly("FILLED 1000+0", "FILLED 1000+0");
    }

    @Test
    void aBulkCancelSparesAGoodTillCancelOrderWhichOutlivesTheDayAndIsRestated() {
        logOn("AMXO");
        send(order("G1").timeInForce(TimeInForce.GOOD_TILL_CANCEL), Accepted.class);
        send(order("A1"), Accepted.class);
        send(bulkCancel("M1").underlying("MSFT"), RequestAccepted.class);
        assertThat(await(Cancelled.class).order().clientOrderId()).hasToString("A1");
        mock.pillar().doneForDay();
        await(OrderUpdated.class);
        mock.pillar().restate("G1");
        assertThat(state(await(OrderUpdated.class).order())).isEqualTo("NEW 0+10");
    }

    @Test
    void anOrderFromAnEarlierDayIsRestatedAndCancelled() {
        logOn("ARCO");
        mock.pillar().loadGoodTillCancel("US", "OLD", CALL, Side.SELL, 7, Price.of("6"));
        assertThat(state(await(OrderUpdated.class).order())).isEqualTo("NEW 0+7");
        assertThat(state(send(FixHarness.cancel("C1", "OLD"), Cancelled.class).order()))
                .isEqualTo("CANCELLED 0+0");
    }

    @Override
    public void onEvent(Event event) {
        events.add(event.copy());
    }

    private void logOn(String mic) {
        router = Router.builder()
                .journal(new InMemoryJournal())
                .clock(clock)
                .session("options", PillarOptionsFixtures.market(mic), mock.endpoint())
                .listener(this)
                .build();
        await(LoggedOn.class);
    }

    private <E extends Event> E send(Request request, Class<E> answer) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        return await(answer);
    }

    /** Passes over nothing but a pending report. */
    private <E extends Event> E await(Class<E> type) {
        long start = System.nanoTime();
        while (true) {
            Event event = events.poll();
            if (type.isInstance(event)) {
                return type.cast(event);
            } else if (event != null) {
                assertThat(event).isInstanceOf(OrderUpdated.class);
            } else if (router.poll() == 0) {
                assertThat(System.nanoTime() - start).as("waiting for %s", type).isLessThan(PATIENCE.toNanos());
                LockSupport.parkNanos(200_000);
            }
        }
    }
}
