package io.buttonwood.session;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import org.jspecify.annotations.Nullable;

/**
 * A firm's own check of each order, replace, spread, cross and bulk quote that has passed the limits. No cancel comes to
 * it. It runs on the engine's thread, and must not block, send or change the request.
 */
@FunctionalInterface
public interface RiskCheck {
    /** What the router knows before the request. It is valid only during the call, and none of it allocates. */
    interface Context {
        /** The session that the request would go to. */
        String session();

        /** The order in full: a new one, or what a replace would make of it. Empty for a cross or a bulk quote. */
        NewOrder terms();

        /** The worth of that order, of one side of a cross or of all the quotes, as a {@link Price}; or {@link Price#NONE}. */
        long notional();

        /** The worth of all that is open, as a {@link Price}. */
        long openExposure();

        /** Bought less sold, over all sessions and accounts. */
        long position(Instrument instrument);

        /** What open orders and quotes could still buy or, with any other side, sell. */
        long openQuantity(Instrument instrument, Side side);

        /** {@link Price#NONE} if the OMS has given none. */
        long referencePrice(Instrument instrument);
    }

    /** Returns why the request is refused, or null to let it go. An exception refuses it too. */
    @Nullable
    String refusal(Request request, Context context);
}
