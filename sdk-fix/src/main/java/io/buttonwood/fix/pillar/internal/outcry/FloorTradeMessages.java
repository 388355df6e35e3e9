package io.buttonwood.fix.pillar.internal.outcry;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarOptionWriter;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Outbound;

/** Writes the requests that go as execution reports: trade, FLEX price and allocation (5.6 to 5.8 of the specification). */
final class FloorTradeMessages {
    private static final char TRADE = 'T';
    private static final char FLEX_PRICE = 'U';
    private static final char ALLOCATION = 'K';
    private static final long BILLION = 1_000_000_000;

    private final PillarOptionSettings settings;
    private final FixWriter writer;
    private final PillarOptionWriter common;

    FloorTradeMessages(PillarOptionSettings settings, FixWriter writer, PillarOptionWriter common) {
        this.settings = settings;
        this.writer = writer;
        this.common = common;
    }

    void trade(Outbound outbound, FloorTrade trade) {
        NewOrder order = outbound.terms();
        Option series = OutcryRules.series(order, leg(outbound));
        settings.login().begin(writer, MsgType.EXECUTION_REPORT, outbound);
        identify(outbound, TRADE);
        writer.price(Tags.LAST_PX, Flex.dollarPrice(order, trade.price()));
        writer.number(Tags.LAST_QTY, trade.quantity());
        writer.character(Tags.SIDE, FixCodes.side(side(outbound)));
        FloorOrderMessages.series(writer, series, Flex.dollarStrike(series));
        writer.character(OptionTags.TRADE_CONDITION, condition(trade.condition()));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.price(PillarOptionTags.PERCENTAGE_STRIKE, Flex.percentageStrike(series));
        writer.price(PillarOptionTags.PERCENTAGE_PRICE, Flex.percentagePrice(order, trade.price()));
    }

    void flexPrice(Outbound outbound, FlexPrice price) {
        settings.login().begin(writer, MsgType.EXECUTION_REPORT, outbound);
        identify(outbound, FLEX_PRICE);
        writer.price(Tags.LAST_PX, price.price());
        FloorOrderMessages.series(writer, OutcryRules.series(outbound.terms(), leg(outbound)), price.strike());
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.price(PillarOptionTags.REFERENCE_PRICE, price.referencePrice());
        writer.text(PillarTags.REF_DEAL_ID, price.tradeId());
    }

    /** Writes one of an allocation's two messages. It overwrites {@code share}. */
    void allocation(Outbound outbound, Allocation allocation, NewOrder share) {
        Rows shares = allocation.allocations();
        int row = outbound.isSecond() ? 1 : 0;
        Allocation.Party party = AllocationSides.party(shares, row);
        CharSequence contra = shares.text(row, Field.CONTRA_ID);
        Option series = OutcryRules.series(outbound.terms(), leg(outbound));
        common.begin("8", outbound, AllocationSides.terms(shares, row, share));
        writer.text(Tags.ACCOUNT, share.account());
        identify(outbound, ALLOCATION);
        writer.number(Tags.LAST_QTY, share.quantity());
        writer.character(Tags.SIDE, FixCodes.side(AllocationSides.side(shares, row, side(outbound))));
        FloorOrderMessages.series(
                writer, series, series.hasPercentageStrike() ? outbound.finalStrike() : series.strike());
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(share.openClose()));
        writer.character(Tags.CUSTOMER_OR_FIRM, OptionCodes.capacity(share.capacity()));
        CommonFields.clearing(writer, share);
        writer.text(PillarOptionTags.CAP_STRATEGY_ID, shares.text(row, Field.STRATEGY_ID));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.number(PillarTags.DEAL_ID, pairId(outbound.time(), outbound.sequenceNumber() - row));
        writer.text(PillarTags.ALLOCATION_FIRM_MPID, party == Allocation.Party.SELF ? settings.login().firm : "");
        writer.text(PillarOptionTags.ALLOCATION_FIRM_MMID, party == Allocation.Party.MARKET_MAKER ? contra : "");
        writer.text(PillarTags.ALLOCATION_FIRM_BADGE_ID, party == Allocation.Party.FLOOR_BROKER ? contra : "");
        writer.text(PillarTags.REF_DEAL_ID, allocation.tradeId());
    }

    private void identify(Outbound outbound, char kind) {
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORDER_ID, outbound.venueOrderId());
        writer.character(Tags.ORD_STATUS, kind);
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.character(Tags.EXEC_TYPE, kind);
    }

    /**
     * Returns the id that both halves bear, from the time in seconds and the first half's sequence number. It is unique
     * for the day, even if the sequence numbers start again.
     */
    private static long pairId(long time, long sequenceNumber) {
        return time / BILLION % 1_000_000 * BILLION + sequenceNumber % BILLION;
    }

    private static int leg(Outbound outbound) {
        return outbound.terms()
                .legs()
                .indexOf(Field.LEG_ID, outbound.request().fields().text(Field.LEG_ID));
    }

    private static Side side(Outbound outbound) {
        int leg = leg(outbound);
        NewOrder order = outbound.terms();
        return (Side) requireNonNull(leg < 0 ? order.side() : order.legs().choice(leg, Field.SIDE));
    }

    private static char condition(FloorTrade.Condition condition) {
        return switch (condition) {
            case SINGLE_LEG -> 'e';
            case SPREAD_WITH_SPREAD -> 'i';
            case SPREAD_WITH_SINGLE_LEGS -> 'm';
            case STOCK_SPREAD_WITH_STOCK_SPREAD -> 'p';
            case STOCK_SPREAD_WITH_SINGLE_LEGS -> 's';
        };
    }
}
