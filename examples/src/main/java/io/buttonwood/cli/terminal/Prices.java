package io.buttonwood.cli.terminal;

import io.buttonwood.api.PriceType;
import java.util.Map;

/** An order's prices for people, who would take a FLEX percentage for dollars. */
public final class Prices {
    private Prices() {}

    /** Empty if there is none. */
    public static String text(Map<String, Object> order, String key) {
        boolean percent = Table.cell(order, "priceType").equals(PriceType.PERCENT_OF_UNDERLYING.name());
        return Table.cell(order, key) + (percent && order.containsKey(key) ? "%" : "");
    }

    /** To follow a quantity. */
    public static String at(Map<String, Object> order, String key) {
        return order.containsKey(key) ? " @ " + text(order, key) : "";
    }
}
