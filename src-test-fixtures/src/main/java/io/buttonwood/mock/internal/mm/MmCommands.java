package io.buttonwood.mock.internal.mm;

import io.buttonwood.api.Option;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockQuote;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.binary.ScaledPrice;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A test's queries and commands about market makers. A command that makes no sense throws. */
public record MmCommands(MmGateway gateway, Market market) {

    public List<MockQuote> quotes() {
        return gateway.books()
                .flatMap(book -> book.quotes().stream())
                .map(MmCommands::snapshot)
                .toList();
    }

    public Optional<MockQuote> quote(String maker, Option option, Side side) {
        return Optional.ofNullable(find(maker, option, side)).map(MmCommands::snapshot);
    }

    public boolean isEnabled(String maker, String underlying) {
        return book(maker, underlying).rejectCode() == RejectCode.SUCCESS;
    }

    public String fill(String maker, Option option, Side side, long quantity, long price) {
        return market.commands().fill(existing(maker, option, side), quantity, price);
    }

    public void reprice(String maker, Option option, Side side, long price) {
        VenueOrder order = existing(maker, option, side);
        Quote quote = Quote.of(order);
        if (!quote.reprices()) {
            throw new IllegalStateException("the quote is not of a re-pricing type");
        }
        if (price <= 0 || ScaledPrice.of(price, Integer.MAX_VALUE, 2) == null) {
            throw new IllegalArgumentException("the display price must be whole cents, above zero and within 31 bits");
        }
        quote.book().display(order, price);
        quote.session().reports().sendDisplayPrice(quote, price, order.leavesQuantity());
    }

    public void takeDown(String maker, Option option, int code) {
        Series series = gateway.table().listed(option);
        QuoteBook book = book(maker, series.underlying());
        List<MmSession> told = book.quotes().stream()
                .map(Quote::of)
                .filter(quote -> quote.series().equals(series))
                .map(Quote::session)
                .distinct()
                .toList();
        if (told.isEmpty()) {
            throw new IllegalStateException(maker + " has no quote in " + option);
        }
        book.withdraw(quote -> quote.series().equals(series));
        told.forEach(session -> session.reports().acknowledgeTakedown(book, series, code));
    }

    public void takeDown(String maker, String underlying, int code) {
        QuoteBook book = book(maker, underlying);
        lastQuoter(book).reports().acknowledgeTakedown(book, code);
        book.disable(RejectCode.NOT_ACTIVE);
    }

    public void breachRisk(String maker, String underlying) {
        QuoteBook book = book(maker, underlying);
        book.maker().breach(book, lastQuoter(book));
    }

    public void limitBreaches(String maker, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be above zero, not " + limit);
        }
        gateway.maker(maker).limitBreaches(limit);
    }

    private QuoteBook book(String maker, String underlying) {
        try {
            return gateway.maker(maker).book(underlying);
        } catch (BinaryReject reject) {
            throw new IllegalArgumentException(Printable.quote(underlying) + ": " + reject.text(), reject);
        }
    }

    private @Nullable VenueOrder find(String maker, Option option, Side side) {
        Series series = gateway.table().listed(option);
        return book(maker, series.underlying()).quoteAt(new Quote.Key(series.position(), side));
    }

    private VenueOrder existing(String maker, Option option, Side side) {
        VenueOrder order = find(maker, option, side);
        if (order == null) {
            throw new IllegalStateException(
                    maker + " has no " + side + " quote in " + option + "; if it is on its way, call awaitQuote first");
        }
        return order;
    }

    private static MmSession lastQuoter(QuoteBook book) {
        return book.lastQuoter()
                .orElseThrow(() -> new IllegalStateException(
                        book.maker().id() + " has not quoted that underlying today, so no login would be told"));
    }

    private static MockQuote snapshot(VenueOrder order) {
        Quote quote = Quote.of(order);
        return new MockQuote(
                quote.book().maker().id(),
                order.login(),
                quote.id(),
                quote.series().contract().option(),
                quote.side(),
                quote.price(),
                quote.book().displayPrice(order),
                order.leavesQuantity(),
                quote.type());
    }
}
