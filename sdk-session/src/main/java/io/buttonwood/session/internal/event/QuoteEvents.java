package io.buttonwood.session.internal.event;

import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.Listener;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteBust;
import io.buttonwood.api.QuoteCorrection;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.QuoteRejected;
import io.buttonwood.api.QuoteRepriced;
import io.buttonwood.api.QuotesPulled;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.SelfTradeAcknowledged;
import io.buttonwood.api.SeriesAdded;
import io.buttonwood.api.TakedownAcknowledged;

/** Binds each of the API's events about quotes, series and risk to its values and its listener method. */
final class QuoteEvents {
    private QuoteEvents() {}

    static final class QuoteFillView extends QuoteEventView<QuoteFill> implements QuoteFill {
        QuoteFillView() {
            super(EventType.QUOTE_FILL);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuoteFill(this);
        }
    }

    static final class QuoteBustView extends QuoteEventView<QuoteBust> implements QuoteBust {
        QuoteBustView() {
            super(EventType.QUOTE_BUST);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuoteBust(this);
        }
    }

    static final class QuoteCorrectionView extends QuoteEventView<QuoteCorrection> implements QuoteCorrection {
        QuoteCorrectionView() {
            super(EventType.QUOTE_CORRECTION);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuoteCorrection(this);
        }
    }

    static final class QuoteAcknowledgedView extends QuoteEventView<QuoteAcknowledged> implements QuoteAcknowledged {
        QuoteAcknowledgedView() {
            super(EventType.QUOTE_ACKNOWLEDGED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuoteAcknowledged(this);
        }
    }

    static final class QuoteRejectedView extends QuoteEventView<QuoteRejected> implements QuoteRejected {
        QuoteRejectedView() {
            super(EventType.QUOTE_REJECTED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuoteRejected(this);
        }
    }

    static final class QuoteRepricedView extends QuoteEventView<QuoteRepriced> implements QuoteRepriced {
        QuoteRepricedView() {
            super(EventType.QUOTE_REPRICED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuoteRepriced(this);
        }
    }

    static final class TakedownAcknowledgedView extends QuoteEventView<TakedownAcknowledged>
            implements TakedownAcknowledged {
        TakedownAcknowledgedView() {
            super(EventType.TAKEDOWN_ACKNOWLEDGED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onTakedownAcknowledged(this);
        }
    }

    static final class RiskAcknowledgedView extends QuoteEventView<RiskAcknowledged> implements RiskAcknowledged {
        RiskAcknowledgedView() {
            super(EventType.RISK_ACKNOWLEDGED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onRiskAcknowledged(this);
        }
    }

    static final class RiskAlertView extends QuoteEventView<RiskAlert> implements RiskAlert {
        RiskAlertView() {
            super(EventType.RISK_ALERT);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onRiskAlert(this);
        }
    }

    static final class SelfTradeAcknowledgedView extends QuoteEventView<SelfTradeAcknowledged>
            implements SelfTradeAcknowledged {
        SelfTradeAcknowledgedView() {
            super(EventType.SELF_TRADE_ACKNOWLEDGED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onSelfTradeAcknowledged(this);
        }
    }

    static final class QuotesPulledView extends QuoteEventView<QuotesPulled> implements QuotesPulled {
        QuotesPulledView() {
            super(EventType.QUOTES_PULLED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onQuotesPulled(this);
        }
    }

    static final class SeriesAddedView extends QuoteEventView<SeriesAdded> implements SeriesAdded {
        SeriesAddedView() {
            super(EventType.SERIES_ADDED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onSeriesAdded(this);
        }
    }

    static final class DirectoryCompleteView extends QuoteEventView<DirectoryComplete> implements DirectoryComplete {
        DirectoryCompleteView() {
            super(EventType.DIRECTORY_COMPLETE);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onDirectoryComplete(this);
        }
    }
}
