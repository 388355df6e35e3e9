package io.buttonwood.cli.send;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a CSV basket's requests from its other lines, and refuses each row whose cells may be out of place. */
final class Basket {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-? ?)?totals?:?");

    /** As in "IBM Total", which has the form of a symbol. An account or a text may well be "Total Return". */
    private static final Pattern TOTAL_OF = Pattern.compile("(?i)(^| )(sub-?)?totals?:?( |$)");

    private static final Pattern THOUSANDS = Pattern.compile("\\$?[1-9][0-9]{0,2},[0-9]{3}(\\.[0-9]+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\$?[0-9]+\\.[0-9]+");

    private final Header header;

    private Basket(Header header) {
        this.header = header;
    }

    static List<Row> rows(List<Lines.Line> lines, Header header) {
        return new Basket(header).read(lines);
    }

    private List<Row> read(List<Lines.Line> lines) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < header.cells().start(); i++) {
            Lines.Line line = lines.get(i);
            Cells cells = Cells.read(List.of(line), 0, header.separator());
            if (cells != null && !line.isComment() && looksLikeRequest(cells)) {
                rows.add(bad(
                        line.number(),
                        "this looks like a request, and is above the header on line "
                                + header.cells().line() + ": move it below, or delete it"));
            }
        }
        List<Cells> table = new ArrayList<>();
        int next = header.cells().end();
        while (next < lines.size()) {
            Lines.Line line = lines.get(next);
            Cells cells = Cells.read(lines, next, header.separator());
            if (line.isTooLong()) {
                rows.add(bad(line.number(), requireNonNull(line.fault())));
            } else if (cells == null && !line.isComment()) {
                rows.add(bad(
                        line.number(),
                        "the quotes do not pair in " + Excerpt.of(line.text())
                                + ": put the whole value in quotes, and double each quote inside it"));
            } else if (cells != null && !cells.filled().isEmpty() && !isComment(cells)) {
                table.add(cells);
            }
            next = cells == null ? next + 1 : cells.end();
        }
        NumberParser numbers = new NumberParser(
                header.separator(), table.stream().flatMap(this::numbersOf).toList());
        BasketRowParser reader = new BasketRowParser(header, new CellValues(numbers));
        boolean even =
                table.stream().map(cells -> cells.values().size()).distinct().count() == 1;
        for (Cells cells : table) {
            String fault = fault(cells, even);
            rows.add(fault == null ? reader.read(cells) : bad(cells.line(), fault));
        }
        rows.sort(Comparator.comparingInt(Row::line));
        return rows;
    }

    /** A marked line that has the shape of a row is no comment: it may be an order whose first value has the mark. */
    private boolean isComment(Cells cells) {
        return Lines.startsComment(cells.get(0))
                && cells.end() == cells.start() + 1
                && (cells.filled().size() == 1 || cells.values().size() < header.width());
    }

    private static boolean looksLikeRequest(Cells cells) {
        return cells.filled().size() > 1
                && cells.filled().stream()
                        .anyMatch(value -> CellValues.choice(Field.SIDE, value) != null
                                || RequestTypes.blank(Column.key(value)) != null);
    }

    private Stream<String> numbersOf(Cells cells) {
        return header.columns().entrySet().stream()
                .filter(column -> column.getValue().holdsNumber())
                .map(column -> Cells.withPlainSpaces(cells.get(column.getKey())));
    }

    /** Returns why a row is refused, or null. The table is even if all its rows have the same number of cells. */
    private @Nullable String fault(Cells cells, boolean even) {
        if (Lines.startsComment(cells.get(0)) && !CellValues.isSpreadsheetError(cells.get(0))) {
            return at(cells, 0) + " may start a comment or a request: delete the row, or the mark";
        } else if (cells.filled().equals(header.cells().filled())) {
            return "this repeats the header: delete it";
        }
        for (int i = 0; i < cells.values().size(); i++) {
            if (isTotal(header.columns().get(i), cells.get(i))) {
                return at(cells, i) + " marks a row of totals, which is no request: delete the row";
            }
        }
        return misalignment(cells, even);
    }

    private static boolean isTotal(@Nullable Column column, String value) {
        Field field = column == null ? null : column.field();
        boolean label = field == null || field == Field.INSTRUMENT || field == Field.CLIENT_ORDER_ID;
        return TOTAL.matcher(value).matches()
                || (label && TOTAL_OF.matcher(value).find());
    }

    private @Nullable String misalignment(Cells cells, boolean even) {
        int size = cells.values().size();
        String counts = "the row has " + size + (size == 1 ? " cell" : " cells") + " and the header " + header.width();
        if (size < header.width()) {
            return counts + ": give every column a cell, even an empty one, or start a comment with #";
        }
        for (int i = 0; i < size; i++) {
            if (!cells.get(i).isEmpty() && !header.columns().containsKey(i)) {
                return i < header.width()
                        ? at(cells, i) + " is under no name: name the column, or delete it"
                        : at(cells, i) + " is beyond the last name, as " + counts + ": delete it, or put quotes"
                                + " around the value that holds a " + Printable.quote("" + header.separator());
            }
        }
        if (size == header.width() || size == header.cells().values().size()) {
            return hiddenSplit(cells);
        }
        // The spare cells are empty, but a separator inside a value may have pushed an empty one there.
        List<String> splits = splitValues(cells);
        if (splits.isEmpty() && even) {
            return null;
        }
        return (splits.isEmpty() ? "" : String.join(", or ", splits) + ", as ") + counts
                + ": put quotes around any value that holds the separator, or delete the spare one at the end";
    }

    /** Finds a number cut in two in a row that lacks its last cell. The count is right, but a price is out of place. */
    private @Nullable String hiddenSplit(Cells cells) {
        for (Map.Entry<Integer, Column> column : header.columns().entrySet()) {
            int index = column.getKey();
            String joined = cells.get(index) + header.separator() + cells.get(index + 1);
            if (!column.getValue().holdsNumber() || !THOUSANDS.matcher(joined).matches()) {
                continue;
            }
            int landing = !holdsPrice(index) && holdsPrice(index + 1) ? index + 2 : index + 1;
            Column there = header.columns().get(landing);
            boolean stray = there != null
                    && !holdsPrice(landing)
                    && (DECIMAL.matcher(cells.get(landing)).matches() || (holdsPrice(index) && !there.holdsNumber()));
            if (stray && NumberParser.couldBe(requireNonNull(column.getValue().field()), joined)) {
                return "column " + (index + 1) + ", " + column.getValue().name() + " may be " + Excerpt.of(joined)
                        + " cut in two, with the last cell left off: take out the comma or, if they are two values,"
                        + " give the price its decimals";
            }
        }
        return null;
    }

    private boolean holdsPrice(int index) {
        Column column = header.columns().get(index);
        Field field = column == null ? null : column.field();
        return field != null && field.kind() == Field.Kind.PRICE;
    }

    /** Describes each pair of neighbouring cells that could be one value. */
    private List<String> splitValues(Cells cells) {
        List<String> splits = new ArrayList<>();
        header.columns().forEach((index, column) -> {
            Field field = column.field();
            String joined = cells.get(index) + header.separator() + cells.get(index + 1);
            if (field != null
                    && !cells.get(index).isEmpty()
                    && !cells.get(index + 1).isEmpty()
                    && (field == Field.TEXT || (column.holdsNumber() && NumberParser.couldBe(field, joined)))) {
                splits.add("column " + (index + 1) + ", " + column.name() + " may be " + Excerpt.of(joined)
                        + " cut in two");
            }
        });
        return splits;
    }

    private String at(Cells cells, int index) {
        Column column = header.columns().get(index);
        return "column " + (index + 1) + ", " + (column == null ? "" : column.name() + " ")
                + Excerpt.of(cells.get(index));
    }

    private static Row bad(int line, String reason) {
        return new Row.Bad(line, reason, Map.of());
    }
}
