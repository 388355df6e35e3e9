package io.buttonwood.session.internal.event;

import io.buttonwood.api.Listener;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RequestEvent;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.session.spi.Text;

/** The values of the events about a request that belongs to no order. */
public abstract class RequestEventView<E extends RequestEvent> extends EventView<E> {
    public final Text requestId = new Text();
    public final Text reason = new Text();
    public String requestType = "";
    public int reasonCode;
    public boolean certain;

    RequestEventView(EventType<?> type) {
        super(type);
    }

    public final CharSequence requestId() {
        return requestId;
    }

    public final String requestType() {
        return requestType;
    }

    public final CharSequence reason() {
        return reason;
    }

    public final int reasonCode() {
        return reasonCode;
    }

    public final boolean certain() {
        return certain;
    }

    @Override
    final void copyTo(EventView<?> blank) {
        RequestEventView<?> copy = (RequestEventView<?>) blank;
        copy.requestId.set(requestId);
        copy.reason.set(reason);
        copy.requestType = requestType;
        copy.reasonCode = reasonCode;
        copy.certain = certain;
    }

    @Override
    final void describe(PropertyMap properties) {
        properties
                .text("requestId", requestId)
                .text("requestType", requestType)
                .text("reason", reason)
                .numberUnless(-1, "reasonCode", reasonCode);
        if (this instanceof RequestNotDelivered) {
            properties.bool("certain", certain);
        }
    }

    static final class RequestAcceptedView extends RequestEventView<RequestAccepted> implements RequestAccepted {
        RequestAcceptedView() {
            super(EventType.REQUEST_ACCEPTED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onRequestAccepted(this);
        }
    }

    static final class RequestRejectedView extends RequestEventView<RequestRejected> implements RequestRejected {
        RequestRejectedView() {
            super(EventType.REQUEST_REJECTED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onRequestRejected(this);
        }
    }

    static final class RequestNotDeliveredView extends RequestEventView<RequestNotDelivered>
            implements RequestNotDelivered {
        RequestNotDeliveredView() {
            super(EventType.REQUEST_NOT_DELIVERED);
        }

        @Override
        public void dispatch(Listener listener) {
            listener.onRequestNotDelivered(this);
        }
    }
}
