package io.buttonwood.session.internal.request.routing;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.request.checks.RequestChecks;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Rules;

/** A session that requests can be routed to, with the checks for it. Its methods are safe on any thread. */
public record Destination(Session session, Rules rules, RequestChecks checks) {
    public String name() {
        return session.config().name();
    }

    public boolean offers(Request request) {
        return session.config().dialect().offers(request);
    }

    public void check(Request request) {
        checks.check(request, rules);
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
