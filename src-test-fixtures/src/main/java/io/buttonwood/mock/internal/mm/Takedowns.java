package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.Rejection.require;

import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.venue.Floor;

/** One login's takedowns, by series, group, underlying or market maker. */
record Takedowns(MmGateway gateway, Floor floor, MmSession session) {
    void onRequest(Packet request) {
        try {
            Maker maker = gateway.sender(request);
            String symbol = request.text("UnderlyingSymbol");
            int group = (int) request.number("UnderlyingGroup");
            if (group != 0) {
                session.requireFullSession();
                ofGroup(maker.appointment(symbol), group);
            } else if (!symbol.isEmpty()) {
                ofUnderlying(maker.appointment(symbol));
            } else if (request.number("SeriesIndex") != 0) {
                session.requireFullSession();
                Series series = gateway.table().find(request.number("SeriesIndex"));
                ofSeries(maker.appointment(series.underlying()), series);
            } else {
                maker.permittedAppointments().forEach(this::ofUnderlying);
            }
        } catch (Rejection rejection) {
            rejection.audit(floor, request);
            session.outbox()
                    .write(MmLayouts.TAKEDOWN_ACK
                            .create()
                            .echo(request, "SeriesIndex", "MarketMakerId", "UnderlyingSymbol", "UnderlyingGroup")
                            .set("RejectionCode", rejection.code()));
        }
    }

    private void ofSeries(Appointment appointment, Series series) {
        appointment.withdraw(
                quote -> quote.session().equals(session) && quote.series().equals(series));
        session.reports().tookDown(appointment, series, Code.SUCCESS);
    }

    private void ofGroup(Appointment appointment, int group) throws Rejection {
        require(appointment.groups().contains(group), Code.GROUP_MISMATCH, "the underlying has no such group");
        appointment.withdraw(
                quote -> quote.session().equals(session) && quote.series().group() == group);
        session.outbox().write(appointment.describe(MmLayouts.TAKEDOWN_ACK, group));
    }

    private void ofUnderlying(Appointment appointment) {
        if (session.isForCancels() || appointment.isQuotedBy(session)) {
            appointment.disable(Code.NOT_ACTIVE);
        }
        session.reports().tookDown(appointment, Code.SUCCESS);
    }
}
