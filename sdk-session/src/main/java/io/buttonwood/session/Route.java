package io.buttonwood.session;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where requests that name no session go. Immutable: each setter returns a copy. */
public final class Route {
    private final @Nullable AssetClass assetClass;
    private final Set<Instrument> instruments;
    private final List<String> sessions;
    private final boolean spread;
    private final @Nullable RoutingPolicy policy;

    private Route(
            @Nullable AssetClass assetClass,
            Set<Instrument> instruments,
            List<String> sessions,
            boolean spread,
            @Nullable RoutingPolicy policy) {
        this.assetClass = assetClass;
        this.instruments = instruments;
        this.sessions = sessions;
        this.spread = spread;
        this.policy = policy;
    }

    /** For every instrument of a kind. */
    public static Route of(AssetClass assetClass) {
        return new Route(assetClass, Set.of(), List.of(), false, null);
    }

    /** For exactly these: a stock does not stand for its options. A spread or a bulk quote must have no others. */
    public static Route of(Collection<? extends Instrument> instruments) {
        if (instruments.isEmpty()) {
            throw new IllegalArgumentException("instruments must have at least one symbol");
        }
        return new Route(null, Set.copyOf(instruments), List.of(), false, null);
    }

    /** In order of preference. An order goes to the first that is logged on, has room and can carry it. */
    public Route sessions(String... names) {
        if (names.length == 0 || Arrays.stream(names).distinct().count() < names.length) {
            throw new IllegalArgumentException("sessions must have at least one name, and none twice");
        }
        return new Route(assetClass, instruments, List.of(names), spread, policy);
    }

    public List<String> sessions() {
        return sessions;
    }

    /** Gives orders to the sessions in turn, passing over any that cannot take one. */
    public Route spreadLoad() {
        return new Route(assetClass, instruments, sessions, true, null);
    }

    /** See {@link #spreadLoad()}. */
    public boolean spreadsLoad() {
        return spread;
    }

    /** Lets the firm choose among the sessions that could take an order. */
    public Route policy(RoutingPolicy chooser) {
        return new Route(assetClass, instruments, sessions, false, chooser);
    }

    public @Nullable RoutingPolicy policy() {
        return policy;
    }

    /** Whether the request is in this route's instruments. Safe on any thread, and it does not allocate. */
    public boolean matches(Request request) {
        if (assetClass != null) {
            return AssetClass.of(request) == assetClass;
        }
        Field group = request.has(Field.LEGS) ? Field.LEGS : request.has(Field.QUOTES) ? Field.QUOTES : null;
        if (group == null) {
            return has(request.fields().instrument());
        }
        Rows rows = request.fields().rows(group);
        for (int row = 0; row < rows.size(); row++) {
            if (!has(rows.instrument(row))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return (assetClass != null
                        ? assetClass.name().toLowerCase(Locale.ROOT)
                        : instruments.stream().map(Instrument::symbol).sorted().toList())
                + " to " + sessions;
    }

    private boolean has(@Nullable Instrument instrument) {
        return instrument != null && instruments.contains(instrument);
    }
}
