package io.buttonwood.session.internal.event;

import io.buttonwood.api.Refused;
import io.buttonwood.api.SendResult;

/** The values of a {@link Refused}. */
public final class RefusedView extends EventView<Refused> implements Refused {
    public SendResult result = SendResult.INVALID;
    public String reason = "";
    public String clientOrderId = "";
    public String originalClientOrderId = "";
    public long userRef;

    @Override
    public SendResult result() {
        return result;
    }

    @Override
    public String reason() {
        return reason;
    }

    @Override
    public String clientOrderId() {
        return clientOrderId;
    }

    @Override
    public String originalClientOrderId() {
        return originalClientOrderId;
    }

    @Override
    public long userRef() {
        return userRef;
    }

    @Override
    void copyTo(EventView<?> blank) {
        RefusedView copy = (RefusedView) blank;
        copy.result = result;
        copy.reason = reason;
        copy.clientOrderId = clientOrderId;
        copy.originalClientOrderId = originalClientOrderId;
        copy.userRef = userRef;
    }

    @Override
    void describe(PropertyMap properties) {
        properties
                .text("result", result)
                .text("reason", reason)
                .text("clientOrderId", clientOrderId)
                .text("originalClientOrderId", originalClientOrderId)
                .numberUnless(0, "userRef", userRef);
    }
}
