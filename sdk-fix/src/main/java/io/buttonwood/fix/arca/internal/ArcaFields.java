package io.buttonwood.fix.arca.internal;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Outbound;
import org.jspecify.annotations.Nullable;

/** Writes the fields that the gateways share. */
public final class ArcaFields {

    private ArcaFields() {}

    /** Likewise tag 60, which a request has from FIX 4.2 on. */
    public static void transactTime(FixWriter writer, ArcaLogin login, Outbound outbound) {
        if (login.version() == FixVersion.FIX42) {
            writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), login.timeDecimals());
        }
    }

    /** Tag 115 for stocks and bonds: the order's clearing firm, or else the session's value. */
    public static void onBehalfOf(FixWriter writer, ArcaLogin login, CharSequence clearingFirm) {
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, clearingFirm.isEmpty() ? login.onBehalfOfCompId : clearingFirm);
    }

    /** Tag 47 for the capacity given or, without one, the session's. 0 if it is neither agency nor principal. */
    public static char rule80A(@Nullable Enum<?> given, @Nullable Capacity sessions) {
        Enum<?> capacity = given == null ? sessions : given;
        return capacity == Capacity.AGENCY ? 'A' : capacity == Capacity.PRINCIPAL ? 'P' : 0;
    }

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
