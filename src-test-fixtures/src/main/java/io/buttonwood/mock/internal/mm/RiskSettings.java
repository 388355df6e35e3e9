package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.binary.Layout;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.function.Supplier;

/** Handles a login's risk and self-trade requests. Success is acknowledged for each group, and a reject once. */
record RiskSettings(MmGateway gateway, VenueContext venue, MmSession session) {
    private static final int HIGHEST_RISK_LIMIT = 20_000;

    void onRiskRequest(BinaryMessage request) {
        Supplier<BinaryMessage> ack =
                () -> ack(MmLayouts.RISK_ACK, request).echo(request, "RiskLimit", "Action", "RiskType");
        try {
            QuoteBook book = book(request);
            long limit = request.number("RiskLimit");
            require(request.text("RiskType").matches("[PVT]"), RejectCode.UNSUPPORTED_RISK_TYPE, "invalid risk type");
            require(request.number("Action") <= 1, RejectCode.INVALID_VALUE, "invalid action");
            require(limit > 0, RejectCode.INVALID_VALUE, "the risk limit must be above 0");
            if (limit > HIGHEST_RISK_LIMIT) {
                throw BinaryReject.blameless(RejectCode.RISK_LIMIT_TOO_HIGH, "the risk limit is too high");
            }
            book.maker().requireNoGlobalBreach();
            book.limitRisk(request.text("RiskType"), limit);
            if (request.number("Action") == 1) {
                book.enable();
            }
            acknowledge(book, ack);
        } catch (BinaryReject reject) {
            reject(request, reject, ack.get());
        }
    }

    void onSelfTradeRequest(BinaryMessage request) {
        Supplier<BinaryMessage> ack =
                () -> ack(MmLayouts.SELF_TRADE_ACK, request).echo(request, "SelfTradeType");
        try {
            QuoteBook book = book(request);
            book.preventSelfTrades(
                    switch (request.text("SelfTradeType")) {
                        case "D" -> MatchRules.SelfTrade.ALLOW;
                        case "N" -> MatchRules.SelfTrade.CANCEL_NEWEST;
                        case "O" -> MatchRules.SelfTrade.CANCEL_OLDEST;
                        case "C" -> MatchRules.SelfTrade.CANCEL_BOTH;
                        default ->
                            throw BinaryReject.violation(RejectCode.INVALID_SELF_TRADE_TYPE, "invalid self-trade type");
                    });
            acknowledge(book, ack);
        } catch (BinaryReject reject) {
            reject(request, reject, ack.get());
        }
    }

    private QuoteBook book(BinaryMessage request) throws BinaryReject {
        session.requireFullSession();
        return gateway.sender(request).book(request.text("UnderlyingSymbol"));
    }

    private void acknowledge(QuoteBook book, Supplier<BinaryMessage> ack) {
        book.groups().forEach(group -> session.outbox().write(ack.get().set("UnderlyingGroup", group)));
    }

    private void reject(BinaryMessage request, BinaryReject reject, BinaryMessage ack) {
        reject.logIfViolation(venue, request);
        session.outbox().write(ack.set("RejectionCode", reject.code()));
    }

    private static BinaryMessage ack(Layout layout, BinaryMessage request) {
        return layout.create().echo(request, "MarketMakerId", "UnderlyingSymbol");
    }
}
