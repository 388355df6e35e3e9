package io.buttonwood.session.internal.request.floor;

import io.buttonwood.api.Field;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.floor.FloorBook;
import io.buttonwood.session.internal.request.Obstacle;
import io.buttonwood.session.internal.request.OutboundRequest;
import io.buttonwood.session.spi.Rules;
import org.jspecify.annotations.Nullable;

/** Checks a floor trade against its order in the ledger. The kill switch stops a floor trade too, but no risk limit does. */
final class FloorTradeChecks {
    static final Obstacle NOT_APPROVED =
            new Obstacle(SendResult.NOT_APPROVED, /* canValue= */ true, /* canEncode= */ true);

    private FloorTradeChecks() {}

    /** Returns whether the order can take no trade, as it has ended or a cancel is pending. */
    static boolean isClosed(OrderBook book, long order) {
        return !book.canReplace(order);
    }

    /**
     * Returns {@link #NOT_APPROVED} if an official has yet to approve the order, and otherwise null.
     *
     * @throws InvalidRequestException if it is no open outcry order, or has no such leg, or has too little left
     */
    static @Nullable Obstacle check(FloorTrade trade, OutboundRequest outbound) {
        NewOrder terms = outbound.previousTerms();
        Rules rules = outbound.rules();
        FloorFieldChecks.requireOpenOutcry(trade, terms, rules);
        int leg = FloorFieldChecks.leg(trade, terms, rules);
        long order = outbound.namedOrder();
        if (order == 0) {
            // The order is only planned, in a basket that is being checked.
            return null;
        }
        FloorBook floor = outbound.session().state().floor();
        long ordered = terms.quantity() * (leg < 0 ? 1 : terms.legs().number(leg, Field.RATIO));
        long left = ordered - floor.usedUp(order, leg);
        // The pipeline refuses a trade on a closed order with ORDER_CLOSED, whatever its quantity.
        if (!isClosed(outbound.book(), order) && trade.quantity() > left) {
            throw rules.broken(trade, Field.QUANTITY, "is more than the " + left + " that are left to trade");
        }
        return floor.isApproved(order) ? null : NOT_APPROVED;
    }
}
