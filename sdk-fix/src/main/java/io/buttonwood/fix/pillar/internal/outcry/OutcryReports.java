package io.buttonwood.fix.pillar.internal.outcry;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.PutCall;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonReports;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarDecoder;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Report;
import java.time.LocalDate;

/** Gives an execution report the meaning that it has on the floor (section 6 of the specification). */
public final class OutcryReports {
    private final PillarDecoder decoder;
    private final FixReader reader;

    public OutcryReports(PillarDecoder decoder) {
        this.decoder = decoder;
        this.reader = decoder.reader;
    }

    /** Changes what the electronic decoder made of the message that the shared reader has wrapped. */
    public void refine(Report report) {
        char transaction = reader.character(Tags.EXEC_TRANS_TYPE);
        if (decoder.isAllocation()) {
            allocated(report, transaction);
        } else if (transaction == '1' || transaction == '2') {
            ordinary(report);
        } else {
            byExecType(report);
        }
    }

    private void byExecType(Report report) {
        switch (decoder.standard.execType()) {
            case 'N' -> status(report, FloorStatus.ANNOUNCED);
            case 'P' -> status(report, FloorStatus.APPROVED_CLEAR_THE_BOOK);
            case 'Q' -> status(report, FloorStatus.APPROVED);
            case 'S' -> status(report, FloorStatus.UNAPPROVED);
            case 'W' -> status(report, FloorStatus.UNANNOUNCED);
            case 'X' -> status(report, FloorStatus.UNANNOUNCED_AND_UNAPPROVED);
            // The prose has R for an official's rejection, and the table 8.
            case 'R' -> {
                retype(report, Report.Type.REJECTED);
                report.status = OrderStatus.REJECTED;
                report.floorStatus = FloorStatus.REJECTED;
            }
            case 'U' -> answer(report, Report.Type.ACCEPTED);
            case 'V' -> answer(report, Report.Type.REJECTED);
            case 'J' -> {
                answer(report, Report.Type.REJECTED);
                report.onFloor = true;
            }
            case 'G' -> allocation(report, AllocationUpdated.Status.PENDING);
            case 'H' -> allocation(report, AllocationUpdated.Status.REJECTED);
            default -> ordinary(report);
        }
    }

    /** Gives an external order its percentage price or strike, which tags 44 and 202 do not show. */
    public void describe(NewOrder order) {
        if (reader.price(PillarOptionTags.PERCENTAGE_PRICE) > 0) {
            order.priceType(PriceType.PERCENT_OF_UNDERLYING);
        }
        long percentage = reader.price(PillarOptionTags.PERCENTAGE_STRIKE);
        if (percentage > 0 && reader.price(Tags.STRIKE_PRICE) == 0) {
            int month = Math.toIntExact(reader.number(Tags.MATURITY_MONTH_YEAR));
            LocalDate expiry =
                    LocalDate.of(month / 100, month % 100, Math.toIntExact(reader.number(Tags.MATURITY_DAY)));
            order.instrument(Option.of(
                            reader.string(Tags.SYMBOL),
                            expiry,
                            reader.character(Tags.PUT_OR_CALL) == '1' ? PutCall.CALL : PutCall.PUT,
                            percentage)
                    .withPercentageStrike());
        }
    }

    private void ordinary(Report report) {
        if (CommonReports.isBustOrCorrection(report.type)) {
            reader.text(PillarTags.ORIGINAL_DEAL_ID, report.originalTradeId);
        }
        report.lastPercentage = priceOrNone(PillarOptionTags.PERCENTAGE_PRICE);
        report.onFloor = reader.character(PillarTags.EXTENDED_EXEC_INST) == 'O'
                || reader.has(OptionTags.TRADE_CONDITION)
                || report.lastPercentage > 0;
        if (!report.onFloor) {
            return;
        }
        // The venue never reprices a floor order, and shows 0 for a percentage.
        report.price = Price.NONE;
        if (report.lastPercentage > 0) {
            report.lastPrice = priceOrNone(Tags.LAST_PX);
        }
        if (report.type == Report.Type.REJECTED) {
            report.floorStatus = FloorStatus.REJECTED;
        }
    }

    private void status(Report report, FloorStatus status) {
        retype(report, Report.Type.FLOOR_STATUS);
        report.floorStatus = status;
        report.market.bidPrice = priceOrNone(PillarOptionTags.BEST_BID_PRICE);
        report.market.bidQuantity = reader.number(PillarOptionTags.BEST_BID_QTY);
        report.market.offerPrice = priceOrNone(PillarOptionTags.BEST_OFFER_PRICE);
        report.market.offerQuantity = reader.number(PillarOptionTags.BEST_OFFER_QTY);
        report.market.protectedBid = priceOrNone(PillarOptionTags.PROTECTED_BEST_BID);
        report.market.protectedOffer = priceOrNone(PillarOptionTags.PROTECTED_BEST_OFFER);
    }

    /** Makes the report an answer to a trade or FLEX price request. It names the order too, but must not change it. */
    private void answer(Report report, Report.Type type) {
        retype(report, type);
        report.aboutNoOrder = true;
        report.aboutTrade = true;
        report.originalClientOrderId.clear();
        report.venueOrderId.clear();
    }

    /** Reads an allocation. One that is taken back looks like a bust of the real trade, but must not count as one. */
    private void allocated(Report report, char transaction) {
        allocation(
                report,
                switch (transaction) {
                    case '1' -> AllocationUpdated.Status.CANCELLED;
                    case '2' -> AllocationUpdated.Status.CORRECTED;
                    default ->
                        switch (decoder.standard.execType()) {
                            case 'G' -> AllocationUpdated.Status.PENDING;
                            case 'H', '8' -> AllocationUpdated.Status.REJECTED;
                            default -> AllocationUpdated.Status.FILLED;
                        };
                });
    }

    private void allocation(Report report, AllocationUpdated.Status status) {
        retype(report, Report.Type.ALLOCATION);
        report.allocationStatus = status;
        reader.text(Tags.EXEC_ID, report.execId);
        reader.text(PillarTags.ORIGINAL_DEAL_ID, report.originalTradeId);
        report.side = FixCodes.side(reader.character(Tags.SIDE));
        report.lastQuantity = reader.number(Tags.LAST_QTY) > 0 ? reader.number(Tags.LAST_QTY) : Fields.ABSENT;
        report.lastPrice = priceOrNone(Tags.LAST_PX);
    }

    private void retype(Report report, Report.Type type) {
        report.type = type;
        reader.text(Tags.TEXT, report.reason);
    }

    /** Returns the tag's price, or none if the venue sent 0. */
    private long priceOrNone(int tag) {
        long price = reader.price(tag);
        return price > 0 ? price : Price.NONE;
    }
}
