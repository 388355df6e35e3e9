package io.buttonwood.session.internal.request.routing;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.session.Route;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.request.checks.RequestChecks;
import io.buttonwood.session.spi.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which sessions a request may go to, by its own fields alone. Safe on any thread. */
public final class Routes {
    /** Names the router in errors that are found before there is a session. */
    public static final Rules ROUTER = new Rules("router");

    /** A route, with its sessions found. */
    public record ResolvedRoute(int index, Route route, List<Destination> destinations) {}

    private final RequestChecks checks;
    private final List<Destination> destinations;
    private final List<ResolvedRoute> resolved = new ArrayList<>();

    public Routes(List<Session> sessions, List<Route> routes, RequestChecks checks) {
        this.checks = checks;
        destinations = sessions.stream()
                .map(session -> new Destination(
                        session, new Rules(session.config().dialect().id()), checks))
                .toList();
        for (Route route : routes) {
            resolved.add(new ResolvedRoute(
                    resolved.size(),
                    route,
                    route.sessions().stream()
                            .map(name -> requireNonNull(named(name)))
                            .toList()));
        }
    }

    /**
     * Checks the request's own fields. One that a route matches passes if any of that route's sessions could carry it.
     */
    public void checkAnywhere(Request request) {
        ResolvedRoute match = routeFor(request);
        if (match == null) {
            check(request);
            return;
        }
        InvalidRequestException fault = null;
        for (int i = 0; i < match.destinations.size(); i++) {
            try {
                if (match.destinations.get(i).offers(request)) {
                    match.destinations.get(i).check(request);
                    return;
                }
            } catch (InvalidRequestException e) {
                fault = fault == null ? e : fault;
            }
        }
        throw fault != null ? fault : notOffered(request, match);
    }

    /**
     * Checks a request that no route matches, and returns its session. That is null if it goes where its order went.
     */
    public @Nullable Destination check(Request request) {
        Destination destination = fixed(request);
        if (destination != null) {
            destination.check(request);
            return destination;
        } else if (request.has(Field.SESSION)) {
            throw ROUTER.broken(request, Field.SESSION, "is not one of " + names());
        }
        checks.check(request, ROUTER);
        if (followsOrder(request)) {
            return null;
        } else if (canFailOver(request) && !resolved.isEmpty()) {
            throw ROUTER.broken(request, Field.SESSION, "is required, as no route matches this " + describe(request));
        }
        List<String> offering = destinations.stream()
                .filter(other -> other.offers(request))
                .map(Destination::name)
                .toList();
        throw ROUTER.broken(
                request,
                Field.SESSION,
                offering.isEmpty()
                        ? "cannot be chosen, as none of " + names() + " takes this " + describe(request)
                        : "is required, as there are several: " + offering);
    }

    /** Returns the first route that matches, if the request may go to whichever session is ready. Otherwise null. */
    public @Nullable ResolvedRoute routeFor(Request request) {
        for (int i = 0; i < resolved.size() && !request.has(Field.SESSION) && canFailOver(request); i++) {
            if (resolved.get(i).route.matches(request)) {
                return resolved.get(i);
            }
        }
        return null;
    }

    /**
     * Returns the session of a request that cannot fail over, whether or not it is up: the one named, the only one, or
     * the first on its route that offers it. Otherwise null.
     */
    public @Nullable Destination fixed(Request request) {
        if (request.has(Field.SESSION)) {
            return named(request.session());
        } else if (canFailOver(request) && !resolved.isEmpty()) {
            return null;
        } else if (destinations.size() == 1 || followsOrder(request)) {
            return destinations.size() == 1 ? destinations.get(0) : null;
        }
        for (int i = 0; i < resolved.size(); i++) {
            Destination first = resolved.get(i).route.matches(request)
                    ? offering(resolved.get(i).destinations, request, false)
                    : null;
            if (first != null) {
                return first;
            }
        }
        return offering(destinations, request, true);
    }

    public @Nullable Destination named(CharSequence name) {
        for (int i = 0; i < destinations.size(); i++) {
            if (destinations.get(i).name().contentEquals(name)) {
                return destinations.get(i);
            }
        }
        return null;
    }

    public Destination require(String name) {
        Destination destination = named(name);
        if (destination == null) {
            throw new IllegalArgumentException("session " + Printable.quote(name) + " is not one of " + names());
        }
        return destination;
    }

    public int routeCount() {
        return resolved.size();
    }

    public static InvalidRequestException notOffered(Request request, ResolvedRoute match) {
        return ROUTER.broken(
                request,
                Field.SESSION,
                "cannot be chosen, as none of its route's sessions " + match.route.sessions() + " takes this "
                        + describe(request));
    }

    private List<String> names() {
        return destinations.stream().map(Destination::name).toList();
    }

    private static @Nullable Destination offering(List<Destination> among, Request request, boolean mustBeAlone) {
        Destination first = null;
        for (int i = 0; i < among.size(); i++) {
            if (among.get(i).offers(request)) {
                if (first != null) {
                    return mustBeAlone ? null : first;
                }
                first = among.get(i);
            }
        }
        return first;
    }

    private static boolean followsOrder(Request request) {
        return request.fields().allows(Field.ORIGINAL_CLIENT_ORDER_ID);
    }

    /**
     * Returns whether the request may go to any of several sessions. Only a new order or cross may, outside an auction:
     * every other request belongs to one market.
     */
    private static boolean canFailOver(Request request) {
        return (request instanceof NewOrder || request instanceof ComplexOrder || request instanceof Cross)
                && !request.has(Field.AUCTION_ID);
    }

    private static String describe(Request request) {
        Instrument instrument = request.fields().instrument();
        return request.getClass().getSimpleName() + (instrument == null ? "" : " in " + instrument);
    }
}
