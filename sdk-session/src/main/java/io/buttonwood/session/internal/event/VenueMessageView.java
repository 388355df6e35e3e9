package io.buttonwood.session.internal.event;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.VenueMessage;

/** The values of a {@link VenueMessage}. */
public final class VenueMessageView extends ReportView<VenueMessage> implements VenueMessage {
    @Override
    void describe(PropertyMap properties) {
        properties.text("reason", reason).text("message", new String(message().toByteArray(), ISO_8859_1));
    }
}
