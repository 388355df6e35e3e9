package io.buttonwood.session.internal.event;

import io.buttonwood.api.LoggedOn;

/** The values of a {@link LoggedOn}. */
public final class LoggedOnView extends EventView<LoggedOn> implements LoggedOn {
    public String endpoint = "";

    @Override
    public String endpoint() {
        return endpoint;
    }

    @Override
    void copyTo(EventView<?> blank) {
        ((LoggedOnView) blank).endpoint = endpoint;
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("endpoint", endpoint);
    }
}
