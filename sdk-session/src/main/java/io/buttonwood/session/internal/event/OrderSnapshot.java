package io.buttonwood.session.internal.event;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;

/** The values that the reused {@link OrderView} and the compact {@link OrderCopy} hold in the same way. */
public abstract class OrderSnapshot implements Order {
    public String session = "";
    public OrderStatus status = OrderStatus.PENDING_NEW;
    public FloorStatus floorStatus = FloorStatus.NONE;
    public boolean external;
    public long quantity;
    public long price;
    public long cumQuantity;
    public long leavesQuantity;
    public long averagePrice;

    @Override
    public final String session() {
        return session;
    }

    @Override
    public final OrderStatus status() {
        return status;
    }

    @Override
    public final FloorStatus floorStatus() {
        return floorStatus;
    }

    @Override
    public final boolean external() {
        return external;
    }

    @Override
    public final long quantity() {
        return quantity;
    }

    @Override
    public final long price() {
        return price;
    }

    @Override
    public final long cumQuantity() {
        return cumQuantity;
    }

    @Override
    public final long leavesQuantity() {
        return leavesQuantity;
    }

    @Override
    public final long averagePrice() {
        return averagePrice;
    }

    final void copyStateTo(OrderSnapshot copy) {
        copy.session = session;
        copy.status = status;
        copy.floorStatus = floorStatus;
        copy.external = external;
        copy.quantity = quantity;
        copy.price = price;
        copy.cumQuantity = cumQuantity;
        copy.leavesQuantity = leavesQuantity;
        copy.averagePrice = averagePrice;
    }
}
