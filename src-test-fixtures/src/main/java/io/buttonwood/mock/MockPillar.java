package io.buttonwood.mock;

import io.buttonwood.api.Option;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.pillar.PillarGateway;
import io.buttonwood.mock.internal.venue.Venue;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gives the commands that only the Pillar mocks have. Get it from {@link MockExchange#pillar}. A command for options
 * throws {@link IllegalStateException} on equities. A login may be set up before it first connects. Safe on any thread.
 */
public final class MockPillar {
    private static final String OPTIONS = "pillar-options";

    private final MockExchange exchange;
    private final VenueServer server;

    MockPillar(MockExchange exchange, VenueServer server) {
        this.exchange = exchange;
        this.server = server;
    }

    /** Returns the commands of the trading official and the Trade Ops Portal, which only options have. */
    public MockPillarFloor floor() {
        exchange.requireDialect(OPTIONS);
        return new MockPillarFloor(server);
    }

    /**
     * Ends every connection, with cancel on disconnect, as a failover does. The sequence numbers in both directions
     * resume after the last application message.
     */
    public void failOver() {
        server.execute(venue -> gateway(venue).failOver(venue::dropConnections));
    }

    /** Does a {@link #failOver}, and then cancels and reports every order. */
    public void restart() {
        server.execute(venue -> gateway(venue).restart(venue::dropConnections));
    }

    /** Ends every connection and cancels every order. Numbers begin again at 1, and earlier messages are gone. */
    public void rollBack(boolean reportsCancels) {
        server.execute(venue -> gateway(venue).startOver(venue::dropConnections, reportsCancels));
    }

    /** Does a {@link #rollBack} that does not report its cancels. */
    public void recoverFromDisaster() {
        rollBack(false);
    }

    /** Cancels every order with reason 168, as when a matching engine has failed. */
    public void mitigateRisk() {
        execute(gateway -> gateway.unsolicited().mitigateRisk());
    }

    /**
     * Turns the rate limit, which is on by default, on or off. Under it, a connection's 501st message in 100 ms waits
     * for the clock to move.
     */
    public void limitRate(boolean on) {
        execute(gateway -> gateway.limitRate(on));
    }

    /** Returns how many messages have had to wait for the rate limit. */
    public long throttledMessages() {
        return server.query(venue -> gateway(venue).throttledMessages());
    }

    /** Returns whether 100 logon attempts or session-level rejects have locked the login out in the last minute. */
    public boolean isLockedOut(String login) {
        return server.query(venue -> gateway(venue).isLockedOut(login));
    }

    /** Sets the tag 96 that applies to a logon without one. A logon cannot lower this cancel on disconnect. */
    public void defaultSettings(String login, String rawData) {
        execute(gateway -> gateway.defaultSettings(login, rawData));
    }

    /** Makes the login's self-trade prevention go by this ClientID (109), and not by MPID. */
    public void assignClientId(String login, String clientId) {
        if (!clientId.matches("[A-Z0-9]{1,4}")) {
            throw new IllegalArgumentException(
                    "the ClientID " + Printable.quote(clientId) + " must be 1 to 4 capitals and digits");
        }
        execute(gateway -> gateway.login(login).clientId(clientId));
    }

    /**
     * Makes a login a receive-only drop copy of all order activity on its market. Any sources narrow that to these
     * SenderCompIDs, MPIDs, MMIDs and clearing numbers.
     */
    public void dropCopy(String login, String... sources) {
        execute(gateway -> gateway.sender().subscribe(gateway.login(login), false, Set.copyOf(List.of(sources))));
    }

    /** Makes a login a {@link #dropCopy} that is sent only fills, busts, corrections and allocations. */
    public void dropCopyOfFills(String login, String... sources) {
        execute(gateway -> gateway.sender().subscribe(gateway.login(login), true, Set.copyOf(List.of(sources))));
    }

    /** Trades the sides of a waiting cross with each other, and cancels the rest. Give either side's id. */
    public void completeCross(String id) {
        server.execute(venue -> venue.market().commands().completeCross(MockExchange.existing(venue, id)));
    }

    /** Reports every open order done for the day. A good-till-cancel order stays open until its series expires. */
    public void doneForDay() {
        execute(gateway -> gateway.unsolicited().doneForDay());
    }

    /** Gives a reserve order a new OrderID, and sends a priority update if its login subscribes to them. */
    public void replenish(String id) {
        server.execute(venue -> gateway(venue).unsolicited().replenish(MockExchange.existing(venue, id)));
    }

    /** Reports an option order's new working price if its login subscribes, or cancels it if tag 20003 says so. */
    public void reprice(String id, long workingPrice) {
        exchange.requireDialect(OPTIONS);
        if (workingPrice <= 0) {
            throw new IllegalArgumentException("the price must be above zero");
        }
        server.execute(venue -> gateway(venue).unsolicited().reprice(MockExchange.existing(venue, id), workingPrice));
    }

    /** Restates a good-till-cancel option order now, as happens to each at midnight. */
    public void restate(String id) {
        exchange.requireDialect(OPTIONS);
        server.execute(venue -> gateway(venue).unsolicited().restate(MockExchange.existing(venue, id)));
    }

    /** Loads and restates a customer's good-till-cancel order from an earlier day, under the MPID {@code ABCD}. */
    public void loadGoodTillCancel(String login, String id, Option series, Side side, long quantity, long price) {
        exchange.requireDialect(OPTIONS);
        if (!id.matches("[!-~]{1,20}")) {
            throw new IllegalArgumentException(
                    "the id " + Printable.quote(id) + " must be 1 to 20 printable characters");
        }
        execute(gateway -> gateway.loadGoodTillCancel(login, id, series, side, quantity, price));
    }

    /** Ends a good-till-cancel option order with an unsolicited reject, as a corporate action does. */
    public void rejectOvernight(String id) {
        exchange.requireDialect(OPTIONS);
        server.execute(venue -> gateway(venue).unsolicited().rejectOvernight(MockExchange.existing(venue, id)));
    }

    static PillarGateway gateway(Venue venue) {
        return (PillarGateway) venue.gateway();
    }

    private void execute(Consumer<PillarGateway> command) {
        server.execute(venue -> command.accept(gateway(venue)));
    }
}
