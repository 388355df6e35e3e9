package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.NewYorkTime;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import java.util.concurrent.TimeUnit;

/** Works out and checks an order's times (3.5 and 3.6 of the specification), on the engine's thread. */
final class OrderTimes {
    // The hours in New York at which the sessions begin and end.
    private static final int CORE_START = 8;
    private static final int CORE_END = 17;
    private static final int LATE_END = 20;
    private static final int MIDNIGHT = 24;

    private final Rules rules = new Rules(CgwBonds.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final NewYorkTime newYork = new NewYorkTime();
    private final BondSettings settings;

    OrderTimes(BondSettings settings) {
        this.settings = settings;
    }

    static boolean isMultiDay(NewOrder order) {
        return order.timeInForce() == TimeInForce.GOOD_TILL_CANCEL || order.has(Field.EXPIRE_DATE);
    }

    /** Returns the time in force for tag 59. The venue takes a start time only on a good-till-date order. */
    static TimeInForce timeInForce(NewOrder order) {
        return order.has(Field.EFFECTIVE_TIME) ? TimeInForce.GOOD_TILL_DATE : order.timeInForce();
    }

    /** Returns whether the order lists its trading sessions. A good-till-date one must not: they would override it. */
    static boolean namesSessions(NewOrder order) {
        return timeInForce(order) != TimeInForce.GOOD_TILL_DATE;
    }

    /**
     * Returns ExpireTime (126). The venue runs an order that has only a start time until the late session ends. An
     * order that should end sooner is therefore given the end of its last session.
     */
    long expireTime(NewOrder order, int today) {
        if (order.has(Field.EXPIRE_DATE)) {
            return newYork.at(order.fields().number(Field.EXPIRE_DATE), CORE_END, 0);
        } else if (order.has(Field.EXPIRE_TIME) || !order.has(Field.EFFECTIVE_TIME)) {
            return order.expireTime();
        } else if (order.worksIn(TradingSession.LATE)) {
            return Fields.ABSENT;
        }
        return newYork.at(today, order.worksIn(TradingSession.CORE) ? CORE_END : CORE_START, 0);
    }

    /** Checks the id and times of a new order or a replace against today's date. */
    void check(Outbound outbound) {
        NewOrder order = outbound.terms();
        int today = outbound.tradingDate();
        if (isMultiDay(order)) {
            arca.datedId(outbound, order.has(Field.EXPIRE_DATE) ? "good-till-date" : "good-till-cancel");
        } else if (timeInForce(order) == TimeInForce.GOOD_TILL_DATE && settings.datedTimedIds()) {
            arca.datedId(outbound, "timed");
        }
        if (order.has(Field.EXPIRE_TIME)) {
            rules.check(
                    order.expireTime() < newYork.at(today, MIDNIGHT, 0),
                    order,
                    Field.EXPIRE_TIME,
                    "must be today in New York: for a later day, give an expireDate");
            checkUtcDate(order, Field.EXPIRE_TIME, today);
        }
        if (order.has(Field.EFFECTIVE_TIME)
                && order.effectiveTime() != outbound.previousTerms().effectiveTime()) {
            checkStart(order, today, outbound.time());
        }
    }

    private void checkStart(NewOrder order, int today, long now) {
        long start = order.effectiveTime();
        rules.check(
                start >= newYork.at(today, 0, 0) && start < newYork.at(today, LATE_END, 0),
                order,
                Field.EFFECTIVE_TIME,
                "must be today, before 20:00 in New York");
        checkUtcDate(order, Field.EFFECTIVE_TIME, today);
        TradingSession session = sessionAt(start, today);
        rules.check(
                session == sessionAt(now, today),
                order,
                Field.EFFECTIVE_TIME,
                "must be in the trading session that is running now");
        rules.check(
                order.has(Field.EXPIRE_TIME) || order.worksIn(session),
                order,
                Field.EFFECTIVE_TIME,
                "must be in one of the order's trading sessions");
    }

    private void checkUtcDate(NewOrder order, Field field, int today) {
        long utcDay = TimeUnit.NANOSECONDS.toDays(order.fields().number(field));
        rules.check(
                !settings.utcDates() || utcDay <= TimeUnit.NANOSECONDS.toDays(newYork.at(today, CORE_START, 0)),
                order,
                field,
                "must be today in UTC");
    }

    private TradingSession sessionAt(long time, int today) {
        if (time < newYork.at(today, CORE_START, 0)) {
            return TradingSession.EARLY;
        }
        return time < newYork.at(today, CORE_END, 0) ? TradingSession.CORE : TradingSession.LATE;
    }
}
