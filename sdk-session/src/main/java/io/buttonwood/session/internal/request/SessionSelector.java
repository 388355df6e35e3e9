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
        private @Nullable SendResult refusal;
        private @Nullable String declined;

        OutboundRequest request() {
            return request;
        }

        /** Returns why the session was not ready when it was selected, or null. The request must then not go there. */
        @Nullable
        SendResult refusal() {
            return refusal;
        }

        /** Returns why the firm's policy chose no session, or null. */
        @Nullable
        String declined() {
            return declined;
        }

        private Selection set(
                OutboundRequest prepared,
                Routes.@Nullable ResolvedRoute by,
                @Nullable SendResult notReady,
                @Nullable String why) {
            request = prepared;
            route = by;
            refusal = notReady;
            declined = why;
            return this;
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

    /** Why each session of the route is not ready, or null. Each is asked once, as a rate limit's window moves. */
    private final List<@Nullable SendResult> refusals = new ArrayList<>();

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
        if (route == null) {
            return selection.set(preparer.prepare(request, routes.check(request), time, basket), null, null, null);
        }
        firstFault = null;
        refusals.clear();
        for (int i = 0; i < route.destinations().size(); i++) {
            refusals.add(route.destinations().get(i).session().refusal(false, 1, time));
        }
        RoutingPolicy policy = route.route().policy();
        return policy != null && askPolicy
                ? selectByPolicy(policy, route, request, time)
                : selectInTurn(route, request, time, basket, null);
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

    private Selection selectInTurn(
            Routes.ResolvedRoute route, Request request, long time, Basket basket, @Nullable String declined) {
        List<Destination> destinations = route.destinations();
        for (int rank = READY; rank <= DOWN; rank++) {
            for (int i = 0; i < destinations.size(); i++) {
                int place = (turns[route.index()] + i) % destinations.size();
                OutboundRequest prepared = rank(refusals.get(place)) == rank
                        ? attempt(destinations.get(place), request, time, basket)
                        : null;
                if (prepared != null) {
                    return selection.set(prepared, route, refusals.get(place), declined);
                }
            }
        }
        throw firstFault != null ? firstFault : Routes.notOffered(request, route);
    }

    /** Lets the firm's policy choose among the ready sessions. If it declines, one is still selected, to refuse on. */
    private Selection selectByPolicy(RoutingPolicy policy, Routes.ResolvedRoute route, Request request, long time) {
        ready.clear();
        for (int i = 0; i < route.destinations().size(); i++) {
            Destination destination = route.destinations().get(i);
            if (refusals.get(i) == null && attempt(destination, request, time, Basket.NONE) != null) {
                ready.add(destination.name());
            }
        }
        if (ready.isEmpty()) {
            return selectInTurn(route, request, time, Basket.NONE, null);
        }
        String declined = null;
        try {
            String name = policy.choose(request, readyView);
            if (name != null && ready.contains(name)) {
                OutboundRequest prepared = attempt(routes.require(name), request, time, Basket.NONE);
                if (prepared != null) {
                    return selection.set(prepared, route, null, null);
                }
            } else {
                declined = name == null
                        ? SendResult.NO_ROUTE.reason()
                        : "the routing policy chose " + Printable.quote(name) + ", which is not one of " + ready;
            }
        } catch (Throwable thrown) {
            LOG.error("A routing policy threw on {}", request, thrown);
            declined = "the routing policy threw " + thrown;
        }
        return selectInTurn(route, request, time, Basket.NONE, declined);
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

    private static int rank(@Nullable SendResult refusal) {
        return refusal == null ? READY : refusal == SendResult.NOT_CONNECTED ? DOWN : BUSY;
    }
}
