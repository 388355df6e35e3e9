package io.buttonwood.session.spi;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;

/** A request, with all that the ledger adds to it. Valid only during {@link Encoder#encode}. */
public interface Outbound {
    /**
     * Returns the request as the OMS gave it, with what the router has filled in. Series are named by index. A bulk
     * quote, a cross's sides and its legs have their ids. A request about a floor trade has the trade's id and leg, and
     * a FLEX price has both its dollar amounts.
     */
    Request request();

    /** Returns the request's id, given or generated. */
    CharSequence clientOrderId();

    /**
     * Returns the whole order: a new one, the one to cancel, or what a replace would make of it. A complex order is one
     * with legs. For any other request it is the order named, or empty if none is.
     */
    NewOrder terms();

    /** Returns the order before this cancel or replace, counting replaces that are still pending. */
    NewOrder previousTerms();

    /** Returns the id that goes with {@link #previousTerms()}, for a cancel or replace. */
    CharSequence previousClientOrderId();

    /** Returns the order's first id, for a cancel or replace. */
    CharSequence firstClientOrderId();

    /** Returns the venue's id for the order named, or for the one whose book is cleared. It is empty until given. */
    CharSequence venueOrderId();

    /** Returns the order's filled quantity, for a cancel or replace. */
    long cumQuantity();

    /** Returns the quantity of an allocation's trade: 0 after a bust, and absent if no fill today had that trade id. */
    long tradeQuantity();

    /** Returns how much of an allocation's trade the earlier allocations have taken, including unanswered ones. */
    long allocatedQuantity();

    /** Returns the strike that a FLEX price gave an allocation's trade, or {@link Price#NONE} if none did. */
    long finalStrike();

    /**
     * Returns whether the second message of a {@link Encoder.Identity#PAIR} is wanted. The first is already journaled,
     * and the encoder must therefore not refuse the second.
     */
    boolean isSecond();

    /** Returns the sequence number that the message must bear. */
    long sequenceNumber();

    /** Returns the current time, in epoch nanoseconds. */
    long time();

    /** Returns the session's trading date, as the digits {@code yyyymmdd}. */
    int tradingDate();
}
