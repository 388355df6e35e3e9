package io.buttonwood.session.internal.risk;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Option;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.internal.ledger.valuation.Int128;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import org.jspecify.annotations.Nullable;

/** Works out what a bulk quote is worth, and returns why a limit refuses it, or null. */
final class QuoteLimits {
    private final LimitChecks checks;

    QuoteLimits(LimitChecks checks) {
        this.checks = checks;
    }

    /** A quote takes the place of the last on its side, so only what it adds to that counts. */
    @Nullable
    String check(RiskAssessment assessment, BulkQuote quotes, QuoteBook book) {
        boolean byInstrument = checks.limits().needsInstrument();
        boolean exposed = checks.limits().maxOpenExposure() != Limits.NONE;
        long added = 0;
        for (int row = 0; row < quotes.size(); row++) {
            if (quotes.quantity(row) == 0) {
                continue;
            }
            long value = Valuation.ofQuote(quotes.price(row), quotes.quantity(row));
            String refusal = checks.quantity(quotes.quantity(row));
            refusal = refusal != null ? refusal : checks.notional(value);
            refusal = refusal != null || !byInstrument ? refusal : series(quotes, row, book);
            if (refusal != null) {
                return "in row " + (row + 1) + " of quotes, " + refusal;
            }
            assessment.notional = Int128.cappedSum(assessment.notional, value);
            if (exposed) {
                added = Int128.cappedSum(
                        added,
                        Math.max(
                                0,
                                value
                                        - book.openValue(
                                                book.directory().find(quotes.seriesIndex(row)), quotes.side(row))));
            }
        }
        return checks.exposure(added);
    }

    private @Nullable String series(BulkQuote quotes, int row, QuoteBook book) {
        long index = quotes.seriesIndex(row);
        Option option = book.directory().instrument(index);
        if (option == null) {
            return "the venue's description of series " + index + " cannot be read, so no limit can be applied to it";
        }
        long added = quotes.quantity(row) - book.openQuantity(book.directory().find(index), quotes.side(row));
        String refusal = checks.instrument(option, quotes.side(row) == Side.BUY, quotes.quantity(row), added);
        return refusal != null ? refusal : checks.band(option, quotes.price(row));
    }
}
