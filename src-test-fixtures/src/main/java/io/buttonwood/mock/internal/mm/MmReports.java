package io.buttonwood.mock.internal.mm;

import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.Layout;
import io.buttonwood.mock.internal.binary.Outbox;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.ScaledPrice;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.venue.Floor;
import org.jspecify.annotations.Nullable;

/** Tells one login what has become of its quotes. */
record MmReports(SeriesTable table, Floor floor, Outbox outbox) {
    static @Nullable ScaledPrice scaled(long price) {
        return ScaledPrice.of(price, Integer.MAX_VALUE, 2, 4);
    }

    void onReport(Report report) {
        Quote quote = Quote.of(report.order());
        quote.appointment().track(report.order());
        Trade trade = report.trade();
        if (report.cause() == Cause.SELF_TRADE) {
            tookDown(quote, Code.SELF_TRADE);
        } else if (trade != null && report.kind() == Report.Kind.TRADED) {
            outbox.send(execution(MmLayouts.FILL, quote, trade)
                    .set("SeriesIndex", table.index(quote.series()))
                    .set("MarketMakerId", quote.appointment().maker().id())
                    .set("LiquidityIndicator", trade.addedLiquidity() ? "A" : "R")
                    .set("Side", quote.sideCode()));
            quote.appointment().onTrade(quote, trade.quantity());
        } else if (trade != null) {
            outbox.send(execution(MmLayouts.BUST_OR_CORRECT, quote, trade).set("Type", trade.busted() ? 1 : 2));
        }
    }

    void displayed(Quote quote, long price, long volume) {
        outbox.write(MmLayouts.DISPLAY_PRICE
                .create()
                .set("MarketMakerId", quote.appointment().maker().id())
                .set("SeriesIndex", table.index(quote.series()))
                .set("Price", price / Quote.CENT)
                .set("Volume", volume)
                .set("Side", quote.sideCode()));
    }

    /** One side is gone. */
    void tookDown(Quote quote, int code) {
        outbox.write(seriesAck(quote.appointment(), quote.series(), code).set("Side", quote.sideCode()));
    }

    /** Both sides of a series are gone. */
    void tookDown(Appointment appointment, Series series, int code) {
        outbox.write(seriesAck(appointment, series, code));
    }

    /** A whole underlying is gone. */
    void tookDown(Appointment appointment, int code) {
        appointment
                .groups()
                .forEach(group -> outbox.write(
                        appointment.describe(MmLayouts.TAKEDOWN_ACK, group).set("RejectionCode", code)));
    }

    private Packet seriesAck(Appointment appointment, Series series, int code) {
        return appointment
                .describe(MmLayouts.TAKEDOWN_ACK, series.group())
                .set("SeriesIndex", table.index(series))
                .set("RejectionCode", code);
    }

    private Packet execution(Layout layout, Quote quote, Trade trade) {
        ScaledPrice price = requireNonNull(scaled(trade.price()));
        return layout.create()
                .set("TransactionTime", TradingDay.millisSinceMidnight(floor.now()))
                .set("ExecutionId", Long.parseLong(trade.firstExecId()))
                .set("QuoteId", quote.id())
                .set("Quantity", trade.quantity())
                .set("Price", price.units())
                .set("PriceScale", price.scaleCode());
    }
}
