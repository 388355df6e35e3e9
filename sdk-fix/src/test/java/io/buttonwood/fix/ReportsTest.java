package io.buttonwood.fix;

import static io.buttonwood.fix.FixHarness.fill;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Side;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.plain.PlainFix;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix42()).loggedOn();

    @BeforeEach
    void placeAnOrder() {
        fix.send(order("A1"));
        fix.receive(2, fill("A1", 1, 10));
        fix.events.clear();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            150=0|39=0                                ; Accepted       ; PARTIALLY_FILLED ; 10 ; 90
            150=F|39=2|17=2|32=90|31=10|151=0         ; Fill           ; FILLED           ; 100 ; 0
            39=1|17=2|32=5|31=10                      ; Fill           ; PARTIALLY_FILLED ; 15 ; 85
            150=1|39=1|17=2|32=5|31=10|151=0          ; Fill           ; PARTIALLY_FILLED ; 15 ; 85
            150=F|39=4|17=2|32=5|31=10|151=0          ; Fill Cancelled ; CANCELLED        ; 15 ; 0
            20=1|150=1|39=0|17=2|19=1|151=100         ; Bust           ; NEW              ; 0 ; 100
            150=H|39=0|17=2|19=1                      ; Bust           ; NEW              ; 0 ; 90
            20=2|150=1|39=1|17=2|19=1|32=8|31=9|151=92; Correction     ; PARTIALLY_FILLED ; 8 ; 92
            150=G|39=1|17=2|19=1|31=9                 ; Correction     ; PARTIALLY_FILLED ; 10 ; 90
            20=3|150=1|39=1|17=0|32=10|31=10          ; OrderUpdated   ; PARTIALLY_FILLED ; 10 ; 90
            150=I|39=4|32=10                          ; Cancelled      ; CANCELLED        ; 10 ; 0
            150=4|39=4|32=10|31=10                    ; Cancelled      ; CANCELLED        ; 10 ; 0
            150=C|39=C                                ; Expired        ; EXPIRED          ; 10 ; 0
            150=3|39=3                                ; Expired        ; EXPIRED          ; 10 ; 0
            150=D|39=1|38=50|151=40                   ; OrderUpdated   ; PARTIALLY_FILLED ; 10 ; 40
            150=9|39=9                                ; OrderUpdated   ; PARTIALLY_FILLED ; 10 ; 90
            150=8|39=8|103=6                          ; OrderUpdated   ; PARTIALLY_FILLED ; 10 ; 90
            150=Z|39=1                                ; VenueMessage   ; PARTIALLY_FILLED ; 10 ; 90
            150=Z|39=1|17=2|32=5|31=10                ; InDoubt        ; IN_DOUBT         ; 10 ; 90
            150=F|39=1|17=2|32=0.5|31=10              ; InDoubt        ; IN_DOUBT         ; 10 ; 90
            """)
    void eachKindOfReportHasItsEffect(String fields, String events, OrderStatus status, long cum, long leaves) {
        fix.receive(3, "35=8|11=A1|" + fields);
        assertThat(fix.events).extracting(Event::name).containsExactly(events.split(" ", -1));
        assertThat(fix.orderOf("A1"))
                .extracting(Order::status, Order::cumQuantity, Order::leavesQuantity)
                .containsExactly(status, cum, leaves);
    }

    @Test
    void newTagsEmptyValuesOddNumbersAndMicrosecondsNeverCostAFill() {
        fix.receive(
                3,
                "35=8|99999=new|1=|junk|=5|11=A1|17=2|150=F|39=?|54=Z|38=lots|14=1e400|151=-|6=10.333333333333333333333333|32=40.00|31=412.07|60=20270104-15:00:00.123456|851=9|30=XNYS");
        Fill fill = fix.only(Fill.class);
        assertThat(fill.lastQuantity()).isEqualTo(40);
        assertThat(fill.lastPrice()).isEqualTo(41_207_000_000L);
        assertThat(fill.priceExact()).isTrue();
        assertThat(Instant.ofEpochSecond(0, fill.transactTime())).isEqualTo("2027-01-04T15:00:00.123456Z");
        assertThat(fill.liquidity()).isEqualTo(Liquidity.UNKNOWN);
        assertThat(fill.liquidityCode()).hasToString("9");
        assertThat(fill.order().leavesQuantity()).isEqualTo(50);
        assertThat(new FixReader().wrap(fill.message()).string(99_999)).isEqualTo("new");
        assertThat(fix.takeSent()).noneMatch(message -> message.startsWith("35=3"));
    }

    @ParameterizedTest
    @CsvSource({
        "90071992.54740993, 9007199254740993, true",
        "10.123456789, 1012345679, false",
        "1.0E-4, 10000, true",
        "n/a, -9223372036854775808, false"
    })
    void aPriceKeepsEveryDigitOrSaysThatItDidNot(String text, long price, boolean exact) {
        fix.receive(3, "35=8|11=A1|17=2|150=1|39=1|32=1|31=" + text);
        assertThat(fix.only(Fill.class))
                .extracting(Fill::lastPrice, Fill::priceExact)
                .containsExactly(price, exact);
    }

    @Test
    void aFieldOfOneReportDoesNotShowInTheNext() {
        fix.receive(3, fill("A1", 2, 1) + "|30=XNYS|851=1|58=note|60=20270104-15:00:00");
        assertThat(fix.only(Fill.class).properties())
                .containsEntry("lastMarket", "XNYS")
                .containsEntry("liquidity", "ADDED")
                .containsKeys("reason", "transactTime");
        fix.events.clear();
        fix.receive(4, fill("A1", 3, 1));
        assertThat(fix.only(Fill.class).properties())
                .doesNotContainKeys("lastMarket", "liquidity", "liquidityCode", "reason", "transactTime");
    }

    @Test
    void aCancelRejectWithStatusRejectedLeavesTheOrderOpen() {
        fix.send(cancel("A2", "A1"));
        fix.receive(3, "35=9|11=A2|41=A1|37=NONE|39=8|434=1|102=2|58=no");
        assertThat(fix.only(CancelRejected.class))
                .extracting(event -> event.order().status(), OrderEvent::reasonCode)
                .containsExactly(OrderStatus.PARTIALLY_FILLED, 2);
    }

    @Test
    void sessionAndBusinessRejectsFindTheirRequests() {
        fix.send(order("B1"));
        fix.send(order("C1"));
        fix.send(cancel("A2", "A1"));
        fix.receive(3, "35=3|45=3|371=44|373=5|58=Value is incorrect");
        assertThat(fix.only(Rejected.class).reason()).hasToString("Value is incorrect (tag 44)");
        fix.receive(4, "35=j|379=C1|372=D|380=2");
        fix.receive(5, "35=j|45=5|372=F|380=4");
        fix.receive(6, "35=3|45=1|58=about the logon");
        assertThat(fix.takeEvents()).containsExactly("Rejected B1", "Rejected C1", "CancelRejected A2", "VenueMessage");
    }

    @Test
    void anUnknownTypeIsCountedAndPassedOnRaw() {
        fix.receive(3, "35=UZZ|148=news");
        assertThat(fix.only(VenueMessage.class).message().toString()).contains("148=news");
        fix.receive(4, fill("A1", 2, 1));
        assertThat(fix.takeEvents()).containsExactly("VenueMessage", "Fill A1");
    }

    @ParameterizedTest
    @CsvSource({
        "55=BRK|65=B, BRK.B",
        "55=MSFT|167=OPT|200=202701|205=5|201=0|202=400.5, MSFT270105P00400500",
        "55=MSFT|461=OCXXXX|541=20270115|202=400, MSFT270115C00400000",
        "55=MSFT|167=OPT,",
        "55=eur/usd,",
        "55=MSFT|202=400,"
    })
    void aFillForAnUnknownOrderShowsWhatTheVenueSaid(String fields, String symbol) {
        fix.receive(3, fill("Z9", 2, 5) + "|54=5|1=ACC|38=20|" + fields);
        Order order = fix.only(Fill.class).order();
        assertThat(order.instrument()).isEqualTo(symbol == null ? null : Instrument.parse(symbol));
        assertThat(order)
                .extracting(Order::external, Order::side, Order::leavesQuantity)
                .containsExactly(true, Side.SELL_SHORT, 15L);
    }
}
