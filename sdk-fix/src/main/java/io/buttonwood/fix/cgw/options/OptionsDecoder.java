package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.fix.arca.internal.ArcaDecoder;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonReports;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.Report;

/** Adds legs, crosses, floor trades, allocations and risk to the reports that the gateways share. */
final class OptionsDecoder extends ArcaDecoder {
    OptionsDecoder() {
        super(ArcaDecoder::cgwLiquidity);
    }

    @Override
    public void decode(Frame message, Reports reports) {
        reader.wrap(message);
        if (reader.character(Tags.MSG_TYPE) == MsgType.EXECUTION_REPORT) {
            refine(read(reports));
        } else if (reader.is(Tags.MSG_TYPE, CgwCodes.ALLOCATION_ACK)) {
            allocationAck(reports);
        } else if (reader.is(Tags.MSG_TYPE, CgwCodes.RISK_CONFIGURE_ACK)) {
            riskAck(reports.add(QuoteReport.Type.RISK_ACKNOWLEDGED));
        } else if (reader.is(Tags.MSG_TYPE, CgwCodes.RISK_MASS_CANCEL_ACK)) {
            answer(reports, Tags.CL_ORD_ID, reader.character(CgwTags.MASS_ACTION_RESPONSE), '1', '0');
        } else if (reader.is(Tags.MSG_TYPE, CgwCodes.RISK_ALERT)) {
            QuoteReport alert = reports.add(QuoteReport.Type.RISK_ALERT);
            reader.text(CgwTags.INSTRUMENT_SCOPE_SYMBOL, alert.underlying);
            reader.text(Tags.TEXT, alert.reason);
        } else {
            read(reports);
        }
    }

    /** Describes an external order well enough for a cancel to match it. */
    @Override
    public void describe(NewOrder order) {
        describeTerms(order);
        CommonReports.describeStop(reader, order);
        Capacity capacity = CgwCodes.capacityOf(reader.character(Tags.CUSTOMER_OR_FIRM));
        if (capacity != null) {
            order.capacity(capacity);
        }
        if (reader.character(Tags.ORD_TYPE) == CgwCodes.FLOOR_CROSS) {
            order.fields().setText(Field.CONTRA_ID, reader.string(Tags.ON_BEHALF_OF_COMP_ID));
        }
        if (CommonReports.isLeg(reader) || isParent()) {
            // The price is the spread's, with the venue's sign.
            order.fields().remove(Field.PRICE);
        }
        if (!isParent()) {
            standard.describeInstrument(order);
        }
    }

    private void refine(Report report) {
        keepClearFigures(report);
        if (!CommonReports.isBustOrCorrection(report.type) && reader.character(Tags.ORD_TYPE) == CgwCodes.FLOOR_CROSS) {
            floorTrade(report);
        }
        // A cross is one message, so the reject of one side is that of both.
        boolean wholeCross = report.clientOrderId.isEmpty()
                || (report.type == Report.Type.REJECTED && report.originalClientOrderId.isEmpty());
        if (wholeCross && reader.has(OptionTags.CROSS_ID)) {
            reader.text(OptionTags.CROSS_ID, report.clientOrderId);
            report.side = report.type == Report.Type.REJECTED ? null : FixCodes.side(reader.character(Tags.SIDE));
        }
    }

    /** Keeps a price or quantity only where it is clear whether it is a single order's, a spread's or a leg's. */
    private void keepClearFigures(Report report) {
        reader.text(OptionTags.LEG_REF_ID, report.legId);
        if (isParent()) {
            report.price = CgwCodes.netPrice(report.price);
            if (report.type == Report.Type.FILL && CommonReports.isWholeSpread(reader)) {
                // A spread's fill only sums up the trades that its legs report.
                report.type = Report.Type.STATUS;
                report.cumQuantity = Fields.ABSENT;
            }
        } else if (CommonReports.isLeg(reader) || !reader.is(Tags.SECURITY_TYPE, OptionCodes.OPTION)) {
            report.price = Price.NONE;
        }
        if (CommonReports.isLeg(reader) && report.legId.isEmpty() && report.type != Report.Type.FILL) {
            CommonReports.clearQuantities(report);
        }
    }

    private void floorTrade(Report report) {
        report.notification = reader.has(Tags.DELIVER_TO_COMP_ID)
                && report.type != Report.Type.REJECTED
                && report.type != Report.Type.CANCELLED;
        report.side = FixCodes.side(reader.character(Tags.SIDE));
        if (reader.has(CgwTags.TRADE_ID)) {
            reader.text(CgwTags.TRADE_ID, report.tradeId);
        }
        if (report.notification && report.type == Report.Type.UNKNOWN) {
            report.type = Report.Type.STATUS;
        }
    }

    private void allocationAck(Reports reports) {
        Report report = answer(reports, CgwTags.ALLOC_ID, reader.character(CgwTags.ALLOC_STATUS), '0', '1');
        report.reasonCode = standard.code(CgwTags.ALLOC_REJ_CODE);
        if (report.type == Report.Type.REJECTED && report.reason.isEmpty()) {
            report.reason.set(
                    switch (report.reasonCode) {
                        case 0 -> "unknown account";
                        case 1 -> "incorrect quantity";
                        case 5 -> "unknown order id";
                        case 7 -> "other";
                        default -> "";
                    });
        }
    }

    private Report answer(Reports reports, int idTag, char status, char accepted, char rejected) {
        if (status != accepted && status != rejected) {
            Report unknown = reports.add(Report.Type.UNKNOWN);
            unknown.reason.set("an acknowledgement whose status the dialect does not read");
            return unknown;
        }
        Report report = reports.add(status == accepted ? Report.Type.ACCEPTED : Report.Type.REJECTED);
        reader.text(idTag, report.clientOrderId);
        reader.text(Tags.TEXT, report.reason);
        report.aboutNoOrder = true;
        return report;
    }

    /**
     * Reads the answer to a risk request. One without an underlying says only that the gateway has seen the request. No
     * later message says whether it was applied.
     */
    private void riskAck(QuoteReport report) {
        reader.text(CgwTags.RISK_LIMIT_REQUEST_ID, report.requestId);
        reader.text(CgwTags.INSTRUMENT_SCOPE_SYMBOL, report.underlying);
        reader.text(Tags.TEXT, report.reason);
        report.rejected =
                reader.number(CgwTags.RISK_LIMIT_REQUEST_STATUS) > 0 || reader.number(CgwTags.RISK_LIMIT_STATUS) > 0;
        report.applied = !report.rejected && !report.underlying.isEmpty();
        report.enable = true;
        report.limitType = CgwCodes.limitTypeOf(reader.number(CgwTags.RISK_LIMIT_TYPE));
        report.quantity = reader.number(CgwTags.RISK_LIMIT_AMOUNT);
    }

    private boolean isParent() {
        return !CommonReports.isLeg(reader)
                && (reader.is(Tags.SECURITY_TYPE, OptionCodes.MULTILEG) || CommonReports.isWholeSpread(reader));
    }
}
