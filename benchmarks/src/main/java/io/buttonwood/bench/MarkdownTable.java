package io.buttonwood.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A titled Markdown table, padded so that it reads in a terminal too. */
final class MarkdownTable {
    private final String title;
    private final List<List<String>> rows = new ArrayList<>();

    MarkdownTable(String title, String... headings) {
        this.title = title;
        rows.add(List.of(headings));
    }

    /** Formats a number to three significant digits, which is as many as any measurement here deserves. */
    static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        return value >= 1000 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
    }

    void row(Object... cells) {
        rows.add(Stream.of(cells).map(MarkdownTable::cell).toList());
    }

    boolean isEmpty() {
        return rows.size() == 1;
    }

    String markdown() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        StringBuilder text = new StringBuilder("## " + title + "\n\n");
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                text.append("| ")
                        .append(line.get(column))
                        .append(" ".repeat(1 + widths[column] - line.get(column).length()));
            }
            text.append("|\n");
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof Double measured) {
            return number(measured);
        }
        return value instanceof Long count ? String.format(Locale.ROOT, "%,d", count) : value.toString();
    }
}
