package io.buttonwood.api;

import java.util.List;

/** The {@link KillSwitch} went on or off, or has got as far as it can for now. Its session is empty. */
public interface KillSwitchUpdated extends Event {
    /** How far it has got. */
    enum State {
        /** New orders are blocked, and the cancels are starting. */
        ENGAGED,
        /** After three seconds it is still waiting for a venue, or for its rate limit. */
        CANCELLING,
        /** Something is open that it can do nothing more about for now. Another event follows when that changes. */
        STILL_OPEN,
        /** No order or quote is known to be open. New orders stay blocked. */
        COMPLETE,
        RESUMED
    }

    /** How far it has got. */
    State state();

    /** The request's text, on ENGAGED and RESUMED. */
    String text();

    /** How many orders may still trade, those in doubt among them. */
    long openOrders();

    /** How many quote sides may still trade. */
    long openQuotes();

    /** On CANCELLING and STILL_OPEN, the first ids of up to 100 of the open orders. {@code Router.openOrders()} has them all. */
    List<String> clientOrderIds();

    /** The sessions that are not logged on. Each is cleared when it is. */
    List<String> sessionsDown();

    @Override
    KillSwitchUpdated copy();
}
