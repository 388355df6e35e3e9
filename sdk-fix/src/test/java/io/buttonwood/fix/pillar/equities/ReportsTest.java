package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.fix.EquityFixtures.order;
import static io.buttonwood.fix.EquityFixtures.replace;
import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.cross;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.loggedOn;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.market;
import static io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures.resting;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Side;
import io.buttonwood.fix.AllocationProbe;
import io.buttonwood.fix.FixHarness;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    private static final String COPY =
            "35=8|50=L1|128=ABCD|11=A1|37=77|55=IBM|54=1|38=500|150=1|39=1|32=100|31=10|14=100|151=400|9483=900";

    @Test
    void aFillHasItsDealItsNanosecondsAndAnAveragePriceOfOurOwn() {
        FixHarness fix = resting("XNYS", null);
        fix.receive(
                3,
                "35=8|11=A1|17=2|20=0|150=1|39=1|32=100|31=9.99|30=XNYS|9483=18446744073709551615|9730=AML|20005=1|20008=1"
                        + "|60=20270104-15:00:00.123|20010=20270104-15:00:00.123456789");

        Fill fill = fix.only(Fill.class);
        PillarEquitiesMessage view = new PillarEquitiesMessage().wrap(fill.message());
        assertThat(fill.tradeId()).hasToString("18446744073709551615");
        assertThat(fill.liquidity()).isEqualTo(Liquidity.ADDED);
        assertThat(fill.transactTime()).isEqualTo(1_799_074_800_123_456_789L).isEqualTo(view.transactTime());
        assertThat(fill.order().averagePrice()).isEqualTo(Price.of("9.99"));
        assertThat(view.wasThrottled()).isTrue();
        assertThat(view.participantType()).isEqualTo('1');
    }

    @ParameterizedTest
    @CsvSource({"R076: System not available, 76", "R9999: new, 9999", "Rejected by broker, -1", "R: odd, -1"})
    void aReasonsNumberIsReadWhateverItIs(String text, int code) {
        FixHarness fix = loggedOn("XNYS");
        fix.encode(order(null));
        fix.receive(2, "35=8|11=A1|37=0|150=8|39=8|58=" + text);

        assertThat(fix.only(Rejected.class).reasonCode()).isEqualTo(code);
        assertThat(fix.only(Rejected.class).reason()).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            35=8|11=A1|37=78|150=0|39=0|38=100|151=0|20007=2; OrderUpdated; NEW; 500
            35=8|11=A1|150=D|378=3|39=0|38=400|44=9.99|151=0; OrderUpdated; NEW; 500
            35=8|11=A1|150=C|39=C|32=200|31=10|151=300; OrderUpdated; NEW; 300
            35=8|11=A1|150=C|39=C|32=500|31=10|151=0; Cancelled; CANCELLED; 0
            35=8|11=A1|150=4|39=4|151=0|58=R168: Pillar Risk Mitigation; Cancelled; CANCELLED; 0
            35=8|11=A1|150=3|39=3|151=0; Expired; EXPIRED; 0
            35=9|11=C1|41=A1|37=77|39=8|434=1; CancelRejected; NEW; 500
            35=8|11=A1|17=5|150=2|39=2|32=500|31=10|151=0|30003=Y; VenueMessage; NEW; 500
            """)
    void aReportThatIsNoFillHasItsOwnEventAndFillsNothing(String message, String event, OrderStatus status, long open) {
        FixHarness fix = resting("XNYS", null);
        fix.receive(3, message);

        Order order = fix.orderOf("A1");
        assertThat(fix.events).extracting(Event::name).containsExactly(event);
        assertThat(order.status()).isEqualTo(status);
        assertThat(List.of(order.quantity(), order.price(), order.cumQuantity(), order.leavesQuantity()))
                .containsExactly(500L, Price.of("10"), 0L, open);
    }

    @Test
    void aCorrectionAndABustNameTheirFillAndTheCancelOfAnAllocationIsNeither() {
        FixHarness fix = resting("XCHI", null);
        fix.receive(3, FixHarness.fill("A1", 2, 100));
        fix.receive(4, "35=8|11=A1|17=3|19=2|20=1|150=1|39=1|32=100|31=10|30003=Y");
        fix.receive(5, "35=8|11=A1|17=4|19=2|20=2|150=1|39=1|32=80|31=10");
        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(80);
        fix.receive(6, "35=8|11=A1|17=5|19=4|20=1|150=1|39=1|32=80|31=10");

        assertThat(fix.takeEvents()).containsExactly("Fill A1", "VenueMessage", "Correction A1", "Bust A1");
        assertThat(fix.orderOf("A1").cumQuantity()).isZero();
    }

    @Test
    void anOrderThatTheJournalNeverSawIsRestatedAndCanBeCancelled() {
        FixHarness fix = loggedOn("XNYS");
        fix.receive(2, "35=8|11=G1|37=5|150=D|378=1|39=1|55=IBM|54=2|38=500|44=10|14=100|151=400");

        assertThat(fix.orderOf("G1").leavesQuantity()).isEqualTo(400);
        assertThat(fix.encode(cancel("C1", "G1"))).isEqualTo("35=F|115=ABCD|11=C1|41=G1|54=2|55=IBM" + TIME);
    }

    @Test
    void aDropCopyCountsATradeOnceForEachSideAndTakesNoRequest() {
        FixHarness fix = loggedOn(market("XNYS").receiveOnly(true));
        fix.receive(2, COPY + "|17=1");
        fix.crash();
        fix.receive(3, "35=A|98=0|108=30|789=1");
        fix.events.clear();
        fix.receive(4, COPY + "|17=2");
        fix.receive(5, COPY.replace("50=L1", "50=L2").replace("37=77", "37=78").replace("54=1", "54=2") + "|17=3");

        assertThat(fix.only(Fill.class).side()).isEqualTo(Side.SELL);
        assertThat(fix.takeEvents()).containsExactly("VenueMessage", "Fill A1@L2.ABCD");
        assertThat(fix.router.positions()).isEmpty();
        assertThat(fix.refusal(order("clientOrderId=B1"))).contains("receive-only");
    }

    @Test
    void nothingAllocatesOnceWarm() {
        PillarEquitiesMessage view = new PillarEquitiesMessage();
        long[] filled = {0};
        AllocationProbe probe = new AllocationProbe(market("XCHI"), event -> {
            filled[0] += event instanceof Fill fill
                    ? view.wrap(fill.message()).dealId().length()
                    : 0;
        });
        NewOrder order = order("instructions=ADD_LIQUIDITY_ONLY displayQuantity=100 destination=IBKR tags=109=OR1");
        Cross cross = cross(null, "clientOrderId=");
        cross.sides().remove(Field.CLIENT_ORDER_ID);
        MassCancel mass = new MassCancel().scope(MassCancel.Scope.SESSION);
        CancelReplace replace = replace("price=11");
        Cancel cancel = new Cancel();

        double bytes = probe.bytesPerRound(round -> {
            String id = "A" + round;
            probe.send(order.clientOrderId(id));
            probe.receive("8", "11=" + id + "|37=" + (round + 100) + "|150=0|39=0");
            probe.send(replace.clientOrderId(id + "R").originalClientOrderId(id));
            probe.receive("8", "11=" + id + "R|150=5|39=5");
            probe.receive("8", "11=" + id + "R|17=" + round + "|150=1|39=1|32=1|31=10|9730=A|9483=5");
            probe.send(cancel.clientOrderId(id + "C").originalClientOrderId(id));
            probe.receive("8", "11=" + id + "C|150=4|39=4|58=R106: User Cancel|20010=20270104-15:00:00.123456789");
            probe.send(cross.clientOrderId(id + "X"));
            probe.receive("8", "11=" + id + "X|17=X" + round + "|150=2|39=2|54=8|32=1000|31=10");
            probe.send(mass.clientOrderId(id + "M"));
            probe.receive("8", "11=" + id + "M|37=2|150=6|39=6");
        });

        assertThat(filled[0]).isEqualTo(12_000);
        assertThat(bytes).as("bytes a round, where the smallest object is 16").isLessThan(12);
    }
}
