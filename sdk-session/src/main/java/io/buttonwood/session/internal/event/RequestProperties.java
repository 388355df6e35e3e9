package io.buttonwood.session.internal.event;

import io.buttonwood.api.Fields;
import java.util.Map;

/** A request's values for printing, in the form of an event's. */
public final class RequestProperties {
    private RequestProperties() {}

    public static Map<String, Object> of(CharSequence requestId, Fields fields) {
        return new PropertyMap().text("requestId", requestId).fields(fields).map();
    }
}
