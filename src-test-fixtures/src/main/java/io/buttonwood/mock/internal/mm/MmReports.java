package io.buttonwood.mock.internal.mm;

import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.Layout;
import io.buttonwood.mock.internal.binary.Outbox;
import io.buttonwood.mock.internal.binary.ScaledPrice;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.venue.VenueContext;
import org.jspecify.annotations.Nullable;

/** Tells one login what has become of its quotes. */
record MmReports(SeriesTable table, VenueContext venue, Outbox outbox) {
    static @Nullable ScaledPrice scaled(long price) {
        return ScaledPrice.of(price, Integer.MAX_VALUE, 2, 4);
    }

    void onReport(Report report) {
        Quote quote = Quote.of(report.order());
        quote.book().track(report.order());
        Trade trade = report.trade();
        if (report.cause() == CancelCause.SELF_TRADE) {
            acknowledgeTakedown(quote, RejectCode.SELF_TRADE);
        } else if (trade != null && report.kind() == Report.Kind.TRADED) {
            outbox.send(execution(MmLayouts.FILL, quote, trade)
                    .set("SeriesIndex", table.index(quote.series()))
                    .set("MarketMakerId", quote.book().maker().id())
                    .set("LiquidityIndicator", trade.addedLiquidity() ? "A" : "R")
                    .set("Side", quote.sideCode()));
            quote.book().onTrade(quote, trade.quantity());
        } else if (trade != null) {
            outbox.send(execution(MmLayouts.BUST_OR_CORRECT, quote, trade).set("Type", trade.busted() ? 1 : 2));
        }
    }

    void sendDisplayPrice(Quote quote, long price, long volume) {
        outbox.write(MmLayouts.DISPLAY_PRICE
                .create()
                .set("MarketMakerId", quote.book().maker().id())
                .set("SeriesIndex", table.index(quote.series()))
                .set("Price", price / Quote.CENT)
                .set("Volume", volume)
                .set("Side", quote.sideCode()));
    }

    /** Reports that one side has been taken down. */
    void acknowledgeTakedown(Quote quote, int code) {
        outbox.write(seriesAck(quote.book(), quote.series(), code).set("Side", quote.sideCode()));
    }

    /** Reports that both sides of a series have been taken down. */
    void acknowledgeTakedown(QuoteBook book, Series series, int code) {
        outbox.write(seriesAck(book, series, code));
    }

    /** Reports, for each of its groups, that a whole underlying has been taken down. */
    void acknowledgeTakedown(QuoteBook book, int code) {
        book.groups()
                .forEach(group -> outbox.write(
                        book.describe(MmLayouts.TAKEDOWN_ACK, group).set("RejectionCode", code)));
    }

    private BinaryMessage seriesAck(QuoteBook book, Series series, int code) {
        return book.describe(MmLayouts.TAKEDOWN_ACK, series.group())
                .set("SeriesIndex", table.index(series))
                .set("RejectionCode", code);
    }

    private BinaryMessage execution(Layout layout, Quote quote, Trade trade) {
        ScaledPrice price = requireNonNull(scaled(trade.price()));
        return layout.create()
                .set("TransactionTime", TradingDay.millisSinceMidnight(venue.now()))
                .set("ExecutionId", Long.parseLong(trade.firstExecId()))
                .set("QuoteId", quote.id())
                .set("Quantity", trade.quantity())
                .set("Price", price.units())
                .set("PriceScale", price.scaleCode());
    }
}
