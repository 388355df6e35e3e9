package io.buttonwood.session.internal.event;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.session.spi.Text;

/** The values of an {@link AllocationUpdated}. */
public final class AllocationUpdatedView extends TradeTermsView<AllocationUpdated> implements AllocationUpdated {
    public final Text clientOrderId = new Text();
    public final Text allocationId = new Text();
    public Status allocationStatus = Status.PENDING;

    @Override
    public CharSequence clientOrderId() {
        return clientOrderId;
    }

    @Override
    public CharSequence allocationId() {
        return allocationId;
    }

    @Override
    public Status allocationStatus() {
        return allocationStatus;
    }

    @Override
    void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        AllocationUpdatedView copy = (AllocationUpdatedView) blank;
        copy.clientOrderId.set(clientOrderId);
        copy.allocationId.set(allocationId);
        copy.allocationStatus = allocationStatus;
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
