package io.buttonwood.fix.arca.internal;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Liquidity;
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
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;

/** Reads the reports and rejects that CGW and GCCG share. Each dialect's decoder extends it. */
public abstract class ArcaDecoder implements Decoder {
    /** What a value of tag 9730 means. The gateways use some letters differently. */
    public interface LiquidityCodes {
        Liquidity of(char code);
    }

    private static final char SELF_TRADE_CUT = 'C';
    private static final char DISPLAY_UPDATE = 'U';

    protected final FixReader reader = new FixReader();
    protected final ReportReader standard = new ReportReader(reader);
    private final LiquidityCodes liquidity;
    private boolean copy;

    protected ArcaDecoder(LiquidityCodes liquidity) {
        this.liquidity = liquidity;
    }

    /** Reads tag 9730 as CGW means it. */
    public static Liquidity cgwLiquidity(char code) {
        return switch (code) {
            case 'A', 'P' -> Liquidity.ADDED;
            case 'R', 'F' -> Liquidity.REMOVED;
            case 'O' -> Liquidity.AUCTION;
            case 'X' -> Liquidity.ROUTED;
            default -> Liquidity.UNKNOWN;
        };
    }

    @Override
    public final void open(String login) {
        copy = login.contains(FixLogin.DROP_COPY);
    }

    @Override
    public final boolean isCopy() {
        return copy;
    }

    @Override
    public void decode(Frame message, Reports reports) {
        reader.wrap(message);
        read(reports);
    }

    /** Decodes the message that {@link #reader} has wrapped, and returns its first report for the dialect to refine. */
    protected final Report read(Reports reports) {
        if (reader.character(Tags.MSG_TYPE) == MsgType.EXECUTION_REPORT) {
            return executionReport(reports);
        }
        Report report = standard.other(reports);
        if (report.type == Report.Type.CANCEL_REJECTED) {
            // Tag 39 is the request's status, and tag 37 only an echo, perhaps of tag 11.
            report.status = null;
            if (report.venueOrderId.contentEquals(report.clientOrderId)) {
                report.venueOrderId.clear();
            }
        }
        return report;
    }

    @Override
    public void describe(NewOrder order) {
        describeTerms(order);
        standard.describeInstrument(order);
    }

    /** Describes an external order, but for its instrument. It has the time in force, which a cancel must repeat. */
    protected final void describeTerms(NewOrder order) {
        standard.describeTerms(order);
        CommonReports.describeTimeInForce(reader, order);
    }

    private Report executionReport(Reports reports) {
        Report report = standard.executionReport(reports, type());
        report.execIdPerGateway = true;
        reader.text(ArcaTags.ARCA_EX_ID, report.tradeId);
        if (report.status == OrderStatus.EXPIRED) {
            report.status = report.leavesQuantity > 0 ? OrderStatus.NEW : OrderStatus.CANCELLED;
        }
        if (standard.execType() == DISPLAY_UPDATE) {
            report.displayPrice = report.price;
            report.displayQuantity = reader.number(Tags.LEAVES_QTY);
            report.price = Price.NONE;
            report.leavesQuantity = Fields.ABSENT;
        } else if (CommonReports.isBustOrCorrection(report.type)) {
            // Neither a bust nor a correction gives quantity back to the order.
            report.leavesQuantity = Fields.ABSENT;
        }
        if (report.type == Report.Type.FILL) {
            reader.text(ArcaTags.LIQUIDITY_INDICATOR, report.liquidityCode);
            report.liquidity = liquidity.of(reader.character(ArcaTags.LIQUIDITY_INDICATOR));
            if (report.status == OrderStatus.CANCELLED) {
                // The rest of the order ended with this fill.
                standard.aboutOrder(reports.add(Report.Type.CANCELLED));
            }
        }
        return report;
    }

    private Report.Type type() {
        Report.Type type = standard.type();
        if (CommonReports.isBustOrCorrection(type)) {
            return type;
        }
        return switch (standard.execType()) {
            // A self-trade cut is never a fill, whatever its last quantity.
            case SELF_TRADE_CUT -> survivesCut() ? Report.Type.RESTATED : Report.Type.CANCELLED;
            case DISPLAY_UPDATE -> Report.Type.STATUS;
            default -> reader.has(Tags.EXEC_TYPE) ? type : withoutExecType(type);
        };
    }

    /**
     * Returns whether the order is still open after self-trade prevention has cut it. If the status only says that
     * there was a cut, the open quantity decides.
     */
    private boolean survivesCut() {
        long leaves = reader.number(Tags.LEAVES_QTY);
        return switch (reader.character(Tags.ORD_STATUS)) {
            case '4' -> false;
            case '0', '1' -> leaves != 0;
            default -> leaves > 0;
        };
    }

    /** Works out what a FIX 4.0 report means. That version has the order's status, but no ExecType (150). */
    private Report.Type withoutExecType(Report.Type byStatus) {
        if (reader.number(Tags.LAST_QTY) <= 0) {
            // A replace down to what is filled has the status filled.
            return reader.character(Tags.ORD_STATUS) == '2'
                            && reader.has(Tags.ORIG_CL_ORD_ID)
                            && reader.number(Tags.LAST_QTY) == 0
                    ? Report.Type.REPLACED
                    : byStatus;
        }
        // An order that has ended may still get a fill. A self-trade cut has a quantity too, but no LastMkt.
        boolean ended = byStatus == Report.Type.CANCELLED || byStatus == Report.Type.DONE_FOR_DAY;
        return byStatus == Report.Type.PENDING || (ended && reader.has(Tags.LAST_MKT)) ? Report.Type.FILL : byStatus;
    }
}
