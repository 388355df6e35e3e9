package io.buttonwood.fix.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.RawMessage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Reads a frame the slow and obvious way, with no code of the SDK's. If a tag repeats, its first value counts. */
record ReferenceParser(String frame) {
    ReferenceParser(RawMessage message) {
        this(new String(message.toByteArray(), ISO_8859_1));
    }

    String text(int tag) {
        String start = tag + "=";
        return Stream.of(frame.split("\u0001"))
                .filter(field -> field.startsWith(start) && field.length() > start.length())
                .map(field -> field.substring(start.length()))
                .findFirst()
                .orElse("");
    }

    long quantity(int tag) {
        try {
            return new BigDecimal(text(tag).strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            return Fields.ABSENT;
        }
    }

    long price(int tag) {
        try {
            return new BigDecimal(text(tag).strip())
                    .movePointRight(8)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            return Price.NONE;
        }
    }
}
