package io.buttonwood.session.internal.event;

import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.session.spi.Text;
import java.time.Instant;

/** What order events share. */
public abstract class OrderEventView<E extends OrderEvent> extends EventView<E> {
    public final OrderView order = new OrderView();
    public final Text requestId = new Text();
    public final Text reason = new Text();
    public long transactTime;
    public int reasonCode;
    public long displayPrice;
    public long displayQuantity;

    OrderEventView(EventType<?> type) {
        super(type);
    }

    public final Order order() {
        return order;
    }

    public final CharSequence requestId() {
        return requestId;
    }

    public final long transactTime() {
        return transactTime;
    }

    public final CharSequence reason() {
        return reason;
    }

    public final int reasonCode() {
        return reasonCode;
    }

    public final long displayPrice() {
        return displayPrice;
    }

    public final long displayQuantity() {
        return displayQuantity;
    }

    @Override
    void copyTo(EventView<?> blank) {
        OrderEventView<?> copy = (OrderEventView<?>) blank;
        order.copyTo(copy.order);
        copy.requestId.set(requestId);
        copy.reason.set(reason);
        copy.transactTime = transactTime;
        copy.reasonCode = reasonCode;
        copy.displayPrice = displayPrice;
        copy.displayQuantity = displayQuantity;
    }

    @Override
    void describe(PropertyMap properties) {
        order.describe(properties);
        properties
                .text("requestId", requestId)
                .price("displayPrice", displayPrice)
                .number("displayQuantity", displayQuantity)
                .text("reason", reason)
                .numberUnless(-1, "reasonCode", reasonCode)
                .text("transactTime", transactTime == 0 ? null : Instant.ofEpochSecond(0, transactTime));
    }
}
