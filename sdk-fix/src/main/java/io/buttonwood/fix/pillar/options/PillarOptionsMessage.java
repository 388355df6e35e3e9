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
 * The fields of a {@code pillar-options} report or drop copy. Keep one, and reuse it:
 * {@code view.wrap(fill.message()).contraFirm()}.
 */
public final class PillarOptionsMessage extends PillarMessage<PillarOptionsMessage> {
    /** Tag 77. */
    public char openClose() {
        return reader().character(Tags.OPEN_CLOSE);
    }

    /** Tag 99. */
    public long stopPrice() {
        return reader().price(Tags.STOP_PX);
    }

    /** Tag 167. */
    public CharSequence securityType() {
        return text(Tags.SECURITY_TYPE);
    }

    /** Tag 200: the digits {@code yyyymm}. */
    public long maturityMonthYear() {
        return reader().number(Tags.MATURITY_MONTH_YEAR);
    }

    /** Tag 201: 0 for a put, 1 for a call. */
    public char putCall() {
        return reader().character(Tags.PUT_OR_CALL);
    }

    /** Tag 202. */
    public long strikePrice() {
        return reader().price(Tags.STRIKE_PRICE);
    }

    /** Tag 203: E for a cross's first side, C for its contra. */
    public char coveredOrUncovered() {
        return reader().character(OptionTags.COVERED_OR_UNCOVERED);
    }

    /** Tag 204. */
    public @Nullable Capacity capacity() {
        return OptionCodes.capacityOf(reader().character(Tags.CUSTOMER_OR_FIRM));
    }

    /** Tag 205. */
    public long maturityDay() {
        return reader().number(Tags.MATURITY_DAY);
    }

    /** Tag 277. */
    public char tradeCondition() {
        return reader().character(OptionTags.TRADE_CONDITION);
    }

    /** Tag 337: the other side's MPID. */
    public CharSequence contraFirm() {
        return text(PillarOptionTags.CONTRA_TRADER);
    }

    /** Tag 375. */
    public CharSequence contraClearingFirm() {
        return text(Tags.CONTRA_BROKER);
    }

    /** Tag 378: 1 for a good-till-cancel order's renewal, 3 for a repricing. */
    public char restatementReason() {
        return reader().character(PillarTags.EXEC_RESTATEMENT_REASON);
    }

    /** Tag 382. */
    public long contraCount() {
        return reader().number(Tags.NO_CONTRA_BROKERS);
    }

    /** Tag 439. */
    public CharSequence clearingFirm() {
        return text(OptionTags.CLEARING_FIRM);
    }

    /** Tag 440. */
    public CharSequence clearingAccount() {
        return text(OptionTags.CLEARING_ACCOUNT);
    }

    /** Tag 442: 1 for a single order, 2 for a leg, 3 for a whole spread. */
    public char multilegReportingType() {
        return reader().character(OptionTags.MULTILEG_REPORTING_TYPE);
    }

    /** Tag 526. */
    public CharSequence clearingData() {
        return text(OptionTags.OPTIONAL_DATA);
    }

    /** Tag 548. */
    public CharSequence crossId() {
        return text(OptionTags.CROSS_ID);
    }

    /** Tag 654. */
    public CharSequence legId() {
        return text(OptionTags.LEG_REF_ID);
    }

    /** Tag 7929. */
    public CharSequence capStrategyId() {
        return text(PillarOptionTags.CAP_STRATEGY_ID);
    }

    /** Tag 20014. */
    public CharSequence giveUpMarketMaker() {
        return text(PillarOptionTags.GIVE_UP_MARKET_MAKER);
    }

    /** Tag 20015. */
    public long surrenderPercent() {
        return reader().number(PillarOptionTags.ALLOCATION_PCT);
    }

    /** Tag 20016. */
    public @Nullable Capacity contraCapacity() {
        return OptionCodes.capacityOf(reader().character(PillarOptionTags.CONTRA_CUSTOMER_OR_FIRM));
    }

    /** Tag 20017. */
    public CharSequence contraClearingAccount() {
        return text(PillarOptionTags.CONTRA_CLEARING_ACCOUNT);
    }

    /** Tag 20018. */
    public char contraOpenClose() {
        return reader().character(PillarOptionTags.CONTRA_OPEN_CLOSE);
    }

    /** Tag 20019. */
    public CharSequence contraMarketMaker() {
        return text(PillarOptionTags.CONTRA_MARKET_MAKER);
    }

    /** Tag 20020. */
    public char contraCrossType() {
        return reader().character(PillarOptionTags.CONTRA_CROSS_TYPE);
    }

    /** Tag 20021. */
    public char contraCoveredOrUncovered() {
        return reader().character(PillarOptionTags.CONTRA_COVERED_OR_UNCOVERED);
    }

    /** Tag 20023. */
    public CharSequence allocationMarketMaker() {
        return text(PillarOptionTags.ALLOCATION_FIRM_MMID);
    }

    /** Tag 20025. */
    public CharSequence targetCancelSenderCompId() {
        return text(PillarOptionTags.TARGET_CANCEL_SENDER_COMP_ID);
    }

    /** Tag 20026. */
    public CharSequence targetCancelFirm() {
        return text(PillarOptionTags.TARGET_CANCEL_MPID);
    }

    /** Tag 20027. */
    public char bulkAction() {
        return reader().character(PillarOptionTags.BULK_ACTION);
    }

    /** Tag 20028. */
    public long bestBidQuantity() {
        return reader().number(PillarOptionTags.BEST_BID_QTY);
    }

    /** Tag 20029. */
    public long bestBidPrice() {
        return reader().price(PillarOptionTags.BEST_BID_PRICE);
    }

    /** Tag 20030. */
    public long percentageStrike() {
        return reader().price(PillarOptionTags.PERCENTAGE_STRIKE);
    }

    /** Tag 20031. */
    public long percentagePrice() {
        return reader().price(PillarOptionTags.PERCENTAGE_PRICE);
    }

    /** Tag 20032. */
    public boolean isTiedHedge() {
        return reader().flag(PillarOptionTags.TIED_HEDGE_INDICATOR);
    }

    /** Tag 20033. */
    public long bestOfferQuantity() {
        return reader().number(PillarOptionTags.BEST_OFFER_QTY);
    }

    /** Tag 20034. */
    public long bestOfferPrice() {
        return reader().price(PillarOptionTags.BEST_OFFER_PRICE);
    }

    /** Tag 20035. */
    public boolean isTiedToStock() {
        return reader().flag(PillarOptionTags.TIED_TO_STOCK);
    }

    /** Tag 20037: with a price's eight decimals. */
    public long referenceDelta() {
        return reader().price(PillarOptionTags.REF_DELTA);
    }

    /** Tag 20038. */
    public long stockPrice() {
        return reader().price(PillarOptionTags.STOCK_PRICE);
    }

    /** Tag 20039. */
    public long stockQuantity() {
        return reader().number(PillarOptionTags.STOCK_QTY);
    }

    /** Tag 20040. */
    public long packageLinkId() {
        return reader().number(PillarOptionTags.PACKAGE_LINK_ID);
    }

    /** Tag 20041. */
    public CharSequence auctionId() {
        return text(PillarOptionTags.AUCTION_ID);
    }

    /** Tag 20043: 0 if there was none. */
    public long protectedBid() {
        return reader().price(PillarOptionTags.PROTECTED_BEST_BID);
    }

    /** Tag 20044: 0 if there was none. */
    public long protectedOffer() {
        return reader().price(PillarOptionTags.PROTECTED_BEST_OFFER);
    }

    /** Tag 20045. */
    public long referencePrice() {
        return reader().price(PillarOptionTags.REFERENCE_PRICE);
    }
}
