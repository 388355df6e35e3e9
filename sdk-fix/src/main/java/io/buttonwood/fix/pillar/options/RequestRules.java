package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;

/** Applies each electronic request's rules, and holds those of cancels and replaces (5.3 to 5.5 of the specification). */
final class RequestRules {
    private static final FieldSet MASS_CANCEL = FieldSets.MASS_CANCEL.with(Field.UNDERLYING, Field.SIDE, Field.TRADER);
    private static final int LONGEST_SYMBOL = 16;
    private static final int LONGEST_SUFFIX = 10;

    private final Rules rules = new Rules(PillarOptions.ID);
    private final PillarRules pillar = new PillarRules(rules);
    private final OrderRules orders;
    private final SpreadRules spreads;
    private final PillarOptionRules common;

    RequestRules(PillarOptionSettings settings) {
        this.orders = new OrderRules(settings);
        this.spreads = new SpreadRules(settings);
        this.common = new PillarOptionRules(settings, rules);
    }

    /** Returns where an underlying's root ends: at the dot or space before its suffix, if it has one. */
    static int rootLength(CharSequence symbol) {
        int length = 0;
        while (length < symbol.length() && symbol.charAt(length) != '.' && symbol.charAt(length) != ' ') {
            length++;
        }
        return length;
    }

    /** Applies the rules on the request's own fields. */
    void check(Request request) {
        if (request instanceof NewOrder order && !order.has(Field.LEGS)) {
            orders.single(order);
        } else if (request instanceof OrderRequest<?> order && order.has(Field.LEGS)) {
            spreads.complex(order);
        } else if (request instanceof Cancel) {
            rules.only(request, FieldSets.CANCEL);
            pillar.id(request);
        } else if (request instanceof CancelReplace replace) {
            rules.only(replace, FieldSets.OPTION_REPLACE);
            rules.check(!replace.fast(), replace, Field.FAST, "is not supported");
            pillar.id(replace);
        } else if (request instanceof Cross cross) {
            spreads.cross(cross);
        } else if (request instanceof MassCancel mass) {
            massCancel(mass);
        } else {
            throw rules.unsupported(request);
        }
    }

    /** Applies the rules that depend on the order that is named. */
    void check(Outbound outbound) {
        Request request = outbound.request();
        NewOrder terms = outbound.terms();
        if (request instanceof CancelReplace) {
            rules.check(
                    !terms.has(Field.AUCTION_ID),
                    terms,
                    Field.AUCTION_ID,
                    "cannot be carried by a replace: cancel the order, and send another");
        } else if (request instanceof Cancel) {
            rules.check(
                    !terms.has(Field.PART_OF_SPREAD),
                    request,
                    Field.ORIGINAL_CLIENT_ORDER_ID,
                    "is one leg of a spread: cancel the spread, by the id before the last slash");
        }
    }

    private void massCancel(MassCancel mass) {
        rules.only(mass, MASS_CANCEL);
        pillar.id(mass);
        common.firms(mass);
        rules.check(mass.action() == MassCancel.Action.CANCEL, mass, Field.ACTION, "must be CANCEL");
        rules.check(
                OrderCodes.bulkAction(mass.selection()) != 0,
                mass,
                Field.SELECTION,
                "must be ALL_BUT_GTC, SINGLE_BUT_GTC or COMPLEX_BUT_GTC: the venue always spares good-till-cancel orders");
        pillar.buyOrSell(mass, "must be BUY or SELL");
        rules.check(
                mass.underlying().isEmpty() || isSymbol(mass.underlying()),
                mass,
                Field.UNDERLYING,
                "must be a symbol in capitals, such as MSFT or BRK.B");
    }

    private static boolean isSymbol(CharSequence symbol) {
        int root = rootLength(symbol);
        for (int i = 0; i < symbol.length(); i++) {
            char c = symbol.charAt(i);
            if (i != root && (c < 'A' || c > 'Z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        int suffix = symbol.length() - root - 1;
        return root > 0 && root <= LONGEST_SYMBOL && suffix != 0 && suffix <= LONGEST_SUFFIX;
    }
}
