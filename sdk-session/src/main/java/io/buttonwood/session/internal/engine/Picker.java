package io.buttonwood.session.internal.engine;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.RoutingPolicy;
import io.buttonwood.session.spi.Frame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Picks a request's session as things stand now, and prepares the draft for it. */
final class Picker {
    private static final Logger LOG = LoggerFactory.getLogger(Picker.class);

    /** Why the firm's policy chose no session for the last request, or null. */
    @Nullable
    String declined;

    /** SENT, or why the session of the last draft was not ready when it was picked. It must not go there after all. */
    SendResult readiness = SendResult.SENT;

    private final Routes routes;
    private final Draft draft;
    private final int[] turns;

    /** Of each session of the route, asked once, as a rate limit's window moves. */
    private final List<SendResult> admissions = new ArrayList<>();

    private final List<String> ready = new ArrayList<>();
    private final List<String> readyView = Collections.unmodifiableList(ready);
    private Routes.@Nullable Plan plan;
    private @Nullable InvalidRequestException fault;

    Picker(Routes routes, Draft draft) {
        this.routes = routes;
        this.draft = draft;
        this.turns = new int[routes.planCount()];
    }

    /**
     * See {@link Draft#prepare}. If no session of the route is ready, the draft is for one that could carry the request,
     * and by preference one that is only busy.
     *
     * @param inEarnest false for a check, which the firm's policy must not hear of
     */
    Frame prepare(Request request, long time, Map<String, Draft.Planned> basket, boolean inEarnest) {
        Routes.Plan chosen = routes.planFor(request);
        plan = chosen;
        declined = null;
        fault = null;
        readiness = SendResult.SENT;
        if (chosen == null) {
            return draft.prepare(request, routes.check(request), time, basket);
        }
        List<Target> targets = chosen.targets();
        admissions.clear();
        for (int i = 0; i < targets.size(); i++) {
            admissions.add(targets.get(i).session().admit(false, 1, time));
        }
        RoutingPolicy policy = chosen.route().policy();
        Frame message = policy != null && inEarnest ? ask(policy, chosen, request, time) : null;
        for (int rank = 0; message == null && rank <= 2; rank++) {
            for (int i = 0; message == null && i < targets.size(); i++) {
                int place = (turns[chosen.index()] + i) % targets.size();
                readiness = admissions.get(place);
                message = rank(readiness) == rank ? attempt(targets.get(place), request, time, basket) : null;
            }
        }
        if (message == null) {
            throw fault != null ? fault : Routes.notOffered(request, chosen);
        }
        return message;
    }

    /** The last draft has gone. */
    void sent() {
        for (int i = 0;
                plan != null && plan.route().spreadsLoad() && i < plan.targets().size();
                i++) {
            if (plan.targets().get(i).session() == draft.route.session()) {
                turns[plan.index()] = i + 1;
            }
        }
    }

    private @Nullable Frame ask(RoutingPolicy policy, Routes.Plan chosen, Request request, long time) {
        ready.clear();
        for (int i = 0; i < chosen.targets().size(); i++) {
            Target target = chosen.targets().get(i);
            if (admissions.get(i) == SendResult.SENT && attempt(target, request, time, Map.of()) != null) {
                ready.add(target.name());
            }
        }
        if (ready.isEmpty()) {
            return null;
        }
        try {
            String name = policy.choose(request, readyView);
            if (name != null && ready.contains(name)) {
                return attempt(routes.require(name), request, time, Map.of());
            }
            declined = name == null
                    ? SendResult.NO_ROUTE.reason()
                    : "the routing policy chose " + Printable.quote(name) + ", which is not one of " + ready;
        } catch (Throwable thrown) {
            LOG.error("A routing policy threw on {}", request, thrown);
            declined = "the routing policy threw " + thrown;
        }
        return null;
    }

    private @Nullable Frame attempt(Target target, Request request, long time, Map<String, Draft.Planned> basket) {
        if (!target.offers(request)) {
            return null;
        }
        try {
            target.check(request);
            return draft.prepare(request, target, time, basket);
        } catch (InvalidRequestException e) {
            fault = fault == null ? e : fault;
            return null;
        }
    }

    /** 0 if it is ready, 1 if it is busy and 2 if it is down. */
    private static int rank(SendResult result) {
        return result == SendResult.SENT ? 0 : result == SendResult.NOT_CONNECTED ? 2 : 1;
    }
}
