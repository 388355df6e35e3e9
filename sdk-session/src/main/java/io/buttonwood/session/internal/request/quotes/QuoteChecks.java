package io.buttonwood.session.internal.request.quotes;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Rules;

/** Checks the own fields of quoting and risk requests. It keeps no state, so any thread may use it. */
public final class QuoteChecks {
    private QuoteChecks() {}

    public static void check(Request request, Rules rules) {
        if (request instanceof BulkQuote quote) {
            rules.between(quote, Field.QUOTE_ID, 1, Integer.MAX_VALUE);
            rules.require(quote, Field.QUOTES);
            for (int i = 0; i < quote.size(); i++) {
                side(quote, i, rules);
            }
        } else if (request instanceof QuoteTakedown takedown) {
            takedown(takedown, rules);
        } else if (request instanceof RiskConfigure risk) {
            rules.check(
                    risk.has(Field.UNDERLYING) != risk.all(),
                    risk,
                    Field.UNDERLYING,
                    risk.all() ? "cannot be given with all" : "is required");
            rules.require(risk, Field.LIMIT_TYPE);
            rules.require(risk, Field.LIMIT);
        } else if (request instanceof SelfTradeConfigure) {
            rules.require(request, Field.UNDERLYING);
            rules.require(request, Field.SELF_TRADE_PREVENTION);
        } else if (request instanceof SeriesRequest series) {
            rules.between(series, Field.SERIES_INDEX, 0, Integer.MAX_VALUE);
            rules.check(
                    series.enable() || !series.has(Field.SERIES_INDEX),
                    series,
                    Field.SERIES_INDEX,
                    "cannot be given when updates are stopped");
        }
    }

    private static void side(BulkQuote quote, int row, Rules rules) {
        boolean byIndex = quote.seriesIndex(row) != Fields.ABSENT;
        Instrument instrument = quote.instrument(row);
        Side side = quote.side(row);
        if (byIndex ? instrument != null : !(instrument instanceof Option)) {
            throw rules.broken(
                    quote,
                    Field.QUOTES,
                    row,
                    Field.INSTRUMENT,
                    byIndex
                            ? "cannot be given with a seriesIndex"
                            : "must be an option, unless there is a seriesIndex");
        } else if (byIndex && quote.seriesIndex(row) <= 0) {
            throw rules.broken(quote, Field.QUOTES, row, Field.SERIES_INDEX, "must be above zero");
        } else if (side != Side.BUY && side != Side.SELL) {
            throw rules.broken(quote, Field.QUOTES, row, Field.SIDE, "must be BUY or SELL");
        } else if (quote.quantity(row) < 0) {
            throw rules.broken(quote, Field.QUOTES, row, Field.QUANTITY, "must be given, and not below zero");
        } else if (quote.price(row) < Math.min(1, quote.quantity(row))) {
            throw rules.broken(quote, Field.QUOTES, row, Field.PRICE, "must be above zero");
        }
    }

    private static void takedown(QuoteTakedown takedown, Rules rules) {
        rules.check(
                !takedown.has(Field.GROUP) || takedown.has(Field.UNDERLYING),
                takedown,
                Field.UNDERLYING,
                "is required with a group");
        int levels = (takedown.has(Field.INSTRUMENT) ? 1 : 0)
                + (takedown.has(Field.SERIES_INDEX) ? 1 : 0)
                + (takedown.has(Field.UNDERLYING) ? 1 : 0)
                + (takedown.all() ? 1 : 0);
        if (levels != 1) {
            throw rules.broken(
                    Field.ALL,
                    "",
                    "must be true, or else one of instrument, seriesIndex and underlying be given: exactly one of the four");
        }
        rules.check(
                !takedown.has(Field.INSTRUMENT) || takedown.instrument() instanceof Option,
                takedown,
                Field.INSTRUMENT,
                "must be an option");
        rules.between(takedown, Field.SERIES_INDEX, 1, Integer.MAX_VALUE);
        rules.between(takedown, Field.GROUP, 1, Integer.MAX_VALUE);
    }
}
