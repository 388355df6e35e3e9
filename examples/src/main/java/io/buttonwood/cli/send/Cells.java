package io.buttonwood.cli.send;

import io.buttonwood.cli.terminal.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * One CSV record, with its values trimmed. It takes up the lines from the index {@code start} to just before
 * {@code end}, and {@code line} is the number of the first.
 */
record Cells(int line, int start, int end, List<String> values) {
    /** Bounds the search for a closing quote, which a file of open ones would repeat for every line. */
    private static final int MOST_LINES = 500;

    /** Reads one record, or returns null if its quotes do not pair. A stray quote therefore costs only one row. */
    static @Nullable Cells read(List<Lines.Line> lines, int start, char separator) {
        String first = lines.get(start).text();
        int end = start + 1;
        List<String> values = split(first, separator);
        if (values == null && hasOddQuotes(first)) {
            int limit = Math.min(lines.size(), start + MOST_LINES);
            for (boolean open = true; open && end < limit; end++) {
                open = !hasOddQuotes(lines.get(end).text());
            }
            List<Lines.Line> joined = lines.subList(start, end);
            if (joined.stream().noneMatch(Lines.Line::isTooLong)) {
                values = split(joined.stream().map(Lines.Line::text).collect(Collectors.joining("\n")), separator);
            }
        }
        return values == null ? null : new Cells(lines.get(start).number(), start, end, values);
    }

    /** Returns a cell, or empty beyond the last one. */
    String get(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    List<String> filled() {
        return values.stream().filter(value -> !value.isEmpty()).toList();
    }

    /** Turns each byte A0 into a space. Outside free text, it can only be Windows's no-break space. */
    static String withPlainSpaces(String value) {
        StringBuilder plain = new StringBuilder();
        value.codePoints().forEach(c -> plain.appendCodePoint(Lines.isUndecoded(c) && (c & 0xFF) == 0xA0 ? ' ' : c));
        return trim(plain.toString());
    }

    private static @Nullable List<String> split(String text, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1
                    ? records.get(0).stream().map(Cells::trim).toList()
                    : null;
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }

    private static boolean hasOddQuotes(String text) {
        return text.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private static String trim(String value) {
        int from = 0;
        int to = value.length();
        while (from < to && Lines.isUnseen(value.charAt(from))) {
            from++;
        }
        while (from < to && Lines.isUnseen(value.charAt(to - 1))) {
            to--;
        }
        return value.substring(from, to);
    }
}
