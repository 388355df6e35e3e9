package io.buttonwood.testing.internal;

import io.buttonwood.api.Bond;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks an idle router's open quantities and exposure, by working them out from its open orders and quotes. */
final class OpenRiskCheck {
    private final Map<String, Long> quantities = new HashMap<>();
    private long worth;

    private OpenRiskCheck() {}

    /** Returns the figures that are wrong. They must be exact, except that a replace in doubt may count instead. */
    static List<String> differences(Router router, OmsStore store) {
        OpenRiskCheck least = new OpenRiskCheck();
        OpenRiskCheck most = new OpenRiskCheck();
        for (Order order : router.openOrders()) {
            long quantity = order.quantity();
            long price = Math.abs(order.price());
            least.add(order, order.leavesQuantity(), price);
            for (TrackedRequest tracked : store.requests.values()) {
                if (order.status() == OrderStatus.IN_DOUBT
                        && tracked.request instanceof CancelReplace replace
                        && !tracked.isRefused()
                        && tracked.order().contentEquals(order.clientOrderId())) {
                    quantity = Math.max(quantity, replace.fields().number(Field.QUANTITY));
                    price = Math.max(price, replace.fields().number(Field.PRICE));
                    price = Math.max(price, replace.fields().number(Field.NET_PRICE));
                }
            }
            most.add(order, order.leavesQuantity() + quantity - order.quantity(), price);
        }
        long quoted = router.quoting(Oms.SESSION).openQuotes().stream()
                .mapToLong(quote -> 100 * quote.leavesQuantity() * Math.max(0, quote.price()))
                .sum();
        List<String> differences = new ArrayList<>();
        compare(
                "the exposure",
                Price.of(router.risk().openExposure()),
                least.worth + quoted,
                most.worth + quoted,
                differences);
        for (Instrument instrument : RequestFactory.ALL) {
            Position position = router.position(instrument);
            for (Side side : List.of(Side.BUY, Side.SELL)) {
                String key = OmsStore.key(instrument, side);
                compare(
                        key,
                        side == Side.BUY ? position.openBuyQuantity() : position.openSellQuantity(),
                        least.quantities.getOrDefault(key, 0L),
                        most.quantities.getOrDefault(key, 0L),
                        differences);
            }
        }
        return differences;
    }

    private static void compare(String name, long value, long least, long most, List<String> differences) {
        if (value < least || value > most) {
            differences.add(
                    "open risk: " + name + " is " + value + ", and the open orders make it " + least + " to " + most);
        }
    }

    private void add(Order order, long leaves, long price) {
        Instrument instrument = order.instrument();
        Rows legs = order.terms().legs();
        for (int leg = 0; leg < legs.size(); leg++) {
            OmsStore.add(
                    quantities,
                    OmsStore.key(legs.instrument(leg), (Side) legs.choice(leg, Field.SIDE)),
                    leaves * legs.number(leg, Field.RATIO));
        }
        if (instrument != null) {
            OmsStore.add(quantities, OmsStore.key(instrument, order.side()), leaves);
        }
        // A price in percent cannot be valued without a reference price.
        long multiplier = RequestFactory.FLEX.equals(instrument)
                ? 0
                : instrument instanceof Equity ? 1 : instrument instanceof Bond ? 10 : 100;
        worth += leaves * price * multiplier;
    }
}
