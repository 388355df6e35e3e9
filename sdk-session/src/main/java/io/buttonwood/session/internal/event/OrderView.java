package io.buttonwood.session.internal.event;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.spi.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A snapshot of an order. Its terms stay encoded until somebody asks, as most callbacks never do. */
public final class OrderView extends OrderSnapshot {
    public final Text clientOrderId = new Text();
    public final Text currentClientOrderId = new Text();
    public final Text venueOrderId = new Text();

    private final Text encodedTerms = new Text();

    /** Decoded on first use: it is several times the size of the rest, and thousands of events may be waiting. */
    private @Nullable NewOrder terms;

    private @Nullable FieldCodec pendingDecode;

    /** Returns the text that the caller must fill with the encoded terms, which the codec decodes on demand. */
    public Text encodedTerms(FieldCodec codec) {
        pendingDecode = codec;
        return encodedTerms;
    }

    @Override
    public CharSequence clientOrderId() {
        return clientOrderId;
    }

    @Override
    public CharSequence currentClientOrderId() {
        return currentClientOrderId;
    }

    @Override
    public CharSequence venueOrderId() {
        return venueOrderId;
    }

    @Override
    public @Nullable Instrument instrument() {
        return decoded().instrument();
    }

    @Override
    public @Nullable Side side() {
        return decoded().side();
    }

    @Override
    public CharSequence account() {
        return decoded().account();
    }

    @Override
    public long userRef() {
        return decoded().userRef();
    }

    @Override
    public NewOrder terms() {
        NewOrder copy = new NewOrder();
        copyTerms(copy);
        return copy.session(session);
    }

    @Override
    public Map<String, Object> properties() {
        PropertyMap properties = new PropertyMap().text("session", session);
        describe(properties);
        return properties.map();
    }

    @Override
    public Order copy() {
        OrderView copy = new OrderView();
        copyTo(copy);
        return copy;
    }

    /** Returns a small, immutable copy. The view must have been filled in by the ledger, with its encoded terms. */
    public Order compactCopy(Text scratch) {
        return new OrderCopy(this, encodedTerms, scratch);
    }

    @Override
    public String toString() {
        return "Order" + Printable.of(properties().toString());
    }

    void describe(PropertyMap properties) {
        properties
                .text("clientOrderId", clientOrderId)
                .text(
                        "currentClientOrderId",
                        currentClientOrderId.contentEquals(clientOrderId) ? null : currentClientOrderId)
                .text("venueOrderId", venueOrderId)
                .text("instrument", instrument())
                .text("side", side())
                .number("quantity", quantity)
                .price(decoded().has(Field.LEGS) ? "netPrice" : "price", price)
                .text("priceType", decoded().fields().choice(Field.PRICE_TYPE))
                .rows("legs", decoded().legs())
                .text("account", account())
                .text("status", status)
                .text("floorStatus", floorStatus == FloorStatus.NONE ? null : floorStatus)
                .number("cumQuantity", cumQuantity)
                .number("leavesQuantity", leavesQuantity)
                .price("averagePrice", averagePrice)
                .numberUnless(0, "userRef", userRef())
                .flag("external", external);
    }

    /** Decodes the terms as it copies, so that the copy never touches the engine's codec from another thread. */
    void copyTo(OrderView copy) {
        copy.clientOrderId.set(clientOrderId);
        copy.currentClientOrderId.set(currentClientOrderId);
        copy.venueOrderId.set(venueOrderId);
        copyStateTo(copy);
        copyTerms(copy.decoded());
    }

    private void copyTerms(NewOrder copy) {
        Fields fields = decoded().fields();
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            copy.fields().copy(field, fields);
        }
        copy.quantity(quantity);
        if (price != Price.NONE) {
            copy.fields().setNumber(copy.has(Field.LEGS) ? Field.NET_PRICE : Field.PRICE, price);
        }
    }

    private NewOrder decoded() {
        if (terms == null) {
            terms = new NewOrder();
        }
        if (pendingDecode != null) {
            pendingDecode.read(encodedTerms.bytes(), 0, encodedTerms.length(), terms.fields());
            pendingDecode = null;
        }
        return terms;
    }
}
