package io.buttonwood.binary.mm;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import org.jspecify.annotations.Nullable;

/** The tables of the messages that we send. */
final class OutboundTables {
    private OutboundTables() {}

    /** Returns the table of this type, or null if the venue is not known to take it. */
    static @Nullable Layout layout(char type) {
        return switch (type) {
            case Header.HEARTBEAT, Header.TEST_REQUEST -> Header.LAYOUT;
            case Logon.TYPE -> Logon.LAYOUT;
            case SeriesQuery.TYPE -> SeriesQuery.LAYOUT;
            case Quote.TYPE -> Quote.LAYOUT;
            case TimedQuote.TYPE -> TimedQuote.LAYOUT;
            case Takedown.TYPE -> Takedown.LAYOUT;
            case TimedTakedown.TYPE -> TimedTakedown.LAYOUT;
            case Risk.TYPE -> Risk.LAYOUT;
            case SelfTrade.TYPE -> SelfTrade.LAYOUT;
            default -> null;
        };
    }

    /** Logon, which the venue answers in the same layout. */
    static final class Logon {
        static final char TYPE = 'L';
        static final Layout LAYOUT = Header.begin("Logon");
        static final Column LAST_SEQUENCE = LAYOUT.signed("lastSequence", 4);
        static final Column LAST_SERIES = LAYOUT.signed("lastSeries", 4);
        static final Column VERSION = LAYOUT.signed("version", 2);
        static final Column USER_NAME = LAYOUT.text("userName", 5);
        static final int SIZE = LAYOUT.filler(1).end(20).length();
    }

    static final class SeriesQuery {
        static final char TYPE = 'S';
        static final Layout LAYOUT = Header.begin("SeriesRequest");
        static final Column LAST_SERIES = LAYOUT.signed("lastSeries", 4);
        static final int SIZE = LAYOUT.end(8).length();
    }

    /** Bulk Quote, before its sides. */
    static final class Quote {
        static final char TYPE = 'M';
        static final Layout LAYOUT = Header.begin("BulkQuote");
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column COUNT = LAYOUT.signed("count", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final int SIZE = LAYOUT.filler(2).end(16).length();
    }

    /** Bulk Quote with Sending Time, before its sides. */
    static final class TimedQuote {
        static final char TYPE = 'Q';
        static final Layout LAYOUT = Header.begin("BulkQuoteWithSendingTime");
        static final Column SENDING_TIME = LAYOUT.signed("sendingTime", 8);
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column COUNT = LAYOUT.signed("count", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final int SIZE = LAYOUT.filler(10).end(32).length();
    }

    /** One side of either bulk quote. */
    static final class QuoteSide {
        static final Layout LAYOUT = new Layout("Quote Side");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column PRICE = LAYOUT.signed("price", 4);
        static final Column VOLUME = LAYOUT.signed("volume", 2);
        static final Column SIDE = LAYOUT.text("side", 1);
        static final Column QUOTE_TYPE = LAYOUT.text("quoteType", 1);
        static final int SIZE = LAYOUT.end(12).length();
    }

    static final class Takedown {
        static final char TYPE = 'T';
        static final Layout LAYOUT = Header.begin("QuoteTakedownRequest");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final int SIZE = LAYOUT.end(24).length();
    }

    static final class TimedTakedown {
        static final char TYPE = 'U';
        static final Layout LAYOUT = Header.begin("QuoteTakedownRequestWithSendingTime");
        static final Column SENDING_TIME = LAYOUT.signed("sendingTime", 8);
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final int SIZE = LAYOUT.filler(8).end(40).length();
    }

    static final class Risk {
        static final char TYPE = 'X';
        static final Layout LAYOUT = Header.begin("RiskMitigationRequest");
        static final Column LIMIT = LAYOUT.signed("limit", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column ACTION = LAYOUT.unsigned("action", 1);
        static final Column LIMIT_TYPE = LAYOUT.text("limitType", 1);
        static final int SIZE = LAYOUT.end(20).length();
    }

    static final class SelfTrade {
        static final char TYPE = 'P';
        static final Layout LAYOUT = Header.begin("SelfTradePreventionRequest");
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column PREVENTION = LAYOUT.text("prevention", 1);
        static final int SIZE = LAYOUT.filler(3).end(20).length();
    }
}
