package io.buttonwood.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One order at one moment, through all its replaces. Its terms are those that the venue has confirmed. */
public interface Order {
    /** Returns the name of the session that the order was sent on. */
    String session();

    /** Returns the order's first id. */
    CharSequence clientOrderId();

    /** Returns the id by which the venue now knows the order, which a replace may have changed. */
    CharSequence currentClientOrderId();

    /** Returns the venue's own id for the order, or empty until it gives one. */
    CharSequence venueOrderId();

    /** Returns whether the order is known only from the venue's reports. Its terms are then whatever those showed. */
    boolean external();

    /** Returns the instrument, or null for a complex order or an external order whose reports did not say. */
    @Nullable
    Instrument instrument();

    /** Returns the side, or null for a complex order or an external order whose reports did not say. */
    @Nullable
    Side side();

    /** Returns the total quantity in shares, contracts, bonds or whole spreads, including what is filled. */
    long quantity();

    /** Returns the limit price, or a complex order's net price, or {@link Price#NONE} if the order has neither. */
    long price();

    /** Returns the order's account, or empty if it has none. */
    CharSequence account();

    /** Returns the {@link OrderRequest#userRef(long)} that the order was sent with, or 0 if it had none. */
    long userRef();

    /** Returns all the order's terms, as a new request with no id. It allocates. */
    NewOrder terms();

    /** Returns where the order stands. */
    OrderStatus status();

    /** Returns the trading official's latest decision on an open outcry order, or else {@link FloorStatus#NONE}. */
    FloorStatus floorStatus();

    /** Returns the quantity filled, after busts and corrections. */
    long cumQuantity();

    /** Returns the quantity that may still trade, which is 0 once the order has ended. */
    long leavesQuantity();

    /** Returns the fills' average price to eight decimals, or {@link Price#NONE} with no fills or an unpriced one. */
    long averagePrice();

    /** Returns the values by property name, as {@link Event#properties()} gives them. */
    Map<String, Object> properties();

    /** Returns a copy that stays valid after the callback, and may be handed to another thread. */
    Order copy();
}
