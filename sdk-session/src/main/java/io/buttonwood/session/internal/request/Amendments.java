package io.buttonwood.session.internal.request;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.internal.request.checks.RequestChecks;

/** Works out what a replace makes of an order. */
public final class Amendments {

    private Amendments() {}

    public static void copy(Request from, Request into) {
        Fields source = from.fields();
        into.clear();
        for (Field field = source.first(); field != null; field = source.after(field)) {
            into.fields().copy(field, source);
        }
    }

    static void apply(CancelReplace replace, NewOrder order) {
        Fields changes = replace.fields();
        Fields terms = order.fields();
        // A limit order need not say so, and must not turn into another type because a price was added.
        if (changes.choice(Field.ORDER_TYPE) instanceof OrderType type) {
            dropUnless(type.hasLimitPrice(), terms, Field.PRICE);
            dropUnless(type.hasLimitPrice(), terms, Field.NET_PRICE);
            dropUnless(type.hasStopPrice(), terms, Field.STOP_PRICE);
        } else if (order.orderType() != null) {
            order.orderType(order.orderType());
        }
        dropUnless(changes.choice(Field.SIDE) != Side.SELL, terms, Field.LOCATE_REQUIRED);
        dropUnless(changes.choice(Field.SIDE) != Side.SELL, terms, Field.LOCATE_BROKER);
        boolean keepsExpiry = !changes.has(Field.EXPIRE_DATE)
                && !changes.has(Field.EXPIRE_TIME)
                && (!changes.has(Field.TIME_IN_FORCE)
                        || changes.choice(Field.TIME_IN_FORCE) == TimeInForce.GOOD_TILL_DATE);
        dropUnless(keepsExpiry, terms, Field.EXPIRE_DATE);
        dropUnless(keepsExpiry, terms, Field.EXPIRE_TIME);
        for (Field field = changes.first(); field != null; field = changes.after(field)) {
            if (field == Field.TAGS) {
                mergeTags(changes, terms);
            } else if (!RequestChecks.NO_CHANGE.contains(field)) {
                terms.copy(field, changes);
            }
        }
    }

    private static void dropUnless(boolean keep, Fields terms, Field field) {
        if (!keep) {
            terms.remove(field);
        }
    }

    /**
     * Merges a replace's tags. Its second use of a number changes the order's second, and so on, which keeps a
     * repeating group's shape.
     */
    private static void mergeTags(Fields changes, Fields terms) {
        for (int i = 0; i < changes.tagCount(); i++) {
            int number = changes.tagNumber(i);
            int at = indexOf(terms, number, 0);
            for (int earlier = 0; earlier < i; earlier++) {
                if (changes.tagNumber(earlier) == number) {
                    at = indexOf(terms, number, at + 1);
                }
            }
            if (at < terms.tagCount()) {
                terms.setTagValue(at, changes.tagValue(i));
            } else {
                terms.addTag(number, changes.tagValue(i));
            }
        }
    }

    private static int indexOf(Fields fields, int number, int from) {
        int at = from;
        while (at < fields.tagCount() && fields.tagNumber(at) != number) {
            at++;
        }
        return at;
    }
}
