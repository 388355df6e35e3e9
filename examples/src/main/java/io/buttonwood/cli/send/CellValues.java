package io.buttonwood.cli.send;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.cli.terminal.Lines;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a basket's cell as the kind of its field. An error's text is written to follow the column and the value. */
final class CellValues {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+)|Err:[0-9]{3}");
    private static final Pattern ROUNDED_ID = Pattern.compile("(?i)[0-9]([.,][0-9]+)?E\\+[0-9]+");

    /** How exports keep a spreadsheet from dropping zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]+)\"");

    /** In capitals, TpC is no longer a preferred stock of T, but the stock TPC. */
    private static final Pattern SMALL_SUFFIX = Pattern.compile("[A-Z]+(pr?[A-Z]?|rt?|w[si]?)w?([./ ][A-Z]+)?");

    /** What programs write for no value. In capitals, each has the form of a symbol. */
    private static final Set<String> NOTHING = Set.of("nan", "NaN", "null", "None");

    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;|\n]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final NumberParser numbers;

    CellValues(NumberParser numbers) {
        this.numbers = numbers;
    }

    void set(Fields fields, Field field, String cell) {
        String value = field.kind() == Field.Kind.TEXT ? cell : Cells.withPlainSpaces(cell);
        demandReadable(value);
        switch (field.kind()) {
            case NUMBER, PRICE ->
                parse(fields, field, numbers.read(field, value).toPlainString());
            case DATE -> fields.setDate(field, DateParser.read(value));
            case TIME -> parse(fields, field, time(value));
            case FLAG -> fields.setNumber(field, flag(value) ? 1 : 0);
            case CHOICE ->
                fields.setNumber(
                        field, demandChoice(field, value, "must be one of ").ordinal());
            case CHOICES -> choices(fields, field, value);
            case TEXT ->
                fields.setText(field, field == Field.UNDERLYING ? symbol(text(field, value)) : text(field, value));
            case INSTRUMENT -> parse(fields, field, symbol(value));
            case TAGS -> json(fields, field, cell, "{\"5001\":\"X\"}", "tags.5001");
            case ROWS ->
                json(
                        fields,
                        field,
                        cell,
                        "[{...},{...}]",
                        new Column(field, 1, field.columns().get(0)).name());
        }
    }

    /** Returns a text cell as it stands, and refuses one that a spreadsheet may have altered. */
    static String text(Field field, String value) {
        demandReadable(value);
        Matcher formula = TEXT_FORMULA.matcher(value);
        if (formula.matches()) {
            return formula.group(1);
        } else if (value.indexOf('\n') >= 0) {
            throw new IllegalArgumentException("runs over several lines: take out the break, or close the quote");
        } else if (ROUNDED_ID.matcher(value).matches()) {
            throw new IllegalArgumentException(NumberParser.ROUNDED);
        } else if (field != Field.TEXT && (value.startsWith("=") || value.startsWith("'"))) {
            throw new IllegalArgumentException("starts as a spreadsheet's formula or text mark does: give the bare"
                    + " value or, if the sign is part of it, write =\"VALUE\"");
        }
        return value;
    }

    static boolean isSpreadsheetError(String value) {
        return SPREADSHEET_ERROR.matcher(value).matches();
    }

    /** Returns the field's constant that the value names, or null if it names none. */
    static @Nullable Enum<?> choice(Field field, String value) {
        String name = SPACES.matcher(value).replaceAll("").replace("_", "");
        // A hyphen joins words. Before one, it may be a minus.
        String key = name.startsWith("-") ? name : name.replace("-", "");
        for (Enum<?> choice : field.choices()) {
            if (choice.name().replace("_", "").equalsIgnoreCase(key)) {
                return choice;
            }
        }
        return null;
    }

    private static void demandReadable(String value) {
        if (value.codePoints().anyMatch(Lines::isUndecoded)) {
            throw new IllegalArgumentException("has a byte of an unknown code page: save the file as CSV UTF-8");
        } else if (isSpreadsheetError(value)) {
            throw new IllegalArgumentException("is a spreadsheet's error: mend the cell, and save the file again");
        }
    }

    private static Enum<?> demandChoice(Field field, String value, String rule) {
        Enum<?> choice = choice(field, value);
        if (choice == null) {
            throw new IllegalArgumentException(rule + field.choices());
        }
        return choice;
    }

    private static void choices(Fields fields, Field field, String value) {
        if (value.startsWith("[")) {
            json(fields, field, value, "[\"NAME\"]", "");
            return;
        }
        // "Not held" is one name, and "NOT_HELD ALL_OR_NONE" two.
        LIST_SEPARATOR
                .splitAsStream(value)
                .flatMap(part -> choice(field, part) != null ? Stream.of(part) : SPACES.splitAsStream(part))
                .filter(name -> !name.isEmpty())
                .forEach(name -> fields.include(
                        field, demandChoice(field, name, "has " + Excerpt.of(name) + ", which must be one of ")));
    }

    private static void json(Fields fields, Field field, String cell, String shape, String column) {
        demandReadable(cell);
        if (cell.charAt(0) != shape.charAt(0)) {
            throw new IllegalArgumentException(
                    "must be JSON such as " + shape + ", or go in columns such as " + column);
        }
        try {
            RequestParser.set(fields, field, cell);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("is bad: " + e.getMessage(), e);
        }
    }

    private static boolean flag(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1" -> true;
            case "false", "no", "n", "0" -> false;
            default -> throw new IllegalArgumentException("must be true or false");
        };
    }

    private static String time(String value) {
        try {
            return OffsetDateTime.parse(value.replaceFirst(" ", "T")
                            .replaceFirst("(?i) ?UTC$", "Z")
                            .replace(" ", ""))
                    .toInstant()
                    .toString();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "must be a time with its offset, such as 2027-01-15T21:00:00Z or 2027-01-15 16:00-05:00", e);
        }
    }

    private static String symbol(String value) {
        // Beyond ASCII, capitals would make a symbol of what is none: the German sharp s becomes SS.
        String capitals = value.chars().allMatch(c -> c < 0x80) ? value.toUpperCase(Locale.ROOT) : value;
        if (NOTHING.contains(value)) {
            throw new IllegalArgumentException("may stand for no value: if it is a symbol, write " + capitals);
        } else if (SMALL_SUFFIX.matcher(value).matches()) {
            throw new IllegalArgumentException("may be " + capitals + ", or a preferred stock, right or warrant:"
                    + " write it in capitals, with a point before any suffix, as in BAC.PRB");
        }
        return capitals;
    }

    /** Sets a field. The SDK's error loses its field and text, as the caller names the cell as it was written. */
    private static void parse(Fields fields, Field field, String text) {
        try {
            fields.parse(field, text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(String.valueOf(e.getMessage()).replaceFirst("^\\w+ \".*\" ", ""), e);
        }
    }
}
