package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.PillarDecoder;
import io.buttonwood.fix.pillar.PillarTags;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Report;

/** Adds spreads and bulk cancels to the execution reports that the gateways share (5.10 of the specification). */
final class OrderReports {
    private static final char LEG_REPORT = '2';
    private static final char PARENT_REPORT = '3';

    private final PillarDecoder shared;
    private final FixReader reader;

    OrderReports(PillarDecoder shared) {
        this.shared = shared;
        this.reader = shared.reader();
    }

    /** Adds the execution report that the reader has wrapped. */
    Report read(Decoder.Reports reports) {
        Report.Type type = shared.type();
        boolean trade = type == Report.Type.FILL || type == Report.Type.BUST || type == Report.Type.CORRECTION;
        // It would sum up trades that the legs report.
        boolean summary = trade && reader.character(OptionTags.MULTILEG_REPORTING_TYPE) == PARENT_REPORT;
        Report report = shared.executionReport(reports, summary ? Report.Type.STATUS : type);
        if (summary) {
            report.cumQuantity = Fields.ABSENT;
            report.leavesQuantity = Fields.ABSENT;
        } else if (isLeg()) {
            leg(report, trade);
        } else if (isBulkCancelAnswer() && report.type != Report.Type.REJECTED) {
            report.type = Report.Type.ACCEPTED;
            report.aboutNoOrder = true;
        }
        if (report.type == Report.Type.BUST || report.type == Report.Type.CORRECTION) {
            // Neither gives quantity back to the order.
            report.leavesQuantity = Fields.ABSENT;
        }
        return report;
    }

    /** What a report shows of an order that is not in the journal. */
    void describe(NewOrder order) {
        order.trader(reader.string(PillarTags.ON_BEHALF_OF_SUB_ID));
        shared.standard().describeTerms(order);
        for (TimeInForce timeInForce : TimeInForce.values()) {
            if (FixCodes.timeInForce(timeInForce) == reader.character(Tags.TIME_IN_FORCE)) {
                order.timeInForce(timeInForce);
            }
        }
        Capacity capacity = Codes.capacityOf(reader.character(Tags.CUSTOMER_OR_FIRM));
        if (capacity != null) {
            order.capacity(capacity);
        }
        if (reader.price(Tags.STOP_PX) > 0) {
            order.stopPrice(reader.price(Tags.STOP_PX))
                    .orderType(order.has(Field.PRICE) ? OrderType.STOP_LIMIT : OrderType.STOP);
        }
        if (isLeg()) {
            // The price is the spread's.
            order.fields().remove(Field.PRICE);
            order.fields().setNumber(Field.PART_OF_SPREAD, 1);
        } else if (reader.character(OptionTags.MULTILEG_REPORTING_TYPE) == PARENT_REPORT) {
            order.fields().remove(Field.PRICE);
            if (reader.price(Tags.PRICE) != Price.NONE) {
                order.fields().setNumber(Field.NET_PRICE, reader.price(Tags.PRICE));
            }
            return;
        }
        for (OpenClose openClose : OpenClose.values()) {
            if (FixCodes.openClose(openClose) == reader.character(Tags.OPEN_CLOSE)) {
                order.openClose(openClose);
            }
        }
        shared.standard().describeInstrument(order);
    }

    private void leg(Report report, boolean trade) {
        reader.text(PillarTags.LEG_REF_ID, report.legId);
        report.price = Price.NONE;
        // The specification promises a parent report with these, and not with a repricing.
        report.repeatsParent = report.type == Report.Type.RESTATED || report.type == Report.Type.DONE_FOR_DAY;
        if (report.legId.isEmpty() && !trade) {
            // They are some leg's, and must not pass for the spread's.
            report.quantity = Fields.ABSENT;
            report.leavesQuantity = Fields.ABSENT;
            report.cumQuantity = Fields.ABSENT;
        }
    }

    private boolean isLeg() {
        return reader.character(OptionTags.MULTILEG_REPORTING_TYPE) == LEG_REPORT || reader.has(PillarTags.LEG_REF_ID);
    }

    /** The specification gives this answer no status. An order's own cancel could repeat tag 20027, but has a size. */
    private boolean isBulkCancelAnswer() {
        return reader.has(OptionTags.BULK_ACTION)
                && !reader.has(Tags.ORIG_CL_ORD_ID)
                && reader.number(Tags.ORDER_QTY) <= 0;
    }
}
