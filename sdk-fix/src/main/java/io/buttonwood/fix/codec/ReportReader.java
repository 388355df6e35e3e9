package io.buttonwood.fix.codec;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/**
 * Reads standard FIX's reports and rejects in the forms of every version, as venues mix them. A dialect's decoder
 * composes these steps, and corrects what its venue means otherwise. Each step is about the message that the reader has
 * wrapped.
 */
public final class ReportReader {
    private static final int DUPLICATE_ORDER = 6;

    /** No real quantity is larger, and sums of larger ones would soon overflow. */
    private static final long MOST_QUANTITY = 1_000_000_000_000_000L;

    private final FixReader reader;

    /** Creates the steps for whichever message this reader has wrapped at the time. */
    public ReportReader(FixReader reader) {
        this.reader = reader;
    }

    /** Reads any message but an execution report: a reject of any kind, a sequence reset, or an unknown type. */
    public Report other(Decoder.Reports reports) {
        return switch (reader.character(Tags.MSG_TYPE)) {
            case MsgType.ORDER_CANCEL_REJECT -> cancelReject(reports);
            case MsgType.REJECT -> reject(reports, Tags.SESSION_REJECT_REASON);
            case MsgType.BUSINESS_MESSAGE_REJECT -> reject(reports, Tags.BUSINESS_REJECT_REASON);
            case MsgType.SEQUENCE_RESET ->
                unknown(
                        reports,
                        Tags.NEW_SEQ_NO,
                        " is now the venue's next number: it will not resend the messages before that");
            default -> unknown(reports, Tags.MSG_TYPE, " is a message type that the dialect does not read");
        };
    }

    /** Returns ExecType (150) or, if the message has none, OrdStatus (39). */
    public char execType() {
        return reader.character(reader.has(Tags.EXEC_TYPE) ? Tags.EXEC_TYPE : Tags.ORD_STATUS);
    }

    /** Returns what an execution report means in the standard. */
    public Report.Type type() {
        char status = reader.character(Tags.ORD_STATUS);
        return switch (reader.character(Tags.EXEC_TRANS_TYPE)) {
            case '1' -> Report.Type.BUST;
            case '2' -> Report.Type.CORRECTION;
            case '3' -> statusReport(status);
            default ->
                switch (execType()) {
                    case '0' -> Report.Type.ACCEPTED;
                    case '1', '2', 'F' -> Report.Type.FILL;
                    case '3' -> Report.Type.DONE_FOR_DAY;
                    // With the order still live, only a part of it was cancelled.
                    case '4' ->
                        status() == OrderStatus.NEW && reader.number(Tags.LEAVES_QTY) > 0
                                ? Report.Type.RESTATED
                                : Report.Type.CANCELLED;
                    case '5' -> Report.Type.REPLACED;
                    case '6', 'A', 'E' -> Report.Type.PENDING;
                    case '7', '9', 'B' -> Report.Type.STATUS;
                    case '8' -> Report.Type.REJECTED;
                    case 'C' -> Report.Type.EXPIRED;
                    case 'D' -> Report.Type.RESTATED;
                    case 'G' -> Report.Type.CORRECTION;
                    case 'H' -> Report.Type.BUST;
                    case 'I' -> statusReport(status);
                    default -> reader.number(Tags.LAST_QTY) > 0 ? Report.Type.IN_DOUBT : Report.Type.UNKNOWN;
                };
        };
    }

    /** Adds an execution report of this type. A trade whose quantity is zero or unreadable gets another type. */
    public Report executionReport(Decoder.Reports reports, Report.Type type) {
        char status = reader.character(Tags.ORD_STATUS);
        Report report = aboutOrder(reports.add(type));
        report.quantity = quantity(Tags.ORDER_QTY);
        report.price = reader.price(Tags.PRICE);
        // Zero counts only with the status "filled": some venues send it on an order that is still open.
        long leaves = quantity(Tags.LEAVES_QTY);
        report.leavesQuantity = leaves > 0 || (leaves == 0 && status == '2') ? leaves : Fields.ABSENT;
        // Venues differ on whether a bust's or correction's count is from before it or after.
        report.cumQuantity = type == Report.Type.BUST || type == Report.Type.CORRECTION
                ? Fields.ABSENT
                : reader.number(Tags.CUM_QTY);
        switch (type) {
            case FILL, BUST, CORRECTION -> execution(report);
            case REJECTED -> {
                report.reasonCode = code(Tags.ORD_REJ_REASON);
                report.duplicateId = report.reasonCode == DUPLICATE_ORDER;
            }
            case UNKNOWN -> report.reason.set("an execution report of a kind that the dialect does not read");
            default -> {}
        }
        return report;
    }

    /** Fills in a report's ids, text, status and time, and returns it. */
    public Report aboutOrder(Report report) {
        reader.text(Tags.CL_ORD_ID, report.clientOrderId);
        reader.text(Tags.ORIG_CL_ORD_ID, report.originalClientOrderId);
        if (!reader.is(Tags.ORDER_ID, "NONE")) {
            reader.text(Tags.ORDER_ID, report.venueOrderId);
        }
        reader.text(Tags.TEXT, report.reason);
        report.status = status();
        report.transactTime = Math.max(0, reader.timestamp(Tags.TRANSACT_TIME));
        return report;
    }

    /** Returns the reason code in this tag, or -1. */
    public int code(int tag) {
        long code = reader.number(tag);
        return code >= 0 && code <= Integer.MAX_VALUE ? (int) code : -1;
    }

    /** Gives an external order the report's account, side and price, and its time in force if that is GTC. */
    public void describeTerms(NewOrder order) {
        order.account(reader.string(Tags.ACCOUNT));
        Side side = FixCodes.side(reader.character(Tags.SIDE));
        if (side != null) {
            order.side(side);
        }
        if (reader.price(Tags.PRICE) > 0) {
            order.price(reader.price(Tags.PRICE));
        }
        if (reader.character(Tags.TIME_IN_FORCE) == '1') {
            order.timeInForce(TimeInForce.GOOD_TILL_CANCEL);
        }
    }

    /** Gives an external order the report's stock or option. Call it last, as an invalid symbol throws. */
    public void describeInstrument(NewOrder order) {
        String symbol = reader.string(Tags.SYMBOL);
        if (reader.has(Tags.STRIKE_PRICE) && symbol.length() <= 6) {
            order.instrument(Option.of(symbol, expiry(), putCall(), reader.price(Tags.STRIKE_PRICE)));
        } else if (reader.has(Tags.SYMBOL_SFX)) {
            order.instrument(Equity.of(symbol, reader.string(Tags.SYMBOL_SFX)));
        } else {
            // The root of an option whose series is not given must not pass for the stock.
            Instrument instrument = Instrument.parse(symbol);
            if (instrument instanceof Option || !reader.is(Tags.SECURITY_TYPE, "OPT")) {
                order.instrument(instrument);
            }
        }
    }

    /** Returns what an order status report means. It is never a fill, though it may repeat the last one's figures. */
    private static Report.Type statusReport(char status) {
        return switch (status) {
            case '4' -> Report.Type.CANCELLED;
            case 'C' -> Report.Type.EXPIRED;
            case 'A' -> Report.Type.PENDING;
            case '8' -> Report.Type.UNKNOWN;
            default -> Report.Type.STATUS;
        };
    }

    private void execution(Report report) {
        reader.text(Tags.EXEC_ID, report.execId);
        reader.text(Tags.EXEC_REF_ID, report.originalExecId);
        report.lastQuantity = quantity(Tags.LAST_QTY);
        report.lastPrice = reader.price(Tags.LAST_PX);
        report.priceRounded = reader.isRounded(Tags.LAST_PX);
        report.replacePending = reader.character(Tags.ORD_STATUS) == 'E' || reader.character(Tags.ORD_STATUS) == '6';
        reader.text(Tags.LAST_MKT, report.lastMarket);
        reader.text(Tags.LAST_LIQUIDITY_IND, report.liquidityCode);
        report.liquidity = switch (reader.character(Tags.LAST_LIQUIDITY_IND)) {
            case '1' -> Liquidity.ADDED;
            case '2' -> Liquidity.REMOVED;
            case '3' -> Liquidity.ROUTED;
            case '4' -> Liquidity.AUCTION;
            default -> Liquidity.UNKNOWN;
        };
        if (report.type == Report.Type.FILL && report.lastQuantity <= 0) {
            report.type = report.lastQuantity == 0 ? Report.Type.STATUS : Report.Type.IN_DOUBT;
        } else if (report.type == Report.Type.CORRECTION && report.lastQuantity < 0 && reader.has(Tags.LAST_QTY)) {
            report.type = Report.Type.IN_DOUBT;
        }
    }

    private long quantity(int tag) {
        long quantity = reader.number(tag);
        return quantity > MOST_QUANTITY ? Fields.ABSENT : quantity;
    }

    private @Nullable OrderStatus status() {
        return switch (reader.character(Tags.ORD_STATUS)) {
            case '0', '1' -> OrderStatus.NEW;
            case '2' -> OrderStatus.FILLED;
            case '4' -> OrderStatus.CANCELLED;
            case '8' -> OrderStatus.REJECTED;
            case 'C' -> OrderStatus.EXPIRED;
            default -> null;
        };
    }

    private Report cancelReject(Decoder.Reports reports) {
        Report report = aboutOrder(reports.add(Report.Type.CANCEL_REJECTED));
        report.reasonCode = code(Tags.CXL_REJ_REASON);
        return report;
    }

    private Report unknown(Decoder.Reports reports, int tag, String meaning) {
        Report report = reports.add(Report.Type.UNKNOWN);
        reader.text(tag, report.reason).append(meaning);
        return report;
    }

    private Report reject(Decoder.Reports reports, int reasonTag) {
        char refused = reader.character(Tags.REF_MSG_TYPE);
        Report report = reports.add(
                switch (refused) {
                    case MsgType.ORDER_CANCEL_REQUEST, MsgType.ORDER_CANCEL_REPLACE_REQUEST ->
                        Report.Type.CANCEL_REJECTED;
                    default -> MsgType.isSession(refused) ? Report.Type.UNKNOWN : Report.Type.REJECTED;
                });
        report.sequenceNumber = reader.number(Tags.REF_SEQ_NUM);
        report.reasonCode = code(reasonTag);
        reader.text(Tags.BUSINESS_REJECT_REF_ID, report.clientOrderId);
        reader.text(Tags.TEXT, report.reason);
        long tag = reader.number(Tags.REF_TAG_ID);
        if (tag > 0) {
            report.reason
                    .append(report.reason.isEmpty() ? "(tag " : " (tag ")
                    .appendNumber(tag, 10, 0)
                    .append(')');
        }
        return report;
    }

    private LocalDate expiry() {
        String date = reader.has(Tags.MATURITY_DATE)
                ? reader.string(Tags.MATURITY_DATE)
                : reader.string(Tags.MATURITY_MONTH_YEAR);
        String day = date.length() == 6
                ? new Text()
                        .appendNumber(reader.number(Tags.MATURITY_DAY), 10, 2)
                        .toString()
                : "";
        return LocalDate.parse(date + day, DateTimeFormatter.BASIC_ISO_DATE);
    }

    private PutCall putCall() {
        String cfi = reader.string(Tags.CFI_CODE);
        if (reader.character(Tags.PUT_OR_CALL) == '1' || cfi.startsWith("OC")) {
            return PutCall.CALL;
        } else if (reader.character(Tags.PUT_OR_CALL) == '0' || cfi.startsWith("OP")) {
            return PutCall.PUT;
        }
        throw new IllegalArgumentException("the option is neither a put nor a call");
    }
}
