package io.buttonwood.api;

import java.util.List;

/** The {@link KillSwitch} went on or off, or has got as far as it can for now. The event's session is empty. */
public interface KillSwitchUpdated extends Event {
    /** How far the kill switch has got. */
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

    /** Returns how far the kill switch has got. */
    State state();

    /** Returns the text of the {@link KillSwitch} request, when the state is ENGAGED or RESUMED. */
    String text();

    /** Returns how many orders may still trade, those in doubt among them. */
    long openOrders();

    /** Returns how many quote sides may still trade. */
    long openQuotes();

    /**
     * Returns the first ids of up to 100 open orders, when the state is CANCELLING or STILL_OPEN.
     * {@code Router.openOrders()} has them all.
     */
    List<String> clientOrderIds();

    /** Returns the names of the sessions that are not logged on. Each one's orders are cancelled when it logs on. */
    List<String> sessionsDown();

    @Override
    KillSwitchUpdated copy();
}
