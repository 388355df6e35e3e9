package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.EquityFixtures.replace;
import static io.buttonwood.fix.gccg.GccgFixtures.ARCA;
import static io.buttonwood.fix.gccg.GccgFixtures.cross;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Fill;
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
import io.buttonwood.fix.FailoverTestBase;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MockExchangeTest extends FailoverTestBase {
    MockExchangeTest() {
        super("gccg-equities");
    }

    @BeforeEach
    void logOn() {
        logOn(ARCA.targetCompId("MOCK").sendArcaExId(true).marketMakerId("MM1"));
    }

    @Test
    void anOrderTradesIsReplacedBothWaysAndIsCancelled() {
        send(order("instrument=IBM-A instructions=DO_NOT_ROUTE"), Accepted.class);
        mock.addLiquidity(Instrument.parse("IBM.PRA"), Side.SELL, 200, Price.of("10"));
        Fill fill = await(Fill.class);
        assertThat(fill.liquidity()).isEqualTo(Liquidity.ADDED);
        assertThat(fill.tradeId()).isNotEmpty();
        send(replace("fast=true price=10.01"), Replaced.class);
        send(replace("clientOrderId=A3 quantity=400"), Replaced.class);
        send(replace("clientOrderId=A4 fast=true price=10.02"), Replaced.class);
        Cancelled end = send(cancel("C1", "A1"), Cancelled.class);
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
            send(order, Accepted.class);
            boolean rests = order.orderType() == OrderType.LIMIT
                    && order.timeInForce() != TimeInForce.IMMEDIATE_OR_CANCEL
                    && order.timeInForce() != TimeInForce.FILL_OR_KILL;
            if (rests) {
                send(new CancelReplace().originalClientOrderId("T" + i).quantity(600), Replaced.class);
                send(new Cancel().originalClientOrderId("T" + i), Cancelled.class);
            }
        }
        assertThat(mock.orders()).hasSameSizeAs(types);
    }

    @Test
    void aCrossThatMeetsTheBookLeavesOneSideShort() {
        mock.addLiquidity(IBM, Side.SELL, 400, Price.of("9.99"));
        send(cross(null, null, null), Accepted.class);
        mock.arcaFix().completeCross("X1");
        for (long quantity : new long[] {400, 600, 600}) {
            assertThat(await(Fill.class).lastQuantity()).isEqualTo(quantity);
        }
        assertThat(await(Cancelled.class).order().cumQuantity()).isEqualTo(600);
        assertThat(router.order("B").orElseThrow().status()).isEqualTo(OrderStatus.FILLED);
    }

    @Test
    void aWaitingCrossCanBeCancelled() {
        send(cross(null, null, null), Accepted.class);
        send(cancel("C1", "S"), Cancelled.class);
        assertThat(router.openOrders()).isEmpty();
    }

    @Test
    void aBulkCancelTakesOneSideAndThenTheFirm() {
        send(order(null), Accepted.class);
        send(order("clientOrderId=A2 side=SELL price=11"), Accepted.class);
        send(new MassCancel().scope(MassCancel.Scope.SESSION).side(Side.SELL), RequestAccepted.class);
        assertThat(await(Cancelled.class).order().clientOrderId()).hasToString("A2");
        send(new MassCancel().scope(MassCancel.Scope.FIRM), RequestAccepted.class);
        assertThat(await(Cancelled.class).order().clientOrderId()).hasToString("A1");
    }

    @Test
    void aFillMadeWhileTheLineWasDownIsRecovered() {
        assertAFillMadeWhileDownIsRecovered(order(null));
    }

    @Test
    void aBackupGatewayStartsAtOneAndIsSentNothingAgain() {
        assertTheBackupStartsAtOneAndIsSentNothingAgain(order(null));
    }
}
