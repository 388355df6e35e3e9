package io.buttonwood.session.internal.request;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.RoutingPolicy;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.internal.request.routing.Routes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Selects a request's session as things stand now, and has the request prepared for it. */
final class SessionSelector {
    /** The result of a selection. It is reused, and is valid until the next. */
    @SuppressWarnings("NullAway.Init") // set before it is returned
    static final class Selection {
        private OutboundRequest request;
        private Routes.@Nullable ResolvedRoute route;
        private SendResult readiness;
        private @Nullable String declined;

        OutboundRequest request() {
            return request;
        }

        /** Returns SENT, or why the session was not ready when it was selected. The request must then not go there. */
        SendResult readiness() {
            return readiness;
        }

        /** Returns why the firm's policy chose no session, or null. */
        @Nullable
        String declined() {
            return declined;
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(SessionSelector.class);
    private static final int READY = 0;
    private static final int BUSY = 1;
    private static final int DOWN = 2;

    private final Routes routes;
    private final RequestPreparer preparer;
    private final Selection selection = new Selection();

    /** For each route that spreads its load, the place of the session whose turn is next. */
    private final int[] turns;

    /** The readiness of each session of the route. Each is asked once, as a rate limit's window moves. */
    private final List<SendResult> readiness = new ArrayList<>();

    private final List<String> ready = new ArrayList<>();
    private final List<String> readyView = Collections.unmodifiableList(ready);
    private @Nullable InvalidRequestException firstFault;

    SessionSelector(Routes routes, RequestPreparer preparer) {
        this.routes = routes;
        this.preparer = preparer;
        this.turns = new int[routes.routeCount()];
    }

    /**
     * Selects a session that can carry the request: one that is ready, or else one that is busy, or else one that is down.
     *
     * @param askPolicy false for a request that is only checked, which the firm's policy must not hear of
     * @throws InvalidRequestException if no session can carry it
     */
    Selection select(Request request, long time, Basket basket, boolean askPolicy) {
        Routes.ResolvedRoute route = routes.routeFor(request);
        selection.route = route;
        selection.declined = null;
        selection.readiness = SendResult.SENT;
        selection.request = route == null
                ? preparer.prepare(request, routes.check(request), time, basket)
                : selectAmong(route, request, time, basket, askPolicy);
        return selection;
    }

    /** Passes the turn on, once a selected request has been sent. */
    void sent(Selection selected) {
        Routes.ResolvedRoute route = selected.route;
        for (int i = 0;
                route != null
                        && route.route().spreadsLoad()
                        && i < route.destinations().size();
                i++) {
            if (route.destinations().get(i).session() == selected.request.session()) {
                turns[route.index()] = i + 1;
            }
        }
    }

    private OutboundRequest selectAmong(
            Routes.ResolvedRoute route, Request request, long time, Basket basket, boolean askPolicy) {
        List<Destination> destinations = route.destinations();
        firstFault = null;
        readiness.clear();
        for (int i = 0; i < destinations.size(); i++) {
            readiness.add(destinations.get(i).session().readiness(false, 1, time));
        }
        RoutingPolicy policy = route.route().policy();
        OutboundRequest prepared = policy != null && askPolicy ? ask(policy, destinations, request, time) : null;
        for (int rank = READY; prepared == null && rank <= DOWN; rank++) {
            for (int i = 0; prepared == null && i < destinations.size(); i++) {
                int place = (turns[route.index()] + i) % destinations.size();
                selection.readiness = readiness.get(place);
                prepared = rank(selection.readiness) == rank
                        ? attempt(destinations.get(place), request, time, basket)
                        : null;
            }
        }
        if (prepared == null) {
            throw firstFault != null ? firstFault : Routes.notOffered(request, route);
        }
        return prepared;
    }

    /** Lets the firm's policy choose among the sessions that are ready and can carry the request. */
    private @Nullable OutboundRequest ask(
            RoutingPolicy policy, List<Destination> destinations, Request request, long time) {
        ready.clear();
        for (int i = 0; i < destinations.size(); i++) {
            Destination destination = destinations.get(i);
            if (readiness.get(i) == SendResult.SENT && attempt(destination, request, time, Basket.NONE) != null) {
                ready.add(destination.name());
            }
        }
        if (ready.isEmpty()) {
            return null;
        }
        try {
            String name = policy.choose(request, readyView);
            if (name != null && ready.contains(name)) {
                return attempt(routes.require(name), request, time, Basket.NONE);
            }
            selection.declined = name == null
                    ? SendResult.NO_ROUTE.reason()
                    : "the routing policy chose " + Printable.quote(name) + ", which is not one of " + ready;
        } catch (Throwable thrown) {
            LOG.error("A routing policy threw on {}", request, thrown);
            selection.declined = "the routing policy threw " + thrown;
        }
        return null;
    }

    /** Returns the request prepared for this session, or null if the session cannot carry it. */
    private @Nullable OutboundRequest attempt(Destination destination, Request request, long time, Basket basket) {
        if (!destination.offers(request)) {
            return null;
        }
        try {
            destination.check(request);
            return preparer.prepare(request, destination, time, basket);
        } catch (InvalidRequestException e) {
            firstFault = firstFault == null ? e : firstFault;
            return null;
        }
    }

    private static int rank(SendResult result) {
        return result == SendResult.SENT ? READY : result == SendResult.NOT_CONNECTED ? DOWN : BUSY;
    }
}
