package io.buttonwood.mock.internal.mm;

import io.buttonwood.api.Option;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockQuote;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.binary.ScaledPrice;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a test can see of the market makers, and do to them. A command that makes no sense throws. */
public record MmScript(MmGateway gateway, Market market) {

    public List<MockQuote> quotes() {
        return gateway.appointments()
                .flatMap(appointment -> appointment.quotes().stream())
                .map(MmScript::snapshot)
                .toList();
    }

    public Optional<MockQuote> quote(String maker, Option option, Side side) {
        return Optional.ofNullable(find(maker, option, side)).map(MmScript::snapshot);
    }

    public boolean isEnabled(String maker, String underlying) {
        return appointment(maker, underlying).standing() == Code.SUCCESS;
    }

    public String fill(String maker, Option option, Side side, long quantity, long price) {
        return market.script().fill(existing(maker, option, side), quantity, price);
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
        quote.appointment().display(order, price);
        quote.session().reports().displayed(quote, price, order.leavesQuantity());
    }

    public void takeDown(String maker, Option option, int code) {
        Series series = gateway.table().listed(option);
        Appointment appointment = appointment(maker, series.underlying());
        List<MmSession> told = appointment.quotes().stream()
                .map(Quote::of)
                .filter(quote -> quote.series().equals(series))
                .map(Quote::session)
                .distinct()
                .toList();
        if (told.isEmpty()) {
            throw new IllegalStateException(maker + " has no quote in " + option);
        }
        appointment.withdraw(quote -> quote.series().equals(series));
        told.forEach(session -> session.reports().tookDown(appointment, series, code));
    }

    public void takeDown(String maker, String underlying, int code) {
        Appointment appointment = appointment(maker, underlying);
        lastQuoter(appointment).reports().tookDown(appointment, code);
        appointment.disable(Code.NOT_ACTIVE);
    }

    public void breachRisk(String maker, String underlying) {
        Appointment appointment = appointment(maker, underlying);
        appointment.maker().breach(appointment, lastQuoter(appointment));
    }

    public void limitBreaches(String maker, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be above zero, not " + limit);
        }
        gateway.maker(maker).limitBreaches(limit);
    }

    private Appointment appointment(String maker, String underlying) {
        try {
            return gateway.maker(maker).appointment(underlying);
        } catch (Rejection rejection) {
            throw new IllegalArgumentException(Printable.quote(underlying) + ": " + rejection.text(), rejection);
        }
    }

    private @Nullable VenueOrder find(String maker, Option option, Side side) {
        Series series = gateway.table().listed(option);
        return appointment(maker, series.underlying()).quoteAt(new Quote.Place(series.position(), side));
    }

    private VenueOrder existing(String maker, Option option, Side side) {
        VenueOrder order = find(maker, option, side);
        if (order == null) {
            throw new IllegalStateException(
                    maker + " has no " + side + " quote in " + option + "; if it is on its way, call awaitQuote first");
        }
        return order;
    }

    private static MmSession lastQuoter(Appointment appointment) {
        return appointment
                .lastQuoter()
                .orElseThrow(() -> new IllegalStateException(
                        appointment.maker().id() + " has not quoted that underlying today, so no login would be told"));
    }

    private static MockQuote snapshot(VenueOrder order) {
        Quote quote = Quote.of(order);
        return new MockQuote(
                quote.appointment().maker().id(),
                order.login(),
                quote.id(),
                quote.series().contract().option(),
                quote.side(),
                quote.price(),
                quote.appointment().displayPrice(order),
                order.leavesQuantity(),
                quote.type());
    }
}
