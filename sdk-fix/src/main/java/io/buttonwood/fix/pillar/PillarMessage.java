package io.buttonwood.fix.pillar;

import io.buttonwood.api.Fields;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.internal.PillarCodes;
import io.buttonwood.fix.pillar.internal.PillarTags;

/**
 * A view of the message fields that the Pillar dialects share. {@link #leavesQuantity} is 0 on a repricing or
 * replenishment, although the order is open.
 *
 * @param <M> the dialect's view, which {@link #wrap} returns
 */
public abstract class PillarMessage<M extends PillarMessage<M>> extends MessageView<M> {
    /** Creates a view that has no message yet. */
    protected PillarMessage() {}

    /** Returns the number in a tag 58 of the form {@code Rnnn: text}, or -1. */
    public final int reasonCode() {
        return PillarCodes.reasonCode(text());
    }

    /** Returns whether the request that this answers was held up by the venue's rate limit (tag 20005). */
    public final boolean wasThrottled() {
        return reader().character(PillarTags.FLOW_INDICATOR) == '1';
    }

    /** Returns whether this allocates a trade, and is not a new one, from AllocationIndicator (tag 30003). */
    public final boolean isAllocation() {
        return reader().flag(PillarTags.ALLOCATION_INDICATOR);
    }

    /** Returns whether the venue is sending it again, from PossDupFlag (tag 43). */
    public final boolean isPossibleDuplicate() {
        return reader().flag(Tags.POSS_DUP_FLAG);
    }

    /** Returns NanosecondSendingTime (tag 20009) or, without it, tag 52. */
    public final long sendingTime() {
        long fine = reader().timestamp(PillarTags.NANOSECOND_SENDING_TIME);
        return fine != Fields.ABSENT ? fine : reader().timestamp(Tags.SENDING_TIME);
    }

    /** Returns NanosecondTransactTime (tag 20010) or, without it, tag 60. */
    public final long transactTime() {
        long fine = reader().timestamp(PillarTags.NANOSECOND_TRANSACT_TIME);
        return fine != Fields.ABSENT ? fine : reader().timestamp(Tags.TRANSACT_TIME);
    }

    /** Returns ExecInst (tag 18). */
    public final char execInst() {
        return reader().character(Tags.EXEC_INST);
    }

    /** Returns MsgSeqNum (tag 34). */
    public final long sequenceNumber() {
        return reader().number(Tags.MSG_SEQ_NUM);
    }

    /** Returns RefSeqNum (tag 45) of a session reject. */
    public final long refSequenceNumber() {
        return reader().number(Tags.REF_SEQ_NUM);
    }

    /** Returns SenderCompID (tag 49): the market's MIC. */
    public final CharSequence market() {
        return text(Tags.SENDER_COMP_ID);
    }

    /** Returns SenderSubID (tag 50): the login that sent the order, on a drop copy too. */
    public final CharSequence originatingLogin() {
        return text(Tags.SENDER_SUB_ID);
    }

    /** Returns Side (tag 54). */
    public final char sideCode() {
        return reader().character(Tags.SIDE);
    }

    /** Returns TargetCompID (tag 56): our login. */
    public final CharSequence targetCompId() {
        return text(Tags.TARGET_COMP_ID);
    }

    /** Returns TargetSubID (tag 57): the order's market maker id, or the badge of the broker who handled it. */
    public final CharSequence targetSubId() {
        return text(Tags.TARGET_SUB_ID);
    }

    /** Returns ClientID (tag 109). */
    public final CharSequence clientId() {
        return text(PillarTags.CLIENT_ID);
    }

    /** Returns MinQty (tag 110). */
    public final long minQuantity() {
        return reader().number(Tags.MIN_QTY);
    }

    /** Returns MaxFloor (tag 111). */
    public final long displayQuantity() {
        return reader().number(Tags.MAX_FLOOR);
    }

    /** Returns OnBehalfOfCompID (tag 115): the order's tag 128. */
    public final CharSequence onBehalfOfCompId() {
        return text(Tags.ON_BEHALF_OF_COMP_ID);
    }

    /** Returns OnBehalfOfSubID (tag 116). */
    public final CharSequence onBehalfOfSubId() {
        return text(PillarTags.ON_BEHALF_OF_SUB_ID);
    }

    /** Returns OrigSendingTime (tag 122). */
    public final long originalSendingTime() {
        return reader().timestamp(Tags.ORIG_SENDING_TIME);
    }

    /** Returns DeliverToCompID (tag 128): the order's MPID. */
    public final CharSequence firm() {
        return text(Tags.DELIVER_TO_COMP_ID);
    }

    /** Returns TradingSessionID (tag 336). */
    public final char tradingSessionId() {
        return reader().character(Tags.TRADING_SESSION_ID);
    }

    /** Returns RefTagID (tag 371) of a session reject. */
    public final long refTagId() {
        return reader().number(Tags.REF_TAG_ID);
    }

    /** Returns RefMsgType (tag 372) of a session reject. */
    public final CharSequence refMsgType() {
        return text(Tags.REF_MSG_TYPE);
    }

    /** Returns SessionRejectReason (tag 373). */
    public final long sessionRejectReason() {
        return reader().number(Tags.SESSION_REJECT_REASON);
    }

    /** Returns NextExpectedMsgSeqNum (tag 789) of a session message. */
    public final long nextExpectedSequenceNumber() {
        return reader().number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM);
    }

    /** Returns SessionStatus (tag 1409) of a logon or logout. */
    public final long sessionStatus() {
        return reader().number(PillarTags.SESSION_STATUS);
    }

    /** Returns SelfTradeType (tag 7928). */
    public final char selfTradeType() {
        return reader().character(PillarTags.SELF_TRADE_TYPE);
    }

    /** Returns SpecialOrdType (tag 9202). */
    public final char specialOrderType() {
        return reader().character(PillarTags.SPECIAL_ORD_TYPE);
    }

    /** Returns RoutingInst (tag 9303). */
    public final char routingInst() {
        return reader().character(PillarTags.ROUTING_INST);
    }

    /** Returns ExtendedExecInst (tag 9416). */
    public final char extendedExecInst() {
        return reader().character(PillarTags.EXTENDED_EXEC_INST);
    }

    /** Returns IntroducingBadgeID (tag 9448). */
    public final CharSequence introducingBadgeId() {
        return text(PillarTags.INTRODUCING_BADGE_ID);
    }

    /** Returns BillTo (tag 9449). */
    public final CharSequence billTo() {
        return text(PillarTags.BILL_TO);
    }

    /** Returns InterestType (tag 9478). */
    public final char interestType() {
        return reader().character(PillarTags.INTEREST_TYPE);
    }

    /** Returns DealID (tag 9483): the same on both sides of a trade, and on its drop copies. */
    public final CharSequence dealId() {
        return text(PillarTags.DEAL_ID);
    }

    /** Returns LiquidityIndicator (tag 9730). */
    public final CharSequence liquidityIndicator() {
        return text(PillarTags.LIQUIDITY_INDICATOR);
    }

    /** Returns AttributedQuote (tag 20001). */
    public final char attributedQuote() {
        return reader().character(PillarTags.ATTRIBUTED_QUOTE);
    }

    /** Returns ProactiveIfLocked (tag 20002). */
    public final char proactiveIfLocked() {
        return reader().character(PillarTags.PROACTIVE_IF_LOCKED);
    }

    /** Returns CancelInsteadOfReprice (tag 20003). */
    public final char cancelInsteadOfReprice() {
        return reader().character(PillarTags.CANCEL_INSTEAD_OF_REPRICE);
    }

    /** Returns WorkingPrice (tag 20004). */
    public final long workingPrice() {
        return reader().price(PillarTags.WORKING_PRICE);
    }

    /** Returns WorkingAwayFromDisplay (tag 20006). */
    public final char workingAwayFromDisplay() {
        return reader().character(PillarTags.WORKING_AWAY_FROM_DISPLAY);
    }

    /** Returns UnsolicitedAck (tag 20007). */
    public final char unsolicitedAckType() {
        return reader().character(PillarTags.UNSOLICITED_ACK_TYPE);
    }

    /** Returns SubIDIndicator (tag 20013). */
    public final char subIdIndicator() {
        return reader().character(PillarTags.SUB_ID_INDICATOR);
    }

    /** Returns AllocationFirmMPID (tag 20022). */
    public final CharSequence allocationFirm() {
        return text(PillarTags.ALLOCATION_FIRM_MPID);
    }

    /** Returns AllocationFirmIntroducingBadgeID (tag 20024). */
    public final CharSequence allocationFirmBadgeId() {
        return text(PillarTags.ALLOCATION_FIRM_BADGE_ID);
    }

    /** Returns RefDealID (tag 30002). */
    public final CharSequence refDealId() {
        return text(PillarTags.REF_DEAL_ID);
    }

    /** Returns OriginalDealID (tag 30006). */
    public final CharSequence originalDealId() {
        return text(PillarTags.ORIGINAL_DEAL_ID);
    }

    /** Returns RefExecTimestamp (tag 30016). */
    public final long refExecTime() {
        return reader().timestamp(PillarTags.REF_EXEC_TIMESTAMP);
    }
}
