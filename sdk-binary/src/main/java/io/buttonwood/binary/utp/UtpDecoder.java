package io.buttonwood.binary.utp;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Side;
import io.buttonwood.binary.internal.VenueTime;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;

/** Turns the venue's messages into reports. */
final class UtpDecoder implements Decoder {
    private static final int BULK_CANCEL_ACK = 4;
    private static final int NEW_ORDER_ID_ACK = 5;
    private static final int REDUCED = 1;
    private static final int BUST = 1;
    private static final int CORRECTION = 2;

    private final UtpMessage message = new UtpMessage();
    private final VenueTime time = new VenueTime();

    @Override
    public void decode(Frame frame, Reports reports) {
        switch (message.wrap(frame.bytes(), frame.offset(), frame.length()).type()) {
            case ORDER_ACK -> orderAck(reports);
            case CANCEL_ACK_1, CANCEL_ACK_2, REPLACE_ACK ->
                add(reports, message.ackType() == BULK_CANCEL_ACK ? Report.Type.ACCEPTED : Report.Type.PENDING);
            case UROUT -> urout(reports);
            case REPLACED ->
                add(reports, Report.Type.REPLACED).leavesQuantity =
                        message.informationCode() == REDUCED ? message.leavesQuantity() : Fields.ABSENT;
            case REJECT -> reject(reports);
            case FILL, VERBOSE_FILL -> fill(reports);
            case BUST_OR_CORRECT -> bustOrCorrect(reports);
            default ->
                reports.add(Report.Type.UNKNOWN)
                        .reason
                        .set("0x")
                        .appendNumber(message.typeCode(), 16, 4)
                        .append(" is a message type that the dialect does not read");
        }
    }

    @Override
    public void describe(NewOrder order) {
        order.account(message.account()).trader(message.targetSubId());
        Arrays.stream(Side.values())
                .filter(side -> UtpCodes.side(side) == message.side())
                .forEach(order::side);
        if (!message.symbol().isEmpty()) {
            order.instrument(Equity.of(message.symbol().toString(), ""));
        }
    }

    private void orderAck(Reports reports) {
        if (message.ackType() == NEW_ORDER_ID_ACK) {
            add(reports, Report.Type.STATUS).reason.set("the venue has given the order a new id");
        } else {
            add(reports, Report.Type.ACCEPTED);
        }
    }

    private void urout(Reports reports) {
        CancelReason reason = message.cancelReason();
        Report report =
                add(reports, reason == CancelReason.DONE_FOR_DAY ? Report.Type.DONE_FOR_DAY : Report.Type.CANCELLED);
        // A UROUT names the order, never the cancel. Under a replace's id, it is that replace's only answer.
        report.clientOrderId.set(report.originalClientOrderId);
        report.reasonCode = message.informationCode();
        report.reason.set(reason.phrase());
    }

    private void reject(Reports reports) {
        Report report = add(reports, message.rejectsChange() ? Report.Type.CANCEL_REJECTED : Report.Type.REJECTED);
        RejectReason reason = message.rejectReason();
        report.reasonCode = message.rejectCode() == 0 ? reason.code() : message.rejectCode();
        if (report.reason.isEmpty() && reason != RejectReason.UNKNOWN) {
            report.reason.set(reason.phrase());
        }
    }

    /** Reads a fill. It ignores a verbose fill's OrderQty, which after a replace may still be the first order's. */
    private void fill(Reports reports) {
        Report report = add(reports, message.lastQuantity() > 0 ? Report.Type.FILL : Report.Type.STATUS);
        execution(report);
        report.leavesQuantity = message.leavesQuantity();
        report.cumQuantity = absentIfZero(message.cumQuantity());

        char away = message.awayMarketCode();
        boolean routed = away != 0 && away != AwayMarket.NYSE.code();
        report.liquidity = routed ? Liquidity.ROUTED : message.billing().liquidity();
        appendUnlessNull(report.lastMarket, routed ? away : message.lastMarket());
        if (report.liquidityCode.set(message.billingRate()).isEmpty()) {
            appendUnlessNull(report.liquidityCode, message.billingIndicator());
        }
    }

    private void bustOrCorrect(Reports reports) {
        execution(add(
                reports,
                switch (message.correctionType()) {
                    case BUST -> Report.Type.BUST;
                    case CORRECTION -> Report.Type.CORRECTION;
                    default -> Report.Type.IN_DOUBT;
                }));
    }

    private void execution(Report report) {
        report.execId.set(message.execId());
        // The specification does not say that these ids are unique across an order's replaces.
        report.execScope.set(report.clientOrderId);
        report.originalExecId.set(message.execRefId());
        report.lastQuantity = absentIfZero(message.lastQuantity());
        report.lastPrice = message.lastPrice();
    }

    private Report add(Reports reports, Report.Type type) {
        Report report = reports.add(type);
        report.clientOrderId.set(message.clientOrderId());
        report.originalClientOrderId.set(message.originalClientOrderId());
        if (message.meOrderId() > 0) {
            report.venueOrderId.appendNumber(message.meOrderId(), 10, 0);
        }
        report.transactTime = time.epochNanos(reports.tradingDate(), message.transactTimeMillis());
        report.reason.set(message.text());
        return report;
    }

    private static long absentIfZero(long number) {
        return number == 0 ? Fields.ABSENT : number;
    }

    private static void appendUnlessNull(Text text, char code) {
        if (code != 0) {
            text.append(code);
        }
    }
}
