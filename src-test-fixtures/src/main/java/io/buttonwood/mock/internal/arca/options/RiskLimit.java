package io.buttonwood.mock.internal.arca.options;

import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.RollingSum;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;

/** A firm's limit in one underlying, and what has traded against it in the last 100 ms. */
final class RiskLimit {
    private static final int VOLUME = 14;
    private static final int PERCENTAGE = 15;
    private static final long HIGHEST = 999_999_999;

    /** Amounts are summed in millionths, rounded up, so that three thirds of an order reach 100 percent. */
    private static final long PARTS = 1_000_000;

    private final int type;
    private final long amount;
    private final RollingSum usedParts = new RollingSum();
    private boolean disabled;

    RiskLimit(int type, long amount) {
        this.type = type;
        this.amount = amount;
    }

    static RiskLimit widest() {
        return new RiskLimit(VOLUME, HIGHEST);
    }

    RiskLimit copyWithNoTrades() {
        RiskLimit copy = new RiskLimit(type, amount);
        copy.disabled = disabled;
        return copy;
    }

    boolean isDisabled() {
        return disabled;
    }

    void disable() {
        disabled = true;
    }

    /** Counts the trade, and returns whether the limit has been reached. */
    boolean count(Trade trade, long nanos) {
        Terms terms = trade.order().terms();
        long contractsEach = terms.legsOrSelf().stream().mapToLong(Leg::ratio).sum();
        long parts = switch (type) {
            case VOLUME -> PARTS * trade.quantity() * contractsEach;
            case PERCENTAGE -> (PARTS * 100 * trade.quantity() + terms.quantity() - 1) / terms.quantity();
            default -> PARTS;
        };
        return usedParts.add(nanos, parts) >= amount * PARTS;
    }

    /** Adds the groups that an acknowledgement and an alert share. */
    OutboundMessage describe(OutboundMessage reply, String underlying) {
        reply.set(Tag.NO_PARTY_DETAILS, 0)
                .set(Tag.NO_RISK_LIMITS, 1)
                .set(Tag.NO_RISK_LIMIT_TYPES, 1)
                .set(Tag.RISK_LIMIT_TYPE, type)
                .set(Tag.RISK_LIMIT_AMOUNT, amount);
        return underlying.isEmpty()
                ? reply
                : reply.set(Tag.NO_RISK_SCOPES, 1).set(Tag.SCOPE_OPERATOR, 1).set(Tag.SCOPE_SYMBOL, underlying);
    }
}
