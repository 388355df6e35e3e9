package io.buttonwood.fix.pillar.equities;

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
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.arca.MockLine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MockExchangeTest {
    @Test
    void anOrderTradesIsChangedAndIsCancelledInBulk() {
        try (MockLine line = new MockLine(PillarEquitiesFixtures.market("XNYS").priorityUpdates(true))) {
            line.send(PillarEquitiesFixtures.order("displayQuantity=100"), Accepted.class);
            String execId = line.mock.fill("A1", 100);
            assertThat(line.await(Fill.class).tradeId()).isNotEmpty();
            line.mock.pillar().replenish("A1");
            assertThat(line.await(OrderUpdated.class).order().leavesQuantity()).isEqualTo(400);
            line.send(PillarEquitiesFixtures.replace("quantity=400 reduceOnly=true"), Replaced.class);
            line.send(PillarEquitiesFixtures.replace("clientOrderId=A3 price=10.01"), Replaced.class);
            line.mock.bust(execId);
            assertThat(line.await(Bust.class).order().cumQuantity()).isZero();
            line.send(new MassCancel().scope(MassCancel.Scope.SESSION), RequestAccepted.class);

            assertThat(line.await(Cancelled.class).order().price()).isEqualTo(Price.of("10.01"));
        }
    }

    /** The mock has its own reading of the specification. */
    @ParameterizedTest
    @ValueSource(strings = {"XNYS", "XASE", "XCIS", "ARCX", "XCHI"})
    void eachMarketAcceptsAllThatWeSendIt(String mic) {
        try (MockLine line = new MockLine(PillarEquitiesFixtures.market(mic))) {
            List<String[]> rows = OrderTypesTest.ORDER_TYPES
                    .lines()
                    .map(row -> row.split("; ", -1))
                    .filter(row -> row[1].charAt(PillarEquitiesFixtures.MICS.indexOf(mic)) == 'x')
                    .toList();
            for (int i = 0; i < rows.size(); i++) {
                Equity stock = Equity.of("T" + (char) ('A' + i / 26) + (char) ('A' + i % 26), "");
                line.send(
                        PillarEquitiesFixtures.order(rows.get(i)[0])
                                .clientOrderId("T" + i)
                                .instrument(stock),
                        Accepted.class);
            }

            assertThat(line.mock.orders()).hasSameSizeAs(rows);
        }
    }

    @Test
    void aCrossFillsBothSides() {
        try (MockLine line = new MockLine(PillarEquitiesFixtures.market("XCHI"))) {
            line.send(PillarEquitiesFixtures.cross(null, null), Accepted.class);
            line.mock.pillar().completeCross("X1");
            line.await(Fill.class);
            line.await(Fill.class);

            assertThat(line.router.orders()).extracting(Order::cumQuantity).containsExactly(1000L, 1000L);
        }
    }

    @Test
    void aFillDuringAFailoverIsRecoveredUnderTheNumberOfAnEarlierLogon() {
        try (MockLine line = new MockLine(PillarEquitiesFixtures.market("XNYS"))) {
            line.send(PillarEquitiesFixtures.order(null), Accepted.class);
            line.cut();
            line.mock.acceptConnections();
            line.redial(LoggedOn.class);
            line.send(FixHarness.cancel("C0", "A1"), Cancelled.class);
            line.send(PillarEquitiesFixtures.order("clientOrderId=B1"), Accepted.class);
            line.mock.pillar().failOver();
            line.await(Disconnected.class);
            line.redial(LoggedOn.class);
            line.mock.pillar().failOver();
            line.await(Disconnected.class);
            line.mock.fill("B1", 40);

            assertThat(line.redial(Fill.class).order().cumQuantity()).isEqualTo(40);
            assertThat(line.send(FixHarness.cancel("C1", "B1"), Cancelled.class)
                            .order()
                            .cumQuantity())
                    .isEqualTo(40);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterARollbackNoOrderRunsAgain(boolean reportsCancels) {
        try (MockLine line = new MockLine(PillarEquitiesFixtures.market("XNYS"))) {
            line.send(PillarEquitiesFixtures.order(null), Accepted.class);
            line.mock.fill("A1", 40);
            line.await(Fill.class);
            line.mock.loseNextMessage();
            line.router.send(PillarEquitiesFixtures.order("clientOrderId=A2"));
            line.mock.awaitOrder("A2", MockLine.PATIENCE);
            line.mock.pillar().rollBack(reportsCancels);
            line.await(Disconnected.class);

            assertThat(line.redial(VenueMessage.class).reason()).contains("may be lost");
            assertThat(line.await(InDoubt.class).order().clientOrderId()).hasToString("A1");
            if (reportsCancels) {
                line.await(Cancelled.class);
                line.await(Cancelled.class);
            } else {
                line.await(InDoubt.class);
            }
            line.send(PillarEquitiesFixtures.order("clientOrderId=B1"), Accepted.class);
            assertThat(line.order("A1").cumQuantity()).isEqualTo(40);
            assertThat(line.mock.received())
                    .filteredOn(message -> message.contains("11=A2"))
                    .hasSize(1);
        }
    }
}
