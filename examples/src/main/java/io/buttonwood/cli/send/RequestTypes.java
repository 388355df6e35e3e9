package io.buttonwood.cli.send;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SeriesRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of request, by the names that files give them. */
final class RequestTypes {
    /** The key or column that names the type. */
    static final String KEY = "type";

    private static final Map<String, Supplier<Request>> BLANKS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        Stream.<Supplier<Request>>of(
                        NewOrder::new,
                        Cancel::new,
                        CancelReplace::new,
                        ComplexOrder::new,
                        Cross::new,
                        Allocation::new,
                        FloorTrade::new,
                        FlexPrice::new,
                        FloorCross::new,
                        Affirmation::new,
                        KillSwitch::new,
                        MassCancel::new,
                        BulkQuote::new,
                        QuoteTakedown::new,
                        RiskConfigure::new,
                        SelfTradeConfigure::new,
                        SeriesRequest::new)
                .forEach(blank -> BLANKS.put(nameOf(blank.get()), blank));
    }

    private RequestTypes() {}

    /** Returns an empty request of the type named, ignoring case, or null if there is no such type. */
    static @Nullable Request blank(String name) {
        Supplier<Request> blank = BLANKS.get(name);
        return blank == null ? null : blank.get();
    }

    static String nameOf(Request request) {
        return request.getClass().getSimpleName();
    }

    static List<String> names() {
        return List.copyOf(BLANKS.keySet());
    }

    /** Returns the fields that any type of request has. Those that only a group's rows have are left out. */
    static List<Field> fields() {
        List<Request> all = BLANKS.values().stream().map(Supplier::get).toList();
        return Arrays.stream(Field.values())
                .filter(field ->
                        all.stream().anyMatch(request -> request.fields().allows(field)))
                .toList();
    }
}
