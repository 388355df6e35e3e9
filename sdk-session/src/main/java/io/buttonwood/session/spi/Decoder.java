package io.buttonwood.session.spi;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.VenueMessage;
import org.jspecify.annotations.Nullable;

/** Turns the venue's messages into reports. The same bytes must give the same reports, live and from the journal. */
public interface Decoder {
    /** Gives out blank reports. They take effect in order, once {@link #decode} has returned. */
    interface Reports {
        Report add(Report.Type type);

        /** These take effect after all reports on orders. */
        QuoteReport add(QuoteReport.Type type);

        /** The trading day on which the message came, as the digits {@code yyyymmdd}. */
        int tradingDate();
    }

    /**
     * Called once, before all else, with {@link Dialect#login()} as the journal has it. A setting that changes what a
     * message means belongs in the login, so that every reading of the journal agrees.
     */
    default void open(String login) {}

    /** Whether the reports repeat other sessions'. They then count in no position, and the orders are not carried over. */
    default boolean isCopy() {
        return false;
    }

    /** Null unless the session is a market maker's. */
    default @Nullable MarketMaker marketMaker() {
        return null;
    }

    /** If this throws, the message reaches the listener as a {@link VenueMessage}. */
    void decode(Frame message, Reports reports);

    /** Fills in what the message just decoded says of an order that the ledger does not know. It may allocate. */
    void describe(NewOrder order);
}
