package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.EquityFixtures.placeRestingOrder;
import static io.buttonwood.fix.EquityFixtures.replace;
import static io.buttonwood.fix.FixHarness.configured;
import static io.buttonwood.fix.gccg.GccgFixtures.ARCA;
import static io.buttonwood.fix.gccg.GccgFixtures.cross;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.fix.AllocationProbe;
import io.buttonwood.fix.FixHarness;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    private final FixHarness fix = new FixHarness(ARCA).loggedOn();

    @ParameterizedTest
    @CsvSource({"ABDM, ADDED", "ELR, REMOVED", "GOZ, AUCTION", "CFHNUWXY, ROUTED", "?, UNKNOWN"})
    void eachLiquidityIndicatorHasItsMeaning(String codes, Liquidity meaning) {
        placeRestingOrder(fix, null);
        for (int i = 0; i < codes.length(); i++) {
            fix.events.clear();
            fix.receive(3 + i, FixHarness.fill("A1", 10 + i, 1) + "|9730=" + codes.charAt(i));
            assertThat(fix.only(Fill.class).liquidity()).isEqualTo(meaning);
            assertThat(fix.only(Fill.class).liquidityCode()).hasToString(codes.substring(i, i + 1));
        }
    }

    @ParameterizedTest
    @CsvSource({"300, OrderUpdated A1, NEW", "0, Cancelled A1, CANCELLED"})
    void selfTradePreventionCutsTheOpenQuantityAndIsNoFill(long left, String event, OrderStatus status) {
        placeRestingOrder(fix, "selfTradePrevention=DECREMENT");
        fix.receive(3, "35=8|11=A1|17=2|20=0|150=C|39=C|38=500|32=200|31=10|14=0|58=Self B1|151=" + left);
        assertThat(fix.takeEvents()).containsExactly(event);
        assertThat(fix.orderOf("A1").status()).isEqualTo(status);
        assertThat(fix.orderOf("A1").leavesQuantity()).isEqualTo(left);
        assertThat(fix.orderOf("A1").cumQuantity()).isZero();
    }

    @Test
    void aBustOrCorrectionChangesWhatIsFilledAndReopensNothing() {
        placeRestingOrder(fix, null);
        fix.receive(3, "35=8|11=A1|17=2|20=0|150=1|39=1|32=200|31=10|151=300");
        fix.receive(4, "35=8|11=A1|17=3|20=0|150=2|39=2|32=300|31=10|151=0");
        fix.receive(5, "35=8|11=A1|17=4|19=2|20=1|150=2|39=2|32=200|31=10");
        fix.receive(6, "35=8|11=A1|17=5|19=3|20=2|150=2|39=2|32=250|31=9.9999");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "Fill A1", "Bust A1", "Correction A1");
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.FILLED);
        assertThat(fix.router.positions()).extracting(Position::quantity).containsExactly(250L);
    }

    @ParameterizedTest
    @CsvSource({"150=3|39=3, Expired A1", "150=8|39=8|103=6, Rejected A1", "150=E|39=E, OrderUpdated A1"})
    void theOtherReportsHaveTheirEvents(String kind, String event) {
        fix.send(order(null));
        fix.receive(2, "35=8|11=A1|" + kind);
        assertThat(fix.takeEvents()).containsExactly(event);
    }

    @Test
    void oddLotsAreTheFirmsOwnTrades() {
        FixHarness dealer = new FixHarness(ARCA.oddLotDealer(true).receiveOnly(false)).loggedOn();
        assertThat(dealer.refusal(order(null))).contains("receive-only");
        dealer.receive(2, "35=8|37=5|17=1|150=2|39=2|54=2|55=BRK|65=B|38=37|32=37|31=400");
        assertThat(dealer.router.positions())
                .extracting(position -> position.instrument() + " " + position.quantity())
                .containsExactly("BRK.B -37");
    }

    @Test
    void theViewReadsEveryField() {
        placeRestingOrder(fix, null);
        fix.receive(
                3,
                "35=8|50=ARCA|57=DESK|1=ACC|6=9.5|11=A1|14=200|17=2|19=1|20=0|30=PB|31=9.1234|32=200|37=77|38=500|39=1|40=P|44=10|54=5|55=BRK|58=Partially Filled|59=0|60=20270104-15:00:00.000123|65=B|76=ABCD1|150=1|151=300|211=-0.01|9416=A|9417=B|9730=B|9731=4242");
        Fill fill = fix.only(Fill.class);
        GccgEquitiesMessage view = new GccgEquitiesMessage().wrap(fill.message());

        assertThat(String.join(
                        " ",
                        view.msgType(),
                        view.senderSubId(),
                        view.targetSubId(),
                        view.account(),
                        view.clientOrderId(),
                        view.execId(),
                        view.execRefId(),
                        view.lastMarket(),
                        view.venueOrderId(),
                        view.symbol(),
                        view.symbolSuffix(),
                        view.text(),
                        view.execBroker(),
                        view.arcaExId()))
                .isEqualTo("8 ARCA DESK ACC A1 2 1 PB 77 BRK B Partially Filled ABCD1 4242");
        assertThat(new char[] {
                    view.execTransType(),
                    view.orderStatus(),
                    view.orderType(),
                    view.timeInForce(),
                    view.execType(),
                    view.extendedExecInst(),
                    view.extendedPnp(),
                    view.liquidityIndicator(),
                    view.tape()
                })
                .isEqualTo("01P01ABBB".toCharArray());
        assertThat(List.of(view.cumQuantity(), view.lastQuantity(), view.quantity(), view.leavesQuantity()))
                .containsExactly(200L, 200L, 500L, 300L);
        assertThat(Stream.of(view.averagePrice(), view.lastPrice(), view.price(), view.pegDifference())
                        .map(Price::format))
                .containsExactly("9.50", "9.1234", "10.00", "-0.01");
        assertThat(view.transactTime() - view.sendingTime()).isEqualTo(123_000);
        assertThat(view.side()).isEqualTo(Side.SELL_SHORT);
        assertThat(view.isCross()).isFalse();
        assertThat(fill.tradeId()).hasToString("4242");

        fix.send(cancel("C1", "A1"));
        fix.receive(4, "35=9|11=C1|37=77|39=8|41=A1|102=3|434=1");
        view.wrap(fix.only(CancelRejected.class).message());
        assertThat(view.originalClientOrderId() + " " + view.cancelRejectReason() + view.cancelRejectResponseTo()
                        + view.account())
                .isEqualTo("A1 31");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            firm: ABCD1; ``
            cancelOnDisconnect: true; 95=1|96=1|
            cancelOnDisconnect: true, sendArcaExId: true; 95=4|96=1111|
            sendBusts: false, sendLiquidityIndicator: false; 95=3|96=000|
            defaultInstruction: AVOID_INDICATIONS; 95=5|96=01102|
            defaultInstruction: ADD_LIQUIDITY_ONLY, sendExecBroker: true, routeIfLocked: true; 95=7|96=0110A11|
            microsecondTimestamps: true, capacity: AGENCY, marketMakerId: MM1; 95=8|96=0110Z001|
            """)
    void theLogonProfileGoesAsFarAsItsLastSettingAndIsJournaled(String keys, String profile) {
        FixHarness logon = new FixHarness(configured("gccg-equities", keys)).open();
        assertThat(logon.takeBodies())
                .allSatisfy(logon::assertParses)
                .containsExactly("35=A|49=US|56=THEM|34=1|52=20270104-15:00:00.000|57=ARCA|98=0|108=30|" + profile);
        assertThat(logon.journalText().replace('\u0001', '|')).contains("108=30|" + profile + "10=");
    }

    @Test
    void nothingIsAllocatedOnceWarm() {
        GccgEquitiesMessage view = new GccgEquitiesMessage();
        long[] filled = {0};
        AllocationProbe probe = new AllocationProbe(ARCA, event -> {
            filled[0] += event instanceof Fill fill
                    ? view.wrap(fill.message()).arcaExId().length()
                    : 0;
        });
        NewOrder order = order("instructions=BLIND,ATTRIBUTED displayQuantity=100 effectiveTime=2027-01-04T16:00:00Z");
        Cross cross = cross("instructions=DO_NOT_ROUTE", "clientOrderId=", "clientOrderId=");
        MassCancel mass = new MassCancel().scope(MassCancel.Scope.SESSION);
        CancelReplace replace = replace("fast=true price=11");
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
            probe.send(cross.clientOrderId(id + "X"));
            probe.receive("8", "11=" + id + "X|17=X" + round + "|150=2|39=2|54=8|32=1000|31=10");
            probe.send(mass.clientOrderId(id + "M"));
            probe.receive("8", "11=" + id + "M|37=-999|150=6|39=6");
        });

        assertThat(filled[0]).isEqualTo(12_000);
        assertThat(bytes).as("bytes a round, where the smallest object is 16").isLessThan(12);
    }
}
