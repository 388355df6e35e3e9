package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonReports;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarDecoder;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.fix.pillar.internal.outcry.OutcryReports;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** Adds spreads, quotes and bulk cancels to the execution reports that the gateways share (5.10 of the specification). */
final class OptionsDecoder extends PillarDecoder {
    private static final char QUOTE = '1';
    private static final char RESTATEMENT = 'D';

    private final OutcryReports outcry = new OutcryReports(this);
    private final Text value = new Text();

    @Override
    public void decode(Frame message, Reports reports) {
        if (reader.wrap(message).character(Tags.MSG_TYPE) == MsgType.EXECUTION_REPORT) {
            outcry.refine(electronicReport(reports));
        } else {
            read(reports);
        }
    }

    /** Adds the execution report that the reader has wrapped. */
    private Report electronicReport(Reports reports) {
        Report.Type type = type();
        boolean trade = CommonReports.isTrade(type);
        // A spread's fill only sums up the trades that its legs report.
        boolean summary = trade && CommonReports.isWholeSpread(reader);
        Report report = executionReport(reports, summary ? Report.Type.STATUS : type);
        if (summary) {
            report.cumQuantity = Fields.ABSENT;
            report.leavesQuantity = Fields.ABSENT;
        } else if (CommonReports.isLeg(reader)) {
            leg(report, trade);
        } else if (reader.character(PillarTags.INTEREST_TYPE) == QUOTE) {
            nameQuote(report.clientOrderId);
        } else if (!trade && isBulkCancelAnswer() && report.type != Report.Type.REJECTED) {
            report.type = Report.Type.ACCEPTED;
            report.aboutNoOrder = true;
        }
        if (CommonReports.isBustOrCorrection(report.type)) {
            // Neither a bust nor a correction gives quantity back to the order.
            report.leavesQuantity = Fields.ABSENT;
        }
        return report;
    }

    @Override
    public void describe(NewOrder order) {
        outcry.describe(order);
        describeParties(order);
        standard.describeTerms(order);
        CommonReports.describeTimeInForce(reader, order);
        if (reader.number(Tags.MAX_FLOOR) > 0) {
            order.displayQuantity(reader.number(Tags.MAX_FLOOR));
        }
        if (reader.character(Tags.ORD_TYPE) == FixCodes.orderType(OrderType.MARKET, false)) {
            order.orderType(OrderType.MARKET);
        }
        CommonReports.describeStop(reader, order);
        if (CommonReports.isLeg(reader)) {
            // The price is the spread's.
            order.fields().remove(Field.PRICE);
            order.fields().setNumber(Field.PART_OF_SPREAD, 1);
        } else if (CommonReports.isWholeSpread(reader)) {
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
        standard.describeInstrument(order);
    }

    private void leg(Report report, boolean trade) {
        reader.text(OptionTags.LEG_REF_ID, report.legId);
        report.price = Price.NONE;
        // The specification promises a parent report with these. A repricing is a restatement too.
        report.repeatsParent = report.type == Report.Type.RESTATED
                || report.type == Report.Type.DONE_FOR_DAY
                || standard.execType() == RESTATEMENT;
        if (report.legId.isEmpty() && !trade) {
            // The quantities are those of an unnamed leg, and must not pass for the spread's.
            CommonReports.clearQuantities(report);
        }
    }

    /** Adds a quote's series and side to its id. Quotes may share an id, but an order in the ledger has one of each. */
    private void nameQuote(Text id) {
        id.append('/').append(reader.text(Tags.SYMBOL, value));
        id.append(reader.text(Tags.MATURITY_MONTH_YEAR, value));
        id.append(reader.text(Tags.MATURITY_DAY, value));
        id.append(reader.character(Tags.PUT_OR_CALL) == '1' ? 'C' : 'P');
        id.append(reader.text(Tags.STRIKE_PRICE, value));
        id.append(FixCodes.side(reader.character(Tags.SIDE)) == Side.BUY ? "/BID" : "/OFFER");
    }

    private void describeParties(NewOrder order) {
        order.trader(reader.string(PillarTags.ON_BEHALF_OF_SUB_ID))
                .clearingFirm(reader.string(OptionTags.CLEARING_FIRM))
                .clearingAccount(reader.string(OptionTags.CLEARING_ACCOUNT))
                .clearingData(reader.string(OptionTags.OPTIONAL_DATA));
        Capacity capacity = OptionCodes.capacityOf(reader.character(Tags.CUSTOMER_OR_FIRM));
        if (capacity != null) {
            order.capacity(capacity);
        }
        if (OptionCodes.isMarketMaker(capacity)) {
            int tag = reader.has(PillarOptionTags.GIVE_UP_MARKET_MAKER)
                    ? PillarOptionTags.GIVE_UP_MARKET_MAKER
                    : Tags.TARGET_SUB_ID;
            order.marketMakerId(reader.string(tag));
        }
    }

    /**
     * Returns whether the report answers a bulk cancel, for which the specification gives no status. An order's own
     * cancel could repeat tag 20027, but has a quantity.
     */
    private boolean isBulkCancelAnswer() {
        return reader.has(PillarOptionTags.BULK_ACTION)
                && !reader.has(Tags.ORIG_CL_ORD_ID)
                && reader.number(Tags.ORDER_QTY) <= 0;
    }
}
