package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.Rows;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;

/** Applies each request's rules, and holds those of the requests that are not orders. */
final class RequestRules {
    private static final FieldSet ALLOCATION = FieldSets.CANCEL.with(Field.TRADE_ID, Field.LEG_ID, Field.ALLOCATIONS);
    private static final FieldSet MASS_CANCEL = FieldSets.MASS_CANCEL.with(Field.UNDERLYING);
    private static final FieldSet RISK =
            FieldSets.ANY.with(Field.UNDERLYING, Field.ALL, Field.LIMIT_TYPE, Field.LIMIT, Field.ENABLE);
    private static final String MUST_MATCH = "cannot change on a replace";
    private static final String NOT_FAST = "cannot change on a fast replace";
    private static final int LONGEST_RISK_ID = 20;
    private static final int LONGEST_TRADE_ID = 20;
    private static final int MOST_ALLOCATIONS = 10;
    private static final long LARGEST_RISK_LIMIT = 999_999_999;

    private final Rules rules = new Rules(CgwOptions.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final CgwSettings settings;
    private final OrderRules orders;
    private final SpreadRules spreads;
    private final PartyRules parties;

    RequestRules(CgwSettings settings) {
        this.settings = settings;
        this.orders = new OrderRules(settings);
        this.spreads = new SpreadRules(settings);
        this.parties = new PartyRules(settings);
    }

    /** Applies the rules on the request's own fields. */
    void check(Request request) {
        if (request instanceof OrderRequest<?> order) {
            if (order.has(Field.LEGS)) {
                spreads.complex(order);
            } else if (order.has(Field.TRADE_ID)) {
                orders.floor(order);
            } else {
                orders.single(order);
            }
        } else if (request instanceof Cancel) {
            rules.only(request, FieldSets.CANCEL);
            arca.text(request, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
        } else if (request instanceof CancelReplace replace) {
            replace(replace);
        } else if (request instanceof Cross cross) {
            spreads.cross(cross);
        } else if (request instanceof Allocation allocation) {
            allocation(allocation);
        } else if (request instanceof MassCancel mass) {
            massCancel(mass);
        } else if (request instanceof RiskConfigure risk) {
            risk(risk);
        } else {
            throw rules.unsupported(request);
        }
    }

    /** Applies the rules that depend on the order's state or the date. */
    void check(Outbound outbound) {
        Request request = outbound.request();
        NewOrder terms = outbound.terms();
        if (request instanceof Allocation allocation) {
            allocation(allocation, outbound);
            return;
        }
        if (terms.has(Field.LEGS)) {
            rules.maxLength(request, Field.CLIENT_ORDER_ID, SpreadRules.LONGEST_COMPLEX_ID);
        }
        boolean fast = request instanceof CancelReplace replace && replace.fast();
        if (terms.timeInForce() == TimeInForce.GOOD_TILL_CANCEL && !(request instanceof Cancel) && !fast) {
            arca.datedId(outbound, "good-till-cancel");
        }
        if (request instanceof CancelReplace) {
            arca.unchanged(outbound, Field.TIME_IN_FORCE, MUST_MATCH);
            arca.unchanged(outbound, Field.INSTRUCTIONS, MUST_MATCH);
            rules.check(
                    !terms.has(Field.DISPLAY_QUANTITY)
                            || outbound.previousTerms().has(Field.DISPLAY_QUANTITY),
                    request,
                    Field.DISPLAY_QUANTITY,
                    "can change only on a reserve order");
        }
        if (fast) {
            arca.unchanged(outbound, Field.ORDER_TYPE, NOT_FAST);
            arca.unchanged(outbound, Field.STOP_PRICE, NOT_FAST);
            arca.unchanged(outbound, Field.DISPLAY_QUANTITY, NOT_FAST);
            arca.acknowledged(outbound);
        }
    }

    private void replace(CancelReplace replace) {
        rules.only(replace, FieldSets.OPTION_REPLACE);
        arca.text(replace, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
        arca.notReduceOnly(replace);
    }

    private void allocation(Allocation allocation) {
        rules.only(allocation, ALLOCATION);
        rules.check(settings.american(), allocation, Field.ALLOCATIONS, "are only on NYSE American Options");
        rules.check(
                AllowedText.isDigits(allocation.clientOrderId(), Integer.MAX_VALUE),
                allocation,
                Field.CLIENT_ORDER_ID,
                "must be digits on an allocation");
        rules.check(
                AllowedText.isDigits(allocation.tradeId(), LONGEST_TRADE_ID),
                allocation,
                Field.TRADE_ID,
                "must be at most 20 digits");
        Rows rows = allocation.allocations();
        if (rows.size() > MOST_ALLOCATIONS) {
            throw rules.broken(Field.ALLOCATIONS, "", "must be at most " + MOST_ALLOCATIONS);
        }
        for (int row = 0; row < rows.size(); row++) {
            parties.row(allocation, Field.ALLOCATIONS, row);
            rules.check(
                    rows.has(row, Field.OPEN_CLOSE),
                    allocation,
                    Field.ALLOCATIONS,
                    row,
                    Field.OPEN_CLOSE,
                    "is required");
        }
    }

    private void allocation(Allocation allocation, Outbound outbound) {
        long traded = outbound.tradeQuantity();
        rules.check(traded != 0, allocation, Field.TRADE_ID, "names a trade that was busted");
        rules.check(
                outbound.allocatedQuantity() == 0,
                allocation,
                Field.TRADE_ID,
                "names a trade that is already allocated");
        if (traded != Fields.ABSENT && traded != allocation.quantity()) {
            throw rules.broken(
                    Field.ALLOCATIONS,
                    "",
                    "add up to " + allocation.quantity() + ", and must add up to the trade's " + traded);
        }
        Rows rows = allocation.allocations();
        for (int row = 0; outbound.terms().capacity() == Capacity.CUSTOMER && row < rows.size(); row++) {
            rules.check(
                    rows.choice(row, Field.CAPACITY) != Capacity.FIRM,
                    allocation,
                    Field.ALLOCATIONS,
                    row,
                    Field.CAPACITY,
                    "is not allowed for a customer's trade");
        }
    }

    private void massCancel(MassCancel mass) {
        rules.only(mass, MASS_CANCEL);
        rules.check(mass.scope() == MassCancel.Scope.FIRM, mass, Field.SCOPE, "must be FIRM");
        if (mass.has(Field.UNDERLYING)) {
            hasFirm(mass);
            arca.text(mass, Field.CLIENT_ORDER_ID, LONGEST_RISK_ID);
            underlying(mass);
            rules.check(
                    mass.action() == MassCancel.Action.CANCEL_AND_BLOCK,
                    mass,
                    Field.ACTION,
                    "must be CANCEL_AND_BLOCK with an underlying");
            rules.check(
                    mass.selection() == MassCancel.Selection.ALL,
                    mass,
                    Field.SELECTION,
                    "must be ALL with an underlying");
        } else {
            arca.permit(mass, settings.login());
            arca.text(mass, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
            rules.check(
                    mass.action() == MassCancel.Action.CANCEL,
                    mass,
                    Field.ACTION,
                    "must be CANCEL without an underlying");
            rules.check(
                    mass.selection() == MassCancel.Selection.ALL_BUT_GTC_GTX_AON,
                    mass,
                    Field.SELECTION,
                    "must be ALL_BUT_GTC_GTX_AON without an underlying");
        }
    }

    private void risk(RiskConfigure risk) {
        rules.only(risk, RISK);
        hasFirm(risk);
        arca.text(risk, Field.CLIENT_ORDER_ID, LONGEST_RISK_ID);
        underlying(risk);
        rules.between(risk, Field.LIMIT, 0, LARGEST_RISK_LIMIT);
        rules.check(
                risk.enable(), risk, Field.ENABLE, "must be true: the venue's risk request always turns trading on");
    }

    private void underlying(Request request) {
        CharSequence symbol = request.fields().text(Field.UNDERLYING);
        for (int i = 0; i < symbol.length(); i++) {
            rules.check(symbol.charAt(i) <= 'Z', request, Field.UNDERLYING, "must be a symbol in capitals");
        }
    }

    private void hasFirm(Request request) {
        rules.check(
                !settings.login().firm.isEmpty(),
                request,
                Field.SESSION,
                "needs a firm, its trading permit id, for a risk request");
    }
}
