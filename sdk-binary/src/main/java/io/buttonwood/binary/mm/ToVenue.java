package io.buttonwood.binary.mm;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;

/** The tables of the messages that we send. */
final class ToVenue {
    private ToVenue() {}

    /** The venue answers in the same layout. */
    static final class Logon {
        static final char TYPE = 'L';
        static final Layout LAYOUT = Header.begin("Logon");
        static final Column LAST_SEQUENCE = LAYOUT.signed("lastSequence", 4);
        static final Column LAST_SERIES = LAYOUT.signed("lastSeries", 4);
        static final Column VERSION = LAYOUT.signed("version", 2);
        static final Column USER_NAME = LAYOUT.text("userName", 5);

        static {
            LAYOUT.filler(1);
            LAYOUT.end(20);
        }

        private Logon() {}
    }

    /** Series Request. */
    static final class AskSeries {
        static final char TYPE = 'S';
        static final Layout LAYOUT = Header.begin("Ask Series");
        static final Column LAST_SERIES = LAYOUT.signed("lastSeries", 4);

        static {
            LAYOUT.end(8);
        }

        private AskSeries() {}
    }

    /** Bulk Quote, before its sides. */
    static final class Quote {
        static final char TYPE = 'M';
        static final Layout LAYOUT = Header.begin("Quote");
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column COUNT = LAYOUT.signed("count", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);

        static {
            LAYOUT.filler(2);
            LAYOUT.end(16);
        }

        private Quote() {}
    }

    /** Bulk Quote with Sending Time, before its sides. */
    static final class TimedQuote {
        static final char TYPE = 'Q';
        static final Layout LAYOUT = Header.begin("Timed Quote");
        static final Column SENDING_TIME = LAYOUT.signed("sendingTime", 8);
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column COUNT = LAYOUT.signed("count", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);

        static {
            LAYOUT.filler(10);
            LAYOUT.end(32);
        }

        private TimedQuote() {}
    }

    /** One side of either bulk quote. */
    static final class QuoteSide {
        static final Layout LAYOUT = new Layout("Quote Side");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column PRICE = LAYOUT.signed("price", 4);
        static final Column VOLUME = LAYOUT.signed("volume", 2);
        static final Column SIDE = LAYOUT.text("side", 1);
        static final Column QUOTE_TYPE = LAYOUT.text("quoteType", 1);

        static {
            LAYOUT.end(12);
        }

        private QuoteSide() {}
    }

    /** Quote Takedown Request. */
    static final class Takedown {
        static final char TYPE = 'T';
        static final Layout LAYOUT = Header.begin("Takedown");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);

        static {
            LAYOUT.end(24);
        }

        private Takedown() {}
    }

    /** Quote Takedown Request with Sending Time. */
    static final class TimedTakedown {
        static final char TYPE = 'U';
        static final Layout LAYOUT = Header.begin("Timed Takedown");
        static final Column SENDING_TIME = LAYOUT.signed("sendingTime", 8);
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);

        static {
            LAYOUT.filler(8);
            LAYOUT.end(40);
        }

        private TimedTakedown() {}
    }

    /** Risk Mitigation Request. */
    static final class Risk {
        static final char TYPE = 'X';
        static final Layout LAYOUT = Header.begin("Risk");
        static final Column LIMIT = LAYOUT.signed("limit", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column ACTION = LAYOUT.unsigned("action", 1);
        static final Column LIMIT_TYPE = LAYOUT.text("limitType", 1);

        static {
            LAYOUT.end(20);
        }

        private Risk() {}
    }

    /** Self Trade Prevention Request. */
    static final class SelfTrade {
        static final char TYPE = 'P';
        static final Layout LAYOUT = Header.begin("Self Trade");
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column PREVENTION = LAYOUT.text("prevention", 1);

        static {
            LAYOUT.filler(3);
            LAYOUT.end(20);
        }

        private SelfTrade() {}
    }
}
