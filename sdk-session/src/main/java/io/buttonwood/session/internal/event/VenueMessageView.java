package io.buttonwood.session.internal.event;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.VenueMessage;
import io.buttonwood.session.spi.Text;

/** The values of a {@link VenueMessage}. */
public final class VenueMessageView extends EventView<VenueMessage> implements VenueMessage {
    public final Text reason = new Text();

    @Override
    public CharSequence reason() {
        return reason;
    }

    @Override
    void copyTo(EventView<?> blank) {
        ((VenueMessageView) blank).reason.set(reason);
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("reason", reason).text("message", new String(message().toByteArray(), ISO_8859_1));
    }
}
