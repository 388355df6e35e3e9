package io.buttonwood.session.internal.event;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Correction;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.Expired;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NotDelivered;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteBust;
import io.buttonwood.api.QuoteCorrection;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.QuoteRejected;
import io.buttonwood.api.QuoteRepriced;
import io.buttonwood.api.QuotesPulled;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.SelfTradeAcknowledged;
import io.buttonwood.api.SeriesAdded;
import io.buttonwood.api.TakedownAcknowledged;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** A type of event: its name, the class that holds its values, and the listener's method that receives it. */
public final class EventType<V extends EventView<?>> {
    public static final EventType<LoggedOnView> LOGGED_ON = of("LoggedOn", LoggedOnView::new, Listener::onLoggedOn);
    public static final EventType<DisconnectedView> DISCONNECTED =
            of("Disconnected", DisconnectedView::new, Listener::onDisconnected);
    public static final EventType<RefusedView> REFUSED = of("Refused", RefusedView::new, Listener::onRefused);
    public static final EventType<KillSwitchView> KILL_SWITCH_UPDATED =
            of("KillSwitchUpdated", KillSwitchView::new, Listener::onKillSwitchUpdated);
    public static final EventType<OperatorActedView> OPERATOR_ACTED =
            of("OperatorActed", OperatorActedView::new, Listener::onOperatorActed);
    public static final EventType<JournalSpaceView> JOURNAL_SPACE_CHANGED =
            of("JournalSpaceChanged", JournalSpaceView::new, Listener::onJournalSpaceChanged);
    public static final EventType<VenueMessageView> VENUE_MESSAGE =
            of("VenueMessage", VenueMessageView::new, Listener::onVenueMessage);
    public static final EventType<TradeNotificationView> TRADE_NOTIFICATION =
            of("TradeNotification", TradeNotificationView::new, Listener::onTradeNotification);
    public static final EventType<FloorUpdatedView> FLOOR_UPDATED =
            of("FloorUpdated", FloorUpdatedView::new, Listener::onFloorUpdated);
    public static final EventType<AllocationUpdatedView> ALLOCATION_UPDATED =
            of("AllocationUpdated", AllocationUpdatedView::new, Listener::onAllocationUpdated);
    public static final EventType<OrderEventView<?>> ACCEPTED = of("Accepted", AcceptedView::new, Listener::onAccepted);
    public static final EventType<OrderEventView<?>> REJECTED = of("Rejected", RejectedView::new, Listener::onRejected);
    public static final EventType<OrderEventView<?>> REPLACED = of("Replaced", ReplacedView::new, Listener::onReplaced);
    public static final EventType<OrderEventView<?>> CANCELLED =
            of("Cancelled", CancelledView::new, Listener::onCancelled);
    public static final EventType<OrderEventView<?>> EXPIRED = of("Expired", ExpiredView::new, Listener::onExpired);
    public static final EventType<OrderEventView<?>> CANCEL_REJECTED =
            of("CancelRejected", CancelRejectedView::new, Listener::onCancelRejected);
    public static final EventType<OrderEventView<?>> ORDER_UPDATED =
            of("OrderUpdated", OrderUpdatedView::new, Listener::onOrderUpdated);
    public static final EventType<OrderEventView<?>> NOT_DELIVERED =
            of("NotDelivered", NotDeliveredView::new, Listener::onNotDelivered);
    public static final EventType<OrderEventView<?>> IN_DOUBT = of("InDoubt", InDoubtView::new, Listener::onInDoubt);
    public static final EventType<ExecutionView<?>> FILL = of("Fill", FillView::new, Listener::onFill);
    public static final EventType<ExecutionView<?>> BUST = of("Bust", BustView::new, Listener::onBust);
    public static final EventType<ExecutionView<?>> CORRECTION =
            of("Correction", CorrectionView::new, Listener::onCorrection);

    public static final EventType<RequestEventView<?>> REQUEST_ACCEPTED =
            of("RequestAccepted", RequestAcceptedView::new, Listener::onRequestAccepted);
    public static final EventType<RequestEventView<?>> REQUEST_REJECTED =
            of("RequestRejected", RequestRejectedView::new, Listener::onRequestRejected);
    public static final EventType<RequestEventView<?>> REQUEST_NOT_DELIVERED =
            of("RequestNotDelivered", RequestNotDeliveredView::new, Listener::onRequestNotDelivered);

    public static final EventType<QuoteEventView<?>> QUOTE_FILL =
            of("QuoteFill", QuoteFillView::new, Listener::onQuoteFill);
    public static final EventType<QuoteEventView<?>> QUOTE_BUST =
            of("QuoteBust", QuoteBustView::new, Listener::onQuoteBust);
    public static final EventType<QuoteEventView<?>> QUOTE_CORRECTION =
            of("QuoteCorrection", QuoteCorrectionView::new, Listener::onQuoteCorrection);
    public static final EventType<QuoteEventView<?>> QUOTE_ACKNOWLEDGED =
            of("QuoteAcknowledged", QuoteAcknowledgedView::new, Listener::onQuoteAcknowledged);
    public static final EventType<QuoteEventView<?>> QUOTE_REJECTED =
            of("QuoteRejected", QuoteRejectedView::new, Listener::onQuoteRejected);
    public static final EventType<QuoteEventView<?>> QUOTE_REPRICED =
            of("QuoteRepriced", QuoteRepricedView::new, Listener::onQuoteRepriced);
    public static final EventType<QuoteEventView<?>> TAKEDOWN_ACKNOWLEDGED =
            of("TakedownAcknowledged", TakedownAcknowledgedView::new, Listener::onTakedownAcknowledged);
    public static final EventType<QuoteEventView<?>> RISK_ACKNOWLEDGED =
            of("RiskAcknowledged", RiskAcknowledgedView::new, Listener::onRiskAcknowledged);
    public static final EventType<QuoteEventView<?>> RISK_ALERT =
            of("RiskAlert", RiskAlertView::new, Listener::onRiskAlert);
    public static final EventType<QuoteEventView<?>> SELF_TRADE_ACKNOWLEDGED =
            of("SelfTradeAcknowledged", SelfTradeAcknowledgedView::new, Listener::onSelfTradeAcknowledged);
    public static final EventType<QuoteEventView<?>> QUOTES_PULLED =
            of("QuotesPulled", QuotesPulledView::new, Listener::onQuotesPulled);
    public static final EventType<QuoteEventView<?>> SERIES_ADDED =
            of("SeriesAdded", SeriesAddedView::new, Listener::onSeriesAdded);
    public static final EventType<QuoteEventView<?>> DIRECTORY_COMPLETE =
            of("DirectoryComplete", DirectoryCompleteView::new, Listener::onDirectoryComplete);

    private final String name;
    private final Supplier<? extends V> factory;
    private final BiConsumer<Listener, EventView<?>> callback;

    private EventType(String name, Supplier<? extends V> factory, BiConsumer<Listener, EventView<?>> callback) {
        this.name = name;
        this.factory = factory;
        this.callback = callback;
    }

    @SuppressWarnings("unchecked") // a type's callback gets only the events that its own factory made
    private static <V extends EventView<?>, C extends V> EventType<V> of(
            String name, Supplier<C> factory, BiConsumer<Listener, C> callback) {
        return new EventType<>(name, factory, (BiConsumer<Listener, EventView<?>>) callback);
    }

    String name() {
        return name;
    }

    V create() {
        V event = factory.get();
        event.type(this);
        return event;
    }

    void dispatch(Listener listener, EventView<?> event) {
        callback.accept(listener, event);
    }

    // These types add no values to the view that they share, and need a class only to implement their API interface.

    static final class AcceptedView extends OrderEventView<Accepted> implements Accepted {}

    static final class RejectedView extends OrderEventView<Rejected> implements Rejected {}

    static final class ReplacedView extends OrderEventView<Replaced> implements Replaced {}

    static final class CancelledView extends OrderEventView<Cancelled> implements Cancelled {}

    static final class ExpiredView extends OrderEventView<Expired> implements Expired {}

    static final class CancelRejectedView extends OrderEventView<CancelRejected> implements CancelRejected {}

    static final class OrderUpdatedView extends OrderEventView<OrderUpdated> implements OrderUpdated {}

    static final class NotDeliveredView extends OrderEventView<NotDelivered> implements NotDelivered {}

    static final class InDoubtView extends OrderEventView<InDoubt> implements InDoubt {}

    static final class FillView extends ExecutionView<Fill> implements Fill {}

    static final class BustView extends ExecutionView<Bust> implements Bust {}

    static final class CorrectionView extends ExecutionView<Correction> implements Correction {}

    static final class RequestAcceptedView extends RequestEventView<RequestAccepted> implements RequestAccepted {}

    static final class RequestRejectedView extends RequestEventView<RequestRejected> implements RequestRejected {}

    static final class RequestNotDeliveredView extends RequestEventView<RequestNotDelivered>
            implements RequestNotDelivered {}

    static final class QuoteFillView extends QuoteEventView<QuoteFill> implements QuoteFill {}

    static final class QuoteBustView extends QuoteEventView<QuoteBust> implements QuoteBust {}

    static final class QuoteCorrectionView extends QuoteEventView<QuoteCorrection> implements QuoteCorrection {}

    static final class QuoteAcknowledgedView extends QuoteEventView<QuoteAcknowledged> implements QuoteAcknowledged {}

    static final class QuoteRejectedView extends QuoteEventView<QuoteRejected> implements QuoteRejected {}

    static final class QuoteRepricedView extends QuoteEventView<QuoteRepriced> implements QuoteRepriced {}

    static final class TakedownAcknowledgedView extends QuoteEventView<TakedownAcknowledged>
            implements TakedownAcknowledged {}

    static final class RiskAcknowledgedView extends QuoteEventView<RiskAcknowledged> implements RiskAcknowledged {}

    static final class RiskAlertView extends QuoteEventView<RiskAlert> implements RiskAlert {}

    static final class SelfTradeAcknowledgedView extends QuoteEventView<SelfTradeAcknowledged>
            implements SelfTradeAcknowledged {}

    static final class QuotesPulledView extends QuoteEventView<QuotesPulled> implements QuotesPulled {}

    static final class SeriesAddedView extends QuoteEventView<SeriesAdded> implements SeriesAdded {}

    static final class DirectoryCompleteView extends QuoteEventView<DirectoryComplete> implements DirectoryComplete {}
}
