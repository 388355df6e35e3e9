package io.buttonwood.session.internal.request;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.internal.request.routing.Routes;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prepares a request that names an earlier order, such as a cancel or replace. It goes where that order went. */
final class OrderChanges {
    private static final Field NAMED = Field.ORIGINAL_CLIENT_ORDER_ID;
    private static final String UNKNOWN = "names no known order";

    private final Routes routes;
    private final Ledger ledger;
    private final List<RequestPlugin> plugins;
    private final NewOrder replaced = new NewOrder();

    OrderChanges(Routes routes, Ledger ledger, List<RequestPlugin> plugins) {
        this.routes = routes;
        this.ledger = ledger;
        this.plugins = plugins;
    }

    /** Finds the order in the basket or else in the ledger, and gives the request its session, terms and ids. */
    void findOrder(OutboundRequest outbound, @Nullable Destination chosen, Basket basket) {
        Request request = outbound.request();
        Text id = outbound.namedId();
        Rules rules = rulesOf(chosen);
        PlannedOrder planned = basket.find(id);
        if (planned != null) {
            rules.check(planned.terms().has(Field.QUANTITY), request, NAMED, UNKNOWN);
            outbound.follow(planned);
            return;
        }
        // Ids that venues gave to external orders may repeat between sessions.
        SessionState session =
                chosen != null && chosen.session().state().book().requests.find(id) != 0
                        ? chosen.session().state()
                        : ledger.sessionOf(id);
        long order = session == null ? 0 : orderIn(session, request, id);
        if (session == null || order == 0) {
            throw rules.broken(request, NAMED, UNKNOWN);
        }
        Destination home = routes.named(session.name());
        if (home == null) {
            throw rules.broken(
                    request,
                    NAMED,
                    "is on the session " + session.name()
                            + ", which is no longer configured: put it back, or resolve the order");
        }
        outbound.follow(home, order);
    }

    /** Checks the request against its order and that order's dialect. A replace is given the terms that it would make. */
    void checkAndApply(OutboundRequest outbound, @Nullable Destination chosen) {
        Request request = outbound.request();
        if (outbound.namedOrder() != 0) {
            checkExternal(outbound, rulesOf(chosen));
        }
        if (chosen == null) {
            outbound.destination().check(request);
        } else if (!chosen.equals(outbound.destination())) {
            throw chosen.rules()
                    .broken(
                            request,
                            Field.SESSION,
                            "is not the order's, which is "
                                    + outbound.destination().name());
        }
        if (request instanceof CancelReplace replace) {
            outbound.setTerms(apply(replace, outbound.previousTerms(), outbound.destination()));
        }
    }

    private long orderIn(SessionState session, Request request, Text id) {
        long order = session.book().orderOf(id);
        for (int i = 0; order == 0 && i < plugins.size(); i++) {
            order = plugins.get(i).findOrder(request, session, id);
        }
        return order;
    }

    private static void checkExternal(OutboundRequest outbound, Rules rules) {
        NewOrder terms = outbound.previousTerms();
        rules.check(
                terms.has(Field.LEGS)
                        || terms.has(Field.NET_PRICE)
                        || (terms.has(Field.INSTRUMENT) && terms.has(Field.SIDE)),
                outbound.request(),
                NAMED,
                "is an external order whose instrument or side the venue never gave");
        rules.check(
                !(outbound.request() instanceof CancelReplace)
                        || !outbound.book().isExternal(outbound.namedOrder()),
                outbound.request(),
                NAMED,
                "is an external order, whose full terms are unknown: it can only be cancelled");
    }

    private NewOrder apply(CancelReplace replace, NewOrder before, Destination destination) {
        Amendments.copy(before, replaced);
        Amendments.apply(replace, replaced);
        Rules rules = destination.rules();
        rules.check(
                !replace.reduceOnly() || replaced.quantity() < before.quantity(),
                replace,
                Field.QUANTITY,
                "must be below the order's on a reduceOnly replace");
        rules.check(
                (replaced.side() == Side.BUY) == (before.side() == Side.BUY),
                replace,
                Field.SIDE,
                "can change only from one kind of sale to another");
        destination.check(replaced);
        return replaced;
    }

    private static Rules rulesOf(@Nullable Destination chosen) {
        return chosen == null ? Routes.ROUTER : chosen.rules();
    }
}
