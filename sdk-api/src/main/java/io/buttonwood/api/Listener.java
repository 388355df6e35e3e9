package io.buttonwood.api;

/**
 * Receives events on the engine's thread, in journal order. Each method falls back to {@link #onEvent}.
 *
 * <p>A callback may send. It must not block: the same thread keeps the sessions alive. An event is valid only until
 * the callback returns, so {@link Event#copy()} what you keep.
 */
public interface Listener {
    /** Receives each event whose own method is not overridden. */
    default void onEvent(Event event) {}

    default void onLoggedOn(LoggedOn event) {
        onEvent(event);
    }

    default void onDisconnected(Disconnected event) {
        onEvent(event);
    }

    default void onAccepted(Accepted event) {
        onEvent(event);
    }

    default void onRejected(Rejected event) {
        onEvent(event);
    }

    default void onFill(Fill event) {
        onEvent(event);
    }

    default void onBust(Bust event) {
        onEvent(event);
    }

    default void onCorrection(Correction event) {
        onEvent(event);
    }

    default void onReplaced(Replaced event) {
        onEvent(event);
    }

    default void onCancelled(Cancelled event) {
        onEvent(event);
    }

    default void onCancelRejected(CancelRejected event) {
        onEvent(event);
    }

    default void onExpired(Expired event) {
        onEvent(event);
    }

    default void onOrderUpdated(OrderUpdated event) {
        onEvent(event);
    }

    default void onNotDelivered(NotDelivered event) {
        onEvent(event);
    }

    default void onInDoubt(InDoubt event) {
        onEvent(event);
    }

    default void onRequestAccepted(RequestAccepted event) {
        onEvent(event);
    }

    default void onRequestRejected(RequestRejected event) {
        onEvent(event);
    }

    default void onRequestNotDelivered(RequestNotDelivered event) {
        onEvent(event);
    }

    default void onTradeNotification(TradeNotification event) {
        onEvent(event);
    }

    default void onFloorUpdated(FloorUpdated event) {
        onEvent(event);
    }

    default void onAllocationUpdated(AllocationUpdated event) {
        onEvent(event);
    }

    default void onQuoteFill(QuoteFill event) {
        onEvent(event);
    }

    default void onQuoteBust(QuoteBust event) {
        onEvent(event);
    }

    default void onQuoteCorrection(QuoteCorrection event) {
        onEvent(event);
    }

    default void onQuoteAcknowledged(QuoteAcknowledged event) {
        onEvent(event);
    }

    default void onQuoteRejected(QuoteRejected event) {
        onEvent(event);
    }

    default void onQuoteRepriced(QuoteRepriced event) {
        onEvent(event);
    }

    default void onTakedownAcknowledged(TakedownAcknowledged event) {
        onEvent(event);
    }

    default void onRiskAcknowledged(RiskAcknowledged event) {
        onEvent(event);
    }

    default void onRiskAlert(RiskAlert event) {
        onEvent(event);
    }

    default void onSelfTradeAcknowledged(SelfTradeAcknowledged event) {
        onEvent(event);
    }

    default void onQuotesPulled(QuotesPulled event) {
        onEvent(event);
    }

    default void onSeriesAdded(SeriesAdded event) {
        onEvent(event);
    }

    default void onDirectoryComplete(DirectoryComplete event) {
        onEvent(event);
    }

    default void onKillSwitchUpdated(KillSwitchUpdated event) {
        onEvent(event);
    }

    default void onOperatorActed(OperatorActed event) {
        onEvent(event);
    }

    default void onJournalSpaceChanged(JournalSpaceChanged event) {
        onEvent(event);
    }

    default void onRefused(Refused event) {
        onEvent(event);
    }

    default void onVenueMessage(VenueMessage event) {
        onEvent(event);
    }

    /** The router has stopped for good, as when its journal cannot be written. All its connections are closed. */
    default void onHalt(Throwable cause) {}
}
