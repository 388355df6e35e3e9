package io.buttonwood.fix.arca;

import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.fix.codec.Tags;

/**
 * The fields that CGW and GCCG share.
 *
 * @param <M> the dialect's view, which {@link #wrap} returns
 */
public abstract class ArcaMessage<M extends ArcaMessage<M>> extends MessageView<M> {

    protected ArcaMessage() {}

    /** Tag 6. */
    public final long averagePrice() {
        return reader().price(Tags.AVG_PX);
    }

    /** Tag 50. */
    public final CharSequence senderSubId() {
        return text(Tags.SENDER_SUB_ID);
    }

    /** Tag 52. */
    public final long sendingTime() {
        return reader().timestamp(Tags.SENDING_TIME);
    }

    /** Tag 57: the order's tag 50. */
    public final CharSequence targetSubId() {
        return text(Tags.TARGET_SUB_ID);
    }

    /** Tag 60. */
    public final long transactTime() {
        return reader().timestamp(Tags.TRANSACT_TIME);
    }

    /** Tag 76. */
    public final CharSequence execBroker() {
        return text(Tags.EXEC_BROKER);
    }

    /** Tag 102. */
    public final char cancelRejectReason() {
        return reader().character(Tags.CXL_REJ_REASON);
    }

    /** Tag 103, which may be a letter. */
    public final char orderRejectReason() {
        return reader().character(Tags.ORD_REJ_REASON);
    }

    /** Tag 9416. */
    public final char extendedExecInst() {
        return reader().character(ArcaTags.EXTENDED_EXEC_INST);
    }

    /** Tag 9730. */
    public final char liquidityIndicator() {
        return reader().character(ArcaTags.LIQUIDITY_INDICATOR);
    }

    /** Tag 9731: the exchange's id for the trade. */
    public final CharSequence arcaExId() {
        return text(ArcaTags.ARCA_EX_ID);
    }
}
