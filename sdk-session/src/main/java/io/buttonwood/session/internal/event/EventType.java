package io.buttonwood.session.internal.event;

import java.util.function.Supplier;

/** A type of event, and how to make a blank one. */
public final class EventType<V extends EventView<?>> {
    public static final EventType<LoggedOnView> LOGGED_ON = new EventType<>("LoggedOn", LoggedOnView::new);
    public static final EventType<DisconnectedView> DISCONNECTED =
            new EventType<>("Disconnected", DisconnectedView::new);
    public static final EventType<RefusedView> REFUSED = new EventType<>("Refused", RefusedView::new);
    public static final EventType<VenueMessageView> VENUE_MESSAGE =
            new EventType<>("VenueMessage", VenueMessageView::new);
    public static final EventType<OrderEventView<?>> ACCEPTED =
            new EventType<>("Accepted", OrderEvents.AcceptedView::new);
    public static final EventType<OrderEventView<?>> REJECTED =
            new EventType<>("Rejected", OrderEvents.RejectedView::new);
    public static final EventType<OrderEventView<?>> REPLACED =
            new EventType<>("Replaced", OrderEvents.ReplacedView::new);
    public static final EventType<OrderEventView<?>> CANCELLED =
            new EventType<>("Cancelled", OrderEvents.CancelledView::new);
    public static final EventType<OrderEventView<?>> EXPIRED = new EventType<>("Expired", OrderEvents.ExpiredView::new);
    public static final EventType<OrderEventView<?>> CANCEL_REJECTED =
            new EventType<>("CancelRejected", OrderEvents.CancelRejectedView::new);
    public static final EventType<OrderEventView<?>> ORDER_UPDATED =
            new EventType<>("OrderUpdated", OrderEvents.OrderUpdatedView::new);
    public static final EventType<OrderEventView<?>> NOT_DELIVERED =
            new EventType<>("NotDelivered", OrderEvents.NotDeliveredView::new);
    public static final EventType<OrderEventView<?>> IN_DOUBT =
            new EventType<>("InDoubt", OrderEvents.InDoubtView::new);
    public static final EventType<ExecutionView<?>> FILL = new EventType<>("Fill", OrderEvents.FillView::new);
    public static final EventType<ExecutionView<?>> BUST = new EventType<>("Bust", OrderEvents.BustView::new);
    public static final EventType<ExecutionView<?>> CORRECTION =
            new EventType<>("Correction", OrderEvents.CorrectionView::new);

    public static final EventType<RequestEventView<?>> REQUEST_ACCEPTED =
            new EventType<>("RequestAccepted", RequestEventView.RequestAcceptedView::new);
    public static final EventType<RequestEventView<?>> REQUEST_REJECTED =
            new EventType<>("RequestRejected", RequestEventView.RequestRejectedView::new);
    public static final EventType<RequestEventView<?>> REQUEST_NOT_DELIVERED =
            new EventType<>("RequestNotDelivered", RequestEventView.RequestNotDeliveredView::new);

    private final String name;
    private final Supplier<V> factory;

    private EventType(String name, Supplier<V> factory) {
        this.name = name;
        this.factory = factory;
    }

    String name() {
        return name;
    }

    V create() {
        return factory.get();
    }
}
