package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.SentRequest;

/** Applies a request that has been sent to its session's quotes. */
public final class QuoteRequests {
    private final FieldCodec codec;
    private final BulkQuote bulkQuote = new BulkQuote();
    private final QuoteTakedown takedown = new QuoteTakedown();
    private final RiskConfigure risk = new RiskConfigure();
    private final SeriesRequest series = new SeriesRequest();

    public QuoteRequests(FieldCodec codec) {
        this.codec = codec;
    }

    public void apply(QuoteBook book, SentRequest sent) {
        switch (sent.type) {
            case BULK_QUOTE -> quote(book, sent.readTerms(codec, bulkQuote));
            case QUOTE_TAKEDOWN -> takeDown(book, sent.readTerms(codec, takedown));
            case RISK_CONFIGURE -> {
                if (sent.readTerms(codec, risk).enable() && !risk.all()) {
                    Underlying underlying = book.underlyings.get(risk.underlying());
                    underlying.enableRequestedOn = book;
                    underlying.enabling = true;
                    underlying.enables++;
                }
            }
            case SERIES_REQUEST -> {
                if (sent.readTerms(codec, series).enable()) {
                    book.directory.complete = false;
                    book.directory.announced = 0;
                }
            }
            default -> {}
        }
    }

    /** Marks a bulk quote's sides as pending. It was checked before it was sent, so all are in one group. */
    private static void quote(QuoteBook book, BulkQuote quote) {
        SeriesDirectory directory = book.directory;
        SeriesGroup group = directory.group(directory.find(quote.seriesIndex(0)));
        UnansweredQuotes.Message message = book.unanswered.add(group, quote.quoteId(), quote.size());
        for (int i = 0; i < quote.size(); i++) {
            long row = directory.find(quote.seriesIndex(i));
            if (directory.sides(row) == 0) {
                directory.setSides(row, book.sides.addPair(quote.seriesIndex(i), group));
            }
            message.sides[i] = QuoteTable.of(directory.sides(row), quote.side(i));
            message.prices[i] = quote.price(i);
            message.quantities[i] = quote.quantity(i);
            book.sides.sent(message.sides[i], message.prices[i], message.quantities[i]);
        }
        if (group.use != SeriesGroup.Use.QUOTED) {
            group.use = SeriesGroup.Use.SENT;
        }
        group.underlying.lastQuoteId = quote.quoteId();
        book.underlyings.highestQuoteId = Math.max(book.underlyings.highestQuoteId, quote.quoteId());
    }

    private static void takeDown(QuoteBook book, QuoteTakedown request) {
        book.lastTakedownWasOfAll = request.all();
        if (request.all()) {
            for (int i = 0; i < book.underlyings.all.size(); i++) {
                Underlying underlying = book.underlyings.all.get(i);
                underlying.takedownOfAllOn = book;
                // The venue may not answer for the others.
                if (underlying.useOn(book) != SeriesGroup.Use.NONE) {
                    noteTakedown(book, underlying, Fields.ABSENT);
                }
            }
        } else if (request.has(Field.UNDERLYING)) {
            noteTakedown(book, book.underlyings.get(request.underlying()), request.group());
        }
    }

    private static void noteTakedown(QuoteBook book, Underlying underlying, long groupId) {
        for (int i = 0; i < underlying.groups.size(); i++) {
            SeriesGroup group = underlying.groups.get(i);
            if (group.book == book && (groupId == Fields.ABSENT || group.id == groupId)) {
                group.takedownSent(groupId == Fields.ABSENT);
            }
        }
    }
}
