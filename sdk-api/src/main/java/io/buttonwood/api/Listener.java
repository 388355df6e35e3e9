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

    /** Receives each {@link LoggedOn}. */
    default void onLoggedOn(LoggedOn event) {
        onEvent(event);
    }

    /** Receives each {@link Disconnected}. */
    default void onDisconnected(Disconnected event) {
        onEvent(event);
    }

    /** Receives each {@link Accepted}. */
    default void onAccepted(Accepted event) {
        onEvent(event);
    }

    /** Receives each {@link Rejected}. */
    default void onRejected(Rejected event) {
        onEvent(event);
    }

    /** Receives each {@link Fill}. */
    default void onFill(Fill event) {
        onEvent(event);
    }

    /** Receives each {@link Bust}. */
    default void onBust(Bust event) {
        onEvent(event);
    }

    /** Receives each {@link Correction}. */
    default void onCorrection(Correction event) {
        onEvent(event);
    }

    /** Receives each {@link Replaced}. */
    default void onReplaced(Replaced event) {
        onEvent(event);
    }

    /** Receives each {@link Cancelled}. */
    default void onCancelled(Cancelled event) {
        onEvent(event);
    }

    /** Receives each {@link CancelRejected}. */
    default void onCancelRejected(CancelRejected event) {
        onEvent(event);
    }

    /** Receives each {@link Expired}. */
    default void onExpired(Expired event) {
        onEvent(event);
    }

    /** Receives each {@link OrderUpdated}. */
    default void onOrderUpdated(OrderUpdated event) {
        onEvent(event);
    }

    /** Receives each {@link NotDelivered}. */
    default void onNotDelivered(NotDelivered event) {
        onEvent(event);
    }

    /** Receives each {@link InDoubt}. */
    default void onInDoubt(InDoubt event) {
        onEvent(event);
    }

    /** Receives each {@link RequestAccepted}. */
    default void onRequestAccepted(RequestAccepted event) {
        onEvent(event);
    }

    /** Receives each {@link RequestRejected}. */
    default void onRequestRejected(RequestRejected event) {
        onEvent(event);
    }

    /** Receives each {@link RequestNotDelivered}. */
    default void onRequestNotDelivered(RequestNotDelivered event) {
        onEvent(event);
    }

    /** Receives each {@link TradeNotification}. */
    default void onTradeNotification(TradeNotification event) {
        onEvent(event);
    }

    /** Receives each {@link FloorUpdated}. */
    default void onFloorUpdated(FloorUpdated event) {
        onEvent(event);
    }

    /** Receives each {@link AllocationUpdated}. */
    default void onAllocationUpdated(AllocationUpdated event) {
        onEvent(event);
    }

    /** Receives each {@link QuoteFill}. */
    default void onQuoteFill(QuoteFill event) {
        onEvent(event);
    }

    /** Receives each {@link QuoteBust}. */
    default void onQuoteBust(QuoteBust event) {
        onEvent(event);
    }

    /** Receives each {@link QuoteCorrection}. */
    default void onQuoteCorrection(QuoteCorrection event) {
        onEvent(event);
    }

    /** Receives each {@link QuoteAcknowledged}. */
    default void onQuoteAcknowledged(QuoteAcknowledged event) {
        onEvent(event);
    }

    /** Receives each {@link QuoteRejected}. */
    default void onQuoteRejected(QuoteRejected event) {
        onEvent(event);
    }

    /** Receives each {@link QuoteRepriced}. */
    default void onQuoteRepriced(QuoteRepriced event) {
        onEvent(event);
    }

    /** Receives each {@link TakedownAcknowledged}. */
    default void onTakedownAcknowledged(TakedownAcknowledged event) {
        onEvent(event);
    }

    /** Receives each {@link RiskAcknowledged}. */
    default void onRiskAcknowledged(RiskAcknowledged event) {
        onEvent(event);
    }

    /** Receives each {@link RiskAlert}. */
    default void onRiskAlert(RiskAlert event) {
        onEvent(event);
    }

    /** Receives each {@link SelfTradeAcknowledged}. */
    default void onSelfTradeAcknowledged(SelfTradeAcknowledged event) {
        onEvent(event);
    }

    /** Receives each {@link QuotesPulled}. */
    default void onQuotesPulled(QuotesPulled event) {
        onEvent(event);
    }

    /** Receives each {@link SeriesAdded}. */
    default void onSeriesAdded(SeriesAdded event) {
        onEvent(event);
    }

    /** Receives each {@link DirectoryComplete}. */
    default void onDirectoryComplete(DirectoryComplete event) {
        onEvent(event);
    }

    /** Receives each {@link KillSwitchUpdated}. */
    default void onKillSwitchUpdated(KillSwitchUpdated event) {
        onEvent(event);
    }

    /** Receives each {@link OperatorActed}. */
    default void onOperatorActed(OperatorActed event) {
        onEvent(event);
    }

    /** Receives each {@link JournalSpaceChanged}. */
    default void onJournalSpaceChanged(JournalSpaceChanged event) {
        onEvent(event);
    }

    /** Receives each {@link Refused}. */
    default void onRefused(Refused event) {
        onEvent(event);
    }

    /** Receives each {@link VenueMessage}. */
    default void onVenueMessage(VenueMessage event) {
        onEvent(event);
    }

    /** Receives the cause when the router stops for good, as on a journal failure. Its connections are closed. */
    default void onHalt(Throwable cause) {}
}
