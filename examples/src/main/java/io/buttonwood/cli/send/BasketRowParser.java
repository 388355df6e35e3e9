package io.buttonwood.cli.send;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** Makes a request of one row of a basket, by putting each cell where its column says. */
final class BasketRowParser {
    private final Header header;
    private final CellValues values;

    BasketRowParser(Header header, CellValues values) {
        this.header = header;
        this.values = values;
    }

    Row read(Cells cells) {
        try {
            return new Row.Good(cells.line(), request(cells));
        } catch (IllegalArgumentException e) {
            return new Row.Bad(cells.line(), String.valueOf(e.getMessage()), Map.of());
        }
    }

    private Request request(Cells cells) {
        Request request = blank(cells);
        Fields fields = request.fields();
        Map<Field, Map<Integer, Fields>> groups = new EnumMap<>(Field.class);
        header.columns().forEach((index, column) -> {
            String value = cells.get(index);
            Field field = column.field();
            Field parent = column.parent();
            if (field == null || value.isEmpty()) {
                return;
            }
            try {
                if (!fields.allows(parent == null ? field : parent)) {
                    throw new IllegalArgumentException("is not a field of a " + RequestTypes.nameOf(request)
                            + ": empty the cell, or give the row another type");
                } else if (parent == null) {
                    values.set(fields, field, value);
                } else if (isGivenWhole(parent, cells)) {
                    throw new IllegalArgumentException(
                            "is given beside the column " + parent.propertyName() + ": use one of the two forms");
                } else if (parent.kind() == Field.Kind.TAGS) {
                    fields.addTag(column.number(), CellValues.text(field, value));
                } else {
                    Fields row = groups.computeIfAbsent(parent, unused -> new TreeMap<>())
                            .computeIfAbsent(
                                    column.number(),
                                    unused -> fields.rows(parent).newRow());
                    values.set(row, field, value);
                }
            } catch (IllegalArgumentException e) {
                throw bad(index, column, value, String.valueOf(e.getMessage()));
            }
        });
        groups.forEach((group, rows) -> rows.values().forEach(fields.rows(group)::add));
        return request;
    }

    private Request blank(Cells cells) {
        for (Map.Entry<Integer, Column> column : header.columns().entrySet()) {
            String name = cells.get(column.getKey());
            if (column.getValue().equals(Column.TYPE) && !name.isEmpty()) {
                Request request = RequestTypes.blank(Column.key(name));
                if (request == null) {
                    throw bad(
                            column.getKey(),
                            Column.TYPE,
                            name,
                            CellValues.choice(Field.ORDER_TYPE, name) != null
                                    ? "is a type of order, not of request: name the column orderType"
                                    : "must be one of " + RequestTypes.names());
                }
                return request;
            }
        }
        return new NewOrder();
    }

    private boolean isGivenWhole(Field parent, Cells cells) {
        Column whole = new Column(null, 0, parent);
        return header.columns().entrySet().stream()
                .anyMatch(column -> column.getValue().equals(whole)
                        && !cells.get(column.getKey()).isEmpty());
    }

    private static IllegalArgumentException bad(int index, Column column, String value, String cause) {
        return new IllegalArgumentException(
                "column " + (index + 1) + ", " + column.name() + " " + Excerpt.of(value) + " " + cause);
    }
}
