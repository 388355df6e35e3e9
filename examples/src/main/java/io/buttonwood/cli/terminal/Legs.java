package io.buttonwood.cli.terminal;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A spread's legs in one cell, such as {@code +1 MSFT270115C00400000 -2 MSFT270115C00410000}. */
public final class Legs {
    private Legs() {}

    /** Empty for a single order. */
    public static String text(Map<String, Object> order) {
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
