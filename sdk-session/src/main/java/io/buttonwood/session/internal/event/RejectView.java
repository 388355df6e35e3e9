package io.buttonwood.session.internal.event;

import io.buttonwood.api.Option;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One refused side of a bulk quote. */
final class RejectView implements QuoteAcknowledged.Reject {
    final Text reason = new Text();
    long seriesIndex;

    @Nullable
    Option instrument;

    @Nullable
    Side side;

    int reasonCode;

    @Override
    public long seriesIndex() {
        return seriesIndex;
    }

    @Override
    public @Nullable Option instrument() {
        return instrument;
    }

    @Override
    public @Nullable Side side() {
        return side;
    }

    @Override
    public CharSequence reason() {
        return reason;
    }

    @Override
    public int reasonCode() {
        return reasonCode;
    }

    @Override
    public String toString() {
        return properties().toString();
    }

    Map<String, Object> properties() {
        return new PropertyMap()
                .number("seriesIndex", seriesIndex)
                .text("instrument", instrument)
                .text("side", side)
                .text("reason", reason)
                .numberUnless(-1, "reasonCode", reasonCode)
                .map();
    }
}
