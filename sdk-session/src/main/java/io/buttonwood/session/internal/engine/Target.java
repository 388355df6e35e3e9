package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Rules;

/** A session, with the rules that speak in its dialect's name. Its methods are safe on any thread. */
record Target(Session session, Rules rules) {
    String name() {
        return session.config().name();
    }

    boolean offers(Request request) {
        return session.config().dialect().offers(request);
    }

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
