package io.buttonwood.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One order at one moment, through all its replaces. Its terms are those that the venue has confirmed. */
public interface Order {
    /** The name of the session that it went on. */
    String session();

    /** The order's first id. */
    CharSequence clientOrderId();

    /** The id by which the venue now knows it. */
    CharSequence currentClientOrderId();

    /** The venue's own id. Empty until it gives one. */
    CharSequence venueOrderId();

    /** Whether the order is known only from the venue's reports. Its terms are then whatever those showed. */
    boolean external();

    /** Null on a complex order, and on an external order whose reports did not say. */
    @Nullable
    Instrument instrument();

    /** Null on a complex order, and on an external order whose reports did not say. */
    @Nullable
    Side side();

    /** Shares, contracts, bonds or whole spreads, counting those filled. */
    long quantity();

    /** The limit price, which is the net price of a complex order, or {@link Price#NONE}. */
    long price();

    /** Empty if it gave none. */
    CharSequence account();

    /** The number that the OMS gave it, or 0. */
    long userRef();

    /** All the terms, as a new request with no id. It allocates. */
    NewOrder terms();

    OrderStatus status();

    /** {@link FloorStatus#NONE} unless it is an open outcry order. */
    FloorStatus floorStatus();

    /** The quantity filled, after busts and corrections. */
    long cumQuantity();

    /** The quantity that may still trade. 0 once the order has ended. */
    long leavesQuantity();

    /** The average of the fills to the nearest eighth decimal. {@link Price#NONE} without fills, or if one had no price. */
    long averagePrice();

    /** The values by property name, as {@link Event#properties()} gives them. */
    Map<String, Object> properties();

    /** A copy that stays valid. */
    Order copy();
}
