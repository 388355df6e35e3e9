package io.buttonwood.mock;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.mm.MmGateway;
import io.buttonwood.mock.internal.venue.Venue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Gives the commands and queries that only an {@code mm-direct} mock has. Get it from {@link MockExchange#mmDirect}.
 * Safe on any thread. A bid's side is {@code BUY} and an offer's {@code SELL}. Prices are {@link Price}s, and codes are
 * the venue's rejection codes.
 */
public final class MockMmDirect {
    private final MockExchange exchange;
    private final VenueServer server;

    MockMmDirect(MockExchange exchange, VenueServer server) {
        this.exchange = exchange;
        this.server = server;
    }

    /** Adds series to a new or existing group. Clients that take updates are sent them. */
    public void listSeries(String underlying, int group, List<Option> options) {
        execute(gateway -> gateway.table().list(underlying, group, options));
    }

    /** Empties the series table, which must happen before the first logon. */
    public void clearSeries() {
        execute(MmGateway::clearSeries);
    }

    /** Returns the listed series, in the order of their indexes. */
    public List<Option> series() {
        return query(gateway -> gateway.table().options());
    }

    /** Returns today's index of a listed series. */
    public int seriesIndex(Option option) {
        return query(gateway -> gateway.table().index(option));
    }

    /** Returns every side of a quote that rests in the book. */
    public List<MockQuote> quotes() {
        return query(gateway -> gateway.commands().quotes());
    }

    /** Returns the market maker's quote on this side, if it has one. */
    public Optional<MockQuote> quote(String marketMakerId, Option option, Side side) {
        return query(gateway -> gateway.commands().quote(marketMakerId, option, side));
    }

    /**
     * Waits until the market maker has a quote on this side.
     *
     * @throws AssertionError if it has none in time
     */
    public MockQuote awaitQuote(String marketMakerId, Option option, Side side, Duration timeout) {
        return exchange.await(
                venue -> gateway(venue).commands().quote(marketMakerId, option, side),
                timeout,
                () -> marketMakerId + " did not quote " + side + " " + option);
    }

    /**
     * Waits until the {@link #quotes} meet a condition, which must not block.
     *
     * @throws AssertionError if they do not in time
     */
    public List<MockQuote> awaitQuotes(Predicate<List<MockQuote>> condition, Duration timeout) {
        return exchange.await(
                venue -> Optional.of(gateway(venue).commands().quotes()).filter(condition),
                timeout,
                () -> "the " + quotes().size() + " quotes did not meet the condition");
    }

    /** Returns whether the market maker may quote in an underlying that is listed and permitted to it. */
    public boolean isEnabled(String marketMakerId, String underlying) {
        return query(gateway -> gateway.commands().isEnabled(marketMakerId, underlying));
    }

    /** Fills a quote at its own price, and returns the execution id, which {@link MockExchange#bust} takes. */
    public String fill(String marketMakerId, Option option, Side side, long quantity) {
        return fill(marketMakerId, option, side, quantity, Price.NONE);
    }

    /** Fills a quote at any price with up to four decimals, and returns the execution id. */
    public String fill(String marketMakerId, Option option, Side side, long quantity, long price) {
        return server.call(venue -> gateway(venue).commands().fill(marketMakerId, option, side, quantity, price));
    }

    /** Sends a display price update for a re-pricing quote. The price at which it trades does not change. */
    public void reprice(String marketMakerId, Option option, Side side, long displayPrice) {
        execute(gateway -> gateway.commands().reprice(marketMakerId, option, side, displayPrice));
    }

    /** Rejects each side sent for this series with a code, such as 25 for a halt. The code 0 ends the rejections. */
    public void rejectQuotes(Option option, int code) {
        execute(gateway -> gateway.rejectQuotes(option, code));
    }

    /** Pulls both sides of a series, with an unsolicited takedown acknowledgement that bears the code, such as 41. */
    public void takeDown(String marketMakerId, Option option, int code) {
        execute(gateway -> gateway.commands().takeDown(marketMakerId, option, code));
    }

    /** Disables an underlying, with an unsolicited takedown acknowledgement for each group that bears the code. */
    public void takeDown(String marketMakerId, String underlying, int code) {
        execute(gateway -> gateway.commands().takeDown(marketMakerId, underlying, code));
    }

    /** Acts as if the risk limit had been reached. The alerts go to the login that last quoted the underlying. */
    public void breachRisk(String marketMakerId, String underlying) {
        execute(gateway -> gateway.commands().breachRisk(marketMakerId, underlying));
    }

    /** Sets how many risk breaches within 100 ms make a global breach. By default there is no such limit. */
    public void limitBreaches(String marketMakerId, int limit) {
        execute(gateway -> gateway.commands().limitBreaches(marketMakerId, limit));
    }

    /** Disables every underlying, and rejects quotes and risk requests until {@link #liftGlobalBreach}. */
    public void breachGlobally(String marketMakerId) {
        execute(gateway -> gateway.maker(marketMakerId).breachGlobally());
    }

    /** Lifts a global breach, as the venue's trade desk would. Each underlying still needs a risk request. */
    public void liftGlobalBreach(String marketMakerId) {
        execute(gateway -> gateway.maker(marketMakerId).liftGlobalBreach());
    }

    /** Confines a market maker to these underlyings. By default it may quote all. */
    public void permitOnly(String marketMakerId, Set<String> underlyings) {
        execute(gateway -> gateway.maker(marketMakerId).permitOnly(underlyings));
    }

    /** Makes a login a dedicated cancel session. */
    public void dedicateToCancels(String login) {
        execute(gateway -> gateway.dedicateToCancels(login));
    }

    /** Allows or forbids a login's logons. A forbidden logon is rejected as disabled. */
    public void allowLogon(String login, boolean allowed) {
        execute(gateway -> gateway.allowLogon(login, allowed));
    }

    private void execute(Consumer<MmGateway> command) {
        server.execute(venue -> command.accept(gateway(venue)));
    }

    private <T> T query(Function<MmGateway, T> query) {
        return server.query(venue -> query.apply(gateway(venue)));
    }

    private static MmGateway gateway(Venue venue) {
        return (MmGateway) venue.gateway();
    }
}
