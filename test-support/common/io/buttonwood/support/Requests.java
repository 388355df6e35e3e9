package io.buttonwood.support;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The requests that many tests send, and a notation for changing their fields. */
public final class Requests {
    public static final Instrument IBM = Instrument.parse("IBM");
    public static final Option CALL = (Option) Instrument.parse("MSFT270115C00400000");
    public static final Option PUT = (Option) Instrument.parse("MSFT270205P00402500");

    private Requests() {}

    /** Buys 100 IBM at 10. */
    public static NewOrder order(String id) {
        return new NewOrder().clientOrderId(id).instrument(IBM).buy(100).limit(Price.of("10"));
    }

    /** Buys 10 of {@link #CALL} at 5.25, to open, for a customer. */
    public static NewOrder optionOrder(String id) {
        return new NewOrder()
                .clientOrderId(id)
                .instrument(CALL)
                .buy(10)
                .limit(Price.of("5.25"))
                .capacity(Capacity.CUSTOMER)
                .openClose(OpenClose.OPEN);
    }

    /** Buys one {@link #CALL} and sells two of {@link #PUT}, 10 times, for a debit of 1.20. */
    public static ComplexOrder spread(String id) {
        return new ComplexOrder()
                .clientOrderId(id)
                .quantity(10)
                .netPrice(Price.of("1.20"))
                .capacity(Capacity.CUSTOMER)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                .leg(PUT, Side.SELL, 2, OpenClose.CLOSE);
    }

    public static Cancel cancel(String id, String original) {
        return new Cancel().clientOrderId(id).originalClientOrderId(original);
    }

    public static CancelReplace replace(String id, String original) {
        return new CancelReplace().clientOrderId(id).originalClientOrderId(original);
    }

    /**
     * Sets fields that are given as {@code price=10 instructions=BLIND,ATTRIBUTED legs.1.ratio=4}. Rows count from 0.
     * An empty value removes the field. The terms may be null, as an empty cell of a table is.
     */
    public static <R extends Request> R with(R request, @Nullable String terms) {
        if (terms == null || terms.isBlank()) {
            return request;
        }
        for (String term : terms.strip().split(" +", -1)) {
            String[] parts = term.split("=", 2);
            String[] path = parts[0].split("\\.", -1);
            Field field = named(path[0], List.of(Field.values()));
            if (path.length == 1) {
                set(request.fields(), field, parts[1]);
            } else {
                Rows rows = request.fields().rows(field);
                List<Fields> copies =
                        IntStream.range(0, rows.size()).mapToObj(rows::get).toList();
                set(copies.get(Integer.parseInt(path[1])), named(path[2], field.columns()), parts[1]);
                request.fields().remove(field);
                copies.forEach(rows::add);
            }
        }
        return request;
    }

    private static void set(Fields fields, Field field, String value) {
        fields.remove(field);
        if (!value.isEmpty()) {
            List<String> values = field.kind() == Field.Kind.CHOICES ? List.of(value.split(",")) : List.of(value);
            values.forEach(each -> fields.parse(field, each));
        }
    }

    private static Field named(String name, List<Field> fields) {
        return fields.stream()
                .filter(field -> field.propertyName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
