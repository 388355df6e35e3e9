package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes one bulk quote: checks the whole, then each side, answers, and only then lets the sides trade. */
final class BulkQuoteEntry {
    private static final int MOST_SIDES = 300;

    private record Nack(BinaryMessage side, int code) {}

    private final MmGateway gateway;
    private final VenueContext venue;
    private final MmSession session;
    private final BinaryMessage request;
    private final int id;
    private final Map<Quote.Key, Quote> accepted = new LinkedHashMap<>();
    private final List<Nack> nacks = new ArrayList<>();
    private boolean failedArbitrageCheck;

    BulkQuoteEntry(MmGateway gateway, VenueContext venue, MmSession session, BinaryMessage request) {
        this.gateway = gateway;
        this.venue = venue;
        this.session = session;
        this.request = request;
        this.id = (int) request.number("BulkQuoteId");
    }

    void run() {
        try {
            MarketMaker maker = gateway.sender(request);
            session.requireFullSession();
            require(id != 0, RejectCode.INVALID_VALUE, "the bulk quote id is 0");
            long count = request.number("QuoteCount");
            require(
                    count == request.entries() && count >= 1 && count <= MOST_SIDES,
                    RejectCode.INVALID_QUOTE_COUNT,
                    "invalid quote count");
            maker.requireNoGlobalBreach();
            Series first = firstListedSeries();
            if (first == null) {
                acknowledge();
            } else {
                enter(admit(maker, first), first);
            }
        } catch (BinaryReject reject) {
            reject.logIfViolation(venue, request);
            session.outbox()
                    .write(MmLayouts.BULK_QUOTE_REJECTION
                            .create()
                            .echo(request, "BulkQuoteId", "MarketMakerId")
                            .set("RejectionCode", reject.code()));
        }
    }

    /** Returns the series of the first side that names a listed one, or null. The sides before it are rejected. */
    private @Nullable Series firstListedSeries() {
        for (int i = 0; i < request.entries(); i++) {
            try {
                return gateway.table().find(request.entry(i).number("SeriesIndex"));
            } catch (BinaryReject reject) {
                nack(request.entry(i), reject);
            }
        }
        return null;
    }

    private QuoteBook admit(MarketMaker maker, Series first) throws BinaryReject {
        QuoteBook book = maker.book(first.underlying());
        if (book.rejectCode() != RejectCode.SUCCESS) {
            throw BinaryReject.blameless(book.rejectCode(), "quoting is disabled");
        }
        require(
                !book.isRepeat(session, id),
                RejectCode.DUPLICATE_QUOTE_ID,
                "the same id as the last bulk quote in " + first.underlying());
        try {
            venue.market().commands().rejectIfScripted();
        } catch (Refusal refusal) {
            throw BinaryReject.blameless(RejectCode.INTERNAL_ERROR, refusal.text());
        }
        book.onBulkQuote(session, id);
        return book;
    }

    private void enter(QuoteBook book, Series first) {
        for (int i = nacks.size(); i < request.entries(); i++) {
            try {
                Quote quote = read(request.entry(i), book, first);
                accepted.put(quote.key(), quote);
            } catch (BinaryReject reject) {
                nack(request.entry(i), reject);
            }
        }
        acknowledge();
        if (failedArbitrageCheck) {
            book.breach(RejectCode.RISK_LIMIT_EXCEEDED, session);
        }
        // The old sides all go first, or a market that moves up would cross its own last offer.
        accepted.keySet().forEach(book::withdraw);
        for (Quote quote : accepted.values()) {
            if (quote.volume() > 0 && book.rejectCode() == RejectCode.SUCCESS) {
                place(quote);
            }
        }
    }

    private Quote read(BinaryMessage side, QuoteBook book, Series first) throws BinaryReject {
        Series series = gateway.table().find(side.number("SeriesIndex"));
        require(series.underlying().equals(first.underlying()), RejectCode.UNDERLYING_MISMATCH, "underlying mismatch");
        require(series.group() == first.group(), RejectCode.GROUP_MISMATCH, "underlying group mismatch");
        boolean bid = side.text("Side").equals("1");
        require(bid || side.text("Side").equals("2"), RejectCode.INVALID_SIDE, "invalid side");
        long volume = side.number("Volume");
        long price = side.number("Price") * Quote.CENT;
        require(volume >= 0, RejectCode.INVALID_SIZE, "invalid size");
        require(price > 0 || (price == 0 && volume == 0), RejectCode.INVALID_PRICE, "invalid price");
        require("LSA".contains(side.text("QuoteType")), RejectCode.INVALID_VALUE, "invalid quote type");
        if (gateway.scriptedCode(series) != RejectCode.SUCCESS) {
            throw BinaryReject.blameless(gateway.scriptedCode(series), "scripted");
        }
        if (bid
                && volume > 0
                && series.contract().putCall() == PutCall.PUT
                && price >= series.contract().strike()) {
            failedArbitrageCheck = true;
            throw BinaryReject.blameless(RejectCode.TOO_EXECUTABLE, "a put bid at or above the strike");
        }
        return new Quote(book, session, series, bid ? Side.BUY : Side.SELL, id, price, volume, side.text("QuoteType"));
    }

    private void place(Quote quote) {
        Terms terms = quote.termsAt(quote.price());
        long crossed = quote.addsOnly() ? venue.market().crossedPrice(terms) : Price.NONE;
        if (crossed != Price.NONE) {
            long cents = quote.side() == Side.BUY ? (crossed - 1) / Quote.CENT : crossed / Quote.CENT + 1;
            if (cents == 0) {
                session.reports().acknowledgeTakedown(quote, RejectCode.INVALID_DISPLAY_PRICE);
                return;
            }
            terms = quote.termsAt(cents * Quote.CENT);
            session.reports().sendDisplayPrice(quote, terms.price(), quote.volume());
        }
        venue.market().quote(session.trader(), Integer.toString(id), terms);
    }

    private void nack(BinaryMessage side, BinaryReject reject) {
        reject.logIfViolation(venue, side);
        nacks.add(new Nack(side, reject.code()));
    }

    private void acknowledge() {
        BinaryMessage ack = MmLayouts.BULK_QUOTE_ACK
                .create(nacks.size())
                .echo(request, "BulkQuoteId", "MarketMakerId")
                .set("NackCount", nacks.size());
        for (int i = 0; i < nacks.size(); i++) {
            ack.entry(i)
                    .echo(nacks.get(i).side(), "SeriesIndex", "Side")
                    .set("RejectionCode", nacks.get(i).code());
        }
        session.outbox().write(ack);
    }
}
