package io.buttonwood.binary.mm;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.QuoteType;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.session.spi.Rules;

/** Refuses what Market Maker Direct cannot carry. */
final class MmRules {
    static final int MOST_QUOTES = 300;

    private static final long HIGHEST_PRICE = Integer.MAX_VALUE * MmCodes.CENT;
    private static final FieldSet CARRIED = Rules.ROUTER_FIELDS.with(
            Field.QUOTE_ID,
            Field.QUOTES,
            Field.INSTRUMENT,
            Field.SERIES_INDEX,
            Field.UNDERLYING,
            Field.GROUP,
            Field.ALL,
            Field.LIMIT_TYPE,
            Field.LIMIT,
            Field.ENABLE,
            Field.SELF_TRADE_PREVENTION);
    private static final FieldSet ON_CANCEL_SESSION = Rules.ROUTER_FIELDS.with(Field.UNDERLYING, Field.ALL);

    private final Rules rules = new Rules(MmDirect.ID);
    private final boolean cancelOnly;
    private final boolean arca;

    MmRules(MmLogin login) {
        this.cancelOnly = login.cancelOnly();
        this.arca = login.market().equals(MmDirect.ARCA);
    }

    /** Returns whether the venue has this type of request. */
    static boolean isSupported(Request request) {
        return request instanceof BulkQuote
                || request instanceof QuoteTakedown
                || request instanceof RiskConfigure
                || request instanceof SelfTradeConfigure
                || request instanceof SeriesRequest;
    }

    void check(Request request) {
        if (!isSupported(request)) {
            throw rules.unsupported(request);
        }
        rules.only(request, CARRIED);
        if (cancelOnly
                && !(request instanceof QuoteTakedown && request.fields().firstOutside(ON_CANCEL_SESSION) == null)) {
            throw rules.broken(
                    request,
                    Field.SESSION,
                    "is a dedicated cancel session: it takes only a QuoteTakedown of an underlying or of all");
        }
        underlying(request);
        if (request instanceof BulkQuote quote) {
            quotes(quote);
        } else if (request instanceof RiskConfigure risk) {
            rules.check(!risk.all(), risk, Field.ALL, "is not supported: name each underlying");
            rules.between(risk, Field.LIMIT, 1, Short.MAX_VALUE);
        } else if (request instanceof SelfTradeConfigure selfTrade) {
            rules.check(
                    selfTrade.selfTradePrevention() != SelfTradePrevention.DECREMENT,
                    request,
                    Field.SELF_TRADE_PREVENTION,
                    "is not supported");
        }
    }

    private void underlying(Request request) {
        rules.maxLength(request, Field.UNDERLYING, OutboundTables.Risk.UNDERLYING.length());
        CharSequence symbol = request.fields().text(Field.UNDERLYING);
        for (int i = 0; i < symbol.length(); i++) {
            char c = symbol.charAt(i);
            boolean padding = c == ' ' && (i == 0 || i == symbol.length() - 1);
            rules.check(
                    c <= '~' && !Character.isLowerCase(c) && !padding,
                    request,
                    Field.UNDERLYING,
                    "must be an ASCII symbol in capitals, with no padding");
        }
    }

    private void quotes(BulkQuote quote) {
        if (quote.size() > MOST_QUOTES) {
            throw rules.broken(Field.QUOTES, "", "must be at most " + MOST_QUOTES + ", not " + quote.size());
        }
        for (int i = 0; i < quote.size(); i++) {
            if (quote.price(i) % MmCodes.CENT != 0 || quote.price(i) > HIGHEST_PRICE) {
                throw rules.broken(
                        quote,
                        Field.QUOTES,
                        i,
                        Field.PRICE,
                        "must be whole cents, up to " + Price.format(HIGHEST_PRICE));
            } else if (quote.quantity(i) > Short.MAX_VALUE) {
                throw rules.broken(quote, Field.QUOTES, i, Field.QUANTITY, "must be at most " + Short.MAX_VALUE);
            } else if (!arca && quote.quoteType(i) == QuoteType.REPRICING_ADD_LIQUIDITY_ONLY) {
                throw rules.broken(quote, Field.QUOTES, i, Field.QUOTE_TYPE, "is only for NYSE Arca Options");
            }
        }
    }
}
