package io.buttonwood.fix.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Event;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Order;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.RawMessage;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.support.venue.Fuzzing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Checks what must hold whatever a FIX venue has sent. */
final class FixInvariants {
    private FixInvariants() {}

    static void check(FixHarness fix, FuzzScript script) {
        MessageView<?> view = script.view().get();
        fix.events.forEach(event -> readEveryField(view, event.message()));
        fix.all(Fill.class).forEach(FixInvariants::checkFill);
        Fuzzing.assertNoQuantityIsNegative(fix);
        fix.router.orders().forEach(order -> checkTotal(order, fix.events));
        for (Order order : fix.router.openOrders()) {
            Fuzzing.sendIfAllowed(fix.router, new Cancel().originalClientOrderId(order.clientOrderId()));
        }
        Fuzzing.assertSurvivesADayAndARestart(fix, 1);
    }

    static void readEveryField(MessageView<?> view, RawMessage message) {
        view.wrap(message);
        Fuzzing.readEveryField(view, message);
    }

    private static void checkFill(Fill fill) {
        ReferenceParser plain = new ReferenceParser(fill.message());
        assertThat(fill.lastQuantity()).as("%s", fill).isPositive().isEqualTo(plain.quantity(32));
        assertThat(fill.execId()).hasToString(plain.text(17));
        long percentage = plain.price(20031);
        if (fill.order().terms().fields().choice(Field.PRICE_TYPE) == PriceType.PERCENT_OF_UNDERLYING) {
            // Only a floor report has a percentage, and its dollars are never taken for one.
            assertThat(fill.lastPrice()).as("%s", fill).isEqualTo(percentage > 0 ? percentage : Price.NONE);
        } else if (percentage > 0 && plain.price(31) <= 0) {
            assertThat(fill.lastPrice()).as("%s", fill).isIn(plain.price(31), Price.NONE);
        } else {
            assertThat(fill.lastPrice()).as("%s", fill).isEqualTo(plain.price(31));
        }
    }

    /** If an order has had only fills, checks its totals against their sums, which are worked out without overflow. */
    private static void checkTotal(Order order, List<Event> events) {
        BigDecimal quantity = BigDecimal.ZERO;
        BigDecimal worth = BigDecimal.ZERO;
        boolean priced = true;
        for (Event event : events) {
            if (event instanceof Execution trade
                    && CharSequence.compare(trade.order().clientOrderId(), order.clientOrderId()) == 0) {
                if (!(trade instanceof Fill) || !trade.legId().isEmpty()) {
                    return;
                }
                quantity = quantity.add(BigDecimal.valueOf(trade.lastQuantity()));
                worth = worth.add(
                        BigDecimal.valueOf(trade.lastQuantity()).multiply(BigDecimal.valueOf(trade.lastPrice())));
                priced &= trade.lastPrice() != Price.NONE;
            }
        }
        assertThat(BigDecimal.valueOf(order.cumQuantity())).as("%s", order).isEqualTo(quantity);
        assertThat(order.averagePrice())
                .as("%s", order)
                .isEqualTo(
                        priced && quantity.signum() > 0
                                ? worth.divide(quantity, 0, RoundingMode.HALF_UP)
                                        .longValueExact()
                                : Price.NONE);
    }
}
