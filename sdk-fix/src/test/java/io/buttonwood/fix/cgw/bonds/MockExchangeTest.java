package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.NYSE;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.order;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bond;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.arca.MockLine;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.mock.MockOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MockExchangeTest {
    private static final Bond BOND = Bond.of(Bond.Type.CORP, "037833AL4");

    private MockLine line;

    @AfterEach
    void close() {
        line.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"FIX40", "FIX41", "FIX42"})
    void anOrderTradesIsReplacedAndIsCancelled(FixVersion version) {
        line = new MockLine(NYSE.fixVersion(version));
        line.mock.arcaFix().exClearing(BOND, "WXYZ");
        line.send(order("timeInForce=GOOD_TILL_CANCEL"), Accepted.class);
        line.mock.addLiquidity(BOND, Side.SELL, 4, Price.of("99.5"));
        CgwBondsMessage fill = new CgwBondsMessage().wrap(line.await(Fill.class).message());
        assertThat(fill.contraBroker()).hasToString("WXYZ");
        assertThat(fill.netMoney()).isEqualTo(Price.of("3985"));
        assertThat(line.send(replace("quantity=8"), Replaced.class).order().leavesQuantity())
                .isEqualTo(4);
        assertThat(line.send(FixHarness.cancel("C1", "20270104-1"), Cancelled.class)
                        .order()
                        .cumQuantity())
                .isEqualTo(4);
    }

    /** The mock has its own reading of the specification. */
    @Test
    void everyOrderTypeIsAcceptedReplacedAndCancelled() {
        line = new MockLine(NYSE);
        List<String> types = Stream.concat(
                        RequestsTest.ORDER_TYPES
                                .lines()
                                .filter(row -> !row.startsWith("#"))
                                .map(row -> row.split(";", -1)[0]),
                        Stream.of(
                                "instructions=ALL_OR_NONE",
                                "instrument=TBILL:912797GL5 priceType=DISCOUNT price=4.125"))
                .toList();
        for (String terms : types) {
            NewOrder order = order(terms).clientOrderId("");
            CharSequence id = line.send(order, Accepted.class).requestId();
            if (order.timeInForce() != TimeInForce.FILL_OR_KILL) {
                line.send(new CancelReplace().originalClientOrderId(id).quantity(20), Replaced.class);
                line.send(new Cancel().originalClientOrderId(id), Cancelled.class);
            }
        }
        assertThat(line.mock.orders()).hasSameSizeAs(types);
    }

    @Test
    void aFillMadeWhileTheLineWasDownIsRecovered() {
        line = new MockLine(NYSE.fixVersion(FixVersion.FIX40));
        line.send(order("clientOrderId=A1"), Accepted.class);
        line.cut();
        line.mock.fill("A1", 4);
        line.mock.acceptConnections();
        assertThat(line.redial(Fill.class).order().cumQuantity()).isEqualTo(4);
    }

    @Test
    void aBackupGatewayStartsAtOneAndIsSentNothingAgain() {
        line = new MockLine(NYSE);
        line.mock.loseNextMessage();
        line.router.send(order("clientOrderId=A1"));
        line.mock.awaitOrder("A1", MockLine.PATIENCE);
        line.cut();
        line.redial(Disconnected.class);
        assertThat(line.redial(InDoubt.class).order().clientOrderId()).hasToString("A1");

        line.send(order("clientOrderId=B1"), Accepted.class);
        assertThat(line.backup.received().get(0)).contains("35=A", "34=1");
        assertThat(line.backup.orders()).extracting(MockOrder::clientOrderId).containsExactly("B1");
    }
}
