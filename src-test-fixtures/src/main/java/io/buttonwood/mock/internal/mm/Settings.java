package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.Rejection.require;

import io.buttonwood.mock.internal.binary.Layout;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.function.Supplier;

/** One login's risk and self-trade requests. Success is acknowledged for each group, and a rejection once. */
record Settings(MmGateway gateway, Floor floor, MmSession session) {
    private static final int HIGHEST_RISK_LIMIT = 20_000;

    void onRiskRequest(Packet request) {
        Supplier<Packet> ack = () -> ack(MmLayouts.RISK_ACK, request).echo(request, "RiskLimit", "Action", "RiskType");
        try {
            Appointment appointment = appointment(request);
            long limit = request.number("RiskLimit");
            require(request.text("RiskType").matches("[PVT]"), Code.UNSUPPORTED_RISK_TYPE, "invalid risk type");
            require(request.number("Action") <= 1, Code.INVALID_VALUE, "invalid action");
            require(limit > 0, Code.INVALID_VALUE, "the risk limit must be above 0");
            if (limit > HIGHEST_RISK_LIMIT) {
                throw Rejection.blameless(Code.RISK_LIMIT_TOO_HIGH, "the risk limit is too high");
            }
            appointment.maker().requireNoGlobalBreach();
            appointment.limitRisk(request.text("RiskType"), limit);
            if (request.number("Action") == 1) {
                appointment.enable();
            }
            acknowledge(appointment, ack);
        } catch (Rejection rejection) {
            reject(request, rejection, ack.get());
        }
    }

    void onSelfTradeRequest(Packet request) {
        Supplier<Packet> ack = () -> ack(MmLayouts.SELF_TRADE_ACK, request).echo(request, "SelfTradeType");
        try {
            Appointment appointment = appointment(request);
            appointment.preventSelfTrades(
                    switch (request.text("SelfTradeType")) {
                        case "D" -> Handling.SelfTrade.ALLOW;
                        case "N" -> Handling.SelfTrade.CANCEL_NEWEST;
                        case "O" -> Handling.SelfTrade.CANCEL_OLDEST;
                        case "C" -> Handling.SelfTrade.CANCEL_BOTH;
                        default -> throw Rejection.violation(Code.INVALID_SELF_TRADE_TYPE, "invalid self-trade type");
                    });
            acknowledge(appointment, ack);
        } catch (Rejection rejection) {
            reject(request, rejection, ack.get());
        }
    }

    private Appointment appointment(Packet request) throws Rejection {
        session.requireFullSession();
        return gateway.sender(request).appointment(request.text("UnderlyingSymbol"));
    }

    private void acknowledge(Appointment appointment, Supplier<Packet> ack) {
        appointment.groups().forEach(group -> session.outbox().write(ack.get().set("UnderlyingGroup", group)));
    }

    private void reject(Packet request, Rejection rejection, Packet ack) {
        rejection.audit(floor, request);
        session.outbox().write(ack.set("RejectionCode", rejection.code()));
    }

    private static Packet ack(Layout layout, Packet request) {
        return layout.create().echo(request, "MarketMakerId", "UnderlyingSymbol");
    }
}
