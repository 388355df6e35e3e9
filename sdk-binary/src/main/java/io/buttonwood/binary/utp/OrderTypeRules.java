package io.buttonwood.binary.utp;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Rules;

/** Checks which terms go together: the order types of the specification's section 8, and its appendix B's rejects. */
final class OrderTypeRules {
    private final UtpSettings settings;
    private final Rules rules;

    OrderTypeRules(UtpSettings settings, Rules rules) {
        this.settings = settings;
        this.rules = rules;
    }

    void check(NewOrder order, Routing routing) {
        routing(order, routing);
        if (order.has(Instruction.TRADE_AT_SWEEP)) {
            instructionsNeed(isLimit(order) && isIoc(order), order, "needs a LIMIT order that is IMMEDIATE_OR_CANCEL");
        }
        if (order.has(Field.PEG)) {
            midpoint(order, routing);
        }
        if (order.has(Field.DISPLAY_QUANTITY)) {
            reserve(order, routing);
        }
        if (order.has(Field.SELF_TRADE_PREVENTION) && order.selfTradePrevention() != SelfTradePrevention.NONE) {
            selfTradePrevention(order);
        }
        if (order.has(Field.MIN_QUANTITY)) {
            rules.check(
                    !order.has(Field.MIN_TRIGGER_QUANTITY),
                    order,
                    Field.MIN_TRIGGER_QUANTITY,
                    "cannot go with a minQuantity");
            minimum(order, Field.MIN_QUANTITY, routing);
        } else if (order.has(Field.MIN_TRIGGER_QUANTITY)) {
            minimum(order, Field.MIN_TRIGGER_QUANTITY, routing);
        }
    }

    private void routing(NewOrder order, Routing routing) {
        switch (routing) {
            case NONE, NX ->
                rules.check(
                        isLimit(order) || !isIoc(order),
                        order,
                        Field.TIME_IN_FORCE,
                        "needs a LIMIT order, or the instruction DO_NOT_ROUTE");
            case SOC -> {}
            case DNS ->
                instructionsNeed(
                        isLimit(order) && isDay(order),
                        order,
                        "needs a LIMIT order for the DAY, or one that is IMMEDIATE_OR_CANCEL");
            case ISO -> dayOrIocLimit(order, Field.INSTRUCTIONS);
            case CO, ALO ->
                instructionsNeed(
                        isLimit(order) && (isDay(order) || order.timeInForce() == TimeInForce.AT_THE_CLOSE),
                        order,
                        "needs a LIMIT order that is DAY or AT_THE_CLOSE");
            case RPI, ISO_ALO ->
                instructionsNeed(isLimit(order) && isDay(order), order, "needs a LIMIT order for the DAY");
            case RTO, RTNR, RTR -> {
                instructionsNeed(isDayOrIoc(order), order, "needs an order that is DAY or IMMEDIATE_OR_CANCEL");
                instructionsNeed(
                        !settings.isOnPillar(order) || (routing == Routing.RTO && isLimit(order)),
                        order,
                        "is not supported on Pillar, where a retail order must be RETAIL_ONLY with a LIMIT");
            }
        }
        if (routing == Routing.ALO) {
            atLeastOneLot(order, Field.QUANTITY, "to add liquidity only");
        }
    }

    private void midpoint(NewOrder order, Routing routing) {
        rules.check(order.peg() == Peg.MIDPOINT, order, Field.PEG, "must be MIDPOINT");
        dayOrIocLimit(order, Field.PEG);
        rules.check(order.price() > Price.ONE, order, Field.PRICE, "must be above 1.00 on a midpoint order");
        rules.check(
                !order.has(Field.DISPLAY_QUANTITY),
                order,
                Field.DISPLAY_QUANTITY,
                "is not for a midpoint order, which is never shown");
        boolean offered = switch (routing) {
            case NONE, ALO, DNS, SOC -> !order.has(Instruction.TRADE_AT_SWEEP);
            default -> false;
        };
        instructionsNeed(offered, order, "is not for a midpoint order: only ADD_LIQUIDITY_ONLY and DO_NOT_ROUTE are");
        if (isIoc(order) && settings.isOnPillar(order)) {
            atLeastOneLot(order, Field.QUANTITY, "on an IMMEDIATE_OR_CANCEL midpoint order");
        }
    }

    private void reserve(NewOrder order, Routing routing) {
        boolean pillar = settings.isOnPillar(order);
        long shown = order.displayQuantity();
        dayOrIocLimit(order, Field.DISPLAY_QUANTITY);
        boolean offered = switch (routing) {
            case NONE, NX, DNS -> true;
            case ISO, ISO_ALO -> !pillar;
            case ALO -> !pillar && shown > 0;
            default -> false;
        };
        rules.check(offered, order, Field.DISPLAY_QUANTITY, "cannot go with the order's instructions");
        int lot = settings.roundLot(order);
        if (shown % lot != 0 && (pillar || shown != order.quantity())) {
            throw rules.broken(order, Field.DISPLAY_QUANTITY, "must be a multiple of the round lot (" + lot + ")");
        }
    }

    private void selfTradePrevention(NewOrder order) {
        rules.check(
                UtpCodes.selfTradeType(order) != 0,
                order,
                Field.SELF_TRADE_PREVENTION,
                "must be CANCEL_NEWEST, CANCEL_OLDEST or NONE");
        rules.check(order.has(Field.SELF_TRADE_ID), order, Field.SELF_TRADE_ID, "is required with selfTradePrevention");
        rules.check(!order.has(Field.MIN_QUANTITY), order, Field.MIN_QUANTITY, "cannot go with selfTradePrevention");
        rules.check(
                !order.has(Field.MIN_TRIGGER_QUANTITY) || !order.has(Field.PEG),
                order,
                Field.MIN_TRIGGER_QUANTITY,
                "cannot go with selfTradePrevention on a midpoint order");
    }

    private void minimum(NewOrder order, Field field, Routing routing) {
        boolean midpoint = order.has(Field.PEG);
        if (!settings.isOnPillar(order)) {
            if (field == Field.MIN_TRIGGER_QUANTITY) {
                rules.check(midpoint, order, field, "is only for a midpoint order on an unmigrated symbol");
            } else {
                rules.check(
                        isLimit(order) && isIoc(order) && !midpoint,
                        order,
                        field,
                        "needs an IMMEDIATE_OR_CANCEL limit order, with no peg, on an unmigrated symbol");
            }
            return;
        }
        boolean dark = order.displayQuantity() == 0 && isDay(order);
        rules.check(
                routing == Routing.SOC
                        ? isLimit(order) && !order.has(Instruction.TRADE_AT_SWEEP)
                        : routing != Routing.DNS && (midpoint || dark),
                order,
                field,
                "needs a LIMIT order that is IMMEDIATE_OR_CANCEL with only DO_NOT_ROUTE, or a midpoint or hidden order without it");
        if (order.fields().number(field) != 0) {
            atLeastOneLot(order, field, "or zero");
        }
    }

    private void atLeastOneLot(NewOrder order, Field field, String when) {
        int lot = settings.roundLot(order);
        if (order.fields().number(field) < lot) {
            throw rules.broken(order, field, "must be at least a round lot (" + lot + ") " + when);
        }
    }

    private void dayOrIocLimit(NewOrder order, Field field) {
        boolean holds = isLimit(order) && isDayOrIoc(order);
        rules.check(holds, order, field, "needs a LIMIT order that is DAY or IMMEDIATE_OR_CANCEL");
    }

    /** Refuses the order's instructions, unless the condition holds. */
    private void instructionsNeed(boolean holds, NewOrder order, String rule) {
        rules.check(holds, order, Field.INSTRUCTIONS, rule);
    }

    private static boolean isLimit(NewOrder order) {
        return order.orderType() == OrderType.LIMIT;
    }

    private static boolean isDay(NewOrder order) {
        return order.timeInForce() == TimeInForce.DAY;
    }

    private static boolean isIoc(NewOrder order) {
        return order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL;
    }

    private static boolean isDayOrIoc(NewOrder order) {
        return isDay(order) || isIoc(order);
    }
}
