package io.buttonwood.mock.internal.arca;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** The fields of an order, as last replaced, kept with its terms. */
public record OrderFields(FixMessage message) implements Terms.Source {
    /** The tags that always come from the latest replace. */
    private static final Set<Integer> OF_THE_REQUEST =
            Set.of(Tag.MSG_TYPE, Tag.MSG_SEQ_NUM, Tag.SENDING_TIME, Tag.CL_ORD_ID, Tag.ORDER_ID, Tag.ORIG_CL_ORD_ID);

    public static FixMessage of(VenueOrder order) {
        return of(order.terms());
    }

    public static FixMessage of(Terms terms) {
        return ((OrderFields) terms.source()).message();
    }

    /**
     * Returns an order's fields after a replace. The venue ignores the request's other fields.
     *
     * @param replaced tags that the request alone decides, even by leaving them out
     * @param optional tags that change only if the request has them
     */
    public static FixMessage merge(
            FixMessage original, FixMessage request, Set<Integer> replaced, Set<Integer> optional) {
        IntPredicate changes = tag ->
                OF_THE_REQUEST.contains(tag) || replaced.contains(tag) || (optional.contains(tag) && request.has(tag));
        return request.select(changes).plus(original.select(changes.negate()));
    }

    @Override
    public Map<String, String> fields() {
        return message.asSource().fields();
    }
}
