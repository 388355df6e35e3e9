package io.buttonwood.fix.pillar.options;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.cross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.market;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Requests.with;
import static io.buttonwood.support.Summaries.positions;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.support.Summaries;
import io.buttonwood.support.venue.MockExchangeTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP to the mock exchange, which has its own reading of the specification. */
class MockExchangeTest extends MockExchangeTestBase {
    MockExchangeTest() {
        super(MockExchange.builder("pillar-options"), OrderUpdated.class::isInstance);
    }

    @Test
    void aSingleOrderIsFilledReplacedBustedAndCancelled() {
        logOn("ARCO");
        send(
                with(
                        optionOrder("A1"),
                        "instructions=ADD_LIQUIDITY_ONLY,REPRICE capacity=MARKET_MAKER marketMakerId=M01"),
                Accepted.class);
        String execId = mock.fill("A1", 4);
        await(Fill.class);
        send(replace("A2", "A1").price(Price.of("5.20")), Replaced.class);
        send(replace("A3", "A1").quantity(8).reduceOnly(true), Replaced.class);
        mock.correct(execId, 3, Price.of("5.10"));
        assertThat(state(await(Correction.class).order())).isEqualTo("PARTIALLY_FILLED 3+4");
        mock.bust(execId);
        await(Bust.class);
        assertThat(state(send(cancel("A4", "A1"), Cancelled.class).order())).isEqualTo("CANCELLED 0+0");
    }

    @Test
    void aSpreadFillsByLegAndIsReplacedAndCancelled() {
        logOn("ARCO");
        send(spread("S1").instruction(Instruction.COMPLEX_ONLY), Accepted.class);
        mock.fill("S1", 4);
        await(Fill.class);
        assertThat(await(Fill.class).order().averagePrice()).isEqualTo(Price.of("1.20"));
        send(replace("S2", "S1").netPrice(Price.of("-0.10")), Replaced.class);
        assertThat(state(send(cancel("S3", "S1"), Cancelled.class).order())).isEqualTo("CANCELLED 4+0");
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
        assertThat(router.orders()).extracting(Summaries::state).containsExactly("FILLED 1000+0", "FILLED 1000+0");
    }

    @Test
    void aBulkCancelSparesAGoodTillCancelOrderWhichOutlivesTheDayAndIsRestated() {
        logOn("AMXO");
        send(optionOrder("G1").timeInForce(TimeInForce.GOOD_TILL_CANCEL), Accepted.class);
        send(optionOrder("A1"), Accepted.class);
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
        assertThat(state(send(cancel("C1", "OLD"), Cancelled.class).order())).isEqualTo("CANCELLED 0+0");
    }

    private void logOn(String mic) {
        start(builder().session("options", market(mic), mock.endpoint()));
        await(LoggedOn.class);
    }
}
