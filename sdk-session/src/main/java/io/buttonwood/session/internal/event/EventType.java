package io.buttonwood.session.internal.event;

import java.util.function.Supplier;

/** A type of event, and how to make a blank one. */
public final class EventType<V extends EventView<?>> {
    public static final EventType<LoggedOnView> LOGGED_ON = new EventType<>("LoggedOn", LoggedOnView::new);
    public static final EventType<DisconnectedView> DISCONNECTED =
            new EventType<>("Disconnected", DisconnectedView::new);
    public static final EventType<RefusedView> REFUSED = new EventType<>("Refused", RefusedView::new);
    public static final EventType<KillSwitchView> KILL_SWITCH_UPDATED =
            new EventType<>("KillSwitchUpdated", KillSwitchView::new);
    public static final EventType<OperatorActedView> OPERATOR_ACTED =
            new EventType<>("OperatorActed", OperatorActedView::new);
    public static final EventType<JournalSpaceView> JOURNAL_SPACE_CHANGED =
            new EventType<>("JournalSpaceChanged", JournalSpaceView::new);
    public static final EventType<VenueMessageView> VENUE_MESSAGE =
            new EventType<>("VenueMessage", VenueMessageView::new);
    public static final EventType<TradeNotificationView> TRADE_NOTIFICATION =
            new EventType<>("TradeNotification", TradeNotificationView::new);
    public static final EventType<FloorUpdatedView> FLOOR_UPDATED =
            new EventType<>("FloorUpdated", FloorUpdatedView::new);
    public static final EventType<AllocationUpdatedView> ALLOCATION_UPDATED =
            new EventType<>("AllocationUpdated", AllocationUpdatedView::new);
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

    public static final EventType<QuoteEventView<?>> QUOTE_FILL =
            new EventType<>("QuoteFill", QuoteEvents.QuoteFillView::new);
    public static final EventType<QuoteEventView<?>> QUOTE_BUST =
            new EventType<>("QuoteBust", QuoteEvents.QuoteBustView::new);
    public static final EventType<QuoteEventView<?>> QUOTE_CORRECTION =
            new EventType<>("QuoteCorrection", QuoteEvents.QuoteCorrectionView::new);
    public static final EventType<QuoteEventView<?>> QUOTE_ACKNOWLEDGED =
            new EventType<>("QuoteAcknowledged", QuoteEvents.QuoteAcknowledgedView::new);
    public static final EventType<QuoteEventView<?>> QUOTE_REJECTED =
            new EventType<>("QuoteRejected", QuoteEvents.QuoteRejectedView::new);
    public static final EventType<QuoteEventView<?>> QUOTE_REPRICED =
            new EventType<>("QuoteRepriced", QuoteEvents.QuoteRepricedView::new);
    public static final EventType<QuoteEventView<?>> TAKEDOWN_ACKNOWLEDGED =
            new EventType<>("TakedownAcknowledged", QuoteEvents.TakedownAcknowledgedView::new);
    public static final EventType<QuoteEventView<?>> RISK_ACKNOWLEDGED =
            new EventType<>("RiskAcknowledged", QuoteEvents.RiskAcknowledgedView::new);
    public static final EventType<QuoteEventView<?>> RISK_ALERT =
            new EventType<>("RiskAlert", QuoteEvents.RiskAlertView::new);
    public static final EventType<QuoteEventView<?>> SELF_TRADE_ACKNOWLEDGED =
            new EventType<>("SelfTradeAcknowledged", QuoteEvents.SelfTradeAcknowledgedView::new);
    public static final EventType<QuoteEventView<?>> QUOTES_PULLED =
            new EventType<>("QuotesPulled", QuoteEvents.QuotesPulledView::new);
    public static final EventType<QuoteEventView<?>> SERIES_ADDED =
            new EventType<>("SeriesAdded", QuoteEvents.SeriesAddedView::new);
    public static final EventType<QuoteEventView<?>> DIRECTORY_COMPLETE =
            new EventType<>("DirectoryComplete", QuoteEvents.DirectoryCompleteView::new);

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
