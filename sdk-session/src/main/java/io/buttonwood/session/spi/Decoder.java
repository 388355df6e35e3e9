package io.buttonwood.session.spi;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.VenueMessage;
import org.jspecify.annotations.Nullable;

/** Turns the venue's messages into reports. The same bytes must give the same reports, live and from the journal. */
public interface Decoder {
    /** Gives out blank reports to fill in. They take effect in order, once {@link #decode} has returned. */
    interface Reports {
        /** Adds a blank report about an order or a request, and returns it to be filled in. */
        Report add(Report.Type type);

        /** Adds a blank report about series, quotes or risk, and returns it. These take effect after the others. */
        QuoteReport add(QuoteReport.Type type);

        /** Returns the trading day on which the message came, as the digits {@code yyyymmdd}. */
        int tradingDate();
    }

    /**
     * Takes {@link Dialect#login()} as the journal has it, once and before any other call. A setting that changes what
     * a message means belongs in the login, so that every reading of the journal agrees.
     */
    default void open(String login) {}

    /**
     * Returns whether the reports repeat other sessions', as on a drop copy. They then count in no position, and their
     * orders are not carried into the next day.
     */
    default boolean isCopy() {
        return false;
    }

    /** Returns whose quotes the session carries, or null unless it is a market maker's session. */
    default @Nullable MarketMaker marketMaker() {
        return null;
    }

    /** Adds the reports that one message makes. If this throws, the listener gets a {@link VenueMessage} instead. */
    void decode(Frame message, Reports reports);

    /** Fills in what the message just decoded says of an order that the ledger does not know. It may allocate. */
    void describe(NewOrder order);
}
