package io.buttonwood.mock.internal.mm;

import io.buttonwood.mock.internal.binary.BinarySession;
import io.buttonwood.mock.internal.binary.Outbox;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.venue.Floor;

/** One Market Maker Direct login. It hands each request to the class that knows its rules. */
final class MmSession implements BinarySession {
    private final MmGateway gateway;
    private final Floor floor;
    private final String login;
    private final Outbox outbox;
    private final SeriesFeed feed;
    private final MmReports reports;
    private final Trader trader;

    MmSession(MmGateway gateway, Floor floor, String login) {
        this.gateway = gateway;
        this.floor = floor;
        this.login = login;
        this.outbox = new Outbox(floor, "SequenceNumber");
        this.feed = new SeriesFeed(gateway.table(), outbox);
        this.reports = new MmReports(gateway.table(), floor, outbox);
        this.trader = floor.market().admit(login, reports::onReport);
    }

    @Override
    public Outbox outbox() {
        return outbox;
    }

    @Override
    public void onLogon(Packet logon) {
        outbox.write(MmLayouts.LOGON
                .create()
                .echo(logon, "Version", "UserName")
                .set("LastSeriesIndex", gateway.table().lastIndex()));
        outbox.replayAfter(logon.number("LastSequenceNumber"));
        sendSeries(logon);
    }

    @Override
    public void onMessage(Packet request) {
        if (request.is(MmLayouts.SERIES_REQUEST)) {
            sendSeries(request);
        } else if (request.has("BulkQuoteId")) {
            new BulkQuoteEntry(gateway, floor, this, request).run();
        } else if (request.is(MmLayouts.RISK_REQUEST)) {
            new Settings(gateway, floor, this).onRiskRequest(request);
        } else if (request.is(MmLayouts.SELF_TRADE_REQUEST)) {
            new Settings(gateway, floor, this).onSelfTradeRequest(request);
        } else {
            new Takedowns(gateway, floor, this).onRequest(request);
        }
    }

    @Override
    public void onTick() {
        feed.advance();
    }

    @Override
    public void onDisconnected() {
        feed.stop();
        gateway.appointments()
                .filter(appointment -> appointment.isQuotedBy(this))
                .forEach(appointment -> appointment.disable(Code.DISCONNECT_TAKEDOWN));
    }

    MmReports reports() {
        return reports;
    }

    Trader trader() {
        return trader;
    }

    boolean isForCancels() {
        return gateway.isCancelSession(login);
    }

    void requireFullSession() throws Rejection {
        Rejection.require(
                !isForCancels(),
                Code.INVALID_MMID,
                "a dedicated cancel session takes only takedowns by symbol or market maker");
    }

    private void sendSeries(Packet request) {
        try {
            feed.startAfter(gateway.table().rowsKnown(request.number("LastSeriesIndex")));
        } catch (Rejection rejection) {
            // No other message can carry the rejection of a series request.
            rejection.audit(floor, request);
            outbox.write(MmGateway.reject(
                    rejection, outbox.lastSent(), gateway.table().lastIndex()));
            outbox.hangUp();
        }
    }
}
