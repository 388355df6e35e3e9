package io.buttonwood.session.internal.event;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Listener;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.session.spi.Text;

/** The values of a {@link VenueMessage}. */
public final class VenueMessageView extends EventView<VenueMessage> implements VenueMessage {
    public final Text reason = new Text();

    VenueMessageView() {
        super(EventType.VENUE_MESSAGE);
    }

    @Override
    public CharSequence reason() {
        return reason;
    }

    @Override
    public void dispatch(Listener listener) {
        listener.onVenueMessage(this);
    }

    @Override
    void copyTo(EventView<?> blank) {
        VenueMessageView copy = (VenueMessageView) blank;
        copy.reason.set(reason);
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("reason", reason).text("message", new String(message().toByteArray(), ISO_8859_1));
    }
}
