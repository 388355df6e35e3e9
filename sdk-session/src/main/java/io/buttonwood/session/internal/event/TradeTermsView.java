package io.buttonwood.session.internal.event;

import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The terms of a floor trade, which its notification and the updates of its allocation both give. */
public abstract class TradeTermsView<E extends Event> extends ReportView<E> {
    public final Text tradeId = new Text();
    public @Nullable Instrument instrument;
    public long quantity;
    public long price;

    public final CharSequence tradeId() {
        return tradeId;
    }

    public final @Nullable Instrument instrument() {
        return instrument;
    }

    public final long quantity() {
        return quantity;
    }

    public final long price() {
        return price;
    }

    @Override
    void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        TradeTermsView<?> copy = (TradeTermsView<?>) blank;
        copy.tradeId.set(tradeId);
        copy.instrument = instrument;
        copy.quantity = quantity;
        copy.price = price;
    }
}
