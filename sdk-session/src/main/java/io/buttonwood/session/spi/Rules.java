package io.buttonwood.session.spi;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;

/** Checks that refuse a request by venue, field, value and rule. They allocate only when they fail. */
public final class Rules {
    /** The fields that only the router reads, and that never go to a venue. */
    public static final FieldSet ROUTER_FIELDS = FieldSet.of(Field.SESSION, Field.USER_REF);

    private final String venue;

    /** Creates the checks for a venue. Pass the dialect's id, which starts each error's message. */
    public Rules(String venue) {
        this.venue = venue;
    }

    /** Returns the exception for a request's field. The rule finishes the sentence, as in "must be above zero". */
    public InvalidRequestException broken(Request request, Field field, String rule) {
        return broken(field, request.fields().format(field), rule);
    }

    /** Returns the exception for a field with the given value, which is empty if the field is missing. */
    public InvalidRequestException broken(Field field, CharSequence value, String rule) {
        return new InvalidRequestException(venue, field, value.toString(), rule);
    }

    /** Returns the exception for a value in one row of a repeating group. Its message counts rows from 1. */
    public InvalidRequestException broken(Request request, Field group, int row, Field field, String rule) {
        return broken(
                field,
                request.fields().rows(group).get(row).format(field),
                "in row " + (row + 1) + " of " + group.propertyName() + " " + rule);
    }

    /** Returns the exception for a type of request that the venue does not have. */
    public InvalidRequestException unsupported(Request request) {
        return new InvalidRequestException(venue, request);
    }

    /** Throws {@link #broken(Request, Field, String)}, unless the rule holds. */
    public void check(boolean holds, Request request, Field field, String rule) {
        if (!holds) {
            throw broken(request, field, rule);
        }
    }

    /** Throws the exception for a value in one row of a repeating group, unless the rule holds. */
    public void check(boolean holds, Request request, Field group, int row, Field field, String rule) {
        if (!holds) {
            throw broken(request, group, row, field, rule);
        }
    }

    /** Refuses any field outside the set, so that none is dropped unseen. */
    public void only(Request request, FieldSet carried) {
        Field other = request.fields().firstOutside(carried);
        if (other != null) {
            throw broken(request, other, "is not supported");
        }
    }

    /** Refuses a request without this field. */
    public void require(Request request, Field field) {
        check(request.has(field), request, field, "is required");
    }

    /** Refuses a field whose text has more than {@code max} characters. */
    public void maxLength(Request request, Field field, int max) {
        if (request.fields().text(field).length() > max) {
            throw broken(request, field, "must be at most " + max + " characters");
        }
    }

    /** Refuses a number or price below {@code min} or above {@code max}. An absent one passes. */
    public void between(Request request, Field field, long min, long max) {
        long value = request.fields().number(field);
        if (request.has(field) && (value < min || value > max)) {
            boolean price = field.kind() == Field.Kind.PRICE;
            throw broken(
                    request,
                    field,
                    price
                            ? "must be from " + Price.format(min) + " to " + Price.format(max)
                            : "must be from " + min + " to " + max);
        }
    }

    /** Refuses a price that is not a multiple of the tick. An absent one passes. */
    public void onTick(Request request, Field field, long tick) {
        if (tick != 1 && request.has(field) && request.fields().number(field) % tick != 0) {
            throw broken(request, field, "must be a multiple of " + Price.format(tick));
        }
    }
}
