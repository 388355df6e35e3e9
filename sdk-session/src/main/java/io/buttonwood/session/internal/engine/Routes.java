package io.buttonwood.session.internal.engine;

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
import io.buttonwood.session.spi.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which sessions a request may go to, by its own fields alone. Safe on any thread. */
final class Routes {
    /** For faults found before there is a session. */
    static final Rules ROUTER = new Rules("router");

    /** A route, with its sessions found. */
    record Plan(int index, Route route, List<Target> targets) {}

    private final List<Target> targets;
    private final List<Plan> plans = new ArrayList<>();

    Routes(List<Session> sessions, List<Route> routes) {
        targets = sessions.stream()
                .map(session ->
                        new Target(session, new Rules(session.config().dialect().id())))
                .toList();
        for (Route route : routes) {
            plans.add(new Plan(
                    plans.size(),
                    route,
                    route.sessions().stream()
                            .map(name -> requireNonNull(named(name)))
                            .toList()));
        }
    }

    /** Checks the request's own fields. One with a {@link #planFor plan} passes if any of its sessions could carry it. */
    void checkAnywhere(Request request) {
        Plan plan = planFor(request);
        if (plan == null) {
            check(request);
            return;
        }
        InvalidRequestException fault = null;
        for (int i = 0; i < plan.targets.size(); i++) {
            try {
                if (plan.targets.get(i).offers(request)) {
                    plan.targets.get(i).check(request);
                    return;
                }
            } catch (InvalidRequestException e) {
                fault = fault == null ? e : fault;
            }
        }
        throw fault != null ? fault : notOffered(request, plan);
    }

    /** Checks the own fields of a request that has no plan. Returns null if only the ledger can say where it goes. */
    @Nullable
    Target check(Request request) {
        Target target = fixed(request);
        if (target != null) {
            target.check(request);
            return target;
        } else if (request.has(Field.SESSION)) {
            throw ROUTER.broken(request, Field.SESSION, "is not one of " + names());
        }
        RequestChecks.check(request, ROUTER);
        if (followsOrder(request)) {
            return null;
        } else if (mayMove(request) && !plans.isEmpty()) {
            throw ROUTER.broken(request, Field.SESSION, "is required, as no route matches this " + describe(request));
        }
        List<String> offering = targets.stream()
                .filter(other -> other.offers(request))
                .map(Target::name)
                .toList();
        throw ROUTER.broken(
                request,
                Field.SESSION,
                offering.isEmpty()
                        ? "cannot be chosen, as none of " + names() + " takes this " + describe(request)
                        : "is required, as there are several: " + offering);
    }

    /** The first route that matches an order which may go to whichever of its sessions is ready; otherwise null. */
    @Nullable
    Plan planFor(Request request) {
        for (int i = 0; i < plans.size() && !request.has(Field.SESSION) && mayMove(request); i++) {
            if (plans.get(i).route.matches(request)) {
                return plans.get(i);
            }
        }
        return null;
    }

    /** The one session for a request, whether or not it is up; or null. */
    @Nullable
    Target fixed(Request request) {
        if (request.has(Field.SESSION)) {
            return named(request.session());
        } else if (mayMove(request) && !plans.isEmpty()) {
            return null;
        } else if (targets.size() == 1 || followsOrder(request)) {
            return targets.size() == 1 ? targets.get(0) : null;
        }
        for (int i = 0; i < plans.size(); i++) {
            Target first = plans.get(i).route.matches(request) ? offering(plans.get(i).targets, request, false) : null;
            if (first != null) {
                return first;
            }
        }
        return offering(targets, request, true);
    }

    @Nullable
    Target named(CharSequence name) {
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i).name().contentEquals(name)) {
                return targets.get(i);
            }
        }
        return null;
    }

    Target require(String name) {
        Target target = named(name);
        if (target == null) {
            throw new IllegalArgumentException("session " + Printable.quote(name) + " is not one of " + names());
        }
        return target;
    }

    int planCount() {
        return plans.size();
    }

    static InvalidRequestException notOffered(Request request, Plan plan) {
        return ROUTER.broken(
                request,
                Field.SESSION,
                "cannot be chosen, as none of its route's sessions " + plan.route.sessions() + " takes this "
                        + describe(request));
    }

    private List<String> names() {
        return targets.stream().map(Target::name).toList();
    }

    private static @Nullable Target offering(List<Target> among, Request request, boolean mustBeAlone) {
        Target first = null;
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

    /** A quote replaces an earlier one, and an auction or a floor trade is at one market, so those never change session. */
    private static boolean mayMove(Request request) {
        return (request instanceof NewOrder || request instanceof ComplexOrder || request instanceof Cross)
                && !request.has(Field.AUCTION_ID);
    }

    private static String describe(Request request) {
        Instrument instrument = request.fields().instrument();
        return request.getClass().getSimpleName() + (instrument == null ? "" : " in " + instrument);
    }
}
