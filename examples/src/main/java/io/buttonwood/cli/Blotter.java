package io.buttonwood.cli;

import io.buttonwood.api.Order;
import io.buttonwood.cli.Table.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders, a line each. */
final class Blotter {
    private static final List<Column> COLUMNS = List.of(
            new Column("session", "SESSION", false),
            new Column("clientOrderId", "ORDER", false),
            new Column("instrument", "INSTRUMENT", false),
            new Column("side", "SIDE", false),
            new Column("quantity", "QUANTITY", true),
            new Column("price", "PRICE", true),
            new Column("status", "STATUS", false),
            new Column("cumQuantity", "FILLED", true),
            new Column("leavesQuantity", "OPEN", true),
            new Column("averagePrice", "AVERAGE", true));

    /** Fixed, so that a script finds a column in the same place whatever the orders hold. */
    private static final List<String> CSV_KEYS = List.of(
            "session",
            "clientOrderId",
            "currentClientOrderId",
            "venueOrderId",
            "instrument",
            "side",
            "quantity",
            "price",
            "account",
            "status",
            "cumQuantity",
            "leavesQuantity",
            "averagePrice",
            "userRef",
            "external",
            "netPrice",
            "legs");

    private final List<Map<String, Object>> rows;

    Blotter(List<Order> orders) {
        rows = orders.stream().map(Order::properties).toList();
    }

    List<String> text() {
        return Table.text(COLUMNS, flat("instrument", "price"));
    }

    List<String> json() {
        return rows.stream().map(Json::line).toList();
    }

    List<String> csv() {
        return Table.csv(CSV_KEYS, flat("legs", "netPrice"));
    }

    /** With each spread's legs as text, and those and its net price under these keys. */
    private List<Map<String, Object>> flat(String legsKey, String priceKey) {
        List<Map<String, Object>> flat = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            Map<String, Object> copy = new HashMap<>(row);
            if (row.containsKey("legs")) {
                copy.put(legsKey, Legs.text(row));
                copy.put(priceKey, row.getOrDefault("netPrice", ""));
            }
            flat.add(copy);
        }
        return flat;
    }
}
