package io.buttonwood.fix.pillar.internal.outcry;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarOptionWriter;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;

/** Chooses each floor request's message. A cancel is not among them, as it is the same as an electronic order's. */
public final class OutcryEncoder {
    private final OutcryRules rules;
    private final FloorOrderMessages orders;
    private final FloorTradeMessages trades;
    private final NewOrder share = new NewOrder();

    public OutcryEncoder(PillarOptionSettings settings, Rules rules, FixWriter writer) {
        this.rules = new OutcryRules(settings, rules);
        PillarOptionWriter common = new PillarOptionWriter(settings, writer);
        this.orders = new FloorOrderMessages(settings, writer, common);
        this.trades = new FloorTradeMessages(settings, writer, common);
    }

    public static boolean covers(Outbound outbound) {
        Request request = outbound.request();
        return OutcryRules.covers(request)
                || (request instanceof CancelReplace
                        && (OutcryRules.covers(outbound.terms()) || OutcryRules.covers(outbound.previousTerms())));
    }

    /** Checks a floor request, and writes all of its message but the trailer. */
    public void write(Outbound outbound) {
        rules.check(outbound, share);
        Request request = outbound.request();
        NewOrder terms = outbound.terms();
        if (request instanceof FloorTrade trade) {
            trades.trade(outbound, trade);
        } else if (request instanceof FlexPrice price) {
            trades.flexPrice(outbound, price);
        } else if (request instanceof Allocation allocation) {
            trades.allocation(outbound, allocation, share);
        } else if (terms.has(Field.LEGS)) {
            orders.complex(outbound, terms);
        } else {
            orders.single(outbound, terms);
        }
    }
}
