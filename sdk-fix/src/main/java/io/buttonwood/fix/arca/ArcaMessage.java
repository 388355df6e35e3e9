package io.buttonwood.fix.arca;

import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.fix.codec.Tags;

/**
 * A view of the message fields that CGW and GCCG share.
 *
 * @param <M> the dialect's view, which {@link #wrap} returns
 */
public abstract class ArcaMessage<M extends ArcaMessage<M>> extends MessageView<M> {
    /** Creates a view that has no message yet. */
    protected ArcaMessage() {}

    /** Returns AvgPx (tag 6). */
    public final long averagePrice() {
        return reader().price(Tags.AVG_PX);
    }

    /** Returns SenderSubID (tag 50). */
    public final CharSequence senderSubId() {
        return text(Tags.SENDER_SUB_ID);
    }

    /** Returns SendingTime (tag 52). */
    public final long sendingTime() {
        return reader().timestamp(Tags.SENDING_TIME);
    }

    /** Returns TargetSubID (tag 57): the order's tag 50. */
    public final CharSequence targetSubId() {
        return text(Tags.TARGET_SUB_ID);
    }

    /** Returns TransactTime (tag 60). */
    public final long transactTime() {
        return reader().timestamp(Tags.TRANSACT_TIME);
    }

    /** Returns ExecBroker (tag 76). */
    public final CharSequence execBroker() {
        return text(Tags.EXEC_BROKER);
    }

    /** Returns CxlRejReason (tag 102). */
    public final char cancelRejectReason() {
        return reader().character(Tags.CXL_REJ_REASON);
    }

    /** Returns OrdRejReason (tag 103), which may be a letter. */
    public final char orderRejectReason() {
        return reader().character(Tags.ORD_REJ_REASON);
    }

    /** Returns ExtendedExecInst (tag 9416). */
    public final char extendedExecInst() {
        return reader().character(ArcaTags.EXTENDED_EXEC_INST);
    }

    /** Returns LiquidityIndicator (tag 9730). */
    public final char liquidityIndicator() {
        return reader().character(ArcaTags.LIQUIDITY_INDICATOR);
    }

    /** Returns ArcaExID (tag 9731): the exchange's id for the trade. */
    public final CharSequence arcaExId() {
        return text(ArcaTags.ARCA_EX_ID);
    }
}
