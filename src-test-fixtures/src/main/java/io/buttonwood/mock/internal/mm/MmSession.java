package io.buttonwood.mock.internal.mm;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.binary.BinarySession;
import io.buttonwood.mock.internal.binary.Outbox;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.venue.VenueContext;

/** One Market Maker Direct login. It hands each request to the class that knows its rules. */
final class MmSession implements BinarySession {
    private final MmGateway gateway;
    private final VenueContext venue;
    private final String login;
    private final Outbox outbox;
    private final SeriesFeed feed;
    private final MmReports reports;
    private final Trader trader;

    MmSession(MmGateway gateway, VenueContext venue, String login) {
        this.gateway = gateway;
        this.venue = venue;
        this.login = login;
        this.outbox = new Outbox(venue, "SequenceNumber");
        this.feed = new SeriesFeed(gateway.table(), outbox);
        this.reports = new MmReports(gateway.table(), venue, outbox);
        this.trader = venue.market().addTrader(login, reports::onReport);
    }

    @Override
    public Outbox outbox() {
        return outbox;
    }

    @Override
    public void onLogon(BinaryMessage logon) {
        outbox.write(MmLayouts.LOGON
                .create()
                .echo(logon, "Version", "UserName")
                .set("LastSeriesIndex", gateway.table().lastIndex()));
        outbox.replayAfter(logon.number("LastSequenceNumber"));
        sendSeries(logon);
    }

    @Override
    public void onMessage(BinaryMessage request) {
        if (request.is(MmLayouts.SERIES_REQUEST)) {
            sendSeries(request);
        } else if (request.has("BulkQuoteId")) {
            new BulkQuoteEntry(gateway, venue, this, request).run();
        } else if (request.is(MmLayouts.RISK_REQUEST)) {
            new RiskSettings(gateway, venue, this).onRiskRequest(request);
        } else if (request.is(MmLayouts.SELF_TRADE_REQUEST)) {
            new RiskSettings(gateway, venue, this).onSelfTradeRequest(request);
        } else {
            new Takedowns(gateway, venue, this).onRequest(request);
        }
    }

    @Override
    public void onTick() {
        feed.advance();
    }

    @Override
    public void onDisconnected() {
        feed.stop();
        gateway.books()
                .filter(book -> book.isQuotedBy(this))
                .forEach(book -> book.disable(RejectCode.DISCONNECT_TAKEDOWN));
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

    void requireFullSession() throws BinaryReject {
        BinaryReject.require(
                !isForCancels(),
                RejectCode.INVALID_MMID,
                "a dedicated cancel session takes only takedowns by symbol or market maker");
    }

    private void sendSeries(BinaryMessage request) {
        try {
            feed.startAfter(gateway.table().rowsKnown(request.number("LastSeriesIndex")));
        } catch (BinaryReject reject) {
            // No other message can carry the rejection of a series request.
            reject.logIfViolation(venue, request);
            outbox.write(
                    MmGateway.reject(reject, outbox.lastSent(), gateway.table().lastIndex()));
            outbox.hangUp();
        }
    }
}
