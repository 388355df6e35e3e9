package io.buttonwood.fix.arca.internal;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.session.spi.Outbound;
import org.jspecify.annotations.Nullable;

/** Writes the fields that the gateways share. */
public final class ArcaFields {
    private ArcaFields() {}

    /** Writes TransactTime (60), which a request has from FIX 4.2 on. */
    public static void transactTime(FixWriter writer, ArcaLogin login, Outbound outbound) {
        if (login.version() == FixVersion.FIX42) {
            writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), login.timeDecimals());
        }
    }

    /** Writes tag 115 of a stock or bond order: the order's clearing firm, or else the session's value. */
    public static void onBehalfOf(FixWriter writer, ArcaLogin login, CharSequence clearingFirm) {
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, clearingFirm.isEmpty() ? login.onBehalfOfCompId : clearingFirm);
    }

    /** Returns Rule80A (47) for the capacity given, or else the session's: 0 unless it is agency or principal. */
    public static char rule80A(@Nullable Enum<?> given, @Nullable Capacity sessions) {
        Enum<?> capacity = given == null ? sessions : given;
        return capacity == Capacity.AGENCY ? 'A' : capacity == Capacity.PRINCIPAL ? 'P' : 0;
    }

    /** Writes tag 386 and, straight after it, a tag 336 for each session. It writes nothing if none is chosen. */
    public static void tradingSessions(FixWriter writer, boolean early, boolean core, boolean late) {
        if (early || core || late) {
            writer.number(Tags.NO_TRADING_SESSIONS, (early ? 1L : 0) + (core ? 1 : 0) + (late ? 1 : 0));
            writer.text(Tags.TRADING_SESSION_ID, early ? "P1" : "");
            writer.text(Tags.TRADING_SESSION_ID, core ? "P2" : "");
            writer.text(Tags.TRADING_SESSION_ID, late ? "P3" : "");
        }
    }

    /** Writes an order's trading sessions, even the default. The venue's own default would add the early session. */
    public static void tradingSessions(FixWriter writer, OrderRequest<?> order) {
        tradingSessions(
                writer,
                order.worksIn(TradingSession.EARLY),
                order.worksIn(TradingSession.CORE),
                order.worksIn(TradingSession.LATE));
    }

    /** Returns NoSelfTrade (7928), which has no value for NONE. */
    public static char selfTrade(@Nullable SelfTradePrevention prevention) {
        return prevention == SelfTradePrevention.NONE ? 0 : CommonFields.selfTrade(prevention);
    }
}
