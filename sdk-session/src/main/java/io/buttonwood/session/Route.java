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

/** A rule that says where requests go when they name no session. Immutable: each setter returns a copy. */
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

    /** Starts a route for every instrument of an asset class. */
    public static Route of(AssetClass assetClass) {
        return new Route(assetClass, Set.of(), List.of(), false, null);
    }

    /**
     * Starts a route for exactly these instruments. A stock does not stand for its options, and a spread or bulk quote
     * matches only if all its instruments are listed.
     */
    public static Route of(Collection<? extends Instrument> instruments) {
        if (instruments.isEmpty()) {
            throw new IllegalArgumentException("instruments must have at least one symbol");
        }
        return new Route(null, Set.copyOf(instruments), List.of(), false, null);
    }

    /** Sets the sessions, in order of preference. An order goes to the first that is up, has room and can carry it. */
    public Route sessions(String... names) {
        if (names.length == 0 || Arrays.stream(names).distinct().count() < names.length) {
            throw new IllegalArgumentException("sessions must have at least one name, and none twice");
        }
        return new Route(assetClass, instruments, List.of(names), spread, policy);
    }

    /** Returns the sessions' names, in order of preference. */
    public List<String> sessions() {
        return sessions;
    }

    /** Makes the route give orders to its sessions in turn, passing over any that cannot take one. */
    public Route spreadLoad() {
        return new Route(assetClass, instruments, sessions, true, null);
    }

    /** Returns whether the route gives orders to its sessions in turn. */
    public boolean spreadsLoad() {
        return spread;
    }

    /** Sets the firm's own policy for choosing among the sessions that could take an order. */
    public Route policy(RoutingPolicy chooser) {
        return new Route(assetClass, instruments, sessions, false, chooser);
    }

    /** Returns the firm's own policy for choosing a session, or null if there is none. */
    public @Nullable RoutingPolicy policy() {
        return policy;
    }

    /** Returns whether the route covers the request's instruments. Any thread may call it, and it does not allocate. */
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
