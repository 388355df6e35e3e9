package io.buttonwood.mock;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.arca.ArcaGateway;
import io.buttonwood.mock.internal.arca.Bonds;
import io.buttonwood.mock.internal.arca.Equities;
import io.buttonwood.mock.internal.arca.options.FloorCrosses;
import io.buttonwood.mock.internal.arca.options.Options;
import io.buttonwood.mock.internal.venue.Venue;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gives the commands that only the CGW and GCCG mocks have. Get it from {@link MockExchange#arcaFix}. A command that is
 * meant for another of those dialects throws {@link IllegalStateException}. A login may be set up before it first
 * connects. Safe on any thread.
 */
public final class MockArcaFix {
    private static final String OPTIONS = "cgw-options";
    private static final String BONDS = "cgw-bonds";
    private static final String EQUITIES = "gccg-equities";
    private static final int MOST_SETTLEMENT_DAYS = 3;
    private static final long ROUND_LOT = 100;

    private final MockExchange exchange;
    private final VenueServer server;

    MockArcaFix(MockExchange exchange, VenueServer server) {
        this.exchange = exchange;
        this.server = server;
    }

    /** Gives a login a trading permit. A login without one belongs to {@code FIRM1}, and may name any permit. */
    public void assignFirm(String login, String permit) {
        check("permit", permit, "[A-Z0-9]{5}");
        execute(gateway -> gateway.login(login).assignPermit(permit));
    }

    /** Makes a login receive-only. From now on it is sent copies of its firm's fills, busts and corrections. */
    public void dropCopy(String login) {
        execute(gateway -> gateway.login(login).receiveOnly(trade -> true));
    }

    /** Makes a GCCG login a {@link #dropCopy} that is sent only trades of under 100 shares. */
    public void oddLots(String login) {
        exchange.requireDialect(EQUITIES);
        execute(gateway -> gateway.login(login).receiveOnly(trade -> trade.quantity() < ROUND_LOT));
    }

    /** Sets whether a disconnect cancels a CGW login's orders. On GCCG the logon profile decides that. */
    public void cancelOnDisconnect(String login, boolean on) {
        exchange.requireDialect(OPTIONS, BONDS);
        execute(gateway -> gateway.cancelOnDisconnect(login, on));
    }

    /** Fills an open order at a price, with this liquidity indicator (9730), and returns the execution id. */
    public String fill(String id, long quantity, long price, String liquidity) {
        check("liquidity indicator", liquidity, "[!-~]+");
        return server.call(
                venue -> gateway(venue).fill(MockExchange.existing(venue, id), quantity, price, liquidity, ""));
    }

    /** Fills an option order as if it had been routed to this away market, such as {@code CBO}. */
    public String fillAway(String id, long quantity, long price, String market) {
        exchange.requireDialect(OPTIONS);
        check("market", market, "[!-~]+");
        return server.call(
                venue -> gateway(venue).fill(MockExchange.existing(venue, id), quantity, price, "X", market));
    }

    /** Sends a display price update (150=U) for an option order that asked for them. The order does not change. */
    public void updateDisplay(String id, long price, long displayedQuantity) {
        exchange.requireDialect(OPTIONS);
        server.execute(
                venue -> gateway(venue).updateDisplay(MockExchange.existing(venue, id), price, displayedQuantity));
    }

    /** Disables every underlying of the login's firm on both options markets, and refuses its risk requests. */
    public void breachGlobally(String login) {
        exchange.requireDialect(OPTIONS);
        execute(gateway -> gateway.product(Options.class).risk().breachGlobally(gateway.login(login), true));
    }

    /** Takes the firm's risk requests again. Each underlying stays disabled until one enables it. */
    public void liftGlobalBreach(String login) {
        exchange.requireDialect(OPTIONS);
        execute(gateway -> gateway.product(Options.class).risk().breachGlobally(gateway.login(login), false));
    }

    /** Sends a market maker's floor trade notifications to this login, and not to the login of the same name. */
    public void subscribeToFloorTrades(String login, String marketMaker) {
        exchange.requireDialect(OPTIONS);
        execute(gateway -> floorCrosses(gateway).subscribe(login, marketMaker));
    }

    /** Notifies a login that it has traded with a floor broker, on this side, and returns the trade id (1003). */
    public String notifyFloorTrade(String login, Option series, Side side, long quantity, long price) {
        exchange.requireDialect(OPTIONS);
        if (quantity <= 0 || price <= 0) {
            throw new IllegalArgumentException("the quantity and the price must be above zero");
        }
        return server.call(venue ->
                floorCrosses(gateway(venue)).notifyTrade(gateway(venue).login(login), series, side, quantity, price));
    }

    /** Affirms a floor trade as a trading official would. */
    public void affirmFloorTrade(String tradeId) {
        exchange.requireDialect(OPTIONS);
        execute(gateway -> floorCrosses(gateway).affirm(tradeId));
    }

    /** Returns the ids of the floor trades that wait for an affirmation, oldest first. */
    public List<String> unaffirmedFloorTrades() {
        exchange.requireDialect(OPTIONS);
        return server.query(venue -> floorCrosses(gateway(venue)).unaffirmed());
    }

    /** Trades the sides of a waiting cross with each other, and cancels the rest. Give either side's id. */
    public void completeCross(String id) {
        server.execute(venue -> venue.market().commands().completeCross(MockExchange.existing(venue, id)));
    }

    /**
     * Puts Rule 201 into effect for a stock on GCCG. Side S is then rejected, and a short sale at or under the limit is
     * moved to a cent above it. {@link Price#NONE} lifts the restriction.
     */
    public void restrictShortSales(Equity stock, long limit) {
        exchange.requireDialect(EQUITIES);
        execute(gateway -> gateway.product(Equities.class).restrictShortSales(stock, limit));
    }

    /** Sets how a bond's fills settle. The default is in 1 day, with 1.25 of interest a bond, in {@code USD}. */
    public void settle(Bond bond, int days, long interestPerBond, String currency) {
        exchange.requireDialect(BONDS);
        check("currency", currency, "[A-Z]{3}");
        if (days < 0 || days > MOST_SETTLEMENT_DAYS || interestPerBond < 0) {
            throw new IllegalArgumentException("the days must be from 0 to 3, and the interest not negative");
        }
        execute(gateway -> gateway.product(Bonds.class).settle(bond, days, interestPerBond, currency));
    }

    /** Makes a bond ex-clearing: its fills name this contra broker. */
    public void exClearing(Bond bond, String contra) {
        exchange.requireDialect(BONDS);
        check("contra broker", contra, "[!-~]+");
        execute(gateway -> gateway.product(Bonds.class).exClearing(bond, contra));
    }

    private void execute(Consumer<ArcaGateway> command) {
        server.execute(venue -> command.accept(gateway(venue)));
    }

    private static ArcaGateway gateway(Venue venue) {
        return (ArcaGateway) venue.gateway();
    }

    private static FloorCrosses floorCrosses(ArcaGateway gateway) {
        return gateway.product(Options.class).floorCrosses();
    }

    private static void check(String name, String value, String pattern) {
        if (!value.matches(pattern)) {
            throw new IllegalArgumentException("the " + name + " " + Printable.quote(value) + " must match " + pattern);
        }
    }
}
