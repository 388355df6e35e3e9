package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.PillarMessage;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarTags;
import org.jspecify.annotations.Nullable;

/**
 * A view of the fields of a {@code pillar-options} report or drop copy. Keep one, and reuse it:
 * {@code view.wrap(fill.message()).contraFirm()}.
 */
public final class PillarOptionsMessage extends PillarMessage<PillarOptionsMessage> {
    /** Returns OpenClose (tag 77). */
    public char openClose() {
        return reader().character(Tags.OPEN_CLOSE);
    }

    /** Returns StopPx (tag 99). */
    public long stopPrice() {
        return reader().price(Tags.STOP_PX);
    }

    /** Returns SecurityType (tag 167). */
    public CharSequence securityType() {
        return text(Tags.SECURITY_TYPE);
    }

    /** Returns MaturityMonthYear (tag 200): the digits {@code yyyymm}. */
    public long maturityMonthYear() {
        return reader().number(Tags.MATURITY_MONTH_YEAR);
    }

    /** Returns PutOrCall (tag 201): 0 for a put, 1 for a call. */
    public char putCall() {
        return reader().character(Tags.PUT_OR_CALL);
    }

    /** Returns StrikePrice (tag 202). */
    public long strikePrice() {
        return reader().price(Tags.STRIKE_PRICE);
    }

    /** Returns CoveredOrUncovered (tag 203): E for a cross's first side, C for its contra. */
    public char coveredOrUncovered() {
        return reader().character(OptionTags.COVERED_OR_UNCOVERED);
    }

    /** Returns CustomerOrFirm (tag 204). */
    public @Nullable Capacity capacity() {
        return OptionCodes.capacityOf(reader().character(Tags.CUSTOMER_OR_FIRM));
    }

    /** Returns MaturityDay (tag 205). */
    public long maturityDay() {
        return reader().number(Tags.MATURITY_DAY);
    }

    /** Returns TradeCondition (tag 277). */
    public char tradeCondition() {
        return reader().character(OptionTags.TRADE_CONDITION);
    }

    /** Returns ContraTrader (tag 337): the other side's MPID. */
    public CharSequence contraFirm() {
        return text(PillarOptionTags.CONTRA_TRADER);
    }

    /** Returns ContraBroker (tag 375). */
    public CharSequence contraClearingFirm() {
        return text(Tags.CONTRA_BROKER);
    }

    /** Returns ExecRestatementReason (tag 378): 1 for a good-till-cancel order's renewal, 3 for a repricing. */
    public char restatementReason() {
        return reader().character(PillarTags.EXEC_RESTATEMENT_REASON);
    }

    /** Returns NoContraBrokers (tag 382). */
    public long contraCount() {
        return reader().number(Tags.NO_CONTRA_BROKERS);
    }

    /** Returns ClearingFirm (tag 439). */
    public CharSequence clearingFirm() {
        return text(OptionTags.CLEARING_FIRM);
    }

    /** Returns ClearingAccount (tag 440). */
    public CharSequence clearingAccount() {
        return text(OptionTags.CLEARING_ACCOUNT);
    }

    /** Returns MultiLegReportingType (tag 442): 1 for a single order, 2 for a leg, 3 for a whole spread. */
    public char multilegReportingType() {
        return reader().character(OptionTags.MULTILEG_REPORTING_TYPE);
    }

    /** Returns OptionalData (tag 526). */
    public CharSequence clearingData() {
        return text(OptionTags.OPTIONAL_DATA);
    }

    /** Returns CrossID (tag 548). */
    public CharSequence crossId() {
        return text(OptionTags.CROSS_ID);
    }

    /** Returns LegRefID (tag 654). */
    public CharSequence legId() {
        return text(OptionTags.LEG_REF_ID);
    }

    /** Returns CapStrategyID (tag 7929). */
    public CharSequence capStrategyId() {
        return text(PillarOptionTags.CAP_STRATEGY_ID);
    }

    /** Returns GiveUpMarketMaker (tag 20014). */
    public CharSequence giveUpMarketMaker() {
        return text(PillarOptionTags.GIVE_UP_MARKET_MAKER);
    }

    /** Returns AllocationPct (tag 20015). */
    public long surrenderPercent() {
        return reader().number(PillarOptionTags.ALLOCATION_PCT);
    }

    /** Returns ContraCustomerOrFirm (tag 20016). */
    public @Nullable Capacity contraCapacity() {
        return OptionCodes.capacityOf(reader().character(PillarOptionTags.CONTRA_CUSTOMER_OR_FIRM));
    }

    /** Returns ContraClearingAccount (tag 20017). */
    public CharSequence contraClearingAccount() {
        return text(PillarOptionTags.CONTRA_CLEARING_ACCOUNT);
    }

    /** Returns ContraOpenClose (tag 20018). */
    public char contraOpenClose() {
        return reader().character(PillarOptionTags.CONTRA_OPEN_CLOSE);
    }

    /** Returns ContraMarketMaker (tag 20019). */
    public CharSequence contraMarketMaker() {
        return text(PillarOptionTags.CONTRA_MARKET_MAKER);
    }

    /** Returns ContraCrossType (tag 20020). */
    public char contraCrossType() {
        return reader().character(PillarOptionTags.CONTRA_CROSS_TYPE);
    }

    /** Returns ContraCoveredOrUncovered (tag 20021). */
    public char contraCoveredOrUncovered() {
        return reader().character(PillarOptionTags.CONTRA_COVERED_OR_UNCOVERED);
    }

    /** Returns AllocationFirmMMID (tag 20023). */
    public CharSequence allocationMarketMaker() {
        return text(PillarOptionTags.ALLOCATION_FIRM_MMID);
    }

    /** Returns TargetCancelSenderCompID (tag 20025). */
    public CharSequence targetCancelSenderCompId() {
        return text(PillarOptionTags.TARGET_CANCEL_SENDER_COMP_ID);
    }

    /** Returns TargetCancelMPID (tag 20026). */
    public CharSequence targetCancelFirm() {
        return text(PillarOptionTags.TARGET_CANCEL_MPID);
    }

    /** Returns BulkAction (tag 20027). */
    public char bulkAction() {
        return reader().character(PillarOptionTags.BULK_ACTION);
    }

    /** Returns BestBidQty (tag 20028). */
    public long bestBidQuantity() {
        return reader().number(PillarOptionTags.BEST_BID_QTY);
    }

    /** Returns BestBidPrice (tag 20029). */
    public long bestBidPrice() {
        return reader().price(PillarOptionTags.BEST_BID_PRICE);
    }

    /** Returns PercentageStrike (tag 20030). */
    public long percentageStrike() {
        return reader().price(PillarOptionTags.PERCENTAGE_STRIKE);
    }

    /** Returns PercentagePrice (tag 20031). */
    public long percentagePrice() {
        return reader().price(PillarOptionTags.PERCENTAGE_PRICE);
    }

    /** Returns whether TiedHedgeIndicator (tag 20032) is Y. */
    public boolean isTiedHedge() {
        return reader().flag(PillarOptionTags.TIED_HEDGE_INDICATOR);
    }

    /** Returns BestOfferQty (tag 20033). */
    public long bestOfferQuantity() {
        return reader().number(PillarOptionTags.BEST_OFFER_QTY);
    }

    /** Returns BestOfferPrice (tag 20034). */
    public long bestOfferPrice() {
        return reader().price(PillarOptionTags.BEST_OFFER_PRICE);
    }

    /** Returns whether TiedToStock (tag 20035) is Y. */
    public boolean isTiedToStock() {
        return reader().flag(PillarOptionTags.TIED_TO_STOCK);
    }

    /** Returns RefDelta (tag 20037), with a price's eight decimals. */
    public long referenceDelta() {
        return reader().price(PillarOptionTags.REF_DELTA);
    }

    /** Returns StockPrice (tag 20038). */
    public long stockPrice() {
        return reader().price(PillarOptionTags.STOCK_PRICE);
    }

    /** Returns StockQty (tag 20039). */
    public long stockQuantity() {
        return reader().number(PillarOptionTags.STOCK_QTY);
    }

    /** Returns PackageLinkID (tag 20040). */
    public long packageLinkId() {
        return reader().number(PillarOptionTags.PACKAGE_LINK_ID);
    }

    /** Returns AuctionID (tag 20041). */
    public CharSequence auctionId() {
        return text(PillarOptionTags.AUCTION_ID);
    }

    /** Returns ProtectedBestBid (tag 20043): 0 if there was none. */
    public long protectedBid() {
        return reader().price(PillarOptionTags.PROTECTED_BEST_BID);
    }

    /** Returns ProtectedBestOffer (tag 20044): 0 if there was none. */
    public long protectedOffer() {
        return reader().price(PillarOptionTags.PROTECTED_BEST_OFFER);
    }

    /** Returns ReferencePrice (tag 20045). */
    public long referencePrice() {
        return reader().price(PillarOptionTags.REFERENCE_PRICE);
    }
}
