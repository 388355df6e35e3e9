package io.buttonwood.session.internal.event;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable copy of an order. Its text and terms stay in one array, as a query may return a million of them. */
final class OrderCopy extends OrderSnapshot {
    private final @Nullable Instrument instrument;
    private final @Nullable Side side;
    private final long userRef;

    /** The first id, the current id, the venue's id, the account and the encoded terms. */
    private final byte[] bytes;

    private final int currentIdAt;
    private final int venueIdAt;
    private final int accountAt;
    private final int termsAt;

    OrderCopy(OrderView order, Text encodedTerms, Text scratch) {
        order.copyStateTo(this);
        instrument = order.instrument();
        side = order.side();
        userRef = order.userRef();
        currentIdAt = scratch.set(order.clientOrderId).length();
        venueIdAt = scratch.append(order.currentClientOrderId).length();
        accountAt = scratch.append(order.venueOrderId).length();
        termsAt = scratch.append(order.account()).length();
        bytes = Arrays.copyOf(scratch.append(encodedTerms).bytes(), scratch.length());
    }

    @Override
    public CharSequence clientOrderId() {
        return text(0, currentIdAt);
    }

    @Override
    public CharSequence currentClientOrderId() {
        return text(currentIdAt, venueIdAt);
    }

    @Override
    public CharSequence venueOrderId() {
        return text(venueIdAt, accountAt);
    }

    @Override
    public @Nullable Instrument instrument() {
        return instrument;
    }

    @Override
    public @Nullable Side side() {
        return side;
    }

    @Override
    public CharSequence account() {
        return text(accountAt, termsAt);
    }

    @Override
    public long userRef() {
        return userRef;
    }

    @Override
    public NewOrder terms() {
        return view().terms();
    }

    @Override
    public Map<String, Object> properties() {
        return view().properties();
    }

    @Override
    public Order copy() {
        return this;
    }

    @Override
    public String toString() {
        return view().toString();
    }

    private String text(int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1);
    }

    private OrderView view() {
        OrderView view = new OrderView();
        view.clientOrderId.set(clientOrderId());
        view.currentClientOrderId.set(currentClientOrderId());
        view.venueOrderId.set(venueOrderId());
        view.encodedTerms(new FieldCodec()).set(bytes, termsAt, bytes.length - termsAt);
        copyStateTo(view);
        return view;
    }
}
