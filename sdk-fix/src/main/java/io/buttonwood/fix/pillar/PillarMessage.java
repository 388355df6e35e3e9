package io.buttonwood.fix.pillar;

import io.buttonwood.api.Fields;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.internal.PillarCodes;
import io.buttonwood.fix.pillar.internal.PillarTags;

/**
 * The fields that the Pillar dialects share. {@link #leavesQuantity} is 0 on a repricing or replenishment, although the
 * order is open.
 *
 * @param <M> the dialect's view, which {@link #wrap} returns
 */
public abstract class PillarMessage<M extends PillarMessage<M>> extends MessageView<M> {

    protected PillarMessage() {}

    /** The number in a tag 58 of the form {@code Rnnn: text}, or -1. */
    public final int reasonCode() {
        return PillarCodes.reasonCode(text());
    }

    /** Tag 20005: whether the request that this answers had to wait for the venue's rate limit. */
    public final boolean wasThrottled() {
        return reader().character(PillarTags.FLOW_INDICATOR) == '1';
    }

    /** Tag 30003: whether this allocates a trade, and is not a new one. */
    public final boolean isAllocation() {
        return reader().flag(PillarTags.ALLOCATION_INDICATOR);
    }

    /** Tag 43: whether the venue is sending it again. */
    public final boolean isPossibleDuplicate() {
        return reader().flag(Tags.POSS_DUP_FLAG);
    }

    /** Tag 20009 or, without it, tag 52. */
    public final long sendingTime() {
        long fine = reader().timestamp(PillarTags.NANOSECOND_SENDING_TIME);
        return fine != Fields.ABSENT ? fine : reader().timestamp(Tags.SENDING_TIME);
    }

    /** Tag 20010 or, without it, tag 60. */
    public final long transactTime() {
        long fine = reader().timestamp(PillarTags.NANOSECOND_TRANSACT_TIME);
        return fine != Fields.ABSENT ? fine : reader().timestamp(Tags.TRANSACT_TIME);
    }

    /** Tag 18. */
    public final char execInst() {
        return reader().character(Tags.EXEC_INST);
    }

    /** Tag 34. */
    public final long sequenceNumber() {
        return reader().number(Tags.MSG_SEQ_NUM);
    }

    /** Tag 45, of a session reject. */
    public final long refSequenceNumber() {
        return reader().number(Tags.REF_SEQ_NUM);
    }

    /** Tag 49: the market's MIC. */
    public final CharSequence market() {
        return text(Tags.SENDER_COMP_ID);
    }

    /** Tag 50: the login that sent the order, on a drop copy too. */
    public final CharSequence originatingLogin() {
        return text(Tags.SENDER_SUB_ID);
    }

    /** Tag 54. */
    public final char sideCode() {
        return reader().character(Tags.SIDE);
    }

    /** Tag 56: our login. */
    public final CharSequence targetCompId() {
        return text(Tags.TARGET_COMP_ID);
    }

    /** Tag 57: the order's market maker id, or the badge of the broker who handled it. */
    public final CharSequence targetSubId() {
        return text(Tags.TARGET_SUB_ID);
    }

    /** Tag 109. */
    public final CharSequence clientId() {
        return text(PillarTags.CLIENT_ID);
    }

    /** Tag 110. */
    public final long minQuantity() {
        return reader().number(Tags.MIN_QTY);
    }

    /** Tag 111. */
    public final long displayQuantity() {
        return reader().number(Tags.MAX_FLOOR);
    }

    /** Tag 115: the order's tag 128. */
    public final CharSequence onBehalfOfCompId() {
        return text(Tags.ON_BEHALF_OF_COMP_ID);
    }

    /** Tag 116. */
    public final CharSequence onBehalfOfSubId() {
        return text(PillarTags.ON_BEHALF_OF_SUB_ID);
    }

    /** Tag 122. */
    public final long originalSendingTime() {
        return reader().timestamp(Tags.ORIG_SENDING_TIME);
    }

    /** Tag 128: the order's MPID. */
    public final CharSequence firm() {
        return text(Tags.DELIVER_TO_COMP_ID);
    }

    /** Tag 336. */
    public final char tradingSessionId() {
        return reader().character(Tags.TRADING_SESSION_ID);
    }

    /** Tag 371, of a session reject. */
    public final long refTagId() {
        return reader().number(Tags.REF_TAG_ID);
    }

    /** Tag 372, of a session reject. */
    public final CharSequence refMsgType() {
        return text(Tags.REF_MSG_TYPE);
    }

    /** Tag 373. */
    public final long sessionRejectReason() {
        return reader().number(Tags.SESSION_REJECT_REASON);
    }

    /** Tag 789, of a session message. */
    public final long nextExpectedSequenceNumber() {
        return reader().number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM);
    }

    /** Tag 1409, of a logon or logout. */
    public final long sessionStatus() {
        return reader().number(PillarTags.SESSION_STATUS);
    }

    /** Tag 7928. */
    public final char selfTradeType() {
        return reader().character(PillarTags.SELF_TRADE_TYPE);
    }

    /** Tag 9202. */
    public final char specialOrderType() {
        return reader().character(PillarTags.SPECIAL_ORD_TYPE);
    }

    /** Tag 9303. */
    public final char routingInst() {
        return reader().character(PillarTags.ROUTING_INST);
    }

    /** Tag 9416. */
    public final char extendedExecInst() {
        return reader().character(PillarTags.EXTENDED_EXEC_INST);
    }

    /** Tag 9448. */
    public final CharSequence introducingBadgeId() {
        return text(PillarTags.INTRODUCING_BADGE_ID);
    }

    /** Tag 9449. */
    public final CharSequence billTo() {
        return text(PillarTags.BILL_TO);
    }

    /** Tag 9478. */
    public final char interestType() {
        return reader().character(PillarTags.INTEREST_TYPE);
    }

    /** Tag 9483: the same on both sides of a trade, and on its drop copies. */
    public final CharSequence dealId() {
        return text(PillarTags.DEAL_ID);
    }

    /** Tag 9730. */
    public final CharSequence liquidityIndicator() {
        return text(PillarTags.LIQUIDITY_INDICATOR);
    }

    /** Tag 20001. */
    public final char attributedQuote() {
        return reader().character(PillarTags.ATTRIBUTED_QUOTE);
    }

    /** Tag 20002. */
    public final char proactiveIfLocked() {
        return reader().character(PillarTags.PROACTIVE_IF_LOCKED);
    }

    /** Tag 20003. */
    public final char cancelInsteadOfReprice() {
        return reader().character(PillarTags.CANCEL_INSTEAD_OF_REPRICE);
    }

    /** Tag 20004. */
    public final long workingPrice() {
        return reader().price(PillarTags.WORKING_PRICE);
    }

    /** Tag 20006. */
    public final char workingAwayFromDisplay() {
        return reader().character(PillarTags.WORKING_AWAY_FROM_DISPLAY);
    }

    /** Tag 20007. */
    public final char unsolicitedAckType() {
        return reader().character(PillarTags.UNSOLICITED_ACK_TYPE);
    }

    /** Tag 20013. */
    public final char subIdIndicator() {
        return reader().character(PillarTags.SUB_ID_INDICATOR);
    }

    /** Tag 20022. */
    public final CharSequence allocationFirm() {
        return text(PillarTags.ALLOCATION_FIRM_MPID);
    }

    /** Tag 20024. */
    public final CharSequence allocationFirmBadgeId() {
        return text(PillarTags.ALLOCATION_FIRM_BADGE_ID);
    }

    /** Tag 30002. */
    public final CharSequence refDealId() {
        return text(PillarTags.REF_DEAL_ID);
    }

    /** Tag 30006. */
    public final CharSequence originalDealId() {
        return text(PillarTags.ORIGINAL_DEAL_ID);
    }

    /** Tag 30016. */
    public final long refExecTime() {
        return reader().timestamp(PillarTags.REF_EXEC_TIMESTAMP);
    }
}
