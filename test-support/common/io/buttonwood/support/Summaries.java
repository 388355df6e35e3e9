package io.buttonwood.support;

import io.buttonwood.api.Order;
import io.buttonwood.session.Router;
import java.util.List;

/** Writes orders and positions as short text, for assertions. */
public final class Summaries {
    private Summaries() {}

    /** Returns the status with the filled and open quantities, as in "PARTIALLY_FILLED 40+60". */
    public static String state(Order order) {
        return order.status() + " " + order.cumQuantity() + "+" + order.leavesQuantity();
    }

    /** Returns each position's instrument and quantity, as in "IBM -40". */
    public static List<String> positions(Router router) {
        return router.positions().stream()
                .map(held -> held.instrument() + " " + held.quantity())
                .toList();
    }
}
