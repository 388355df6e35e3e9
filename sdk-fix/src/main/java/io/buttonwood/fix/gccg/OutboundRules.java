package io.buttonwood.fix.gccg;

import static io.buttonwood.api.Instruction.MARKET_MAKER_QUOTE;

import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.NewYorkTime;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;

/** The rules that depend on the date or on the order being replaced, applied on the engine's thread. */
final class OutboundRules {
    private static final String MUST_MATCH = "cannot change in a replace";
    private static final String NOT_FAST = "cannot change in a fast replace";

    private final Rules rules = new Rules(GccgEquities.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final NewYorkTime newYork = new NewYorkTime();

    void times(Outbound outbound) {
        NewOrder order = outbound.terms();
        int today = outbound.tradingDate();
        rules.check(
                !order.has(Field.EXPIRE_TIME) || order.expireTime() < newYork.at(today, 24, 0),
                order,
                Field.EXPIRE_TIME,
                "must be today in New York: the venue would end the order today at that time of day");
        rules.check(
                !order.has(Field.EFFECTIVE_TIME)
                        || (order.effectiveTime() >= newYork.at(today, 3, 30)
                                && order.effectiveTime() < newYork.at(today, 20, 0)),
                order,
                Field.EFFECTIVE_TIME,
                "must be today, from 03:30 and before 20:00 in New York");
    }

    void replace(Outbound outbound) {
        arca.unchanged(outbound, Field.INSTRUCTIONS, MUST_MATCH);
        arca.unchanged(outbound, Field.TIME_IN_FORCE, MUST_MATCH);
        arca.unchanged(outbound, Field.DISPLAY_QUANTITY, MUST_MATCH);
        arca.unchanged(outbound, Field.MIN_QUANTITY, MUST_MATCH);
        // Tag 388 must match, so only an order that had it can change tag 389.
        Field offset = outbound.terms().has(MARKET_MAKER_QUOTE) ? Field.PEG_OFFSET : Field.DISCRETION_OFFSET;
        if (!outbound.previousTerms().has(offset)) {
            arca.unchanged(outbound, offset, "cannot be added in a replace");
        }
    }

    void fastReplace(Outbound outbound) {
        NewOrder order = outbound.terms();
        rules.check(
                GccgCodes.execInst(order, OrderKind.of(order)).equals(GccgCodes.POST_NO_PREFERENCE)
                        && order.timeInForce() == TimeInForce.DAY,
                outbound.request(),
                Field.FAST,
                "is only for a DAY limit order that does not route, and is no sweep");
        replace(outbound);
        arca.unchanged(outbound, Field.EFFECTIVE_TIME, NOT_FAST);
        arca.unchanged(outbound, Field.TRADING_SESSIONS, NOT_FAST);
        arca.unchanged(outbound, Field.PEG_OFFSET, NOT_FAST);
        arca.unchanged(outbound, Field.DISCRETION_OFFSET, NOT_FAST);
        arca.acknowledged(outbound);
    }
}
