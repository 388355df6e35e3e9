package io.buttonwood.mock.internal.venue;

import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.session.spi.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The parts of the venue that a gateway uses. If the password is null, a logon needs none. */
public record VenueContext(
        Clock clock, String compId, @Nullable String password, Market market, MessageLog log) {
    public Instant now() {
        return TradingDay.now(clock);
    }

    public LocalDate today() {
        return TradingDay.dateOf(now());
    }

    @Override
    public String toString() {
        // The generated form would show the password.
        return compId;
    }
}
