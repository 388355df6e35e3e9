package io.buttonwood.cli.terminal;

import io.buttonwood.api.PriceType;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes an order's prices and legs for people, from its properties. */
public final class OrderText {
    private OrderText() {}

    /** Returns a price, or empty if there is none. A FLEX percentage gets its sign, or it would be read as dollars. */
    public static String price(Map<String, Object> order, String key) {
        boolean percent = Table.cell(order, "priceType").equals(PriceType.PERCENT_OF_UNDERLYING.name());
        return Table.cell(order, key) + (percent && order.containsKey(key) ? "%" : "");
    }

    /** Returns a price in the form that follows a quantity, or empty if there is none. */
    public static String at(Map<String, Object> order, String key) {
        return order.containsKey(key) ? " @ " + price(order, key) : "";
    }

    /** Returns a spread's quantity, legs and net price. */
    public static String spread(Map<String, Object> order) {
        return Table.cell(order, "quantity") + " x " + legs(order) + at(order, "netPrice");
    }

    /** Returns a spread's legs, as in {@code +1 MSFT270115C00400000 -2 MSFT270115C00410000}, or empty if it has none. */
    public static String legs(Map<String, Object> order) {
        StringJoiner text = new StringJoiner(" ");
        if (order.get("legs") instanceof List<?> legs) {
            for (Object row : legs) {
                Map<?, ?> leg = (Map<?, ?>) row;
                text.add(("BUY".equals(leg.get("side")) ? "+" : "-") + leg.get("ratio") + " " + leg.get("instrument"));
            }
        }
        return text.toString();
    }
}
