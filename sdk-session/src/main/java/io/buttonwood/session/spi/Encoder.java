package io.buttonwood.session.spi;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;

/** Turns requests into bytes, on the engine's thread. A call must change no state: its result may never be sent. */
public interface Encoder {
    /** How the venue identifies a request. The journal stores the ordinal: add at the end only. */
    enum Identity {
        /** By a client order id and a sequence number. A replace gives the order its id. */
        OWN_ID,
        /**
         * As {@link #OWN_ID}, but the order keeps the id that it had before this replace. For a cross, it means that
         * the venue holds one order, and knows both sides by the cross's id.
         */
        ORDER_KEEPS_ID,
        /** By neither an id nor a sequence number. Such a request is never resent. */
        NONE,
        /** By an id and a sequence number, but the venue answers only to reject it. It must belong to no order. */
        UNACKNOWLEDGED,
        /** As two messages, each with its own id and sequence number: see {@link Outbound#isSecond()}. For an allocation. */
        PAIR
    }

    /** Returns how the venue will identify this request. */
    default Identity identity(Request request) {
        return Identity.OWN_ID;
    }

    /**
     * Encodes one request. The frame is valid until the next call.
     *
     * @throws InvalidRequestException for a rule that depends on the order's state or the date
     */
    Frame encode(Outbound outbound);

    /**
     * Appends a client order id that fits the venue. If it is in use, the engine asks for the next.
     *
     * @param previous what the last call on this session and trading day returned, or 0
     * @param time now, in epoch nanoseconds
     * @param tradingDate the digits {@code yyyymmdd}
     * @return a counter above {@code previous}
     */
    long generateId(Text id, long previous, long time, int tradingDate);
}
