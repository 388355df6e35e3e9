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

    protected MessageView() {}

    /** Reads a copy of the message, so the view outlives the callback. */
    @SuppressWarnings("unchecked") // each subclass is final, and gives its own type
    public final M wrap(RawMessage message) {
        reader.wrap(message);
        return (M) this;
    }

    /** For a field that has no accessor. */
    public final FixReader reader() {
        return reader;
    }

    /** Tag 54. Null also if it is no plain side, as on a cross. */
    public final @Nullable Side side() {
        return FixCodes.side(reader.character(Tags.SIDE));
    }

    /** Tag 35. */
    public final CharSequence msgType() {
        return text(Tags.MSG_TYPE);
    }

    /** Tag 1. */
    public final CharSequence account() {
        return text(Tags.ACCOUNT);
    }

    /** Tag 11. */
    public final CharSequence clientOrderId() {
        return text(Tags.CL_ORD_ID);
    }

    /** Tag 14. */
    public final long cumQuantity() {
        return reader.number(Tags.CUM_QTY);
    }

    /** Tag 17. */
    public final CharSequence execId() {
        return text(Tags.EXEC_ID);
    }

    /** Tag 19: the fill that is busted or corrected. */
    public final CharSequence execRefId() {
        return text(Tags.EXEC_REF_ID);
    }

    /** Tag 20. */
    public final char execTransType() {
        return reader.character(Tags.EXEC_TRANS_TYPE);
    }

    /** Tag 30. */
    public final CharSequence lastMarket() {
        return text(Tags.LAST_MKT);
    }

    /** Tag 31. */
    public final long lastPrice() {
        return reader.price(Tags.LAST_PX);
    }

    /** Tag 32. */
    public final long lastQuantity() {
        return reader.number(Tags.LAST_QTY);
    }

    /** Tag 37. */
    public final CharSequence venueOrderId() {
        return text(Tags.ORDER_ID);
    }

    /** Tag 38. */
    public final long quantity() {
        return reader.number(Tags.ORDER_QTY);
    }

    /** Tag 39. */
    public final char orderStatus() {
        return reader.character(Tags.ORD_STATUS);
    }

    /** Tag 40. */
    public final char orderType() {
        return reader.character(Tags.ORD_TYPE);
    }

    /** Tag 41. */
    public final CharSequence originalClientOrderId() {
        return text(Tags.ORIG_CL_ORD_ID);
    }

    /** Tag 44. */
    public final long price() {
        return reader.price(Tags.PRICE);
    }

    /** Tag 55. */
    public final CharSequence symbol() {
        return text(Tags.SYMBOL);
    }

    /** Tag 58. */
    public final CharSequence text() {
        return text(Tags.TEXT);
    }

    /** Tag 59. */
    public final char timeInForce() {
        return reader.character(Tags.TIME_IN_FORCE);
    }

    /** Tag 150. */
    public final char execType() {
        return reader.character(Tags.EXEC_TYPE);
    }

    /** Tag 151. */
    public final long leavesQuantity() {
        return reader.number(Tags.LEAVES_QTY);
    }

    /** Tag 434: 1 for a cancel, 2 for a replace. */
    public final char cancelRejectResponseTo() {
        return reader.character(Tags.CXL_REJ_RESPONSE_TO);
    }

    /** The tag's value, in a buffer of its own. */
    protected final CharSequence text(int tag) {
        return reader.text(tag, texts.computeIfAbsent(tag, (int unused) -> new Text()));
    }
}
