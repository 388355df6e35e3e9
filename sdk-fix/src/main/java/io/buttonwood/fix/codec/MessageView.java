package io.buttonwood.fix.codec;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.RawMessage;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Text;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A reusable view of an event's message, for one thread. It allocates nothing once warm, and its text is valid until
 * the next {@link #wrap}. An absent field reads as empty text, the character 0, {@link Fields#ABSENT} or null. Prices
 * and amounts are {@link Price}s, and times are epoch nanoseconds.
 *
 * @param <M> the dialect's view, which {@link #wrap} returns
 */
public abstract class MessageView<M extends MessageView<M>> {
    private final FixReader reader = new FixReader();
    private final Int2ObjectHashMap<Text> texts = new Int2ObjectHashMap<>();

    /** Creates a view that has no message yet. */
    protected MessageView() {}

    /** Starts to read a copy of the message. The view therefore outlives the callback. */
    @SuppressWarnings("unchecked") // each subclass is final, and gives its own type
    public final M wrap(RawMessage message) {
        reader.wrap(message);
        return (M) this;
    }

    /** Returns the underlying reader, for a field that has no accessor. */
    public final FixReader reader() {
        return reader;
    }

    /** Returns Side (tag 54), or null if it is absent or no plain side, as on a cross. */
    public final @Nullable Side side() {
        return FixCodes.side(reader.character(Tags.SIDE));
    }

    /** Returns MsgType (tag 35). */
    public final CharSequence msgType() {
        return text(Tags.MSG_TYPE);
    }

    /** Returns Account (tag 1). */
    public final CharSequence account() {
        return text(Tags.ACCOUNT);
    }

    /** Returns ClOrdID (tag 11). */
    public final CharSequence clientOrderId() {
        return text(Tags.CL_ORD_ID);
    }

    /** Returns CumQty (tag 14). */
    public final long cumQuantity() {
        return reader.number(Tags.CUM_QTY);
    }

    /** Returns ExecID (tag 17). */
    public final CharSequence execId() {
        return text(Tags.EXEC_ID);
    }

    /** Returns ExecRefID (tag 19): the fill that is busted or corrected. */
    public final CharSequence execRefId() {
        return text(Tags.EXEC_REF_ID);
    }

    /** Returns ExecTransType (tag 20). */
    public final char execTransType() {
        return reader.character(Tags.EXEC_TRANS_TYPE);
    }

    /** Returns LastMkt (tag 30). */
    public final CharSequence lastMarket() {
        return text(Tags.LAST_MKT);
    }

    /** Returns LastPx (tag 31). */
    public final long lastPrice() {
        return reader.price(Tags.LAST_PX);
    }

    /** Returns LastShares (tag 32). */
    public final long lastQuantity() {
        return reader.number(Tags.LAST_QTY);
    }

    /** Returns OrderID (tag 37). */
    public final CharSequence venueOrderId() {
        return text(Tags.ORDER_ID);
    }

    /** Returns OrderQty (tag 38). */
    public final long quantity() {
        return reader.number(Tags.ORDER_QTY);
    }

    /** Returns OrdStatus (tag 39). */
    public final char orderStatus() {
        return reader.character(Tags.ORD_STATUS);
    }

    /** Returns OrdType (tag 40). */
    public final char orderType() {
        return reader.character(Tags.ORD_TYPE);
    }

    /** Returns OrigClOrdID (tag 41). */
    public final CharSequence originalClientOrderId() {
        return text(Tags.ORIG_CL_ORD_ID);
    }

    /** Returns Price (tag 44). */
    public final long price() {
        return reader.price(Tags.PRICE);
    }

    /** Returns Symbol (tag 55). */
    public final CharSequence symbol() {
        return text(Tags.SYMBOL);
    }

    /** Returns Text (tag 58). */
    public final CharSequence text() {
        return text(Tags.TEXT);
    }

    /** Returns TimeInForce (tag 59). */
    public final char timeInForce() {
        return reader.character(Tags.TIME_IN_FORCE);
    }

    /** Returns ExecType (tag 150). */
    public final char execType() {
        return reader.character(Tags.EXEC_TYPE);
    }

    /** Returns LeavesQty (tag 151). */
    public final long leavesQuantity() {
        return reader.number(Tags.LEAVES_QTY);
    }

    /** Returns CxlRejResponseTo (tag 434): 1 for a cancel, 2 for a replace. */
    public final char cancelRejectResponseTo() {
        return reader.character(Tags.CXL_REJ_RESPONSE_TO);
    }

    /** Returns the tag's value, in a buffer of its own. */
    protected final CharSequence text(int tag) {
        return reader.text(tag, texts.computeIfAbsent(tag, (int unused) -> new Text()));
    }
}
