package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The other side of a floor trade has reported it, and the trade awaits our {@link Affirmation}. It is not a fill. */
public interface TradeNotification extends Event {
    /** Returns the id that both sides give the trade. */
    CharSequence tradeId();

    /** Returns the venue's id for the other side, or empty if it gave none. */
    CharSequence contraId();

    /** Returns the instrument that traded, or null if it cannot be read from the message. */
    @Nullable
    Instrument instrument();

    /** Returns our side of the trade, or null if it cannot be read from the message. */
    @Nullable
    Side side();

    /** Returns the quantity traded, in contracts. */
    long quantity();

    /** Returns the trade's {@link Price}, or {@link Price#NONE} if the venue gave none. */
    long price();

    @Override
    TradeNotification copy();
}
