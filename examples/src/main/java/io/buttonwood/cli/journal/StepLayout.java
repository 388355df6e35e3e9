package io.buttonwood.cli.journal;

import io.buttonwood.api.Order;
import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Listing.Format;
import io.buttonwood.cli.terminal.OrderText;
import io.buttonwood.cli.terminal.Table;
import io.buttonwood.cli.terminal.Table.Column;
import io.buttonwood.session.OrderHistory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out the steps of an order's history, a line each. */
final class StepLayout implements Listing.Layout<StepLayout.Item> {
    /** A step, with the number of its order among those that have had the id, from 1. */
    record Item(int orderNumber, OrderHistory.Step step) {}

    private static final List<String> CSV_KEYS = List.of(
            "life",
            "time",
            "session",
            "clientOrderId",
            "step",
            "requestId",
            "status",
            "cumQuantity",
            "leavesQuantity",
            "legId",
            "instrument",
            "side",
            "quantity",
            "price",
            "netPrice",
            "priceType",
            "execId",
            "lastQuantity",
            "lastPrice",
            "reason",
            "direction",
            "sequenceNumber",
            "messageName",
            "message");

    private final TimeColumn times;
    private final MessageLayout messages;

    StepLayout(TimeColumn times) {
        this.times = times;
        this.messages = new MessageLayout(times);
    }

    /** Returns two lines that say which order it is, and where it stands. */
    static String title(Order order, String place) {
        Map<String, Object> now = order.properties();
        return "Order " + Table.cell(now, "clientOrderId") + place + " on " + Table.cell(now, "session") + ": "
                + terms(now) + with(now, ", account ", "account") + with(now, ", venue's id ", "venueOrderId")
                + "\nStatus " + order.status() + ", with " + order.cumQuantity() + " filled"
                + OrderText.at(now, "averagePrice") + " and " + order.leavesQuantity() + " open";
    }

    @Override
    public List<Column> columns() {
        return List.of(
                times.column(),
                new Column("direction", "DIRECTION", false),
                new Column("sequenceNumber", "SEQ", true),
                new Column("step", "STEP", false),
                new Column("requestId", "REQUEST", false),
                new Column("status", "STATUS", false),
                new Column("cumQuantity", "FILLED", true),
                new Column("leavesQuantity", "OPEN", true),
                new Column("detail", "DETAIL", false));
    }

    @Override
    public List<String> csvKeys() {
        return CSV_KEYS;
    }

    @Override
    public Map<String, Object> row(Item item, Format format) {
        OrderHistory.Step step = item.step();
        Order after = step.order();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("life", item.orderNumber());
        row.put("step", step.name().isEmpty() ? "Message" : step.name());
        row.putAll(step.properties());
        row.put("time", times.value(step.time(), format));
        row.put("session", after.session());
        row.put("clientOrderId", after.clientOrderId().toString());
        row.put("status", after.status().name());
        row.put("cumQuantity", after.cumQuantity());
        row.put("leavesQuantity", after.leavesQuantity());
        step.message().ifPresent(message -> messages.row(message, format).forEach(row::putIfAbsent));
        if (format == Format.TEXT) {
            row.put("detail", detail(step.name(), row));
        }
        return row;
    }

    private static String detail(String name, Map<String, Object> row) {
        String what = switch (name) {
            case "" -> (Table.cell(row, "messageName") + " that made no event").strip();
            case "NewOrder", "ComplexOrder", "FloorCross", "CancelReplace", "Replaced" ->
                terms(row) + with(row, " ", "timeInForce");
            case "Fill", "Bust", "Correction" ->
                Table.cell(row, "lastQuantity")
                        + (row.containsKey("legId") ? with(row, " ", "instrument") : "")
                        + OrderText.at(row, "lastPrice")
                        + with(row, ", execution ", "execId");
            case "Cross" -> Table.cell(row, "quantity") + with(row, " ", "instrument") + with(row, " ", "crossType");
            case "FlexPrice" ->
                "price " + Table.cell(row, "price") + with(row, ", strike ", "strike")
                        + with(row, ", reference ", "referencePrice");
            case "FloorTrade", "Allocation" -> Table.cell(row, "quantity") + OrderText.at(row, "price");
            case "FloorUpdated" -> Table.cell(row, "floorStatus");
            case "AllocationUpdated" -> Table.cell(row, "allocationStatus") + " " + terms(row);
            case "LoggedOn" -> Table.cell(row, "endpoint");
            case "Disconnected" -> Table.cell(row, "cause");
            case "Refused" -> Table.cell(row, "result");
            default -> "";
        };
        return what + with(row, what.isEmpty() ? "" : "; ", "reason");
    }

    private static String terms(Map<String, Object> order) {
        String terms = order.containsKey("legs")
                ? OrderText.spread(order)
                : Table.cell(order, "side")
                        + with(order, " ", "quantity")
                        + with(order, " ", "instrument")
                        + OrderText.at(order, "price");
        return Printable.of(terms.strip());
    }

    private static String with(Map<String, Object> row, String prefix, String key) {
        return row.containsKey(key) ? prefix + Table.cell(row, key) : "";
    }
}
