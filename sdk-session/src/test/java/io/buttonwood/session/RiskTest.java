package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Refused;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskTest {
    private static final Instrument CALL = Instrument.parse("IBM270115C00200000");
    private static final Instrument HIGHER_CALL = Instrument.parse("IBM270115C00210000");
    private static final Instrument BOND = Instrument.parse("CORP:037833AL4");
    private static final RiskLimits NONE = RiskLimits.none();

    private final TinyHarness tiny = new TinyHarness().loggedOn();

    @Test
    void quantityIsLimitedInOrdersReplacesLegsAndCrosses() {
        limit(NONE.maxQuantity(100));
        tiny.send(order("A"));
        refused(order("B").quantity(101), "the quantity 101 is above maxQuantity 100");
        refused(replace("B", "A").quantity(101), "the quantity 101 is above maxQuantity 100");
        tiny.send(spread(50, "1"));
        refused(spread(51, "1"), "the quantity 102 is above maxQuantity 100");
        tiny.send(cross(100));
        refused(cross(101), "the quantity 101 is above maxQuantity 100");
    }

    @ParameterizedTest
    @CsvSource({"IBM, 100, 10", "IBM270115C00200000, 4, 2.50", "CORP:037833AL4, 2, 50"})
    void notionalCountsMultiplierAndParToTheLastDecimal(String symbol, long quantity, String price) {
        limit(NONE.maxNotional(BigDecimal.valueOf(1000)));
        NewOrder order = new NewOrder()
                .instrument(Instrument.parse(symbol))
                .buy(quantity)
                .limit(Price.of(price));
        tiny.send(order);
        refused(order.limit(Price.of(price) + 1), "is above maxNotional 1000.00");
    }

    @Test
    void anOrdersOwnMultiplierADiscountAndAnotherParAreHonoured() {
        limit(NONE.maxNotional(BigDecimal.valueOf(1000)).bondPar(100));
        tiny.send(buy(CALL, 40, "2.50").multiplier(10));
        refused(buy(CALL, 41, "2.50").multiplier(10), "the notional 1025.00");
        tiny.send(buy(BOND, 10, "4").priceType(PriceType.DISCOUNT));
        refused(buy(BOND, 11, "4").priceType(PriceType.DISCOUNT), "the notional 1100.00");
    }

    @Test
    void anOrderThatCannotBeValuedIsRefusedOnlyUnderALimitOnValue() {
        NewOrder market = new NewOrder().instrument(IBM).buy(100).market();
        tiny.send(market);
        limit(NONE.maxNotional(BigDecimal.valueOf(1000)));
        refused(market, "it cannot be valued under maxNotional");
        refused(spread(1, "0"), "it cannot be valued under maxNotional");
        limit(NONE.maxOpenExposure(BigDecimal.valueOf(1000)));
        refused(market, "it cannot be valued under maxOpenExposure");

        reference(IBM, "10");
        tiny.send(market);
        tiny.router.risk().referencePrice(IBM, Price.NONE);
        refused(market, "it cannot be valued");
    }

    @Test
    void aLowLimitDoesNotMakeASaleSmallNorALowNetPriceASpread() {
        limit(NONE.maxNotional(BigDecimal.valueOf(1000)));
        reference(IBM, "10");
        tiny.send(new NewOrder().instrument(IBM).sell(100).limit(Price.of("0.01")));
        refused(new NewOrder().instrument(IBM).sell(101).limit(Price.of("0.01")), "the notional 1010.00");

        tiny.send(spread(10, "-1"));
        refused(spread(11, "-1"), "the notional 1100.00");
        reference(CALL, "3");
        reference(HIGHER_CALL, "1");
        tiny.send(spread(2, "0"));
        refused(spread(3, "0"), "the notional 1500.00");
    }

    @Test
    void anAmountPastALongIsRefusedAndLeavesTheTotalExact() {
        tiny.send(buy(IBM, 1_000_000_000, "90000000000").clientOrderId("A"));
        tiny.send(buy(IBM, 1_000_000_000, "90000000000").clientOrderId("B"));
        tiny.send(order("C"));
        limit(NONE.maxNotional(BigDecimal.valueOf(90_000_000_000L)));
        refused(buy(IBM, 1_000_000_000, "90000000000"), "the notional over 92 billion");

        tiny.receive("REJECTED id=A", "REJECTED id=B");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("1000");
    }

    @Test
    void exposureIsFreedByFillsAndConfirmedEndsButNotByACancelOnItsWay() {
        limit(NONE.maxOpenExposure(BigDecimal.valueOf(2000)));
        tiny.send(order("A"));
        tiny.send(order("B").side(Side.SELL));
        refused(buy(IBM, 1, "0.01"), "the open exposure would be 2000.01, above maxOpenExposure 2000.00");
        tiny.send(cancel("C", "A"));
        refused(buy(IBM, 1, "0.01"), "2000.01");

        tiny.receive("CANCELLED id=C orig=A", "FILL id=B exec=1 last=40 at=10");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("600");
        tiny.send(cross(70));
        refused(buy(IBM, 1, "0.01"), "2000.01");
    }

    @Test
    void aPendingReplaceCountsAtItsWorstUntilItIsAnswered() {
        limit(NONE.maxOpenExposure(BigDecimal.valueOf(1500)));
        tiny.send(order("A"));
        tiny.receive("FILL id=A exec=1 last=20 at=10");
        refused(replace("R1", "A").quantity(171), "would be 1510.00");
        tiny.send(replace("R1", "A").quantity(170));
        tiny.send(replace("R2", "A").quantity(30));
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("1500");
        assertThat(tiny.router.position(IBM).openBuyQuantity()).isEqualTo(150);

        tiny.receive("CANCEL_REJECTED id=R1");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("800");
        tiny.receive("REPLACED id=R2");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("100");
    }

    @Test
    void aLargerReplaceStillCountsWhenTheOrderFillsAheadOfIt() {
        tiny.send(order("A"));
        tiny.send(replace("R", "A").quantity(1000));
        tiny.receive("FILL id=A exec=1 last=100 at=10");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("9000");
        tiny.receive("CANCEL_REJECTED id=R");
        assertThat(tiny.router.risk().openExposure()).isZero();
    }

    @Test
    void exposureFollowsAPriceThatTheVenueRestates() {
        tiny.send(order("A"));
        tiny.receive("ACCEPTED id=A", "RESTATED id=A price=11");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("1100");
        tiny.receive("RESTATED id=A price=9");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("900");
    }

    @Test
    void discretionCountsInValueAndBand() {
        limit(NONE.maxNotional(BigDecimal.valueOf(1050)));
        tiny.send(order("A").discretionOffset(Price.of("0.50")));
        refused(order("B").discretionOffset(Price.of("0.51")), "the notional 1051.00");
        limit(NONE.priceBandPercent(BigDecimal.TEN));
        reference(IBM, "10");
        refused(order("B").side(Side.SELL).discretionOffset(Price.of("1.01")), "the price 8.99 is outside");
    }

    @Test
    void aMarketOrderKeepsItsValueThroughARestartThatHasNoReferencePrice() {
        reference(IBM, "12");
        tiny.send(new NewOrder().instrument(IBM).buy(100).market().timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        assertThat(tiny.router.risk().openExposure()).isEqualByComparingTo("1200");
    }

    @Test
    void aPositionCountsWhatIsHeldAndWhatIsOpenOnThatSideOverAllAccounts() {
        limit(NONE.maxPosition(150));
        tiny.send(order("A").account("X"));
        tiny.receive("FILL id=A exec=1 last=60 at=10");
        refused(buy(IBM, 51, "10"), "the position in IBM could reach 151, beyond maxPosition 150");
        tiny.send(buy(IBM, 50, "10"));
        refused(replace("R", "A").quantity(101), "could reach 151");
        refused(order("S").sell(211), "could reach -151");
        tiny.send(order("S").sell(210));
    }

    @Test
    void anInstrumentsOwnLimitAppliesToEachLeg() {
        limit(NONE.maxPosition(1000).maxPosition(HIGHER_CALL, 10));
        tiny.send(spread(5, "1"));
        refused(spread(1, "1"), "the position in IBM270115C00210000 could reach -12, beyond maxPosition 10");
    }

    @Test
    void aPriceMustBeInsideTheBandOnBothSides() {
        limit(NONE.priceBandPercent(new BigDecimal("2.5")));
        refused(order("A"), "IBM has no reference price for the price band");
        reference(IBM, "10");
        tiny.send(buy(IBM, 1, "10.25").clientOrderId("A"));
        tiny.send(buy(IBM, 1, "9.75"));
        refused(buy(IBM, 1, "10.25000001"), "the price 10.25000001 is outside the band of 2.5% around 10.00");
        refused(buy(IBM, 1, "9.74999999"), "outside the band");
        refused(replace("R", "A").price(Price.of("10.26")), "outside the band");

        limit(NONE.priceBandPercent(new BigDecimal("2.5")).priceBandMinimum(BigDecimal.ONE));
        tiny.send(buy(IBM, 1, "11"));
        refused(buy(IBM, 1, "11.01"), "outside the band");
    }

    @Test
    void aSpreadsBandIsAroundItsLegsNetAndAsWideAsTheirSumMakesIt() {
        limit(NONE.priceBandPercent(BigDecimal.TEN));
        reference(CALL, "3");
        refused(spread(1, "1"), "IBM270115C00210000 has no reference price");
        reference(HIGHER_CALL, "2");
        tiny.send(spread(1, "-0.30"));
        tiny.send(spread(1, "-1.70"));
        refused(spread(1, "-0.29"), "outside the band of 10% around -1.00");
        refused(spread(1, "-1.71"), "outside the band");
    }

    @ParameterizedTest
    @CsvSource({
        "IBM, true",
        "IBM.PRA, true",
        "IBM270115C00200000, true",
        "IBM1270115C00200000, true",
        "2IBM270115C00200000, true",
        "IBMX, false",
        "BRK.B, true",
        "BRKB270115C00200000, true",
        "BRK.A, false",
        "CORP:037833AL4, true",
        "GE, false"
    })
    void aRestrictedStockCoversItsClassesAndOptions(String symbol, boolean restricted) {
        limit(NONE.restricted(List.of(IBM, Instrument.parse("BRK.B"), BOND)));
        assertThat(tiny.router.send(buy(Instrument.parse(symbol), 1, "1")))
                .isEqualTo(restricted ? SendResult.RISK_REFUSED : SendResult.SENT);
    }

    @Test
    void identicalOrdersAreCountedOverARollingWindowAndOnlyIfTheyWent() {
        limit(NONE.maxIdenticalOrders(2, Duration.ofSeconds(1)));
        tiny.send(order("A").userRef(1));
        tiny.advanceWithoutPolling(Duration.ofMillis(600));
        tiny.send(order("B").text("again"));
        refused(order("C"), "one more than maxIdenticalOrders 2 in 1000 ms");
        tiny.send(order("D").account("other"));
        tiny.advanceWithoutPolling(Duration.ofMillis(400).minusNanos(1));
        refused(order("C"), "maxIdenticalOrders");

        tiny.advanceWithoutPolling(Duration.ofNanos(1));
        tiny.send(order("C"));
        refused(order("E"), "maxIdenticalOrders");
    }

    @Test
    void noLimitOrCheckStopsACancelAndNoLimitAReduction() {
        List<String> seen = new ArrayList<>();
        tiny.options = builder -> builder.riskCheck((request, context) -> {
            seen.add(request.clientOrderId().toString());
            return null;
        });
        tiny.crash();
        tiny.send(order("A"));
        limit(NONE.maxQuantity(0)
                .maxNotional(BigDecimal.valueOf(0))
                .maxOpenExposure(BigDecimal.valueOf(0))
                .maxPosition(0)
                .restricted(List.of(IBM)));

        refused(replace("R", "A").quantity(90).price(Price.of("11")), "IBM is restricted");
        tiny.send(replace("R", "A").quantity(90));
        tiny.send(cancel("C", "A"));
        tiny.send(new MassCancel().scope(MassCancel.Scope.SESSION));
        assertThat(seen).containsExactly("A", "R");
    }

    @Test
    void aFirmsCheckSeesTheResultingOrderAndItsExceptionRefuses() {
        tiny.options = builder -> builder.riskCheck((request, context) -> request instanceof CancelReplace
                        ? String.join(
                                " ",
                                context.session(),
                                "" + context.terms().quantity(),
                                Price.format(context.notional()),
                                "" + context.position(IBM),
                                "" + context.openQuantity(IBM, Side.BUY),
                                Price.format(context.openExposure()))
                        : null)
                .riskCheck((request, context) -> request.has(Field.ACCOUNT)
                        ? tiny.router.send(order("X")).name()
                        : null);
        tiny.crash();
        tiny.send(order("A"));
        tiny.receive("FILL id=A exec=1 last=40 at=10");

        refused(replace("R", "A").price(Price.of("11")), "one 100 1100.00 40 60 600.00");
        refused(order("B").account("X"), "a risk check threw java.lang.IllegalStateException");
        tiny.send(order("B"));
    }

    @Test
    void aQueuedOrderIsRefusedByAnEventThatNamesTheLimit() {
        onAnotherThread(() -> {
            limit(NONE.maxQuantity(99));
            return tiny.router.send(order("A"));
        });
        tiny.pollUntilIdle();
        assertThat(tiny.all(Refused.class))
                .extracting(Refused::result, Refused::reason)
                .containsExactly(tuple(SendResult.RISK_REFUSED, "the quantity 100 is above maxQuantity 99"));
    }

    private void limit(RiskLimits limits) {
        tiny.router.risk().limits(limits);
    }

    private void reference(Instrument instrument, String price) {
        tiny.router.risk().referencePrice(instrument, Price.of(price));
    }

    private void refused(Request request, String reason) {
        tiny.connection().take();
        tiny.pollUntilIdle();
        long next = tiny.router.metrics("one").getNextOutbound();
        assertThat(tiny.router.send(request)).isEqualTo(SendResult.RISK_REFUSED);
        assertThat(tiny.router.lastReason()).contains(reason);
        tiny.pollUntilIdle();
        assertThat(tiny.connection().take()).isEmpty();
        assertThat(tiny.router.metrics("one").getNextOutbound()).isEqualTo(next);
    }

    private static NewOrder buy(Instrument instrument, long quantity, String price) {
        return new NewOrder().instrument(instrument).buy(quantity).limit(Price.of(price));
    }

    private static ComplexOrder spread(long quantity, String netPrice) {
        return new ComplexOrder()
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                .leg(HIGHER_CALL, Side.SELL, 2, OpenClose.OPEN)
                .quantity(quantity)
                .netPrice(Price.of(netPrice));
    }

    private static Cross cross(long quantity) {
        return new Cross()
                .crossType(Cross.Type.IMMEDIATE)
                .instrument(IBM)
                .quantity(quantity)
                .side(new NewOrder().side(Side.BUY).limit(Price.of("10")))
                .side(new NewOrder().side(Side.SELL).limit(Price.of("10")));
    }
}
