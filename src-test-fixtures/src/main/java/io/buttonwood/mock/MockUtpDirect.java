package io.buttonwood.mock;

import io.buttonwood.mock.internal.utp.UtpGateway;
import io.buttonwood.mock.internal.venue.Venue;
import java.util.function.Consumer;

/** Gives the commands that only {@code utp-direct} has. Get it from {@link MockExchange#utpDirect}. Thread-safe. */
public final class MockUtpDirect {
    private final VenueServer server;

    MockUtpDirect(VenueServer server) {
        this.server = server;
    }

    /** Sets whether every symbol follows Pillar's stricter rules, as by default. Cancel-to-reduce needs false. */
    public void migratedToPillar(boolean migrated) {
        execute(gateway -> gateway.migrateToPillar(migrated));
    }

    /** Sets whether a login's 1,001st request in a second is a violation, as by default. It is run either way. */
    public void limitRate(boolean on) {
        execute(gateway -> gateway.limitRate(on));
    }

    /** Ends every open order with a done-for-day UROUT. New orders are still taken. */
    public void doneForDay() {
        execute(UtpGateway::doneForDay);
    }

    /** Gives an open order a new MEOrderID, with an unsolicited acknowledgement if its login subscribes to them. */
    public void renumber(String id) {
        server.execute(venue -> gateway(venue).renumber(MockExchange.existing(venue, id)));
    }

    /**
     * Loses each further request on the connections that are open now. The requests show in
     * {@link MockExchange#received}, but have no effect, and the answer to the next logon leaves them out.
     */
    public void loseRequests() {
        execute(UtpGateway::loseRequests);
    }

    /** Ends every session with no cancel on disconnect, as a failure of the gateway does. */
    public void failGateway() {
        execute(UtpGateway::fail);
    }

    /** Allows or forbids a login's logons. A forbidden logon is rejected as disabled. */
    public void allowLogon(String login, boolean allowed) {
        execute(gateway -> gateway.allowLogon(login, allowed));
    }

    /** Returns whether a bulk cancel has blocked this firm mnemonic. */
    public boolean isBlocked(String firm) {
        return server.query(venue -> gateway(venue).firms().isBlocked(firm));
    }

    private void execute(Consumer<UtpGateway> command) {
        server.execute(venue -> command.accept(gateway(venue)));
    }

    private static UtpGateway gateway(Venue venue) {
        return (UtpGateway) venue.gateway();
    }
}
