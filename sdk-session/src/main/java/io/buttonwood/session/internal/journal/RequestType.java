package io.buttonwood.session.internal.journal;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;

/** The kinds of request. The journal stores the ordinal: add at the end only. */
public enum RequestType {
    NEW_ORDER,
    CANCEL,
    CANCEL_REPLACE;

    private static final RequestType[] VALUES = values();

    public static RequestType at(int ordinal) {
        return VALUES[ordinal];
    }

    public static RequestType of(Request request) {
        if (request instanceof NewOrder) {
            return NEW_ORDER;
        }
        return request instanceof Cancel ? CANCEL : CANCEL_REPLACE;
    }

    public Request newRequest() {
        return switch (this) {
            case NEW_ORDER -> new NewOrder();
            case CANCEL -> new Cancel();
            case CANCEL_REPLACE -> new CancelReplace();
        };
    }
}
