package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The other side of a floor trade has reported it, and it awaits our {@link Affirmation}. It is no fill. */
public interface TradeNotification extends Event {
    /** The id that both sides give the trade. */
    CharSequence tradeId();

    /** The venue's id for the other side. Empty if it gave none. */
    CharSequence contraId();

    /** Null if it cannot be read. */
    @Nullable
    Instrument instrument();

    /** Our side. Null if it cannot be read. */
    @Nullable
    Side side();

    /** In contracts. */
    long quantity();

    /** A {@link Price}, or {@link Price#NONE}. */
    long price();

    @Override
    TradeNotification copy();
}
