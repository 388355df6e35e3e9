package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Bust;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.VenueMessage;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OrderStateTest {
    private final TinyHarness tiny = new TinyHarness().loggedOn();

    @BeforeEach
    void placeAnOrder() {
        tiny.send(order("A1").userRef(77).account("X1"));
        tiny.receive("ACCEPTED id=A1 venue=V1");
        assertThat(tiny.takeEvents()).containsExactly("Accepted A1 NEW 0+100");
        tiny.connection().take();
    }

    /** Whatever a test did, a restart must arrive at the same orders. */
    @AfterEach
    void aRestartGivesTheSameState() {
        String before = tiny.router.orders().toString();
        tiny.crash();
        assertThat(tiny.router.orders().toString()).isEqualTo(before);
        assertThat(tiny.takeEvents()).isEmpty();
    }

    @Test
    void anOrderIsPendingUntilItIsAnswered() {
        tiny.send(order("B1"));
        assertThat(tiny.orderOf("B1").status()).isEqualTo(OrderStatus.PENDING_NEW);
        tiny.receive("PENDING id=B1", "REJECTED id=B1");
        assertThat(tiny.all(Rejected.class).get(0).reason()).hasToString("the venue gave no reason");
        assertThat(tiny.takeEvents()).containsExactly("OrderUpdated B1 PENDING_NEW 0+100", "Rejected B1 REJECTED 0+0");
        assertThat(tiny.router.openOrders()).hasSize(1);
    }

    @Test
    void fillsAddUpAndCarryTheOrder() {
        tiny.receive("FILL id=A1 exec=1 last=40 at=10", "FILL id=A1 exec=2 last=60 at=9.5");
        Order order = tiny.all(Fill.class).get(1).order();
        assertThat(order.averagePrice()).isEqualTo(970_000_000L);
        assertThat(order.userRef()).isEqualTo(77);
        assertThat(order.instrument()).isEqualTo(IBM);
        assertThat(order.venueOrderId()).hasToString("V1");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60", "Fill A1 FILLED 100+0");
    }

    @Test
    void theAverageIsExactWhereTheValueOverflowsALong() {
        tiny.send(order("B1").quantity(900_000_000));
        tiny.receive("FILL id=B1 exec=1 last=300000000 at=700000.01", "FILL id=B1 exec=2 last=600000000 at=700000.02");
        assertThat(Price.format(tiny.orderOf("B1").averagePrice())).isEqualTo("700000.01666667");
        tiny.receive("BUST id=B1 exec=3 ref=2");
        assertThat(Price.format(tiny.orderOf("B1").averagePrice())).isEqualTo("700000.01");
        tiny.takeEvents();
    }

    @Test
    void aRepeatedReportCountsOnce() {
        tiny.receive("ACCEPTED id=A1", "FILL id=A1 exec=1 last=40 at=10", "FILL id=A1 exec=1 last=40 at=10");
        tiny.receive("BUST id=A1 exec=2 ref=1", "BUST id=A1 exec=2 ref=1", "FILL id=A1 exec=1 last=40 at=10");
        tiny.receive("CANCELLED id=A1", "CANCELLED id=A1");
        assertThat(tiny.takeEvents())
                .containsExactly("Fill A1 PARTIALLY_FILLED 40+60", "Bust A1 NEW 0+60", "Cancelled A1 CANCELLED 0+0");
    }

    @Test
    void aFillRepeatedAfterARestartCountsOnce() {
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        tiny.crash();
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        assertThat(tiny.takeEvents()).isEmpty();
        assertThat(tiny.orderOf("A1").cumQuantity()).isEqualTo(40);
    }

    @Test
    void anExecIdMayComeAgainInAnotherScope() {
        tiny.receive(
                "FILL id=A1 exec=1 scope=x last=1 at=10",
                "FILL id=A1 exec=1 scope=y last=2 at=10",
                "FILL id=A1 exec=1 scope=x last=1 at=10",
                "BUST id=A1 exec=2 ref=1");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Fill A1 PARTIALLY_FILLED 1+99",
                        "Fill A1 PARTIALLY_FILLED 3+97",
                        "Bust A1 PARTIALLY_FILLED 1+97");
    }

    @Test
    void bothSidesOfATradeMayShareAnExecId() {
        tiny.send(order("B1").sell(100));
        tiny.receive("FILL id=A1 exec=1 last=100 at=10", "FILL id=B1 exec=1 last=100 at=10");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 FILLED 100+0", "Fill B1 FILLED 100+0");
    }

    @Test
    void aReplaceRepeatsWhatItDoesNotChange() {
        tiny.send(replace("A2", "A1").price(Price.of("11")));
        assertThat(tiny.connection().take())
                .containsExactly(
                        "2 CancelReplace A2<A1 {instrument=IBM, side=BUY, quantity=100, orderType=LIMIT, price=11.00, account=X1, userRef=77}");
        assertThat(tiny.orderOf("A2").status()).isEqualTo(OrderStatus.PENDING_REPLACE);
        assertThat(tiny.orderOf("A2").price()).isEqualTo(Price.of("10"));

        tiny.receive("REPLACED id=A2");
        Order order = tiny.all(Replaced.class).get(0).order();
        assertThat(order.clientOrderId()).hasToString("A1");
        assertThat(order.currentClientOrderId()).hasToString("A2");
        assertThat(order.price()).isEqualTo(Price.of("11"));
    }

    @Test
    void requestsChainOnAPendingReplaceAndAnyIdFindsTheOrder() {
        tiny.send(replace("A2", "A1").quantity(200));
        tiny.send(replace("A3", "A1").price(Price.of("11")));
        tiny.send(cancel("A4", "A2"));
        List<String> sent = tiny.connection().take();
        assertThat(sent.get(1)).contains("A3<A2", "quantity=200", "price=11.00");
        assertThat(sent.get(2)).contains("Cancel A4<A3", "quantity=200");
        tiny.receive("REPLACED id=A2", "REPLACED id=A3", "CANCELLED id=A4 orig=A3");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Replaced A2 PENDING_CANCEL 0+200",
                        "Replaced A3 PENDING_CANCEL 0+200",
                        "Cancelled A4 CANCELLED 0+0");
    }

    @Test
    void aRejectedReplaceLeavesTheOrderAsItWas() {
        tiny.send(replace("A2", "A1").quantity(200));
        tiny.receive("CANCEL_REJECTED id=A2 why=no");
        assertThat(tiny.takeEvents()).containsExactly("CancelRejected A2 NEW 0+100");
        tiny.send(cancel("A3", "A2"));
        assertThat(tiny.connection().take().get(1)).contains("A3<A1", "quantity=100");
    }

    @Test
    void aRejectThatNamesTheOrderOrANumberFindsTheRequest() {
        tiny.send(cancel("A2", "A1"));
        tiny.receive("CANCEL_REJECTED id=A1");
        tiny.send(replace("A3", "A1").quantity(5));
        tiny.send(order("B1"));
        tiny.receive("REJECTED seq=3", "REJECTED seq=4", "REJECTED seq=1", "REJECTED id=A1 duplicate=y");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "CancelRejected A2 NEW 0+100",
                        "CancelRejected A3 NEW 0+100",
                        "Rejected B1 REJECTED 0+0",
                        "OrderUpdated A1 NEW 0+100",
                        "OrderUpdated A1 NEW 0+100");
    }

    @Test
    void aReplaceToMarketDropsThePriceAndTagsAreMerged() {
        tiny.send(order("B1")
                .tag(5001, "a")
                .tag(5002, "b")
                .tag(5001, "c")
                .timeInForce(TimeInForce.GOOD_TILL_DATE)
                .expireDate(LocalDate.of(2027, 2, 1)));
        tiny.send(replace("B2", "B1")
                .orderType(OrderType.MARKET)
                .timeInForce(TimeInForce.DAY)
                .tag(5001, "x")
                .tag(5003, "z"));
        assertThat(tiny.connection().take().get(1))
                .endsWith("quantity=100, orderType=MARKET, timeInForce=DAY, tags=5001=x,5002=b,5001=c,5003=z}");
    }

    @Test
    void aFillUnderTheNewIdConfirmsTheReplaceOnce() {
        tiny.send(replace("A2", "A1").quantity(150));
        tiny.receive("FILL id=A2 exec=1 last=120 at=10 leaves=30", "REPLACED id=A2 quantity=150");
        assertThat(tiny.events)
                .extracting(Event::position)
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(tiny.takeEvents()).containsExactly("Replaced A2 NEW 0+150", "Fill A2 PARTIALLY_FILLED 120+30");
    }

    @Test
    void aRaiseThatCrossesTheLastFillReopensTheOrder() {
        tiny.send(replace("A2", "A1").quantity(150));
        tiny.receive("FILL id=A1 exec=1 last=100 at=10", "REPLACED id=A2");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 FILLED 100+0", "Replaced A2 PARTIALLY_FILLED 100+50");
    }

    @Test
    void aReductionInPlaceLeavesTheOrderItsId() {
        assertThatThrownBy(() ->
                        tiny.router.send(replace("A2", "A1").reduceOnly(true).quantity(100)))
                .hasMessageContaining("must be below the order's");
        assertThatThrownBy(() -> tiny.router.send(
                        replace("A2", "A1").reduceOnly(true).quantity(5).price(1)))
                .hasMessageContaining("cannot change on a reduceOnly");
        tiny.send(replace("A2", "A1").reduceOnly(true).quantity(60));
        tiny.receive("REPLACED id=A2");
        assertThat(tiny.takeEvents()).containsExactly("Replaced A2 NEW 0+60");
        tiny.send(cancel("A3", "A2"));
        assertThat(tiny.connection().take().get(1)).contains("Cancel A3<A1", "quantity=60");
    }

    @Test
    void aReplaceInPlaceMayBeConfirmedUnderTheOrdersFirstId() {
        tiny.send(replace("A2", "A1").quantity(90));
        tiny.send(replace("A3", "A1").reduceOnly(true).quantity(60));
        tiny.receive("REPLACED id=A2", "REPLACED id=A1");
        assertThat(tiny.takeEvents()).containsExactly("Replaced A2 PENDING_REPLACE 0+90", "Replaced A3 NEW 0+60");
    }

    @Test
    void aCutToWhatIsFilledEndsTheOrder() {
        tiny.send(replace("A2", "A1").quantity(30));
        tiny.receive("FILL id=A1 exec=1 last=40 at=10", "REPLACED id=A2");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PENDING_REPLACE 40+60", "Replaced A2 FILLED 40+0");
    }

    @Test
    void aFillThatCrossesACancelIsBooked() {
        tiny.send(cancel("A2", "A1"));
        tiny.receive("FILL id=A1 exec=1 last=10 at=10", "CANCELLED id=A2", "FILL id=A1 exec=2 last=20 at=10");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Fill A1 PENDING_CANCEL 10+90", "Cancelled A2 CANCELLED 10+0", "Fill A1 CANCELLED 30+0");
    }

    @Test
    void aCancelThatIsTooLateIsRejectedAndTheOrderStaysFilled() {
        tiny.send(cancel("A2", "A1"));
        tiny.receive("FILL id=A1 exec=1 last=100 at=10", "CANCEL_REJECTED id=A2");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 FILLED 100+0", "CancelRejected A2 FILLED 100+0");
        assertThat(tiny.router.send(cancel("A3", "A1"))).isEqualTo(SendResult.ORDER_CLOSED);
        assertThat(tiny.router.send(replace("A3", "A1").quantity(200))).isEqualTo(SendResult.ORDER_CLOSED);
    }

    @Test
    void anOrderBeingCancelledCanBeCancelledAgainButNotReplaced() {
        tiny.send(cancel("A2", "A1"));
        assertThat(tiny.router.send(replace("A3", "A1").quantity(200))).isEqualTo(SendResult.ORDER_CLOSED);
        tiny.send(cancel("A3", "A1"));
    }

    @Test
    void aBustTakesBackTheFillAndDoesNotReopenTheOrder() {
        tiny.receive(
                "FILL id=A1 exec=1 last=40 at=10", "FILL id=A1 exec=2 last=60 at=9", "BUST exec=3 ref=2 leaves=60");
        Bust bust = tiny.all(Bust.class).get(0);
        assertThat(bust.lastQuantity()).isEqualTo(60);
        assertThat(bust.originalExecId()).hasToString("2");
        assertThat(bust.order().averagePrice()).isEqualTo(Price.of("10"));
        assertThat(tiny.takeEvents()).endsWith("Bust A1 FILLED 40+0");
        tiny.send(cancel("A2", "A1"));
    }

    @Test
    void aCorrectionCanItselfBeCorrectedAndBusted() {
        tiny.receive(
                "FILL id=A1 exec=1 last=40 at=10",
                "CORRECTION id=A1 exec=2 ref=1 last=30 at=9",
                "CORRECTION id=A1 exec=2 ref=1 last=30 at=9");
        Correction correction = tiny.all(Correction.class).get(0);
        assertThat(correction.previousQuantity()).isEqualTo(40);
        assertThat(correction.previousPrice()).isEqualTo(Price.of("10"));
        assertThat(correction.order().averagePrice()).isEqualTo(Price.of("9"));
        tiny.receive("CORRECTION id=A1 exec=3 ref=2 last=50 at=9", "BUST id=A1 exec=4 ref=3 leaves=100");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Fill A1 PARTIALLY_FILLED 40+60",
                        "Correction A1 PARTIALLY_FILLED 30+60",
                        "Correction A1 PARTIALLY_FILLED 50+50",
                        "Bust A1 NEW 0+100");
    }

    @Test
    void aBustOfAFillWeNeverHadIsDeliveredAndTakesNothingFromOtherFills() {
        tiny.receive("FILL id=A1 exec=1 last=40 at=10", "BUST id=A1 exec=9 ref=8 last=25 at=10");
        assertThat(tiny.all(Bust.class).get(0).reason().toString()).contains("not in the ledger");
        assertThat(tiny.takeEvents()).endsWith("Bust A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void aFillForAnUnknownOrderIsDeliveredAndBookedOnce() {
        tiny.receive(
                "FILL id=Z9 exec=1 last=5 at=3 quantity=20 leaves=15 symbol=GE",
                "FILL id=Z9 exec=1 last=5 at=3",
                "FILL exec=7 last=1 at=3",
                "FILL exec=7 last=1 at=3");
        assertThat(tiny.orderOf("Z9").external()).isTrue();
        assertThat(tiny.orderOf("Z9").instrument()).hasToString("GE");
        assertThat(tiny.all(Fill.class).get(1).order().instrument()).isNull();
        assertThat(tiny.takeEvents()).containsExactly("Fill Z9 PARTIALLY_FILLED 5+15", "Fill ?7 FILLED 1+0");
        tiny.send(cancel("Z10", "Z9"));
        assertThatThrownBy(() -> tiny.router.send(replace("Z11", "Z9").quantity(9)))
                .hasMessageContaining("can only be cancelled");
    }

    @Test
    void aFillIsFoundByTheVenuesIdAlone() {
        tiny.receive("FILL venue=V1 exec=1 last=40 at=10");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void aFillReopensAnOrderThatWeThoughtRejectedOrUndelivered() {
        tiny.send(order("B1"));
        tiny.send(order("C1"));
        tiny.advance(Duration.ofSeconds(5));
        tiny.receive("REJECTED id=B1", "RESEND 3");
        tiny.receive("FILL id=B1 exec=1 last=1 at=10", "FILL id=C1 exec=2 last=2 at=10");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "Rejected B1 REJECTED 0+0",
                        "NotDelivered C1 NOT_DELIVERED 0+0",
                        "Fill B1 PARTIALLY_FILLED 1+99",
                        "Fill C1 PARTIALLY_FILLED 2+98");
    }

    @Test
    void theVenueMayRestateOrReplaceUnasked() {
        tiny.receive("RESTATED id=A1 quantity=80 price=9.5", "REPLACED id=DESK1 orig=A1 quantity=70");
        assertThat(tiny.takeEvents()).containsExactly("OrderUpdated A1 NEW 0+80", "Replaced DESK1 NEW 0+70");
        tiny.send(replace("A2", "A1").text("x"));
        assertThat(tiny.connection().take().get(0)).contains("A2<DESK1", "quantity=70", "price=9.50");
    }

    @Test
    void doneForDayEndsOnlyADayOrder() {
        tiny.send(order("B1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.receive("DONE_FOR_DAY id=A1", "DONE_FOR_DAY id=B1");
        assertThat(tiny.takeEvents()).containsExactly("Expired A1 EXPIRED 0+0", "OrderUpdated B1 NEW 0+100");
    }

    @Test
    void aMessageThatTheDecoderThrowsOnIsPassedOnRaw() {
        tiny.receive("GIBBERISH x=1", "REJECTED id=NOBODY why=what", "FILL id=A1 exec=1 last=40 at=10");
        assertThat(tiny.all(VenueMessage.class))
                .extracting(event -> event.message().toString())
                .containsExactly("GIBBERISH x=1\\x0a", "REJECTED id=NOBODY why=what\\x0a");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void theLedgerFindsEachOfManyOrders() {
        for (int i = 0; i < 20_000; i++) {
            tiny.send(order("N" + i).userRef(i).instrument(Instrument.parse("S" + i % 500)));
        }
        for (int i = 0; i < 20_000; i++) {
            Order order = tiny.orderOf("N" + i);
            assertThat(order.userRef() + " " + order.instrument()).isEqualTo(i + " S" + i % 500);
        }
        assertThat(tiny.router.order("N20000")).isEmpty();
    }
}
