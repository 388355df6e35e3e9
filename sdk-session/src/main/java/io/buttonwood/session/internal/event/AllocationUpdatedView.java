package io.buttonwood.session.internal.event;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The values of an {@link AllocationUpdated}. */
public final class AllocationUpdatedView extends EventView<AllocationUpdated> implements AllocationUpdated {
    public final Text requestId = new Text();
    public final Text clientOrderId = new Text();
    public final Text tradeId = new Text();
    public final Text allocationId = new Text();
    public final Text reason = new Text();
    public Status allocationStatus = Status.PENDING;
    public @Nullable Instrument instrument;
    public @Nullable Side side;
    public long quantity;
    public long price;

    AllocationUpdatedView() {
        super(EventType.ALLOCATION_UPDATED);
    }

    @Override
    public CharSequence requestId() {
        return requestId;
    }

    @Override
    public CharSequence clientOrderId() {
        return clientOrderId;
    }

    @Override
    public CharSequence tradeId() {
        return tradeId;
    }

    @Override
    public CharSequence allocationId() {
        return allocationId;
    }

    @Override
    public CharSequence reason() {
        return reason;
    }

    @Override
    public Status allocationStatus() {
        return allocationStatus;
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
    public long quantity() {
        return quantity;
    }

    @Override
    public long price() {
        return price;
    }

    @Override
    public void dispatch(Listener listener) {
        listener.onAllocationUpdated(this);
    }

    @Override
    void copyTo(EventView<?> blank) {
        AllocationUpdatedView copy = (AllocationUpdatedView) blank;
        copy.requestId.set(requestId);
        copy.clientOrderId.set(clientOrderId);
        copy.tradeId.set(tradeId);
        copy.allocationId.set(allocationId);
        copy.reason.set(reason);
        copy.allocationStatus = allocationStatus;
        copy.instrument = instrument;
        copy.side = side;
        copy.quantity = quantity;
        copy.price = price;
    }

    @Override
    void describe(PropertyMap properties) {
        properties
                .text("clientOrderId", clientOrderId)
                .text("requestId", requestId)
                .text("allocationStatus", allocationStatus)
                .text("side", side)
                .number("quantity", quantity)
                .text("instrument", instrument)
                .price("price", price)
                .text("tradeId", tradeId)
                .text("allocationId", allocationId)
                .text("reason", reason);
    }
}
