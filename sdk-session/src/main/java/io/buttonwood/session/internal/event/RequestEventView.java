package io.buttonwood.session.internal.event;

import io.buttonwood.api.RequestEvent;
import io.buttonwood.api.RequestNotDelivered;

/** The values of the events about a request that belongs to no order. */
public abstract class RequestEventView<E extends RequestEvent> extends ReportView<E> {
    public String requestType = "";
    public boolean certain;

    public final String requestType() {
        return requestType;
    }

    public final boolean certain() {
        return certain;
    }

    @Override
    final void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        RequestEventView<?> copy = (RequestEventView<?>) blank;
        copy.requestType = requestType;
        copy.certain = certain;
    }

    @Override
    final void describe(PropertyMap properties) {
        properties.text("requestId", requestId).text("requestType", requestType);
        describeReasonAndTime(properties);
        if (this instanceof RequestNotDelivered) {
            properties.bool("certain", certain);
        }
    }
}
