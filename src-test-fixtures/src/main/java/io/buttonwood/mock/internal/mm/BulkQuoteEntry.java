package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.Rejection.require;

import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes one bulk quote: judges the whole, then each side, answers, and only then lets the sides trade. */
final class BulkQuoteEntry {
    private static final int MOST_SIDES = 300;

    private record Nack(Packet side, int code) {}

    private final MmGateway gateway;
    private final Floor floor;
    private final MmSession session;
    private final Packet request;
    private final int id;
    private final Map<Quote.Place, Quote> accepted = new LinkedHashMap<>();
    private final List<Nack> nacks = new ArrayList<>();
    private boolean failedArbitrageCheck;

    BulkQuoteEntry(MmGateway gateway, Floor floor, MmSession session, Packet request) {
        this.gateway = gateway;
        this.floor = floor;
        this.session = session;
        this.request = request;
        this.id = (int) request.number("BulkQuoteId");
    }

    void run() {
        try {
            Maker maker = gateway.sender(request);
            session.requireFullSession();
            require(id != 0, Code.INVALID_VALUE, "the bulk quote id is 0");
            long count = request.number("QuoteCount");
            require(
                    count == request.entries() && count >= 1 && count <= MOST_SIDES,
                    Code.INVALID_QUOTE_COUNT,
                    "invalid quote count");
            maker.requireNoGlobalBreach();
            Series first = firstListedSeries();
            if (first == null) {
                acknowledge();
            } else {
                enter(admit(maker, first), first);
            }
        } catch (Rejection rejection) {
            rejection.audit(floor, request);
            session.outbox()
                    .write(MmLayouts.BULK_QUOTE_REJECTION
                            .create()
                            .echo(request, "BulkQuoteId", "MarketMakerId")
                            .set("RejectionCode", rejection.code()));
        }
    }

    /** Rejects the sides that come before it. */
    private @Nullable Series firstListedSeries() {
        for (int i = 0; i < request.entries(); i++) {
            try {
                return gateway.table().find(request.entry(i).number("SeriesIndex"));
            } catch (Rejection rejection) {
                nack(request.entry(i), rejection);
            }
        }
        return null;
    }

    private Appointment admit(Maker maker, Series first) throws Rejection {
        Appointment appointment = maker.appointment(first.underlying());
        if (appointment.standing() != Code.SUCCESS) {
            throw Rejection.blameless(appointment.standing(), "quoting is disabled");
        }
        require(
                !appointment.isRepeat(session, id),
                Code.DUPLICATE_QUOTE_ID,
                "the same id as the last bulk quote in " + first.underlying());
        try {
            floor.market().script().rejectIfTold();
        } catch (Refusal refusal) {
            throw Rejection.blameless(Code.INTERNAL_ERROR, refusal.text());
        }
        appointment.onBulkQuote(session, id);
        return appointment;
    }

    private void enter(Appointment appointment, Series first) {
        for (int i = nacks.size(); i < request.entries(); i++) {
            try {
                Quote quote = read(request.entry(i), appointment, first);
                accepted.put(quote.place(), quote);
            } catch (Rejection rejection) {
                nack(request.entry(i), rejection);
            }
        }
        acknowledge();
        if (failedArbitrageCheck) {
            appointment.breach(Code.RISK_LIMIT_EXCEEDED, session);
        }
        // The old sides all go first, or a market that moves up would cross its own last offer.
        accepted.keySet().forEach(appointment::withdraw);
        for (Quote quote : accepted.values()) {
            if (quote.volume() > 0 && appointment.standing() == Code.SUCCESS) {
                place(quote);
            }
        }
    }

    private Quote read(Packet side, Appointment appointment, Series first) throws Rejection {
        Series series = gateway.table().find(side.number("SeriesIndex"));
        require(series.underlying().equals(first.underlying()), Code.UNDERLYING_MISMATCH, "underlying mismatch");
        require(series.group() == first.group(), Code.GROUP_MISMATCH, "underlying group mismatch");
        boolean bid = side.text("Side").equals("1");
        require(bid || side.text("Side").equals("2"), Code.INVALID_SIDE, "invalid side");
        long volume = side.number("Volume");
        long price = side.number("Price") * Quote.CENT;
        require(volume >= 0, Code.INVALID_SIZE, "invalid size");
        require(price > 0 || (price == 0 && volume == 0), Code.INVALID_PRICE, "invalid price");
        require("LSA".contains(side.text("QuoteType")), Code.INVALID_VALUE, "invalid quote type");
        if (gateway.scriptedCode(series) != Code.SUCCESS) {
            throw Rejection.blameless(gateway.scriptedCode(series), "scripted");
        }
        if (bid
                && volume > 0
                && series.contract().putCall() == PutCall.PUT
                && price >= series.contract().strike()) {
            failedArbitrageCheck = true;
            throw Rejection.blameless(Code.TOO_EXECUTABLE, "a put bid at or above the strike");
        }
        return new Quote(
                appointment, session, series, bid ? Side.BUY : Side.SELL, id, price, volume, side.text("QuoteType"));
    }

    private void place(Quote quote) {
        Terms terms = quote.termsAt(quote.price());
        long crossed = quote.addsOnly() ? floor.market().crossedPrice(terms) : Price.NONE;
        if (crossed != Price.NONE) {
            long cents = quote.side() == Side.BUY ? (crossed - 1) / Quote.CENT : crossed / Quote.CENT + 1;
            if (cents == 0) {
                session.reports().tookDown(quote, Code.INVALID_DISPLAY_PRICE);
                return;
            }
            terms = quote.termsAt(cents * Quote.CENT);
            session.reports().displayed(quote, terms.price(), quote.volume());
        }
        floor.market().quote(session.trader(), Integer.toString(id), terms);
    }

    private void nack(Packet side, Rejection rejection) {
        rejection.audit(floor, side);
        nacks.add(new Nack(side, rejection.code()));
    }

    private void acknowledge() {
        Packet ack = MmLayouts.BULK_QUOTE_ACK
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
