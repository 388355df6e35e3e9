package io.buttonwood.mock.internal.fix;

import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.market.VenueOrder;

/** The codes that mean the same on CGW, GCCG and Pillar. Each gateway's own tables say which of them it allows. */
public final class NyseCodes {
    private NyseCodes() {}

    /** Reads a side. A cross counts as a buy. */
    public static Side side(FixMessage message, int tag) {
        return switch (message.text(tag)) {
            case "2" -> Side.SELL;
            case "5", "S" -> Side.SELL_SHORT;
            case "6" -> Side.SELL_SHORT_EXEMPT;
            default -> Side.BUY;
        };
    }

    /** Reads a time in force. The API has no name for good till crossing, which therefore counts as day. */
    public static TimeInForce timeInForce(FixMessage order) {
        return switch (order.text(Tag.TIME_IN_FORCE)) {
            case "1" -> TimeInForce.GOOD_TILL_CANCEL;
            case "2" -> TimeInForce.AT_THE_OPENING;
            case "3" -> TimeInForce.IMMEDIATE_OR_CANCEL;
            case "4" -> TimeInForce.FILL_OR_KILL;
            case "6" -> TimeInForce.GOOD_TILL_DATE;
            case "7" -> TimeInForce.AT_THE_CLOSE;
            default -> order.is(Tag.ORD_TYPE, "5", "B") ? TimeInForce.AT_THE_CLOSE : TimeInForce.DAY;
        };
    }

    /** Returns an order's OrdStatus (39). An expired order is reported as done for the day. */
    public static String ordStatus(VenueOrder order) {
        return switch (order.status()) {
            case NEW -> "0";
            case PARTIALLY_FILLED -> "1";
            case FILLED -> "2";
            case EXPIRED -> "3";
            case CANCELLED -> "4";
            default -> "8";
        };
    }
}
