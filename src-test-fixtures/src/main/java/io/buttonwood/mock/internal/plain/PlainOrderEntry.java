package io.buttonwood.mock.internal.plain;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixDialect;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.venue.VenueContext;

/** Handles one login's orders, cancels and replaces on plain FIX. */
final class PlainOrderEntry implements FixDialect.Application {
    private final FixSession session;
    private final Market market;
    private final PlainRequestReader reader;
    private final PlainReports writer;
    private final Trader trader;

    PlainOrderEntry(PlainFix version, FixSession session, VenueContext venue) {
        this.session = session;
        this.market = venue.market();
        this.reader = new PlainRequestReader(version);
        PlainReports reports = new PlainReports(version, venue);
        this.writer = reports;
        this.trader = market.addTrader(session.login(), report -> session.send(reports.executionReport(report)));
    }

    @Override
    public boolean onMessage(FixMessage message) {
        String id = message.text(Tag.CL_ORD_ID);
        if (message.flag(Tag.POSS_RESEND) && trader.hasUsed(id)) {
            // The client marked this as a possible resend, and the venue has had it.
            return true;
        }
        try {
            switch (message.type()) {
                case MsgType.NEW_ORDER -> market.submit(trader, id, reader.terms(message));
                case MsgType.CANCEL -> market.cancel(trader, id, reader.target(message));
                case MsgType.REPLACE -> market.replace(trader, id, reader.target(message), reader.terms(message));
                default -> {
                    return false;
                }
            }
        } catch (Refusal refusal) {
            refuse(message, refusal);
        }
        return true;
    }

    private void refuse(FixMessage request, Refusal refusal) {
        session.recordRefusal(request, refusal);
        if (request.type().equals(MsgType.NEW_ORDER)) {
            session.send(writer.orderReject(request, refusal, trader.order(request.text(Tag.CL_ORD_ID))));
        } else {
            session.send(writer.cancelReject(request, refusal, trader.order(request.text(Tag.ORIG_CL_ORD_ID))));
        }
    }
}
