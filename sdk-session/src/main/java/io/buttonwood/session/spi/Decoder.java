package io.buttonwood.session.spi;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.VenueMessage;

/** Turns the venue's messages into reports. The same bytes must give the same reports, live and from the journal. */
public interface Decoder {
    /** Gives out blank reports. They take effect in order, once {@link #decode} has returned. */
    interface Reports {
        Report add(Report.Type type);

        /** The trading day on which the message came, as the digits {@code yyyymmdd}. */
        int tradingDate();
    }

    /** If this throws, the message reaches the listener as a {@link VenueMessage}. */
    void decode(Frame message, Reports reports);

    /** Fills in what the message just decoded says of an order that the ledger does not know. It may allocate. */
    void describe(NewOrder order);
}
