package io.buttonwood.session.internal.journal;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SeriesRequest;
import java.util.function.Supplier;

/** The kinds of request. The journal stores the ordinal: add at the end only. */
@SuppressWarnings("ImmutableEnumChecker") // constructor references
public enum RequestType {
    NEW_ORDER(NewOrder::new),
    CANCEL(Cancel::new),
    CANCEL_REPLACE(CancelReplace::new),
    MASS_CANCEL(MassCancel::new),
    BULK_QUOTE(BulkQuote::new),
    QUOTE_TAKEDOWN(QuoteTakedown::new),
    RISK_CONFIGURE(RiskConfigure::new),
    SELF_TRADE_CONFIGURE(SelfTradeConfigure::new),
    SERIES_REQUEST(SeriesRequest::new),
    COMPLEX_ORDER(ComplexOrder::new),
    CROSS(Cross::new),
    ALLOCATION(Allocation::new),
    FLOOR_CROSS(FloorCross::new),
    AFFIRMATION(Affirmation::new),
    FLOOR_TRADE(FloorTrade::new),
    FLEX_PRICE(FlexPrice::new),
    KILL_SWITCH(KillSwitch::new);

    private static final RequestType[] VALUES = values();

    private final Supplier<Request> factory;
    private final Class<?> requestClass;

    RequestType(Supplier<Request> factory) {
        this.factory = factory;
        this.requestClass = factory.get().getClass();
    }

    public static RequestType at(int ordinal) {
        return VALUES[ordinal];
    }

    public static RequestType of(Request request) {
        for (RequestType type : VALUES) {
            if (type.requestClass == request.getClass()) {
                return type;
            }
        }
        throw new AssertionError(request.getClass());
    }

    /** Returns whether the request only removes risk, and may therefore go out when others may not. */
    public static boolean isUrgent(Request request) {
        return request instanceof Cancel
                || request instanceof QuoteTakedown
                || (request instanceof KillSwitch kill && !kill.resume())
                || (request instanceof MassCancel mass && mass.action() != MassCancel.Action.UNBLOCK);
    }

    public Request newRequest() {
        return factory.get();
    }

    public String className() {
        return requestClass.getSimpleName();
    }

    /** Returns whether this type of request makes one new order. */
    public boolean makesOrder() {
        return this == NEW_ORDER || this == COMPLEX_ORDER || this == FLOOR_CROSS;
    }

    /** Returns whether this type of request cancels or replaces one order, which it names. */
    public boolean namesOrder() {
        return this == CANCEL || this == CANCEL_REPLACE;
    }

    /** Returns whether it trades an order that was sent earlier. The kill switch stops it, as it does a new order. */
    public boolean tradesOrder() {
        return this == FLOOR_TRADE;
    }

    /** Returns whether it has no place in an order's chain of replaces and cancels. */
    public boolean isStandalone() {
        return !makesOrder() && !namesOrder();
    }
}
