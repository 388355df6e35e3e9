package io.buttonwood.mock.internal.utp;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinarySession;
import io.buttonwood.mock.internal.binary.Outbox;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.venue.VenueContext;

/** One UTPDirect login: its inbound numbers, its rate, and what the end of a connection does. */
final class UtpSession implements BinarySession {
    private static final int MESSAGES_A_SECOND = 1000;

    private final UtpGateway gateway;
    private final VenueContext venue;
    private final String login;
    private final Outbox outbox;
    private final UtpReports reports;
    private final UtpOrderEntry orders;
    private long lastReceived;
    private boolean takesAnyNumber;
    private boolean losingRequests;
    private boolean cancelsOnDisconnect;
    private long second;
    private int messagesThisSecond;

    UtpSession(UtpGateway gateway, VenueContext venue, String login) {
        this.gateway = gateway;
        this.venue = venue;
        this.login = login;
        this.outbox = new Outbox(venue, "MsgSeqNum");
        this.reports = new UtpReports(gateway, venue, outbox);
        this.orders = new UtpOrderEntry(gateway, venue, login, reports);
    }

    @Override
    public Outbox outbox() {
        return outbox;
    }

    @Override
    public void onLogon(BinaryMessage logon) {
        UtpProfile profile = UtpProfile.of(logon);
        long last = logon.number("LastMsgSeqNumReceived");
        reports.useProfile(profile);
        cancelsOnDisconnect = profile.cancelOnDisconnect();
        takesAnyNumber = last == -1;
        losingRequests = false;
        outbox.write(profile.accept(login, lastReceived));
        outbox.replayAfter(last);
    }

    @Override
    public void onMessage(BinaryMessage message) {
        if (losingRequests) {
            return;
        }
        long number = message.number("MsgSeqNum");
        if (number <= (takesAnyNumber ? 0 : lastReceived)) {
            venue.log().onViolation("MsgSeqNum too low, the last was " + lastReceived + ": " + message);
            outbox.hangUp();
            return;
        }
        lastReceived = number;
        takesAnyNumber = false;
        checkRate(message);
        orders.onRequest(new UtpRequest(message));
    }

    @Override
    public void onDisconnected() {
        if (cancelsOnDisconnect) {
            gateway.firms().openOrders().stream()
                    .filter(order ->
                            order.login().equals(login) && !order.terms().waitsForAuction())
                    .forEach(order -> venue.market().cancel(order, CancelCause.DISCONNECT));
        }
    }

    UtpReports reports() {
        return reports;
    }

    long lastReceived() {
        return lastReceived;
    }

    void loseRequests() {
        losingRequests = true;
    }

    /** Ends the connection as a failure of the gateway does, which cancels no orders. */
    void fail() {
        cancelsOnDisconnect = false;
        outbox.hangUp();
    }

    void startDay() {
        lastReceived = 0;
    }

    private void checkRate(BinaryMessage message) {
        long now = venue.now().getEpochSecond();
        messagesThisSecond = now == second ? messagesThisSecond + 1 : 1;
        second = now;
        if (messagesThisSecond == MESSAGES_A_SECOND + 1 && gateway.limitsRate()) {
            venue.log().onViolation("more than 1,000 messages in one second: " + message);
        }
    }
}
