package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.fix.internal.Capacities;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Rules;

/** The rules on whose order it is and on who clears it, for an order and for a side of a cross. */
final class PartyRules {
    static final int LONGEST_MARKET_MAKER = 32;

    private static final int LONGEST_CLEARING_DATA = 16;
    private static final int LONGEST_DIRECTED_TO = 5;
    private static final int LONGEST_CROSS_MARKET_MAKER = 4;
    private static final long HIGHEST_CLEARING_NUMBER = 99_999;
    private static final String CLEARING_NUMBER = "must be at most 5 digits, with no leading zero";

    private final Venue venue;
    private final Rules rules;
    private final PillarRules pillar;

    PartyRules(Venue venue, Rules rules) {
        this.venue = venue;
        this.rules = rules;
        this.pillar = new PillarRules(rules);
    }

    /** Whether it is empty, or the digits of a number from 1 to the highest, with no leading zero. */
    static boolean isNumber(CharSequence text, long highest) {
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            value = value * 10 + digit - '0';
            if (digit < '0' || digit > '9' || value == 0 || value > highest) {
                return false;
            }
        }
        return true;
    }

    /** Tags 116, 128 and 9449. */
    void firms(Request request) {
        pillar.text(request, Field.TRADER, PillarRules.LONGEST_SUB_ID);
        pillar.text(request, Field.DIRECTED_TO, LONGEST_DIRECTED_TO);
        pillar.text(request, Field.BILL_TO, PillarRules.LONGEST_MPID);
        pillar.text(request, Field.CONTRA_BILL_TO, PillarRules.LONGEST_MPID);
        rules.check(
                venue.american() || !request.has(Field.DIRECTED_TO),
                request,
                Field.DIRECTED_TO,
                OrderRules.AMERICAN_ONLY);
    }

    void order(OrderRequest<?> order) {
        rules.check(Codes.capacity(order.capacity()) != 0, order, Field.CAPACITY, Capacities.RULE);
        pillar.text(order, Field.ACCOUNT, PillarRules.LONGEST_ACCOUNT);
        pillar.text(order, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        pillar.text(order, Field.MARKET_MAKER_ID, LONGEST_MARKET_MAKER);
        rules.check(
                isNumber(order.clearingFirm(), HIGHEST_CLEARING_NUMBER), order, Field.CLEARING_FIRM, CLEARING_NUMBER);
        rules.check(
                isNumber(order.clearingAccount(), HIGHEST_CLEARING_NUMBER),
                order,
                Field.CLEARING_ACCOUNT,
                CLEARING_NUMBER);
        boolean maker = Capacities.isMarketMaker(order.capacity());
        rules.check(
                maker
                        != venue.marketMaker(order.capacity(), order.marketMakerId())
                                .isEmpty(),
                order,
                Field.MARKET_MAKER_ID,
                maker ? Capacities.NEEDS_MARKET_MAKER : Capacities.ONLY_MARKET_MAKERS);
    }

    void side(Cross cross, int row) {
        Rows sides = cross.sides();
        Enum<?> capacity = sides.choice(row, Field.CAPACITY);
        rules.check(Codes.capacity(capacity) != 0, cross, Field.SIDES, row, Field.CAPACITY, Capacities.RULE);
        text(cross, row, Field.CLIENT_ORDER_ID, PillarRules.LONGEST_ID);
        text(cross, row, Field.ACCOUNT, PillarRules.LONGEST_ACCOUNT);
        text(cross, row, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        text(cross, row, Field.MARKET_MAKER_ID, LONGEST_CROSS_MARKET_MAKER);
        clearingNumber(cross, row, Field.CLEARING_FIRM);
        clearingNumber(cross, row, Field.CLEARING_ACCOUNT);
        boolean maker = Capacities.isMarketMaker(capacity);
        CharSequence id = venue.marketMaker(capacity, sides.text(row, Field.MARKET_MAKER_ID));
        rules.check(
                maker != id.isEmpty(),
                cross,
                Field.SIDES,
                row,
                Field.MARKET_MAKER_ID,
                maker ? Capacities.NEEDS_MARKET_MAKER : Capacities.ONLY_MARKET_MAKERS);
        rules.check(
                id.length() <= LONGEST_CROSS_MARKET_MAKER,
                cross,
                Field.SIDES,
                row,
                Field.MARKET_MAKER_ID,
                "is required, as the session's is longer than the 4 characters that a cross takes");
    }

    private void text(Cross cross, int row, Field field, int longest) {
        CharSequence text = cross.sides().text(row, field);
        if (text.length() > longest) {
            throw rules.broken(cross, Field.SIDES, row, field, "must be at most " + longest + " characters");
        }
        rules.check(PillarRules.isClean(text), cross, Field.SIDES, row, field, PillarRules.CLEAN_TEXT);
    }

    private void clearingNumber(Cross cross, int row, Field field) {
        rules.check(
                isNumber(cross.sides().text(row, field), HIGHEST_CLEARING_NUMBER),
                cross,
                Field.SIDES,
                row,
                field,
                CLEARING_NUMBER);
    }
}
