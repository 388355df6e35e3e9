package io.buttonwood.cli.journal;

import io.buttonwood.api.Order;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.OrderText;
import io.buttonwood.cli.terminal.Table.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders, a line each. */
public final class Blotter implements Listing.Layout<Order> {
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
            "legs",
            "priceType",
            "floorStatus");

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<String> csvKeys() {
        return CSV_KEYS;
    }

    @Override
    public Map<String, Object> row(Order order, Listing.Format format) {
        Map<String, Object> row = order.properties();
        if (format == Listing.Format.JSON) {
            return row;
        }
        Map<String, Object> flat = new HashMap<>(row);
        boolean spread = row.containsKey("legs");
        if (spread) {
            flat.put(format == Listing.Format.TEXT ? "instrument" : "legs", OrderText.legs(row));
        }
        if (format == Listing.Format.TEXT) {
            flat.put("price", OrderText.price(row, spread ? "netPrice" : "price"));
            flat.put("averagePrice", OrderText.price(row, "averagePrice"));
        }
        return flat;
    }
}
