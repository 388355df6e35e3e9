package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.gccg.GccgFixtures.ARCA;
import static io.buttonwood.fix.gccg.GccgFixtures.cross;
import static io.buttonwood.fix.gccg.GccgFixtures.order;
import static io.buttonwood.fix.gccg.GccgFixtures.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.arca.MockLine;
import io.buttonwood.mock.MockOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MockExchangeTest {
    private final MockLine line = new MockLine(ARCA.sendArcaExId(true).marketMakerId("MM1"));

    @AfterEach
    void close() {
        line.close();
    }

    @Test
    void anOrderTradesIsReplacedBothWaysAndIsCancelled() {
        line.send(order("instrument=IBM-A instructions=DO_NOT_ROUTE"), Accepted.class);
        line.mock.addLiquidity(Instrument.parse("IBM.PRA"), Side.SELL, 200, Price.of("10"));
        Fill fill = line.await(Fill.class);
        assertThat(fill.liquidity()).isEqualTo(Liquidity.ADDED);
        assertThat(fill.tradeId()).isNotEmpty();
        line.send(replace("fast=true price=10.01"), Replaced.class);
        line.send(replace("clientOrderId=A3 quantity=400"), Replaced.class);
        line.send(replace("clientOrderId=A4 fast=true price=10.02"), Replaced.class);
        Cancelled end = line.send(FixHarness.cancel("C1", "A1"), Cancelled.class);
        assertThat(List.of(
                        end.order().quantity(),
                        end.order().cumQuantity(),
                        end.order().price()))
                .containsExactly(400L, 200L, Price.of("10.02"));
    }

    /** The mock has its own reading of the specification. */
    @Test
    void everyOrderTypeIsAcceptedAndCanBeReplaced() {
        List<String> types = Stream.concat(
                        OrderTypesTest.ORDER_TYPES
                                .lines()
                                .filter(row -> !row.startsWith("#"))
                                .map(row -> row.split(";", -1)[0]),
                        Stream.of("instructions=MARKET_MAKER_QUOTE displayQuantity=100 pegOffset=-0.05"))
                .toList();
        for (int i = 0; i < types.size(); i++) {
            NewOrder order = order(types.get(i))
                    .clientOrderId("T" + i)
                    .instrument(Equity.of("T" + (char) ('A' + i / 26) + (char) ('A' + i % 26), ""));
            line.send(order, Accepted.class);
            boolean rests = order.orderType() == OrderType.LIMIT
                    && order.timeInForce() != TimeInForce.IMMEDIATE_OR_CANCEL
                    && order.timeInForce() != TimeInForce.FILL_OR_KILL;
            if (rests) {
                line.send(new CancelReplace().originalClientOrderId("T" + i).quantity(600), Replaced.class);
                line.send(new Cancel().originalClientOrderId("T" + i), Cancelled.class);
            }
        }
        assertThat(line.mock.orders()).hasSameSizeAs(types);
    }

    @Test
    void aCrossThatMeetsTheBookLeavesOneSideShort() {
        line.mock.addLiquidity(FixHarness.IBM, Side.SELL, 400, Price.of("9.99"));
        line.send(cross(null, null, null), Accepted.class);
        line.mock.arcaFix().completeCross("X1");
        for (long quantity : new long[] {400, 600, 600}) {
            assertThat(line.await(Fill.class).lastQuantity()).isEqualTo(quantity);
        }
        assertThat(line.await(Cancelled.class).order().cumQuantity()).isEqualTo(600);
        assertThat(line.order("B").status()).isEqualTo(OrderStatus.FILLED);
    }

    @Test
    void aWaitingCrossCanBeCancelled() {
        line.send(cross(null, null, null), Accepted.class);
        line.send(FixHarness.cancel("C1", "S"), Cancelled.class);
        assertThat(line.router.openOrders()).isEmpty();
    }

    @Test
    void aBulkCancelTakesOneSideAndThenTheFirm() {
        line.send(order(null), Accepted.class);
        line.send(order("clientOrderId=A2 side=SELL price=11"), Accepted.class);
        line.send(new MassCancel().scope(MassCancel.Scope.SESSION).side(Side.SELL), RequestAccepted.class);
        assertThat(line.await(Cancelled.class).order().clientOrderId()).hasToString("A2");
        line.send(new MassCancel().scope(MassCancel.Scope.FIRM), RequestAccepted.class);
        assertThat(line.await(Cancelled.class).order().clientOrderId()).hasToString("A1");
    }

    @Test
    void aFillMadeWhileTheLineWasDownIsRecovered() {
        line.send(order(null), Accepted.class);
        line.cut();
        line.mock.fill("A1", 4);
        line.mock.acceptConnections();
        assertThat(line.redial(Fill.class).order().cumQuantity()).isEqualTo(4);
    }

    @Test
    void aBackupGatewayStartsAtOneAndIsSentNothingAgain() {
        line.mock.loseNextMessage();
        line.router.send(order(null));
        line.mock.awaitOrder("A1", MockLine.PATIENCE);
        line.cut();
        line.redial(Disconnected.class);
        assertThat(line.redial(InDoubt.class).order().clientOrderId()).hasToString("A1");

        line.send(order(null).clientOrderId("B1"), Accepted.class);
        assertThat(line.backup.received().get(0)).contains("35=A", "34=1");
        assertThat(line.backup.orders()).extracting(MockOrder::clientOrderId).containsExactly("B1");
    }
}
