package io.buttonwood.session.internal.event;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Side;
import io.buttonwood.api.TradeNotification;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The values of a {@link TradeNotification}. */
public final class TradeNotificationView extends EventView<TradeNotification> implements TradeNotification {
    public final Text tradeId = new Text();
    public final Text contraId = new Text();
    public @Nullable Instrument instrument;
    public @Nullable Side side;
    public long quantity;
    public long price;

    TradeNotificationView() {
        super(EventType.TRADE_NOTIFICATION);
    }

    @Override
    public CharSequence tradeId() {
        return tradeId;
    }

    @Override
    public CharSequence contraId() {
        return contraId;
    }

    @Override
    public @Nullable Instrument instrument() {
        return instrument;
    }

    @Override
    public @Nullable Side side() {
        return side;
    }

    @Override
    public long quantity() {
        return quantity;
    }

    @Override
    public long price() {
        return price;
    }

    @Override
    public void dispatch(Listener listener) {
        listener.onTradeNotification(this);
    }

    @Override
    void copyTo(EventView<?> blank) {
        TradeNotificationView copy = (TradeNotificationView) blank;
        copy.tradeId.set(tradeId);
        copy.contraId.set(contraId);
        copy.instrument = instrument;
        copy.side = side;
        copy.quantity = quantity;
        copy.price = price;
    }

    @Override
    void describe(PropertyMap properties) {
        properties
                .text("tradeId", tradeId)
                .text("contraId", contraId)
                .text("instrument", instrument)
                .text("side", side)
                .number("quantity", quantity)
                .price("price", price);
    }
}
