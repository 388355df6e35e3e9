package io.buttonwood.session.internal.event;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Expired;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NotDelivered;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;

/** Binds each of the API's order events to its values and its listener method. */
final class OrderEvents {
    private OrderEvents() {}

    static final class AcceptedView extends OrderEventView<Accepted> implements Accepted {
        AcceptedView() {
            super(EventType.ACCEPTED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onAccepted(this);
        }
    }

    static final class RejectedView extends OrderEventView<Rejected> implements Rejected {
        RejectedView() {
            super(EventType.REJECTED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onRejected(this);
        }
    }

    static final class ReplacedView extends OrderEventView<Replaced> implements Replaced {
        ReplacedView() {
            super(EventType.REPLACED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onReplaced(this);
        }
    }

    static final class CancelledView extends OrderEventView<Cancelled> implements Cancelled {
        CancelledView() {
            super(EventType.CANCELLED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onCancelled(this);
        }
    }

    static final class ExpiredView extends OrderEventView<Expired> implements Expired {
        ExpiredView() {
            super(EventType.EXPIRED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onExpired(this);
        }
    }

    static final class CancelRejectedView extends OrderEventView<CancelRejected> implements CancelRejected {
        CancelRejectedView() {
            super(EventType.CANCEL_REJECTED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onCancelRejected(this);
        }
    }

    static final class OrderUpdatedView extends OrderEventView<OrderUpdated> implements OrderUpdated {
        OrderUpdatedView() {
            super(EventType.ORDER_UPDATED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onOrderUpdated(this);
        }
    }

    static final class NotDeliveredView extends OrderEventView<NotDelivered> implements NotDelivered {
        NotDeliveredView() {
            super(EventType.NOT_DELIVERED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onNotDelivered(this);
        }
    }

    static final class InDoubtView extends OrderEventView<InDoubt> implements InDoubt {
        InDoubtView() {
            super(EventType.IN_DOUBT);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onInDoubt(this);
        }
    }

    static final class FillView extends ExecutionView<Fill> implements Fill {
        FillView() {
            super(EventType.FILL);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onFill(this);
        }
    }

    static final class BustView extends ExecutionView<Bust> implements Bust {
        BustView() {
            super(EventType.BUST);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onBust(this);
        }
    }

    static final class CorrectionView extends ExecutionView<Correction> implements Correction {
        CorrectionView() {
            super(EventType.CORRECTION);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onCorrection(this);
        }
    }
}
