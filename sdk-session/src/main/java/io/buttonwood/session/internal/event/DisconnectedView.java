package io.buttonwood.session.internal.event;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;

/** The values of a {@link Disconnected}. */
public final class DisconnectedView extends EventView<Disconnected> implements Disconnected {
    public DisconnectCause cause = DisconnectCause.CONNECTION_LOST;
    public String reason = "";
    public boolean willRetry;

    @Override
    public DisconnectCause cause() {
        return cause;
    }

    @Override
    public String reason() {
        return reason;
    }

    @Override
    public boolean willRetry() {
        return willRetry;
    }

    @Override
    void copyTo(EventView<?> blank) {
        DisconnectedView copy = (DisconnectedView) blank;
        copy.cause = cause;
        copy.reason = reason;
        copy.willRetry = willRetry;
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("cause", cause).text("reason", reason).bool("willRetry", willRetry);
    }
}
