package io.buttonwood.cli.terminal;

import io.buttonwood.api.Event;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Prints each event as one line, of JSON or of aligned text. */
public final class EventPrinter {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());

    /** Shown in a column, or of use only to programs. */
    private static final Set<String> NOT_DETAILS =
            Set.of("position", "time", "session", "clientOrderId", "reason", "replayed");

    private final Terminal terminal;
    private final boolean json;
    private int sessionWidth;
    private int nameWidth = "QuoteAcknowledged".length();
    private int idWidth;

    public EventPrinter(Terminal terminal, boolean json, List<String> sessions, int idWidth) {
        this.idWidth = idWidth;
        this.terminal = terminal;
        this.json = json;
        this.sessionWidth = sessions.stream().mapToInt(String::length).max().orElse(0);
    }

    public void print(Event event) {
        print(event.name(), event.properties());
    }

    public void print(String name, Map<String, Object> properties) {
        terminal.print(json ? json(name, properties) : clock(properties) + "  " + text(name, properties));
    }

    /** Prints an event as text with no time, to stand under a line of narration. */
    public void printIndented(Event event) {
        terminal.print("    " + text(event.name(), event.properties()));
    }

    private static String clock(Map<String, Object> properties) {
        return CLOCK.format(Instant.parse(Table.cell(properties, "time")));
    }

    private static String json(String name, Map<String, Object> properties) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("event", name);
        object.putAll(properties);
        return Json.line(object);
    }

    private String text(String name, Map<String, Object> properties) {
        String session = Table.cell(properties, "session");
        String id = Table.cell(properties, "clientOrderId");
        // Lines already printed cannot move, so a column only ever widens. A refused line's values may be of any size.
        if (properties.containsKey("position")) {
            sessionWidth = Math.max(sessionWidth, session.length());
            nameWidth = Math.max(nameWidth, name.length());
            idWidth = Math.max(idWidth, id.length());
        }
        StringJoiner details = new StringJoiner("; ");
        if (properties.containsKey("status")) {
            describeOrder(properties, details);
        } else {
            properties.keySet().stream()
                    .filter(key -> !NOT_DETAILS.contains(key))
                    .forEach(key -> details.add(key + " " + Table.cell(properties, key)));
        }
        if (properties.containsKey("reason")) {
            details.add(Table.cell(properties, "reason"));
        }
        if (properties.containsKey("replayed")) {
            details.add("replayed");
        }
        return String.join(
                        "  ",
                        Table.pad(session, sessionWidth),
                        Table.pad(name, nameWidth),
                        Table.pad(id, idWidth),
                        details.toString())
                .stripTrailing();
    }

    private static void describeOrder(Map<String, Object> event, StringJoiner details) {
        details.add(Table.pad(Table.cell(event, "status"), "PARTIALLY_FILLED".length()) + "  "
                + (event.containsKey("legs")
                        ? OrderText.spread(event)
                        : Table.cell(event, "side") + " " + Table.cell(event, "quantity") + " "
                                + Table.cell(event, "instrument") + OrderText.at(event, "price")));
        if (event.containsKey("floorStatus")) {
            details.add("floor " + Table.cell(event, "floorStatus"));
        }
        if (event.containsKey("bidPrice")) {
            details.add("bid " + Table.cell(event, "bidQuantity") + OrderText.at(event, "bidPrice"));
        }
        if (event.containsKey("offerPrice")) {
            details.add("offer " + Table.cell(event, "offerQuantity") + OrderText.at(event, "offerPrice"));
        }
        if (event.containsKey("lastQuantity")) {
            String leg = event.containsKey("legs") && event.containsKey("legId")
                    ? " " + Table.cell(event, "instrument")
                    : "";
            details.add("last " + Table.cell(event, "lastQuantity") + leg + OrderText.at(event, "lastPrice"));
        }
        if (event.containsKey("tradeId")) {
            details.add("trade " + Table.cell(event, "tradeId"));
        }
        if (event.containsKey("displayPrice")) {
            details.add("showing " + Table.cell(event, "displayQuantity") + OrderText.at(event, "displayPrice"));
        }
        details.add(Table.cell(event, "cumQuantity") + " filled, " + Table.cell(event, "leavesQuantity") + " open");
        if (event.containsKey("requestId") && !Objects.equals(event.get("requestId"), event.get("clientOrderId"))) {
            details.add("request " + Table.cell(event, "requestId"));
        }
    }
}
