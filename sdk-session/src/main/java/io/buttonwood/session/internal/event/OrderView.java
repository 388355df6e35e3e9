package io.buttonwood.session.internal.event;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.spi.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A snapshot of an order. Its terms stay encoded until somebody asks, as most callbacks never do. */
public final class OrderView implements Order {
    public final Text clientOrderId = new Text();
    public final Text currentClientOrderId = new Text();
    public final Text venueOrderId = new Text();
    public String session = "";
    public OrderStatus status = OrderStatus.PENDING_NEW;
    public FloorStatus floorStatus = FloorStatus.NONE;
    public boolean external;
    public long quantity;
    public long price;
    public long cumQuantity;
    public long leavesQuantity;
    public long averagePrice;

    private final Text encodedTerms = new Text();

    /** Made when first read: it is several times the size of the rest, and thousands of events may be waiting. */
    private @Nullable NewOrder terms;

    private @Nullable FieldCodec pendingDecode;

    /** Returns the text to put the encoded terms in. */
    public Text encodedTerms(FieldCodec codec) {
        pendingDecode = codec;
        return encodedTerms;
    }

    @Override
    public String session() {
        return session;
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
    public boolean external() {
        return external;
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
    public long quantity() {
        return quantity;
    }

    @Override
    public long price() {
        return price;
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
    public OrderStatus status() {
        return status;
    }

    @Override
    public FloorStatus floorStatus() {
        return floorStatus;
    }

    @Override
    public long cumQuantity() {
        return cumQuantity;
    }

    @Override
    public long leavesQuantity() {
        return leavesQuantity;
    }

    @Override
    public long averagePrice() {
        return averagePrice;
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

    /** A small copy, of a view that the ledger has filled in. */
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

    /** The copy's terms are decoded here, so that it never touches the engine's codec from another thread. */
    void copyTo(OrderView copy) {
        copy.clientOrderId.set(clientOrderId);
        copy.currentClientOrderId.set(currentClientOrderId);
        copy.venueOrderId.set(venueOrderId);
        copy.session = session;
        copy.status = status;
        copy.floorStatus = floorStatus;
        copy.external = external;
        copy.quantity = quantity;
        copy.price = price;
        copy.cumQuantity = cumQuantity;
        copy.leavesQuantity = leavesQuantity;
        copy.averagePrice = averagePrice;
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
