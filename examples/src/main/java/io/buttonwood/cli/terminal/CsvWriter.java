package io.buttonwood.cli.terminal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV that a spreadsheet neither runs nor rounds: an apostrophe before a cell makes it text. */
final class CsvWriter {
    private static final Pattern NEEDS_APOSTROPHE = Pattern.compile(
            String.join(
                    "|",
                    // A formula, unless it is a plain number
                    "(?!-?[0-9]+(\\.[0-9]+)?$)\\h*[=+@-].*",
                    // An id that would lose its first zeros, its digits past the 15th, or its exponent
                    "0[0-9]+",
                    "-?[0-9]{16,}",
                    "[0-9.]+[eE][+-]?[0-9]+",
                    // So that a script can always take one apostrophe off
                    "'.*"),
            Pattern.DOTALL);

    /** Where a semicolon is the separator, a spreadsheet starts a new cell at one, quoted or not. */
    private static final Pattern FORMULA_AFTER_SEMICOLON = Pattern.compile(";(?=[\\h\"]*[=+@-])");

    private CsvWriter() {}

    static String header(List<String> keys) {
        return CSVFormat.RFC4180.format(keys.toArray());
    }

    static String row(List<String> keys, Map<String, Object> row) {
        return CSVFormat.RFC4180.format(
                keys.stream().map(key -> asText(Table.cell(row, key))).toArray());
    }

    private static String asText(String cell) {
        return (NEEDS_APOSTROPHE.matcher(cell).matches() ? "'" : "")
                + FORMULA_AFTER_SEMICOLON.matcher(cell).replaceAll(";'");
    }
}
