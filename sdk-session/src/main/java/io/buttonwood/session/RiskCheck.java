package io.buttonwood.session;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import org.jspecify.annotations.Nullable;

/**
 * A firm's own check of each order, replace, spread, cross and bulk quote that has passed the limits. Cancels are never
 * checked. It runs on the engine's thread, and must not block, send or change the request.
 */
@FunctionalInterface
public interface RiskCheck {
    /** What the router knows before the request. It is valid only during the call, and none of it allocates. */
    interface Context {
        /** Returns the session that the request would go to. */
        String session();

        /** Returns the new order, or the order that a replace would make. It is empty for a cross or bulk quote. */
        NewOrder terms();

        /** Returns the value of the order, a cross's side or all the quotes: a {@link Price}, or {@link Price#NONE}. */
        long notional();

        /** Returns the value of all open orders and quotes, as a {@link Price}. */
        long openExposure();

        /** Returns the quantity bought less the quantity sold, over all sessions and accounts. */
        long position(Instrument instrument);

        /** Returns what open orders and quotes could still buy, for {@link Side#BUY}, or sell, for any other side. */
        long openQuantity(Instrument instrument, Side side);

        /** Returns an instrument's reference price, or {@link Price#NONE} if it has none. */
        long referencePrice(Instrument instrument);
    }

    /** Returns why the request is refused, or null to let it go. An exception refuses it too. */
    @Nullable
    String refusal(Request request, Context context);
}
