package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.NYSE;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.order;
import static io.buttonwood.fix.cgw.bonds.CgwBondsFixtures.replace;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Rejected;
import io.buttonwood.fix.AllocationProbe;
import io.buttonwood.fix.FixHarness;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final String FILL =
            "35=8|11=20270104-1|17=1|20=0|22=1|30=PB|31=99.5|32=4|39=1|48=037833AL4|54=1|55=N/A|150=1|167=CORP|423=1|9730=R";

    private final FixHarness fix = new FixHarness(NYSE).loggedOn();

    @Test
    void aFillHasItsSettlementAndItsExClearingContra() {
        fix.send(order(null));
        fix.receive(2, FILL + "|63=3|118=3985.25|120=GBP|159=5.25|375=WXYZ|381=3980|382=1|669=99.5");
        Fill fill = fix.only(Fill.class);
        CgwBondsMessage view = new CgwBondsMessage().wrap(fill.message());

        assertThat(fill.liquidity()).isEqualTo(Liquidity.REMOVED);
        assertThat(String.join(" ", view.cusip(), view.symbol(), view.settlementCurrency(), view.contraBroker()))
                .isEqualTo("037833AL4 N/A GBP WXYZ");
        assertThat(Stream.of(view.netMoney(), view.accruedInterest(), view.grossTradeAmount(), view.lastParPrice())
                        .map(Price::format))
                .containsExactly("3985.25", "5.25", "3980.00", "99.50");
        assertThat(List.<Object>of(
                        view.securityType(),
                        view.priceType(),
                        view.idSource(),
                        view.settlementDays(),
                        view.contraBrokerCount(),
                        view.isExClearing()))
                .containsExactly(Bond.Type.CORP, PriceType.PERCENT_OF_PAR, '1', 2L, 1L, true);
    }

    @Test
    void anUnknownOrderIsNamedByItsCusipAndCanBeCancelled() {
        fix.receive(
                2,
                "35=8|11=X|37=5|17=1|150=1|39=1|38=9|44=4.1|32=4|31=4.1|151=5|54=2|55=N/A|48=912797GL5|167=TBILL|423=4");
        assertThat(fix.only(Fill.class).instrument()).hasToString("TBILL:912797GL5");
        CgwBondsMessage view = new CgwBondsMessage().wrap(fix.only(Fill.class).message());
        assertThat(view.isExClearing()).isFalse();
        assertThat(view.settlementDays()).isEqualTo(Fields.ABSENT);
        assertThat(fix.encode(cancel("C1", "X")))
                .isEqualTo("35=F|57=ARCA|11=C1|41=X|37=5|22=1|38=9|40=2|44=4.1|48=912797GL5|54=2|59=0|167=TBILL|423=4"
                        + TIME);
    }

    @Test
    void aRejectReasonMayBeALetter() {
        fix.send(order(null));
        fix.receive(2, "35=8|11=20270104-1|150=8|39=8|103=N|58=Too Marketable");
        assertThat(new CgwBondsMessage()
                        .wrap(fix.only(Rejected.class).message())
                        .orderRejectReason())
                .isEqualTo('N');
    }

    @Test
    void aCorrectionIsABustAndANewFillOnAClosedOrderToo() {
        fix.send(order("quantity=4"));
        fix.receive(2, FILL);
        fix.receive(3, "35=8|11=20270104-1|17=2|19=1|20=1|150=2|39=2|32=4|31=99.5");
        fix.receive(4, "35=8|11=20270104-1|17=3|20=0|150=2|39=2|32=4|31=99.25");
        assertThat(fix.events).extracting(Event::name).containsExactly("Fill", "Bust", "Fill");
        assertThat(fix.orderOf("20270104-1").averagePrice()).isEqualTo(Price.of("99.25"));
        assertThat(fix.orderOf("20270104-1").status()).isEqualTo(OrderStatus.FILLED);
    }

    @Test
    void aBackupGatewayMayUseAnExecIdAgain() {
        FixHarness moved = new FixHarness(NYSE);
        moved.options = session -> session.backupEndpoints("127.0.0.1:9002");
        moved.loggedOn().send(order(null));
        moved.receive(2, FILL);
        moved.hangUp();
        moved.advance(Duration.ofSeconds(1));
        moved.reconnectAfter(Duration.ofSeconds(1));
        assertThat(moved.takeSent()).containsExactly("35=A|34=1");
        moved.receive(1, "35=A|98=0|108=30");
        moved.receive(2, FILL);
        assertThat(moved.orderOf("20270104-1").cumQuantity()).isEqualTo(8);
    }

    @Test
    void nothingIsAllocatedOnceWarm() {
        CgwBondsMessage view = new CgwBondsMessage();
        long[] filled = {0};
        AllocationProbe probe = new AllocationProbe(NYSE, event -> {
            filled[0] += event instanceof Fill fill
                    ? view.wrap(fill.message()).contraBroker().length()
                    : 0;
        });
        NewOrder order = order("instructions=ALL_OR_NONE timeInForce=GOOD_TILL_DATE expireDate=2027-01-08");
        CancelReplace replace = replace("price=99");
        Cancel cancel = new Cancel();

        double bytes = probe.bytesPerRound(round -> {
            String id = "20270104-" + round;
            probe.send(order.clientOrderId(id));
            probe.receive("8", "11=" + id + "|37=" + round + "|150=0|39=0");
            probe.send(replace.clientOrderId(id + "R").originalClientOrderId(id));
            probe.receive("8", "11=" + id + "R|150=5|39=5");
            probe.receive("8", "11=" + id + "R|17=" + round + "|150=1|39=1|32=1|31=10|9730=A|9731=5|375=C");
            probe.send(cancel.clientOrderId(id + "C").originalClientOrderId(id));
            probe.receive("8", "11=" + id + "C|150=4|39=4");
        });

        assertThat(filled[0]).isEqualTo(12_000);
        assertThat(bytes).as("bytes a round, where the smallest object is 16").isLessThan(12);
    }

    @Test
    void aBustGivesNoQuantityBack() {
        fix.send(order(null));
        fix.receive(2, FILL + "|151=6");
        fix.receive(3, "35=8|11=20270104-1|17=2|19=1|20=1|150=1|39=1|32=4|31=99.5|14=0|151=10");
        assertThat(fix.orderOf("20270104-1").leavesQuantity()).isEqualTo(6);
    }

    @Test
    void anExternalOrdersCancelRepeatsItsTimeInForce() {
        fix.receive(2, "35=8|11=X|37=5|150=0|39=0|38=9|44=99|151=9|54=2|59=6|48=037833AL4|167=CORP");
        assertThat(fix.encode(cancel("C1", "X"))).contains("|59=6|");
    }

    @Test
    void aCancelRejectedInAnExecutionReportLeavesTheOrderOpen() {
        fix.send(order(null));
        fix.receive(2, "35=8|11=20270104-1|37=5|150=0|39=0");
        fix.send(cancel("C1", "20270104-1"));
        fix.receive(3, "35=8|11=C1|37=5|150=8|39=8|151=0");
        assertThat(fix.takeEvents()).endsWith("CancelRejected C1");
        assertThat(fix.orderOf("20270104-1").status()).isEqualTo(OrderStatus.NEW);
    }
}
