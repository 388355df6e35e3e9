package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Field;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.session.spi.Rules;

/** The rules on whose order it is and who clears it, for an order and for a row of a cross or allocation. */
final class PartyRules {
    private static final int LONGEST_CLEARING_ID = 4;
    private static final int LONGEST_CLEARING_DATA = 16;

    private final CgwSettings settings;
    private final Rules rules = new Rules(CgwOptions.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final OptionRules options = new OptionRules(rules);

    PartyRules(CgwSettings settings) {
        this.settings = settings;
    }

    void order(OrderRequest<?> order) {
        options.capacity(order);
        arca.text(order, Field.ACCOUNT, ArcaRules.LONGEST_ACCOUNT);
        arca.text(order, Field.CLEARING_FIRM, LONGEST_CLEARING_ID);
        arca.text(order, Field.CLEARING_ACCOUNT, LONGEST_CLEARING_ID);
        arca.text(order, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        options.marketMaker(order, settings.marketMakerId());
        boolean clash = OptionCodes.isMarketMaker(order.capacity()) && order.has(Field.TRADER);
        rules.check(!clash, order, Field.TRADER, "cannot be given by a market maker, whose id takes its place");
    }

    void row(Request request, Field group, int row) {
        options.capacity(request, group, row);
        arca.text(request, group, row, Field.CLEARING_FIRM, LONGEST_CLEARING_ID);
        arca.text(request, group, row, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        if (group == Field.SIDES) {
            arca.text(request, group, row, Field.ACCOUNT, ArcaRules.LONGEST_ACCOUNT);
            arca.text(request, group, row, Field.CLEARING_ACCOUNT, LONGEST_CLEARING_ID);
        }
        options.marketMaker(request, group, row, settings.marketMakerId());
    }
}
