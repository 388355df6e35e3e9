package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Rules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses a request's session, and applies the rules that need no ledger. Immutable, so safe on any thread. */
final class Routes {
    /** For faults found before there is a session. */
    static final Rules ROUTER = new Rules("router");

    /** A session, with the rules that speak in its dialect's name. */
    record Route(Session session, Rules rules) {
        void check(Request request) {
            RequestChecks.check(request, rules);
            Dialect dialect = session.config().dialect();
            if (request.fields().instrument() instanceof Equity equity
                    && equity.isAmbiguous()
                    && !dialect.readsComstock()) {
                String letter = equity.suffix().substring(2, 3);
                throw rules.broken(
                        Field.INSTRUMENT,
                        equity.root() + "-" + letter,
                        "is ambiguous: write " + equity.root() + "." + letter + " for the class, or " + equity
                                + " for the preferred stock");
            }
            dialect.check(request);
        }
    }

    private final List<Route> routes;

    Routes(List<Session> sessions) {
        routes = sessions.stream()
                .map(session ->
                        new Route(session, new Rules(session.config().dialect().id())))
                .toList();
    }

    /** Checks the request's own fields. Returns null if only the ledger can say which session it is for. */
    @Nullable
    Route check(Request request) {
        Route route = choose(request);
        if (route != null) {
            route.check(request);
        } else if (request.has(Field.SESSION)) {
            throw ROUTER.broken(request, Field.SESSION, "is not one of " + names());
        } else if (!request.has(Field.ORIGINAL_CLIENT_ORDER_ID)
                && !RequestType.of(request).namesOrder()) {
            throw ROUTER.broken(request, Field.SESSION, "is required, as there are several: " + names());
        } else {
            RequestChecks.check(request, ROUTER);
        }
        return route;
    }

    @Nullable
    Route choose(Request request) {
        if (request.has(Field.SESSION)) {
            return named(request.session());
        }
        return routes.size() == 1 ? routes.get(0) : null;
    }

    @Nullable
    Route named(CharSequence name) {
        for (int i = 0; i < routes.size(); i++) {
            if (routes.get(i).session().config().name().contentEquals(name)) {
                return routes.get(i);
            }
        }
        return null;
    }

    List<String> names() {
        return routes.stream().map(route -> route.session().config().name()).toList();
    }
}
