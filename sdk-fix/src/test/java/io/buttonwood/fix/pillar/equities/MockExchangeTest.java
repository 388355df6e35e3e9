package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.EquityFixtures.replace;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.MICS;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.cross;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.market;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.fix.FailoverTestBase;
import io.buttonwood.support.Await;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MockExchangeTest extends FailoverTestBase {
    MockExchangeTest() {
        super("pillar-equities");
    }

    @Test
    void anOrderTradesIsChangedAndIsCancelledInBulk() {
        logOn(market("XNYS").priorityUpdates(true));
        send(order("displayQuantity=100"), Accepted.class);
        String execId = mock.fill("A1", 100);
        assertThat(await(Fill.class).tradeId()).isNotEmpty();
        mock.pillar().replenish("A1");
        assertThat(await(OrderUpdated.class).order().leavesQuantity()).isEqualTo(400);
        send(replace("quantity=400 reduceOnly=true"), Replaced.class);
        send(replace("clientOrderId=A3 price=10.01"), Replaced.class);
        mock.bust(execId);
        assertThat(await(Bust.class).order().cumQuantity()).isZero();
        send(new MassCancel().scope(MassCancel.Scope.SESSION), RequestAccepted.class);

        assertThat(await(Cancelled.class).order().price()).isEqualTo(Price.of("10.01"));
    }

    /** The mock has its own reading of the specification. */
    @ParameterizedTest
    @ValueSource(strings = {"XNYS", "XASE", "XCIS", "ARCX", "XCHI"})
    void eachMarketAcceptsAllThatWeSendIt(String mic) {
        logOn(market(mic));
        List<String[]> rows = OrderTypesTest.ORDER_TYPES
                .lines()
                .map(row -> row.split("; ", -1))
                .filter(row -> row[1].charAt(MICS.indexOf(mic)) == 'x')
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            Equity stock = Equity.of("T" + (char) ('A' + i / 26) + (char) ('A' + i % 26), "");
            send(order(rows.get(i)[0]).clientOrderId("T" + i).instrument(stock), Accepted.class);
        }

        assertThat(mock.orders()).hasSameSizeAs(rows);
    }

    @Test
    void aCrossFillsBothSides() {
        logOn(market("XCHI"));
        send(cross(null, null), Accepted.class);
        mock.pillar().completeCross("X1");
        await(Fill.class);
        await(Fill.class);

        assertThat(router.orders()).extracting(Order::cumQuantity).containsExactly(1000L, 1000L);
    }

    @Test
    void aFillDuringAFailoverIsRecoveredUnderTheNumberOfAnEarlierLogon() {
        logOn(market("XNYS"));
        send(order(null), Accepted.class);
        losePrimary();
        mock.acceptConnections();
        redial(LoggedOn.class);
        send(cancel("C0", "A1"), Cancelled.class);
        send(order("clientOrderId=B1"), Accepted.class);
        mock.pillar().failOver();
        await(Disconnected.class);
        redial(LoggedOn.class);
        mock.pillar().failOver();
        await(Disconnected.class);
        mock.fill("B1", 40);

        assertThat(redial(Fill.class).order().cumQuantity()).isEqualTo(40);
        assertThat(send(cancel("C1", "B1"), Cancelled.class).order().cumQuantity())
                .isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterARollbackNoOrderRunsAgain(boolean reportsCancels) {
        logOn(market("XNYS"));
        send(order(null), Accepted.class);
        mock.fill("A1", 40);
        await(Fill.class);
        mock.loseNextMessage();
        router.send(order("clientOrderId=A2"));
        mock.awaitOrder("A2", Await.TIMEOUT);
        mock.pillar().rollBack(reportsCancels);
        await(Disconnected.class);

        assertThat(redial(VenueMessage.class).reason()).contains("may be lost");
        assertThat(await(InDoubt.class).order().clientOrderId()).hasToString("A1");
        if (reportsCancels) {
            await(Cancelled.class);
            await(Cancelled.class);
        } else {
            await(InDoubt.class);
        }
        send(order("clientOrderId=B1"), Accepted.class);
        assertThat(router.order("A1").orElseThrow().cumQuantity()).isEqualTo(40);
        assertThat(mock.received())
                .filteredOn(message -> message.contains("11=A2"))
                .hasSize(1);
    }
}
