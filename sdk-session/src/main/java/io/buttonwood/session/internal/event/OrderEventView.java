package io.buttonwood.session.internal.event;

import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;

/** The values of an event about one order. */
public abstract class OrderEventView<E extends OrderEvent> extends ReportView<E> {
    public final OrderView order = new OrderView();

    public final Order order() {
        return order;
    }

    @Override
    void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        order.copyTo(((OrderEventView<?>) blank).order);
    }

    @Override
    void describe(PropertyMap properties) {
        order.describe(properties);
        properties
                .text("requestId", requestId)
                .price("displayPrice", displayPrice)
                .number("displayQuantity", displayQuantity);
        describeReasonAndTime(properties);
    }
}
