package io.buttonwood.session.internal.request;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.internal.request.routing.Routes;
import io.buttonwood.session.spi.Rules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a request against the ledger, completes it, gives it its ids and encodes it. It changes no state.
 *
 * <p>Each step adds to the {@link OutboundRequest} that is returned. The first gives it a session, and the terms and
 * ids of any order that it names. A plug-in may then put a completed copy in the request's place, and correct those
 * terms and ids. The later steps only add: a replace's new terms, the request's own ids, and the message.
 */
final class RequestPreparer {
    private final List<RequestPlugin> plugins;
    private final OrderChanges changes;
    private final ClientOrderIds ids;
    private final OutboundRequest outbound = new OutboundRequest();
    private final NewOrder orderCopy = new NewOrder();
    private final Cross crossCopy = new Cross();

    RequestPreparer(Routes routes, Ledger ledger, List<RequestPlugin> plugins) {
        this.plugins = plugins;
        this.changes = new OrderChanges(routes, ledger, plugins);
        this.ids = new ClientOrderIds(ledger);
    }

    /**
     * Returns the prepared request, valid until the next call.
     *
     * @param chosen the session whose rules the request has passed, or null if it goes where its order went
     * @throws InvalidRequestException if any rule is broken
     */
    OutboundRequest prepare(Request request, @Nullable Destination chosen, long now, Basket basket) {
        outbound.start(request, now);
        boolean followsOrder = !outbound.namedId().isEmpty();
        if (followsOrder) {
            changes.findOrder(outbound, chosen, basket);
        } else {
            outbound.sendTo(requireNonNull(chosen));
            takeTerms(request);
        }
        Obstacle obstacle = null;
        for (int i = 0; i < plugins.size() && obstacle == null; i++) {
            obstacle = plugins.get(i).complete(outbound, basket);
        }
        if (followsOrder) {
            changes.checkAndApply(outbound, chosen);
        }
        outbound.record.identity = outbound.session().encoder().identity(outbound.request());
        for (int i = 0; i < plugins.size(); i++) {
            plugins.get(i).checkMessageCount(outbound);
        }
        ids.assign(outbound, basket);
        if (outbound.record.type != RequestType.CANCEL && !outbound.record.type.isStandalone()) {
            checkExpiry(outbound.terms(), outbound.rules());
        }
        outbound.encode(obstacle);
        return outbound;
    }

    /** Turns the first message of a pair, once it is journaled, into the second. */
    void prepareSecond(OutboundRequest pair) {
        pair.becomeSecond();
        ids.generate(pair);
        pair.encode(null);
    }

    /** A spread or cross is copied, as it is given ids and the caller's request must not change. */
    private void takeTerms(Request request) {
        if (request instanceof NewOrder order && !order.has(Field.LEGS)) {
            outbound.setTerms(order);
        } else if (request instanceof OrderRequest) {
            Amendments.copy(request, orderCopy);
            ids.numberLegs(orderCopy.legs());
            outbound.setTerms(orderCopy);
        } else if (request instanceof Cross) {
            Amendments.copy(request, crossCopy);
            ids.numberLegs(crossCopy.legs());
            outbound.setRequest(crossCopy);
        }
    }

    private void checkExpiry(NewOrder terms, Rules rules) {
        rules.check(
                !terms.has(Field.EXPIRE_TIME) || terms.expireTime() > outbound.time(),
                terms,
                Field.EXPIRE_TIME,
                "has passed");
        rules.check(
                !terms.has(Field.EXPIRE_DATE) || terms.fields().number(Field.EXPIRE_DATE) >= outbound.tradingDate(),
                terms,
                Field.EXPIRE_DATE,
                "has passed");
    }
}
