package io.buttonwood.cli;

import io.buttonwood.api.Order;
import io.buttonwood.cli.Table.Column;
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
            "external");

    private final List<Map<String, Object>> rows;

    Blotter(List<Order> orders) {
        rows = orders.stream().map(Order::properties).toList();
    }

    List<String> text() {
        return Table.text(COLUMNS, rows);
    }

    List<String> json() {
        return rows.stream().map(Json::line).toList();
    }

    List<String> csv() {
        return Table.csv(CSV_KEYS, rows);
    }
}
