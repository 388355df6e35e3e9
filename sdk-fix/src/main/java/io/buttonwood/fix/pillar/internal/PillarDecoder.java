package io.buttonwood.fix.pillar.internal;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.ReportReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonReports;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Report;
import org.jspecify.annotations.Nullable;

/** Reads the reports and rejects that both Pillar gateways have. Each dialect's decoder extends it. */
public abstract class PillarDecoder implements Decoder {
    private static final char PENDING_CANCEL = '6';
    private static final char SELF_TRADE_CUT = 'C';
    private static final char ELIGIBLE_FOR_CROSS = 'L';
    private static final char PENDING_MODIFY = 'M';
    private static final char REPLENISHED = '2';
    private static final char REPRICED = '3';

    public final FixReader reader = new FixReader();
    public final ReportReader standard = new ReportReader(reader);
    private @Nullable DropCopyTracker dropCopy;

    @Override
    public final void open(String login) {
        dropCopy = login.contains(FixLogin.DROP_COPY) ? new DropCopyTracker(reader) : null;
    }

    @Override
    public final boolean isCopy() {
        return dropCopy != null;
    }

    /**
     * Decodes the message that {@link #reader} has wrapped, and returns its one report for the dialect to refine.
     * An allocation, and a drop copy's repeat of a trade, are UNKNOWN.
     */
    protected final Report read(Reports reports) {
        char msgType = reader.character(Tags.MSG_TYPE);
        if (msgType == MsgType.EXECUTION_REPORT) {
            return executionReport(reports, type());
        }
        Report report = standard.other(reports);
        if (msgType == MsgType.ORDER_CANCEL_REJECT) {
            // Tag 39 is the request's status.
            report.status = null;
            readPillarFields(reports, report);
        }
        return report;
    }

    /** Returns what the wrapped execution report means. */
    protected final Report.Type type() {
        Report.Type type = standard.type();
        if (isAllocation()) {
            return Report.Type.UNKNOWN;
        } else if (CommonReports.isTrade(type)) {
            return type;
        } else if ((type == Report.Type.ACCEPTED || type == Report.Type.RESTATED) && isDisplayUpdate()) {
            return Report.Type.STATUS;
        }
        long leaves = reader.number(Tags.LEAVES_QTY);
        return switch (standard.execType()) {
            // A self-trade cut is never a fill. If the rest of the order must go too, a cancel follows.
            case SELF_TRADE_CUT ->
                leaves > 0 ? Report.Type.RESTATED : leaves == 0 ? Report.Type.CANCELLED : Report.Type.STATUS;
            case PENDING_MODIFY -> Report.Type.PENDING;
            case ELIGIBLE_FOR_CROSS -> Report.Type.STATUS;
            default -> type;
        };
    }

    /** Adds the wrapped execution report as this type. Call it once for a message. */
    protected final Report executionReport(Reports reports, Report.Type type) {
        Report report = standard.executionReport(reports, type);
        readPillarFields(reports, report);
        reader.text(PillarTags.DEAL_ID, report.tradeId);
        if (report.status == OrderStatus.EXPIRED) {
            report.status = report.type == Report.Type.CANCELLED ? OrderStatus.CANCELLED : OrderStatus.NEW;
        }
        if (CommonReports.isTrade(report.type)) {
            trade(report);
        } else if (isAllocation()) {
            clearFigures(report);
            report.status = null;
            if (report.type == Report.Type.UNKNOWN) {
                report.reason.set("an allocation of a trade, which is no execution");
            }
        } else if (report.type == Report.Type.STATUS && isDisplayUpdate()) {
            displayUpdate(report);
        } else if (standard.execType() == PENDING_CANCEL && !reader.has(Tags.ORIG_CL_ORD_ID)) {
            // Only a bulk cancel names no order. This is all the answer that it gets, and tag 37 is its code.
            report.type = Report.Type.ACCEPTED;
            report.aboutNoOrder = true;
            report.venueOrderId.clear();
        }
        return report;
    }

    /** Returns whether the wrapped message allocates a trade, or takes an allocation back. Neither is an execution. */
    public final boolean isAllocation() {
        return reader.flag(PillarTags.ALLOCATION_INDICATOR);
    }

    @Override
    public void describe(NewOrder order) {
        standard.describeTerms(order);
        order.trader(reader.string(PillarTags.ON_BEHALF_OF_SUB_ID));
        standard.describeInstrument(order);
    }

    private void readPillarFields(Reports reports, Report report) {
        report.reasonCode = PillarCodes.reasonCode(report.reason);
        long fine = reader.timestamp(PillarTags.NANOSECOND_TRANSACT_TIME);
        if (fine > 0) {
            report.transactTime = fine;
        }
        if (reader.is(Tags.ORDER_ID, "0")) {
            report.venueOrderId.clear();
        }
        if (dropCopy != null) {
            dropCopy.startDay(reports.tradingDate());
            dropCopy.qualify(report.clientOrderId);
            dropCopy.qualify(report.originalClientOrderId);
        }
    }

    private void trade(Report report) {
        // A gateway that has lost the session may give a new deal an ExecID that it has used before.
        report.execScope.set(report.tradeId);
        report.replacePending |= reader.character(Tags.ORD_STATUS) == PENDING_MODIFY;
        report.liquidity = PillarCodes.liquidity(reader.text(PillarTags.LIQUIDITY_INDICATOR, report.liquidityCode));
        if (dropCopy != null && dropCopy.isRepeatedTrade(report.type)) {
            report.type = Report.Type.UNKNOWN;
            report.reason.set("another copy of a trade that has been reported");
        }
    }

    private boolean isDisplayUpdate() {
        char ack = reader.character(PillarTags.UNSOLICITED_ACK_TYPE);
        return ack == REPLENISHED
                || ack == REPRICED
                || reader.character(PillarTags.EXEC_RESTATEMENT_REASON) == REPRICED;
    }

    /** Reads a repricing or a replenishment. Tag 151 is 0 though the order is open, and 38 is what is shown or open. */
    private void displayUpdate(Report report) {
        if (reader.character(PillarTags.UNSOLICITED_ACK_TYPE) == REPLENISHED) {
            report.displayQuantity = report.quantity;
        } else {
            report.displayPrice = reader.price(PillarTags.WORKING_PRICE);
        }
        clearFigures(report);
    }

    private static void clearFigures(Report report) {
        CommonReports.clearQuantities(report);
        report.price = Price.NONE;
    }
}
