package io.buttonwood.fix.internal;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Report;

/** The steps in reading a report that the decoders of several gateways share. */
public final class CommonReports {
    private static final char LEG_REPORT = '2';
    private static final char PARENT_REPORT = '3';

    private CommonReports() {}

    public static boolean isTrade(Report.Type type) {
        return type == Report.Type.FILL || isBustOrCorrection(type);
    }

    public static boolean isBustOrCorrection(Report.Type type) {
        return type == Report.Type.BUST || type == Report.Type.CORRECTION;
    }

    /** Returns whether the report is about one leg of a spread. */
    public static boolean isLeg(FixReader reader) {
        return reader.has(OptionTags.LEG_REF_ID) || reader.character(OptionTags.MULTILEG_REPORTING_TYPE) == LEG_REPORT;
    }

    /** Returns whether tag 442 says that the report is about a whole spread. */
    public static boolean isWholeSpread(FixReader reader) {
        return reader.character(OptionTags.MULTILEG_REPORTING_TYPE) == PARENT_REPORT;
    }

    /** Removes quantities that must not be taken for the order's. */
    public static void clearQuantities(Report report) {
        report.quantity = Fields.ABSENT;
        report.leavesQuantity = Fields.ABSENT;
        report.cumQuantity = Fields.ABSENT;
    }

    /** Gives an external order the report's time in force. */
    public static void describeTimeInForce(FixReader reader, NewOrder order) {
        for (TimeInForce timeInForce : TimeInForce.values()) {
            if (FixCodes.timeInForce(timeInForce) == reader.character(Tags.TIME_IN_FORCE)) {
                order.timeInForce(timeInForce);
            }
        }
    }

    /** Gives an external order the report's stop price, if it has one, and the order type that goes with it. */
    public static void describeStop(FixReader reader, NewOrder order) {
        if (reader.price(Tags.STOP_PX) > 0) {
            order.stopPrice(reader.price(Tags.STOP_PX))
                    .orderType(order.has(Field.PRICE) ? OrderType.STOP_LIMIT : OrderType.STOP);
        }
    }
}
