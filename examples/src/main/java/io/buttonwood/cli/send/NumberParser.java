package io.buttonwood.cli.send;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one basket's numbers as spreadsheets format them. Each is read both with a decimal point and with a decimal
 * comma, and is refused if the two differ, unless the file leaves no doubt.
 */
final class NumberParser {
    static final String ROUNDED = "is a spreadsheet's short form of a long number, and may have lost digits: format"
            + " the column as text, and enter it again";

    /** Numbers that name something, where every digit counts. */
    private static final Set<Field> IDS =
            Set.of(Field.USER_REF, Field.QUOTE_ID, Field.SERIES_INDEX, Field.PACKAGE_ID, Field.GROUP);

    /** From here on, a spreadsheet rounds a number to an exponent unasked. */
    private static final int ROUNDING_EXPONENT = 11;

    private static final int LONGEST = 64;
    private static final Pattern DOLLARS = Pattern.compile("(?i)USD|US\\$");
    private static final Pattern SHAPE =
            Pattern.compile("([-+($ ]*)([0-9.,' ]*[0-9]\\.?)(?:[Ee]([-+]?[0-9]{1,3}))?([)$ ]*)");
    private static final Pattern WITH_POINT =
            Pattern.compile("([0-9]*|[1-9][0-9]{0,2}([,' ])[0-9]{3}(?:\\2[0-9]{3})*)(?:\\.([0-9]*))?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("([0-9]*|[1-9][0-9]{0,2}([.' ])[0-9]{3}(?:\\2[0-9]{3})*)(?:,([0-9]+))?");

    /** 99'160 is how bond traders write thirty-seconds, and 182 500 may have lost its point. */
    private static final Pattern ONE_GAP = Pattern.compile("[0-9]+[' ][0-9]{3}");

    private final boolean commaSeparated;
    private final boolean hasPoints;
    private final boolean hasCommas;

    /** A cell's value if the decimal mark is a point, and if it is a comma. At least one is there. */
    private record Readings(
            @Nullable BigDecimal point,
            @Nullable BigDecimal comma,
            String digits,
            boolean dollars,
            @Nullable Integer exponent) {}

    /** Takes all the file's cells that should hold numbers, to learn which decimal mark the file uses. */
    NumberParser(char separator, List<String> cells) {
        boolean points = false;
        boolean commas = false;
        for (String cell : cells) {
            Readings readings = readings(cell);
            points |= readings != null && readings.comma() == null;
            commas |= readings != null && readings.point() == null;
        }
        commaSeparated = separator == ',';
        hasPoints = points || commaSeparated;
        hasCommas = commas;
    }

    /** Returns whether the text is a value of the field with either decimal mark. */
    static boolean couldBe(Field field, String text) {
        Readings readings = readings(text);
        return readings != null
                && Stream.of(readings.point(), readings.comma())
                        .anyMatch(value -> value != null
                                && (field.kind() == Field.Kind.PRICE
                                        || value.stripTrailingZeros().scale() <= 0));
    }

    BigDecimal read(Field field, String cell) {
        boolean price = field.kind() == Field.Kind.PRICE;
        Readings readings = readings(cell);
        if (readings == null || (price && ONE_GAP.matcher(readings.digits()).matches())) {
            throw new IllegalArgumentException(
                    price
                            ? "must be a decimal number such as 182.50, in plain digits and with no unit but $"
                            : "must be a whole number such as 100, in plain digits and with no unit");
        } else if (readings.dollars() && !price) {
            throw new IllegalArgumentException("is an amount of money, and must be a count: write the number of units");
        } else if (readings.exponent() != null && (IDS.contains(field) || readings.exponent() >= ROUNDING_EXPONENT)) {
            throw new IllegalArgumentException(ROUNDED);
        }
        BigDecimal point = readings.point();
        BigDecimal comma = readings.comma();
        if (point == null && hasPoints) {
            throw new IllegalArgumentException("is written for a decimal comma, in a file "
                    + (commaSeparated ? "that commas separate" : "whose other numbers have decimal points")
                    + ": write it with a decimal point, and no mark between thousands");
        } else if (point == null) {
            return requireNonNull(comma);
        } else if (comma == null || point.compareTo(comma) == 0) {
            return point;
        }
        // One mark, then three digits. Only the everyday forms pass: 1.125 as a price, and 1,000 as a count.
        if (hasPoints && !hasCommas && readings.digits().contains(price ? "." : ",")) {
            return point;
        }
        throw ambiguous(price, point, comma);
    }

    private IllegalArgumentException ambiguous(boolean price, BigDecimal one, BigDecimal other) {
        BigDecimal fraction = one.scale() > other.scale() ? one : other;
        String thousands = (one.scale() > other.scale() ? other : one).toPlainString();
        String fourPlaces = (fraction.toPlainString() + "0").replace('.', hasCommas && !hasPoints ? ',' : '.');
        return new IllegalArgumentException(
                "could be " + thousands + " or " + fraction.stripTrailingZeros().toPlainString() + ": write "
                        + (price ? thousands + " or " + fourPlaces : "it with no point or comma"));
    }

    /** Reads a cell both ways, or returns null if it is not a number. */
    private static @Nullable Readings readings(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        Matcher parts = SHAPE.matcher(
                DOLLARS.matcher(cell).replaceAll("\\$").replace('\u2212', '-').replace('\u2019', '\''));
        if (!parts.matches()) {
            return null;
        }
        String frame = (parts.group(1) + "n" + parts.group(4)).replace(" ", "");
        String sign = frame.replaceFirst("\\$", "");
        boolean negative = sign.equals("-n") || sign.equals("(n)");
        if (!negative && !sign.equals("n") && !sign.equals("+n")) {
            return null;
        }
        String digits = parts.group(2);
        Integer exponent = parts.group(3) == null ? null : Integer.valueOf(parts.group(3));
        BigDecimal point = value(WITH_POINT.matcher(digits), negative, exponent);
        BigDecimal comma = value(WITH_COMMA.matcher(digits), negative, exponent);
        return point == null && comma == null
                ? null
                : new Readings(point, comma, digits, frame.contains("$"), exponent);
    }

    private static @Nullable BigDecimal value(Matcher parts, boolean negative, @Nullable Integer exponent) {
        if (!parts.matches() || (exponent != null && parts.group(2) != null)) {
            return null;
        }
        String whole = parts.group(2) == null ? parts.group(1) : parts.group(1).replace(parts.group(2), "");
        BigDecimal value = new BigDecimal("0" + whole + "." + Objects.requireNonNullElse(parts.group(3), ""))
                .scaleByPowerOfTen(exponent == null ? 0 : exponent);
        return negative ? value.negate() : value;
    }
}
