package io.buttonwood.session.spi;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;

/** Checks that refuse a request by venue, field, value and rule. They allocate only when they fail. */
public final class Rules {
    /** These are for the router, and never go to a venue. */
    public static final FieldSet ROUTER_FIELDS = FieldSet.of(Field.SESSION, Field.USER_REF);

    private final String venue;

    /** The venue is the name in each error: the dialect's id. */
    public Rules(String venue) {
        this.venue = venue;
    }

    /** The exception for this field's value. The rule finishes the sentence, as in "must be above zero". */
    public InvalidRequestException broken(Request request, Field field, String rule) {
        return broken(field, request.fields().format(field), rule);
    }

    public InvalidRequestException broken(Field field, CharSequence value, String rule) {
        return new InvalidRequestException(venue, field, value.toString(), rule);
    }

    /** The exception for a value in one row of a repeating group. It counts rows from 1. */
    public InvalidRequestException broken(Request request, Field group, int row, Field field, String rule) {
        return broken(
                field,
                request.fields().rows(group).get(row).format(field),
                "in row " + (row + 1) + " of " + group.propertyName() + " " + rule);
    }

    /** The exception for a type of request that the venue does not have. */
    public InvalidRequestException unsupported(Request request) {
        return new InvalidRequestException(venue, request);
    }

    /** Throws {@link #broken(Request, Field, String)}, unless the rule holds. */
    public void check(boolean holds, Request request, Field field, String rule) {
        if (!holds) {
            throw broken(request, field, rule);
        }
    }

    /** Likewise for a value in one row of a repeating group. */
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

    /** Refuses text of more than so many characters. */
    public void maxLength(Request request, Field field, int max) {
        if (request.fields().text(field).length() > max) {
            throw broken(request, field, "must be at most " + max + " characters");
        }
    }

    /** Passes if the number is absent. */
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

    /** Passes if the price is absent. */
    public void onTick(Request request, Field field, long tick) {
        if (tick != 1 && request.has(field) && request.fields().number(field) % tick != 0) {
            throw broken(request, field, "must be a multiple of " + Price.format(tick));
        }
    }
}
