package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Field;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.Capacities;
import io.buttonwood.session.spi.Rules;

/** The rules on whose order it is and who clears it, for an order and for a row of a cross or allocation. */
final class PartyRules {
    private static final int LONGEST_CLEARING_ID = 4;
    private static final int LONGEST_CLEARING_DATA = 16;

    private final Venue venue;
    private final Rules rules;
    private final ArcaRules arca;

    PartyRules(Venue venue, Rules rules) {
        this.venue = venue;
        this.rules = rules;
        this.arca = new ArcaRules(rules);
    }

    static boolean isDigits(CharSequence text, int most) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() <= most;
    }

    void order(OrderRequest<?> order) {
        rules.check(Codes.capacity(order.capacity()) != 0, order, Field.CAPACITY, Capacities.RULE);
        arca.text(order, Field.ACCOUNT, ArcaRules.LONGEST_ACCOUNT);
        arca.text(order, Field.CLEARING_FIRM, LONGEST_CLEARING_ID);
        arca.text(order, Field.CLEARING_ACCOUNT, LONGEST_CLEARING_ID);
        arca.text(order, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        if (Capacities.isMarketMaker(order.capacity())) {
            rules.check(
                    order.has(Field.MARKET_MAKER_ID) || !venue.marketMakerId().isEmpty(),
                    order,
                    Field.MARKET_MAKER_ID,
                    Capacities.NEEDS_MARKET_MAKER);
            rules.check(
                    !order.has(Field.TRADER),
                    order,
                    Field.TRADER,
                    "cannot be given by a market maker, whose id takes its place");
        } else {
            rules.check(!order.has(Field.MARKET_MAKER_ID), order, Field.MARKET_MAKER_ID, Capacities.ONLY_MARKET_MAKERS);
        }
    }

    void row(Request request, Field group, int row) {
        Rows rows = request.fields().rows(group);
        Enum<?> capacity = rows.choice(row, Field.CAPACITY);
        rules.check(Codes.capacity(capacity) != 0, request, group, row, Field.CAPACITY, Capacities.RULE);
        text(request, group, row, Field.CLEARING_FIRM, LONGEST_CLEARING_ID);
        text(request, group, row, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        if (group == Field.SIDES) {
            text(request, group, row, Field.ACCOUNT, ArcaRules.LONGEST_ACCOUNT);
            text(request, group, row, Field.CLEARING_ACCOUNT, LONGEST_CLEARING_ID);
        }
        boolean named = rows.has(row, Field.MARKET_MAKER_ID);
        if (Capacities.isMarketMaker(capacity)) {
            rules.check(
                    named || !venue.marketMakerId().isEmpty(),
                    request,
                    group,
                    row,
                    Field.MARKET_MAKER_ID,
                    Capacities.NEEDS_MARKET_MAKER);
        } else {
            rules.check(!named, request, group, row, Field.MARKET_MAKER_ID, Capacities.ONLY_MARKET_MAKERS);
        }
    }

    void text(Request request, Field group, int row, Field field, int longest) {
        CharSequence text = request.fields().rows(group).text(row, field);
        if (text.length() > longest) {
            throw rules.broken(request, group, row, field, "must be at most " + longest + " characters");
        }
        rules.check(ArcaRules.isClean(text), request, group, row, field, ArcaRules.CLEAN_TEXT);
    }
}
