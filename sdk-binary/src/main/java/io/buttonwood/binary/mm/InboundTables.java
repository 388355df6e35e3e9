package io.buttonwood.binary.mm;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import org.jspecify.annotations.Nullable;

/** The tables of the messages that the venue sends. */
final class InboundTables {
    private InboundTables() {}

    /** Returns the table of this type, or null if the venue is not known to send it. */
    static @Nullable Layout layout(char type) {
        return switch (type) {
            case Header.HEARTBEAT, Header.TEST_REQUEST -> Header.LAYOUT;
            case OutboundTables.Logon.TYPE -> OutboundTables.Logon.LAYOUT;
            case LogonReject.TYPE -> LogonReject.LAYOUT;
            case SeriesUpdate.TYPE -> SeriesUpdate.LAYOUT;
            case QuoteAck.TYPE -> QuoteAck.LAYOUT;
            case QuoteReject.TYPE -> QuoteReject.LAYOUT;
            case DisplayUpdate.TYPE -> DisplayUpdate.LAYOUT;
            case TakedownAck.TYPE -> TakedownAck.LAYOUT;
            case RiskAck.TYPE -> RiskAck.LAYOUT;
            case RiskAlert.TYPE -> RiskAlert.LAYOUT;
            case SelfTradeAck.TYPE -> SelfTradeAck.LAYOUT;
            case QuoteFill.TYPE -> QuoteFill.LAYOUT;
            case BustOrCorrect.TYPE -> BustOrCorrect.LAYOUT;
            default -> null;
        };
    }

    static final class LogonReject {
        static final char TYPE = 'l';
        static final Layout LAYOUT = Header.begin("LogonReject");
        static final Column LAST_RECEIVED = LAYOUT.signed("lastReceived", 4);
        static final Column LAST_SENT = LAYOUT.signed("lastSent", 4);
        static final Column LAST_SERIES = LAYOUT.signed("lastSeries", 4);
        static final Column CODE = LAYOUT.signed("code", 2);
        static final Column TEXT = LAYOUT.text("text", 40);
        static final int SIZE = LAYOUT.filler(2).end(60).length();
    }

    static final class SeriesUpdate {
        static final char TYPE = 's';
        static final Layout LAYOUT = Header.begin("SeriesUpdate");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column UNDERLYING_QUANTITY = LAYOUT.signed("underlyingQuantity", 4);
        static final Column STATUS = LAYOUT.unsigned("status", 1);
        static final Column CORPORATE_ACTION = LAYOUT.unsigned("corporateAction", 1);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column EXPIRY = LAYOUT.text("expiry", 8);
        static final Column PUT_OR_CALL = LAYOUT.text("putOrCall", 1);
        static final Column STRIKE = LAYOUT.text("strike", 10);
        static final Column ROOT = LAYOUT.text("root", 6);
        static final Column OPRA_SYMBOL = LAYOUT.text("opraSymbol", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final int SIZE = LAYOUT.filler(1).end(60).length();
    }

    /** Bulk Quote Acknowledgement, before its rejected sides. */
    static final class QuoteAck {
        static final char TYPE = 'A';
        static final Layout LAYOUT = Header.begin("BulkQuoteAck");
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column COUNT = LAYOUT.signed("count", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final int SIZE = LAYOUT.filler(2).end(16).length();
    }

    /** One rejected side of an acknowledgement. */
    static final class SideReject {
        static final Layout LAYOUT = new Layout("Side Reject");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column CODE = LAYOUT.signed("code", 2);
        static final Column SIDE = LAYOUT.text("side", 1);
        static final int SIZE = LAYOUT.filler(1).end(8).length();
    }

    static final class QuoteReject {
        static final char TYPE = 'N';
        static final Layout LAYOUT = Header.begin("BulkQuoteReject");
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column CODE = LAYOUT.signed("code", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final int SIZE = LAYOUT.filler(2).end(16).length();
    }

    static final class DisplayUpdate {
        static final char TYPE = 'J';
        static final Layout LAYOUT = Header.begin("DisplayPriceUpdateAck");
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column PRICE = LAYOUT.signed("price", 4);
        static final Column VOLUME = LAYOUT.signed("volume", 2);
        static final Column SIDE = LAYOUT.text("side", 1);
        static final int SIZE = LAYOUT.filler(5).end(24).length();
    }

    static final class TakedownAck {
        static final char TYPE = 't';
        static final Layout LAYOUT = Header.begin("QuoteTakedownAck");
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column CODE = LAYOUT.signed("code", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final Column SIDE = LAYOUT.text("side", 1);
        static final int SIZE = LAYOUT.filler(1).end(28).length();
    }

    static final class RiskAck {
        static final char TYPE = 'x';
        static final Layout LAYOUT = Header.begin("RiskMitigationAck");
        static final Column LIMIT = LAYOUT.signed("limit", 2);
        static final Column CODE = LAYOUT.signed("code", 2);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final Column ACTION = LAYOUT.unsigned("action", 1);
        static final Column LIMIT_TYPE = LAYOUT.text("limitType", 1);
        static final int SIZE = LAYOUT.filler(2).end(28).length();
    }

    static final class RiskAlert {
        static final char TYPE = 'R';
        static final Layout LAYOUT = Header.begin("RiskMitigationAlert");
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final int SIZE = LAYOUT.end(20).length();
    }

    static final class SelfTradeAck {
        static final char TYPE = 'p';
        static final Layout LAYOUT = Header.begin("SelfTradePreventionAck");
        static final Column GROUP = LAYOUT.signed("group", 4);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column UNDERLYING = LAYOUT.text("underlying", 8);
        static final Column CODE = LAYOUT.signed("code", 2);
        static final Column PREVENTION = LAYOUT.text("prevention", 1);
        static final int SIZE = LAYOUT.filler(1).end(24).length();
    }

    static final class QuoteFill {
        static final char TYPE = 'f';
        static final Layout LAYOUT = Header.begin("QuoteFill");
        static final Column SEQUENCE = LAYOUT.signed("sequence", 4);
        static final Column TIME = LAYOUT.signed("time", 4);
        static final Column SERIES = LAYOUT.signed("series", 4);
        static final Column EXEC_ID = LAYOUT.signed("execId", 8);
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column QUANTITY = LAYOUT.signed("quantity", 4);
        static final Column PRICE = LAYOUT.signed("price", 4);
        static final Column MARKET_MAKER = LAYOUT.text("marketMaker", 4);
        static final Column PRICE_SCALE = LAYOUT.text("priceScale", 1);
        static final Column LIQUIDITY = LAYOUT.text("liquidity", 1);
        static final Column SIDE = LAYOUT.text("side", 1);
        static final int SIZE = LAYOUT.filler(5).end(48).length();
    }

    static final class BustOrCorrect {
        static final char TYPE = 'C';
        static final Layout LAYOUT = Header.begin("BustOrCorrect");
        static final Column SEQUENCE = LAYOUT.signed("sequence", 4);
        static final Column TIME = LAYOUT.signed("time", 4);
        static final Column QUOTE_ID = LAYOUT.signed("quoteId", 4);
        static final Column EXEC_ID = LAYOUT.signed("execId", 8);
        static final Column QUANTITY = LAYOUT.signed("quantity", 4);
        static final Column PRICE = LAYOUT.signed("price", 4);
        static final Column PRICE_SCALE = LAYOUT.text("priceScale", 1);
        static final Column KIND = LAYOUT.unsigned("kind", 1);
        static final int SIZE = LAYOUT.filler(6).end(40).length();
    }
}
