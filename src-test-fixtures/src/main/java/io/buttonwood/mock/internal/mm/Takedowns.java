package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.venue.VenueContext;

/** Handles one login's takedowns, by series, group, underlying or market maker. */
record Takedowns(MmGateway gateway, VenueContext venue, MmSession session) {
    void onRequest(BinaryMessage request) {
        try {
            MarketMaker maker = gateway.sender(request);
            String symbol = request.text("UnderlyingSymbol");
            int group = (int) request.number("UnderlyingGroup");
            if (group != 0) {
                session.requireFullSession();
                ofGroup(maker.book(symbol), group);
            } else if (!symbol.isEmpty()) {
                ofUnderlying(maker.book(symbol));
            } else if (request.number("SeriesIndex") != 0) {
                session.requireFullSession();
                Series series = gateway.table().find(request.number("SeriesIndex"));
                ofSeries(maker.book(series.underlying()), series);
            } else {
                maker.permittedBooks().forEach(this::ofUnderlying);
            }
        } catch (BinaryReject reject) {
            reject.logIfViolation(venue, request);
            session.outbox()
                    .write(MmLayouts.TAKEDOWN_ACK
                            .create()
                            .echo(request, "SeriesIndex", "MarketMakerId", "UnderlyingSymbol", "UnderlyingGroup")
                            .set("RejectionCode", reject.code()));
        }
    }

    private void ofSeries(QuoteBook book, Series series) {
        book.withdraw(quote -> quote.session().equals(session) && quote.series().equals(series));
        session.reports().acknowledgeTakedown(book, series, RejectCode.SUCCESS);
    }

    private void ofGroup(QuoteBook book, int group) throws BinaryReject {
        require(book.groups().contains(group), RejectCode.GROUP_MISMATCH, "the underlying has no such group");
        book.withdraw(quote -> quote.session().equals(session) && quote.series().group() == group);
        session.outbox().write(book.describe(MmLayouts.TAKEDOWN_ACK, group));
    }

    private void ofUnderlying(QuoteBook book) {
        if (session.isForCancels() || book.isQuotedBy(session)) {
            book.disable(RejectCode.NOT_ACTIVE);
        }
        session.reports().acknowledgeTakedown(book, RejectCode.SUCCESS);
    }
}
