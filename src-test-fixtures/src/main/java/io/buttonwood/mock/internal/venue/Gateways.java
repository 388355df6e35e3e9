package io.buttonwood.mock.internal.venue;

import io.buttonwood.api.Printable;
import io.buttonwood.mock.internal.arca.Bonds;
import io.buttonwood.mock.internal.arca.Equities;
import io.buttonwood.mock.internal.arca.options.Options;
import io.buttonwood.mock.internal.mm.MmGateway;
import io.buttonwood.mock.internal.pillar.PillarGateway;
import io.buttonwood.mock.internal.plain.PlainFix;
import io.buttonwood.mock.internal.utp.UtpGateway;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The dialects that the mock exchange speaks. A new one adds a line here. */
public final class Gateways {
    private static final Map<String, Function<VenueContext, Gateway>> BY_ID = Map.of(
            "fix42",
            PlainFix.FIX42::gateway,
            "fix44",
            PlainFix.FIX44::gateway,
            "cgw-bonds",
            Bonds::gateway,
            "cgw-options",
            Options::gateway,
            "gccg-equities",
            Equities::gateway,
            "pillar-equities",
            PillarGateway::equities,
            "pillar-options",
            PillarGateway::options,
            "utp-direct",
            UtpGateway::new,
            "mm-direct",
            MmGateway::new);

    private Gateways() {}

    /** Returns the dialects' ids, with plain FIX first because it is the place to start. */
    public static List<String> ids() {
        return BY_ID.keySet().stream()
                .sorted(Comparator.comparing((String id) -> !id.startsWith("fix"))
                        .thenComparing(id -> id))
                .toList();
    }

    public static Function<VenueContext, Gateway> of(String id) {
        Function<VenueContext, Gateway> gateway = BY_ID.get(id);
        if (gateway == null) {
            throw new IllegalArgumentException(
                    "the mock exchange speaks " + String.join(", ", ids()) + ", not " + Printable.quote(id));
        }
        return gateway;
    }
}
