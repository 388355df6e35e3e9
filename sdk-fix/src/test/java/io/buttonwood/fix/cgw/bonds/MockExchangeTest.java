package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.NYSE;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.order;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.replace;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bond;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Fill;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FailoverTestBase;
import io.buttonwood.fix.codec.FixVersion;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MockExchangeTest extends FailoverTestBase {
    private static final CgwBonds DIALECT = NYSE.targetCompId("MOCK");
    private static final Bond BOND = Bond.of(Bond.Type.CORP, "037833AL4");

    MockExchangeTest() {
        super("cgw-bonds");
    }

    @ParameterizedTest
    @EnumSource(names = {"FIX40", "FIX41", "FIX42"})
    void anOrderTradesIsReplacedAndIsCancelled(FixVersion version) {
        logOn(DIALECT.fixVersion(version));
        mock.arcaFix().exClearing(BOND, "WXYZ");
        send(order("timeInForce=GOOD_TILL_CANCEL"), Accepted.class);
        mock.addLiquidity(BOND, Side.SELL, 4, Price.of("99.5"));
        CgwBondsMessage fill = new CgwBondsMessage().wrap(await(Fill.class).message());
        assertThat(fill.contraBroker()).hasToString("WXYZ");
        assertThat(fill.netMoney()).isEqualTo(Price.of("3985"));
        assertThat(send(replace("quantity=8"), Replaced.class).order().leavesQuantity())
                .isEqualTo(4);
        assertThat(send(cancel("C1", "20270104-1"), Cancelled.class).order().cumQuantity())
                .isEqualTo(4);
    }

    /** The mock has its own reading of the specification. */
    @Test
    void everyOrderTypeIsAcceptedReplacedAndCancelled() {
        logOn(DIALECT);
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
            CharSequence id = send(order, Accepted.class).requestId();
            if (order.timeInForce() != TimeInForce.FILL_OR_KILL) {
                send(new CancelReplace().originalClientOrderId(id).quantity(20), Replaced.class);
                send(new Cancel().originalClientOrderId(id), Cancelled.class);
            }
        }
        assertThat(mock.orders()).hasSameSizeAs(types);
    }

    @Test
    void aFillMadeWhileTheLineWasDownIsRecovered() {
        logOn(DIALECT.fixVersion(FixVersion.FIX40));
        assertAFillMadeWhileDownIsRecovered(order(null));
    }

    @Test
    void aBackupGatewayStartsAtOneAndIsSentNothingAgain() {
        logOn(DIALECT);
        assertTheBackupStartsAtOneAndIsSentNothingAgain(order(null));
    }
}
