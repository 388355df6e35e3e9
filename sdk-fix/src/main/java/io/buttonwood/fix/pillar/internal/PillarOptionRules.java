package io.buttonwood.fix.pillar.internal;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.session.spi.Rules;

/** The checks that Pillar's electronic and floor option orders share: ids, capacity, clearing, legs and limits. */
public final class PillarOptionRules {
    public static final int LONGEST_MARKET_MAKER = 32;
    public static final long HIGHEST_PRICE = 999_999 * PillarRules.CENT;
    public static final long HIGHEST_NET_PRICE = 21_474_836 * PillarRules.CENT;
    public static final long LARGEST_QUANTITY = 999_999;

    private static final int LONGEST_CLEARING_DATA = 16;
    private static final int LONGEST_DIRECTED_TO = 5;
    private static final int LONGEST_CROSS_MARKET_MAKER = 4;
    private static final long HIGHEST_CLEARING_NUMBER = 99_999;
    private static final long HIGHEST_LEG_ID = 4_294_967_295L;
    private static final String CLEARING_NUMBER = "must be at most 5 digits, with no leading zero";

    private final PillarOptionSettings settings;
    private final Rules rules;
    private final PillarRules pillar;
    private final OptionRules options;

    public PillarOptionRules(PillarOptionSettings settings, Rules rules) {
        this.settings = settings;
        this.rules = rules;
        this.pillar = new PillarRules(rules);
        this.options = new OptionRules(rules);
    }

    /** Returns whether the text is empty, or the digits of a number from 1 to the highest, with no leading zero. */
    private static boolean isNumber(CharSequence text, long highest) {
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

    /** Checks the trader, the directed market maker and the firms to bill: tags 116, 128 and 9449. */
    public void firms(Request request) {
        pillar.text(request, Field.TRADER, PillarRules.LONGEST_SUB_ID);
        pillar.text(request, Field.DIRECTED_TO, LONGEST_DIRECTED_TO);
        pillar.text(request, Field.BILL_TO, PillarRules.LONGEST_MPID);
        pillar.text(request, Field.CONTRA_BILL_TO, PillarRules.LONGEST_MPID);
        rules.check(
                settings.american() || !request.has(Field.DIRECTED_TO),
                request,
                Field.DIRECTED_TO,
                OptionRules.AMERICAN_ONLY);
    }

    /** Checks the id, firms, quantity and trading session of an order or a cross. */
    public void orderOrCross(Request request) {
        pillar.id(request);
        firms(request);
        rules.between(request, Field.QUANTITY, 1, LARGEST_QUANTITY);
        options.coreOnly(request);
    }

    /** Checks all that {@link #orderOrCross} does, and then the order's capacity, account and clearing. */
    public void order(OrderRequest<?> order) {
        orderOrCross(order);
        options.capacity(order);
        pillar.text(order, Field.ACCOUNT, PillarRules.LONGEST_ACCOUNT);
        pillar.text(order, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        pillar.text(order, Field.MARKET_MAKER_ID, LONGEST_MARKET_MAKER);
        clearingNumber(order, Field.CLEARING_FIRM);
        clearingNumber(order, Field.CLEARING_ACCOUNT);
        options.marketMaker(order, settings.marketMakerId());
    }

    /** Checks the id, capacity, account and clearing of one side of a cross. */
    public void side(Cross cross, int row) {
        options.capacity(cross, Field.SIDES, row);
        pillar.text(cross, Field.SIDES, row, Field.CLIENT_ORDER_ID, PillarRules.LONGEST_ID);
        pillar.text(cross, Field.SIDES, row, Field.ACCOUNT, PillarRules.LONGEST_ACCOUNT);
        pillar.text(cross, Field.SIDES, row, Field.CLEARING_DATA, LONGEST_CLEARING_DATA);
        pillar.text(cross, Field.SIDES, row, Field.MARKET_MAKER_ID, LONGEST_CROSS_MARKET_MAKER);
        clearingNumber(cross, row, Field.CLEARING_FIRM);
        clearingNumber(cross, row, Field.CLEARING_ACCOUNT);
        options.marketMaker(cross, Field.SIDES, row, settings.marketMakerId());
        Rows sides = cross.sides();
        CharSequence id =
                settings.marketMaker(sides.choice(row, Field.CAPACITY), sides.text(row, Field.MARKET_MAKER_ID));
        options.onSide(
                id.length() <= LONGEST_CROSS_MARKET_MAKER,
                cross,
                row,
                Field.MARKET_MAKER_ID,
                "is required, as the session's is longer than the 4 characters that a cross takes");
    }

    public void netPrice(Request order) {
        rules.between(order, Field.NET_PRICE, -HIGHEST_NET_PRICE, HIGHEST_NET_PRICE);
        rules.onTick(order, Field.NET_PRICE, PillarRules.CENT);
    }

    public void legQuantity(Request request, int leg) {
        long ratio = request.fields().rows(Field.LEGS).number(leg, Field.RATIO);
        boolean fits = ratio * request.fields().number(Field.QUANTITY) <= LARGEST_QUANTITY;
        options.onLeg(fits, request, leg, Field.RATIO, "times the quantity must be at most 999999");
    }

    public void legId(Request request, int leg) {
        boolean valid = isNumber(request.fields().rows(Field.LEGS).text(leg, Field.LEG_ID), HIGHEST_LEG_ID);
        options.onLeg(valid, request, leg, Field.LEG_ID, "must be a number from 1 to 4294967295, with no leading zero");
    }

    private void clearingNumber(Request order, Field field) {
        rules.check(isNumber(order.fields().text(field), HIGHEST_CLEARING_NUMBER), order, field, CLEARING_NUMBER);
    }

    private void clearingNumber(Cross cross, int row, Field field) {
        boolean valid = isNumber(cross.sides().text(row, field), HIGHEST_CLEARING_NUMBER);
        options.onSide(valid, cross, row, field, CLEARING_NUMBER);
    }
}
