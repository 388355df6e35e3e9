package io.buttonwood.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text form of each kind of field. */
final class FieldText {
    private static final long NANOS_PER_SECOND = 1_000_000_000L;

    private FieldText() {}

    static void parse(Fields fields, Field field, String text) {
        try {
            switch (field.kind()) {
                case NUMBER -> fields.setNumber(field, wholeNumber(text));
                case PRICE -> fields.setNumber(field, Price.of(text));
                case TIME -> fields.setNumber(field, time(text));
                case DATE -> fields.setDate(field, date(text));
                case FLAG -> fields.setNumber(field, flag(text));
                case CHOICE -> fields.setNumber(field, choice(field, text).ordinal());
                case CHOICES -> fields.include(field, choice(field, text));
                case TEXT -> fields.setText(field, text);
                case INSTRUMENT -> fields.setInstrument(Instrument.parse(text));
                case TAGS -> tag(fields, text);
                case ROWS -> throw bad(text, "must be given row by row");
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(field.propertyName() + " " + e.getMessage(), e);
        }
    }

    static String format(Fields fields, Field field) {
        long number = fields.number(field);
        return switch (field.kind()) {
            case NUMBER -> Long.toString(number);
            case PRICE -> Price.format(number);
            case TIME -> Instant.ofEpochSecond(0, number).toString();
            case DATE ->
                String.format(Locale.ROOT, "%04d-%02d-%02d", number / 10_000, number / 100 % 100, number % 100);
            case FLAG -> Boolean.toString(number != 0);
            case CHOICE -> String.valueOf(fields.choice(field));
            case CHOICES ->
                field.choices().stream()
                        .filter(choice -> fields.includes(field, choice))
                        .map(Enum::name)
                        .collect(Collectors.joining(","));
            case TEXT -> fields.text(field).toString();
            case ROWS -> fields.rows(field).toString();
            case INSTRUMENT -> String.valueOf(fields.instrument());
            case TAGS ->
                IntStream.range(0, fields.tagCount())
                        .mapToObj(i -> fields.tagNumber(i) + "=" + fields.tagValue(i))
                        .collect(Collectors.joining(","));
        };
    }

    private static long wholeNumber(String text) {
        if (text.matches("[+-]?[0-9]{1,19}(\\.0*)?")) {
            BigInteger number = new BigDecimal(text).toBigInteger();
            if (number.bitLength() < Long.SIZE) {
                return number.longValue();
            }
        }
        throw bad(text, "must be a whole number");
    }

    private static long time(String text) {
        try {
            Instant time = Instant.parse(text);
            return Math.addExact(Math.multiplyExact(time.getEpochSecond(), NANOS_PER_SECOND), time.getNano());
        } catch (DateTimeParseException | ArithmeticException e) {
            throw bad(text, "must be a time with its offset, such as 2027-01-15T21:00:00Z");
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw bad(text, "must be a date such as 2027-01-15");
        }
    }

    private static int flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> 1;
            case "false" -> 0;
            default -> throw bad(text, "must be true or false");
        };
    }

    private static Enum<?> choice(Field field, String text) {
        return field.choices().stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> bad(text, "must be one of " + field.choices()));
    }

    private static void tag(Fields fields, String text) {
        if (!text.matches("(?s)[0-9]{1,9}=.*")) {
            throw bad(text, "must be a tag's number and its value, such as 5001=X");
        }
        int split = text.indexOf('=');
        fields.addTag(Integer.parseInt(text.substring(0, split)), text.substring(split + 1));
    }

    private static IllegalArgumentException bad(String text, String rule) {
        return new IllegalArgumentException(Printable.quote(text) + " " + rule);
    }
}
