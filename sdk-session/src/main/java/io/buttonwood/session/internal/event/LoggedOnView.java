package io.buttonwood.session.internal.event;

import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;

/** The values of a {@link LoggedOn}. */
public final class LoggedOnView extends EventView<LoggedOn> implements LoggedOn {
    public String endpoint = "";

    LoggedOnView() {
        super(EventType.LOGGED_ON);
    }

    @Override
    public String endpoint() {
        return endpoint;
    }

    @Override
    public void dispatch(Listener listener) {
        listener.onLoggedOn(this);
    }

    @Override
    void copyTo(EventView<?> blank) {
        LoggedOnView copy = (LoggedOnView) blank;
        copy.endpoint = endpoint;
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("endpoint", endpoint);
    }
}
