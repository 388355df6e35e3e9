package io.buttonwood.fix.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.RawMessage;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeNetwork;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What must hold whatever the venue has sent. */
final class FixInvariants {
    private FixInvariants() {}

    static void check(FixHarness fix, FuzzScript script) {
        MessageView<?> view = script.view().get();
        for (Event event : fix.events) {
            readEveryField(view, event.message());
            if (event instanceof Fill fill) {
                checkFill(fill);
            }
            if (event instanceof OrderEvent about) {
                Order order = about.order();
                assertThat(Math.min(order.cumQuantity(), order.leavesQuantity()))
                        .as("%s", event)
                        .isNotNegative();
            }
        }
        fix.router.orders().forEach(order -> checkTotal(order, fix.events));
        fix.router.openOrders().forEach(order -> cancel(fix, order));
        // The day's turn writes each open order to a checkpoint.
        fix.advance(Duration.ofDays(1));
        fix.advance(Duration.ofMinutes(1));

        assertThat(fix.router.isClosed() || fix.router.isPaused()).isFalse();
        assertThat(fix.events)
                .noneMatch(
                        event -> event instanceof Disconnected down && down.cause() == DisconnectCause.DIALECT_FAILED)
                .noneMatch(event -> event.toString().contains("could not read it"));
        checkReplay(fix);
    }

    static void readEveryField(MessageView<?> view, RawMessage message) {
        view.wrap(message);
        try {
            for (Method accessor : view.getClass().getMethods()) {
                if (accessor.getParameterCount() == 0 && accessor.getDeclaringClass() != Object.class) {
                    accessor.invoke(view);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a view threw on " + message, e);
        }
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

    /** Where an order has had only fills, its totals are theirs, worked out with no limit on size. */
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

    /** An order may now hold the venue's odd values, and a cancel repeats them. */
    private static void cancel(FixHarness fix, Order order) {
        try {
            fix.router.send(new Cancel().originalClientOrderId(order.clientOrderId()));
        } catch (InvalidRequestException expected) {
            // It is a named refusal.
        }
    }

    private static void checkReplay(FixHarness fix) {
        List<Event> again = new ArrayList<>();
        try (Router restarted = Router.builder()
                .journal(fix.journal.copy())
                .clock(fix.clock)
                .transport(new FakeNetwork())
                .session("broker", fix.dialect, "127.0.0.1:9001")
                .resumeAfter(fix.events.get(0).position() - 1)
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        again.add(event.copy());
                    }
                })
                .build()) {
            while (restarted.poll() > 0) {}
            assertThat(describe(again)).startsWith(describe(fix.events));
            assertThat(restarted.orders() + " " + restarted.positions())
                    .isEqualTo(fix.router.orders() + " " + fix.router.positions());
        }
    }

    private static String[] describe(List<Event> events) {
        return events.stream()
                .map(event -> event.toString().replace(", replayed=true", ""))
                .toArray(String[]::new);
    }
}
