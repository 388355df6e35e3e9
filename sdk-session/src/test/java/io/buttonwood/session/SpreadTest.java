package io.buttonwood.session;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.support.Summaries;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpreadTest {
    private static final Instrument NEAR = Instrument.parse("MSFT270115C00400000");
    private static final Instrument FAR = Instrument.parse("MSFT270115C00410000");

    private final TinyHarness tiny = new TinyHarness().loggedOn();

    private static ComplexOrder spread(String id) {
        return new ComplexOrder()
                .clientOrderId(id)
                .quantity(10)
                .netPrice(Price.of("-1"))
                .leg(NEAR, Side.BUY, 1, OpenClose.OPEN)
                .leg(FAR, Side.SELL, 2, OpenClose.OPEN);
    }

    private static Cross cross(String id) {
        return new Cross()
                .clientOrderId(id)
                .crossType(Cross.Type.FACILITATION)
                .instrument(NEAR)
                .quantity(50)
                .side(new NewOrder()
                        .clientOrderId("B")
                        .side(Side.BUY)
                        .price(Price.ONE)
                        .userRef(1))
                .side(new NewOrder().side(Side.SELL).market());
    }

    @AfterEach
    void aRestartGivesTheSameState() {
        String before = tiny.router.orders() + " " + Summaries.positions(tiny.router);
        tiny.crash();
        assertThat(tiny.router.orders() + " " + Summaries.positions(tiny.router))
                .isEqualTo(before);
    }

    @Test
    void theSpreadsOwnReportOfOneReplaceDoesNotConfirmTheNextUnderTheSameId() {
        TinyHarness own = new TinyHarness().loggedOn();
        own.send(new ComplexOrder()
                .clientOrderId("S")
                .quantity(10)
                .netPrice(Price.ONE)
                .leg(Instrument.parse("IBM270115C00200000"), Side.BUY, 1, OpenClose.OPEN)
                .leg(Instrument.parse("IBM270115C00210000"), Side.SELL, 1, OpenClose.OPEN));
        own.send(replace("R1", "S").quantity(20));
        own.send(replace("R2", "S").quantity(5).reduceOnly(true));
        own.receive("REPLACED id=R1 leg=1", "REPLACED id=R1 leg=2", "REPLACED id=R1 quantity=20 price=1");
        assertThat(own.takeEvents()).containsExactly("Replaced R1 PENDING_REPLACE 0+20");

        own.receive("REPLACED id=R1 quantity=5 price=1");
        assertThat(own.takeEvents()).containsExactly("Replaced R2 NEW 0+5");
    }

    @Test
    void legReportsMakeOneEventForEachChange() {
        tiny.send(spread("S"));
        tiny.receive("ACCEPTED id=S leg=1", "ACCEPTED id=S leg=2", "ACCEPTED id=S");
        tiny.send(replace("S2", "S").netPrice(0).quantity(20));
        tiny.receive(
                "REPLACED id=S2 leg=1 quantity=20",
                "REPLACED id=S2 leg=2 quantity=40 leaves=40 price=3",
                "REPLACED id=S2 quantity=20 price=0");
        tiny.send(cancel("S3", "S"));
        tiny.receive(
                "PENDING id=S3",
                "PENDING id=S3 leg=1",
                "PENDING id=S3 leg=2",
                "CANCELLED id=S3 leg=1",
                "CANCELLED id=S3 leg=2");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Accepted S NEW 0+10",
                        "Replaced S2 NEW 0+20",
                        "OrderUpdated S3 PENDING_CANCEL 0+20",
                        "Cancelled S3 CANCELLED 0+0");
        assertThat(tiny.orderOf("S").terms().netPrice()).isZero();
        assertThat(tiny.connection().take().get(2)).contains("Cancel S3<S2", "ratio=2", "legId=2");
    }

    @Test
    void fillsComeByLegAndTheOrderCountsWholeSpreads() {
        tiny.send(spread("S"));
        tiny.receive(
                "FILL id=S leg=1 exec=1 last=4 at=5 leaves=6",
                "FILL id=S leg=2 exec=1 last=8 at=3 leaves=12",
                "FILL id=S leg=2 exec=1 last=8 at=3");
        assertThat(tiny.all(Fill.class))
                .extracting(Fill::instrument, Fill::side, Fill::lastQuantity)
                .containsExactly(tuple(NEAR, Side.BUY, 4L), tuple(FAR, Side.SELL, 8L));
        assertThat(tiny.orderOf("S").averagePrice()).isEqualTo(Price.of("-1"));
        tiny.receive(
                "FILL id=S leg=2 exec=2 last=12 at=3 leaves=0",
                "FILL id=S leg=1 exec=3 last=6 at=5 leaves=0",
                "BUST id=S exec=4 ref=2");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Fill S NEW 0+10",
                        "Fill S PARTIALLY_FILLED 4+6",
                        "Fill S PARTIALLY_FILLED 4+6",
                        "Fill S FILLED 10+0",
                        "Bust S FILLED 4+0");
        assertThat(Summaries.positions(tiny.router)).containsExactly(NEAR + " 10", FAR + " -8");
    }

    @Test
    void aSpreadIsCarriedOverWithWhatEachLegHasTraded() {
        tiny.send(spread("S").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.receive("FILL id=S leg=1 exec=1 last=4 at=5");
        tiny.advanceADay();
        tiny.receive("FILL id=S leg=2 exec=1 last=8 at=3");
        assertThat(tiny.takeEvents()).endsWith("Fill S PARTIALLY_FILLED 4+6");
    }

    @Test
    void aFillOfNoKnownLegPutsTheSpreadInDoubtAndAnUnknownSpreadsLegsAreBookedApart() {
        tiny.send(spread("S"));
        tiny.receive(
                "FILL id=S leg=9 exec=1 last=4 at=5",
                "FILL id=X leg=1 exec=2 last=1 at=5 symbol=" + NEAR,
                "FILL id=X leg=2 exec=3 last=2 at=5 symbol=" + FAR);
        assertThat(tiny.takeEvents())
                .containsExactly("InDoubt S IN_DOUBT 0+10", "Fill X/1 FILLED 1+0", "Fill X/2 FILLED 2+0");
        assertThat(Summaries.positions(tiny.router)).containsExactly(NEAR + " -1", FAR + " -2");
    }

    @Test
    void aBadSpreadOrCrossIsRefusedByName() {
        assertThat(tiny.router
                        .checkAll(List.of(
                                new ComplexOrder().quantity(1).netPrice(0).leg(NEAR, Side.BUY, 1, OpenClose.OPEN),
                                spread("").leg(NEAR, Side.SELL, 1, OpenClose.OPEN),
                                spread("S"),
                                replace("", "S").price(1),
                                cross("B"),
                                cross("X").side(new NewOrder()),
                                cross("X"),
                                replace("", "B").quantity(1),
                                cancel("", "B"),
                                order("X")))
                        .values())
                .extracting(Throwable::getMessage)
                .containsExactly(
                        "tiny: legs must be at least 2, and at most 64",
                        "tiny: instrument \"" + NEAR + "\" in row 3 of legs is in an earlier leg too",
                        "tiny: price \"0.00000001\" is not for a spread: give netPrice",
                        "tiny: clientOrderId \"B\" is already used",
                        "tiny: sides must be exactly two",
                        "tiny: crossType \"FACILITATION\" is only for a Cross, whose sides cannot be replaced",
                        "tiny: clientOrderId \"X\" is already used");
    }

    @Test
    void eachSideOfACrossIsAnOrder() {
        Cross cross = cross("X");
        tiny.send(cross);
        assertThat(cross.sides().text(1, Field.CLIENT_ORDER_ID))
                .as("the caller's request")
                .isEmpty();
        tiny.receive(
                "ACCEPTED id=X",
                "FILL id=B exec=1 last=50 at=1",
                "FILL id=X side=SELL exec=1 last=20 at=1",
                "CANCELLED id=G1");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Accepted B NEW 0+50",
                        "Accepted G1 NEW 0+50",
                        "Fill B FILLED 50+0",
                        "Fill G1 PARTIALLY_FILLED 20+30",
                        "Cancelled G1 CANCELLED 20+0");
        assertThat(tiny.orderOf("B").userRef()).isEqualTo(1);
        assertThat(Summaries.positions(tiny.router)).containsExactly(NEAR + " 30");
    }

    @Test
    void theContraOfASpreadCrossTradesTheOppositeLegs() {
        tiny.send(new Cross()
                .crossType(Cross.Type.QUALIFIED_CONTINGENT)
                .quantity(5)
                .leg(NEAR, Side.BUY, 1, OpenClose.OPEN, OpenClose.CLOSE)
                .leg(FAR, Side.SELL, 1, OpenClose.OPEN, OpenClose.OPEN)
                .side(new ComplexOrder().clientOrderId("A").netPrice(Price.ONE))
                .side(new ComplexOrder().clientOrderId("B").netPrice(-Price.ONE)));
        assertThat(tiny.orderOf("B").terms().legs().get(0))
                .hasToString("{instrument=" + NEAR + ", side=SELL, openClose=CLOSE, ratio=1, legId=1}");
    }

    @Test
    void bothSidesShareARejectByNumberAndAFailureToDeliver() {
        tiny.send(cross("X"));
        tiny.receive("REJECTED seq=1");
        Cross second = cross("Y");
        second.sides().setText(0, Field.CLIENT_ORDER_ID, "C");
        tiny.send(second);
        tiny.advance(Duration.ofSeconds(1));
        tiny.receive("RESEND 2");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Rejected B REJECTED 0+0",
                        "Rejected G1 REJECTED 0+0",
                        "NotDelivered C NOT_DELIVERED 0+0",
                        "NotDelivered G2 NOT_DELIVERED 0+0");
    }

    @Test
    void aCrossWithOneSideAnsweredIsNeverResent() {
        tiny.send(cross("X"));
        tiny.connection().take();
        tiny.receive("ACCEPTED id=G1", "RESEND 1");
        assertThat(tiny.connection().take()).isEmpty();
    }
}
