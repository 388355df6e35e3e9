package io.buttonwood.fix.arca;

import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import org.jspecify.annotations.Nullable;

/** Writes the fields that the gateways share. */
public final class ArcaFields {
    private ArcaFields() {}

    /** Tag 386 and, at once, its 336s. Writes nothing if no session is chosen. */
    public static void tradingSessions(FixWriter writer, boolean early, boolean core, boolean late) {
        if (early || core || late) {
            writer.number(Tags.NO_TRADING_SESSIONS, (early ? 1L : 0) + (core ? 1 : 0) + (late ? 1 : 0));
            writer.text(Tags.TRADING_SESSION_ID, early ? "P1" : "");
            writer.text(Tags.TRADING_SESSION_ID, core ? "P2" : "");
            writer.text(Tags.TRADING_SESSION_ID, late ? "P3" : "");
        }
    }

    /** Always explicit: left to itself, the venue would add the early session to the API's default, the core. */
    public static void tradingSessions(FixWriter writer, OrderRequest<?> order) {
        tradingSessions(
                writer,
                order.worksIn(TradingSession.EARLY),
                order.worksIn(TradingSession.CORE),
                order.worksIn(TradingSession.LATE));
    }

    /** Tag 7928, or 0 for none. */
    public static char selfTrade(@Nullable SelfTradePrevention prevention) {
        if (prevention == null) {
            return 0;
        }
        return switch (prevention) {
            case NONE -> 0;
            case CANCEL_NEWEST -> 'N';
            case CANCEL_OLDEST -> 'O';
            case CANCEL_BOTH -> 'C';
            case DECREMENT -> 'D';
        };
    }
}
