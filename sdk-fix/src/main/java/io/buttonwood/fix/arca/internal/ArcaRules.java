package io.buttonwood.fix.arca.internal;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.GatewayRules;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The checks that the gateways share. They allocate only when they fail. */
public final class ArcaRules extends GatewayRules {
    public static final String CAPACITY_RULE = "must be AGENCY or PRINCIPAL";
    public static final int LONGEST_ID = 30;
    public static final int LONGEST_ACCOUNT = 10;
    public static final long LARGEST_QUANTITY = 999_999;
    public static final long HIGHEST_PRICE = 9_999_999 * CENT;

    private static final int DATE_DIGITS = 8;
    private static final int PERMIT_LENGTH = 5;

    public ArcaRules(Rules rules) {
        super(rules, AllowedText.CGW);
    }

    /** Refuses an order that is neither agency nor principal, by its own capacity or else by the session's. */
    public void capacity(NewOrder order, @Nullable Capacity sessions) {
        rules.check(ArcaFields.rule80A(order.capacity(), sessions) != 0, order, Field.CAPACITY, CAPACITY_RULE);
    }

    /** Refuses a time that has seconds, as the venue would ignore them. It passes if the time is absent. */
    private void wholeMinutes(Request request, Field field) {
        rules.check(
                !request.has(field) || request.fields().number(field) % TimeUnit.MINUTES.toNanos(1) == 0,
                request,
                field,
                "must be in whole minutes");
    }

    /** Checks an order's effective time and expire time, if it has them. */
    public void times(NewOrder order) {
        wholeMinutes(order, Field.EFFECTIVE_TIME);
        wholeMinutes(order, Field.EXPIRE_TIME);
        startBeforeExpiry(order);
    }

    /** Refuses a reduce-only replace, as neither gateway has a message that only lowers a quantity. */
    public void notReduceOnly(CancelReplace replace) {
        rules.check(!replace.reduceOnly(), replace, Field.REDUCE_ONLY, "is not supported: send a plain replace");
    }

    /** Refuses a firm-wide bulk cancel on a session that has no trading permit id to name in it. */
    public void permit(Request request, ArcaLogin login) {
        rules.check(
                login.firm.length() == PERMIT_LENGTH,
                request,
                Field.SCOPE,
                "needs the session's firm, a trading permit id of 5 characters");
    }

    /** Refuses an id that does not start with today's date. The kind of order finishes "on a ... order". */
    public void datedId(Outbound outbound, String kindOfOrder) {
        CharSequence id = outbound.clientOrderId();
        boolean dated = id.length() >= DATE_DIGITS;
        for (int i = DATE_DIGITS - 1, rest = outbound.tradingDate(); dated && i >= 0; i--, rest /= 10) {
            dated = id.charAt(i) == '0' + rest % 10;
        }
        if (!dated) {
            throw rules.broken(
                    Field.CLIENT_ORDER_ID,
                    id,
                    "must start with today's date (" + outbound.tradingDate() + ") on a " + kindOfOrder + " order");
        }
    }

    /** Refuses a replace that changes a number, choice or set of choices. Restating the order's value is no change. */
    public void unchanged(Outbound outbound, Field field, String rule) {
        NewOrder before = outbound.previousTerms();
        NewOrder after = outbound.terms();
        boolean same = switch (field) {
            case TIME_IN_FORCE -> before.timeInForce() == after.timeInForce();
            // An empty set is the same as none.
            case INSTRUCTIONS ->
                Math.max(0, before.fields().number(field))
                        == Math.max(0, after.fields().number(field));
            case ORDER_TYPE -> before.orderType() == after.orderType();
            case TRADING_SESSIONS ->
                before.worksIn(TradingSession.EARLY) == after.worksIn(TradingSession.EARLY)
                        && before.worksIn(TradingSession.CORE) == after.worksIn(TradingSession.CORE)
                        && before.worksIn(TradingSession.LATE) == after.worksIn(TradingSession.LATE);
            default -> before.fields().number(field) == after.fields().number(field);
        };
        rules.check(same, after, field, rule);
    }

    /** Refuses a fast replace of an order that the venue has not yet given an id, which the replace must name. */
    public void acknowledged(Outbound outbound) {
        rules.check(
                !outbound.venueOrderId().isEmpty(),
                outbound.request(),
                Field.FAST,
                "needs the venue's order id: wait until the order is accepted");
    }
}
