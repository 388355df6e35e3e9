package io.buttonwood.session.spi;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;

/** A request, with all that the ledger adds to it. Valid only during {@link Encoder#encode}. */
public interface Outbound {
    /** As the OMS gave it, except that series are named by index, and a bulk quote, a cross's sides and its legs have their ids.
     * A request about a floor trade has the trade's id and leg, and a FLEX price both its dollar amounts. */
    Request request();

    /** The request's id, given or generated. */
    CharSequence clientOrderId();

    /** The order in full: a new one, the one to cancel, or what a replace would make of it. A complex order is one with legs.
     * For any other request that names an order, that order; otherwise empty. */
    NewOrder terms();

    /** For a cancel or replace, the order before it, counting replaces that are still pending. */
    NewOrder previousTerms();

    /** For a cancel or replace, the id that goes with {@link #previousTerms()}. */
    CharSequence previousClientOrderId();

    /** For a cancel or replace, the order's first id. */
    CharSequence firstClientOrderId();

    /** The venue's id, if it has given one, for the order named or the one whose book is cleared. */
    CharSequence venueOrderId();

    /** For a cancel or replace, the quantity that is filled. */
    long cumQuantity();

    /** For an allocation, the quantity of its trade: 0 after a bust, and absent if no fill of today had that trade id. */
    long tradeQuantity();

    /** For an allocation, what earlier ones have taken of its trade, counting those that are unanswered. */
    long allocatedQuantity();

    /** For an allocation, the strike that a FLEX price gave its trade, or {@link Price#NONE}. */
    long finalStrike();

    /** Whether the second message of a {@link Encoder.Identity#PAIR} is wanted. The first is journaled by then, so this one must not be refused. */
    boolean isSecond();

    /** The number that the message must bear. */
    long sequenceNumber();

    /** Now, in epoch nanoseconds. */
    long time();

    /** The digits {@code yyyymmdd}. */
    int tradingDate();
}
