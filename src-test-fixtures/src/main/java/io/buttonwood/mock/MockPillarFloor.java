package io.buttonwood.mock;

import io.buttonwood.api.Option;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.Allocations;
import io.buttonwood.mock.internal.pillar.TradingOfficial;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Plays the trading official and the Trade Ops Portal for open outcry. Get it from {@link MockPillar#floor}. An
 * allocation is named by the ClOrdID of either of its requests. Safe on any thread.
 */
public final class MockPillarFloor {
    private final VenueServer server;

    MockPillarFloor(VenueServer server) {
        this.server = server;
    }

    /**
     * Sets whether each new or replaced order is approved at once. It also is while
     * {@link MockExchange#fillAutomatically} is on.
     */
    public void approveAutomatically(boolean on) {
        server.execute(venue -> MockPillar.gateway(venue).official().approveAutomatically(on));
    }

    /** Sets the national best prices that approvals carry, with 0 for none. The default is the mock's own book. */
    public void protectQuote(Option series, long bid, long offer) {
        if (bid < 0 || offer < 0) {
            throw new IllegalArgumentException("the prices must not be negative");
        }
        server.execute(venue -> MockPillar.gateway(venue).official().protectQuote(series, bid, offer));
    }

    /** Logs the broker's announcement (150=N). */
    public void announce(String id) {
        decide(id, TradingOfficial::announce);
    }

    /** Approves an order, announced or not, with no need to clear the book (150=Q). */
    public void approve(String id) {
        decide(id, (official, order) -> official.approve(order, false));
    }

    /** Approves an order, and requires clearing the book (150=P). */
    public void requireClearingTheBook(String id) {
        decide(id, (official, order) -> official.approve(order, true));
    }

    /** Withdraws the approval (150=S). */
    public void unapprove(String id) {
        decide(id, TradingOfficial::unapprove);
    }

    /** Withdraws the announcement (150=W), or that and the approval (150=X). */
    public void unannounce(String id) {
        decide(id, TradingOfficial::unannounce);
    }

    /** Rejects an order that has not traded, with the code in the specification's table (150=8). */
    public void reject(String id) {
        decide(id, (official, order) -> official.reject(order, false));
    }

    /** Rejects an order that has not traded, with the code in the specification's prose (150=R). */
    public void rejectWithR(String id) {
        decide(id, (official, order) -> official.reject(order, true));
    }

    /** Returns the first ClOrdID of each allocation that waits for a third party or for names, oldest first. */
    public List<String> pendingAllocations() {
        return server.query(venue -> MockPillar.gateway(venue).allocations().pending());
    }

    /** Approves a pending allocation. Its fills go to drop copies alone. */
    public void approveAllocation(String id) {
        inPortal(allocations -> allocations.approve(id));
    }

    /** Rejects both sides of a pending allocation (150=H). The quantity can be allocated again. */
    public void rejectAllocation(String id) {
        inPortal(allocations -> allocations.reject(id));
    }

    /** Sends drop copies a cancel of a finished allocation and a new one, as a change to its clearing does. */
    public void adjustAllocation(String id) {
        inPortal(allocations -> allocations.adjust(id));
    }

    /** Rejects any further allocation of the trades made so far. */
    public void endAllocationPeriod() {
        inPortal(Allocations::endPeriod);
    }

    private void decide(String id, BiConsumer<TradingOfficial, VenueOrder> decision) {
        server.execute(
                venue -> decision.accept(MockPillar.gateway(venue).official(), MockExchange.existing(venue, id)));
    }

    private void inPortal(Consumer<Allocations> action) {
        server.execute(venue -> action.accept(MockPillar.gateway(venue).allocations()));
    }
}
